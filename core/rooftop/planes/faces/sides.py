"""The sides of many polygons in one table, and which polygon holds a point."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ....base.columns import portions
from ....base.ragged import first_rows, members, starts_of

# Of a point and a polygon that may hold it, at a time.
MAX_PAIRS = 500_000


@dataclass(frozen=True)
class Sides:
    """In order around each ring, with the polygon on the left. `start`, `end` and `heading` are (n, 2)."""

    polygon: np.ndarray
    start: np.ndarray
    end: np.ndarray
    heading: np.ndarray
    length: np.ndarray
    following: np.ndarray
    previous: np.ndarray

    @classmethod
    def of(cls, polygons: np.ndarray) -> Sides:
        """Without sides of no length."""
        rings, polygon = shapely.get_rings(polygons, return_index=True)
        corners, ring = shapely.get_coordinates(rings, return_index=True)
        real = np.flatnonzero((ring[1:] == ring[:-1]) & (corners[1:] != corners[:-1]).any(axis=1))
        ring = ring[real]
        firsts = first_rows(ring)
        lasts = np.append(firsts[1:], len(ring))[: len(firsts)] - 1
        ahead, behind = np.arange(len(ring)) + 1, np.arange(len(ring)) - 1
        ahead[lasts], behind[firsts] = firsts, lasts
        flip = (shapely.is_ccw(rings) != starts_of(polygon))[ring]
        start, end = corners[real + flip], corners[real + ~flip]
        length = np.hypot(*(end - start).T)
        following, previous = np.where(flip, behind, ahead), np.where(flip, ahead, behind)
        return cls(polygon[ring], start, end, (end - start) / length[:, None], length, following, previous)

    @property
    def inward(self) -> np.ndarray:
        """Unit normals (n, 2)."""
        return self.heading[:, ::-1] * (-1, 1)


def holders(polygons: np.ndarray, parent: np.ndarray, wanted: np.ndarray, xy: np.ndarray) -> np.ndarray:
    """The polygon that holds each point (2, n), among those whose `parent` it `wanted`; or -1.

    Parents are in rising order.
    """
    shapely.prepare(polygons)
    found, bounds = np.full(len(wanted), -1), shapely.bounds(polygons).T
    for rows in portions(parent.searchsorted(wanted, "right") - parent.searchsorted(wanted), MAX_PAIRS):
        point, polygon = members(parent, wanted[rows])
        (x, y), (west, south, east, north) = xy[:, rows].take(point, axis=1), bounds.take(polygon, axis=1)
        near = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))
        near = near[shapely.intersects_xy(polygons[polygon[near]], x[near], y[near])]
        found[point[near] + rows.start] = polygon[near]
    return found


def polygon_parts(areas: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The polygons within the results of an overlay, and the index of the result that each is from."""
    parts, parent = shapely.get_parts(areas, return_index=True)
    real = (shapely.get_type_id(parts) == shapely.GeometryType.POLYGON) & ~shapely.is_empty(parts)
    return parts[real], parent[real]
