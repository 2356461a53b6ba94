"""Weather at any step of up to an hour, whose times may lack an offset and mark any part of their step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ....base.errors import InputError
from ....base.i18n import noop, tr
from ....base.progress import Progress
from ....base.year import HOURS, TYPICAL_YEAR, Year, hours_into_year
from ....geo.site import Site
from ....io.series.cells import DAY, HOUR
from ....io.series.steps import hourly_means, usual_step
from ....io.series.zones import Zone
from .hourly import LIGHT, Columns, Weather, partial, plausible, solar_offset
from .sun_path import SunPath
from .timing import found_error

# What a time marks, by the steps from it to its step's middle.
MARKS = {
    0.5: noop("In {file}, each time marks the start of a step of {minutes:g} minutes, at {offset}."),
    -0.5: noop("In {file}, each time marks the end of a step of {minutes:g} minutes, at {offset}."),
    0.0: noop("In {file}, each time marks the middle of a step of {minutes:g} minutes, at {offset}."),
}
MIN_DAYS = 330
# W/m² that the brightest hours reach in any inhabited place, and that they never pass.
BRIGHTEST = (620, 1500)


@dataclass(frozen=True)
class Rows:
    """`wall` is seconds since 1970 on the rows' own clock, and `ahead` its seconds ahead of UTC, or NaN.

    `instants` are known to stand in the middle of their steps.
    """

    wall: np.ndarray
    ahead: np.ndarray
    columns: Columns
    instants: bool = False


def weather_of(rows: Rows, name: str, place: Site, progress: Progress) -> Weather:
    """The rows as the hours of one year. Of several years, each month comes from a typical one."""
    step = usual_step(rows.wall)
    if not 0 < step <= HOUR:
        message = tr("The rows of {file} are more than an hour apart. Use hourly or shorter steps.")
        raise InputError(message.format(file=name))
    if len(np.unique(_into_year(rows.wall) // 24)) < MIN_DAYS:
        raise partial(name, len(np.unique(_into_year(rows.wall) // 1)))
    table = plausible(_in_watts(rows.columns, place, name, progress), name, progress)
    utc, ahead, mark = _true_times(rows, table, step, place, name, progress)
    # A table in UTC says nothing of the site's own clock.
    ahead = ahead or HOUR * solar_offset(place.longitude)
    starts, first = np.unique(utc + ahead + round((mark - 0.5) * step), return_index=True)
    # Steps that straddle the clock's hours stay whole, and the hours move.
    phase = int(np.bincount(starts % step).argmax())
    hourly, number = _one_year(starts - phase, step, table.iloc[first], name, progress)
    first_hour = 0.5 + (phase - ahead) / HOUR
    return Weather(
        name, place.latitude, place.longitude, first_hour, True, hourly, Year(number, ahead / HOUR)
    )


def _into_year(seconds: np.ndarray) -> np.ndarray:
    """Hours since 1 January, with 29 February taken as the 28th."""
    hours = hours_into_year(seconds.astype("datetime64[s]"))
    return np.where(np.isnan(hours), hours_into_year((seconds - DAY).astype("datetime64[s]")), hours)


def _in_watts(columns: Columns, place: Site, name: str, progress: Progress) -> Columns:
    light = columns["ghi"][(columns["ghi"] > 0) & (columns["ghi"] < 9000) & (columns["ghi"] != 999)]
    brightest = float(np.quantile(light, 0.995)) if len(light) else 0.0
    low, high = BRIGHTEST[0] if abs(place.latitude) < 66 else BRIGHTEST[0] / 2, BRIGHTEST[1]
    if low < brightest < high:
        return columns
    if low < 1000 * brightest < high:
        progress.warn(tr("The sunlight in {file} was read as kW/m².").format(file=name))
        return {column: values * (1000 if column in LIGHT else 1) for column, values in columns.items()}
    message = tr(
        "The sunlight in {file} reaches {peak:g}, where about 1000 W/m² is usual. Give it in W/m², "
        "or name its unit in the header, as in 'ghi (Wh/m²)'."
    )
    raise InputError(message.format(file=name, peak=round(brightest, 2)))


def _true_times(
    rows: Rows, table: pd.DataFrame, step: int, place: Site, name: str, progress: Progress
) -> tuple[np.ndarray, int, float]:
    """The times in UTC, the seconds that the rows' standard time is ahead of it, and the key of `MARKS`."""
    path = SunPath(place.longitude)

    def error(utc: np.ndarray, chosen: np.ndarray | slice = slice(None)) -> float:
        return HOUR * found_error(table[chosen], place.latitude, path, _into_year(utc[chosen]))

    stated = bool(np.isfinite(rows.ahead).all())
    if stated:
        utc, standard = rows.wall - rows.ahead.astype(np.int64), int(rows.ahead.min())
        if rows.instants:
            return utc, standard, 0.0
        moves = [0]
    else:
        offsets = Zone.at(place).offsets(rows.wall - HOUR * solar_offset(place.longitude))
        standard, summer = int(offsets.min()), offsets > offsets.min()
        utc = rows.wall - standard
        if 0.2 < summer.mean() < 0.8:
            gained = (error(utc, ~summer) - error(utc, summer) + DAY / 2) % DAY - DAY / 2
            if gained > HOUR / 2:
                progress.info(tr("The times in {file} change to summer time.").format(file=name))
                utc = rows.wall - offsets
        # The end of an hour is also the start of one in the next zone, so the likeliest zones come first.
        moves = [0, -standard, *(HOUR * hours - standard for hours in range(-12, 15))]
    found = error(utc)
    choices = [(move, mark) for move in moves for mark in MARKS]
    misfits = [abs(mark * step - move - found) for move, mark in choices]
    move, mark = choices[int(np.argmin(misfits))]
    minutes = abs(standard + move) // 60
    offset = f"UTC{'−' if standard + move < 0 else '+'}{minutes // 60:02d}:{minutes % 60:02d}"
    told = tr("The sun's course shows that.") if stated else tr("The sun's course shows both.")
    progress.info(f"{tr(MARKS[mark]).format(file=name, minutes=step / 60, offset=offset)} {told}")
    return utc - move, standard + move, mark


