"""The report on site plans."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..base.i18n import tr
from ..base.numbers import number, percent
from ..geo.site import Site
from ..siteplan.records import Placement, Plan
from ..siteplan.settings import ExposureSettings
from ..solar.sky.series import Sky, SkyKind
from .charts import line_chart
from .markup import Html
from .page import Column, columns, facts, figure, key_figures, notice, page, paragraph, section, table
from .siteplan_maps import best_plan_map, cell_map, loss_map, small_map

LISTED_NEIGHBOURS = 10
SMALLEST_LISTED_LOSS = 0.05  # %


def placement_report(
    found: Placement,
    site: Site,
    sky: Sky,
    objective: ExposureSettings,
    name: str = "",
    used: Sequence[tuple[str, str]] = (),
) -> Html:
    """`name` is the plot's, and `used` are the labels and values of other inputs and settings."""
    cells = cell_map(found, site)
    return page(
        tr("Site plan for sunlit facades"),
        _sky_notice(sky),
        _totals(found),
        section(tr("The best plan"), figure(tr("The buildings, by cell number"), best_plan_map(found, site))),
        section(tr("Compared with other plans"), _comparison(found), _gallery(found)),
        _neighbours(found, site) if found.neighbours else None,
        section(tr("The search"), *_search(found)),
        section(
            tr("Buildings, sky and settings"),
            _sizes(found.best),
            facts([*_conditions(found, site, sky, objective), *used]),
            figure(tr("Cell numbers; no building may stand on a grey cell"), cells) if cells else None,
        ),
        subtitle=" · ".join(filter(None, (name, sky.label, objective.period))),
    )


def _sky_notice(sky: Sky) -> Html | None:
    if sky.kind is SkyKind.CLEAR:
        text = tr(
            "These figures are an upper bound: they take the sky to be clear all year. "
            "Run again with a weather file or monthly means before you quote them."
        )
    elif sky.kind is SkyKind.EXTRATERRESTRIAL:
        text = tr(
            "These figures are for the beam outside the atmosphere. They rank plans; real walls get far less."
        )
    else:
        return None
    return notice(text, warning=True)


def _totals(found: Placement) -> Html:
    best = found.best
    rival = max(
        (plan for plan in found.comparisons if plan.allowed), key=lambda plan: plan.total_kwh, default=None
    )
    facade_kwh, facade_m2 = (sum(getattr(f, name) for f in found.facades) for name in ("kwh", "area_m2"))
    figures = [
        (tr("Sunlight"), best.total_kwh / 1000, "MWh"),
        (tr("Mean on the facades"), facade_kwh / facade_m2, "kWh/m²"),
        (tr("Loss to shade"), percent(max(1 - best.total_kwh / found.unshaded_kwh, 0), 1), ""),
    ]
    if rival is not None:
        figures.append((tr("Gain over '{plan}'").format(plan=rival.name), _gain(best, rival), ""))
    elif found.neighbours:
        figures.append((tr("A neighbour loses at most"), percent(best.worst_loss / 100, 1), ""))
    return key_figures(*figures)


def _comparison(found: Placement) -> Html:
    headings: list[str | Column] = [
        tr("Plan"),
        Column("MWh", 0 if found.best.total_kwh > 1e6 else 1),
        Column(tr("Gain of the best plan")),
    ]
    if found.neighbours:
        headings += [Column(tr("Neighbours lose (MWh)"), 1), Column(tr("Worst loss (%)"), 1)]
    rows = [
        (
            plan.title,
            plan.total_kwh / 1000,
            None if plan is found.best else _gain(found.best, plan),
            *((plan.neighbour_kwh / 1000, plan.worst_loss) if found.neighbours else ()),
        )
        for plan in (found.best, *found.runners_up, *found.comparisons)
    ]
    return table(headings, rows)


def _gallery(found: Placement) -> Html:
    cells = tr("Cells: {cells}")
    return columns(
        *(
            figure(
                f"{plan.title}: {number(plan.total_kwh / 1000)} MWh",
                small_map(found, plan),
                paragraph(cells.format(cells=" ".join(map(str, plan.cells))), small=True),
            )
            for plan in (found.best, *found.runners_up, *found.comparisons)
        )
    )


def _neighbours(found: Placement, site: Site) -> Html:
    losers = sorted((n for n in found.neighbours if n.loss >= SMALLEST_LISTED_LOSS), key=lambda n: -n.loss)
    summary = tr("Neighbours assessed: {count}. Together they lose {lost} MWh, and none more than {worst}.")
    headings: list[str | Column] = [
        tr("Building"),
        Column(tr("Before (MWh)"), 1),
        Column(tr("After (MWh)"), 1),
        Column(tr("Loss (%)"), 1),
    ]
    rows = [
        (str(n.building_id), n.kwh_before / 1000, n.kwh_after / 1000, n.loss)
        for n in losers[:LISTED_NEIGHBOURS]
    ]
    return section(
        tr("The neighbours"),
        summary.format(
            count=number(len(found.neighbours)),
            lost=number(found.best.neighbour_kwh / 1000, 1),
            worst=percent(found.best.worst_loss / 100, 1),
        ),
        figure(tr("The sun that the best plan takes from each"), loss_map(found, site)),
        table(headings, rows, caption=tr("Those that lose most")) if rows else None,
    )


def _search(found: Placement) -> tuple[Html, str]:
    course = found.convergence
    series = {
        tr("Best plan"): np.divide(course.best, 1000),
        tr("Mean of the elite"): np.divide(course.elite_mean, 1000),
        tr("Final plan"): np.full(len(course.best), course.final / 1000),
    }
    chart = line_chart(range(len(course.best)), series, x_label=tr("Generation"), y_label="MWh")
    if course.settled:
        text = tr("The search scored {plans} plans, and settled after {generations} generations.")
    else:
        text = tr(
            "The search scored {plans} plans, and was stopped at its limit of {generations} generations."
        )
    note = paragraph(tr("The curves show the quick estimate that guides the search."), small=True)
    return (
        figure(tr("Convergence"), chart, note),
        text.format(plans=number(course.evaluations), generations=number(len(course.best) - 1)),
    )


def _sizes(plan: Plan) -> Html:
    counts = Counter((b.name, b.width_m, b.depth_m, b.height_m) for b in plan.buildings)
    headings: list[str | Column] = [
        tr("Name"),
        tr("Buildings"),
        tr("Width (m)"),
        tr("Depth (m)"),
        tr("Height (m)"),
    ]
    return table(headings, [(name or None, count, *size) for (name, *size), count in counts.items()])


def _conditions(found: Placement, site: Site, sky: Sky, objective: ExposureSettings) -> list[tuple[str, str]]:
    return [
        (tr("Sky"), sky.label),
        (tr("Months"), objective.period),
        (tr("Count the roofs too"), tr("yes") if objective.with_roofs else tr("no")),
        (tr("Ground albedo (0 to 1)"), number(sky.albedo)),
        (tr("Latitude and longitude (°)"), f"{number(site.latitude, 4)}; {number(site.longitude, 4)}"),
        (tr("Rotation of the grid (° clockwise from true north)"), number(found.rotation, 1)),
    ]


def _gain(best: Plan, other: Plan) -> str:
    gain = best.total_kwh / other.total_kwh - 1 if other.total_kwh else None
    return percent(gain, 2 if gain is not None and abs(gain) < 0.01 else 1)
