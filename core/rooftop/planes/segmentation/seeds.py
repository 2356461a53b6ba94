"""Where planes start to grow: a first guess at each point, the most convincing first."""

from __future__ import annotations

from itertools import combinations
from typing import NamedTuple

import numpy as np

from .fitting import MAX_GRADIENT, solve
from .thinning import ThinnedPoints

MIN_FITTED_POINTS = 6
# A neighbourhood is a seed when it fits a plane within this share of the tolerance.
SEED_MISFIT = 0.65
# Guesses pass through a point and one or two of its nearest few, and are judged by more.
GUESS_NEIGHBOURS = 7
SCORING_NEIGHBOURS = 18
# Scores are in points that lie exactly on the plane. A level, a square and a free guess cost:
GUESS_COSTS = (1.0, 2.2, 3.8)
# A point amid the plane's own that lies under it speaks against it; one above may be a chimney.
UNDER_COST = 1.0
ABOVE_COST = 0.5
# The square Mahalanobis distance within which a point is amid others; a disc's edge is at 4.
AMID = 3.0
MIN_SCORE = 0.8
BATCH = 500


class Seeds(NamedTuple):
    """Rows of a point, its plane and, for a guess, the points that it rests on (padded with itself)."""

    points: np.ndarray
    planes: np.ndarray
    support: np.ndarray | None = None


def fitted_seeds(thinned: ThinnedPoints, free: np.ndarray) -> Seeds:
    """Points whose free neighbours fit one plane; for dense clouds."""
    points = np.flatnonzero(free)
    sums = thinned.local_sums
    if not free.all():
        around = thinned.neighbours[points]
        sums = np.einsum("ijk,ij->ki", thinned.moments[around], free[around].astype(float))
    a, b, c, square = solve(sums)
    square *= sums[0] / np.maximum(sums[0] - 3, 1)
    good = (sums[0] >= MIN_FITTED_POINTS) & (square < (SEED_MISFIT * thinned.tolerance) ** 2)
    good = np.flatnonzero(good & (a * a + b * b < MAX_GRADIENT**2))
    order = good[np.argsort(square[good], kind="stable")]
    return Seeds(points[order], np.array([a, b, c]).T[order])


def guessed_seeds(thinned: ThinnedPoints, free: np.ndarray, directions: np.ndarray) -> Seeds:
    """The same by consensus, for sparse clouds, where most neighbourhoods span several planes."""
    points = np.flatnonzero(free)
    batches = (points[start : start + BATCH] for start in range(0, len(points), BATCH))
    best = (_best_guess(thinned, free, directions, batch) for batch in batches)
    scores, gradients, support = map(np.concatenate, zip(*best))
    order = np.argsort(-scores, kind="stable")[: np.count_nonzero(scores > MIN_SCORE)]
    points, gradients = points[order], gradients[order]
    heights = thinned.xyz[points, 2] - (gradients * thinned.xyz[points, :2]).sum(axis=1)
    return Seeds(points, np.column_stack([gradients, heights]), support[order])


def _best_guess(
    thinned: ThinnedPoints, free: np.ndarray, directions: np.ndarray, points: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    around = thinned.tree.query(thinned.xyz[points, :2], min(SCORING_NEIGHBOURS, len(free)))[1]
    # Free points first, so that guesses pass through them.
    around = np.take_along_axis(around, np.argsort(~free[around], axis=1, kind="stable"), axis=1)
    offsets = thinned.xyz[around] - thinned.xyz[points, None]
    a, b, costs = _guesses(offsets[:, 1 : GUESS_NEIGHBOURS + 1], directions)
    steepness = a * a + b * b
    normals = np.stack([-a, -b, np.ones_like(a)], axis=2) / (1 + steepness[..., None]) ** 0.25
    heights = normals @ (offsets.transpose(0, 2, 1) / thinned.tolerance)
    support = np.maximum(1 - heights * heights, 0) ** 2 * free[around][:, None]
    intruders = _amid(offsets, support > 0) * (UNDER_COST * (heights < -1) + ABOVE_COST * (heights > 1))
    scores = (support - intruders).sum(axis=2) - costs
    scores[steepness > MAX_GRADIENT**2] = 0
    best = np.arange(len(points)), scores.argmax(axis=1)
    return scores[best], np.column_stack([a[best], b[best]]), np.where(support[best], around, points[:, None])


def _amid(offsets: np.ndarray, members: np.ndarray) -> np.ndarray:
    """Per point, guess and neighbour: whether the neighbour lies amid the guess's members."""
    x, y = offsets[..., 0], offsets[..., 1]
    powers = np.stack([np.ones_like(x), x, y, x * x, x * y, y * y], axis=2)
    sums = (members @ powers).transpose(2, 0, 1)
    mx, my, xx, xy, yy = sums[1:] / np.maximum(sums[0], 1)
    xx, xy, yy = xx - mx * mx, xy - mx * my, yy - my * my
    # The distance times the determinant, as a polynomial in x and y.
    p, q = yy * mx - xy * my, xx * my - xy * mx
    terms = np.stack([p * mx + q * my - AMID * (xx * yy - xy * xy), -2 * p, -2 * q, yy, -2 * xy, xx], axis=2)
    return terms @ powers.transpose(0, 2, 1) < 0


def _guesses(offsets: np.ndarray, directions: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Gradients (points, guesses) that are level, square to a wall, or free; and what each costs."""
    x, y, z = offsets.transpose(2, 0, 1)
    level = np.zeros((len(x), 1))
    guesses = [(level, level, 0)]
    for angle in [*directions[:2], *(directions[:2] + np.pi / 2)]:
        rise = z / _nonzero(x * np.cos(angle) + y * np.sin(angle))
        guesses.append((rise * np.cos(angle), rise * np.sin(angle), 1))
    i, j = np.array(list(combinations(range(min(x.shape[1], GUESS_NEIGHBOURS - 1)), 2))).T
    area = _nonzero(x[:, i] * y[:, j] - x[:, j] * y[:, i])
    guesses.append(
        ((z[:, i] * y[:, j] - z[:, j] * y[:, i]) / area, (x[:, i] * z[:, j] - x[:, j] * z[:, i]) / area, 2)
    )
    costs = np.concatenate([np.full(a.shape[1], GUESS_COSTS[kind]) for a, _, kind in guesses])
    return np.hstack([a for a, _, _ in guesses]), np.hstack([b for _, b, _ in guesses]), costs


def _nonzero(values: np.ndarray) -> np.ndarray:
    return np.where(np.abs(values) < 1e-9, 1e-9, values)
