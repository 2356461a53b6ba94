"""The directions that a roof's outline follows."""

from __future__ import annotations

import math

import numpy as np
import shapely
from shapely import Polygon

from ...geo.directions import lengths, parallel_sides
from ...geo.polygons import from_outermost
from ...geo.site import Site

SAME_DIRECTION = math.radians(2.0)
RAGGEDNESS_M = 0.25
# A further direction counts if its edges are this long, as a share of those of the main one.
LEAST_SUPPORT = 0.25
CLOSED_QUADRILATERAL = 5  # vertices


def edges_of(polygon: Polygon) -> np.ndarray:
    """(n, 2 ends, x and y), of the outline and the holes."""
    points, ring = shapely.get_coordinates(shapely.get_rings(polygon), return_index=True)
    return np.stack([points[:-1], points[1:]], axis=1)[ring[:-1] == ring[1:]]


def main_directions(polygon: Polygon, count: int) -> list[float]:
    """Angles from the x axis, in radians, that most of the outline runs along or square to; best first."""
    corners = shapely.get_coordinates(polygon)
    if len(corners) > CLOSED_QUADRILATERAL:
        corners = _straightened(polygon)
    along = np.diff(corners, axis=0)
    sizes, angles = lengths(along).round(6), np.arctan2(along[:, 1], along[:, 0])
    longest, alike, _ = parallel_sides(angles, sizes, SAME_DIRECTION)
    support = (alike @ sizes).round(5)
    least = LEAST_SUPPORT * support.max()
    found: list[float] = []
    while len(found) < count and support.max() > least:
        group = alike[support.argmax(), longest]
        found.append(float(angles[longest[group.argmax()]]))
        support[group] = 0
    return found or [0.0]


def _straightened(polygon: Polygon) -> np.ndarray:
    """The outline's main corners, anticlockwise from the outermost: wherever its ring happens to start."""
    ring = polygon.exterior
    corners = shapely.get_coordinates(ring)[:: 1 if ring.is_ccw else -1][1:]
    line = shapely.linestrings(from_outermost(corners, shapely.get_coordinates(ring.centroid)))
    return shapely.get_coordinates(shapely.simplify(line, RAGGEDNESS_M))


def medianera(polygon: Polygon, site: Site) -> float:
    """The smallest angle from the equator's direction to a side's outward normal: -45 to 45, east negative.

    A polygon that is not a rectangle counts as one that follows its main direction.
    """
    azimuth = site.true_azimuth(-math.degrees(main_directions(polygon, 1)[0]))
    westward = azimuth if site.latitude >= 0 else -azimuth
    return round(round(westward + 45, 6) % 90 - 45, 6) + 0.0
