"""Splitting a roof's points into planes: grow regions, then settle their borders and merge."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....base.progress import Progress
from ..groupwise import lowest_rows, marked
from .fitting import MAX_GRADIENT, covariances, regular_planes, solve, sums_by_label
from .growing import grow_regions
from .refitting import MIN_RIBBED_GRADIENT, MIN_RIBBED_M2
from .sample import Sample

SETTLING_ROUNDS = 2
# How much a point prefers the plane of all its neighbours, against a misfit of one tolerance.
COHESION = 0.6
# A region goes when larger ones beside it fit this share of its points.
REDUNDANT_SHARE = 0.75
# Two regions merge when one plane adds less than this, in tolerances, to the misfit of each.
MERGE_MISFIT = 0.35
# Regions whose gradients differ by less than this are one uneven roof, within this misfit.
PARALLEL = 0.05
UNEVENNESS_M = 0.085
# Ribs and panes are one slope where their gradients differ by less than this, the smaller region has this
# share of its borders on the larger, and one plane adds no more than this to the misfit of either.
RIB_BEND = 0.15
RIB_SHARE = 0.4
RIB_MISFIT_M = 0.22
# A raised region that is wider than this is no rib, but a roof of its own.
MAX_RIB_WIDTH_M = 3.0
# The least standard deviation of a region across its length: less is a row of points, such as a parapet's.
MIN_SPREAD_M = 0.13
MIN_SPREAD_SPACINGS = 0.25
# A row this long, in points, is not a small plane's few points in line by chance.
ROW_POINTS = 10
# A plane that no wall's direction explains needs this many points.
MIN_FREE_POINTS = 6


class Segments(NamedTuple):
    """Each point's plane or -1, the planes (3, n) from the largest, and the roof of each."""

    labels: np.ndarray
    planes: np.ndarray
    roof: np.ndarray


def segment(sample: Sample, progress: Progress) -> Segments:
    """The planes of all the sample's roofs."""
    labels = grow_regions(sample, progress)
    segments = _fit(sample, labels, sums_by_label(sample.xyz, labels, labels.max() + 1))
    for turn in range(1, SETTLING_ROUNDS + 1):
        if not len(segments.roof):
            break
        progress(0)
        segments = _fit(
            sample, *_merge(sample, *_settle(sample, segments), segments.roof, turn == SETTLING_ROUNDS)
        )
    return segments


def _fit(sample: Sample, labels: np.ndarray, sums: np.ndarray) -> Segments:
    """Drop the regions that are no roof planes, and number the rest from the largest."""
    numbers = np.full(sums.shape[1] + 1, -1)
    roof = np.zeros_like(numbers)
    roof[labels] = sample.roof
    order = np.argsort(-sums[0], kind="stable")
    order = order[sums[0, order] >= sample.fewest[roof[order]]]
    sums, roof = sums[:, order], roof[order]
    planes, is_free = regular_planes(sums, sample.directions[roof])
    spread = np.maximum(MIN_SPREAD_M, MIN_SPREAD_SPACINGS * sample.spacing[roof] * (sums[0] >= ROW_POINTS))
    kept = (_variance_across(sums) > spread**2) & (planes[0] ** 2 + planes[1] ** 2 < MAX_GRADIENT**2)
    kept &= ~is_free | (sums[0] >= MIN_FREE_POINTS)
    numbers[order[kept]] = np.arange(np.count_nonzero(kept))
    return Segments(numbers[labels], planes.compress(kept, axis=1), roof[kept])


def _variance_across(sums: np.ndarray) -> np.ndarray:
    """Of each region's points in plan, across its length: a twelfth of a strip's width squared."""
    xx, xy, yy = covariances(sums)[3:6]
    return (xx + yy) / 2 - np.hypot((xx - yy) / 2, xy)


