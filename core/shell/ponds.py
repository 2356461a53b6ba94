"""Where rainwater would stand on a roof's facets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from .geometry.mesh import Mesh

# Less is a wet patch, and within the errors of any formwork.
MIN_DEPTH_M = 0.001


@dataclass(frozen=True)
class Ponds:
    """Filled until they overflow. `outline` is in metres from the plan's origin, and may be empty."""

    outline: Geometry
    volume_m3: float
    facet_depth_m: np.ndarray

    def __bool__(self) -> bool:
        return not self.outline.is_empty


def find_ponds(mesh: Mesh, heights: np.ndarray) -> Ponds:
    """For one shape (vertices,). Water leaves over the outline, and through any hole in the plan."""
    levels = _water_levels(mesh, heights)
    depths = (levels - heights)[mesh.triangles].max(axis=1)
    deep_levels = levels[levels - heights >= MIN_DEPTH_M]
    # Water on a facet stands at the level of its lowest corner's.
    level = levels[mesh.triangles].min(axis=1)
    depths[~np.isin(level, deep_levels)] = 0
    wet = [
        _under_water(mesh.points[mesh.triangles[facet]], level[facet] - heights[mesh.triangles[facet]])
        for facet in np.flatnonzero(depths)
    ]
    outline = shapely.union_all([part for part, _ in wet], grid_size=1e-6)
    return Ponds(outline, float(sum(volume for _, volume in wet)), depths)


def _water_levels(mesh: Mesh, heights: np.ndarray) -> np.ndarray:
    """At each vertex, the highest point on the lowest way to the rim."""
    levels = np.full(len(heights), np.inf)
    levels[mesh.rim] = heights[mesh.rim]
    while True:
        lowered = np.minimum(levels, np.maximum(heights, levels[mesh.neighbours].min(axis=1)))
        if np.array_equal(lowered, levels):
            return levels
        levels = lowered


def _under_water(corners: np.ndarray, depths: np.ndarray) -> tuple[Geometry, float]:
    """The part of a triangle where the depth is positive, and the m³ over it."""
    ring, points = [], np.column_stack([corners, depths])
    for a, b in zip(points, np.roll(points, -1, axis=0)):
        if a[2] > 0:
            ring.append(a)
        if (a[2] > 0) != (b[2] > 0):
            ring.append(a + (b - a) * a[2] / (a[2] - b[2]))
    fan = np.array([[ring[0], b, c] for b, c in zip(ring[1:], ring[2:])])
    volume = shapely.area(shapely.polygons(fan[..., :2])) @ fan[..., 2].mean(axis=1)
    return shapely.multipoints(np.array(ring)[:, :2]).convex_hull, float(volume)
