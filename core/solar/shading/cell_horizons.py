"""The horizons of all the cells of a tile: near ones cell by cell, far ones block by block.

Cells lie on a lattice, so shifted views serve them all at once, where `horizons` must gather.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...geo.grid import Window, widened, within
from .pyramid import VOID, SurfacePyramid
from .rays import Ray
from .scan import Scan

# A ray passes between cell centres. Before this step its height there is exact, and further out it is
# taken to a quarter of a cell, from surfaces that all rays share.
EXACT_STEPS = 3
PHASES = 4
# The cosine of the angle to the grid from which a ray slants.
SLANTING = 0.95
# A block may be this share of its distance away from where a ray takes it to be.
BLOCK_STRAY = 0.15
# Metres between the two heights from which a block looks out, at least.
MIN_SPREAD = np.float32(1)


@dataclass(frozen=True)
class TileSurface:
    """The heights that cast shadows, with a margin; those to look from; and the rises east and north."""

    heights: np.ndarray
    viewpoints: np.ndarray
    slopes: np.ndarray


def cell_horizons(
    pyramid: SurfacePyramid, tile: Window, surface: TileSurface, rays: list[Ray], as_rsun: bool
) -> Iterator[np.ndarray]:
    """Yield each ray's tangents, never below 0 or the cell's own plane. The next overwrites them."""
    near = (RsunNearHorizons if as_rsun else NearHorizons)(pyramid, surface.heights, surface.viewpoints)
    far, steepness = FarHorizons(pyramid, tile, surface.viewpoints), np.hypot(*surface.slopes)
    own, seen, work, ground = np.zeros((4, *surface.viewpoints.shape), np.float32)
    for ray in rays:
        np.multiply(surface.slopes[0], np.float32(ray.east), out=own)
        own += np.multiply(surface.slopes[1], np.float32(ray.north), out=work)
        np.maximum(near.tangents(ray), ground, out=seen)
        if (distant := far.tangents(ray)) is not None:
            np.maximum(seen, distant, out=seen)
        if isinstance(near, RsunNearHorizons):
            # Cells off the ray would let an open slope shade itself.
            np.multiply(steepness, np.float32(near.stray(ray)), out=work)
            work += own
            seen *= seen > work
        yield np.maximum(seen, own, out=seen)


class NearHorizons:
    """Tangents of the horizon before the first block, on a surface that is linear between centres."""

    def __init__(self, pyramid: SurfacePyramid, surface: np.ndarray, viewpoints: np.ndarray) -> None:
        self._around = pyramid
        surface = np.fmax(surface, VOID)
        shares = (np.arange(PHASES) / PHASES).astype(np.float32)[:, None, None]
        between = [surface + shares * (np.roll(surface, -1, axis) - surface) for axis in (0, 1)]
        self._scan = Scan(np.concatenate(between), viewpoints[None], pyramid.margin)

    def tangents(self, ray: Ray) -> np.ndarray:
        """(rows, columns). The next call overwrites them."""
        scan, steps = self._scan, ray.crossings(self._around.margin, self._around.reach)
        exact, shared = steps[steps < EXACT_STEPS], steps[steps >= EXACT_STEPS]
        # Rounding towards the start never meets a wall before the ray does.
        (row, row_phase), (column, column_phase) = (
            np.divmod(np.trunc(np.round(shared * pace * PHASES, 6)).astype(np.intp), PHASES)
            for pace in (ray.down, ray.right)
        )
        surface = np.where(column_phase, PHASES + column_phase, row_phase)
        tangents = scan.steepest(scan.starts(surface, row, column), shared * ray.length)
        # A slanting ray would otherwise slip between two cells that touch at a corner.
        first = 1 / math.hypot(ray.down, ray.right)
        for step in exact.tolist() + ([first] if len(steps) and first < SLANTING else []):
            scan.include(step * ray.down, step * ray.right, step * ray.length)
        return tangents[0]


class RsunNearHorizons:
    """r.sun walks one cell size at a time, and measures to the centre of the cell that it lands in."""

    def __init__(self, pyramid: SurfacePyramid, surface: np.ndarray, viewpoints: np.ndarray) -> None:
        self._around, self._scan = (
            pyramid,
            Scan(np.fmax(surface, VOID)[None], viewpoints[None], pyramid.margin),
        )

    def tangents(self, ray: Ray) -> np.ndarray:
        """(rows, columns). The next call overwrites them."""
        row, column, metres = self._cells(ray)
        return self._scan.steepest(self._scan.starts(0, row, column), metres)[0]

    def stray(self, ray: Ray) -> float:
        """How much steeper than it is those cells, or the blocks, make a slope of 1 look, at most."""
        (row, column, metres), grid = self._cells(ray), self._around.grid
        aside = np.hypot(column * grid.dx / metres - ray.east, -row * grid.dy / metres - ray.north)
        return float(aside.max(initial=BLOCK_STRAY))

    def _cells(self, ray: Ray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        grid, last = self._around.grid, min(self._around.margin - 0.5, self._around.reach / ray.length)
        pace = min(grid.dx, grid.dy) / ray.length
        steps = pace * np.arange(1, math.ceil(last / pace))
        cells = {(round(step * ray.down), round(step * ray.right)) for step in steps.tolist()} - {(0, 0)}
        row, column = np.array(sorted(cells), np.intp).reshape(-1, 2).T
        return row, column, np.hypot(row * grid.dy, column * grid.dx)


@dataclass(frozen=True)
class _Blocks:
    """`crop` cuts the next finer blocks out of these ones' quarters; `shares` place their eyes."""

    size: int
    scan: Scan
    crop: Window
    shares: np.ndarray


