"""Reading EPW, PVGIS and TMY3 files through pvlib, each by its own clock."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from pvlib import iotools

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.year import Year
from ...io.text import read_text
from .sun import MONTH_LENGTHS

HOURS = 8760
# Outside these lie each format's codes for a missing value, such as 9999, 99.9, 999 and -9900.
PLAUSIBLE = {
    "ghi": (-50, 1800),
    "dni": (-50, 1500),
    "dhi": (-50, 1200),
    "temp_air": (-90, 65),
    "wind_speed": (-1, 75),
}
PVGIS_TIME = r"\d{8}:\d{4}"


@dataclass(frozen=True)
class Weather:
    """A year's 8,760 hours, from 1 January on the file's clock, with NaN for missing values.

    Row i describes the time i + `first_hour` in hours of UTC. Unless `timed`, that is only a guess.
    """

    name: str
    latitude: float
    longitude: float
    first_hour: float
    timed: bool
    hourly: pd.DataFrame
    year: Year


@dataclass(frozen=True)
class _Parsed:
    """`table` is indexed by the whole hour, on the file's clock, with which each row begins."""

    table: pd.DataFrame
    latitude: float
    longitude: float
    first_hour: float
    timed: bool = True
    utc_offset: float | None = None


def read_weather(path: Path) -> Weather:
    """The year in a file of any known format."""
    return parse_weather(read_text(path), path.name)


def parse_weather(text: str, name: str) -> Weather:
    """The format is told from the content, whatever the file is called."""
    text = text.lstrip()
    parse = _parser(text[:4000], name)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", pd.errors.DtypeWarning)
            parsed = parse(text if parse is _pvgis_json else _as_plain_csv(text), name)
        hourly = _hourly(parsed.table, name)
        if not (abs(parsed.latitude) <= 90 and abs(parsed.longitude) <= 360 and abs(parsed.first_hour) < 24):
            raise ValueError("latitude, longitude, time zone")
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        message = tr(
            "{file} is damaged or has been edited ({reason}). Download it again, and use it unchanged."
        )
        raise InputError(message.format(file=name, reason=str(error).partition("\n")[0][:80])) from error
    solar_offset = round(((parsed.longitude + 180) % 360 - 180) / 15)
    year = Year(utc_offset=solar_offset if parsed.utc_offset is None else parsed.utc_offset)
    return Weather(name, parsed.latitude, parsed.longitude, parsed.first_hour, parsed.timed, hourly, year)


def _parser(head: str, name: str) -> Callable[[str, str], _Parsed]:
    if re.search(r"G[bd]?\(i\)", head):
        message = tr(
            "{file} holds the irradiance on one tilted plane, which says nothing of other planes. "
            "Download a typical meteorological year (TMY) from PVGIS instead."
        )
        raise InputError(message.format(file=name))
    if re.match(r'"?location"?[,;\t]', head, re.IGNORECASE):
        return _epw
    if head.startswith("{") and '"inputs"' in head and "H_hor" not in head:
        return _pvgis_json
    if "time(UTC)" in head:
        return _pvgis_csv
    if "Date (MM/DD/YYYY)" in head:
        return _tmy3
    message = tr(
        "{file} is not a weather file that Heliotect reads. Use an EPW, a PVGIS typical year or a TMY3."
    )
    raise InputError(message.format(file=name))


