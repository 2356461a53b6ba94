"""The surface around a window: every cell near it, and ever larger blocks out to the shadow distance."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Grid, Raster, Window, shape_of, shared_part, widened, within

# The height that stands for no data: it casts no shadow, and a ray goes on past it.
VOID = np.float32(-1e6)
READ_CELLS = 1024
MAX_REACH_CELLS = 16_000
# Where an edge counts as the next cell's; no usual grid origin lies at this fraction of a cell.
ANCHOR_FRACTION = 0.3719


@dataclass(frozen=True)
class Level:
    """Blocks of `size` cells; the first begins at the cell (`top`, `left`) of the surface model.

    `crests` (4, rows, columns) holds the highest point on four lines through each block: along a row,
    along a column, and along the falling and the rising diagonal. Unlike the highest point of the
    whole block, a crest misses no wall across a ray and widens no tree beside it.
    """

    size: int
    top: int
    left: int
    crests: np.ndarray

    def blocks_of(self, window: Window) -> Window:
        """The window of the blocks that hold a window of cells."""
        rows, columns = window
        return (
            slice((rows.start - self.top) // self.size, (rows.stop - 1 - self.top) // self.size + 1),
            slice((columns.start - self.left) // self.size, (columns.stop - 1 - self.left) // self.size + 1),
        )

    def cells_of(self, blocks: Window) -> Window:
        """The window of the cells in a window of blocks."""
        rows, columns = blocks
        return (
            slice(self.top + rows.start * self.size, self.top + rows.stop * self.size),
            slice(self.left + columns.start * self.size, self.left + columns.stop * self.size),
        )


@dataclass(frozen=True)
class SurfacePyramid:
    """`heights` covers `held`, a window that may overhang the surface model, with NaN for no data."""

    grid: Grid
    reach: float
    margin: int
    held: Window
    heights: np.ndarray
    levels: list[Level]

    def cells(self, window: Window) -> np.ndarray:
        """Heights in metres of a window within `held`."""
        return self.heights[within(window, self.held)]


def read_pyramid(
    dsm: Raster, window: Window, reach: float, margin: int, progress: Progress
) -> SurfacePyramid:
    """Blocks are tied to map coordinates, so a cell sees the same ones from any window or tile."""
    grid = dsm.grid
    levels = [_empty_level(grid, window, size, margin) for size in _block_sizes(grid, window, reach, margin)]
    held = window
    if levels:
        _fill_levels(dsm, levels, progress)
        held = levels[-1].cells_of(levels[-1].blocks_of(window))
    held = widened(held, margin + 1)
    return SurfacePyramid(grid, reach, margin, held, read_padded(dsm, held), levels)


def read_padded(dsm: Raster, window: Window) -> np.ndarray:
    """A window that may overhang the surface model, with NaN there and for infinite heights."""
    heights = np.full(shape_of(window), np.nan, np.float32)
    inside = shared_part(window, dsm.grid.whole)
    if inside is not None:
        heights[within(inside, window)] = dsm.values[inside]
        heights[np.isinf(heights)] = np.nan
    return heights


def _block_sizes(grid: Grid, window: Window, reach: float, margin: int) -> list[int]:
    across = max(max(span.stop, count - span.start) for span, count in zip(window, grid.shape))
    cells = min(reach / min(grid.dx, grid.dy), across * (1 + 4 / margin))
    if cells > MAX_REACH_CELLS:
        message = tr(
            "A shadow distance of {distance:g} m spans more than the limit of {limit} cells. "
            "Shorten it, or use a surface model with larger cells."
        )
        raise InputError(message.format(distance=reach, limit=MAX_REACH_CELLS))
    return [2**power for power in range(1, 16) if margin // 2 * 2**power <= cells]


def _empty_level(grid: Grid, window: Window, size: int, margin: int) -> Level:
    anchors = (math.floor(edge + ANCHOR_FRACTION) for edge in (-grid.north / grid.dy, grid.west / grid.dx))
    top, left = (span.start - (span.start + anchor) % size for span, anchor in zip(window, anchors))
    rows = (window[0].stop - 1 - top) // size + 1 + 2 * margin
    columns = (window[1].stop - 1 - left) // size + 1 + 2 * margin
    return Level(size, top - margin * size, left - margin * size, np.full((4, rows, columns), VOID))


def _fill_levels(dsm: Raster, levels: list[Level], progress: Progress) -> None:
    """Read piece by piece, so that memory does not grow with the shadow distance."""
    widest = levels[-1]
    wanted = shared_part(widest.cells_of(_all_blocks(widest)), dsm.grid.whole)
    if wanted is None:
        return
    for piece in progress.each(list(dsm.grid.blocks(READ_CELLS, widest.cells_of(widest.blocks_of(wanted))))):
        heights = np.fmax(read_padded(dsm, piece), VOID)
        crests = np.broadcast_to(heights, (4, *heights.shape))
        for number, level in enumerate(levels):
            # Taking each half in turn keeps the line near the middle of the block.
            crests = _halved(crests, number % 2)
            blocks = level.blocks_of(piece)
            kept = shared_part(blocks, _all_blocks(level))
            if kept is not None:
                level.crests[(slice(None), *kept)] = crests[(slice(None), *within(kept, blocks))]


def _all_blocks(level: Level) -> Window:
    return slice(0, level.crests.shape[1]), slice(0, level.crests.shape[2])


def _halved(crests: np.ndarray, half: int) -> np.ndarray:
    row, column, falling, rising = crests
    return np.stack(
        [
            np.maximum(row[half::2, ::2], row[half::2, 1::2]),
            np.maximum(column[::2, half::2], column[1::2, half::2]),
            np.maximum(falling[::2, ::2], falling[1::2, 1::2]),
            np.maximum(rising[1::2, ::2], rising[::2, 1::2]),
        ]
    )
