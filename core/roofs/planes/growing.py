"""Region growing: each seed takes the connected points that lie on its plane."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...progress import Progress
from .fitting import MAX_GRADIENT, height_above, regular_plane, solve
from .sample import MIN_POINTS, Sample
from .seeds import fitted_seeds, guessed_seeds

# Less than this is an obstacle's top, not a plane.
MIN_REGION_M2 = 1.0
ROUNDS = 2
REFIT_GROWTH = 1.4
# Fewer points than this cannot be trusted with a plane's three parameters.
FREE_FIT_POINTS = 12


def fewest_points(sample: Sample) -> int:
    return max(MIN_POINTS, round(MIN_REGION_M2 / sample.spacing**2))


def grow_regions(sample: Sample, directions: np.ndarray, progress: Progress) -> np.ndarray:
    """Each point's region, or -1."""
    labels = np.full(len(sample.xyz), -1)
    free = np.ones(len(labels), bool)
    fewest, count = fewest_points(sample), 0
    for _ in range(ROUNDS):
        if np.count_nonzero(free) < fewest:
            break
        seeds, planes = (
            guessed_seeds(sample, free, directions) if sample.sparse else fitted_seeds(sample, free)
        )
        untried = free.copy()
        for index, seed in enumerate(seeds.tolist()):
            if not untried[seed]:
                continue
            progress(0)
            members = _grow(sample, seed, planes[index].tolist(), free, directions)
            untried[members] = False
            if len(members) >= fewest:
                labels[members] = count
                count += 1
            else:
                free[members] = True
    return labels


def _grow(sample: Sample, seed: int, plane: Any, free: np.ndarray, directions: np.ndarray) -> np.ndarray:
    """The region's points, which are marked as no longer free."""
    members = front = np.array([seed])
    free[seed] = False
    fitted = MIN_POINTS - 1
    while len(front):
        near = sample.neighbours.take(front, axis=0).ravel()
        near = np.unique(near[free[near]])
        front = near[np.abs(height_above(plane, sample.xyz.take(near, axis=0))) < sample.tolerance]
        free[front] = False
        members = np.concatenate([members, front])
        if len(members) > REFIT_GROWTH * fitted:
            fitted = len(members)
            sums = sample.moments.take(members, axis=0).sum(axis=0)
            unsure = sample.sparse and fitted < FREE_FIT_POINTS
            plane = regular_plane(sums, directions) if unsure else solve(sums.tolist())[:3]
            if plane[0] ** 2 + plane[1] ** 2 > MAX_GRADIENT**2:
                break
            # The new plane may take points that the old one refused.
            front = members
    return members
