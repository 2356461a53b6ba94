"""Irradiation maps of a surface model, tile by tile."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from threading import Event

import numpy as np
import shapely
from shapely import Geometry

from ...base.errors import Cancelled, InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...base.threads import map_threads
from ...geo.grid import Grid, Raster, Window, shape_of, widened, within
from ...geo.planes import Plane
from ...geo.rasterise import centres_in
from ...geo.site import Site
from ..horizons.cell_horizons import TileSurface, cell_horizons
from ..horizons.pyramid import SurfacePyramid, read_pyramid
from ..horizons.rays import MARGIN, RSUN_MARGIN, make_rays
from ..sky.series import Sky
from .bands import make_tables
from .roof_planes import Draped, drape, planes_near, with_height
from .settings import Band, IrradiationSettings
from .slopes import BORDER, edge_aware_slopes, horn_slopes
from .tables import Tables, horizon_levels

MAX_CELLS = 10**10
# Metres; about a degree of latitude.
WIDE_AREA = 100_000
# The surroundings are read once for a block, whose tiles the threads share out.
BLOCK_CELLS = 1024
TILE_CELLS = 132_000


@dataclass(frozen=True)
class _Job:
    settings: IrradiationSettings
    tables: Tables
    pyramid: SurfacePyramid
    draped: Draped | None
    block: Window
    wanted: np.ndarray
    cancelled: Event = field(default_factory=Event)

    def report(self, progress: Progress, fraction: float) -> None:
        """A tile takes most of a second, so those that are running hear of a cancel too."""
        try:
            progress(fraction)
        except Cancelled:
            self.cancelled.set()
            raise


def yearly_irradiation(
    dsm: Raster,
    sky: Sky,
    site: Site,
    settings: IrradiationSettings,
    *,
    window: Window | None = None,
    planes: Sequence[Plane] = (),
    only: Sequence[Geometry] | None = None,
    tables: Tables | None = None,
    progress: Progress = SILENT,
) -> np.ndarray:
    """kWh/m² as float32, NaN for no data, over the settings' days: by default the year.

    A cell's value does not depend on `window`, given the planes within 32 cells and 4 m of it.
    `tables` are `make_tables` of the same sky, site and settings, for a caller with many windows.
    """
    window = _resolved(window, dsm.grid)
    result = np.empty(shape_of(window), np.float32)
    for block, values in irradiation_blocks(
        dsm, sky, site, settings, window=window, planes=planes, only=only, tables=tables, progress=progress
    ):
        result[within(block, window)] = values[0]
    return result


def irradiation_blocks(
    dsm: Raster,
    sky: Sky,
    site: Site,
    settings: IrradiationSettings,
    bands: Sequence[Band] = (Band(),),
    *,
    window: Window | None = None,
    planes: Sequence[Plane] = (),
    only: Sequence[Geometry] | None = None,
    tables: Tables | None = None,
    progress: Progress = SILENT,
) -> Iterator[tuple[Window, np.ndarray]]:
    """Yield windows and their values (bands, rows, columns), in memory that does not grow with the map.

    With `only`, cells that those polygons do not touch are NaN, and still cast their shadows.
    """
    window = _resolved(window, dsm.grid)
    tables = tables or make_tables(sky, site, settings, bands)
    margin = RSUN_MARGIN if settings.rsun_compatible else MARGIN
    extents = shapely.bounds([plane.geometry for plane in planes]).reshape(-1, 4)
    mask = None if only is None else shapely.STRtree(only)
    for block, part in progress.parts(list(dsm.grid.blocks(BLOCK_CELLS, window))):
        values = np.full((len(bands), *shape_of(block)), np.nan, np.float32)
        wanted = np.isfinite(dsm.values[block])
        if mask is not None:
            wanted &= _covered(mask, dsm.grid.part(block), part.part(0, 0))
        if wanted.any():
            pyramid = read_pyramid(dsm, block, settings.shadow_distance, margin, part.part(0, 0.05))
            wide = widened(block, margin)
            near = planes_near(planes, extents, dsm.grid.part(wide))
            near = [with_height(plane, dsm, site) for plane in part.part(0.05, 0.05).each(near)]
            # Not in the threads: its many small steps would hold the interpreter's lock against them.
            laying = part.part(0.05, 0.25)
            draped = drape(pyramid.cells(wide), dsm.grid.part(wide), near, site, laying) if near else None
            job, tiles = _Job(settings, tables, pyramid, draped, block, wanted), _tiles(block, wanted)
            watched = Progress(partial(job.report, part.part(0.25, 1)))
            for tile, found in zip(tiles, map_threads(partial(_tile_values, job), tiles, watched)):
                place = within(tile, block)
                values[(slice(None), *place)][:, wanted[place]] = found
        yield block, values


def check_size(grid: Grid, progress: Progress = SILENT) -> None:
    """Refuse too many cells, and warn of an area too wide for one sky."""
    if grid.rows * grid.columns > MAX_CELLS:
        message = tr(
            "The surface model has {cells:,} cells, more than the limit of {limit:,}. "
            "Use larger cells or a smaller area."
        )
        raise InputError(message.format(cells=grid.rows * grid.columns, limit=MAX_CELLS))
    span = max(grid.rows * grid.dy, grid.columns * grid.dx)
    if span > WIDE_AREA:
        message = tr(
            "The surface model spans {span:.0f} km, but all of it gets the sun and the weather of its middle."
        )
        progress.warn(message.format(span=span / 1000))


def _resolved(window: Window | None, grid: Grid) -> Window:
    rows, columns = (range(count)[span] for span, count in zip(window or grid.whole, grid.shape))
    window = slice(rows.start, rows.start + len(rows)), slice(columns.start, columns.start + len(columns))
    check_size(grid.part(window))
    return window


def _tiles(block: Window, wanted: np.ndarray) -> list[Window]:
    """Halve the block until its pieces are small, trimming each to the cells that are wanted."""
    rows, columns = (np.flatnonzero(wanted.any(axis=axis)) for axis in (1, 0))
    if not len(rows):
        return []
    top, left = block[0].start + int(rows[0]), block[1].start + int(columns[0])
    wanted = wanted[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    height, width = wanted.shape
    tile = slice(top, top + height), slice(left, left + width)
    if wanted.size <= TILE_CELLS:
        return [tile]
    if 2 * height >= width:
        halves = [(slice(top + a, top + b), tile[1]) for a, b in ((0, height // 2), (height // 2, height))]
    else:
        halves = [(tile[0], slice(left + a, left + b)) for a, b in ((0, width // 2), (width // 2, width))]
    return [piece for half in halves for piece in _tiles(half, wanted[within(half, tile)])]


def _covered(mask: shapely.STRtree, grid: Grid, progress: Progress) -> np.ndarray:
    """Cells within half a diagonal of the polygons, so that their edges have values too."""
    covered = np.zeros(grid.shape, bool)
    half = float(np.hypot(grid.dx, grid.dy)) / 2
    for index in progress.each(mask.query(shapely.box(*grid.bounds).buffer(half))):
        area = mask.geometries[index].buffer(half, quad_segs=2)
        shapely.prepare(area)
        if not area.is_empty:
            window = grid.window(area.bounds)
            covered[window] |= centres_in(area, grid.part(window), or_on_edge=True)
    return covered


def _tile_values(job: _Job, tile: Window) -> np.ndarray:
    """(bands, n) for the wanted cells of a tile."""
    surface, rays = _tile_surface(job, tile), make_rays(job.pyramid.grid, job.tables.azimuths)
    levels = np.empty((len(rays), *shape_of(tile)), np.uint8)
    for number, tangents in cell_horizons(job.pyramid, tile, surface, rays, job.settings.rsun_compatible):
        if job.cancelled.is_set():
            raise Cancelled
        horizon_levels(tangents, levels[number])
    wanted = job.wanted[within(tile, job.block)].ravel()
    levels, slopes = levels.reshape(len(levels), -1), surface.slopes.reshape(2, -1)
    if not wanted.all():
        levels, slopes = levels.compress(wanted, axis=1), slopes.compress(wanted, axis=1)
    return job.tables.look_up(levels, slopes)


def _tile_surface(job: _Job, tile: Window) -> TileSurface:
    grid, wide = job.pyramid.grid, widened(tile, job.pyramid.margin)
    surface, viewpoints = job.pyramid.cells(wide), job.pyramid.cells(tile)
    find_slopes = horn_slopes if job.settings.rsun_compatible else edge_aware_slopes
    slopes = find_slopes(job.pyramid.cells(widened(tile, BORDER)), grid.dx, grid.dy)
    if (draped := job.draped) is not None:
        whole = widened(job.block, job.pyramid.margin)
        inner = within(tile, whole)
        on_plane = np.isfinite(draped.viewpoints[inner])
        surface, viewpoints = (
            draped.surface[within(wide, whole)],
            np.where(on_plane, draped.viewpoints[inner], viewpoints),
        )
        slopes = np.where(on_plane, draped.slopes[(slice(None), *inner)], slopes)
    return TileSurface(surface, viewpoints, slopes)
