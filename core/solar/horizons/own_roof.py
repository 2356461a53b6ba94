"""The roof under a point, as the plane that the surface model's cells around it scatter about.

A cell holds its highest point, or its nearest one where the survey is sparse. On a slope that makes
steps, which would hide much of the sky from a panel that lies a hand above the real roof.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geo.grid import Grid
from .rays import MARGIN, Ray

# Metres around the point; enough to span a few steps at half a point per square metre.
FIT_RADIUS = 2.0
FIT_SIDE = 7
FIT_ROUNDS = 4
# Metres of noise in any survey, and the most that steps are taken to add on a slope of 1.
NOISE = 0.08
MAX_STEP = 2.0
# Robust standard deviations within which a cell is part of the roof, and helps to place it.
SCATTER = 4.0
FIT_SCATTER = 2.0
# Metres: so far below the roof that no fit takes a cell without data.
VOID_RISE = -1e4
# A first guess at the roof leaves out cells beyond this many metres plus this rise per metre.
LEDGE = 0.5
STEEPEST_ROOF = 1.2
# The share of the cells around a point that makes its roof level, whatever the rest do.
LEVEL_SHARE = 0.45


@dataclass(frozen=True)
class OwnRoof:
    """For each point: the roof's height above it, its rise per metre, and how far its cells stray."""

    level: np.ndarray
    rise_east: np.ndarray
    rise_north: np.ndarray
    tolerance: np.ndarray

    def steepest(self, rises: np.ndarray, ray: Ray, metres: np.ndarray) -> np.ndarray:
        """Tangents to `rises` (steps, n), which are used up, with the roof's cells pressed to its plane."""
        slope = self.rise_east * np.float32(ray.east) + self.rise_north * np.float32(ray.north)
        rises -= metres * slope
        # What the roof's own cells stand above its plane, or above the point if that is lower.
        steps = rises - np.minimum(self.level, 0)
        steps *= (steps > 0) & (rises <= self.level + self.tolerance)
        rises -= steps
        rises /= metres
        return np.maximum(rises.max(axis=0, initial=-np.inf) + slope, 0)


def fit_own_roof(
    heights: np.ndarray, grid: Grid, cells: np.ndarray, offsets: np.ndarray, z: np.ndarray
) -> OwnRoof:
    """`cells` are flat indices into `heights`, and `offsets` the points' places (down, right) in them."""
    rows, columns = (axis.ravel() for axis in np.meshgrid(_spread(grid.dy), _spread(grid.dx)))
    rises = heights.take(cells[:, None] + rows * heights.shape[1] + columns) - z[:, None]
    design = np.stack([np.ones(len(rows)), columns * grid.dx, -rows * grid.dy])
    known = np.isfinite(rises)
    rises = np.where(known, rises, VOID_RISE)
    fit = _first_guess(rises, known, design)
    for _ in range(FIT_ROUNDS):
        misfit = np.abs(rises - fit @ design)
        limit = np.minimum(NOISE + FIT_SCATTER * _scatter(misfit, misfit < MAX_STEP), _most(fit))
        fit = _least_squares(rises, misfit <= limit[:, None], design, fit)
    misfit = np.abs(rises - fit @ design)
    slope = np.hypot(fit[:, 1], fit[:, 2])
    steps = slope * np.hypot(grid.dx, grid.dy) / 2
    tolerance = np.minimum(NOISE + steps + SCATTER * _scatter(misfit, misfit < MAX_STEP), _most(fit) + steps)
    level = fit[:, 0] + fit[:, 1] * offsets[1] * grid.dx - fit[:, 2] * offsets[0] * grid.dy
    # A point well below the surface is under something, such as a tree, and has no roof of its own here.
    tolerance[level > tolerance] = -np.inf
    return OwnRoof(*(values.astype(np.float32) for values in (level, fit[:, 1], fit[:, 2], tolerance)))


def _spread(cell: float) -> np.ndarray:
    half = FIT_SIDE // 2
    widest = min(max(FIT_RADIUS / cell, 1), MARGIN)
    return np.unique(np.rint(np.arange(-half, half + 1) * widest / half).astype(np.intp))


def _first_guess(rises: np.ndarray, known: np.ndarray, design: np.ndarray) -> np.ndarray:
    """Level if that suits as many cells as a plane through all but the walls and the drops."""
    level = np.zeros((len(rises), 3))
    level[:, 0] = np.minimum(rises[:, rises.shape[1] // 2], 0)
    near = np.abs(rises - level[:, :1]) < LEDGE + STEEPEST_ROOF * np.hypot(*design[1:])
    sloped = _least_squares(rises, known & near, design, level)
    on_level, on_slope = ((np.abs(rises - fit @ design) < NOISE).sum(axis=1) for fit in (level, sloped))
    is_level = (on_level >= on_slope) & (on_level > LEVEL_SHARE * known.sum(axis=1))
    return np.where(is_level[:, None], level, sloped)


def _most(fit: np.ndarray) -> np.ndarray:
    return 2 * NOISE + MAX_STEP * np.minimum(np.hypot(fit[:, 1], fit[:, 2]), 1)


def _scatter(misfit: np.ndarray, counted: np.ndarray) -> np.ndarray:
    """The standard deviation that the median of the counted misfits implies."""
    ordered = np.sort(np.where(counted, misfit, MAX_STEP), axis=1)
    return 1.4826 * ordered[np.arange(len(misfit)), np.minimum(counted.sum(axis=1) // 2, misfit.shape[1] - 1)]


def _least_squares(rises: np.ndarray, used: np.ndarray, design: np.ndarray, prior: np.ndarray) -> np.ndarray:
    """Level and rises of a plane per point; `prior` decides what the used cells leave open."""
    weak = 1e-6
    normal = (used @ (design[:, None] * design).reshape(9, -1).T).reshape(-1, 3, 3) + weak * np.eye(3)
    return np.linalg.solve(normal, ((used * rises) @ design.T + weak * prior)[..., None])[..., 0]
