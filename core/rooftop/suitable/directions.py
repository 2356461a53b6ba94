"""The directions that a roof's outline follows."""

from __future__ import annotations

import math

import numpy as np
import shapely
from shapely import Polygon

from ...geo.directions import off_square
from ...geo.site import Site

SAME_DIRECTION = math.radians(2.0)
RAGGEDNESS_M = 0.25
# A further direction counts if its edges are this long, as a share of those of the main one.
LEAST_SUPPORT = 0.25
MAX_EDGES = 200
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
    # Rounded, so that the order of equal sides does not depend on how the roof is turned.
    lengths = np.hypot(*along.T).round(6)
    longest = np.argsort(-lengths, kind="stable")[:MAX_EDGES]
    lengths, angles = lengths[longest], np.arctan2(along[longest, 1], along[longest, 0])
    alike = off_square(angles[:, None] - angles) < SAME_DIRECTION
    support = (alike @ lengths).round(5)
    least = LEAST_SUPPORT * support.max()
    found: list[float] = []
    while len(found) < count and support.max() > least:
        group = alike[support.argmax()]
        found.append(float(angles[group.argmax()]))
        support[group] = 0
    return found or [0.0]


def _straightened(polygon: Polygon) -> np.ndarray:
    """The outline's main corners, anticlockwise from the outermost: wherever its ring happens to start."""
    ring = polygon.exterior
    corners = shapely.get_coordinates(ring)[:: 1 if ring.is_ccw else -1][1:]
    first = np.hypot(*(corners - shapely.get_coordinates(ring.centroid)).T).round(5).argmax()
    line = shapely.linestrings(np.concatenate([corners[first:], corners[: first + 1]]))
    return shapely.get_coordinates(shapely.simplify(line, RAGGEDNESS_M))


def medianera(polygon: Polygon, site: Site) -> float:
    """The smallest angle from the equator's direction to a side's outward normal: -45 to 45, east negative.

    A polygon that is not a rectangle counts as one that follows its main direction.
    """
    azimuth = site.true_azimuth(-math.degrees(main_directions(polygon, 1)[0]))
    westward = azimuth if site.latitude >= 0 else -azimuth
    return round(round(westward + 45, 6) % 90 - 45, 6) + 0.0
