"""Chimney tops, strips and small dormers are not planes of their own: they stand on the face around them."""

from __future__ import annotations

import math

import numpy as np
import shapely
from shapely import Polygon

from .borders import SLOPED
from .clearing import STRAIGHT_M

# In plan. Within its margins, a smaller dormer has no room for an array.
MAX_DORMER_M2 = 6.0
# Nor has a narrower strip, such as a ridge skylight or a wide parapet, for a panel.
MAX_STRIP_M = 1.0
# The host holds this share of the small face's outline, and is this many times as large.
HOST_SHARE = 0.5
HOST_SIZE = 2.0
TOUCH_M = 1e-3


def absorb_dormers(
    faces: list[tuple[int, Polygon]], planes: np.ndarray, min_area: float
) -> list[tuple[int, Polygon]]:
    """Faces, as their plane's index and their polygon, with each small raised one joined to its host."""
    labels = [label for label, _ in faces]
    polygons = np.array([polygon for _, polygon in faces], object)
    areas = shapely.area(polygons)
    kept = np.ones(len(faces), bool)
    for small in np.argsort(areas, kind="stable").tolist():
        if areas[small] >= max(MAX_DORMER_M2, min_area):
            continue
        rim = polygons[small].exterior
        hosts = np.flatnonzero(kept & (areas > HOST_SIZE * areas[small]))
        hosts = hosts[shapely.distance(polygons[hosts], rim) < TOUCH_M]
        if not len(hosts):
            continue
        shared = shapely.length(
            shapely.intersection(shapely.buffer(polygons[hosts], TOUCH_M, quad_segs=1), rim)
        )
        host = hosts[shared.argmax()]
        below, middle = planes[labels[host]], (*polygons[small].centroid.coords[0], 1)
        is_dormer = math.hypot(*below[:2]) > SLOPED and shared.max() > HOST_SHARE * rim.length
        is_strip = polygons[small].buffer(-MAX_STRIP_M / 2).is_empty
        is_raised = (planes[labels[small]] - below) @ middle > 0
        if is_raised and (is_dormer or is_strip or areas[small] < min_area):
            joined = shapely.simplify(shapely.union(polygons[host], polygons[small]), STRAIGHT_M)
            if isinstance(joined, Polygon):
                polygons[host], areas[host], kept[small] = joined, joined.area, False
    return [(label, polygon) for label, polygon, keep in zip(labels, polygons, kept) if keep]
