"""The sunlight on every cell of a surface model."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ...core.base.i18n import tr
from ...core.base.progress import Progress
from ...core.geo.grid import Raster
from ...core.geo.heights import no_heights, site_at
from ...core.geo.planes import Plane
from ...core.geo.polygons import valid_area
from ...core.geo.site import check_overlap
from ...core.io.features import Features, no_features
from ...core.layers.irradiation import irradiation_metadata, unit_of
from ...core.options.sky import IRRADIATION_OPTIONS
from ...core.options.survey import HEIGHT_UNIT
from ...core.rooftop.drawn import clear_of, drawn_planes
from ...core.solar.shading.choice import map_sky
from ...core.solar.shading.raster import check_size, irradiation_blocks
from ...core.solar.shading.roof_planes import matched_to_surface
from ...core.solar.shading.terrain import with_terrain_horizon
from ..arguments import Callback, PathLike, about, is_blank, logged
from ..io.frames import Frame, given_crs
from ..io.raster_sinks import RasterOutput
from ..io.rasters import RasterInput, open_raster, read_heights
from ..io.vectors import Vector, read_features
from ..options import HEIGHTS, Options, keywords
from ..result import Outputs, Result
from ..weather import SKY_KEYWORDS, Weather, about_sky, sky_settings

IRRADIATION_KEYWORDS = (*SKY_KEYWORDS, *keywords(IRRADIATION_OPTIONS), HEIGHTS)


def irradiation(
    dsm: RasterInput,
    *,
    crs: Any = None,
    weather: Weather = None,
    horizon: PathLike | None = None,
    terrain: RasterInput | None = None,
    planes: Vector | None = None,
    roofs: Vector | None = None,
    progress: Callback = None,
    **options: Any,
) -> Result:
    """The kWh/m² on each cell of a surface model, in its own shade: `irradiation`.

    Cells on `planes` take their slope and aspect. With `roofs`, only the cells within those polygons are
    computed. `options` are the dialog's other parameters in lower case, such as `monthly_ghi` and
    `first_day`. The totals are the cells' mean and their highest.
    """
    log, warnings = logged(progress)
    given = Options(options, IRRADIATION_KEYWORDS)
    settings = given.settings(IRRADIATION_OPTIONS)
    frame, source = open_raster("dsm", dsm).placed(given_crs(crs), log)
    heights, doubts = source.heights(frame, given[HEIGHT_UNIT].metres)
    warnings += doubts
    check_size(heights.grid, log)
    site = site_at(frame.site, heights)
    with about_sky(chosen := sky_settings(given, weather, horizon, frame, hills=is_blank(terrain))):
        sky = map_sky(chosen, site, settings, log.part(0, 0))
    if (hills := read_heights("terrain", terrain, frame, None, log)) is not None:
        sky = with_terrain_horizon(sky, hills, heights.grid.bounds, frame.site, log.part(0, 0))
    faces: list[Plane] = []
    if (drawn := read_features("planes", planes, frame)) is not None:
        with about("planes"):
            check_overlap(drawn.name, drawn.bounds, source.name, heights.grid.bounds, frame.site)
            faces = matched_to_surface(_planes(drawn, frame, log), heights, frame.site, log.part(0, 0))
    only = None
    if (within := read_features("roofs", roofs, frame, "buildings")) is not None:
        with about("roofs"):
            check_overlap(within.name, within.bounds, source.name, heights.grid.bounds, frame.site)
            if not (only := [area for area in map(valid_area, within.geometries) if area.area]):
                raise no_features(within.name)
    values = np.empty(heights.grid.shape, np.float32)
    for window, block in irradiation_blocks(
        heights, sky, site, settings, planes=faces, only=only, progress=log
    ):
        values[window] = block[0]
    with about("dsm"):
        if np.isnan(values).all():
            raise no_heights(source.name)
    unit, tags = unit_of("kWh/m²", settings), irradiation_metadata(sky, settings)
    rasters = {"irradiation": RasterOutput(Raster(values, heights.grid), frame, unit, tags)}
    totals = {"MEAN_KWH_M2": float(np.nanmean(values, dtype=float)), "MAX_KWH_M2": float(np.nanmax(values))}
    return Result(Outputs(tr("Solar irradiation"), frame, sky.label, warnings, totals, rasters=rasters))


def _planes(drawn: Features, frame: Frame, log: Progress) -> list[Plane]:
    def clear(wholes: list[Plane], text: str) -> list[Plane]:
        code, _, wkt = text.rpartition(";")
        (shape,) = frame.to_ground([shapely.from_wkt(wkt, on_invalid="ignore")], given_crs(code) or frame.crs)
        return [] if wkt.endswith("EMPTY") else clear_of(wholes, shape, frame.site)

    found, _ = drawn_planes(drawn.name, drawn.attributes, drawn.geometries, frame.site, clear, log.part(0, 0))
    return [plane for own in found for plane in own]
