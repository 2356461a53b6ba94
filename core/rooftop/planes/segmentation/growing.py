"""Region growing: each seed takes the connected points that lie on its plane."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....base.progress import Progress
from .fitting import MAX_GRADIENT, height_above, regular_plane, solve
from .seeds import fitted_seeds, guessed_seeds
from .thinning import MIN_POINTS, ThinnedPoints

# Less than this is an obstacle's top, not a plane.
MIN_REGION_M2 = 1.0
ROUNDS = 2
SPARSE_ROUNDS = 4
STILL_FREE = 0.8
REFIT_GROWTH = 1.4
# Fewer points than this cannot be trusted with a plane's three parameters.
FREE_FIT_POINTS = 12


def fewest_points(thinned: ThinnedPoints) -> int:
    """How many points make a plane at this density."""
    return max(MIN_POINTS, round(MIN_REGION_M2 / thinned.spacing**2))


def distinct(indices: np.ndarray) -> np.ndarray:
    """As `np.unique`, in half the time on the short arrays that a region's front has."""
    indices = np.sort(indices)
    return np.concatenate([indices[:1], indices[1:][indices[1:] != indices[:-1]]])


def grow_regions(thinned: ThinnedPoints, directions: np.ndarray, progress: Progress) -> np.ndarray:
    """Each point's region, or -1."""
    labels = np.full(len(thinned.xyz), -1)
    free = np.ones(len(labels), bool)
    fewest, count = fewest_points(thinned), 0
    for _ in range(SPARSE_ROUNDS if thinned.sparse else ROUNDS):
        if np.count_nonzero(free) < fewest:
            break
        seeds = guessed_seeds(thinned, free, directions) if thinned.sparse else fitted_seeds(thinned, free)
        untried, before = free.copy(), count
        for index, seed in enumerate(seeds.points.tolist()):
            if not untried[seed]:
                continue
            start = seeds.points[index : index + 1]
            if seeds.support is not None:
                start = np.unique(seeds.support[index])
                # A guess whose points another plane has taken is judged anew in the next round.
                if np.count_nonzero(free[start]) < STILL_FREE * len(start):
                    continue
            progress(0)
            members = _grow(thinned, start[free[start]], seeds.planes[index].tolist(), free, directions)
            untried[members] = False
            if len(members) >= fewest:
                labels[members] = count
                count += 1
            else:
                free[members] = True
        if count == before:
            break
    return labels


def _grow(
    thinned: ThinnedPoints, start: np.ndarray, plane: Any, free: np.ndarray, directions: np.ndarray
) -> np.ndarray:
    """The region's points, which are marked as no longer free."""
    members = front = start
    free[start] = False
    fitted = MIN_POINTS - 1
    while len(front):
        near = thinned.neighbours.take(front, axis=0).ravel()
        near = near[free[near]]
        front = distinct(
            near[np.abs(height_above(plane, thinned.xyz.take(near, axis=0))) < thinned.tolerance]
        )
        free[front] = False
        members = np.concatenate([members, front])
        if len(members) > REFIT_GROWTH * fitted:
            fitted = len(members)
            sums = thinned.moments.take(members, axis=0).sum(axis=0)
            unsure = thinned.sparse and fitted < FREE_FIT_POINTS
            plane = regular_plane(sums, directions) if unsure else solve(sums.tolist())[:3]
            if plane[0] ** 2 + plane[1] ** 2 > MAX_GRADIENT**2:
                break
            # The new plane may take points that the old one refused.
            front = members
    return members
