"""Index arithmetic on rows that come in groups of unequal size.

A group is a whole number in each row. Unless it says otherwise, a function wants them in rising order.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components


def expand(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Repeat each item `counts` times: the item of each copy, and the copy's number from 0."""
    return np.arange(len(counts)).repeat(counts), ranges(0, counts)


def members(group: np.ndarray, wanted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pair each of the wanted groups with its rows: the index into `wanted`, and the row."""
    first = group.searchsorted(wanted)
    counts = group.searchsorted(wanted, "right") - first
    return np.arange(len(counts)).repeat(counts), ranges(first, counts)


def starts_of(*keys: np.ndarray) -> np.ndarray:
    """True where any of the keys differs from the row before."""
    new = np.zeros(len(keys[0]), bool)
    new[:1] = True
    for key in keys:
        new[1:] |= key[1:] != key[:-1]
    return new


def indices_by(keys: np.ndarray) -> list[np.ndarray]:
    """The indices of the rows that share each key, for keys in any order; the lowest key first."""
    order = np.argsort(keys, kind="stable")
    return np.split(order, first_rows(keys[order])[1:])


def first_rows(*keys: np.ndarray) -> np.ndarray:
    """The index of the first row of each run of equal keys."""
    return np.flatnonzero(starts_of(*keys))


def places(group: np.ndarray) -> np.ndarray:
    """Each row's place in its group, from 0."""
    return np.arange(len(group)) - group.searchsorted(group)


def per_group(reduce: Any, values: np.ndarray, group: np.ndarray) -> np.ndarray:
    """For each row, the reduction of its group's values."""
    new = starts_of(group)
    return reduce.reduceat(values, np.flatnonzero(new))[new.cumsum() - 1]


def clusters(count: int, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A label for each of `count` items, numbered in order of first appearance, that linked items share."""
    links = coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1].astype(np.intp)


def ranges(firsts: np.ndarray | int, counts: np.ndarray) -> np.ndarray:
    """`count` consecutive numbers from each first, joined: (sum of counts,)."""
    return np.repeat(firsts - np.cumsum(counts) + counts, counts) + np.arange(counts.sum())
