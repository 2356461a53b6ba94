"""A roof's points, thinned to an even density, with their neighbours, spacing and noise."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..classes import quantile
from .fitting import covariances, moments_of, solve

# The highest point of each cell stands for it, which also drops most points on walls.
CELL_M = 0.3
MAX_CELL_M = 2.4
NEIGHBOURS = 10
MIN_POINTS = 4
# Neighbourhoods thinner than this (area over squared size; a disc has 0.25) follow one scan line.
MIN_ROUNDNESS = 0.06
SPARSE_SPACING_M = 0.6
MIN_SPACING_M = 0.1
# A point lies on a plane within three times the noise, kept between these limits.
TOLERANCE_M = (0.10, 0.25)
# On a roof with few points every neighbourhood spans a ridge, and says nothing about noise.
FEW_POINTS = 150
FEW_POINTS_TOLERANCE_M = 0.15


@dataclass(frozen=True)
class ThinnedPoints:
    """`neighbours` lists each point's nearest in plan, itself first. Lengths are metres."""

    xyz: np.ndarray
    moments: np.ndarray
    tree: cKDTree
    neighbours: np.ndarray
    local_sums: np.ndarray
    local_spacing: np.ndarray
    spacing: float
    tolerance: float

    @property
    def sparse(self) -> bool:
        """Whether most neighbourhoods span several planes."""
        return self.spacing > SPARSE_SPACING_M


def mean_spacing(xy: np.ndarray) -> float:
    """The side of the square that each point has to itself, from a few hundred of two or more points."""
    count = min(16, len(xy) - 1)
    reach = cKDTree(xy, balanced_tree=False).query(xy[:: len(xy) // 300 + 1], [count + 1])[0][:, 0]
    return max(quantile(reach, 0.5) * math.sqrt(math.pi / count), MIN_SPACING_M)


def highest_per_cell(xyz: np.ndarray, cell: float) -> np.ndarray:
    """Indices into points that are sorted by height."""
    column, row = np.floor(xyz[::-1, :2] / cell + 0.5).astype(np.int64).T
    return len(xyz) - 1 - np.unique((column << 32) + row, return_index=True)[1]


def thin_points(points: np.ndarray, area: float, cell: float = CELL_M) -> ThinnedPoints | None:
    """None where the points, sorted by height, are too few for a plane. `area` is the footprint's."""
    xyz = points[highest_per_cell(points, cell)]
    if len(xyz) < MIN_POINTS:
        return None
    count = min(NEIGHBOURS, len(xyz))
    tree = cKDTree(xyz[:, :2], balanced_tree=False)
    distances, neighbours = tree.query(xyz[:, :2], count)
    moments = moments_of(xyz)
    local_sums = np.einsum("ijk->ki", moments.take(neighbours, axis=0))
    xx, xy, yy = covariances(local_sums)[3:6]
    if cell < MAX_CELL_M and quantile((xx * yy - xy * xy) / (xx + yy) ** 2, 0.5) < MIN_ROUNDNESS:
        return thin_points(points, area, 2 * cell)
    local_spacing = distances[:, -1] * math.sqrt(math.pi / (count - 1))
    spacing = min(quantile(local_spacing, 0.6), math.sqrt(area / len(xyz)))
    # The lower quartile of the local fits is about 0.7 of the noise, and is blind to ridges and clutter.
    noise = math.sqrt(quantile(solve(local_sums)[3], 0.25)) / 0.7
    limit = FEW_POINTS_TOLERANCE_M if len(xyz) < FEW_POINTS else TOLERANCE_M[1]
    tolerance = min(max(3 * noise, TOLERANCE_M[0]), limit)
    return ThinnedPoints(xyz, moments, tree, neighbours, local_sums, local_spacing, spacing, tolerance)
