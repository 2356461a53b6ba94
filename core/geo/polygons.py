"""Small helpers on shapely geometries that several stages share."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce

import numpy as np
import shapely
from shapely import Geometry, LineString, MultiLineString, MultiPolygon, Polygon

from .grid import Bounds

# About a ten-thousandth of a millimetre. A power of two leaves round coordinates as they are.
SNAP_M = 2.0**-23


def polygons_of(geometry: Geometry | None) -> list[Polygon]:
    """The polygons within any geometry, without its lines and points."""
    if geometry is None or geometry.is_empty:
        return []
    if isinstance(geometry, Polygon):
        return [geometry]
    return [polygon for part in getattr(geometry, "geoms", ()) for polygon in polygons_of(part)]


def valid_area(geometry: Geometry | None) -> Geometry:
    """A valid, flat polygon or multipolygon, possibly empty, from whatever a user drew."""
    parts = [part for part in polygons_of(geometry) if np.isfinite(shapely.get_coordinates(part)).all()]
    # Parts are repaired one by one, or the overlap of two would become a hole.
    pieces = [piece for part in parts for piece in polygons_of(shapely.make_valid(shapely.force_2d(part)))]
    if len(pieces) > 1:
        return shapely.union_all(pieces)
    return pieces[0] if pieces else Polygon()


def enclosed(geometry: Geometry | None) -> Geometry | None:
    """The area within closed lines, as CAD draws an outline. Any other geometry is returned as it is."""
    if not isinstance(geometry, (LineString, MultiLineString)):
        return geometry
    rings = [line for line in shapely.get_parts(geometry) if line.is_closed and len(line.coords) > 3]
    # A ring within another is a courtyard.
    return reduce(shapely.symmetric_difference, (valid_area(Polygon(r.coords)) for r in rings), Polygon())


def common_area(first: Geometry, second: Geometry) -> Geometry:
    """What two areas share, without lines and points.

    Where outlines nearly coincide, GEOS's plain overlay can silently lose it all. Its snapped one cannot.
    """
    shared = shapely.intersection(first, second, grid_size=SNAP_M)
    return shared if isinstance(shared, (Polygon, MultiPolygon)) else MultiPolygon(polygons_of(shared))


def scaled(geometry: Geometry, across: float, up: float = 1.0) -> Geometry:
    """Change units: x and y times `across`, z times `up`."""
    if across == up == 1:
        return geometry
    factors = [across, across, up] if geometry.has_z else [across, across]
    return shapely.transform(geometry, lambda points: points * factors, include_z=geometry.has_z)


def from_outermost(corners: np.ndarray, middle: np.ndarray) -> np.ndarray:
    """An open ring (n, 2), closed and begun at its corner farthest from `middle`: (n + 1, 2).

    Simplifying keeps a ring's first point, and this one is a true corner however the map is turned.
    """
    first = np.hypot(*(corners - middle).T).round(5).argmax()
    return np.concatenate([corners[first:], corners[: first + 1]])


def bounds_of(geometries: Iterable[Geometry]) -> Bounds:
    """West, south, east and north of them all."""
    west, south, east, north = shapely.total_bounds(list(geometries)).tolist()
    return west, south, east, north
