"""Quick look-up of the points in a box."""

from __future__ import annotations

import numpy as np

from ...grid import Bounds
from ...lidar.points import Points

CELL_M = 4.0


class PointIndex:
    """Points sorted by the cell that they lie in, so that a box is one slice per row of cells."""

    def __init__(self, points: Points) -> None:
        self._points = points
        self._bounds = points.bounds if len(points) else (0.0, 0.0, 0.0, 0.0)
        west, south, east, _ = self._bounds
        self._columns = int((east - west) / CELL_M) + 1
        keys = ((points.y - south) / CELL_M).astype(np.int64) * self._columns
        keys += ((points.x - west) / CELL_M).astype(np.int64)
        self._order = np.argsort(keys, kind="stable")
        self._keys = keys[self._order]

    def within(self, bounds: Bounds) -> Points:
        west, south, east, north = self._bounds
        left, right = (int((min(max(x, west), east) - west) / CELL_M) for x in bounds[::2])
        bottom, top = (int((min(max(y, south), north) - south) / CELL_M) for y in bounds[1::2])
        rows = np.arange(bottom, top + 1) * self._columns
        starts, ends = np.searchsorted(self._keys, [rows + left, rows + right + 1]).tolist()
        chosen = np.concatenate([self._order[start:end] for start, end in zip(starts, ends)])
        return self._points[chosen].within(bounds)
