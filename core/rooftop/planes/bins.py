"""Quick look-up of the points in many boxes or strips at once."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...base.ragged import expand, ranges

# A box is one slice of each column that it touches, so rows can be fine at no cost.
COLUMN_M = 0.4
ROW_M = 0.05
BITS = 21
# An oblique strip is sought in pieces, whose boxes hold little else.
PIECE_M = 1.0
APART_M = 1e4


def tree_by_owner(owner: np.ndarray, *axes: np.ndarray) -> cKDTree:
    """A tree in which the points of different owners lie far apart. Query it with `apart`."""
    return cKDTree(apart(owner, *axes), balanced_tree=False, compact_nodes=False)


def apart(owner: np.ndarray, *axes: np.ndarray) -> np.ndarray:
    """Coordinates (n, axes + 1) that keep each owner's distances exactly."""
    return np.column_stack([*axes, owner * APART_M])


def cell_keys(owner: np.ndarray, column: np.ndarray, row: np.ndarray) -> np.ndarray:
    """Whole numbers that sort by owner, then by column and row."""
    return (owner.astype(np.int64) << 2 * BITS) + (column << BITS) + row


def steps_of(values: np.ndarray, step: float) -> np.ndarray:
    """The number of each value's step, as `cell_keys` takes it."""
    return np.clip(values / step + 2 ** (BITS - 1), 0, 2**BITS - 2).astype(np.int64)


class Bins:
    """Points that each have an owner, such as a building. A query finds only its own owner's."""

    def __init__(self, owner: np.ndarray, x: np.ndarray, y: np.ndarray) -> None:
        keys = cell_keys(owner, steps_of(x, COLUMN_M), steps_of(y, ROW_M))
        self._order = np.argsort(keys)
        self._keys, self._x, self._y = keys[self._order], x[self._order], y[self._order]

    def around(
        self, owner: np.ndarray, x: np.ndarray, y: np.ndarray, reach: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Each spot, paired with the points within its `reach`."""
        spot, found = self._in_boxes(owner, x - reach, y - reach, x + reach, y + reach)
        near = (self._x[found] - x[spot]) ** 2 + (self._y[found] - y[spot]) ** 2 <= (reach * reach)[spot]
        return spot[near], self._order[found[near]]

    def beside(
        self, owner: np.ndarray, start: np.ndarray, heading: np.ndarray, length: np.ndarray, width: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Strip, point and depth, for strips to the left of lines. `start` and `heading` are (n, 2)."""
        counts = (length * np.abs(heading).min(axis=1) / PIECE_M).astype(np.intp) + 1
        strip, place = expand(counts)
        (dx, dy), width, size = heading[strip].T, width[strip], (length / counts)[strip]
        x, y = start[strip, 0] + dx * size * place, start[strip, 1] + dy * size * place
        west, east = (x + end(dx * size, 0) + end(-dy * width, 0) for end in (np.minimum, np.maximum))
        south, north = (y + end(dy * size, 0) + end(dx * width, 0) for end in (np.minimum, np.maximum))
        piece, found = self._in_boxes(owner[strip], west, south, east, north)
        x, y, dx, dy = self._x[found] - x[piece], self._y[found] - y[piece], dx[piece], dy[piece]
        along, depth = x * dx + y * dy, y * dx - x * dy
        kept = np.flatnonzero((along >= 0) & (along < size[piece]) & (depth >= 0) & (depth < width[piece]))
        return strip[piece[kept]], self._order[found[kept]], depth[kept]

    def _in_boxes(
        self, owner: np.ndarray, west: np.ndarray, south: np.ndarray, east: np.ndarray, north: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        left = steps_of(west, COLUMN_M)
        box, place = expand(steps_of(east, COLUMN_M) - left + 1)
        bottom = steps_of(south, ROW_M)
        keys = cell_keys(owner, left, bottom)[box] + (place << BITS)
        first = self._keys.searchsorted(keys)
        counts = self._keys.searchsorted(keys + (steps_of(north, ROW_M) - bottom + 1)[box]) - first
        return box.repeat(counts), ranges(first, counts)
