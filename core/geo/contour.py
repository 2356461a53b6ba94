"""The region where a gridded field is positive, with smooth edges: marching squares."""

from __future__ import annotations

import numpy as np
import shapely
from shapely import Geometry

from .grid import Grid

# Crossings stay this far from the cells' centres, in cells, so that two outlines never touch.
NODE_GAP = 1e-3


def positive_region(field: np.ndarray, grid: Grid) -> Geometry:
    """The field is linear between the cells' centres. The region runs on just past the grid's edge."""
    rows, columns = (np.arange(-2, count + 2).clip(0, count - 1) for count in field.shape)
    field = field[rows[:, np.newaxis], columns]
    field[[0, -1]] = field[:, [0, -1]] = -1.0
    inside = field > 0
    corners = [inside[:-1, :-1], inside[:-1, 1:], inside[1:, 1:], inside[1:, :-1]]
    crossed = np.stack([corners[side] != corners[(side + 1) % 4] for side in range(4)], axis=-1)
    # A square has two or four crossed sides, so consecutive crossings pair up into segments.
    row, column, side = np.nonzero(crossed)
    row, column, down = row + (side == 2), column + (side == 1), side % 2
    start, end = field[row, column], field[row + down, column + 1 - down]
    share = np.clip(start / (start - end), NODE_GAP, 1 - NODE_GAP)
    x = grid.west + (column - 1.5 + share * (1 - down)) * grid.dx
    y = grid.north - (row - 1.5 + share * down) * grid.dy
    segments = shapely.linestrings(np.column_stack([x, y]).reshape(-1, 2, 2))
    return shapely.build_area(shapely.multilinestrings(segments))
