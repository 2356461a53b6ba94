"""Tables held as one array per column, so that numpy works on the rows of many roofs at once.

A group is a whole number in each row. Unless it says otherwise, a function wants them in rising order.
"""

from __future__ import annotations

from typing import Any, TypeVar

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

T = TypeVar("T", bound="Columns")

# Scores this close are a tie, which round-off must not decide.
TIE = 2e-6


class Columns:
    """The base of a dataclass whose fields are arrays of one length."""

    def __len__(self) -> int:
        return len(next(iter(vars(self).values())))

    def take(self: T, rows: Any) -> T:
        return type(self)(*[column[rows] for column in vars(self).values()])


def expand(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Repeat each item `counts` times: the item of each copy, and the copy's number from 0."""
    item = np.arange(len(counts)).repeat(counts)
    return item, np.arange(len(item)) - (counts.cumsum() - counts)[item]


def members(group: np.ndarray, wanted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pair each of the wanted groups with its rows: the index into `wanted`, and the row."""
    first = group.searchsorted(wanted)
    item, place = expand(group.searchsorted(wanted, "right") - first)
    return item, first[item] + place


def starts_of(*keys: np.ndarray) -> np.ndarray:
    """True where any of the keys differs from the row before."""
    new = np.zeros(len(keys[0]), bool)
    new[:1] = True
    for key in keys:
        new[1:] |= key[1:] != key[:-1]
    return new


def places(group: np.ndarray) -> np.ndarray:
    """Each row's place in its group, from 0."""
    return np.arange(len(group)) - group.searchsorted(group)


def per_group(reduce: Any, values: np.ndarray, group: np.ndarray) -> np.ndarray:
    """For each row, the reduction of its group's values."""
    new = starts_of(group)
    return reduce.reduceat(values, np.flatnonzero(new))[new.cumsum() - 1]


def first_best(scores: np.ndarray, group: np.ndarray) -> np.ndarray:
    """The row with each group's highest score, or the first of those that tie."""
    tied = np.flatnonzero(scores >= per_group(np.maximum, scores, group) * (1 - TIE))
    return tied[starts_of(group[tied])]


def leaders(scores: np.ndarray, group: np.ndarray, most: int, *, distinct: bool = False) -> np.ndarray:
    """The rows with the highest kWh of each group, given in any order. `distinct` skips equal ones."""
    rounded = scores.round(3)
    order = np.lexsort([-rounded, group])
    if distinct:
        order = order[starts_of(group[order], rounded[order])]
    return np.sort(order[places(group[order]) < most])


def portions(costs: np.ndarray, budget: float) -> list[slice]:
    """Successive rows that cost about `budget` together."""
    starts = np.flatnonzero(starts_of(costs.cumsum() // budget)).tolist()
    return [slice(start, stop) for start, stop in zip(starts, [*starts[1:], len(costs)])]


def clusters(count: int, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A label for each of `count` items, numbered in order of first appearance, that linked items share."""
    links = coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1].astype(np.intp)
