"""The region where a gridded field is positive, with smooth edges."""

from __future__ import annotations

import contourpy
import numpy as np
import shapely
from shapely import Geometry

from .grid import Grid

# The field is kept this share of its range from zero, so that no outline passes through a cell's centre.
NODE_GAP = 1e-6


def positive_region(field: np.ndarray, grid: Grid) -> Geometry:
    """The field is linear between the cells' centres. The region runs on just past the grid's edge."""
    rows, columns = (np.arange(-2, count + 2).clip(0, count - 1) for count in field.shape)
    field = field[rows[:, np.newaxis], columns]
    field[[0, -1]] = field[:, [0, -1]] = -1.0
    gap = NODE_GAP * np.abs(field).max()
    field = np.where(field > 0, np.maximum(field, gap), np.minimum(field, -gap))
    lines = contourpy.contour_generator(z=field, line_type="Separate").lines(0.0)
    corner = grid.west - 1.5 * grid.dx, grid.north + 1.5 * grid.dy
    rings = [shapely.linestrings(line * (grid.dx, -grid.dy) + corner) for line in lines]
    return shapely.build_area(shapely.MultiLineString(rings))
