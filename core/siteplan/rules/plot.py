"""The grid of cells over a plot, and the cells on which each size of building may stand."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from ...base.errors import InputError
from ...base.i18n import tr
from ...geo.directions import axes, longest_side_azimuth
from ...geo.polygons import valid_area
from ...geo.site import Site
from ..settings import MAX_CELLS, PlotSettings

SLACK = 0.005  # m by which a building may cross a limit, since drawn limits are not exact
SIDE_TOLERANCE = 0.25  # m by which a plot's side may wander and still be one side


@dataclass(frozen=True)
class PlotGrid:
    """Cells count from 0 here, row by row from the south-west. `azimuth` is the columns', on the map."""

    plot: Geometry
    middle: tuple[float, float]
    azimuth: float
    rows: int
    columns: int
    cell_size: float

    def __len__(self) -> int:
        return self.rows * self.columns

    @cached_property
    def axes(self) -> np.ndarray:
        """Rows: unit vectors along the grid's rows and columns."""
        return axes(self.azimuth)

    @cached_property
    def centres(self) -> np.ndarray:
        """Ground metres, (cells, 2)."""
        return self.middle + self._lattice(self.rows, self.columns)

    @cached_property
    def offsets(self) -> np.ndarray:
        """Every vector from one cell to another."""
        return self._lattice(2 * self.rows - 1, 2 * self.columns - 1)

    def offset_index(self, source: np.ndarray, target: np.ndarray) -> np.ndarray:
        """Which of `offsets` leads from one cell to another."""
        return self._codes[target] - (self._codes[source] - len(self.offsets) // 2)

    def boxes(self, centres: np.ndarray, sizes: np.ndarray) -> np.ndarray:
        """Rectangles along the grid; `sizes` is one width and depth, or a pair for each centre."""
        corners = np.array([(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)])
        return shapely.polygons(centres[:, None] + (corners * np.asarray(sizes)[..., None, :]) @ self.axes)

    @cached_property
    def _codes(self) -> np.ndarray:
        row, column = np.divmod(np.arange(len(self)), self.columns)
        return row * (2 * self.columns - 1) + column

    def _lattice(self, rows: int, columns: int) -> np.ndarray:
        row, column = np.divmod(np.arange(rows * columns), columns)
        steps = np.column_stack([column - (columns - 1) / 2, row - (rows - 1) / 2])
        return self.cell_size * steps @ self.axes


def plot_and_axis(plot: Geometry, site: Site, settings: PlotSettings) -> tuple[Geometry, float]:
    """The plot as a valid area, and the grid azimuth in degrees to which unturned buildings are square.

    A point instead of a plot is the middle of the settings' rows and columns.
    """
    if isinstance(plot, shapely.Point):
        azimuth = site.grid_azimuth(settings.rotation or 0.0)
        half = settings.cell_size * np.array([settings.columns, settings.rows]) / 2
        corners = shapely.get_coordinates(shapely.box(*-half, *half)) @ axes(azimuth) + (plot.x, plot.y)
        return shapely.Polygon(corners), azimuth
    plot = valid_area(plot)
    if plot.is_empty:
        raise InputError(tr("The plot has no area. Draw it as a polygon."))
    if plot.buffer(-settings.setback).is_empty:
        message = tr("A setback of {setback:g} m leaves nothing of the plot. Use a smaller one.")
        raise InputError(message.format(setback=settings.setback))
    if settings.rotation is not None:
        return plot, site.grid_azimuth(settings.rotation)
    along = site.true_azimuth(longest_side_azimuth(plot, SIDE_TOLERANCE))
    return plot, site.grid_azimuth((along + 45) % 90 - 45)


def lay_grid(plot: Geometry, largest: np.ndarray, site: Site, settings: PlotSettings) -> PlotGrid:
    """As many cells as keep the `largest` width and depth inside the setback, centred on the plot.

    Around a point lie the settings' rows and columns.
    """
    _check_fit(largest, settings.cell_size)
    area, azimuth = plot_and_axis(plot, site, settings)
    if isinstance(plot, shapely.Point):
        (x, y), rows, columns = (plot.x, plot.y), settings.rows, settings.columns
    else:
        outline = shapely.get_coordinates(area.buffer(-settings.setback)) @ axes(azimuth).T
        low, high = outline.min(axis=0), outline.max(axis=0)
        columns, rows = np.maximum((high - low - largest + SLACK) // settings.cell_size + 1, 1)
        x, y = (low + high) / 2 @ axes(azimuth)
    _check_cells(rows, columns)
    return PlotGrid(area, (x, y), azimuth, int(rows), int(columns), settings.cell_size)


def usable_cells(
    grid: PlotGrid,
    size: np.ndarray,
    no_build: Sequence[Geometry],
    neighbours: Sequence[Geometry],
    settings: PlotSettings,
) -> np.ndarray:
    """Whether a building of this width and depth may stand on each cell."""
    boxes = grid.boxes(grid.centres, size - 2 * SLACK)
    inner = grid.plot.buffer(-settings.setback)
    shapely.prepare(inner)
    usable = shapely.covers(inner, boxes)
    usable[shapely.STRtree(no_build).query(boxes, "intersects")[0]] = False
    if len(neighbours):
        (cell, _), gap = shapely.STRtree(neighbours).query_nearest(boxes, return_distance=True)
        usable[cell[gap <= settings.min_distance]] = False
    return usable


def _check_fit(largest: np.ndarray, cell_size: float) -> None:
    if largest.max() > cell_size:
        message = tr(
            "A building with a side of {side:g} m is larger than its cell of {cell:g} m. "
            "Use larger cells or smaller buildings, or place them anywhere on the plot."
        )
        raise InputError(message.format(side=largest.max(), cell=cell_size))


def _check_cells(rows: float, columns: float) -> None:
    if rows * columns > MAX_CELLS:
        message = tr(
            "The grid would have {count:.0f} cells, and the limit is {limit}. "
            "Use larger cells or a smaller plot."
        )
        raise InputError(message.format(count=rows * columns, limit=MAX_CELLS))
