"""The surface model: the highest point in each cell, with gaps filled and strays removed."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
from scipy import ndimage

from ...base.progress import SILENT, Progress
from ...geo.grid import Grid
from ...io.lidar.points import BUILDING, GROUND, VEGETATION, Points
from ...io.lidar.survey import Survey

# Strays are told by their width, so coarse models are made at this size and then thinned.
MAX_WORKING_CELL_M = 1.0
# Gaps up to this wide, or to this many point spacings, take the height of the nearest point.
NEAR_GAP_M, NEAR_GAP_SPACINGS = 2.0, 2.0
# Wider gaps are mostly water, and take the lowest height around. Beyond the last radius is no data.
FAR_GAP_RADII_M = (4.0, 8.0, 16.0, 32.0)
# A stray is narrower than this, and stands this far above or below all around it.
STRAY_WIDTH_M, STRAY_WIDTH_SPACINGS = 1.5, 3.0
STRAY_HEIGHT_M, CLASSIFIED_STRAY_HEIGHT_M = 3.0, 10.0
# In a sparser cloud a single point may be all there is of a house.
MAX_STRAY_SPACING_M = 2.5

EMPTY = np.iinfo(np.int64).min


def surface_of(survey: Survey, grid: Grid, progress: Progress = SILENT) -> np.ndarray:
    """Heights on `grid`, the same for a cell whatever the grid's extent."""
    split = math.ceil(grid.dx / max(MAX_WORKING_CELL_M, survey.spacing))
    cell = grid.dx / split
    near = max(NEAR_GAP_M, NEAR_GAP_SPACINGS * survey.spacing) / cell
    stray = math.ceil(max(STRAY_WIDTH_M, STRAY_WIDTH_SPACINGS * survey.spacing) / cell) // 2 * 2 + 1
    pad = math.ceil(FAR_GAP_RADII_M[-1] / cell + near) + 2 * stray
    rows, columns = grid.rows * split, grid.columns * split
    work = Grid(
        grid.west - pad * cell, grid.north + pad * cell, cell, cell, rows + 2 * pad, columns + 2 * pad
    )

    top = _highest(survey.chunks([work.bounds], progress.part(0, 0.5)), work)
    if (top == EMPTY).all():
        return np.full(grid.shape, np.nan, np.float32)
    distance, nearest = ndimage.distance_transform_edt(top == EMPTY, return_indices=True)
    top = top[tuple(nearest)]
    progress(0.65)
    heights = (top >> 8).astype(np.float32) / 1000
    if survey.spacing < MAX_STRAY_SPACING_M:
        heights = _without_strays(heights, top & 255, stray)
    progress(0.8)
    heights = _with_far_gaps_lowered(heights, distance, near, cell, progress.part(0.8, 1))
    measured, filled = (
        np.fmax.reduce(fine[pad:-pad, pad:-pad].reshape(grid.rows, split, grid.columns, split), axis=(1, 3))
        for fine in (np.where(distance == 0, heights, np.float32(np.nan)), heights)
    )
    return np.where(np.isnan(measured), filled, measured)


def _highest(chunks: Iterable[Points], grid: Grid) -> np.ndarray:
    """Each cell's top height in millimetres, with that point's class in the lowest byte."""
    top = np.full(grid.rows * grid.columns, EMPTY)
    for points in chunks:
        row, column = grid.cell_of(points.x, points.y)
        cell = np.clip(row, 0, grid.rows - 1) * grid.columns + np.clip(column, 0, grid.columns - 1)
        value = (np.rint(points.z * 1000).astype(np.int64) << 8) | points.classification
        # `at` is slow before numpy 1.25, so plain assignments first settle most cells.
        for _ in range(3):
            higher = np.flatnonzero(value > top[cell])
            cell, value = cell[higher], value[higher]
            top[cell] = value
        np.maximum.at(top, cell, value)
    return top.reshape(grid.shape)


def _without_strays(heights: np.ndarray, classes: np.ndarray, size: int) -> np.ndarray:
    """Level birds, wires and low echoes."""
    limit = np.where(
        np.isin(classes, (GROUND, BUILDING, *VEGETATION)), CLASSIFIED_STRAY_HEIGHT_M, STRAY_HEIGHT_M
    )
    # Closing first makes a bare crown solid, so that its twigs are not taken for birds.
    above = ndimage.grey_opening(ndimage.grey_closing(heights, size), size)
    below = ndimage.grey_closing(ndimage.grey_opening(heights, size), size)
    return np.where(heights - above > limit, above, np.where(below - heights > limit, below, heights))


def _with_far_gaps_lowered(
    heights: np.ndarray, distance: np.ndarray, near: float, cell: float, progress: Progress
) -> np.ndarray:
    """The nearest point would stretch a quay's trees across the canal, and invent their shade."""
    waiting = distance > near
    measured = np.where(distance == 0, heights, np.inf).astype(np.float32)
    heights = np.where(waiting, np.float32(np.nan), heights)
    for radius in progress.each(FAR_GAP_RADII_M):
        reach = round(radius / cell)
        # Reaching past the nearest point finds the shore under its trees.
        ready = waiting & (distance <= reach * 2 / 3)
        if ready.any():
            heights[ready] = ndimage.minimum_filter(measured, 2 * reach + 1)[ready]
            waiting &= ~ready
    return heights
