"""Which points are roof, and where the ground is."""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ...lidar.points import BUILDING, GROUND, NOISE, OVERLAP, VEGETATION, WATER, WIRES, Points

NEVER_ROOF = (GROUND, *VEGETATION, WATER, *NOISE, *WIRES)
MIN_GROUND_POINTS = 3
# Two flight strips differ by less than this; more is another surface.
MAX_STRIP_OFFSET_M = 0.6
MIN_STRIP_PAIRS = 10


def of_classes(classes: np.ndarray, wanted: tuple[int, ...]) -> np.ndarray:
    table = np.zeros(256, bool)
    table[list(wanted)] = True
    return table[classes]


def quantile(values: np.ndarray, share: float) -> float:
    """The nearest-rank quantile; ten times quicker than numpy's on a few hundred values."""
    rank = int(share * len(values))
    return float(np.partition(values, rank)[rank])


def ground_level(points: Points) -> float | None:
    """The lower quartile of the ground points, so that a house on a hillside keeps its roof."""
    heights = points.z[points.classification == GROUND]
    return quantile(heights, 0.25) if len(heights) >= MIN_GROUND_POINTS else None


def lowest_level(around: Points) -> float:
    """The ground of an unclassified cloud, from the points around a building; else minus infinity."""
    if len(around) < MIN_GROUND_POINTS or (around.classification == BUILDING).any():
        return -math.inf
    return quantile(around.z, 0.02)


def adopt_overlap(xyz: np.ndarray, classes: np.ndarray, roof: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The points and the roof mask, with the overlap points that lie on the roof added to it.

    The overlap class says nothing of what was hit, so each such point follows the classified
    point nearest to it. Its strip is first lowered or raised onto the classified one.
    """
    overlap = (classes == OVERLAP) & ~roof
    if not overlap.any() or not roof.any():
        return xyz, roof
    xyz, roof = xyz.copy(), roof.copy()
    xyz[overlap, 2] -= _strip_offset(xyz[roof], xyz[overlap])
    roof[overlap] = roof[~overlap][cKDTree(xyz[~overlap]).query(xyz[overlap])[1]]
    return xyz, roof


def _strip_offset(roof: np.ndarray, overlap: np.ndarray) -> float:
    distance, nearest = cKDTree(overlap[:, :2]).query(roof[:, :2])
    rise = overlap[nearest, 2] - roof[:, 2]
    rise = rise[(distance < 1.0) & (np.abs(rise) < MAX_STRIP_OFFSET_M)]
    if len(rise) < MIN_STRIP_PAIRS:
        return 0.0
    offset = float(np.median(rise))
    return offset if abs(offset) > 3 * rise.std() / math.sqrt(len(rise)) else 0.0
