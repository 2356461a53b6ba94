"""A year of hourly weather, whatever it was read from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ....base.errors import InputError
from ....base.i18n import tr
from ....base.progress import Progress
from ....base.year import HOURS, MONTH_LENGTHS, Year

Columns = Mapping[str, np.ndarray]

LIGHT = ("ghi", "dni", "dhi")
# Outside these lie each format's codes for a missing value, such as 9999, 99.9, 999 and -9900.
PLAUSIBLE = {
    "ghi": (-50, 1800),
    "dni": (-50, 1500),
    "dhi": (-50, 1200),
    "temp_air": (-90, 65),
    "wind_speed": (-1, 75),
}
# °C. No place has a warmer year, nor a hundredth of its hours hotter.
MAX_MEAN_TEMPERATURE, MAX_HOT_HOURS = 36.0, 52.0
MISSING_TEMPERATURES = (99.0, 99.9)


@dataclass(frozen=True)
class Weather:
    """A year's 8,760 hours, from 1 January on the file's clock, with NaN for missing values.

    Row i describes the time i + `first_hour` in hours of UTC, or of `solar_time`. Unless `timed`, that is
    only a guess.
    """

    name: str
    latitude: float
    longitude: float
    first_hour: float
    timed: bool
    hourly: pd.DataFrame
    year: Year
    solar_time: bool = False


def solar_offset(longitude: float) -> int:
    """Whole hours that the sun is ahead of Greenwich's."""
    return round(((longitude + 180) % 360 - 180) / 15)


def plausible(columns: Columns, name: str, progress: Progress) -> pd.DataFrame:
    """Every column of `PLAUSIBLE`, in °C, with NaN for what is missing or cannot be."""
    table = pd.DataFrame(columns).reindex(columns=list(PLAUSIBLE)).astype(float)
    table["temp_air"] = _celsius(table["temp_air"].to_numpy(), name, progress)
    return pd.DataFrame({c: table[c].where(table[c].between(*limits)) for c, limits in PLAUSIBLE.items()})


def calendar_hours(
    month: np.ndarray, day: np.ndarray, hour: np.ndarray, table: pd.DataFrame, name: str
) -> pd.DataFrame:
    """One row for each `hour`, 0 to 23, of a year without 29 February; shorter steps are averaged."""
    kept = (month != 2) | (day != 29)
    month, day, hour = month[kept], day[kept], hour[kept]
    if not (np.isin(month, range(1, 13)).all() and np.isin(hour, range(24)).all()):
        raise ValueError("month, hour")
    month = month.astype(int) - 1
    if not ((day >= 1) & (day <= MONTH_LENGTHS[month])).all():
        raise ValueError("day")
    place = (24 * ((np.cumsum(MONTH_LENGTHS) - MONTH_LENGTHS)[month] + day - 1) + hour).astype(int)
    if len(np.unique(place)) < HOURS:
        raise partial(name, len(np.unique(place)))
    if np.count_nonzero(np.diff(place)) >= HOURS:
        message = tr("{file} holds more than one year. Use a typical year, or a single one.")
        raise InputError(message.format(file=name))
    return table[kept].groupby(place).mean()


def partial(name: str, hours: int) -> InputError:
    """The error for less than a year."""
    message = tr("{file} covers only {hours} of a year's 8760 hours. Use a file with a whole year.")
    return InputError(message.format(file=name, hours=hours))


def _celsius(values: np.ndarray, name: str, progress: Progress) -> np.ndarray:
    values = np.where(
        (values > -90) & (values < 400) & ~np.isin(values, MISSING_TEMPERATURES), values, np.nan
    )
    known = values[np.isfinite(values)]
    if not len(known):
        return values
    for unit, zero, degree in (("°C", 0, 1), ("°F", 32, 1.8), ("K", 273.15, 1)):
        mean, hot = (np.array([known.mean(), np.quantile(known, 0.99)]) - zero) / degree
        if -60 < mean < MAX_MEAN_TEMPERATURE and hot < MAX_HOT_HOURS:
            if zero:
                message = tr("The air temperatures in {file} were read as {unit}: {mean:.1f} °C on average.")
                progress.warn(message.format(file=name, unit=unit, mean=mean))
            return (values - zero) / degree
    message = tr(
        "The air temperatures in {file} average {mean:.0f}, which no climate gives. Give them in °C."
    )
    raise InputError(message.format(file=name, mean=known.mean()))
