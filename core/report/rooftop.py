"""The rooftop report."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from ..base.i18n import noop, tr
from ..base.numbers import COMPASS, month_names, number, percent
from ..base.progress import SILENT, Progress
from ..rooftop.energy.modules import Module
from ..rooftop.layout.records import Array, Mounting
from ..rooftop.layout.settings import Facing, RestingSide
from ..rooftop.result import Building, Rooftops
from ..rooftop.status import STATUS_LABELS, Status
from ..rooftop.suitable.areas import FUNNEL_STEPS
from ..solar.sky.series import SkyKind
from .charts import bar_chart, column_chart
from .markup import HALF, Html
from .page import Column, columns, facts, figure, key_figures, notice, page, paragraph, section, table
from .rooftop_map import district_map, roof_detail

BEST_BUILDINGS = 15
LISTED_IDS = 25
TILT_STEP = 5
CODE_LABELS = {
    Mounting.RACK: noop("Racks"),
    Mounting.EAST_WEST: noop("East-west racks"),
    Mounting.COPLANAR: noop("Flat on a pitched roof"),
    RestingSide.SHORT: noop("Short side (portrait)"),
    RestingSide.LONG: noop("Long side (landscape)"),
    Facing.ALPHA: noop("Along the side nearest the equator (α)"),
    Facing.BETA: noop("Along the other side (β)"),
    Facing.EQUATOR: noop("Facing the equator"),
    Facing.ASPECT: noop("Along the eaves"),
}


def rooftop_report(
    rooftops: Rooftops,
    modules: Sequence[Module],
    used: Sequence[tuple[str, str]],
    progress: Progress = SILENT,
) -> Html:
    """`used` are the labels and values of the inputs and settings."""
    best = sorted((item for item in rooftops.buildings if item.panels), key=lambda item: -item.kwh_year)
    arrays = [array for system in rooftops.systems for array in system.arrays]
    return page(
        tr("Rooftop PV potential"),
        *_notices(rooftops, bool(best)),
        _totals(rooftops, best),
        section(tr("Map"), district_map(rooftops, best[:BEST_BUILDINGS], progress)),
        section(tr("Area and energy"), columns(_funnel(rooftops), _months(best) if best else None)),
        section(tr("How the panels are mounted"), _shares(arrays)) if best else None,
        section(tr("The best buildings"), _best(best), roof_detail(rooftops, best[0])) if best else None,
        _skipped(rooftops.buildings),
        section(tr("Weather and settings"), _weather(rooftops), _modules(modules, arrays), facts(used)),
        subtitle=f"{Path(rooftops.district.name).name} · {rooftops.sky.label}",
    )


def _notices(rooftops: Rooftops, has_panels: bool) -> list[Html]:
    notices = []
    if rooftops.sky.kind is SkyKind.CLEAR:
        text = tr(
            "These figures are an upper bound: they take the sky to be clear all year. "
            "Run again with a weather file or monthly means before you quote them."
        )
        notices.append(notice(text, warning=True))
    notices += [notice(caveat, warning=True) for caveat in rooftops.caveats]
    if not has_panels:
        notices.append(notice(tr("No building gets panels. The reasons are listed below."), warning=True))
    return notices


def _totals(rooftops: Rooftops, best: Sequence[Building]) -> Html:
    kwp, kwh = sum(item.kwp for item in best), sum(item.kwh_year for item in best)
    usable = sum(item.usable_m2 for item in rooftops.buildings)
    return key_figures(
        (tr("Panels"), sum(item.panels for item in best), ""),
        (tr("Power"), kwp, "kWp"),
        (tr("Energy a year"), kwh / 1000, "MWh"),
        (tr("Yield"), kwh / kwp if kwp else None, "kWh/kWp"),
        (tr("Buildings with panels"), f"{number(len(best))} / {number(len(rooftops.buildings))}", ""),
        (tr("Roof area"), sum(item.roof_m2 for item in rooftops.buildings), "m²"),
        (tr("Suitable area"), usable, "m²"),
        (tr("Suitable area per kWp"), usable / kwp if kwp else None, "m²/kWp"),
    )


def _funnel(rooftops: Rooftops) -> Html:
    chart = bar_chart([tr(step) for step in FUNNEL_STEPS], rooftops.funnel, unit="m²", width=HALF)
    return figure(tr("Area left after each filter"), chart)


def _months(buildings: Sequence[Building]) -> Html:
    energy = np.sum([item.monthly_kwh for item in buildings], axis=0) / 1000
    return figure(tr("Energy by month"), column_chart(month_names(), energy, unit="MWh", width=HALF))


def _shares(arrays: Sequence[Array]) -> Html:
    def share(caption: str, label: Callable[[Array], str], order: Callable[[Array], float]) -> Html:
        power: defaultdict[str, float] = defaultdict(float)
        for array in sorted(arrays, key=order):
            power[label(array)] += array.kwp
        shares = np.array(list(power.values())) / sum(power.values())
        return figure(caption, bar_chart(list(power), shares, write=percent, full=1, width=HALF))

    def by_size(array: Array) -> float:
        return -array.kwp

    def point(array: Array) -> int:
        return round(array.azimuth / 45) % 8

    def tilt(array: Array) -> str:
        return f"{TILT_STEP * round(array.tilt / TILT_STEP)}°"

    charts = columns(
        share(tr("Tilt, to the nearest 5°"), tilt, lambda array: array.tilt),
        share(tr("Orientation"), lambda array: tr(COMPASS[point(array)]), point),
        share(tr("Module"), lambda array: array.module, by_size),
        share(tr("Direction of the rows"), lambda array: tr(CODE_LABELS[array.facing]), by_size),
        share(tr("Resting side"), lambda array: tr(CODE_LABELS[array.resting_side]), by_size),
        share(tr("Mounting"), lambda array: tr(CODE_LABELS[array.mounting]), by_size),
    )
    return Html(paragraph(tr("Shares of the installed power."), small=True) + charts)


def _best(buildings: Sequence[Building]) -> Html:
    headings = [
        tr("Building"),
        Column(tr("Roof area (m²)"), 0),
        Column(tr("Suitable area (m²)"), 0),
        Column(tr("Panels"), 0),
        Column("kWp", 1),
        Column(tr("Energy (kWh a year)"), 0),
        Column("kWh/kWp", 0),
    ]
    rows = (
        (str(b.building_id), b.roof_m2, b.usable_m2, b.panels, b.kwp, b.kwh_year, b.kwh_year / b.kwp)
        for b in buildings[:BEST_BUILDINGS]
    )
    return table(headings, rows)


def _skipped(buildings: Sequence[Building]) -> Html | None:
    ids = defaultdict(list)
    for building in buildings:
        if building.status is not Status.OK:
            ids[building.status].append(str(building.building_id))
    rows = [
        (
            tr(STATUS_LABELS[status]),
            len(found),
            ", ".join(found[:LISTED_IDS]) + "…" * (len(found) > LISTED_IDS),
        )
        for status, found in sorted(ids.items(), key=lambda item: -len(item[1]))
    ]
    headings = [tr("Reason"), Column(tr("Buildings"), 0), tr("Their numbers")]
    return section(tr("Buildings skipped, or to be checked"), table(headings, rows)) if rows else None


def _weather(rooftops: Rooftops) -> Html:
    sky, site = rooftops.sky, rooftops.district.site
    return facts(
        [
            (tr("Sky"), sky.label),
            (tr("Yearly irradiation on the horizontal (kWh/m²)"), float(sky.ghi @ sky.hours) / 1000),
            (tr("Latitude and longitude (°)"), f"{number(site.latitude, 2)}; {number(site.longitude, 2)}"),
            (tr("LiDAR points per m²"), number(rooftops.district.survey.index.density, 1)),
        ]
    )


def _modules(modules: Sequence[Module], arrays: Sequence[Array]) -> Html | None:
    panels: Counter[str] = Counter()
    for array in arrays:
        panels[array.module] += array.panels
    headings = [
        tr("Module"),
        Column("W", 0),
        Column(tr("Length (m)"), 3),
        Column(tr("Width (m)"), 3),
        Column(tr("Panels"), 0),
    ]
    rows = [(m.name, m.watts, m.length, m.width, panels[m.name]) for m in modules if panels[m.name]]
    return table(headings, rows) if rows else None
