"""Outlines with few vertices around the points that do not belong to a plane."""

from __future__ import annotations

import math

import numpy as np
import shapely

from ....base.ragged import clusters, first_rows, places
from ..bins import apart, tree_by_owner
from ..groupwise import lowest_rows
from .surfaces import Spots, Surfaces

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
# The signs of x and y at a rectangle's corners, anticlockwise.
CORNERS = np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)])


def outline_obstacles(surfaces: Surfaces, grain: np.ndarray, off: Spots) -> tuple[np.ndarray, np.ndarray]:
    """Polygons over all the points `off` the planes and few of those on them, and the surface of each.

    They are square to their surface's `grain`, a unit vector.
    """
    if not len(off):
        return np.empty(0, object), np.empty(0, np.intp)
    link = np.maximum(LINK * surfaces.spacing, MIN_LINK_M)
    tree = tree_by_owner(off.surface, off.x / link[off.surface], off.y / link[off.surface])
    group = clusters(len(off), *tree.query_pairs(1, output_type="ndarray").T)
    order = np.argsort(group, kind="stable")
    group, off = group[order], off.take(order)
    surface = off.surface[first_rows(group)]
    uv = _turned(off.x, off.y, grain[off.surface])
    area = surfaces.spacing[surface] ** 2
    # How many points of clear roof each part of an obstacle's outline may cover.
    spare = (SPARE_M2 + np.minimum(SPARE_SHARE * np.bincount(group) * area, MAX_SPARE_M2)) / area
    on_group, on = _clear_roof(surfaces, surface, grain[surface], group, uv, spare * area)
    outlines, owners = [], []
    # A rectangle if that wastes little roof, else one with cut corners, else the two halves' outlines.
    while True:
        starts = first_rows(group)
        low, high = np.minimum.reduceat(uv, starts), np.maximum.reduceat(uv, starts)
        diagonal = np.maximum.reduceat(_diagonals(uv), starts)
        boxed = ((on > low[on_group]) & (on < high[on_group])).all(axis=1)
        on_group, on = on_group[boxed], on[boxed]
        beyond = _diagonals(on) > diagonal[on_group]
        cut = np.column_stack([np.bincount(on_group, corner, len(starts)) for corner in beyond.T])
        cut = (cut > spare[:, None] / 4) & (np.bincount(on_group, minlength=len(starts)) > spare)[:, None]
        done = np.bincount(on_group, ~beyond.any(axis=1), len(starts)) <= spare
        reach = np.where(np.bincount(group) > 1, MAX_REACH_M, LONE_REACH_M)
        reach = np.minimum(REACH * surfaces.spacing[surface], reach)[:, None]
        diagonal = np.where(cut, diagonal + reach * math.sqrt(2), np.inf)
        outlines.append(
            _polygons((low - reach)[done], (high + reach)[done], diagonal[done], grain[surface[done]])
        )
        owners.append(surface[done])
        if done.all():
            return np.concatenate(outlines), np.concatenate(owners)
        number = (~done).cumsum() - 1
        group, uv = _halves(number[group[~done[group]]], uv[~done[group]], link[surface[~done]])
        on_group, on = 2 * number[on_group[~done[on_group]]], on[~done[on_group]]
        on_group, on = np.concatenate([on_group, on_group + 1]), np.concatenate([on, on])
        surface, spare = surface[~done].repeat(2), spare[~done].repeat(2)


def _turned(x: np.ndarray, y: np.ndarray, grain: np.ndarray) -> np.ndarray:
    """Points (n, 2) along and across the grain."""
    cos, sin = grain.T
    return np.column_stack([x * cos + y * sin, y * cos - x * sin])


def _diagonals(uv: np.ndarray) -> np.ndarray:
    return uv[:, :1] * CORNERS[:, 0] + uv[:, 1:] * CORNERS[:, 1]


def _clear_roof(
    surfaces: Surfaces,
    surface: np.ndarray,
    grain: np.ndarray,
    group: np.ndarray,
    uv: np.ndarray,
    spare_m2: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The group and place of the points of clear roof in the obstacles' boxes, where these are large."""
    starts = first_rows(group)
    low = np.minimum.reduceat(uv, starts)
    size = np.maximum.reduceat(uv, starts) - low
    large = np.flatnonzero(size.prod(axis=1) > spare_m2)
    corner = _turned(low[large, 0], low[large, 1], grain[large] * (1, -1))
    box, point, _ = surfaces.clear_beside(
        surface[large], corner, grain[large], size[large, 0], size[large, 1]
    )
    on_group = large[box]
    on = _turned(surfaces.cloud.xyz[0, point], surfaces.cloud.xyz[1, point], grain[on_group])
    nearest = tree_by_owner(group, *uv.T).query(apart(on_group, *on.T), distance_upper_bound=THROUGH_M)[0]
    return on_group[nearest > THROUGH_M], on[nearest > THROUGH_M]


def _halves(group: np.ndarray, uv: np.ndarray, link: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Groups 2 g and 2 g + 1: the two sides of the cut across either axis that leaves the smallest boxes."""
    place, size = places(group), np.bincount(group)[group]
    # No side is tiny, which keeps the halvings few.
    least = np.maximum(size // 20, 1)
    allowed = (place >= least) & (place <= size - least)
    margin, lift = link[group, None] * 500, group[:, None].astype(np.int64) << 36
    options = []
    for axis in (0, 1):
        ordered = uv[np.lexsort((uv[:, axis], group))]
        # In whole millimetres, each group above the one before, so that one running maximum serves them all.
        mm = np.rint(ordered * 1000).astype(np.int64)
        before = np.maximum.accumulate(lift + mm) + np.maximum.accumulate(lift - mm) - 2 * lift
        after = np.maximum.accumulate((mm - lift)[::-1]) + np.maximum.accumulate((-mm - lift)[::-1])
        totals = np.roll((before + margin).prod(axis=1), 1) + (after[::-1] + 2 * lift + margin).prod(axis=1)
        best = lowest_rows(np.where(allowed, totals, np.inf), group)[group]
        options.append((totals[best], place >= place[best], ordered))
    (one_total, one_side, one), (other_total, other_side, other) = options
    first = one_total <= other_total
    return 2 * group + np.where(first, one_side, other_side), np.where(first[:, None], one, other)


def _polygons(low: np.ndarray, high: np.ndarray, diagonal: np.ndarray, grain: np.ndarray) -> np.ndarray:
    """Rectangles, with their corners cut at the `diagonal` limits (n, 4)."""
    if not len(low):
        return np.empty(0, object)
    corners = np.where(CORNERS > 0, high[:, None], low[:, None])
    cut = np.maximum((corners * CORNERS).sum(axis=2) - diagonal, 0)
    # Anticlockwise, a cut at the first corner begins below it and ends to its left.
    begins = CORNERS * [(0, 1), (1, 0), (0, 1), (1, 0)]
    ends = np.stack([corners - cut[..., None] * back for back in (begins, CORNERS - begins)], axis=2)
    kept = np.stack([cut >= 0, cut > 0], axis=2)
    ring = kept.nonzero()[0]
    xy = _turned(ends[kept][:, 0], ends[kept][:, 1], grain[ring] * (1, -1))
    return shapely.polygons(shapely.linearrings(xy, indices=ring))
