"""Panels as the cells of a grid, and which of them form tidy blocks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.columns import Columns
from ...base.ragged import clusters, per_group, starts_of
from ..energy.panels import Placed

# Not a half, which staggered rows would hit exactly.
_ROUNDING = 0.4871


@dataclass(frozen=True)
class Cells(Columns):
    """Whole numbers, in any order. Only cells of one `grid` can be neighbours."""

    grid: np.ndarray
    row: np.ndarray
    column: np.ndarray

    def neighbours(self) -> np.ndarray:
        """(2, cell + 1): the next cell in the row, and in the column. The extra cell stands for none."""
        row, column = (values - values.min(initial=0) for values in (self.row, self.column))
        stride = column.max(initial=0) + 2
        key = (self.grid * (row.max(initial=0) + 2) + row) * stride + column
        order = np.append(key.argsort(kind="stable"), len(key))
        ranked = np.append(key[order[:-1]], -1)
        wanted = key + np.array([[1], [stride]])
        place = ranked[:-1].searchsorted(wanted)
        found = np.where(ranked[place] == wanted, order[place], len(key))
        return np.column_stack([found, [len(key)] * 2])

    def tidy(self, fewest: int) -> np.ndarray:
        """True for the cells in a line of three or a square of four, in a block of `fewest` or more."""
        none, (beside, behind) = len(self), self.neighbours()
        cell = np.arange(none + 1)
        length = min(fewest, 3)
        shapes = [[cell, step, step[step]][:length] for step in (beside, behind)]
        kept = np.zeros(none + 1, bool)
        for shape in (*shapes, [cell, beside, behind, beside[behind]]):
            members = np.array(shape)
            kept[members[:, members.max(axis=0) < none]] = True
        first, second = np.tile(cell, 2), np.concatenate([beside, behind])
        linked = kept[first] & kept[second]
        block = clusters(none + 1, first[linked], second[linked])
        return (kept & (np.bincount(block)[block] >= fewest))[:none]


def cells_of(panels: Placed, column_gap: float) -> Cells:
    """A grid for each piece of each layout, and for each side of east-west racks."""
    piece = starts_of(panels.layout, panels.piece).cumsum()
    steps = (panels.u - per_group(np.minimum, panels.u, piece)) / (panels.width + column_gap)
    return Cells(2 * piece + panels.side, panels.row, (steps + _ROUNDING).astype(np.intp))
