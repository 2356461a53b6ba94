"""A plain table of the site's weather: a CSV or XLSX file, or a DataFrame as pvlib has them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from ....base.errors import InputError
from ....base.i18n import tr
from ....base.progress import SILENT, Progress
from ....geo.site import Site
from ....io.series.cells import HOUR, words
from ....io.series.reader import open_series
from ....io.series.steps import usual_step
from .hourly import LIGHT, Weather
from .rows import Rows, weather_of

# How each column's header may begin, without case, accents or punctuation. pvlib's own name comes first.
NAMES = {
    "ghi": "ghi|global|(irradiancia|radiacion) ?global|shortwave radiation",
    "dni": "dni|bni|direct[ao]? ?normal|(irradiancia|radiacion) directa normal",
    "dhi": "dhi|diffuse|difusa|(irradiancia|radiacion) difusa",
    "temp_air": "temp ?air|air ?temp|t ?amb|t2m|dry ?bulb|ambient temp|temp(eratur[ae]?)?( |$)",
    "wind_speed": "wind ?speed|ws10m|wspd|(velocidad (del )?)?viento|wind( |$)",
}
OTHER_THINGS = {
    "tilted",
    "poa",
    "plane",
    "inclinada",
    "inclinado",
    "clearsky",
    "clear",
    "module",
    "modulo",
    "cell",
}
OTHER_THINGS |= {"dir", "direction", "direccion", "gust", "dew", "rocio", "flag", "source", "illum", "extra"}
WATTS = {"w": 1.0, "kw": 1000.0}
WATT_HOURS = {"wh": 1.0, "kwh": 1000.0, "j": 1 / HOUR, "kj": 1000 / HOUR, "mj": 1e6 / HOUR}
METRES_A_SECOND = {
    "km": 1 / 3.6,
    "kmh": 1 / 3.6,
    "kph": 1 / 3.6,
    "mph": 0.44704,
    "kn": 0.51444,
    "knots": 0.51444,
}


def read_table_weather(path: Path, site: Site, progress: Progress = SILENT) -> Weather | None:
    """The year in a file with the columns time and ghi; None if it has no such columns."""
    with open_series(path, lambda layout: "ghi" in find_columns(layout.headers)) as series:
        if series is None:
            return None
        layout, places = series.layout, find_columns(series.layout.headers)
        readings = series.read(list(places.values()), progress.part(0, 0))
    wall = readings.day + readings.clock * (HOUR if layout.counted else 1)
    columns = {
        name: _converted(name, layout.headers[place], values, usual_step(wall))
        for (name, place), values in zip(places.items(), readings.values.T)
    }
    return weather_of(Rows(wall, readings.offset, columns), path.name, site, progress)


def frame_weather(frame: pd.DataFrame, site: Site, progress: Progress = SILENT) -> Weather:
    """The year in a DataFrame with ghi in W/m², and its times as the index or as the column "time"."""
    name, headers = "DataFrame", [str(column) for column in frame.columns]
    places, given = find_columns(headers), frame["time"] if "time" in headers else frame.index
    if "ghi" not in places or not pd.api.types.is_datetime64_any_dtype(given) or given.isna().any():
        raise InputError(
            tr("The weather's DataFrame needs a column 'ghi', and a DatetimeIndex without gaps.")
        )
    times = pd.DatetimeIndex(given)
    wall = _seconds(times.tz_localize(None))
    ahead = np.full(len(wall), np.nan) if times.tz is None else wall - _seconds(times.tz_convert(None))
    numbers = frame.iloc[:, list(places.values())].apply(pd.to_numeric, errors="coerce")
    columns = {
        column: _converted(column, headers[place], values, usual_step(wall))
        for (column, place), values in zip(places.items(), numbers.astype(float).to_numpy().T)
    }
    return weather_of(Rows(wall, ahead, columns), name, site, progress)


def find_columns(headers: Sequence[str]) -> dict[str, int]:
    """The place of each of `NAMES` that is among the headers. Of several, the plainest."""
    keys = {place: words(header) for place, header in enumerate(headers)}
    keys = {place: key for place, key in keys.items() if OTHER_THINGS.isdisjoint(key)}
    places = {}
    for name, pattern in NAMES.items():
        for spelling in (pattern.partition("|")[0], pattern):
            if found := [place for place, key in keys.items() if re.match(spelling, " ".join(key))]:
                places[name] = min(found, key=lambda place: len(keys[place]))
                break
    return places


def _seconds(times: pd.DatetimeIndex) -> np.ndarray:
    return times.to_numpy().astype("datetime64[s]").astype(np.int64)


def _converted(name: str, header: str, values: np.ndarray, step: int) -> np.ndarray:
    """In W/m², °C or m/s, where the header names another unit."""
    key = words(header)
    if name == "temp_air":
        return (values - 32) / 1.8 if {"f", "degf", "of", "fahrenheit"} & set(key[-1:]) else values
    hours = (step or HOUR) / HOUR
    units = {**WATTS, **{u: wh / hours for u, wh in WATT_HOURS.items()}} if name in LIGHT else METRES_A_SECOND
    factor = next((units[unit] for word in key if (unit := re.sub("c?m2$", "", word)) in units), 1.0)
    return values * factor * (1e4 if any(word.endswith("cm2") for word in key) else 1)
