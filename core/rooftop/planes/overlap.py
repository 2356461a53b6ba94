"""Points of the overlap class, which says which flight strip they are from but not what they hit."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ...io.lidar.points import OVERLAP
from .segmentation.thinning import MIN_POINTS, mean_spacing

# Two flight strips differ by less than this; more is another surface.
MAX_STRIP_OFFSET_M = 0.6
MIN_STRIP_PAIRS = 10
PAIR_M = 1.0
# An overlap point is used where no classified point lies within this many spacings.
GAP = 0.6


def adopt_overlap(xyz: np.ndarray, classes: np.ndarray, roof: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The points and the roof mask, with overlap points filling the gaps between the classified ones.

    They come from a strip's far edge, crowded along scan lines and least accurate, so they are
    thinned and levelled onto the roof first. Each then follows the classified point nearest to it.
    """
    overlap = (classes == OVERLAP) & ~roof
    if not overlap.any() or np.count_nonzero(roof) < MIN_POINTS:
        return xyz, roof
    # Ties must not depend on the order of the points.
    order = np.lexsort((classes, *xyz.T[::-1]))
    xyz, roof, overlap = xyz[order], roof[order], overlap[order]
    known, roof, extra = xyz[~overlap], roof[~overlap], xyz[overlap]
    extra[:, 2] -= _strip_offset(known[roof], extra)
    spacing = mean_spacing(known[roof, :2])
    extra = extra[cKDTree(known[:, :2]).query(extra[:, :2])[0] > GAP * spacing]
    if not len(extra):
        return known, roof
    extra = _one_per_cell(extra, spacing)
    return np.concatenate([known, extra]), np.concatenate([roof, roof[cKDTree(known).query(extra)[1]]])


def _strip_offset(roof: np.ndarray, overlap: np.ndarray) -> float:
    distance, nearest = cKDTree(overlap[:, :2]).query(roof[:, :2])
    rise = overlap[nearest, 2] - roof[:, 2]
    rise = rise[(distance < PAIR_M) & (np.abs(rise) < MAX_STRIP_OFFSET_M)]
    if len(rise) < MIN_STRIP_PAIRS:
        return 0.0
    offset = float(np.median(rise))
    return offset if abs(offset) > 3 * rise.std() / math.sqrt(len(rise)) else 0.0


def _one_per_cell(xyz: np.ndarray, cell: float) -> np.ndarray:
    """The point nearest to the middle of each cell."""
    cells = np.rint(xyz[:, :2] / cell)
    order = np.argsort(np.hypot(*(xyz[:, :2] / cell - cells).T), kind="stable")
    return xyz[order[np.unique(cells[order], axis=0, return_index=True)[1]]]
