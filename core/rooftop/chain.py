"""The whole rooftop chain."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from shapely import Geometry

from ..base.i18n import tr
from ..base.progress import SILENT, Progress
from ..base.threads import beside
from ..geo.grid import Raster
from ..solar.shading.terrain import with_terrain_horizon
from ..solar.sky.settings import SkySettings
from ..solar.sky.source import make_sky
from ..tiling.folder import RunFolder
from .colour.library.roof_types import ColourLibrary
from .colour.stage import colour_mask
from .district import District, TileOptions
from .economics.demand import Demand, Row
from .economics.stage import priced_systems
from .irradiation import roof_irradiation
from .layout.stage import panel_systems
from .planes.stage import roof_planes
from .production.output import Conditions
from .production.stage import clipped_systems
from .result import Rooftops, buildings_of, caveats_of, log_statuses
from .settings import RooftopSettings
from .sources import Source, Sources
from .suitable.stage import roof_rectangles, suitable_parts
from .surface.stage import surface_model


def rooftop_chain(
    source: Source,
    weather: SkySettings,
    settings: RooftopSettings,
    *,
    footprints: Sequence[Geometry | None] | None = None,
    footprint_fields: Sequence[Row] = (),
    photo: Raster | None = None,
    colours: ColourLibrary | None = None,
    terrain: Raster | None = None,
    keep_out: Sequence[Geometry | None] | None = None,
    roof_loads: Mapping[int, float] | None = None,
    with_irradiation: bool = True,
    with_rectangles: bool = True,
    meanwhile: Callable[[Rooftops], object] | None = None,
    tile_options: TileOptions | None = None,
    progress: Progress = SILENT,
) -> Rooftops:
    """From a cloud, or other `Sources`, to panels. Footprints, photo and results are in ground metres.

    So are the `keep_out` polygons. `roof_loads` are kg/m² by `building_id`, which counts footprints from 1.
    Where they are not asked for, the irradiation and the rectangles are made only if the panels need them.
    `meanwhile` is called once with the result, whose irradiation the workers may still be computing: writing
    the other outputs there keeps every core busy.
    """
    settings = settings.resolved()
    # A bad weather or meter file should not wait for a city to be read.
    sky = make_sky(weather, source.site)
    demand = (
        None
        if settings.money is None
        else Demand(settings.money, footprint_fields, sky, source.site, progress.part(0, 0))
    )
    tile_options = tile_options or TileOptions(RunFolder())
    reach = settings.irradiation.shadow_distance
    chosen = Sources.of(source).selection(footprints, settings.planes.roof_classes, reach)
    district = District(source, settings.surface.cell_size, tile_options, progress.part(0, 0.08), chosen)
    if photo is not None:
        district.check_overlap(tr("the orthophoto"), photo.grid.bounds)
    sky = make_sky(weather, district.site, progress.part(0.08, 0.08))
    if terrain is not None:
        sky = with_terrain_horizon(
            sky, terrain, district.tiling.grid.bounds, district.site, progress.part(0.08, 0.08)
        )

    dsm = surface_model(district, progress.part(0.08, 0.12))
    roofs = roof_planes(
        district,
        footprints,
        settings.planes,
        progress.part(0.12, 0.45),
        with_neighbours=settings.needs_irradiation,
    )
    irradiation, later = None, None
    lit = dsm, roofs, sky, settings.irradiation
    if settings.needs_irradiation or (with_irradiation and not (meanwhile and district.elsewhere)):
        on = district if settings.needs_irradiation else district.branch()
        irradiation = roof_irradiation(on, *lit, progress.part(0.45, 0.6))
    elif with_irradiation:
        later = partial(roof_irradiation, district.branch(), *lit)
        progress, last = progress.part(0, 0.8), progress.part(0.8, 1)
    mask = colour_mask(district, photo, colours, roofs, settings.mask, progress.part(0.6, 0.65))
    any_yield = settings.layout.min_yield is not None
    suitable = suitable_parts(
        district,
        roofs,
        irradiation,
        mask,
        sky,
        settings.suitable,
        progress.part(0.65, 0.7),
        keep_out,
        any_yield,
    )
    rectangles = []
    if with_rectangles or settings.needs_rectangles:
        on = district if settings.needs_rectangles else district.branch()
        rectangles = roof_rectangles(on, roofs, suitable, settings.rectangles, progress.part(0.7, 0.73))
    cut = rectangles if settings.needs_rectangles else []
    design = settings.layout, settings.modules, settings.irradiation.shadow_distance
    systems = panel_systems(
        district, roofs, suitable.areas, cut, dsm, sky, *design, progress.part(0.73, 0.95), roof_loads
    )
    conditions = Conditions(sky, district.site, settings.yields, settings.modules)
    laid_out, appraisal = (district, roofs, systems, dsm, conditions), None
    if demand is None:
        systems = clipped_systems(*laid_out, progress.part(0.95, 1))
    else:
        systems, appraisal = priced_systems(*laid_out, demand, footprint_fields, progress.part(0.95, 1))

    if later is None:
        tile_options.workers.close()
    buildings = buildings_of(roofs, suitable.areas, systems)
    log_statuses([building.status for building in buildings], progress)
    for caveat in caveats_of(district, has_photo=photo is not None):
        district.add_caveat(caveat, progress)
    found = Rooftops(
        district=district,
        sky=sky,
        dsm=dsm,
        irradiation=irradiation,
        faces=roofs.faces,
        planes=roofs.planes,
        suitable=list(suitable.areas),
        funnel=suitable.funnel,
        rectangles=rectangles,
        systems=systems,
        buildings=buildings,
        caveats=district.caveats,
        settings=settings,
        appraisal=appraisal,
    )
    if meanwhile is not None and later is not None:
        irradiation = beside(later, partial(meanwhile, found), last)
        tile_options.workers.close()
    elif meanwhile is not None:
        meanwhile(found)
    return replace(found, irradiation=irradiation)
