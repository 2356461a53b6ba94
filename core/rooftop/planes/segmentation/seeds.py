"""Where planes start to grow: a first guess at each point, the most convincing first."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ....base.columns import Columns
from ....base.progress import Progress
from .fitting import MAX_GRADIENT, solve, sums_around
from .sample import Sample
from .thinning import NEIGHBOURS, ThinnedPoints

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
BATCH = 100


@dataclass(frozen=True)
class Seeds(Columns):
    """Rows of a point, its plane (a, b, c), and the points that the plane rests on, padded with itself."""

    points: np.ndarray
    planes: np.ndarray
    support: np.ndarray


def fitted_seeds(sample: Sample, free: np.ndarray, untouched: bool) -> tuple[Seeds, np.ndarray]:
    """Points whose free neighbours fit one plane, and their misfits; for dense clouds.

    On `untouched` roofs every point is free.
    """
    points = np.flatnonzero(free)
    a, b, c, square = fits = sample.local_fits.take(points, axis=1)
    count = np.full(len(points), float(NEIGHBOURS))
    if not untouched:
        around = sample.neighbours[points]
        sums = sums_around(sample.xyz, around, free[around])
        count, fits[:] = sums[0], solve(sums)
    square *= count / np.maximum(count - 3, 1)
    good = (count >= MIN_FITTED_POINTS) & (
        square < (SEED_MISFIT * sample.tolerance[sample.roof[points]]) ** 2
    )
    good &= a * a + b * b < MAX_GRADIENT**2
    return Seeds(points[good], np.column_stack([a[good], b[good], c[good]]), points[good, None]), square[good]


def guessed_seeds(sample: Sample, free: np.ndarray, progress: Progress) -> Seeds:
    """The same by consensus, each roof's best first; for sparse clouds, where neighbours span planes."""
    found = []
    for roof in np.unique(sample.roof[free]).tolist():
        thinned, start = sample.parts[roof], sample.starts[roof]
        own, directions = free[start : sample.starts[roof + 1]], sample.walls[roof]
        points = np.flatnonzero(own)
        batches = progress.part(0, 0).each(range(0, len(points), BATCH))
        best = (_best_guess(thinned, own, directions, points[first : first + BATCH]) for first in batches)
        scores, gradients, support = map(np.concatenate, zip(*best))
        order = np.argsort(-scores, kind="stable")[: np.count_nonzero(scores > MIN_SCORE)]
        (x, y, z), (a, b) = thinned.xyz[:, points[order]], gradients[order].T
        support = np.pad(support, ((0, 0), (0, SCORING_NEIGHBOURS - support.shape[1])), "edge")
        planes = np.column_stack([a, b, z - a * x - b * y])
        found.append((points[order] + start, planes, np.sort(support[order]) + start))
    return Seeds(*map(np.concatenate, zip(*found)))


def _best_guess(
    thinned: ThinnedPoints, free: np.ndarray, directions: np.ndarray, points: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    around = thinned.tree.query(thinned.tree.data[points], min(SCORING_NEIGHBOURS, len(free)))[1]
    # Free points first, so that guesses pass through them.
    around = np.take_along_axis(around, np.argsort(~free[around], axis=1, kind="stable"), axis=1)
    offsets = thinned.xyz.T[around] - thinned.xyz.T[points, None]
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
