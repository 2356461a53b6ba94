"""From the pixels of a footprint that are not roof to the polygons that are cut out of it."""

from __future__ import annotations

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ...base.ragged import first_rows
from ...geo.grid import Grid
from .masks.bits import pack
from .masks.outlines import trace
from .masks.patches import Patches, grow, shrink
from .masks.runs import runs_of
from .pixels import THIN_M, area_in_pixels, length_in_pixels

# A footprint and a photo never agree better than this, so the rim follows what lies inside it.
RIM_M = 0.3
MIN_PIXELS = 3
# A small obstacle that fills this much of its rectangle is one, with corners that the photo has blurred.
RECTANGLE_FILL, RECTANGLE_MAX_M2 = 0.68, 25.0


def obstacle_pixels(others: np.ndarray, footprint: np.ndarray, grid: Grid, minimum_m2: float) -> np.ndarray:
    """`others` without what is thin or small, and reaching past the outline where they meet it."""
    rim, thin = max(length_in_pixels(RIM_M, grid), 1), length_in_pixels(THIN_M, grid)
    core = shrink(footprint, rim)
    obstacles = grow(shrink(others & core, thin), thin + 1) & others
    if not obstacles.any():
        return obstacles
    patches = Patches(obstacles)
    obstacles = patches.only(patches.sizes() >= max(area_in_pixels(minimum_m2, grid), MIN_PIXELS))
    if (grow(obstacles, 1) & ~core).any():
        passable = ~footprint | others & ~core
        for _ in range(2 * rim + thin + 3):
            obstacles |= grow(obstacles, 1) & passable
    return obstacles


def obstacle_polygons(pixels: np.ndarray, grid: Grid, footprint: Geometry) -> list[Polygon]:
    """Those that look like it become rectangles along the building, as skylights and chimneys are."""
    if not pixels.any():
        return []
    polygons = np.array(trace(runs_of(pack(pixels)), grid))
    origin, axes = _axes(footprint)
    points, owner = shapely.get_coordinates(polygons, return_index=True)
    turned, firsts = (points - origin) @ axes.T, first_rows(owner)
    (left, bottom), (right, top) = (
        np.minimum.reduceat(turned, firsts).T,
        np.maximum.reduceat(turned, firsts).T,
    )
    corners = np.array([[left, bottom], [right, bottom], [right, top], [left, top]]).transpose(2, 0, 1)
    area = (right - left) * (top - bottom)
    fits = (area <= RECTANGLE_MAX_M2) & (shapely.area(polygons) >= RECTANGLE_FILL * area)
    return list(np.where(fits, shapely.polygons(corners @ axes + origin), polygons))


def _axes(footprint: Geometry) -> tuple[np.ndarray, np.ndarray]:
    """A corner, and unit vectors along and across the direction that most of the walls have.

    Not `parallel_sides`: all obstacles share one direction, so it is the mean over every wing.
    """
    corners, ring = shapely.get_coordinates(
        shapely.get_rings(shapely.get_parts(footprint)), return_index=True
    )
    walls = (np.diff(corners, axis=0) @ [1, 1j])[ring[1:] == ring[:-1]]
    # Times four, walls at right angles point the same way. Long ones count most.
    angle = np.angle((abs(walls) ** 2 * np.exp(4j * np.angle(walls))).sum()) / 4
    return corners[0], np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
