"""The sun on facades, and site plans."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import shapely

from ...core.base.errors import InputError
from ...core.base.i18n import tr
from ...core.base.progress import Progress
from ...core.geo.grid import Bounds, Raster
from ...core.io.features import Features
from ...core.layers.siteplan import (
    FACADES,
    NEIGHBOUR_LOSS,
    TOTALS,
    placement_rows,
    placement_totals,
    sky_note,
)
from ...core.options.option import Option
from ...core.options.siteplan import (
    BUILDING_HEIGHT_OPTIONS,
    COMPARE,
    DRAWN_HEIGHT_OPTIONS,
    EXPOSURE_OPTIONS,
    EXTRATERRESTRIAL,
    NEIGHBOUR_HEIGHT_OPTIONS,
    PLOT_OPTIONS,
    SEARCH_OPTIONS,
    SIZE_OPTIONS,
    SUN_HOURS_OPTIONS,
    describe_search,
)
from ...core.options.survey import HEIGHT_UNIT
from ...core.report.page import write_page
from ...core.report.siteplan import placement_report
from ...core.siteplan.facades import exposure
from ...core.siteplan.facades.blocks import Block
from ...core.siteplan.facades.heights import HeightSource, field_unit, read_blocks
from ...core.siteplan.inputs import facade_sky, is_around, plot_of
from ...core.siteplan.planner import place_buildings
from ...core.siteplan.rules.comparisons import parse_plans
from ...core.siteplan.rules.sizes import read_sizes
from ...core.solar.sky.series import Sky
from ..arguments import Callback, PathLike, about, flag, is_blank, logged, optional_destination, optional_file
from ..io.frames import Frame, crs_unit, given_crs, located
from ..io.raster_sinks import RasterOutput
from ..io.rasters import RasterInput, read_heights
from ..io.sinks import Table, by_number
from ..io.vectors import Source, Vector, open_vector, optional_vector
from ..options import HEIGHTS, Keyword, Options, keywords
from ..result import Outputs, Result
from ..weather import SKY_KEYWORDS, Weather, about_sky, sky_settings


def _height_keywords(options: Sequence[Option]) -> tuple[Keyword, ...]:
    return tuple(map(Keyword, options, ("", "", None)))


SHARED_KEYWORDS = (
    *(keyword for keyword in SKY_KEYWORDS if keyword.name != "monthly_temperature"),
    Keyword(EXTRATERRESTRIAL, False),
    *keywords(EXPOSURE_OPTIONS, SUN_HOURS_OPTIONS),
    *_height_keywords(NEIGHBOUR_HEIGHT_OPTIONS),
    HEIGHTS,
)
FACADE_KEYWORDS = (*_height_keywords(BUILDING_HEIGHT_OPTIONS), *SHARED_KEYWORDS)
PLAN_KEYWORDS = (
    *keywords(SIZE_OPTIONS, PLOT_OPTIONS),
    *_height_keywords(DRAWN_HEIGHT_OPTIONS),
    *SHARED_KEYWORDS,
    Keyword(COMPARE, ""),
    *keywords(SEARCH_OPTIONS),
)


def facade_exposure(
    buildings: Vector,
    *,
    crs: Any = None,
    neighbours: Vector | None = None,
    terrain: RasterInput | None = None,
    weather: Weather = None,
    horizon: PathLike | None = None,
    rasters: bool = False,
    progress: Callback = None,
    **options: Any,
) -> Result:
    """The sunlight and the hours of sun on every wall: `facadeexposure`.

    `rasters` adds the hours of sun on the open ground. `options` are the dialog's other parameters in lower
    case, such as `height_field` and `by_storey`.
    """
    log, warnings = logged(progress)
    given = Options(options, FACADE_KEYWORDS)
    source = open_vector("buildings", buildings)
    frame, features = source.placed(given_crs(crs), log)
    at = _Surroundings(given, frame, features.name, features.bounds, log)
    found = exposure.facade_exposure(
        at.blocks(source, features, BUILDING_HEIGHT_OPTIONS),
        frame.site,
        sky := at.sky(weather, horizon, terrain),
        at.settings,
        neighbours=at.layer("neighbours", neighbours, NEIGHBOUR_HEIGHT_OPTIONS)[1],
        terrain=read_heights("terrain", terrain, frame, None, log),
        sun=at.sun,
        ground_map=flag("rasters", rasters),
        progress=log,
    )
    note = sky_note(sky, at.settings, at.sun)
    tables = [
        Table(FACADES, found.facades, frame, note),
        Table(TOTALS, found.buildings, frame, note, by_number(source.rows)),
    ]
    totals, maps = {"TOTAL_KWH": found.total_kwh}, _ground(found.ground_sun, frame)
    return Result(Outputs(tr("Sun on facades"), frame, sky.label, warnings, totals, tables, maps))


def site_plan(
    site: Vector | None = None,
    *,
    location: tuple[float, float] | None = None,
    crs: Any = None,
    sizes: PathLike | None = None,
    drawn: Vector | None = None,
    no_build: Vector | None = None,
    neighbours: Vector | None = None,
    terrain: RasterInput | None = None,
    weather: Weather = None,
    horizon: PathLike | None = None,
    report: PathLike | None = None,
    rasters: bool = False,
    progress: Callback = None,
    **options: Any,
) -> Result:
    """Where new buildings on the plot `site` get the most sun on their facades: `buildingplacement`.

    They stand on the published grid unless you pass `placing="anywhere"`. `rasters` adds the hours of sun on
    the open ground. `options` are the dialog's other parameters in lower case, such as `count` and
    `min_distance`.
    """
    log, warnings = logged(progress)
    given = Options(options, PLAN_KEYWORDS)
    rules, search = given.settings(PLOT_OPTIONS), given.settings(SEARCH_OPTIONS)
    page, table = (
        optional_destination("report", report),
        optional_file("sizes", sizes, tr("a CSV or XLSX table")),
    )
    frame, plot, name = _plot(site, location, crs, log)
    at = _Surroundings(given, frame, name, plot.bounds, log)
    with about("sizes"):
        if table is not None and not is_blank(drawn):
            raise InputError(tr("Give either drawn buildings or a table of sizes, but not both."))
        listed = None if table is None else read_sizes(table, at.settings.storey_height)
    with about("compare"):
        compare = parse_plans(given[COMPARE])
    around, blocks = at.layer("neighbours", neighbours, NEIGHBOUR_HEIGHT_OPTIONS)
    closed = at.layer("no_build", no_build)[0]
    found = place_buildings(
        plot,
        listed or (given.settings(SIZE_OPTIONS),),
        frame.site,
        sky := at.sky(weather, horizon, terrain),
        rules,
        at.settings,
        search,
        no_build=closed.geometries if closed else (),
        neighbours=blocks,
        drawn=at.layer("drawn", drawn, DRAWN_HEIGHT_OPTIONS)[1],
        terrain=read_heights("terrain", terrain, frame, None, log),
        sun=at.sun,
        ground_map=flag("rasters", rasters) or page is not None,
        compare=compare,
        progress=log,
    )
    if page is not None:
        used = [("CRS", frame.crs.name), *describe_search(rules, search, bool(found.cells))]
        write_page(page, placement_report(found, frame.site, sky, at.settings, name, used))
    if found.gain_is_small:
        warnings.append(found.verdict)
    note, carried = sky_note(sky, at.settings, at.sun), by_number(around.attributes if around else ())
    tables = [
        Table(layer, rows, frame, note, carried if layer is NEIGHBOUR_LOSS else None)
        for layer, rows in placement_rows(found)
    ]
    maps = _ground(found.ground_sun if rasters else None, frame)
    return Result(
        Outputs(
            tr("Place buildings for sun"), frame, sky.label, warnings, placement_totals(found), tables, maps
        )
    )


class _Surroundings:
    """Reads what lies around a subject of this `name` and these `bounds`."""

    def __init__(self, given: Options, frame: Frame, name: str, bounds: Bounds, log: Progress) -> None:
        self._given, self._frame, self._name, self._bounds = given, frame, name, bounds
        self._log = log.part(0, 0)
        self.settings = given.settings(EXPOSURE_OPTIONS).at(frame.site)
        self.sun = given.settings(SUN_HOURS_OPTIONS)

    def sky(self, weather: Any, horizon: Any, terrain: Any) -> Sky:
        with about_sky(chosen := sky_settings(self._given, weather, horizon, self._frame, is_blank(terrain))):
            return facade_sky(chosen, self._frame.site, self._given[EXTRATERRESTRIAL], self._log)

    def layer(
        self, argument: str, value: Any, heights: Sequence[Option] = ()
    ) -> tuple[Features | None, list[Block]]:
        """An optional layer and, with the options for its `heights`, its blocks."""
        if (source := optional_vector(argument, value)) is None:
            return None, []
        features = source.within(self._frame)
        with about(argument):
            if not is_around(features, self._name, self._bounds, self._frame.site, self._log):
                return None, []
        return features, self.blocks(source, features, heights) if heights else []

    def blocks(self, source: Source, features: Features, heights: Sequence[Option]) -> list[Block]:
        field, floors, height = (self._given[option] for option in heights)
        unit = (
            self._given[HEIGHT_UNIT].metres or field_unit(field) or crs_unit(source.crs or self._frame.stated)
        )
        with about(
            ", ".join(
                [source.argument, *(o.name.lower() for o in heights if self._given[o] not in ("", None))]
            )
        ):
            chosen = HeightSource(field, floors, height, unit, self.settings.storey_height)
            rows = list(zip(features.geometries, features.attributes))
            return read_blocks(features.name, source.fields, rows, chosen, self._log)


def _plot(site: Any, location: Any, crs: Any, log: Progress) -> tuple[Frame, shapely.Geometry, str]:
    with about("site, location"):
        if is_blank(site) == (location is None):
            raise InputError(tr("Give either a plot as a layer, or a location for a grid, but not both."))
    if location is not None:
        frame, x, y = located(location)
        name = tr("latitude {latitude:.4f}, longitude {longitude:.4f}")
        return frame, shapely.Point(x, y), name.format(latitude=location[1], longitude=location[0])
    frame, features = open_vector("site", site).placed(given_crs(crs), log)
    with about("site"):
        return frame, plot_of(features, log.part(0, 0)), features.name


def _ground(hours: Raster | None, frame: Frame) -> dict[str, RasterOutput]:
    return {} if hours is None else {"ground_sun": RasterOutput(hours, frame, "h")}
