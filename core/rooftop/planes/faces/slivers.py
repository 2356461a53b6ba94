"""Dropping the strips of roof that are too narrow for anything."""

from __future__ import annotations

import numpy as np
import shapely

from ....base.ragged import members
from ....geo.polygons import common_area
from ..groupwise import marked
from .joining import STRAIGHT_M
from .sides import Sides, polygon_parts

MIN_WIDTH_M = 0.5
# Vertices that move an outline less than this are dropped.
DETAIL_M = 0.04
# What is left grows back by this much less, so that it mostly needs no clipping.
SHORT_M = 1e-7
# With more corners than this, seeking the narrow places takes longer than removing them.
MANY_CORNERS = 40


def without_slivers(polygons: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The parts that are wide enough, and the index of the polygon that each is from, in rising order."""
    narrow = _may_be_narrow(polygons)
    wide, narrow = np.flatnonzero(~narrow), np.flatnonzero(narrow)
    # GEOS divides by zero on its way to the right mitre of a straight corner, and numpy would warn of it.
    with np.errstate(divide="ignore", invalid="ignore"):
        cores, index = polygon_parts(shapely.buffer(polygons[narrow], -MIN_WIDTH_M / 2, join_style="mitre"))
        opened = shapely.buffer(cores, MIN_WIDTH_M / 2 - SHORT_M, join_style="mitre")
    parent = narrow[index]
    opened = _within(shapely.simplify(opened, DETAIL_M), polygons[parent])
    # The two sides of a neck grow back over each other.
    later, earlier = members(parent, parent)
    later, earlier = later[earlier < later], earlier[earlier < later]
    meet = shapely.intersects(opened[later], opened[earlier])
    for one, other in zip(later[meet], earlier[meet]):
        opened[one] = shapely.difference(opened[one], opened[other])
    parts, index = polygon_parts(opened)
    parent = np.concatenate([wide, parent[index]])
    order = np.argsort(parent, kind="stable")
    return np.concatenate([polygons[wide], parts])[order], parent[order]


def _within(areas: np.ndarray, limits: np.ndarray) -> np.ndarray:
    shapely.prepare(limits)
    out = np.flatnonzero(~shapely.covers(limits, areas))
    clipped = shapely.intersection(areas[out], limits[out])
    # Where outlines nearly coincide, the quick overlay can silently go wrong.
    expected = shapely.area(areas[out])
    doubtful = np.abs(shapely.area(clipped) / expected - 0.95) > 0.05 + 1e-9
    for index in np.flatnonzero(
        doubtful | (shapely.get_type_id(clipped) == shapely.GeometryType.GEOMETRYCOLLECTION)
    ):
        clipped[index] = common_area(areas[out[index]], limits[out[index]])
    areas[out] = shapely.simplify(clipped, STRAIGHT_M)
    return areas


def _may_be_narrow(polygons: np.ndarray) -> np.ndarray:
    """Whether each is thin, or has a corner close to a side that faces it."""
    narrow = shapely.get_num_coordinates(polygons) > MANY_CORNERS
    narrow |= shapely.area(polygons) < shapely.length(polygons) * MIN_WIDTH_M / 2
    rest = np.flatnonzero(~narrow)
    sides = Sides.of(polygons[rest])
    side, other = members(sides.polygon, sides.polygon)
    dx, dy = sides.heading.T
    facing = (dx[side] * dx[other] + dy[side] * dy[other] < -0.3) & (other != sides.following[side])
    facing &= other != sides.previous[side]
    side, other = side[facing], other[facing]
    for corner in (sides.start, sides.end):
        x, y = (corner[other] - sides.start[side]).T
        along, depth = x * dx[side] + y * dy[side], y * dx[side] - x * dy[side]
        close = (depth >= 0) & (np.hypot(along - along.clip(0, sides.length[side]), depth) < MIN_WIDTH_M)
        narrow |= marked(rest[sides.polygon[side[close]]], len(narrow))
    return narrow
