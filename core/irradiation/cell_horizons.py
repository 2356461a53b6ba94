"""The horizons of all the cells of a tile, as running maxima over shifted views of the surface."""

from __future__ import annotations

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..grid import Window
from .rays import LAST_STEP, MARGIN, Ray
from .surroundings import VOID, Level, Surroundings, shape_of, within

# Further out, the nearest cell is less than 5° off the ray, which no longer shades a slope.
INTERPOLATED_STEPS = 5
# Metres between the two heights from which a block looks out, at least.
MIN_SPREAD = np.float32(1)


class NearHorizons:
    """Tangents of the horizon within `LAST_STEP` cells.

    `surface` is the tile with `MARGIN` cells all round, and `eyes` the heights to look from. The rows
    are laid end to end, margins included, because numpy is fastest on one long run.
    """

    def __init__(self, around: Surroundings, surface: np.ndarray, eyes: np.ndarray, as_rsun: bool) -> None:
        self._grid, self._reach, self._as_rsun = around.grid, around.reach, as_rsun
        self._shape, self._stride = eyes.shape, surface.shape[1]
        # A spare row, so that the last run stays inside.
        self._surface = np.concatenate([np.fmax(surface, VOID).ravel(), np.full(2 * self._stride, VOID)])
        self._rises = {gap: self._surface[gap:] - self._surface[:-gap] for gap in (1, self._stride)}
        self._eyes = np.pad(eyes, ((0, 0), (0, 2 * MARGIN))).ravel()
        self._best, self._work = np.empty_like(self._eyes), np.empty_like(self._eyes)

    def tangents(self, ray: Ray) -> np.ndarray:
        """Never below 0. The array is overwritten by the next call."""
        best, work = self._best, self._work
        best.fill(0)
        across = self._stride if ray.crosses_columns else 1
        for row, column, share, distance in self._rsun_samples(ray) if self._as_rsun else self._samples(ray):
            start = (MARGIN + row) * self._stride + MARGIN + column
            run = slice(start, start + len(work))
            np.subtract(self._surface[run], self._eyes, out=work)
            if share:
                work += self._rises[across][run] * np.float32(share)
            work *= np.float32(1 / distance)
            np.maximum(best, work, out=best)
        return best.reshape(-1, self._stride)[:, : self._shape[1]]

    def _samples(self, ray: Ray) -> list[tuple[int, int, float, float]]:
        """Row, column, the share of the next cell across the ray, and metres."""
        samples = []
        for step in ray.near_steps(self._reach):
            down, right = round(step * ray.down, 9), round(step * ray.right, 9)
            if step <= INTERPOLATED_STEPS:
                samples.append((math.floor(down), math.floor(right), down % 1 + right % 1, step * ray.length))
            else:
                samples.append(self._centre(round(down), round(right)))
        return samples

    def _rsun_samples(self, ray: Ray) -> list[tuple[int, int, float, float]]:
        """r.sun walks one cell size at a time, and measures to the centre of the cell that it lands in."""
        pace = min(self._grid.dx, self._grid.dy) / ray.length
        steps = pace * np.arange(1, int(min(LAST_STEP + 0.5, self._reach / ray.length) / pace) + 1)
        cells = {(round(step * ray.down), round(step * ray.right)) for step in steps.tolist()}
        return [self._centre(row, column) for row, column in cells - {(0, 0)}]

    def _centre(self, row: int, column: int) -> tuple[int, int, float, float]:
        return row, column, 0.0, math.hypot(row * self._grid.dy, column * self._grid.dx)


class FarHorizons:
    """Tangents of the horizon beyond `LAST_STEP` cells.

    A distant horizon changes little from one cell to the next, except with the height of the eye. So
    each block looks out from its lowest and its highest cell only, and hands the two results down to
    its four quarters, which interpolate by height.
    """

    def __init__(self, around: Surroundings, tile: Window, eyes: np.ndarray) -> None:
        self._reach = around.reach
        self._levels: list[tuple[Level, np.ndarray, np.ndarray, np.ndarray, Window]] = []
        if not around.levels:
            return
        whole = around.levels[-1].cells_of(around.levels[-1].blocks_of(tile))
        low = high = around.cells(whole)
        finer, finer_eyes = tile, eyes[None]
        for level in around.levels:
            low, high = _pooled(np.fmin, low), _pooled(np.fmax, high)
            blocks = level.blocks_of(tile)
            part = within(blocks, level.blocks_of(whole))
            bottom = np.nan_to_num(low[part])
            block_eyes = np.stack([bottom, np.fmax(high[part], bottom + MIN_SPREAD)])
            rows, columns = (slice(span.start - MARGIN, span.stop + MARGIN) for span in blocks)
            views = sliding_window_view(level.crests[:, rows, columns], shape_of(blocks), axis=(1, 2))
            half = level.size // 2
            down, right = (span.start // half for span in within(finer, level.cells_of(blocks)))
            crop = slice(down, down + finer_eyes.shape[1]), slice(right, right + finer_eyes.shape[2])
            lower, upper = _doubled(block_eyes, crop)
            self._levels.append((level, views, block_eyes, (finer_eyes - lower) / (upper - lower), crop))
            finer, finer_eyes = level.cells_of(blocks), block_eyes

    def tangents(self, ray: Ray) -> np.ndarray | None:
        """None where the shadow distance ends before the first block."""
        best = None
        for level, views, eyes, shares, crop in reversed(self._levels):
            steps, rows, columns = ray.far_steps(level.size, self._reach)
            if not len(steps):
                continue
            rises = views[ray.crest, MARGIN + rows, MARGIN + columns][:, None] - eyes
            rises *= (1 / (steps * level.size * ray.length)).astype(np.float32)[:, None, None, None]
            own = rises.max(axis=0)
            if best is not None:
                np.maximum(own, best, out=own)
            own[1] -= own[0]
            lowest, change = _doubled(own, crop)
            best = shares * change
            best += lowest
        return None if best is None else best[0]


def _pooled(pick: np.ufunc, heights: np.ndarray) -> np.ndarray:
    rows = pick(heights[::2], heights[1::2])
    return pick(rows[:, ::2], rows[:, 1::2])


def _doubled(blocks: np.ndarray, crop: Window) -> np.ndarray:
    """Each block's values in its four quarters."""
    count, rows, columns = blocks.shape
    wide = np.empty((count, rows, 2 * columns), np.float32)
    wide[:, :, ::2] = wide[:, :, 1::2] = blocks
    return wide.repeat(2, axis=1)[:, crop[0], crop[1]]
