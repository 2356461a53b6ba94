"""The weather formats of building simulation and of national services, each by its own clock.

They are split here rather than by pvlib, whose readers refuse blank or extra fields.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from ....base.progress import Progress
from ....base.year import Year
from ....geo.site import WGS84_ECCENTRICITY_SQUARED, WGS84_RADIUS, Site
from ....io.series.cells import GROUPED, HOUR, parse_value
from .hourly import PLAUSIBLE, Columns, Weather, calendar_hours, plausible, solar_offset
from .rows import Rows, weather_of
from .table import find_columns

Lines = Sequence[list[str]]

# A few cells that are no number count as gaps. More would bend the year, as if every frost were missing.
MAX_UNREAD_CELLS = 24
NUMBER_WITH_COMMA = re.compile(r"\d+,\d+(?:\.\d+)?")
QUOTED_NUMBER = re.compile(r'(?<=")-?[\d.]+,\d+(?:\.\d+)?(?=")')
THOUSANDS_POINT = re.compile(r"(?<![\d.])([1-9]\d{0,2})\.(\d{3})(?![\d.])")
EPW = {"month": 1, "day": 2, "hour": 3, "temp_air": 6, "ghi": 13, "dni": 14, "dhi": 15, "wind_speed": 21}
TMY3 = {"ghi": "ghi (", "dni": "dni (", "dhi": "dhi (", "temp_air": "dry-bulb (", "wind_speed": "wspd ("}
CTE = {"month": 0, "day": 1, "hour": 2, "temp_air": 3, "beam": 5, "dhi": 6, "wind_speed": 9}
DWD = {"month": "MM", "day": "DD", "hour": "HH", "temp_air": "t", "beam": "B", "dhi": "D", "wind_speed": "WG"}


def cells_of(text: str) -> list[list[str]]:
    """The filled lines of a CSV, whatever separator, decimal mark and padding a spreadsheet gave it."""
    lines = [line for line in text.split("\n") if line.strip('",;| \t')]
    middle = lines[len(lines) // 2 :][:20]
    mark = next((mark for mark in ";\t|" if all(mark in line.strip() for line in middle)), ",")
    lines = _with_decimal_points(lines, QUOTED_NUMBER if mark == "," else NUMBER_WITH_COMMA)
    return [line.replace('"', "").rstrip(f"{mark} \t").split(mark) for line in lines]


def _with_decimal_points(lines: list[str], number: re.Pattern[str]) -> list[str]:
    """The hours' commas mark thousands if all of them can. Else they mark decimals, and points thousands."""

    def marked(line: str, comma: str) -> str:
        return number.sub(lambda found: found[0].replace(",", comma), line)

    # The hours' rows start with a digit. A header's latitude, such as 36.100, has no thousands.
    hours = {at: line for at, line in enumerate(lines) if at and line.lstrip('" ')[:1].isdigit()}
    commas = number.findall("\n".join(hours.values()))
    if not all(map(GROUPED.fullmatch, commas)):
        hours = {at: marked(THOUSANDS_POINT.sub(r"\1\2", line), ".") for at, line in hours.items()}
    elif commas:
        hours = {at: marked(line, "") for at, line in hours.items()}
    return [hours[at] if at in hours else marked(line, ".") for at, line in enumerate(lines)]


def numbers(rows: Lines, places: Mapping[str, int]) -> dict[str, np.ndarray]:
    """The named columns, with NaN for a cell that is absent or no number."""
    texts = {name: [row[at] if at < len(row) else "" for row in rows] for name, at in places.items()}
    return {name: _column(cells) for name, cells in texts.items()}


def _column(cells: list[str]) -> np.ndarray:
    values = np.array(pd.to_numeric(cells, errors="coerce"), float)
    others = {at: parse_value(cells[at]) for at in np.flatnonzero(np.isnan(values)) if cells[at]}
    unread = [at for at, found in others.items() if found is None]
    if len(unread) > MAX_UNREAD_CELLS:
        raise ValueError(repr(cells[unread[0]]))
    for at, found in others.items():
        values[at] = found[0] if found else np.nan
    return values


