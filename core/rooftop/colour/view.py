"""The photo around one building, at a resolution that suits it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...base.progress import Progress
from ...geo.grid import Bounds, Grid, Raster
from .pixels import length_in_pixels, median, median_radius, pixel_size, planes_of

# Finer pixels show single tiles, and no obstacle that matters.
FINEST_PIXEL_M = 0.1
MAX_PIXELS = 2_000_000
READ_PIXELS = 4_000_000


@dataclass(frozen=True)
class View:
    rgb: np.ndarray  # uint8, (3, rows, columns)
    covered: np.ndarray
    grid: Grid

    def pixels(self, metres: float) -> int:
        """A length in this view's whole pixels."""
        return length_in_pixels(metres, self.grid)

    def smoothed(self, smoothing_m: float) -> View:
        """After a median filter about `smoothing_m` across."""
        radius = median_radius(smoothing_m, self.grid)
        rows, columns = (np.arange(-radius, size + radius).clip(0, size - 1) for size in self.grid.shape)
        return replace(self, rgb=median(self.rgb.take(rows, axis=1).take(columns, axis=2), radius))

    def moved(self, east: float, north: float) -> View:
        """The same pixels, placed so many metres away."""
        grid = replace(self.grid, west=self.grid.west + east, north=self.grid.north + north)
        return replace(self, grid=grid)


def read_view(photo: Raster, bounds: Bounds, progress: Progress) -> View | None:
    """None beyond the photo. A very fine photo, or a very large area, is averaged in blocks."""
    rows, columns = photo.grid.window(bounds)
    part = photo.grid.part((rows, columns))
    block = max(
        int(FINEST_PIXEL_M / pixel_size(part) + 0.25),
        math.ceil(math.sqrt(math.prod(part.shape) / MAX_PIXELS)),
        1,
    )
    # The corner is rounded so that it is the same from whichever tile it was counted.
    west, north = round(part.west, 6), round(part.north, 6)
    grid = Grid(west, north, part.dx * block, part.dy * block, part.rows // block, part.columns // block)
    if not (grid.rows and grid.columns):
        return None
    across = slice(columns.start, columns.start + grid.columns * block)
    last, step = rows.start + grid.rows * block, max(READ_PIXELS // (part.columns * block), 1) * block
    bands = [
        _averaged(planes_of(np.asarray(photo.values[slice(top, min(top + step, last)), across])), block)
        for top in progress.each(range(rows.start, last, step))
    ]
    planes = np.concatenate(bands, axis=1)
    return View(planes[:3], planes[3] > 0, grid)


def _averaged(planes: np.ndarray, block: int) -> np.ndarray:
    if block == 1:
        return planes
    _, rows, columns = planes.shape
    strips = planes.reshape(4, rows // block, block, columns)
    sums = strips.sum(axis=2, dtype=np.uint32).reshape(4, rows // block, -1, block).sum(axis=3)
    means = ((sums + block**2 // 2) // block**2).astype(np.uint8)
    means[3] = strips[3].min(axis=1).reshape(rows // block, -1, block).min(axis=2)
    return means
