"""Moving a face's edges in, past what runs along them: parapets, walls, a neighbour's roof."""

from __future__ import annotations

import numpy as np
import shapely

from ..bins import Bins
from ..groupwise import marked
from .sides import Sides
from .surfaces import Spots, Surfaces

# An edge moves in by whole steps, and by no more than a metre.
STEP_M = 0.04
STEPS = 25
# A strip must hold this many points off the plane for each one on it.
CLEAR_WEIGHT = 1.7
# Fewer will do close to the edge, where a straight line is worth more than the roof between notches.
SHALLOW_M = 0.2
SHALLOW_SPACINGS = 0.3
SHALLOW_WEIGHT = 0.9
# A strip also pays this much for each point that it is large enough to hold, seen or not.
AREA_WEIGHT = 0.2
# Points this close to an edge are on it, as far as a survey can tell.
ON_EDGE_M = 0.12
OUTSIDE_M = 0.02
# Ground this near the roof counts as under its eaves, which reach so many spacings beyond its points.
UNSEEN_M = 0.48
OVERHANG = 0.35


def cut_rims(
    surfaces: Surfaces, sides: Sides, off: Spots, weights: np.ndarray, to_roof: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Strips along edges where the points off the plane outweigh those on it.

    With `to_roof`, each goes on almost to the first clear roof. Returns the strips,
    the surface of each, and the indices of the points left over.
    """
    reach = np.full(len(sides.length), STEPS * STEP_M - 1e-9)
    found = Bins(off.surface, off.x, off.y).beside(
        sides.polygon, sides.start, sides.heading, sides.length, reach
    )
    side, point, depth = found
    gains = _counts(side, depth, weights[point], len(reach))
    spacing = surfaces.spacing[sides.polygon, None]
    gains[:, 1:] -= AREA_WEIGHT * sides.length[:, None] * STEP_M / spacing**2
    # Clear roof is counted only as deep as a strip could pay.
    reach = ((gains.cumsum(axis=1) > 0) * (gains > 0) * np.arange(STEPS + 1)).max(axis=1) * STEP_M
    some = np.flatnonzero(reach > 0)
    deepest = np.minimum(reach + to_roof * UNSEEN_M, STEPS * STEP_M)
    strip, _, clear = surfaces.clear_beside(
        sides.polygon[some], sides.start[some], sides.heading[some], sides.length[some], deepest[some] - 1e-9
    )
    shallow = np.arange(STEPS + 1) * STEP_M < SHALLOW_M + SHALLOW_SPACINGS * spacing
    on = _counts(some[strip], clear, None, len(reach))
    gains -= np.where(shallow, SHALLOW_WEIGHT, CLEAR_WEIGHT) * on
    gains[np.arange(STEPS + 1) * STEP_M > reach[:, None]] = -1
    depths = gains.cumsum(axis=1).argmax(axis=1) * STEP_M
    depths[depths <= ON_EDGE_M] = 0
    if to_roof:
        bare = np.where(on.any(axis=1), (on > 0).argmax(axis=1) * STEP_M - STEP_M, deepest)
        depths = np.maximum(depths, (bare - OVERHANG * spacing[:, 0]) * (depths > 0))
    left = ~marked(point[depth <= depths[side] + ON_EDGE_M], len(off))
    return _strips(sides, depths), sides.polygon[depths > 0], np.flatnonzero(left)


def _counts(side: np.ndarray, depth: np.ndarray, weights: np.ndarray | None, count: int) -> np.ndarray:
    """Per side, the points in each step of depth, after a first column of zeros."""
    slots = side * (STEPS + 1) + (depth / STEP_M).astype(np.intp) + 1
    return np.bincount(slots, weights, count * (STEPS + 1)).reshape(-1, STEPS + 1).astype(float)


def _strips(sides: Sides, depths: np.ndarray) -> np.ndarray:
    side = np.flatnonzero(depths)
    before, after, depth = sides.previous[side], sides.following[side], depths[side]
    forward, inward = sides.heading[side], sides.inward[side]
    back = _run_on((forward * sides.inward[before]).sum(axis=1), depth, depths[before])
    ahead = _run_on((sides.heading[after] * inward).sum(axis=1), depth, depths[after])
    start, end = sides.start[side] - back[:, None] * forward, sides.end[side] + ahead[:, None] * forward
    out, deep = -OUTSIDE_M * inward, depth[:, None] * inward
    return shapely.polygons(np.stack([start + out, end + out, end + deep, start + deep], axis=1))


def _run_on(left_turn: np.ndarray, depth: np.ndarray, other_depth: np.ndarray) -> np.ndarray:
    """How far a strip runs past a corner: out of the face at a convex one, else to the next strip's side."""
    return np.where(left_turn > 0, depth, other_depth * -left_turn)
