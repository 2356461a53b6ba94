"""The rooftop chain."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from typing import Any

from ...core.base.checks import is_number, wrong_value
from ...core.base.errors import InputError
from ...core.base.i18n import tr
from ...core.base.progress import Progress
from ...core.geo.grid import Raster
from ...core.geo.planes import Plane
from ...core.io.features import Features
from ...core.io.lidar.cloud import CloudPaths
from ...core.layers.buildings import building_rows
from ...core.layers.irradiation import irradiation_metadata
from ...core.layers.money import money_totals
from ...core.layers.panels import sky_note, system_rows, system_totals
from ...core.layers.roofs import PLANES, SUITABLE, face_rows, plane_rows
from ...core.options.layout import ROOF_LOAD
from ...core.options.rooftop import RULES, STAGES, describe_settings
from ...core.options.sky import SKY
from ...core.options.survey import HEIGHT_UNIT
from ...core.report.page import write_page
from ...core.report.rooftop import rooftop_report
from ...core.rooftop.chain import rooftop_chain
from ...core.rooftop.colour.library.roof_types import ColourLibrary, build_library
from ...core.rooftop.colour.library.samples import samples_of
from ...core.rooftop.district import TileOptions
from ...core.rooftop.layout.records import Array, Panel
from ...core.rooftop.layout.roof_loads import load_limit, loads_by_field
from ...core.rooftop.result import Building, Rooftops
from ...core.rooftop.rules import Rules
from ...core.rooftop.settings import RooftopSettings
from ...core.rooftop.suitable.rectangles import Rectangle
from ...core.solar.shading.settings import IrradiationSettings
from ...core.solar.sky.settings import SkySettings
from ...core.solar.sky.source import make_sky
from ...core.tiling.folder import RunFolder
from ...core.tiling.workers import Workers
from ..arguments import (
    Callback,
    PathLike,
    about,
    flag,
    is_blank,
    is_path,
    logged,
    optional_destination,
    optional_file,
)
from ..io.frames import Frame, given_crs
from ..io.raster_sinks import RasterOutput
from ..io.rasters import RasterInput, read_heights, read_photo
from ..io.sinks import Table, by_number
from ..io.sources import read_sources
from ..io.tables import chosen_modules
from ..io.vectors import Vector, optional_vector, read_features
from ..money import MONEY, MONEY_KEYWORDS, money_settings
from ..options import HEIGHTS, Keyword, Options, keywords
from ..result import Outputs, Result
from ..weather import SKY_KEYWORDS, Weather, about_sky, sky_settings

ROOFTOP_KEYWORDS = (
    Keyword(RULES, Rules.PUBLISHED),
    HEIGHTS,
    *SKY_KEYWORDS,
    *MONEY_KEYWORDS,
    *keywords(*STAGES.values()),
    Keyword(ROOF_LOAD, ""),
)


@dataclass(frozen=True, repr=False)
class RooftopPotential(Result):
    """A result that also has its layers as records, each with a shapely `geometry` in `crs`.

    There are `rectangles` only where the panels are laid by them, as under the published rules.
    """

    crs: str
    sky: str
    panel_count: int
    total_kwp: float
    total_kwh: float
    buildings: tuple[Building, ...]
    planes: tuple[Plane, ...]
    suitable: tuple[Plane, ...]
    rectangles: tuple[Rectangle, ...]
    arrays: tuple[Array, ...]
    panels: tuple[Panel, ...]
    warnings: tuple[str, ...]


def rooftop_potential(
    point_cloud: CloudPaths | None = None,
    *,
    surface_model: RasterInput | None = None,
    city_model: Vector | None = None,
    crs: Any = None,
    height_unit: str = "from_file",
    footprints: Vector | None = None,
    area: Vector | None = None,
    keep_out: Vector | None = None,
    orthophoto: RasterInput | None = None,
    roof_samples: Vector | None = None,
    colours: PathLike | None = None,
    weather: Weather = None,
    monthly_ghi: Sequence[float] = (),
    monthly_temperature: Sequence[float] = (),
    albedo: float = SkySettings.albedo,
    horizon: PathLike | None = None,
    terrain: RasterInput | None = None,
    modules: Any = None,
    consumption: PathLike | None = None,
    hourly_prices: PathLike | None = None,
    settings: RooftopSettings | None = None,
    report: PathLike | None = None,
    rasters: bool = False,
    tile_folder: PathLike | None = None,
    client: Any = None,
    workers: int | None = None,
    progress: Callback = None,
    **options: Any,
) -> RooftopPotential:
    """Every roof's planes, its panels, their yield and, with a `price`, their worth: `rooftoppotential`.

    `point_cloud` is a LAS or LAZ file, a folder of them, or a list. `crs` is needed where the survey states
    none; bare geometries and arrays are in the survey's. The sky is `weather`, else `monthly_ghi` in kWh/m² a
    day, else clear. `options` are the dialog's other parameters in lower case, and override `settings`. The
    rules are the published ones unless you pass `rules="current_practice"`.

    `report` is the HTML file to write, and `rasters` keeps the irradiation and the surface model.
    `tile_folder` keeps finished tiles for a later run, and `client` is a Dask client. Without one, `workers`
    processes share a large area. `progress` gets the finished share, and cancels by returning True.
    """
    log, warnings = logged(progress)
    means = {"monthly_ghi": monthly_ghi, "monthly_temperature": monthly_temperature, "albedo": albedo}
    given = Options({**options, **means, "height_unit": height_unit}, ROOFTOP_KEYWORDS)
    chosen = _settings(given, options, settings, modules, consumption, hourly_prices, log)
    page = optional_destination("report", report)
    rasters = flag("rasters", rasters)
    outlines = optional_vector("footprints", footprints, "buildings")
    inputs = {
        "point_cloud": point_cloud,
        "surface_model": surface_model,
        "city_model": city_model,
        "area": area,
    }
    sources, frame, city = read_sources(inputs, given_crs(crs), given[HEIGHT_UNIT].metres, outlines, log)
    drawn = None if outlines is None else outlines.within(frame)
    buildings = city if drawn is None else drawn
    sky = sky_settings(given, weather, horizon, frame, hills=is_blank(terrain))
    with about_sky(sky):
        make_sky(sky, frame.site)
    photo, free = read_photo(orthophoto, frame), read_features("keep_out", keep_out, frame)
    with about("max_roof_load"):
        loads = loads_by_field(given[ROOF_LOAD], buildings, count(1), log)
    tile_options = _tile_options(tile_folder, client, workers)
    try:
        found = rooftop_chain(
            sources,
            sky,
            chosen,
            footprints=None if drawn is None else drawn.geometries,
            footprint_fields=buildings.attributes if buildings and any(buildings.attributes) else (),
            photo=photo,
            colours=_colours(colours, roof_samples, photo, frame, chosen, log),
            terrain=read_heights("terrain", terrain, frame, None, log),
            keep_out=None if free is None else free.geometries,
            roof_loads=loads,
            with_irradiation=rasters,
            with_rectangles=False,
            tile_options=tile_options,
            progress=log,
        )
        outputs = _outputs(found, frame, buildings, warnings, rasters)
    finally:
        tile_options.close()
    if page is not None:
        named: dict[str, Any] = {
            **inputs,
            "footprints": footprints,
            "orthophoto": orthophoto,
            "weather": weather,
        }
        used = [(name, Path(value).name) for name, value in named.items() if is_path(value)]
        used += [("CRS", frame.crs.name), *SKY.describe(sky), *describe_settings(chosen, photo is not None)]
        write_page(page, rooftop_report(found, chosen.modules, used))
    return _result(found, outputs)


def _settings(
    given: Options,
    options: dict[str, Any],
    base: Any,
    modules: Any,
    consumption: Any,
    prices: Any,
    log: Progress,
) -> RooftopSettings:
    if base is not None and not isinstance(base, RooftopSettings):
        raise wrong_value("settings", base, "RooftopSettings")
    base = base or RooftopSettings()
    changes = {name: given.settings(group, getattr(base, name)) for name, group in STAGES.items()}
    if (limit := load_limit(given[ROOF_LOAD])) is not None:
        with about("max_roof_load"):
            changes["layout"] = replace(changes["layout"], max_roof_load=limit)
    if options.get("rules") is not None:
        changes["rules"] = given[RULES]
    if table := chosen_modules(modules):
        changes["modules"] = table
    if given.chosen(MONEY) or not (is_blank(consumption) and is_blank(prices)):
        changes["money"] = money_settings(given, consumption, prices)
    return replace(base, **changes).resolved()


def _tile_options(tile_folder: Any, client: Any, workers: Any) -> TileOptions:
    if client is not None and not hasattr(client, "submit"):
        raise wrong_value("client", client, tr("a Dask client"))
    if workers is not None and not (is_number(workers) and workers % 1 == 0):
        raise wrong_value("workers", workers, tr("a whole number"))
    with about("workers"):
        pool = Workers(workers or None)
    with about("tile_folder"):
        return TileOptions(
            RunFolder(optional_destination("tile_folder", tile_folder, is_folder=True)), client, workers=pool
        )


def _colours(
    file: Any, samples: Any, photo: Raster | None, frame: Frame, settings: RooftopSettings, log: Progress
) -> ColourLibrary | None:
    path = optional_file("colours", file, tr("a library of roof colours"))
    patches = read_features("roof_samples", samples, frame)
    with about("colours"):
        library = None if path is None else ColourLibrary.load(path)
    if patches is None:
        return library
    with about("roof_samples"):
        if photo is None:
            raise InputError(tr("Roof samples and colours need an orthophoto. Give one, or leave them out."))
        return build_library(photo, samples_of(patches), library, settings.mask.smoothing_m, log.part(0, 0))


def _outputs(
    found: Rooftops, frame: Frame, own: Features | None, warnings: list[str], rasters: bool
) -> Outputs:
    note = sky_note(found.sky)
    totals = system_totals(found.systems) | (money_totals(found.appraisal) if found.appraisal else {})
    tables = [
        Table(*building_rows(found), frame, note, by_number(own.attributes if own else ())),
        *(Table(layer, rows, frame, note) for layer, rows in system_rows(found.systems)),
        Table(PLANES, face_rows(found.faces, frame.site, frame.crs.to_string()), frame),
        Table(SUITABLE, plane_rows(found.suitable, frame.site), frame, note),
    ]
    outputs = Outputs(tr("Rooftop PV potential"), frame, found.sky.label, warnings, totals, tables)
    if rasters and found.irradiation is not None:
        tags = irradiation_metadata(found.sky, IrradiationSettings())
        outputs.rasters["irradiation"] = RasterOutput(found.irradiation, frame, "kWh/m²", tags)
        outputs.rasters["dsm"] = RasterOutput(found.dsm, frame, "m")
    return outputs


def _result(found: Rooftops, outputs: Outputs) -> RooftopPotential:
    def mapped(records: Iterable[Any]) -> tuple[Any, ...]:
        own = list(records)
        shapes = outputs.frame.to_map([record.geometry for record in own])
        return tuple(
            r if r.geometry is shape else replace(r, geometry=shape) for r, shape in zip(own, shapes)
        )

    result = RooftopPotential(
        **{name: value for name, value in vars(Result(outputs)).items() if name != "_outputs"},
        **{name.lower(): value for name, value in system_totals(found.systems).items()},  # type: ignore[arg-type]
        buildings=mapped(found.buildings),
        planes=mapped(face.whole for face in found.faces),
        suitable=mapped(found.suitable),
        rectangles=mapped(found.rectangles),
        arrays=mapped(array for system in found.systems for array in system.arrays),
        panels=mapped(panel for system in found.systems for panel in system.panels),
    )
    # No field, so that what scripts do with the released fields stays the same.
    object.__setattr__(result, "_outputs", outputs)
    return result
