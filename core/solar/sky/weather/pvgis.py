"""PVGIS's typical years and hourly series: instants in UTC, plus an offset that older files do not state."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ....base.errors import InputError
from ....base.i18n import tr
from ....base.progress import Progress
from ....geo.site import Site
from .formats import Lines, by_calendar, calendar_of, cells_of, numbers, seconds_of
from .hourly import Weather, partial
from .rows import Rows, weather_of

TYPICAL = {"G(h)": "ghi", "Gb(n)": "dni", "Gd(h)": "dhi", "T2m": "temp_air", "WS10m": "wind_speed"}
SERIES = {
    "G(i)": "ghi",
    "Gb(i)": "beam",
    "Gd(i)": "dhi",
    "Gr(i)": "ground",
    "T2m": "temp_air",
    "WS10m": "wind_speed",
}
TIME = re.compile(r"\s*(\d{4})(\d\d)(\d\d):(\d\d)(\d\d)\s*")


def pvgis_csv(text: str, name: str, progress: Progress) -> Weather:
    """A typical year, or a series on the horizontal."""
    lines = cells_of(text)
    at = next(at for at, cells in enumerate(lines) if cells[0].strip().startswith("time"))
    head = "\n".join(" ".join(cells) for cells in lines[:at])
    found = re.findall(
        r"^\W*(Latitude|Longitude|Irradiance Time Offset|Slope|Azimuth)[^:\n]*:\s*(\S+)", head, re.M
    )
    about = {key.lower().replace(" ", "_"): value.replace(",", ".") for key, value in found}
    level = about.get("slope") in ("0", "0.0") and about.get("azimuth") != "-"
    return _weather([header.strip() for header in lines[at]], lines[at + 1 :], about, level, name, progress)


def pvgis_json(text: str, name: str, progress: Progress) -> Weather:
    """As `pvgis_csv`."""
    content = json.loads(text)
    rows = content["outputs"].get("tmy_hourly") or content["outputs"]["hourly"]
    slope = content["inputs"].get("mounting_system", {}).get("fixed", {}).get("slope", {}).get("value")
    headers = sorted(rows[0], key=lambda header: not header.startswith("time"))
    lines = [[str(row.get(header)) for header in headers] for row in rows]
    return _weather(headers, lines, content["inputs"]["location"], slope == 0, name, progress)


def _weather(
    headers: list[str], lines: Lines, about: Mapping[str, Any], level: bool, name: str, progress: Progress
) -> Weather:
    series = any(header.endswith("(i)") for header in headers)
    rows = [cells for cells in lines if TIME.fullmatch(cells[0])]
    names = SERIES if series else TYPICAL
    columns = numbers(rows, {column: headers.index(key) for key, column in names.items() if key in headers})
    # A level plane sees no ground.
    if series and (not level or np.nansum(columns.pop("ground", 0)) > 0):
        message = tr(
            "{file} holds the irradiance on one tilted plane, which says nothing of other planes. "
            "Download a typical meteorological year (TMY) from PVGIS instead."
        )
        raise InputError(message.format(file=name))
    if not rows:
        raise partial(name, 0)
    parts = np.array([TIME.findall(cells[0])[0] for cells in rows], float)
    utc = seconds_of(dict(zip(("year", "month", "day", "hour", "minute"), parts.T)))
    place, offset = (float(about["latitude"]), float(about["longitude"])), about.get("irradiance_time_offset")
    if series:
        if "beam" in columns:
            columns["ghi"] = columns.pop("beam") + columns["dhi"]
        return weather_of(Rows(utc, np.zeros(len(utc)), columns, instants=True), name, Site(*place), progress)
    first_hour = parts[0, 4] / 60 + float(offset or 0)
    return by_calendar(
        {**columns, **calendar_of(utc)}, name, progress, place, first_hour, timed=offset is not None
    )
