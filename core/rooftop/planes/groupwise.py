"""Reductions over the rows of many roofs, each of which comes out the same whatever the others are."""

from __future__ import annotations

import numpy as np

from ...base.ragged import first_rows


def lowest_rows(values: np.ndarray, group: np.ndarray) -> np.ndarray:
    """The first row with the lowest value of each group. Groups are in rising order."""
    starts = first_rows(group)
    lowest = np.minimum.reduceat(values, starts).repeat(np.diff(starts, append=len(group)))
    tied = np.flatnonzero(values == lowest)
    return tied[first_rows(group[tied])]


def highest(values: np.ndarray, group: np.ndarray, count: int) -> np.ndarray:
    """The highest value (count, ...) of each group, or minus infinity. Groups are in rising order."""
    starts = first_rows(group)
    result = np.full((count, *values.shape[1:]), -np.inf)
    result[group[starts]] = np.maximum.reduceat(values, starts)
    return result


def means(values: np.ndarray, group: np.ndarray, count: int) -> np.ndarray:
    """The mean (count,) of each group, or zero. Groups are in any order."""
    return np.bincount(group, values, count) / np.maximum(np.bincount(group, minlength=count), 1)


def marked(indices: np.ndarray, count: int) -> np.ndarray:
    """A mask (count,) that is set at the indices."""
    mask = np.zeros(count, bool)
    mask[indices] = True
    return mask
