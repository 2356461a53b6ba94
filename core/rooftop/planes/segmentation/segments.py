"""Splitting a roof's points into planes: grow regions, then settle their borders and merge."""

from __future__ import annotations

import math

import numpy as np

from ....base.progress import Progress
from .fitting import MAX_GRADIENT, covariances, regular_plane, solve, sums_by_label
from .growing import fewest_points, grow_regions
from .thinning import ThinnedPoints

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
# The least standard deviation of a region across its length: less is a row of points, such as a parapet's.
MIN_SPREAD_M = 0.13
MIN_SPREAD_SPACINGS = 0.25
# A row this long, in points, is not a small plane's few points in line by chance.
ROW_POINTS = 10
# A plane that no wall's direction explains needs this many points.
MIN_FREE_POINTS = 6


def segment(
    thinned: ThinnedPoints, directions: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Each point's plane or -1, and the planes as rows (a, b, c)."""
    labels = grow_regions(thinned, directions, progress)
    labels, planes = _fit(thinned, labels, directions)
    for _ in range(SETTLING_ROUNDS):
        if not len(planes):
            break
        progress(0)
        labels = _merge(thinned, _settle(thinned, labels, planes), len(planes))
        labels, planes = _fit(thinned, labels, directions)
    return labels, planes


def touching(thinned: ThinnedPoints, labels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of neighbouring points on different planes, the one with the lower label first."""
    around = labels[thinned.neighbours]
    first, rank = np.nonzero((around != labels[:, None]) & (around >= 0) & (labels >= 0)[:, None])
    second = thinned.neighbours[first, rank]
    swap = labels[first] > labels[second]
    return np.where(swap, second, first), np.where(swap, first, second)


def _fit(thinned: ThinnedPoints, labels: np.ndarray, directions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Drop the regions that are no roof planes, and number the rest from the largest."""
    sums = sums_by_label(thinned.moments, labels, labels.max() + 1)
    numbers = np.full(len(sums) + 1, -1)
    planes: list[tuple[float, float, float]] = []
    fewest = fewest_points(thinned)
    for label in np.argsort(-sums[:, 0], kind="stable").tolist():
        if sums[label, 0] < fewest:
            break
        plane = regular_plane(sums[label], directions)
        if _is_plane(sums[label].tolist(), plane, thinned.spacing):
            numbers[label] = len(planes)
            planes.append(plane)
    return numbers[labels], np.array(planes).reshape(-1, 3)


def _is_plane(sums: list[float], plane: tuple[float, float, float], spacing: float) -> bool:
    xx, xy, yy = covariances(sums)[3:6]
    across = (xx + yy) / 2 - ((xx - yy) ** 2 / 4 + xy * xy) ** 0.5
    doubtful = sums[0] < MIN_FREE_POINTS and plane == solve(sums)[:3]
    spread = max(MIN_SPREAD_M, MIN_SPREAD_SPACINGS * spacing if sums[0] >= ROW_POINTS else 0)
    return across > spread**2 and plane[0] ** 2 + plane[1] ** 2 < MAX_GRADIENT**2 and not doubtful


def _settle(thinned: ThinnedPoints, labels: np.ndarray, planes: np.ndarray) -> np.ndarray:
    """Give each point on a border the best plane among its neighbours'."""
    around = labels[thinned.neighbours]
    border = np.flatnonzero((around != labels[:, None]).any(axis=1))
    around, own = around[border], labels[border]
    x, y, z = thinned.xyz[border].T[:, :, None]
    scale = 1 / ((1 + planes[:, 0] ** 2 + planes[:, 1] ** 2) * thinned.tolerance**2)
    a, b, c = planes.T
    misfit = (z - a[around] * x - b[around] * y - c[around]) ** 2 * scale[around]
    fits = (around >= 0) & (misfit < 1)
    # Labels run from the largest region, so a lower label is a larger one.
    explained = own[(fits & (around < own[:, None])).any(axis=1)]
    sizes = np.bincount(labels + 1, minlength=len(planes) + 1)[1:]
    redundant = np.bincount(explained, minlength=len(planes)) >= REDUNDANT_SHARE * sizes
    company = np.einsum("ijk->ij", (around[:, :, None] == around[:, None, :]).view(np.uint8))
    cost = np.where(fits & ~redundant[around], misfit - COHESION * company / around.shape[1], np.inf)
    best = np.arange(len(border)), cost.argmin(axis=1)
    settled = labels.copy()
    settled[border] = np.where(np.isfinite(cost[best]), around[best], -1)
    return settled


def _merge(thinned: ThinnedPoints, labels: np.ndarray, count: int) -> np.ndarray:
    """Join neighbouring regions that one plane fits nearly as well as two."""
    first, second = touching(thinned, labels)
    sums = sums_by_label(thinned.moments, labels, count).tolist()
    owner = np.append(np.arange(count), -1)
    for pair in np.unique(labels[first] * count + labels[second]).tolist():
        one, other = owner[pair // count], owner[pair % count]
        if one == other:
            continue
        both = [p + q for p, q in zip(sums[one], sums[other])]
        plane = solve(both)[:3]
        allowed = MERGE_MISFIT * thinned.tolerance
        if math.dist(solve(sums[one])[:2], solve(sums[other])[:2]) < PARALLEL:
            allowed = max(allowed, UNEVENNESS_M)
        if max(_added_misfit(sums[one], plane), _added_misfit(sums[other], plane)) < allowed**2:
            sums[one] = both
            owner[owner == other] = one
    return owner[labels]


def _added_misfit(sums: list[float], plane: tuple[float, float, float]) -> float:
    """The mean square distance of a region from a plane, less that from its own."""
    a, b, c = plane
    x, y, z, xx, xy, yy, xz, yz, zz = covariances(sums)
    spread = zz - 2 * (a * xz + b * yz) + a * a * xx + 2 * a * b * xy + b * b * yy
    return float((spread + (z - a * x - b * y - c) ** 2) / (1 + a * a + b * b) - solve(sums)[3])
