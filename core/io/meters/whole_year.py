"""A meter's or a tariff's steps as a whole year of hours, with its gaps filled from like days."""

from __future__ import annotations

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.year import HOURS
from ..series.cells import DAY, HOUR
from ..series.steps import hourly_means
from .clock import Clock
from .true_time import Steps

# Ten months, less a few days for the gaps that any meter has.
MIN_HOURS = 24 * 298
LIKE_DAYS = 4
SATURDAY = 5


def whole_year(steps: Steps, values: np.ndarray, clock: Clock) -> tuple[np.ndarray, int]:
    """(8760,): the mean of the steps' `values` in each hour of the clock's year; and the hours filled in."""
    means = hourly_means(steps.starts + clock.ahead, steps.lengths, values)
    gaps = np.isnan(means)
    if HOURS - gaps.sum() < MIN_HOURS:
        message = tr("It covers only {days} days. Use a file with at least ten months, and better a year.")
        raise InputError(message.format(days=(HOURS - gaps.sum()) // 24))
    if gaps.any():
        wall = clock_times(steps, clock)
        # Working days are alike; Saturdays and Sundays are each their own kind.
        kind = 24 * np.maximum(weekday(wall) - SATURDAY + 1, 0) + wall % DAY // HOUR
        for each in np.unique(kind[gaps]):
            lacking, known = np.flatnonzero(gaps & (kind == each)), np.flatnonzero(~gaps & (kind == each))
            known = known if len(known) else np.flatnonzero(~gaps)
            apart = np.abs((lacking[:, None] - known + HOURS // 2) % HOURS - HOURS // 2)
            means[lacking] = means[known[np.argsort(apart, axis=1, kind="stable")[:, :LIKE_DAYS]]].mean(
                axis=1
            )
    return means, int(gaps.sum())


def clock_times(steps: Steps, clock: Clock) -> np.ndarray:
    """(8760,): what the file's clock showed at each hour of the year, on the file's own latest dates."""
    utc = clock.utc_hours(int(steps.starts[-1]))
    return utc + steps.ahead[np.minimum(np.searchsorted(steps.starts, utc), len(steps.starts) - 1)]


def weekday(wall: np.ndarray) -> np.ndarray:
    """0 for Monday to 6 for Sunday, for seconds since 1970, which began on a Thursday."""
    return (wall // DAY + 3) % 7
