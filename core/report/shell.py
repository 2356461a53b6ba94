"""The report of a shell optimisation."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..base.i18n import tr
from ..base.numbers import number, percent
from ..shell.result import Roof, ShellResult
from ..shell.settings import Period
from ..shell.summary import beats_flat, caveats, comparison_with_flat, score_unit, sky_note, written
from ..solar.sky.series import SkyKind
from .charts import line_chart
from .drawing import Ramp, ramp_legend
from .markup import HALF, Html
from .page import (
    Column,
    bullets,
    columns,
    facts,
    figure,
    key_figures,
    notice,
    page,
    paragraph,
    section,
    table,
)
from .shell_views import Camera, top_view

CURVE_POINTS = 300


def shell_report(result: ShellResult, settings: Iterable[tuple[str, str]] = ()) -> Html:
    """`settings` are the labels and values to list at the end."""
    best, unit, listed = result.best, score_unit(result.settings), list(settings)
    roofs = _roofs(result)
    # From zero, or a few per cent would look like sun and shade.
    ramp = Ramp("irradiation", 0, max(float(roof.facet_kwh_m2.max()) for roof in roofs.values()))
    camera = Camera(result)
    return page(
        tr("Shell roof"),
        notice(comparison_with_flat(result), warning=not beats_flat(result)),
        notice(sky_note(result), warning=result.sky_kind is SkyKind.CLEAR),
        *(notice(text, warning=True) for text in (*result.warnings, *caveats(result))),
        key_figures(
            (tr("Optimum"), written(best.score), unit),
            (tr("Flat roof"), written(result.flat.score), unit),
            (tr("Surface"), best.area_m2, "m²"),
            (tr("Volume"), best.volume_m3, "m³"),
        ),
        figure(tr("The optimum in perspective"), camera.view(best, ramp), _legend(result, ramp)),
        _from_above(result, ramp),
        section(
            tr("Beside other roofs"),
            _comparison(result, roofs),
            columns(
                *(
                    figure(name, camera.view(roof, ramp, width=HALF, max_height=220))
                    for name, roof in roofs.items()
                )
            ),
        ),
        section(tr("The search"), _convergence(result), _mesh_check(result)),
        section(tr("What the figures leave out"), bullets(_caveats(result))),
        section(tr("Settings"), facts(listed)) if listed else None,
        subtitle=tr("A plan of {area} m² at latitude {latitude}°, longitude {longitude}°").format(
            area=number(result.plan.outline.area),
            latitude=number(result.site.latitude, 4),
            longitude=number(result.site.longitude, 4),
        ),
    )


def _roofs(result: ShellResult) -> dict[str, Roof]:
    named = {
        tr("Optimum"): result.best,
        tr("Flat roof"): result.flat,
        tr("Dome"): result.dome,
        tr("Barrel vault"): result.vault,
        tr("Random start"): result.start,
    }
    return {name: roof for name, roof in named.items() if roof is not None}


def _facet_unit(result: ShellResult) -> str:
    return "kW/m²" if result.settings.period is Period.SIX_INSTANTS else "kWh/m²"


def _legend(result: ShellResult, ramp: Ramp) -> Html:
    return ramp_legend(ramp, tr("Sun on the roof ({unit})").format(unit=_facet_unit(result)))


def _from_above(result: ShellResult, ramp: Ramp) -> Html:
    best = result.best
    heights = Ramp("heights", round(float(best.heights.min()), 2), round(float(best.heights.max()), 2))
    return columns(
        figure(
            tr("Sun, from above"),
            top_view(result, best.facet_kwh_m2, ramp, _facet_unit(result), HALF),
            _legend(result, ramp),
        ),
        figure(
            tr("Heights, from above"),
            top_view(result, result.mesh.mean @ best.heights, heights, "m", HALF),
            ramp_legend(heights, tr("Height above the floor (m)")),
        ),
    )


def _comparison(result: ShellResult, roofs: dict[str, Roof]) -> Html:
    headings: list[str | Column] = [
        tr("Roof"),
        Column(tr("Sun ({unit})").format(unit=score_unit(result.settings))),
        Column(tr("Against flat")),
        Column(tr("Surface (m²)"), 1),
        Column(tr("Volume (m³)"), 1),
        Column(tr("Heights (m)")),
        Column(tr("Steepest (°)"), 0),
        tr("Keeps the limits"),
    ]
    rows = [
        [
            name,
            written(roof.score),
            None if roof is result.flat else _signed(roof.score / result.flat.score - 1),
            roof.area_m2,
            roof.volume_m3,
            f"{number(roof.heights.min(), 2)}–{number(roof.heights.max(), 2)}",
            roof.max_slope,
            tr("yes") if roof.keeps_limits else tr("no"),
        ]
        for name, roof in roofs.items()
    ]
    return table(headings, rows)


def _signed(share: float) -> str:
    return ("+" if round(share, 3) > 0 else "") + percent(share, 1)


def _convergence(result: ShellResult) -> Html:
    counts, scores = np.transpose(result.history)
    shown = np.unique(np.linspace(0, len(counts) - 1, CURVE_POINTS).round().astype(int))
    label = tr("Best so far, with the charge for area") if result.settings.area_weight else tr("Best so far")
    chart = line_chart(
        counts[shown],
        {label: scores[shown], tr("Flat roof"): np.full(len(shown), result.flat.score)},
        x_label=tr("Shapes tried"),
        y_label=score_unit(result.settings),
    )
    return figure(tr("Convergence"), chart)


def _mesh_check(result: ShellResult) -> Html:
    text = tr(
        "On {finer} facets instead of {facets}, the optimum takes {score} {unit}: a change of {change}."
    )
    return paragraph(
        text.format(
            finer=number(4 * len(result.mesh)),
            facets=number(len(result.mesh)),
            score=written(result.finer_score),
            unit=score_unit(result.settings),
            change=percent(result.mesh_error, 2),
        )
    )


def _caveats(result: ShellResult) -> list[str]:
    neighbours = (
        tr("The surface model shades the shell, whose floor is at an elevation of {level} m.")
        if result.shaded_by_neighbours
        else tr("No surface model was given, so nothing around the shell shades it.")
    )
    return [
        tr("Only the upper side counts. Sun on the walls and on the underside is not in the figures."),
        neighbours.format(level=number(result.floor, 2)),
        tr("The shape is not checked for strength or drainage."),
    ]
