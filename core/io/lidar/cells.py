"""A surface model's cells as points, so that the stages take it as they take a cloud."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...base.progress import SILENT, Progress
from ...geo.grid import Bounds, Raster
from .points import UNCLASSIFIED, Points

BLOCK_CELLS = 1024
# A finer model is thinned to about this, which the roof planes would do anyway.
FINEST_SPACING_M = 0.25


def cell_points(heights: Raster, within: Bounds | None, progress: Progress = SILENT) -> Iterator[Points]:
    """The centres of the cells that have a height, a block at a time, as unclassified points."""
    grid = heights.grid
    down, across = (max(round(FINEST_SPACING_M / size), 1) for size in (grid.dy, grid.dx))
    for window in progress.each(list(grid.blocks(BLOCK_CELLS, within and grid.window(within)))):
        rows, columns = (
            slice(-window[0].start % down, None, down),
            slice(-window[1].start % across, None, across),
        )
        z = np.asarray(heights.values[window])[rows, columns]
        x, y = grid.part(window).centres()
        row, column = np.nonzero(np.isfinite(z))
        classes = np.full(len(row), UNCLASSIFIED[1], np.uint8)
        yield Points(x[columns][column], y[rows][row], z[row, column].astype(float), classes)