def by_calendar(
    columns: Columns,
    name: str,
    progress: Progress,
    place: Sequence[float],
    first_hour: float,
    *,
    utc_offset: float | None = None,
    timed: bool = True,
    solar_time: bool = False,
) -> Weather:
    """`columns` has month, day and hour (1 to 24) too, and `place` is latitude and longitude."""
    if "beam" in columns:
        columns = {**columns, "ghi": columns["beam"] + columns["dhi"]}
    table = plausible({c: columns[c] for c in PLAUSIBLE if c in columns}, name, progress)
    hourly = calendar_hours(columns["month"], columns["day"], columns["hour"] - 1, table, name)
    if not (abs(place[0]) <= 90 and abs(place[1]) <= 360 and abs(first_hour) < 24):
        raise ValueError("latitude, longitude, time zone")
    year = Year(utc_offset=solar_offset(place[1]) if utc_offset is None else utc_offset)
    return Weather(name, place[0], place[1], first_hour, timed, hourly, year, solar_time)


def epw(text: str, name: str, progress: Progress) -> Weather:
    """Hour-ending means in local standard time; but PVGIS writes instants in UTC, whatever zone it states."""
    lines = cells_of(text)
    header = "\n".join(",".join(cells) for cells in lines[:8])
    *place, zone = _place(lines[0], 6, 3)
    columns = numbers([cells for cells in lines if cells[0].strip()[:1].isdigit()], EPW)
    if offset := re.search(r"Irradiance Time Offset \(h\):\s*(-?[\d.]+)", header):
        return by_calendar(columns, name, progress, place, 1 + float(offset[1]))
    if re.match(r"LOCATION,unknown,.*ECMWF/ERA", header):
        return by_calendar(columns, name, progress, place, 0.0, timed=False)
    return by_calendar(columns, name, progress, place, 0.5 - zone, utc_offset=zone)


def tmy3(text: str, name: str, progress: Progress) -> Weather:
    """Hour-ending means in local standard time. SolarAnywhere ends a day at 00:00 of the next."""
    lines = cells_of(text)
    at = next(at for at, cells in enumerate(lines) if cells[0].startswith("Date (MM"))
    zone, *place = _place(lines[at - 1], 3, 3)
    headers, rows = [header.strip().lower() for header in lines[at]], lines[at + 1 :]
    places = {
        c: p for c, start in TMY3.items() for p, header in enumerate(headers) if header.startswith(start)
    }
    stamps = [re.split("[/:]", f"{cells[0]}/{cells[1]}") for cells in rows]
    time = numbers(stamps, {"month": 0, "day": 1, "year": 2, "hour": 3, "minute": 4})
    # A typical year's February may be a leap year's, so the dates are counted in a year that has 28 days.
    time["year"] = np.where((time["month"] == 2) & (time["day"] == 29), 2020, 2022)
    return by_calendar(
        {**numbers(rows, places), **calendar_of(seconds_of(time) - 1)},
        name,
        progress,
        place,
        0.5 - zone,
        utc_offset=zone,
    )


def nsrdb(text: str, name: str, progress: Progress) -> Weather:
    """NSRDB's and SAM's CSV, at 5 to 60 minutes. Their stamps mark instants or starts, by the source."""
    lines = cells_of(text)
    keys = [[cell.strip().lower() for cell in cells] for cells in lines[:20]]
    top, at = (next(at for at, cells in enumerate(keys) if word in cells) for word in ("latitude", "month"))
    about = dict(zip(keys[top], keys[top + 1]))
    times: dict[str, int] = {
        word: keys[at].index(word) for word in ("year", "month", "day", "hour", "minute") if word in keys[at]
    }
    rows = [cells for cells in lines[at + 1 :] if cells[0].strip()[:1].isdigit()]
    wall = seconds_of(numbers(rows, times))
    columns = numbers(rows, find_columns([key.replace("tdry", "temp_air") for key in keys[at]]))
    ahead = np.full(len(wall), HOUR * float(about["time zone"]))
    return weather_of(
        Rows(wall, ahead, columns), name, Site(float(about["latitude"]), float(about["longitude"])), progress
    )


