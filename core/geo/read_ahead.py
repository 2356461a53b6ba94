"""Serving many small windows of a raster on disk from a few larger reads."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from .grid import Raster, Window

BLOCK = 128  # cells
READS_KEPT = 128
MAX_KEPT_CELLS = 9 * BLOCK**2


class ReadAhead:
    """Sliced like the raster's values, by windows within its grid."""

    def __init__(self, raster: Raster) -> None:
        self._raster = raster

        # It must not refer to self, or the raster's file would stay open until a garbage collection.
        @lru_cache(READS_KEPT)
        def kept(top: int, bottom: int, left: int, right: int) -> np.ndarray:
            return np.asarray(raster.values[slice(top, bottom), slice(left, right)])

        self._kept = kept

    def __getitem__(self, window: Window) -> np.ndarray:
        rows, columns = window
        top, left = (span.start // BLOCK * BLOCK for span in window)
        bottom, right = (
            min(-(-span.stop // BLOCK) * BLOCK, size) for span, size in zip(window, self._raster.grid.shape)
        )
        if (bottom - top) * (right - left) > MAX_KEPT_CELLS:
            return self._raster.values[window]
        blocks = self._kept(top, bottom, left, right)
        return blocks[rows.start - top : rows.stop - top, columns.start - left : columns.stop - left]
