"""The horizons of a tile's cells among the blocks of the pyramid."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...geo.grid import Window, shape_of, widened, within
from .pyramid import SurfacePyramid
from .rays import Ray, far_steps
from .step_scan import NOWHERE, StepScan

# Metres between the two heights from which a block looks out, at least.
MIN_SPREAD = np.float32(1)


@dataclass(frozen=True)
class _Blocks:
    """`crop` cuts the next finer blocks out of these ones' quarters; `shares` place their eyes."""

    size: int
    columns: int
    scan: StepScan
    crop: Window
    shares: np.ndarray


class FarHorizons:
    """A distant horizon changes little from one cell to the next, except with the height of the eye.

    So each block looks out from its lowest and its highest cell only, and hands the two results down to
    its four quarters, which interpolate by height.
    """

    def __init__(self, pyramid: SurfacePyramid, tile: Window, viewpoints: np.ndarray) -> None:
        self._around, self._shape = pyramid, shape_of(tile)
        self._cell = min(pyramid.grid.dx, pyramid.grid.dy)
        self._levels: list[_Blocks] = []
        finer, finer_eyes = tile, viewpoints[None]
        for level, eyes in zip(pyramid.levels, _block_eyes(pyramid, tile)):
            blocks = level.blocks_of(tile)
            down, right = (span.start * 2 // level.size for span in within(finer, level.cells_of(blocks)))
            crop = slice(down, down + finer_eyes.shape[1]), slice(right, right + finer_eyes.shape[2])
            lower, upper = eyes.repeat(2, axis=1).repeat(2, axis=2)
            shares = np.zeros((len(finer_eyes), *lower.shape), np.float32)
            shares[:, crop[0], crop[1]] = (finer_eyes - lower[crop]) / (upper - lower)[crop]
            shares = np.nan_to_num(shares).reshape(len(shares), -1, 2, shares.shape[2])
            crests = level.crests[(slice(None), *widened(blocks, pyramid.margin))]
            scan = StepScan(crests, eyes, pyramid.margin, level.size * self._cell)
            self._levels.append(_Blocks(level.size, eyes.shape[2], scan, crop, shares))
            finer, finer_eyes = level.cells_of(blocks), eyes

    def tangents(self, rays: list[Ray]) -> Iterator[np.ndarray]:
        """(rows, columns) for each ray."""
        if not self._levels:
            yield from (np.zeros(self._shape, np.float32) for _ in rays)
            return
        finest, best = self._levels[0], None
        for level in self._levels[:0:-1]:
            best = _handed_down(_raised(self._rises(level, rays), best), level)
        # One ray at a time, since all together would not fit the processor's cache.
        for number, (ray, rise) in enumerate(zip(rays, self._rises(finest, rays))):
            seen = _raised(rise, None if best is None else best[number])
            seen *= np.float32(finest.scan.unit / (finest.size * ray.length))
            yield _handed_down(seen, finest)[0]

    def _rises(self, level: _Blocks, rays: list[Ray]) -> np.ndarray:
        steps, *place, within_reach = far_steps(rays, self._around.margin, self._around.reach / level.size)
        starts = np.where(within_reach, level.scan.starts(*place), NOWHERE)
        count = np.count_nonzero(within_reach.any(axis=1))
        return level.scan.steepest(steps[:count, 0].tolist(), starts)[..., : level.columns]


def _raised(rises: np.ndarray, coarser: np.ndarray | None) -> np.ndarray:
    own = rises.astype(np.float32)
    return own if coarser is None else np.maximum(own, coarser, out=own)


def _handed_down(own: np.ndarray, level: _Blocks) -> np.ndarray:
    """From (…, 2, rows, columns) for the blocks' two eyes, the same for each eye of the finer ones."""
    own[..., 1, :, :] -= own[..., 0, :, :]
    wide = np.empty((*own.shape[:-1], 1, 2 * own.shape[-1]), np.float32)
    wide[..., 0, ::2] = wide[..., 0, 1::2] = own
    finer = level.shares * wide[..., 1:, :, :, :]
    finer += wide[..., :1, :, :, :]
    return finer.reshape(*finer.shape[:-3], -1, finer.shape[-1])[..., level.crop[0], level.crop[1]]


def _block_eyes(pyramid: SurfacePyramid, tile: Window) -> list[np.ndarray]:
    """The lowest and the highest height (2, rows, columns) in the tile's blocks, for each level."""
    if not pyramid.levels:
        return []
    widest = pyramid.levels[-1]
    whole = widest.cells_of(widest.blocks_of(tile))
    low = high = pyramid.cells(whole)
    viewpoints = []
    for level in pyramid.levels:
        low, high = _pooled(np.fmin, low), _pooled(np.fmax, high)
        part = within(level.blocks_of(tile), level.blocks_of(whole))
        bottom = low[part]
        viewpoints.append(np.stack([bottom, np.fmax(high[part], bottom + MIN_SPREAD)]))
    return viewpoints


def _pooled(pick: np.ufunc, heights: np.ndarray) -> np.ndarray:
    rows = pick(heights[::2], heights[1::2])
    return pick(rows[:, ::2], rows[:, 1::2])