def _one_year(
    starts: np.ndarray, step: int, table: pd.DataFrame, name: str, progress: Progress
) -> tuple[pd.DataFrame, int]:
    """The hours, and the number of their year."""
    years = starts.astype("datetime64[s]").astype("datetime64[Y]").astype(np.int64) + 1970
    numbers, counts = np.unique(years, return_counts=True)
    lengths = np.minimum(np.r_[np.diff(starts), step], step)
    means = np.array(
        [
            [hourly_means(starts[rows], lengths[rows], table[column].to_numpy()[rows]) for column in table]
            for rows in (years == number for number in numbers)
        ]
    )
    ghi, months = means[:, 0], Year().months()
    hourly, owed, most = np.full(means.shape[1:], np.nan), 0.0, 1
    for month in range(1, 13):
        hours = months == month
        known, sums = np.isfinite(ghi[:, hours]).sum(axis=1), np.nansum(ghi[:, hours], axis=1)
        whole = np.flatnonzero(known >= 0.98 * known.max())
        # What one month falls short of its mean, the next makes up, so that the year keeps the mean of all.
        owed += sums[whole].mean()
        chosen = whole[np.argmin(np.abs(sums[whole] - owed))]
        owed, most = owed - sums[chosen], max(most, len(whole) if known.max() else 1)
        for year in (chosen, *range(len(numbers))):
            hourly = np.where(hours & np.isnan(hourly[0]) & np.isfinite(ghi[year]), means[year], hourly)
    if most > 1:
        message = tr("{file} holds more than a year. Each month is taken from the year nearest to its mean.")
        progress.info(message.format(file=name))
    one_year = np.ptp(starts) <= (HOURS + 48) * HOUR
    return pd.DataFrame(hourly.T, columns=table.columns), int(
        numbers[counts.argmax()]
    ) if one_year else TYPICAL_YEAR
