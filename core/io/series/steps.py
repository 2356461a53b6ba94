"""Steps of any length as the hours of a year. Times are seconds since 1970."""

from __future__ import annotations

import numpy as np

from ...base.year import HOURS, hours_into_year
from .cells import HOUR

# An hour that is known for less than this share counts as a gap.
MIN_COVER = 0.5


def usual_step(times: np.ndarray) -> int:
    """The commonest number of seconds between two times; 0 where there is only one."""
    steps, counts = np.unique(np.diff(np.unique(times)), return_counts=True)
    return int(steps[np.argmax(counts)]) if len(steps) else 0


def step_lengths(times: np.ndarray, ends: bool) -> np.ndarray:
    """Seconds in each step of distinct, rising times. The step may change; a lone long one is a gap."""
    apart = np.diff(times)
    repeated = np.r_[apart[1:] == apart[:-1], False]
    regular = np.flatnonzero((repeated | np.roll(repeated, 1)) & (apart <= HOUR))
    if len(regular):
        nearest = regular[np.minimum(np.searchsorted(regular, np.arange(len(apart))), len(regular) - 1)]
        apart = np.minimum(apart, apart[nearest])
    apart = np.minimum(apart, HOUR)
    return np.r_[apart[0], apart] if ends else np.r_[apart, apart[-1]]


def hourly_means(starts: np.ndarray, lengths: np.ndarray, values: np.ndarray) -> np.ndarray:
    """(8760,): each hour's mean, placed by its date; NaN in gaps. Of several years, the latest wins."""
    known = np.isfinite(values)
    starts, lengths, values = starts[known], lengths[known], values[known]
    # A step of an hour or less lies in two hours at most.
    first = starts // HOUR
    within = np.minimum(lengths, (first + 1) * HOUR - starts)
    hours, row = np.unique(np.r_[first, first + 1], return_inverse=True)
    seconds = np.r_[within, lengths - within]
    cover = np.bincount(row, seconds, len(hours)) / HOUR
    sums = np.bincount(row, seconds / HOUR * np.tile(values, 2), len(hours))
    place = hours_into_year(hours.astype("datetime64[h]"))
    usable = np.flatnonzero((cover >= MIN_COVER) & np.isfinite(place))
    best_first = usable[np.argsort(cover[usable] > 0.999, kind="stable")][::-1]
    places, chosen = np.unique(place[best_first].astype(np.intp), return_index=True)
    means = np.full(HOURS, np.nan)
    means[places] = sums[best_first[chosen]] / cover[best_first[chosen]]
    return means
