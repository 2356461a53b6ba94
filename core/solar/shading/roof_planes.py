"""Laying known roof planes over the surface model, in place of its noise and its steps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.grid import Grid, Raster, Window, grown
from ...geo.planes import Plane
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
    for plane in progress.each(planes):
        stray = _stray(plane, grid)
        window = grid.window(grown(plane.geometry.bounds, stray))
        if not (heights[window].size and math.isfinite(plane.z_max)):
            continue
        inside, beside, level = _cells(plane, grid, window, stray, site)
        nx, ny, nz = plane.normal(site)
        noise = min(max(MIN_NOISE, 3 * plane.rmse_m), MAX_NOISE)
        own = heights[window] - level <= noise + stray * math.hypot(nx, ny) / nz
        # Of overlapping planes the sun sees the highest.
        inside &= ~(viewpoints[window] > level)
        viewpoints[window][inside] = level[inside]
        slopes[0][window][inside], slopes[1][window][inside] = -nx / nz, -ny / nz
        surface[window][inside] = np.where(own, level, heights[window])[inside]
        np.minimum(fringe[window], level, out=fringe[window], where=beside & own)
    return Draped(np.where(np.isnan(viewpoints), fringe, surface), viewpoints, slopes)


def _stray(plane: Plane, grid: Grid) -> float:
    """Metres from a cell's centre to the point that may have given it its height."""
    spacing = math.sqrt(plane.geometry.area / plane.n_points) if plane.n_points > 0 else 0.0
    return math.hypot(grid.dx, grid.dy) / 2 + min(FILL_SPACINGS * spacing, MAX_FILL)


def _cells(
    plane: Plane, grid: Grid, window: Window, stray: float, site: Site
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Which cells are on the plane, which are just outside its outline, and its height at each."""
    x, y = np.meshgrid(*grid.part(window).centres())
    # A geometry of our own: a prepared one keeps its index, and a city has many.
    plan = shapely.from_wkb(plane.geometry.wkb)
    has_holes = shapely.get_num_interior_rings(plan) > 0
    outline = shapely.polygons(plan.exterior) if has_holes else plan
    reach = outline.buffer(stray, quad_segs=2)
    shapely.prepare([plan, outline, reach])
    inside = centres_in(plan, grid.part(window), or_on_edge=True)
    beside = ~inside
    beside[beside] = shapely.intersects_xy(reach, x[beside], y[beside])
    if has_holes:
        beside[beside] = ~shapely.intersects_xy(outline, x[beside], y[beside])
    return inside, beside, plane.height_at(x, y, site).astype(np.float32)