def cte(text: str, name: str, progress: Progress) -> Weather:
    """Spain's building code: hour-ending means in true solar time, with the beam on the horizontal."""
    lines = [line.replace(",", ".").replace(";", " ").split() for line in text.split("\n") if line.strip()]
    at = next(at for at, cells in enumerate(lines) if cells[:3] == ["1", "1", "1"])
    place = [float(cell) for cell in lines[at - 1][:2]]
    return by_calendar(numbers(lines[at:], CTE), name, progress, place, 0.5, solar_time=True)


def dwd(text: str, name: str, progress: Progress) -> Weather:
    """Germany's test reference years: hour-ending means in UTC+1, with the beam on the horizontal."""
    head, _, body = text.partition("\n***")
    headers, rows = (
        head.strip().split("\n")[-1].split(),
        [line.split() for line in body.split("\n") if line.strip()],
    )
    columns = numbers(rows, {column: headers.index(header) for column, header in DWD.items()})
    place = _from_european_lambert(float(rows[0][headers.index("RW")]), float(rows[0][headers.index("HW")]))
    return by_calendar(columns, name, progress, place, -0.5, utc_offset=1)


def seconds_of(time: Columns) -> np.ndarray:
    """Seconds since 1970, from the columns year, month, day, hour and, if there is one, minute."""
    days = pd.to_datetime(pd.DataFrame({part: time[part] for part in ("year", "month", "day")}))
    within = HOUR * time["hour"] + 60 * time.get("minute", 0)
    if days.isna().any() or not (np.abs(within) <= 25 * HOUR).all():
        raise ValueError("date, time")
    return days.to_numpy().astype("datetime64[s]").astype(np.int64) + within.astype(np.int64)


def calendar_of(seconds: np.ndarray) -> dict[str, np.ndarray]:
    """Month, day and hour (1 to 24) in which each of these seconds since 1970 lies."""
    times = pd.DatetimeIndex(seconds.astype("datetime64[s]"))
    return {"month": times.month.to_numpy(), "day": times.day.to_numpy(), "hour": times.hour.to_numpy() + 1}


def _place(cells: list[str], first: int, count: int) -> list[float]:
    """The first run of numbers from a cell on: a place's name may hold commas, and remarks may follow."""
    values = pd.to_numeric(cells[first:], errors="coerce")
    runs = (values[at : at + count] for at in range(len(values) - count + 1))
    # A station's number may come first.
    return next(run for run in runs if (np.abs(run) <= 360).all()).astype(float).tolist()


def _from_european_lambert(east: float, north: float) -> tuple[float, float]:
    """Latitude and longitude from EPSG:3034, by Snyder's (1987) equations 15-7 to 15-11."""
    e = math.sqrt(WGS84_ECCENTRICITY_SQUARED)

    def stretch(phi: float) -> float:
        return ((1 - e * math.sin(phi)) / (1 + e * math.sin(phi))) ** (e / 2)

    parallels = [math.radians(degrees) for degrees in (35, 65, 52)]
    m = [math.cos(phi) / math.sqrt(1 - (e * math.sin(phi)) ** 2) for phi in parallels]
    t = [math.tan(math.pi / 4 - phi / 2) / stretch(phi) for phi in parallels]
    cone = math.log(m[0] / m[1]) / math.log(t[0] / t[1])
    scale = WGS84_RADIUS * m[0] / (cone * t[0] ** cone)
    x, y = east - 4e6, scale * t[2] ** cone - (north - 2.8e6)
    latitude = parallels[2]
    for _ in range(4):
        latitude = math.pi / 2 - 2 * math.atan((math.hypot(x, y) / scale) ** (1 / cone) * stretch(latitude))
    return math.degrees(latitude), 10 + math.degrees(math.atan2(x, y)) / cone
