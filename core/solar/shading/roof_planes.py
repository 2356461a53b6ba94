"""Laying known roof planes over the surface model, in place of its noise and its steps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...base.columns import portions
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...base.ragged import expand
from ...geo.grid import Grid, Raster, grown
from ...geo.planes import Plane, PlaneSet
from ...geo.rasterise import centres_in
from ...geo.site import Site

# Metres that a cell may stand above a level plane and still be part of it, at least and at most.
MIN_NOISE = 0.1
MAX_NOISE = 0.4
# An empty cell takes the height of a point up to this many mean point spacings away, and metres.
FILL_SPACINGS = 1.5
MAX_FILL = 3.0
# Metres between the surface model and most of a sample of planes, beyond which their datums differ.
MAX_GAP = 1.0
SAMPLE_PLANES = 100
CELLS_AT_ONCE = 100_000


@dataclass(frozen=True)
class Draped:
    """`surface` casts the shadows. `viewpoints` and `slopes` (east, north) are NaN off the planes."""

    surface: np.ndarray
    viewpoints: np.ndarray
    slopes: np.ndarray


def planes_near(planes: Sequence[Plane], extents: np.ndarray, grid: Grid) -> list[Plane]:
    """Those that can change a cell of `grid`. `extents` are the planes' bounds."""
    west, south, east, north = grown(grid.bounds, MAX_FILL + math.hypot(grid.dx, grid.dy))
    near = (
        (extents[:, 0] <= east)
        & (extents[:, 2] >= west)
        & (extents[:, 1] <= north)
        & (extents[:, 3] >= south)
    )
    return [planes[index] for index in np.flatnonzero(near)]


def matched_to_surface(planes: Sequence[Plane], dsm: Raster, site: Site, progress: Progress) -> list[Plane]:
    """The planes, without their heights if those count from another datum than the surface model's."""
    sample = planes[:: max(len(planes) // SAMPLE_PLANES, 1)]
    gaps = np.array([height_above(plane, dsm, site) for plane in progress.each(sample)])
    gaps = np.abs(gaps[np.isfinite(gaps)])
    if not len(gaps) or np.median(gaps) <= MAX_GAP:
        return list(planes)
    message = tr("The roof planes lie about {gap:.1f} m off the surface model, so they were laid on it.")
    progress.warn(message.format(gap=np.median(gaps)))
    return [replace(plane, z_max=math.nan) for plane in planes]


def with_height(plane: Plane, dsm: Raster, site: Site) -> Plane:
    """A plane that was drawn without a height is laid on the surface model."""
    if math.isfinite(plane.z_max):
        return plane
    level = replace(plane, z_max=0.0)
    return replace(plane, z_max=height_above(level, dsm, site))


def height_above(plane: Plane, dsm: Raster, site: Site) -> float:
    """The median height of the surface model over a plane; NaN where it has no cell there."""
    heights, grid = dsm.read(plane.geometry.bounds)
    x, y = np.meshgrid(*grid.centres())
    inside = centres_in(plane.geometry, grid, or_on_edge=True) & np.isfinite(heights)
    if not inside.any():
        return math.nan
    return float(np.median(heights[inside] - plane.height_at(x[inside], y[inside], site)))


def drape(
    heights: np.ndarray, grid: Grid, planes: Sequence[Plane], site: Site, progress: Progress = SILENT
) -> Draped:
    """A cell whose centre is on a plane looks out from that plane, whatever stands above it.

    Cells close to the plane's height, on it or just beyond its outline, cast the plane's shadow
    instead of their own. Chimneys, trees and whatever fills the plane's holes stay as they are.
    """
    surface, fringe = heights.copy(), heights.copy()
    viewpoints = np.full(heights.shape, np.nan, np.float32)
    slopes = np.full((2, *heights.shape), np.nan, np.float32)
    planes = [plane for plane in planes if math.isfinite(plane.z_max) and not plane.geometry.is_empty]
    strays = _strays(planes, grid)
    windows = _windows(shapely.bounds([plane.geometry for plane in planes]).reshape(-1, 4), strays, grid)
    for batch in progress.each(portions(windows[2] * windows[3], CELLS_AT_ONCE)):
        these, stray, (top, left, rows, columns) = (
            PlaneSet(planes[batch], site),
            strays[batch],
            windows[:, batch],
        )
        plane, place = expand(rows * columns)
        row, column = np.divmod(place, columns[plane])
        row, column = row + top[plane], column + left[plane]
        x, y = (centres[index] for centres, index in zip(grid.centres(), (column, row)))
        cell, level = row * grid.columns + column, these.heights(plane, x, y).astype(np.float32)
        noise = np.clip([3 * item.rmse_m for item in planes[batch]], MIN_NOISE, MAX_NOISE)
        above = heights.take(cell) - level
        own = above <= (np.fmax(noise, MIN_NOISE) + stray * np.hypot(*these.rises))[plane]
        # Geometries of our own: a prepared one keeps its index, and a city has many.
        plans = shapely.from_wkb(shapely.to_wkb(these.plans))
        shapely.prepare(plans)
        inside = shapely.intersects_xy(plans[plane], x, y)
        # Of overlapping planes the sun sees the highest, so it is laid last.
        on = np.flatnonzero(inside & ~(viewpoints.take(cell) > level))
        on = on[np.argsort(level[on], kind="stable")]
        viewpoints.flat[cell[on]] = level[on]
        slopes.reshape(2, -1)[:, cell[on]] = these.rises[:, plane[on]]
        surface.flat[cell[on]] = np.where(own[on], level[on], heights.take(cell[on]))
        off = np.flatnonzero(own & (above > 0) & np.isnan(viewpoints.take(cell)))
        outlines = shapely.polygons(shapely.get_exterior_ring(plans))
        distance = shapely.distance(outlines[plane[off]], shapely.points(x[off], y[off]))
        off = off[(distance > 0) & (distance <= stray[plane[off]])]
        np.minimum.at(fringe.reshape(-1), cell[off], level[off])
    return Draped(np.where(np.isnan(viewpoints), fringe, surface), viewpoints, slopes)


def _strays(planes: Sequence[Plane], grid: Grid) -> np.ndarray:
    """Metres from a cell's centre to the point that may have given it its height."""
    areas, counts = shapely.area([plane.geometry for plane in planes]), np.array([p.n_points for p in planes])
    spacing = np.sqrt(areas / np.where(counts > 0, counts, np.inf))
    return math.hypot(grid.dx, grid.dy) / 2 + np.minimum(FILL_SPACINGS * spacing, MAX_FILL)


def _windows(bounds: np.ndarray, margins: np.ndarray, grid: Grid) -> np.ndarray:
    """(4, n): the top row, left column, rows and columns of the cells within the margin of each box."""
    west, south, east, north = bounds.T + np.outer([-1, -1, 1, 1], margins)
    top, bottom = np.clip(np.rint((grid.north - np.array([north, south])) / grid.dy), 0, grid.rows)
    left, right = np.clip(np.rint((np.array([west, east]) - grid.west) / grid.dx), 0, grid.columns)
    return np.array([top, left, bottom - top, right - left], np.intp)
