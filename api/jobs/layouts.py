"""The yield and the worth of a given layout."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...core.base.i18n import tr
from ...core.base.progress import Progress
from ...core.geo.grid import Raster
from ...core.geo.heights import site_at
from ...core.geo.site import Site
from ...core.io.features import Features
from ...core.layers.buildings import CONSUMERS, consumer_rows, kept_fields
from ...core.layers.money import money_totals
from ...core.layers.panels import sky_note, system_rows, system_totals
from ...core.options.power import YIELD_OPTIONS
from ...core.options.survey import HEIGHT_UNIT
from ...core.report.money import self_consumption_report
from ...core.report.page import write_page
from ...core.rooftop.economics import job as economics
from ...core.rooftop.production import job as production
from ...core.solar.sky.series import Sky
from ...core.solar.sky.source import make_sky
from ..arguments import Callback, PathLike, logged, optional_destination
from ..io.frames import Frame, given_crs
from ..io.rasters import RasterInput, read_heights
from ..io.sinks import Table
from ..io.tables import chosen_modules
from ..io.vectors import Vector, open_vector, optional_vector
from ..money import MONEY_KEYWORDS, money_settings
from ..options import HEIGHTS, Options, keywords
from ..result import Outputs, Result
from ..weather import SKY_KEYWORDS, Weather, about_sky, sky_settings

YIELD_KEYWORDS = (*SKY_KEYWORDS, *keywords(YIELD_OPTIONS), HEIGHTS)
CONSUMPTION_KEYWORDS = (*MONEY_KEYWORDS, *YIELD_KEYWORDS)


def panel_yield(
    layout: Vector,
    *,
    crs: Any = None,
    weather: Weather = None,
    horizon: PathLike | None = None,
    dsm: RasterInput | None = None,
    modules: Any = None,
    progress: Callback = None,
    **options: Any,
) -> Result:
    """Each panel's yield in the shade of `dsm` and of the others, and the sum by the hour: `panelyield`.

    `layout` has a polygon for each panel, with `watts`, `tilt` and `azimuth`. `options` are the dialog's
    other parameters in lower case, such as `monthly_ghi` and `dc_ac_ratio`.
    """
    log, warnings = logged(progress)
    given = Options(options, YIELD_KEYWORDS)
    settings, table = given.settings(YIELD_OPTIONS), chosen_modules(modules)
    at = _Place.read(layout, crs, weather, horizon, dsm, given, log)
    found = production.panel_yield(at.panels, at.sky, at.site, settings, table, at.dsm, log)
    note = sky_note(at.sky)
    tables = [Table(*pair, at.frame, note, ids=found.given_ids) for pair in system_rows(found.systems)]
    totals, hours = system_totals(found.systems), (found.year, {"pv_kwh": found.pv_kwh})
    return Result(
        Outputs(
            tr("Yield of an edited layout"), at.frame, at.sky.label, warnings, totals, tables, hours=hours
        )
    )


def self_consumption(
    layout: Vector,
    *,
    crs: Any = None,
    footprints: Vector | None = None,
    weather: Weather = None,
    horizon: PathLike | None = None,
    dsm: RasterInput | None = None,
    modules: Any = None,
    consumption: PathLike | None = None,
    hourly_prices: PathLike | None = None,
    report: PathLike | None = None,
    progress: Callback = None,
    **options: Any,
) -> Result:
    """What a layout saves each building, hour by hour, and when it pays back: `selfconsumption`.

    It needs real weather, a `price`, and a meter file as `consumption` or else `yearly_kwh`. `options` are
    the dialog's other parameters in lower case, such as `export_price`, `battery_kwh` and `sizing`.
    """
    log, warnings = logged(progress)
    given = Options(options, CONSUMPTION_KEYWORDS)
    settings, table = given.settings(YIELD_OPTIONS), chosen_modules(modules)
    money, page = money_settings(given, consumption, hourly_prices), optional_destination("report", report)
    at = _Place.read(layout, crs, weather, horizon, dsm, given, log)
    source = optional_vector("footprints", footprints, "buildings")
    drawn = None if source is None else source.within(at.frame)
    found = economics.self_consumption(at.panels, at.sky, at.site, settings, money, table, at.dsm, drawn, log)
    if page is not None:
        used = [
            (tr("Surface model"), tr("no") if at.dsm is None else tr("yes")),
            *YIELD_OPTIONS.describe(settings),
        ]
        write_page(page, self_consumption_report(found, at.panels.name, used))
    kept, rows = (kept_fields(source.fields), source.rows) if source else ([], [])
    carried = {key: {name: row[name] for name in kept} for key, row in zip(found.outlines, rows)}
    note = sky_note(at.sky)
    tables = [
        Table(CONSUMERS, consumer_rows(found), at.frame, note, carried, found.given_ids),
        *(Table(*pair, at.frame, note, ids=found.given_ids) for pair in system_rows(found.systems)),
    ]
    totals, hours = system_totals(found.systems) | money_totals(found.appraisal), (at.sky.year, found.hourly)
    title = tr("Self-consumption and payback")
    return Result(Outputs(title, at.frame, at.sky.label, warnings, totals, tables, hours=hours))


@dataclass(frozen=True)
class _Place:
    frame: Frame
    panels: Features
    dsm: Raster | None
    site: Site
    sky: Sky

    @classmethod
    def read(
        cls, layout: Any, crs: Any, weather: Any, horizon: Any, dsm: Any, given: Options, log: Progress
    ) -> _Place:
        frame, panels = open_vector("layout", layout, "panels").placed(given_crs(crs), log)
        heights = read_heights("dsm", dsm, frame, given[HEIGHT_UNIT].metres, log)
        site = frame.site if heights is None else site_at(frame.site, heights)
        with about_sky(chosen := sky_settings(given, weather, horizon, frame)):
            return cls(frame, panels, heights, site, make_sky(chosen, site, log.part(0, 0)))
