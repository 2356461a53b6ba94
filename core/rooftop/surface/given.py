"""A user's own surface model and city model on the district's grid."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...base.progress import SILENT, Progress
from ...geo.grid import Grid, Raster, grown
from ...geo.planes import Plane
from ...geo.rasterise import centres_in
from ...geo.site import Site

BLOCK_CELLS = 1024
# A city model is simpler than the roofs themselves. What a survey shows within this of it is the same roof.
SAME_ROOF_M = 0.5
# In cells: a centre on an edge belongs to one side, whatever the round-off.
NUDGE = 1e-4


def resampled(heights: Raster, grid: Grid) -> np.ndarray:
    """float32 on `grid`: the highest of the cells whose centres a cell holds, or the one under its centre."""
    result = np.full(grid.shape, np.nan, np.float32)
    source = heights.grid
    for window in source.blocks(BLOCK_CELLS, source.window(grown(grid.bounds, grid.dx))):
        values, part = np.asarray(heights.values[window], np.float32), source.part(window)
        values, rows = _along(values, (grid.north - part.north) / grid.dy, part.dy / grid.dy, grid.rows)
        turned, columns = _along(values.T, (part.west - grid.west) / grid.dx, part.dx / grid.dx, grid.columns)
        place = np.ix_(rows, columns)
        result[place] = np.fmax(result[place], turned.T)
    return result


def _along(values: np.ndarray, start: float, size: float, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Resample the rows, which are `size` new cells high and begin at `start`. Also their new indices."""
    if size > 1 - NUDGE:
        old = np.floor((np.arange(count) + 0.5 - start) / size + NUDGE).astype(np.intp)
        new = np.flatnonzero((old >= 0) & (old < len(values)))
        return values[old[new]], new
    new, firsts = np.unique(
        np.floor(start + (np.arange(len(values)) + 0.5) * size + NUDGE), return_index=True
    )
    inside = (new >= 0) & (new < count)
    return np.fmax.reduceat(values, firsts)[inside], new[inside].astype(np.intp)


def with_roofs(
    heights: np.ndarray, grid: Grid, roofs: Sequence[Plane], site: Site, progress: Progress = SILENT
) -> np.ndarray:
    """The heights with each roof as the top of a solid. What stands well above a roof stays."""
    heights = heights.copy()
    for roof in progress.each(roofs):
        window = grid.window(roof.geometry.bounds)
        x, y = grid.part(window).centres()
        level = roof.height_at(x, y[:, None], site)
        # A cell holds its highest point, which on a slope lies above its centre.
        limit = level + SAME_ROOF_M + math.tan(math.radians(roof.slope)) * grid.dx
        own = centres_in(roof.geometry, grid.part(window), or_on_edge=True) & ~(heights[window] > limit)
        heights[window][own] = level[own]
    return heights
