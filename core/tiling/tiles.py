"""Cutting a survey into tiles that fit in memory, and giving each building to exactly one."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..base.errors import InputError
from ..base.i18n import tr
from ..geo.grid import Grid, Window, grown, shape_of, shared_part, within
from ..io.lidar.survey import Survey, block_bounds

Tile = tuple[int, int]  # row, column

MAX_CELLS = 10**10
TILE_POINTS = 1_200_000
TILE_CELLS = 1024
MAX_TILE_M = 1024.0
# Up to this size a site is one tile: worker processes would save less than they take to start.
SMALL_POINTS, SMALL_CELLS = 1_500_000, 500_000
# A larger one is cut into about this many, so that no worker waits long for the last.
FEWEST_TILES = 12
MIN_TILE_M = 128.0


@dataclass(frozen=True)
class Tiling:
    """Square tiles of `size` cells on the grid of the surface model. Only `tiles` have points."""

    grid: Grid
    size: int
    tiles: tuple[Tile, ...]

    @classmethod
    def of(cls, survey: Survey, cell: float, size: int | None = None) -> Tiling:
        """With cells of `cell` metres. Without a `size`, tiles follow the points' density."""
        grid = Grid.covering(survey.index.bounds, cell)
        if grid.rows * grid.columns > MAX_CELLS:
            message = tr(
                "The cloud spans {width:,.0f} by {height:,.0f} m, more than the limit of {limit:,} cells. "
                "Use larger cells, or remove the tiles or stray points that lie far from the rest."
            )
            raise InputError(
                message.format(width=grid.columns * cell, height=grid.rows * cell, limit=MAX_CELLS)
            )
        size = size or tile_size(grid, survey.index.count, survey.index.density)
        tiles: set[Tile] = set()
        for block in survey.index.blocks:
            # With room for the gaps that the surface model fills.
            tiles.update(tiles_in(grid.window(grown(block_bounds(block), 32 + cell)), size))
        return cls(grid, size, tuple(sorted(tiles)))

    def window(self, tile: Tile) -> Window:
        """A tile's cells on the grid."""
        top, left = tile[0] * self.size, tile[1] * self.size
        return (
            slice(top, min(top + self.size, self.grid.rows)),
            slice(left, min(left + self.size, self.grid.columns)),
        )

    def part(self, tile: Tile) -> Grid:
        """A tile's own grid."""
        return self.grid.part(self.window(tile))

    def owner(self, x: float, y: float) -> Tile:
        """The tile under a point, or the nearest for a point off the grid."""
        row, column = self.grid.cell_of(x, y)
        return (
            int(np.clip(row, 0, self.grid.rows - 1)) // self.size,
            int(np.clip(column, 0, self.grid.columns - 1)) // self.size,
        )

    def owners(self, footprints: Iterable[Any]) -> dict[int, Tile]:
        """The tile of each building, by the middle of its footprint's box."""
        boxes = {footprint.building_id: footprint.geometry.bounds for footprint in footprints}
        return {key: self.owner((box[0] + box[2]) / 2, (box[1] + box[3]) / 2) for key, box in boxes.items()}


def is_small(points: int, cells: float) -> bool:
    """Whether so many points, on so many cells with data, are done soonest in one process."""
    return points <= SMALL_POINTS and cells <= SMALL_CELLS


def tile_size(grid: Grid, points: int, density: float) -> int:
    """Cells along a tile's side. It never depends on the workers, so that any number can resume a run."""
    area, longer = points / density, max(grid.shape)
    if is_small(points, area / grid.dx**2):
        side = MAX_TILE_M
    else:
        shared_out = max(math.sqrt(area / FEWEST_TILES), MIN_TILE_M)
        side = min(math.sqrt(TILE_POINTS / density), shared_out, MAX_TILE_M)
    # Equal tiles, with no sliver at the end.
    along = math.ceil(longer / min(side / grid.dx, TILE_CELLS))
    return 16 * math.ceil(longer / along / 16)


def by_tile(records: Iterable[Any], owners: dict[int, Tile]) -> defaultdict[Tile, list[Any]]:
    """Records that have a `building_id`, gathered under that building's tile."""
    groups = defaultdict(list)
    for record in records:
        groups[owners[record.building_id]].append(record)
    return groups


def tiles_in(window: Window, size: int) -> list[Tile]:
    """The tiles of `size` cells that a window reaches into."""
    rows, columns = (range(span.start // size, -(-span.stop // size)) for span in window)
    return [(row, column) for row in rows for column in columns]


def tile_name(tile: Tile) -> str:
    """The stem of a tile's files."""
    return f"{tile[0]}_{tile[1]}"


@dataclass(frozen=True)
class Mosaic:
    """A raster kept as one .npy file per tile, sliced like one array."""

    folder: Path
    tiling: Tiling

    def __getitem__(self, window: Window) -> np.ndarray:
        rows, columns = (slice(*span.indices(size)[:2]) for span, size in zip(window, self.tiling.grid.shape))
        window = rows, columns
        values = np.full(np.maximum(shape_of(window), 0), np.nan, np.float32)
        for tile in set(tiles_in(window, self.tiling.size)).intersection(self.tiling.tiles):
            held = self.tiling.window(tile)
            if part := shared_part(window, held):
                stored = np.load(self.folder / f"{tile_name(tile)}.npy", mmap_mode="r")
                values[within(part, window)] = stored[within(part, held)]
        return values