def _settle(sample: Sample, segments: Segments) -> tuple[np.ndarray, np.ndarray]:
    """Give each point on a border the best plane among its neighbours'. Returns labels, and those points."""
    labels, (a, b, c), roof = segments
    around = labels.astype(np.int32).take(sample.neighbours)
    border = np.flatnonzero(np.einsum("ij->i", (around != around[:, :1]).view(np.uint8)))
    around = np.sort(around[border], axis=1).ravel()
    # Each plane around a point is judged once, with the number of neighbours that it has there.
    new = np.diff(around, prepend=-2) != 0
    new[:: sample.neighbours.shape[1]] = True
    firsts = np.flatnonzero(new)
    company = np.diff(firsts, append=len(around)) / sample.neighbours.shape[1]
    point, label = border[firsts // sample.neighbours.shape[1]], around[firsts].astype(np.intp)
    x, y, z = sample.xyz.take(point, axis=1)
    scale = 1 / ((1 + a * a + b * b) * sample.tolerance[roof] ** 2)
    misfit = (z - a[label] * x - b[label] * y - c[label]) ** 2 * scale[label]
    fits = (label >= 0) & (misfit < 1)
    # Labels run from the largest region, so a lower label is a larger one.
    explained = labels[marked(point[fits & (label < labels[point])], len(labels))]
    sizes = np.bincount(labels + 1, minlength=len(roof) + 1)[1:]
    redundant = np.bincount(explained, minlength=len(roof)) >= REDUNDANT_SHARE * sizes
    fits = np.flatnonzero(fits & ~redundant[label])
    best = fits[lowest_rows((misfit - COHESION * company)[fits], point[fits])]
    settled = labels.copy()
    settled[border] = -1
    settled[point[best]] = label[best]
    return settled, border


def _merge(
    sample: Sample, labels: np.ndarray, border: np.ndarray, roof: np.ndarray, with_ribs: bool
) -> tuple[np.ndarray, np.ndarray]:
    """Join neighbouring regions that one plane fits nearly as well as two. Returns labels and sums."""
    count = len(roof)
    sums = sums_by_label(sample.xyz, labels, count)
    around = labels.take(sample.neighbours[border])
    places = np.flatnonzero(around != around[:, :1])
    keys = (around[places // around.shape[1], 0] + 1) * (count + 1) + around.take(places) + 1
    keys, links = np.unique(keys, return_counts=True)
    here, there = np.array(np.divmod(keys, count + 1)) - 1
    owner = np.append(np.arange(count), -1)
    while True:
        here, there = owner[here], owner[there]
        apart = (here >= 0) & (there >= 0) & (here != there)
        here, there, links = here[apart], there[apart], links[apart]
        pairs, pair = np.unique(
            np.maximum(here, there) * count + np.minimum(here, there), return_inverse=True
        )
        small, large = np.divmod(pairs, count)
        # Its borders are at least those of an oblong, 4.7 times its root, with three links to each point.
        around = np.maximum(np.bincount(here, links, count), 14 * np.sqrt(sums[0]))
        is_ribbed = np.bincount(pair, links) / 2 > RIB_SHARE * around[small]
        is_ribbed &= with_ribs & (sums[0, large] * sample.spacing[roof[large]] ** 2 > MIN_RIBBED_M2)
        is_ribbed &= ~_is_dormer(sums[:, small], sums[:, large])
        cost = _merging_cost(sums[:, small], sums[:, large], sample.tolerance[roof[small]], is_ribbed)
        good = np.flatnonzero(cost < 1)
        if not len(good):
            return owner[labels], sums
        # A region takes in one other at a time, and none while it may itself be taken in.
        good = good[lowest_rows(cost[good], small[good])]
        good = good[~marked(small[good], count)[large[good]]]
        good = good[np.unique(large[good], return_index=True)[1]]
        sums[:, large[good]] += sums[:, small[good]]
        sums[:, small[good]] = 0
        renamed = np.append(np.arange(count), -1)
        renamed[small[good]] = large[good]
        owner = renamed[owner]


def _is_dormer(small: np.ndarray, large: np.ndarray) -> np.ndarray:
    """By their sums, whether the small regions stand above the large ones, and are wider than ribs."""
    (x, y, z), (a, b, c, _) = covariances(small)[:3], solve(large)
    return (z > a * x + b * y + c) & (_variance_across(small) > MAX_RIB_WIDTH_M**2 / 12)


def _merging_cost(
    one: np.ndarray, other: np.ndarray, tolerance: np.ndarray, is_ribbed: np.ndarray
) -> np.ndarray:
    """The mean square misfit that a common plane adds to either region, as a share of what is allowed."""
    a, b, c, _ = solve(one + other)
    added, own = [], (solve(one), solve(other))
    for sums, fit in zip((one, other), own):
        x, y, z, xx, xy, yy, xz, yz, zz = covariances(sums)
        spread = zz - 2 * (a * xz + b * yz) + a * a * xx + 2 * a * b * xy + b * b * yy
        added.append((spread + (z - a * x - b * y - c) ** 2) / (1 + a * a + b * b) - fit[3])
    bend = np.hypot(own[0][0] - own[1][0], own[0][1] - own[1][1])
    allowed = np.maximum(MERGE_MISFIT * tolerance, UNEVENNESS_M * (bend < PARALLEL))
    allowed[is_ribbed & (bend < RIB_BEND) & (np.hypot(a, b) > MIN_RIBBED_GRADIENT)] = RIB_MISFIT_M
    return np.maximum(*added) / allowed**2
