"""The horizon from arbitrary points, by the same rays and blocks as the irradiation map.

Points lie between cells and above the surface, so the shifted views of `cell_horizons` cannot serve.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...base.columns import portions
from ...base.progress import SILENT, Progress
from ...base.ragged import indices_by
from ...base.threads import map_threads
from ...geo.grid import Raster
from .own_roof import OwnRoof, fit_own_roof
from .pyramid import VOID, Level, SurfacePyramid, read_pyramid
from .rays import MARGIN, Ray, far_steps, make_rays, sector_azimuths

GROUP_CELLS = 1024
BATCH_POINTS = 1024
BLOCKS_AT_ONCE = 8000


@dataclass(frozen=True)
class _Points:
    """`row` and `column` are fractional, with whole numbers at the centres of cells."""

    row: np.ndarray
    column: np.ndarray
    z: np.ndarray


def point_horizons(
    dsm: Raster, x: Any, y: Any, z: Any, sectors: int, reach: float, progress: Progress = SILENT
) -> np.ndarray:
    """Tangents (n, sectors) of the horizon's elevation, 0 or more, out to `reach` metres.

    Sector k is centred on the grid azimuth (k + 0.5) × 360 / sectors. The roof that a point lies just
    above counts as a smooth plane, without the steps of its cells. Points may lie off the surface model.
    """
    x, y, z = (np.ravel(values).astype(float) for values in np.broadcast_arrays(x, y, z))
    grid, rays = dsm.grid, make_rays(dsm.grid, sector_azimuths(sectors))
    row, column = (grid.north - y) / grid.dy - 0.5, (x - grid.west) / grid.dx - 0.5
    tangents = np.zeros((len(x), sectors), np.float32)
    for group, part in progress.parts(list(_groups(row, column, z))):
        rows, columns = (np.floor(values[group] + 0.5).astype(int) for values in (row, column))
        window = slice(rows.min(), rows.max() + 1), slice(columns.min(), columns.max() + 1)
        pyramid = read_pyramid(dsm, window, reach, MARGIN, part.part(0, 0.1))
        batches = np.array_split(group, -(-len(group) // BATCH_POINTS))
        points = [_Points(row[batch], column[batch], z[batch].astype(np.float32)) for batch in batches]
        work = partial(_horizons, pyramid, np.fmax(pyramid.heights, VOID), rays)
        for batch, found in zip(batches, map_threads(work, points, part.part(0.1, 1))):
            tangents[batch] = found
    return tangents


def _groups(row: np.ndarray, column: np.ndarray, z: np.ndarray) -> Iterator[np.ndarray]:
    """Indices of points that lie close together."""
    known = np.flatnonzero(np.isfinite(row + column + z))
    if len(known):
        down, right = ((values[known] - values[known].min()) // GROUP_CELLS for values in (row, column))
        yield from (known[rows] for rows in indices_by(down * (right.max() + 1) + right))


def _horizons(pyramid: SurfacePyramid, surface: np.ndarray, rays: list[Ray], points: _Points) -> np.ndarray:
    cells, offsets = _located(points, pyramid.held[0].start, pyramid.held[1].start, 1, surface.shape[1])
    roof = fit_own_roof(pyramid.heights, pyramid.grid, cells, offsets, points.z)
    tangents = np.stack([_near(surface, pyramid.reach, ray, cells, offsets, points.z, roof) for ray in rays])
    for level in pyramid.levels:
        _raise_to_blocks(tangents, level, pyramid.reach, rays, points)
    return tangents.T


def _raise_to_blocks(
    tangents: np.ndarray, level: Level, reach: float, rays: list[Ray], points: _Points
) -> None:
    """Raise `tangents` (rays, n) to the crests of one size of block."""
    _, height, width = level.crests.shape
    blocks, offsets = _located(points, level.top, level.left, level.size, width)
    shared, owner = np.unique(blocks, return_inverse=True)
    steps, crest, rows, columns, within_reach = far_steps(rays, MARGIN, reach / level.size)
    places = ((crest * height + rows) * width + columns).astype(np.int32)
    metres = np.array([level.size * ray.length for ray in rays], np.float32)
    ahead = np.stack([_ahead(ray, offsets) for ray in rays])
    for some in portions(np.full(len(rays), len(shared)), BLOCKS_AT_ONCE):
        crests = level.crests.take(places[:, some, None] + shared)
        crests[~within_reach[:, some]] = VOID
        # Most points already see something steeper than the highest crest could be.
        best, nearest = tangents[some], metres[some, None] * float(steps[0, 0] - 1)
        ray, point = np.nonzero(crests.max(axis=0).take(owner, axis=1) - points.z > best * nearest)
        rises = (
            crests.reshape(len(steps), -1).take(ray * len(shared) + owner[point], axis=1) - points.z[point]
        )
        rises /= steps.astype(np.float32) - ahead[some][ray, point]
        best[ray, point] = np.maximum(best[ray, point], rises.max(axis=0) / metres[some][ray])


def _located(points: _Points, top: int, left: int, size: int, stride: int) -> tuple[np.ndarray, np.ndarray]:
    """The flat index of each point's block, and the point's place (down, right) from its centre."""
    cell = np.floor(np.stack([points.row, points.column]) + 0.5).astype(np.intp)
    block = (cell - [[top], [left]]) // size
    place = (np.stack([points.row - top, points.column - left]) + 0.5) / size - 0.5 - block
    return block[0] * stride + block[1], place.astype(np.float32)


def _ahead(ray: Ray, offsets: np.ndarray) -> np.ndarray:
    """Steps from the centre of each point's block to the point."""
    return offsets[1] * np.float32(ray.right) if ray.crosses_columns else offsets[0] * np.float32(ray.down)


def _near(
    surface: np.ndarray,
    reach: float,
    ray: Ray,
    cells: np.ndarray,
    offsets: np.ndarray,
    z: np.ndarray,
    roof: OwnRoof,
) -> np.ndarray:
    stride = surface.shape[1]
    if ray.crosses_columns:
        along, across, drift, aside = round(ray.right), stride, ray.down, offsets[0]
    else:
        along, across, drift, aside = round(ray.down) * stride, 1, ray.right, offsets[1]
    whole, ahead = ray.near_steps(MARGIN, reach)[:, None], _ahead(ray, offsets)
    steps = whole.astype(np.float32) - ahead
    # Counted from the margin, so that cutting off the fraction rounds down.
    sideways = whole.astype(np.float32) * np.float32(drift) + (aside - ahead * np.float32(drift) + MARGIN)
    lower = sideways.astype(np.int32)
    sideways -= lower.astype(np.float32)
    index = lower * np.int32(across) + (whole * along - MARGIN * across).astype(np.int32) + cells
    heights = surface.take(index)
    rises = surface.ravel()[across:].take(index)
    rises -= heights
    rises *= sideways
    rises += heights
    rises -= z
    steps *= np.float32(ray.length)
    return roof.steepest(rises, ray, steps)
