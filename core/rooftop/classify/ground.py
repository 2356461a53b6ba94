"""The ground under a survey, by a progressive morphological filter (Zhang et al. 2003)."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ...base.progress import SILENT, Progress
from ...base.ragged import clusters
from ...geo.grid import Grid
from ...io.lidar.points import Points

CELL_M = 2.0
# Half the width of the widest building that is told from a hill.
MAX_RADIUS_M = 62.0
# A wall is this many metres high, and this much more for each metre of its building's half width:
# a quay or a terrace is wide for its height.
MIN_WALL_M, WALL_PER_M = 1.0, 0.05
# Annexes and sheds let a house down by small steps. It remains an island, this high above the land around.
MAX_ISLAND_M2, ISLAND_HEIGHT_M, ISLAND_RADIUS_M = 1000.0, 1.5, 30.0
# A cell this far below all eight around it holds a false echo.
PIT_M = 1.5
AROUND = np.array([[1, 1, 1], [1, 0, 1], [1, 1, 1]], bool)


def lowest_points(points: Points, grid: Grid) -> np.ndarray:
    """The lowest height in each cell, float32; infinite where there is none."""
    row, column = grid.cell_of(points.x, points.y)
    cell = np.clip(row, 0, grid.rows - 1) * grid.columns + np.clip(column, 0, grid.columns - 1)
    lowest = np.full(grid.rows * grid.columns, np.inf, np.float32)
    np.minimum.at(lowest, cell, points.z.astype(np.float32))
    return lowest.reshape(grid.shape)


def bare_cells(lowest: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
    """`lowest` in the cells of `CELL_M` where it is the ground, and infinite in the others.

    Ever wider windows cut ever more off the surface. A hill loses a little each time, a building all at once.
    """
    known = np.isfinite(lowest)
    around = ndimage.minimum_filter(lowest, footprint=AROUND, mode="constant", cval=np.inf)
    lowest = np.where(known & np.isfinite(around) & (lowest < around - PIT_M), around, lowest)
    bare, eroded, before = known.copy(), lowest, np.where(known, lowest, 0)
    last_drop = np.zeros_like(before)
    for radius in progress.each(range(1, int(MAX_RADIUS_M / CELL_M) + 1)):
        eroded = ndimage.minimum_filter(eroded, 3)
        opened = np.where(known, ndimage.maximum_filter(np.where(known, eroded, -np.inf), 2 * radius + 1), 0)
        drop = before - opened
        bare &= drop < MIN_WALL_M + WALL_PER_M * radius * CELL_M + np.minimum(last_drop, CELL_M)
        before, last_drop = opened, drop
        if radius * CELL_M <= ISLAND_RADIUS_M:
            raised = lowest - opened > ISLAND_HEIGHT_M
    return np.where(bare & ~(raised & _islands(lowest, bare)), lowest, np.float32(np.inf))


def _islands(lowest: np.ndarray, bare: np.ndarray) -> np.ndarray:
    """The cells from which one cannot walk far over bare ones."""
    cells, heights = np.arange(bare.size).reshape(bare.shape), np.where(bare, lowest, np.nan)
    first, second = (
        np.concatenate([side.ravel() for side in sides])
        for sides in ((cells[1:], cells[:, 1:]), (cells[:-1], cells[:, :-1]))
    )
    linked = np.abs(heights.flat[first] - heights.flat[second]) < MIN_WALL_M
    island = clusters(bare.size, first[linked], second[linked])
    return (np.bincount(island)[island] * CELL_M**2 < MAX_ISLAND_M2).reshape(bare.shape)


def terrain_from(bare: np.ndarray) -> np.ndarray:
    """How high the ground may reach in each cell, from the nearest that show it; -infinity with none."""
    hidden = ~np.isfinite(bare)
    if hidden.all():
        return np.full(bare.shape, -np.inf, np.float32)
    nearest = ndimage.distance_transform_edt(hidden, return_distances=False, return_indices=True)
    # On a slope a cell's ground rises to the lowest point of the next.
    return ndimage.maximum_filter(bare[tuple(nearest)], 3)
