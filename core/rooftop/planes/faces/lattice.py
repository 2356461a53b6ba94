"""Which nodes of a lattice, and which of very many points, an outline holds."""

from __future__ import annotations

import numpy as np
import shapely
from shapely import Geometry

from ....base.ragged import expand

# Up to this many points, GEOS alone is quicker.
FEW_POINTS = 3000
CELL_M = 0.5


def nodes_in(area: Geometry, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """A mask (x, y) for rising coordinates, by counting the sides that each column crosses."""
    if len(x) * len(y) <= FEW_POINTS:
        return shapely.contains_xy(area, x[:, None], y)
    corners, ring = shapely.get_coordinates(shapely.get_parts(area.boundary), return_index=True)
    real = ring[1:] == ring[:-1]
    (x0, y0), (x1, y1) = corners[:-1][real].T, corners[1:][real].T
    first = x.searchsorted(np.minimum(x0, x1))
    side, place = expand(x.searchsorted(np.maximum(x0, x1)) - first)
    column = first[side] + place
    row = y.searchsorted(y0[side] + (x[column] - x0[side]) / (x1 - x0)[side] * (y1 - y0)[side])
    crossings = np.bincount(column * (len(y) + 1) + row, minlength=len(x) * (len(y) + 1))
    return np.logical_xor.accumulate((crossings & 1).astype(bool).reshape(len(x), -1), axis=1)[:, :-1]


def points_in(area: Geometry, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """As `shapely.contains_xy`, which is asked only about the points near the outline."""
    if len(x) <= FEW_POINTS or area.envelope.area > 4 * len(x):
        return shapely.contains_xy(area, x, y)
    west, south, east, north = area.bounds
    across, up = (
        np.arange(low - 2 * CELL_M, high + 3 * CELL_M, CELL_M) for low, high in ((west, east), (south, north))
    )
    state = nodes_in(area, across, up).astype(np.uint8)
    # The outline is nowhere farther than half a cell from one of these spots.
    spots = shapely.get_coordinates(shapely.segmentize(area.boundary, CELL_M))
    column, row = ((spots - (across[0], up[0])) / CELL_M).astype(np.intp).T
    for right, above in ((0, 0), (0, 1), (1, 0), (1, 1)):
        state[column + right, row + above] = 2
    column, row = (
        ((v - t[0]) / CELL_M + 0.5).clip(0, len(t) - 1).astype(np.intp) for v, t in ((x, across), (y, up))
    )
    state = state.take(column * len(up) + row)
    near = np.flatnonzero(state == 2)
    state[near] = shapely.contains_xy(area, x[near], y[near])
    return state.view(bool)
