"""A roof's points, thinned to an even density, with their neighbours, spacing and noise."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..classes import quantile
from .fitting import covariances, solve, sums_around

# The highest point of each cell stands for it, which also drops most points on walls.
CELL_M = 0.4
MAX_CELL_M = 2.4
MAX_CELLS = 4_000_000
# A point's neighbours are those of the cells around it, unless more than one of these is empty.
AROUND = np.array([(0, 0), (1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, 1), (-1, -1), (1, -1)])
NEIGHBOURS = len(AROUND)
MIN_POINTS = 4
# Neighbourhoods thinner than this (area over squared size; a disc has 0.25) follow one scan line.
MIN_ROUNDNESS = 0.06
SPARSE_SPACING_M = 0.6
MIN_SPACING_M = 0.1
# The points before thinning are taken to lie no closer than this share of the spacing after it.
MIN_SPACING_SHARE = 0.82
# A point lies on a plane within three times the noise, kept between these limits.
TOLERANCE_M = (0.10, 0.25)
# On a roof with few points every neighbourhood spans a ridge, and says nothing about noise.
FEW_POINTS = 150
FEW_POINTS_TOLERANCE_M = 0.15


@dataclass(frozen=True)
class ThinnedPoints:
    """Of one roof. `neighbours` lists each point's nearest in plan, itself first. Lengths are metres.

    `kept` are their indices among the points given, which are `full_spacing` apart.
    `local_fits` (4, n) holds the plane through each point's neighbours, and their mean square misfit.
    """

    xyz: np.ndarray
    kept: np.ndarray
    tree: cKDTree
    neighbours: np.ndarray
    local_fits: np.ndarray
    local_spacing: np.ndarray
    spacing: float
    full_spacing: float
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


def height_order(xyz: np.ndarray) -> np.ndarray:
    """Indices that sort points (3, n) by height, and equal heights by place, whatever order they came in."""
    x, y, z = np.rint(xyz * 1000).astype(np.int64)
    return np.argsort((z << 40) + ((x & 0xFFFFF) << 20) + (y & 0xFFFFF))


def thin_points(points: np.ndarray, area: float, cell: float = CELL_M) -> ThinnedPoints | None:
    """None where the points (3, n), sorted by height, are too few for a plane. `area` is the footprint's."""
    cell = max(cell, math.sqrt(np.ptp(points[0]) * np.ptp(points[1]) / MAX_CELLS))
    column, row = np.floor(points[:2] / cell + 0.5).astype(np.intp)
    column, row = column - column.min() + 1, row - row.min() + 1
    rows = row.max() + 2
    grid = np.full((column.max() + 2) * rows, -1)
    grid[column * rows + row] = np.arange(len(row))
    cells = np.flatnonzero(grid >= 0)
    if len(cells) < MIN_POINTS:
        return None
    kept = grid[cells]
    xyz = points.take(kept, axis=1)
    grid[cells] = np.arange(len(cells))
    tree = cKDTree(xyz[:2].T, balanced_tree=False, compact_nodes=False)
    neighbours, local_spacing = _neighbours(grid.take(cells[:, None] + AROUND @ (rows, 1)), tree, cell)
    sums = sums_around(xyz, neighbours)
    xx, xy, yy = covariances(sums)[3:6]
    if cell < MAX_CELL_M and quantile((xx * yy - xy * xy) / (xx + yy) ** 2, 0.5) < MIN_ROUNDNESS:
        return thin_points(points, area, 2 * cell)
    fits = np.array(solve(sums))
    spacing = min(quantile(local_spacing, 0.6), math.sqrt(area / len(cells)))
    full_spacing = spacing * max(math.sqrt(len(cells) / len(row)), MIN_SPACING_SHARE)
    # The lower quartile of the local fits is about 0.7 of the noise, and is blind to ridges and clutter.
    noise = math.sqrt(quantile(fits[3], 0.25)) / 0.68
    limit = FEW_POINTS_TOLERANCE_M if len(cells) < FEW_POINTS else TOLERANCE_M[1]
    tolerance = min(max(3 * noise, TOLERANCE_M[0]), limit)
    return ThinnedPoints(xyz, kept, tree, neighbours, fits, local_spacing, spacing, full_spacing, tolerance)


def _neighbours(around: np.ndarray, tree: cKDTree, cell: float) -> tuple[np.ndarray, np.ndarray]:
    """The neighbours, from the points of the cells `around` or else from the tree; and the spacing there."""
    empty = around < 0
    missing = np.einsum("ij->i", empty.view(np.uint8))
    neighbours = np.where(empty, around[:, :1], around)
    spacing = cell * np.sqrt(NEIGHBOURS / (NEIGHBOURS - missing))
    sought, count = np.flatnonzero(missing > 1), min(NEIGHBOURS, tree.n)
    distances, neighbours[sought, :count] = tree.query(tree.data[sought], count)
    spacing[sought] = distances[:, -1] * math.sqrt(math.pi / (count - 1))
    return neighbours, spacing