def _as_plain_csv(text: str) -> str:
    """Undo what a spreadsheet does on saving: its separator, decimal commas, padding and empty rows."""
    middle = text[len(text) // 2 :][:2000]
    separator = next((mark for mark in ";\t" if middle.count(mark) > 4 * max(middle.count("\n"), 1)), ",")
    if separator != ",":
        text = re.sub(r"(?<=\d),(?=\d)", ".", text).replace(",", " ").replace(separator, ",")
    lines = (line.rstrip(", \t") for line in text.replace('"', "").split("\n"))
    return "\n".join(line for line in lines if line)


def _epw(text: str, name: str) -> _Parsed:
    """Hour-ending means in local standard time; but PVGIS writes instants in UTC, whatever zone it states."""
    *header, rows = text.split("\n", 8)
    # A place's name may hold commas, so the numbers are counted from the end. pvlib would trip on quotes.
    place = ",".join(["LOCATION", *"-----", *header[0].split(",")[-4:]])
    table, meta = iotools.read_epw(io.StringIO("\n".join([place, *"-------", rows])), coerce_year=2020)
    table = table.tz_localize(None)
    offset = re.search(r"Irradiance Time Offset \(h\):\s*(-?[\d.]+)", "\n".join(header))
    if offset:
        return _Parsed(table, meta["latitude"], meta["longitude"], 1 + float(offset[1]))
    if re.match(r"LOCATION,unknown,.*ECMWF/ERA", header[0]):
        return _Parsed(table, meta["latitude"], meta["longitude"], 0.0, timed=False)
    return _Parsed(table, meta["latitude"], meta["longitude"], 0.5 - meta["TZ"], utc_offset=meta["TZ"])


def _tmy3(text: str, name: str) -> _Parsed:
    """Hour-ending means in local standard time."""
    first, _, rows = text.partition("\n")
    place = ",".join(["0", "-", "-", *first.split(",")[-4:]])
    table, meta = iotools.read_tmy3(io.StringIO(f"{place}\n{rows}"), map_variables=True)
    # pvlib's own index moves the last hour of February in a leap year.
    hours = table["Time (HH:MM)"].str.partition(":")[0].astype(int) - 1
    table.index = pd.to_datetime(table["Date (MM/DD/YYYY)"], format="%m/%d/%Y") + pd.to_timedelta(
        hours, unit="h"
    )
    return _Parsed(table, meta["latitude"], meta["longitude"], 0.5 - meta["TZ"], utc_offset=meta["TZ"])


def _pvgis_csv(text: str, name: str) -> _Parsed:
    """Instants in UTC, plus an offset that older files do not state."""
    rows = len(re.findall(rf"\n{PVGIS_TIME},", text))
    if rows < HOURS:
        raise _partial(name, rows)
    # pvlib reads exactly 8,760 rows, from the first line on.
    text, leap_hours = re.subn(r"\n\d{4}0229:\d{4},.*", "", text)
    if rows - leap_hours > HOURS:
        raise _too_long(name)
    text = text[text.index("Latitude") :].replace(":,", ":")
    table, meta = iotools.read_pvgis_tmy(io.BytesIO(text.encode()), pvgis_format="csv", map_variables=True)
    return _pvgis(table, meta["inputs"], meta["inputs"].get("irradiance time offset"))


def _pvgis_json(text: str, name: str) -> _Parsed:
    table, meta = iotools.read_pvgis_tmy(io.StringIO(text), pvgis_format="json", map_variables=True)
    place = meta["inputs"]["location"]
    return _pvgis(table, place, place.get("irradiance_time_offset"))


def _pvgis(table: pd.DataFrame, place: dict[str, float], offset: float | None) -> _Parsed:
    first_hour = table.index[0].minute / 60 + float(offset or 0)
    return _Parsed(table, float(place["latitude"]), float(place["longitude"]), first_hour, offset is not None)


def _hourly(table: pd.DataFrame, name: str) -> pd.DataFrame:
    """One row for each hour of a year without 29 February; several within an hour are averaged."""
    table = table[(table.index.month != 2) | (table.index.day != 29)]
    days = (np.cumsum(MONTH_LENGTHS) - MONTH_LENGTHS)[table.index.month - 1] + table.index.day - 1
    hour = np.asarray(24 * days + table.index.hour)
    if len(np.unique(hour)) < HOURS:
        raise _partial(name, len(np.unique(hour)))
    if np.count_nonzero(np.diff(hour)) >= HOURS:
        raise _too_long(name)
    columns = {}
    for column, (low, high) in PLAUSIBLE.items():
        values = pd.to_numeric(table.get(column, np.full(len(table), np.nan)), errors="coerce")
        values = np.asarray(values, float)
        columns[column] = np.where((low <= values) & (values <= high), values, np.nan)
    return pd.DataFrame(columns).groupby(hour).mean()


def _too_long(name: str) -> InputError:
    return InputError(
        tr("{file} holds more than one year. Use a typical year, or a single one.").format(file=name)
    )


def _partial(name: str, hours: int) -> InputError:
    message = tr("{file} covers only {hours} of a year's 8760 hours. Use a file with a whole year.")
    return InputError(message.format(file=name, hours=hours))
