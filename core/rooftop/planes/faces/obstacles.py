"""Outlines with few vertices around the points that do not belong to a plane."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
import shapely
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from shapely import Polygon

from ....base.ragged import clusters, indices_by

# Points this close belong to one obstacle: in spacings, and at least in metres.
LINK = 1.6
MIN_LINK_M = 0.7
# An obstacle reaches this many spacings beyond its outermost points.
REACH = 0.35
MAX_REACH_M = 0.5
# One point alone is taken for a chimney.
LONE_REACH_M = 0.3
# A simpler outline may cover this much clear roof: in m², and as a share of the obstacle.
SPARE_M2 = 0.45
SPARE_SHARE = 0.08
MAX_SPARE_M2 = 1.2
# Roof this close to an obstacle's point was seen through it, as through a tree, and is not clear.
THROUGH_M = 0.2
FEW_POINTS = 48
# Outlines have sides in these directions: the first four make a rectangle, all eight an octagon.
SIDES = np.radians(np.arange(0, 360, 45))
NORMALS = np.array([np.cos(SIDES), np.sin(SIDES)])


def linked_groups(xy: np.ndarray, link: float) -> list[np.ndarray]:
    """Indices of the groups of points that are joined by steps no longer than `link`."""
    if len(xy) <= FEW_POINTS:
        # Squaring the table of links doubles the paths in it; scipy's set-up takes longer than this.
        joined = (cdist(xy, xy) <= link).astype(np.float32)
        for _ in range((len(xy) - 1).bit_length()):
            joined = np.sign(joined @ joined)
        return [joined[first].nonzero()[0] for first in sorted(set(joined.argmax(axis=1).tolist()))]
    return indices_by(clusters(len(xy), *cKDTree(xy).query_pairs(link, output_type="ndarray").T))


def link_distance(spacing: float) -> float:
    """Metres within which two points belong to one obstacle."""
    return max(LINK * spacing, MIN_LINK_M)


def outline_obstacles(off: np.ndarray, on: np.ndarray, angle: float, spacing: float) -> list[Polygon]:
    """Polygons over all the points `off` the plane and few of those `on` it, square to `angle`."""
    turn = np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])
    off, on = off @ turn, on @ turn
    outlines = []
    for group in linked_groups(off, link_distance(spacing)):
        spare = _spare(off[group], spacing)
        clear = _clear_roof(off[group], on, spacing, spare)
        outlines += [shapely.polygons(cover @ turn.T) for cover in _cover(off[group], clear, spacing, spare)]
    return outlines


def _clear_roof(off: np.ndarray, on: np.ndarray, spacing: float, spare: float) -> np.ndarray:
    """The points of clear roof within an obstacle's box; none where it is too small to matter."""
    low, high = off.min(axis=0), off.max(axis=0)
    if (high - low).prod() <= spare * spacing**2:
        return on[:0]
    on = _boxed(on, *low.tolist(), *high.tolist())
    return on[cKDTree(off).query(on)[0] > THROUGH_M] if len(on) > spare else on


def _boxed(xy: np.ndarray, west: float, south: float, east: float, north: float) -> np.ndarray:
    xy = xy.compress((xy[:, 0] > west) & (xy[:, 0] < east), axis=0)
    return xy.compress((xy[:, 1] > south) & (xy[:, 1] < north), axis=0)


def _spare(off: np.ndarray, spacing: float) -> float:
    """How many points of clear roof each part of an obstacle's outline may cover."""
    return (SPARE_M2 + SPARE_SHARE * min(len(off) * spacing**2, MAX_SPARE_M2 / SPARE_SHARE)) / spacing**2


def _cover(off: np.ndarray, on: np.ndarray, spacing: float, spare: float) -> Iterator[np.ndarray]:
    """A rectangle if that wastes little roof, else one with cut corners, else the two halves' covers."""
    reach = min(REACH * spacing, MAX_REACH_M if len(off) > 1 else LONE_REACH_M)
    limits = (off @ NORMALS).max(axis=0)
    east, north, west, south = (limits[::2] * (1, 1, -1, -1)).tolist()
    on = _boxed(on, west, south, east, north)
    if len(on) <= spare:
        east, north, west, south = east + reach, north + reach, west - reach, south - reach
        yield np.array([(east, north), (west, north), (west, south), (east, south)])
        return
    beyond = on @ NORMALS[:, 1::2] > limits[1::2]
    if np.count_nonzero(~beyond.any(axis=1)) <= spare:
        yield _corners(limits + reach, beyond.sum(axis=0) > spare / 4)
    else:
        for half in _halves(off, link_distance(spacing)):
            yield from _cover(half, on, spacing, spare)


def _halves(off: np.ndarray, link: float) -> list[np.ndarray]:
    """The two sides of the cut across x or y that leaves the smallest boxes."""
    best, halves = math.inf, []
    for axis in (0, 1):
        ordered = off[np.argsort(off[:, axis], kind="stable")]
        areas = [
            (np.maximum.accumulate(run) - np.minimum.accumulate(run) + link / 2).prod(axis=1)
            for run in (ordered, ordered[::-1])
        ]
        # No side is tiny, which keeps the recursion shallow.
        least = max(len(off) // 20, 1)
        totals = (areas[0][:-1] + areas[1][-2::-1])[least - 1 : len(off) - least]
        if totals.min() < best:
            cut = int(totals.argmin()) + least
            best, halves = totals.min(), [ordered[:cut], ordered[cut:]]
    return halves


def _corners(limits: np.ndarray, cut: np.ndarray) -> np.ndarray:
    """The vertices of the rectangle of `limits`, with the chosen corners cut."""
    sides = [side for side in range(8) if side % 2 == 0 or cut[side // 2]]
    following = sides[1:] + sides[:1]
    (ax, ay), (bx, by) = NORMALS[:, sides], NORMALS[:, following]
    p, q = limits[sides], limits[following]
    return (np.array([p * by - q * ay, q * ax - p * bx]) / (ax * by - ay * bx)).T
