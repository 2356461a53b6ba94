"""From a file's clock times to UTC, across both changes of the clocks. Times are seconds since 1970."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ..series.cells import DAY, HOUR
from ..series.reader import Readings
from ..series.steps import step_lengths, usual_step
from ..series.zones import Zone

# More rows than this that repeat a time with another value are another meter's, not corrections.
MAX_CONFLICTS = 0.2


@dataclass(frozen=True)
class Steps:
    """Distinct steps in order: `starts` in UTC, `lengths` in seconds, and `values` (steps, columns).

    `ahead` is the seconds that the file's clock was ahead of UTC at each.
    """

    starts: np.ndarray
    lengths: np.ndarray
    ahead: np.ndarray
    values: np.ndarray
    repeated: int
    without_summer_time: bool


def true_steps(
    readings: Readings, zone: Callable[[], Zone], *, counted: bool, ends: bool, official: bool = False
) -> Steps:
    """`zone` is asked only where offsets are lacking. An `official` file always keeps summer time."""
    day, clock, ends = _clock_times(readings, counted, ends)
    wall, values = day + clock, readings.values
    step = usual_step(wall)
    if not 0 < step <= HOUR:
        raise InputError(tr("Its rows are more than an hour apart. Use a file with hourly or shorter steps."))
    rows = np.arange(len(wall))
    if np.count_nonzero(np.diff(wall) < 0) > np.count_nonzero(np.diff(wall) > 0):
        rows = rows[::-1]
    unchanging = False
    if np.isfinite(readings.offset).all():
        ahead = readings.offset[rows].astype(np.int64)
        utc = wall[rows] - ahead
    else:
        begins, rules = wall[rows] - step * ends, zone()
        unchanging = not (official or (counted and ends)) and _ignores_summer_time(
            begins, values[rows, 0], rules
        )
        if unchanging:
            utc = begins - rules.offsets(begins).min()
        else:
            kept, utc = _localised(begins, values[rows, 0], step, counted and ends, day[rows], rules)
            rows = rows[kept]
        ahead, utc = rules.offsets(utc), utc + step * ends
    # Of repeated rows the last one counts, unless it is blank.
    order = np.lexsort((np.isfinite(values[rows, 0]), utc))
    utc, ahead, values = utc[order], ahead[order], values[rows[order]]
    again = np.diff(utc) == 0
    if np.count_nonzero(again & (np.abs(np.diff(values[:, 0])) > 0)) > MAX_CONFLICTS * len(utc):
        raise InputError(
            tr("It has several values for each time. For several meters, add a column building_id.")
        )
    last = np.r_[~again, True]
    if np.count_nonzero(last) < 2:
        raise InputError(tr("It has only one row. Use a file with a whole year."))
    lengths = step_lengths(utc[last], ends)
    return Steps(utc[last] - lengths * ends, lengths, ahead[last], values[last], int(again.sum()), unchanging)


def _clock_times(readings: Readings, counted: bool, ends: bool) -> tuple[np.ndarray, np.ndarray, bool]:
    """Midnights, seconds since them, and whether these end their steps."""
    day, clock = readings.day, readings.clock
    if counted:
        step = HOUR if clock.max() <= 25 else HOUR // 2 if clock.max() <= 50 else HOUR // 4
        return day, clock * step, bool(clock.min() > 0)
    # A spreadsheet shows 24:00 as 00:00, which then follows the evening of its own date.
    same_day = np.diff(day) == 0
    wrapped = same_day & (np.abs(np.diff(clock)) >= DAY - HOUR)
    if np.count_nonzero(wrapped) > len(np.unique(day)) / 2:
        clock = np.where(clock == 0, DAY, clock)
    return day, clock, ends or bool(clock.max() >= DAY and clock.min() > 0)


def _ignores_summer_time(wall: np.ndarray, values: np.ndarray, zone: Zone) -> bool:
    """A logger's clock runs through the hour that spring skips, and repeats none in autumn."""
    first, last, exists = zone.to_utc(wall)
    twice = wall[first != last]
    whole_day = np.isin(wall[~exists] + HOUR, wall).all() and np.isin(wall[~exists] - HOUR, wall).all()
    return bool(np.nansum(np.abs(values[~exists])) > 0 and whole_day and len(np.unique(twice)) == len(twice))


def _localised(
    wall: np.ndarray, values: np.ndarray, step: int, counted: bool, dates: np.ndarray, zone: Zone
) -> tuple[np.ndarray, np.ndarray]:
    """Which rows exist, and when they begin in UTC."""
    first, last, exists = zone.to_utc(wall)
    seen = np.ones(len(wall), bool)
    seen[np.unique(wall, return_index=True)[1]] = False
    is_last = np.zeros(len(wall), bool)
    is_last[len(wall) - 1 - np.unique(wall[::-1], return_index=True)[1]] = True
    utc = np.where(seen & is_last, last, first)
    exists &= ~(seen & ~is_last & (first != last))
    days = np.where(wall < dates, dates - DAY, dates)
    midnights = np.unique(days)
    begin, end = zone.to_utc(midnights)[0], zone.to_utc(midnights + DAY)[0]
    # Utilities label the hour of the change in several ways, but a whole day's rows are its steps in order.
    for at in np.flatnonzero(end - begin != DAY):
        rows = np.flatnonzero(days == midnights[at])
        count = (end[at] - begin[at]) // step
        distinct = rows[
            np.sort(np.unique(wall[rows] + 1j * np.nan_to_num(values[rows]), return_index=True)[1])
        ]
        whole = next((some for some in (distinct, rows) if len(some) == count), None)
        if whole is not None and (order := _in_order(wall[whole], count * step - DAY, step)) is not None:
            exists[rows] = False
            exists[whole] = True
            utc[whole[order]] = begin[at] + step * np.arange(count)
        elif counted and wall[rows].max() - midnights[at] != DAY - step:
            exists[rows], utc[rows] = True, begin[at] + wall[rows] - midnights[at]
    return exists, utc[exists]


def _in_order(wall: np.ndarray, gained: int, step: int) -> np.ndarray | None:
    """The order of a day's rows, where those of a repeated hour come twice. None if others repeat."""
    again = np.ones(len(wall), bool)
    again[np.unique(wall, return_index=True)[1]] = False
    if not again.any():
        return np.argsort(wall)
    if np.ptp(wall[again]) + step != gained:
        return None
    return np.argsort(wall + gained * (again | (wall > wall[again].max())), kind="stable")
