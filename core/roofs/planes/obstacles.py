"""Outlines with few vertices around the points that do not belong to a plane."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree
from shapely import Polygon

# Points this close belong to one obstacle: in spacings, and at least in metres.
LINK = 1.6
MIN_LINK_M = 0.6
# An obstacle reaches this many spacings beyond its outermost points.
REACH = 0.35
MAX_REACH_M = 0.5
# A simpler outline may cover this much clear roof: in m², and as a share of the obstacle.
SPARE_M2 = 0.6
SPARE_SHARE = 0.15
# Outlines have sides in these directions: the first four make a rectangle, all eight an octagon.
SIDES = np.radians(np.arange(0, 360, 45))
NORMALS = np.array([np.cos(SIDES), np.sin(SIDES)])


def clusters(xy: np.ndarray, link: float) -> list[np.ndarray]:
    """Indices of the groups of points that are joined by steps no longer than `link`."""
    if len(xy) < 2:
        return [np.arange(1)] * len(xy)
    first, second = cKDTree(xy).query_pairs(link, output_type="ndarray").T
    order = np.argsort(first, kind="stable")
    rows = np.searchsorted(first[order], np.arange(len(xy) + 1))
    graph = csr_matrix((np.ones(len(first)), second[order], rows), shape=(len(xy), len(xy)))
    count, labels = connected_components(graph, directed=False)
    return [np.flatnonzero(labels == label) for label in range(count)]


def link_distance(spacing: float) -> float:
    return max(LINK * spacing, MIN_LINK_M)


def outline_obstacles(off: np.ndarray, on: np.ndarray, angle: float, spacing: float) -> list[Polygon]:
    """Polygons over all the points `off` the plane and few of those `on` it, square to `angle`."""
    if not len(off):
        return []
    turn = np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])
    off, on = off @ turn, on @ turn
    return [
        shapely.polygons(corners @ turn.T)
        for group in clusters(off, link_distance(spacing))
        for corners in _cover(off[group], on, spacing)
    ]


def _cover(off: np.ndarray, on: np.ndarray, spacing: float) -> Iterator[np.ndarray]:
    """A rectangle if that wastes little roof, else one with cut corners, else the two halves' covers."""
    reach = min(REACH * spacing, MAX_REACH_M)
    limits = (off @ NORMALS).max(axis=0)
    east, north, west, south = (limits[::2] * (1, 1, -1, -1)).tolist()
    on = on[(on[:, 0] > west) & (on[:, 0] < east) & (on[:, 1] > south) & (on[:, 1] < north)]
    if len(on):
        # Roof that is seen through a tree is not clear roof.
        on = on[cKDTree(off).query(on)[0] > 0.8 * spacing]
    spare = (SPARE_M2 + SPARE_SHARE * min((east - west) * (north - south), 20.0)) / spacing**2
    beyond = on @ NORMALS[:, 1::2] > limits[1::2]
    if len(on) <= spare:
        yield _corners(limits + reach, np.zeros(4, bool))
    elif np.count_nonzero(~beyond.any(axis=1)) <= spare:
        yield _corners(limits + reach, beyond.sum(axis=0) > spare / 4)
    else:
        for half in _halves(off, link_distance(spacing)):
            yield from _cover(half, on, spacing)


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
