"""Which cells of a grid a polygon holds."""

from __future__ import annotations

import numpy as np
import shapely
from shapely import Geometry

from .grid import Grid


def centres_in(area: Geometry, grid: Grid, *, or_on_edge: bool = False) -> np.ndarray:
    """A mask (rows, columns) of the cells whose centres lie in the area."""
    x, y = grid.centres()
    return (shapely.intersects_xy if or_on_edge else shapely.contains_xy)(area, x, y[:, None])
