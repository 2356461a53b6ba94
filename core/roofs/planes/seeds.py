"""Where planes start to grow: a first guess at each point, the most convincing first."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from .fitting import MAX_GRADIENT, solve
from .sample import MIN_POINTS, Sample

MIN_FITTED_POINTS = 6
# Guesses pass through a point and one or two of its nearest few.
GUESS_NEIGHBOURS = 6
# What each fitted parameter costs, in points that lie exactly on the plane.
PARAMETER_COST = 1.0
MIN_EVIDENCE = 1.2
BATCH = 2000


def fitted_seeds(sample: Sample, free: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Points whose free neighbours fit one plane, and those planes; for dense clouds."""
    points = np.flatnonzero(free)
    sums = sample.local_sums
    if not free.all():
        around = sample.neighbours[points]
        sums = np.einsum("ijk,ij->ki", sample.moments[around], free[around].astype(float))
    a, b, c, square = solve(sums)
    square *= sums[0] / np.maximum(sums[0] - 3, 1)
    good = (sums[0] >= MIN_FITTED_POINTS) & (square < (sample.tolerance / 2) ** 2)
    good = np.flatnonzero(good & (a * a + b * b < MAX_GRADIENT**2))
    order = good[np.argsort(square[good], kind="stable")]
    return points[order], np.array([a, b, c]).T[order]


def guessed_seeds(sample: Sample, free: np.ndarray, directions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The same by consensus, for sparse clouds, where most neighbourhoods span several planes."""
    points = np.flatnonzero(free)
    batches = [points[start : start + BATCH] for start in range(0, len(points), BATCH)]
    scores, gradients = map(np.concatenate, zip(*(_best_guess(sample, free, directions, b) for b in batches)))
    order = np.argsort(-scores, kind="stable")[: np.count_nonzero(scores > MIN_EVIDENCE)]
    points, gradients = points[order], gradients[order]
    heights = sample.xyz[points, 2] - (gradients * sample.xyz[points, :2]).sum(axis=1)
    return points, np.c_[gradients, heights]


def _best_guess(
    sample: Sample, free: np.ndarray, directions: np.ndarray, points: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    around = sample.neighbours[points]
    offsets = sample.xyz[around] - sample.xyz[points, None]
    a, b, parameters = _guesses(offsets[:, 1 : GUESS_NEIGHBOURS + 1], directions)
    x, y, z = offsets.transpose(2, 0, 1)[:, :, None]
    steepness = a * a + b * b
    misfit = (z - a[..., None] * x - b[..., None] * y) ** 2 / sample.tolerance**2
    support = np.maximum(1 - misfit / np.sqrt(1 + steepness)[..., None], 0) * free[around][:, None]
    scores = support.sum(axis=2) - PARAMETER_COST * parameters
    scores[(steepness > MAX_GRADIENT**2) | (np.count_nonzero(support, axis=2) < MIN_POINTS - 1)] = 0
    best = np.arange(len(points)), scores.argmax(axis=1)
    return scores[best], np.c_[a[best], b[best]]


def _guesses(offsets: np.ndarray, directions: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Gradients (points, guesses) that are level, square to a wall, or free; and their parameter counts."""
    x, y, z = offsets.transpose(2, 0, 1)
    level = np.zeros((len(x), 1))
    guesses = [(level, level, 1)]
    for angle in np.r_[directions[:2], directions[:2] + np.pi / 2]:
        rise = z / _nonzero(x * np.cos(angle) + y * np.sin(angle))
        guesses.append((rise * np.cos(angle), rise * np.sin(angle), 2))
    i, j = np.array(list(combinations(range(x.shape[1]), 2))).T
    area = _nonzero(x[:, i] * y[:, j] - x[:, j] * y[:, i])
    guesses.append(
        ((z[:, i] * y[:, j] - z[:, j] * y[:, i]) / area, (x[:, i] * z[:, j] - x[:, j] * z[:, i]) / area, 3)
    )
    parameters = np.concatenate([np.full(a.shape[1], count) for a, _, count in guesses])
    return np.hstack([a for a, _, _ in guesses]), np.hstack([b for _, b, _ in guesses]), parameters


def _nonzero(values: np.ndarray) -> np.ndarray:
    return np.where(np.abs(values) < 1e-9, 1e-9, values)
