"""pvlib's own typical year of Greensboro, written in the other formats that users bring."""

import functools
import json
import tempfile
from pathlib import Path

import numpy as np
import pvlib

from helpers.scenes import GREENSBORO, TMY3

NAMES = {"temp_air": "T2m", "ghi": "G(h)", "dni": "Gb(n)", "dhi": "Gd(h)", "wind_speed": "WS10m"}
_FOLDER = tempfile.TemporaryDirectory()


@functools.cache
def greensboro_table():
    """By each hour's start in local standard time."""
    table, _ = pvlib.iotools.read_tmy3(TMY3, coerce_year=2021, map_variables=True)
    return table[list(NAMES)].astype(float).shift(-1, freq="h").tz_localize(None)


@functools.cache
def greensboro(name):
    """The path of "year.epw", "pvgis.csv", "pvgis.json", "pvgis.epw" or "in_plane.csv"."""
    table, where = greensboro_table().copy(), (GREENSBORO.latitude, GREENSBORO.longitude)
    if name != "year.epw":
        # PVGIS stamps in UTC, and states how long after each stamp its values hold.
        table[:] = np.roll(table.to_numpy(), 5, axis=0)
    path = Path(_FOLDER.name) / name
    path.write_text(WRITERS[name](table, *where), encoding="utf-8")
    return path


def _epw(table, latitude, longitude, source="Greensboro,NC,USA,TMY3,723170", zone=-5, comment=""):
    head = [f"LOCATION,{source},{latitude},{longitude},{zone},273", *"-----", f"COMMENTS 2,{comment}", "DATA"]
    rows = (
        [t.year, t.month, t.day, t.hour + 1, 0, "?", air, *[0] * 6, ghi, dni, dhi, *[0] * 5, wind, *[0] * 13]
        for t, air, ghi, dni, dhi, wind in table.itertuples()
    )
    return "\n".join([*head, *(",".join(map(str, row)) for row in rows)])


def _pvgis_epw(table, *where):
    return _epw(table, *where, "unknown,-,unknown,ECMWF/ERA,unknown", 1, "Irradiance Time Offset (h):-0.5")


def _stamped(table):
    table = table.assign(RH=50.0, WD10m=0.0, SP=99000.0)
    return table.rename(columns=NAMES).set_axis(table.index.strftime("%Y%m%d:%H%M")).rename_axis("time(UTC)")


def _pvgis_csv(table, latitude, longitude):
    head = [f"Latitude (decimal degrees): {latitude}", f"Longitude (decimal degrees): {longitude}"]
    head += ["Elevation (m): 273", "Irradiance Time Offset (h): 0.5", "month,year"]
    return "\n".join([*head, *(f"{month},2021" for month in range(1, 13)), _stamped(table).to_csv()])


def _pvgis_json(table, latitude, longitude):
    place = {"latitude": latitude, "longitude": longitude, "irradiance_time_offset": 0.5}
    outputs = {"months_selected": [], "tmy_hourly": _stamped(table).reset_index().to_dict("records")}
    return json.dumps({"inputs": {"location": place}, "outputs": outputs, "meta": {"inputs": {}}})


WRITERS = {
    "year.epw": _epw,
    "pvgis.epw": _pvgis_epw,
    "pvgis.csv": _pvgis_csv,
    "pvgis.json": _pvgis_json,
    "in_plane.csv": lambda *given: _pvgis_csv(*given).replace("G(h)", "G(i)"),
}
