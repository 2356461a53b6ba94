"""The horizons of all the cells of a tile: near ones cell by cell, far ones block by block.

Cells lie on a lattice, so shifted views serve them all at once, where `horizons` must gather.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...geo.grid import Window
from .far_horizons import FarHorizons
from .pyramid import VOID, SurfacePyramid
from .rays import SIDE_LINES, Ray
from .scan import Scan
from .step_scan import NOWHERE, StepScan

# A ray passes between cell centres. Before this step its height there is exact, and further out it is
# taken to a quarter of a cell, from surfaces that all rays share.
EXACT_STEPS = 3
PHASES = 4
# The cosine of the angle to the grid from which a ray slants.
SLANTING = 0.95
# A block may be this share of its distance away from where a ray takes it to be.
BLOCK_STRAY = 0.15
RAYS_AT_ONCE = 40
# Cells by which a ray may move aside, to meet a wall that it runs along at the nearest step.
SNAP = 0.34


@dataclass(frozen=True)
class TileSurface:
    """The heights that cast shadows, with a margin; those to look from; and the rises east and north."""

    heights: np.ndarray
    viewpoints: np.ndarray
    slopes: np.ndarray


def cell_horizons(
    pyramid: SurfacePyramid, tile: Window, surface: TileSurface, rays: list[Ray], as_rsun: bool
) -> Iterator[tuple[int, np.ndarray]]:
    """Yield each ray's number and tangents, never below 0 or the cell's own plane.

    The next overwrites them.
    """
    near = (RsunNearHorizons if as_rsun else NearHorizons)(pyramid, surface)
    far = FarHorizons(pyramid, tile, surface.viewpoints)
    for across in (True, False):
        numbers = [number for number, ray in enumerate(rays) if ray.crosses_columns == across]
        count = -(-len(numbers) // RAYS_AT_ONCE)
        for group in np.array_split(numbers, count) if count else ():
            bundle = [rays[number] for number in group]
            yield from zip(group, near.tangents(bundle, far.tangents(bundle)))


class _OnCells:
    def __init__(self, pyramid: SurfacePyramid, surface: TileSurface) -> None:
        self._around, self._heights = pyramid, np.fmax(surface.heights, VOID)
        self._scan = Scan(self._heights, np.nan_to_num(surface.viewpoints), pyramid.margin)
        self._slopes = [self._scan.laid_out(slope) for slope in surface.slopes]
        self._own, self._work = np.empty((2, *self._slopes[0].shape), np.float32)

    def _own_plane(self, ray: Ray) -> np.ndarray:
        np.multiply(self._slopes[0], np.float32(ray.east), out=self._own)
        self._own += np.multiply(self._slopes[1], np.float32(ray.north), out=self._work)
        return self._own


class NearHorizons(_OnCells):
    """The horizon before the first block, on a surface that is linear between centres."""

    def __init__(self, pyramid: SurfacePyramid, surface: TileSurface) -> None:
        super().__init__(pyramid, surface)
        shares = (np.arange(PHASES) / PHASES).astype(np.float32)[:, None, None]
        heights, cell = self._heights, min(pyramid.grid.dx, pyramid.grid.dy)
        self._between = [
            StepScan(between, surface.viewpoints[None], pyramid.margin, cell)
            for between in (heights + shares * (np.roll(heights, -1, axis) - heights) for axis in (1, 0))
        ]

    def tangents(self, rays: list[Ray], distant: Iterator[np.ndarray]) -> Iterator[np.ndarray]:
        """(rows, columns) for each ray, raised to the `distant` ones. All cross columns, or all rows."""
        scan, steps = self._between[rays[0].crosses_columns], range(EXACT_STEPS, self._around.margin)
        rises = scan.steepest(steps, np.stack([self._starts(scan, ray, steps) for ray in rays], axis=1))
        for ray, rise, seen in zip(rays, rises, distant):
            best = self._own_plane(ray)
            for step in self._exact_steps(ray):
                self._scan.raise_to_point(best, step * ray.down, step * ray.right, step * ray.length)
            self._work[:] = rise.ravel()
            self._work *= np.float32(scan.unit / ray.length)
            np.maximum(best, self._work, out=best)
            yield np.maximum(seen, self._scan.cells(best), out=seen)

    def _exact_steps(self, ray: Ray) -> list[float]:
        last = min(EXACT_STEPS - 0.5, self._around.reach / ray.length)
        drift = min(abs(ray.down), abs(ray.right))
        steps: set[float] = {step for step in range(1, EXACT_STEPS) if step <= last}
        steps |= {round(line / drift, 9) for line in range(1, int(last * drift) + 1)}
        # A slanting ray would otherwise slip between two cells that touch at a corner.
        first = 1 / math.hypot(ray.down, ray.right)
        return [*steps, first] if steps and first < SLANTING else [*steps]

    def _starts(self, scan: StepScan, ray: Ray, numbers: range) -> np.ndarray:
        steps = np.array(numbers)
        along, drift = (ray.right, ray.down) if ray.crosses_columns else (ray.down, ray.right)
        aside = np.round(steps * drift, 6)
        line = np.sign(aside) * np.ceil(np.abs(aside))
        snap = (np.abs(aside - line) <= min(abs(drift) / 2, SNAP)) & (np.abs(line) <= SIDE_LINES)
        whole, phase = np.divmod(np.trunc(np.where(snap, line, aside) * PHASES).astype(np.intp), PHASES)
        ahead = steps * round(along)
        starts = scan.starts(phase, *((whole, ahead) if ray.crosses_columns else (ahead, whole)))
        return np.where(steps * ray.length <= self._around.reach, starts, NOWHERE)


class RsunNearHorizons(_OnCells):
    """r.sun walks one cell size at a time, and measures to the centre of the cell that it lands in."""

    def tangents(self, rays: list[Ray], distant: Iterator[np.ndarray]) -> Iterator[np.ndarray]:
        """(rows, columns) for each ray, raised to the `distant` ones."""
        steepness = self._scan.cells(np.hypot(*self._slopes))
        for ray, seen in zip(rays, distant):
            row, column, metres = self._cells(ray)
            np.maximum(seen, self._scan.cells(self._scan.steepest(row, column, metres)), out=seen)
            own = self._scan.cells(self._own_plane(ray))
            # Cells off the ray would let an open slope shade itself.
            seen *= seen > own + steepness * np.float32(self._stray(ray, row, column, metres))
            yield np.maximum(seen, own, out=seen)

    def _stray(self, ray: Ray, row: np.ndarray, column: np.ndarray, metres: np.ndarray) -> float:
        """How much steeper than it is those cells, or the blocks, make a slope of 1 look, at most."""
        grid = self._around.grid
        aside = np.hypot(column * grid.dx / metres - ray.east, -row * grid.dy / metres - ray.north)
        return float(aside.max(initial=BLOCK_STRAY))

    def _cells(self, ray: Ray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        grid, last = self._around.grid, min(self._around.margin - 0.5, self._around.reach / ray.length)
        pace = min(grid.dx, grid.dy) / ray.length
        steps = pace * np.arange(1, math.ceil(last / pace))
        cells = {(round(step * ray.down), round(step * ray.right)) for step in steps.tolist()} - {(0, 0)}
        row, column = np.array(sorted(cells), np.intp).reshape(-1, 2).T
        return row, column, np.hypot(row * grid.dy, column * grid.dx)