class FarHorizons:
    """Tangents of the horizon among the blocks.

    A distant horizon changes little from one cell to the next, except with the height of the eye. So
    each block looks out from its lowest and its highest cell only, and hands the two results down to
    its four quarters, which interpolate by height.
    """

    def __init__(self, pyramid: SurfacePyramid, tile: Window, viewpoints: np.ndarray) -> None:
        self._around = pyramid
        self._levels: list[_Blocks] = []
        finer, finer_eyes = tile, viewpoints[None]
        for level, block_eyes in zip(pyramid.levels, _block_eyes(pyramid, tile)):
            blocks = level.blocks_of(tile)
            down, right = (span.start * 2 // level.size for span in within(finer, level.cells_of(blocks)))
            crop = slice(down, down + finer_eyes.shape[1]), slice(right, right + finer_eyes.shape[2])
            lower, upper = _doubled(block_eyes, crop)
            scan = Scan(
                level.crests[(slice(None), *widened(blocks, pyramid.margin))], block_eyes, pyramid.margin
            )
            self._levels.append(_Blocks(level.size, scan, crop, (finer_eyes - lower) / (upper - lower)))
            finer, finer_eyes = level.cells_of(blocks), block_eyes

    def tangents(self, ray: Ray) -> np.ndarray | None:
        """None where the shadow distance ends before the first block."""
        best = None
        for level in reversed(self._levels):
            steps, rows, columns = ray.far_steps(self._around.margin, self._around.reach / level.size)
            if not len(steps):
                continue
            own = level.scan.steepest(
                level.scan.starts(ray.crest, rows, columns), steps * level.size * ray.length
            )
            if best is not None:
                own = np.maximum(own, best, out=best)
            own[1] -= own[0]
            lowest, change = _doubled(own, level.crop)
            best = level.shares * change
            best += lowest
        return None if best is None else best[0]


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
        bottom = np.nan_to_num(low[part])
        viewpoints.append(np.stack([bottom, np.fmax(high[part], bottom + MIN_SPREAD)]))
    return viewpoints


def _pooled(pick: np.ufunc, heights: np.ndarray) -> np.ndarray:
    rows = pick(heights[::2], heights[1::2])
    return pick(rows[:, ::2], rows[:, 1::2])


def _doubled(blocks: np.ndarray, crop: Window) -> np.ndarray:
    """Each block's values in its four quarters."""
    count, rows, columns = blocks.shape
    wide = np.empty((count, rows, 2 * columns), np.float32)
    wide[:, :, ::2] = wide[:, :, 1::2] = blocks
    return wide.repeat(2, axis=1)[:, crop[0], crop[1]]
