"""Quick look-up of the points in a box."""

from __future__ import annotations

import numpy as np

from ...geo.grid import Bounds
from ...io.lidar.points import Points

CELL_M = 4.0
# Keys of 16 bits are sorted in one sweep, several times quicker than wider ones.
MAX_SIDE = 255


class PointIndex:
    """Points sorted by the cell that they lie in, so that a box is one slice per row of cells."""

    def __init__(self, points: Points) -> None:
        self._points = points
        self._bounds = points.bounds if len(points) else (0.0, 0.0, 0.0, 0.0)
        west, south, east, north = self._bounds
        self._cell = max(CELL_M, (east - west) / MAX_SIDE, (north - south) / MAX_SIDE)
        keys = ((points.y - south) / self._cell).astype(np.uint16) * np.uint16(MAX_SIDE + 1)
        keys += ((points.x - west) / self._cell).astype(np.uint16)
        self._order = np.argsort(keys, kind="stable")
        self._starts = np.append(0, np.bincount(keys, minlength=(MAX_SIDE + 1) ** 2).cumsum())

    def within(self, bounds: Bounds) -> Points:
        """The points inside the bounds, in no set order."""
        west, south, east, north = self._bounds
        left, right = (int((min(max(x, west), east) - west) / self._cell) for x in bounds[::2])
        bottom, top = (int((min(max(y, south), north) - south) / self._cell) for y in bounds[1::2])
        rows = np.arange(bottom, top + 1) * (MAX_SIDE + 1)
        starts, ends = self._starts[rows + left].tolist(), self._starts[rows + right + 1].tolist()
        chosen = np.concatenate([self._order[start:end] for start, end in zip(starts, ends)])
        x, y = self._points.x.take(chosen), self._points.y.take(chosen)
        kept = np.flatnonzero((x >= bounds[0]) & (x <= bounds[2]) & (y >= bounds[1]) & (y <= bounds[3]))
        chosen = chosen.take(kept)
        return Points(
            x.take(kept), y.take(kept), self._points.z.take(chosen), self._points.classification.take(chosen)
        )
