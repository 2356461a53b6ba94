"""The report of a shell optimisation."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ..base.i18n import tr
from ..shell import summary
from ..shell.result import Front, ShellResult, change_from
from .charts import dot_chart
from .page import render
from .palette import Ramp
from .shell_views import Camera, top_view

CURVE_POINTS = 300


def shell_report(result: ShellResult, settings: Iterable[tuple[str, str]] = ()) -> str:
    """The page's HTML. `settings` are the labels and values to list at the end."""
    name = tr("Optimum") if result.front is None else tr("Chosen member")
    named = {
        name: result.best,
        tr("Flat roof"): result.flat,
        tr("Dome"): result.dome,
        tr("Barrel vault"): result.vault,
        tr("Random start"): result.start,
    }
    roofs = {label: roof for label, roof in named.items() if roof is not None}
    history, heights = np.array(result.history), result.best.heights
    shown = [*roofs.values(), *(result.front.members if result.front else ())]
    structure = result.best.structure
    return render(
        "shell.html",
        result=result,
        name=name,
        roofs=roofs,
        change_from=change_from,
        summary=summary,
        camera=Camera(result),
        top_view=top_view,
        # From zero, or a few per cent would look like sun and shade.
        ramp=Ramp("irradiation", 0, max(float(roof.facet_kwh_m2.max()) for roof in shown)),
        height_ramp=Ramp("heights", round(float(heights.min()), 2), round(float(heights.max()), 2)),
        floors=_floors(result),
        deflection_ramp=Ramp("yield", 0, structure.deflection_mm),
        stress_ramp=Ramp("buildings", 0, max(structure.tension_mpa, structure.compression_mpa)),
        trade_off=None if result.front is None else _trade_off(result.front),
        facet_heights=result.mesh.mean @ heights,
        history=history[np.unique(np.linspace(0, len(history) - 1, CURVE_POINTS).round().astype(int))].T,
        used=list(settings),
    )


def _floors(result: ShellResult) -> list[tuple[str, np.ndarray, np.ndarray, Ramp]]:
    """A title, the kWh/m² under the best shell and under the flat roof, and their one scale."""
    best, flat = result.best, result.flat
    seasons = (tr("Sun on the floor in summer"), tr("Sun on the floor in winter"))
    maps = list(zip(seasons, best.season_floor_kwh_m2, flat.season_floor_kwh_m2))
    return [
        (title, ours, theirs, Ramp("irradiation", 0, float(max(ours.max(), theirs.max()))))
        for title, ours, theirs in maps or [(tr("Sun on the floor"), best.floor_kwh_m2, flat.floor_kwh_m2)]
    ]


def _trade_off(front: Front) -> dict[str, Any]:
    """The front's `charts`, and the `names` of its ends and its knee by their indices."""
    words = {
        "sun": tr("Best for the sun"),
        "knee": tr("Knee"),
        "stiffest": tr("Stiffest"),
        "lightest": tr("Lightest"),
    }
    roles = front.roles
    names = {at: ", ".join(words[r] for r in roles if roles[r] == at) for at in sorted(set(roles.values()))}
    labels = [f"{index + 1}" for index in range(len(front.members))]
    against = {tr("Strain energy (J)"): [roof.structure.strain_energy_j for roof in front.members]}
    if front.settings.trade_weight:
        against[tr("Weight (kg)")] = [roof.weight_kg for roof in front.members]
    scores = [roof.score for roof in front.members]
    x_label = f"{summary.score_label(front.settings)} ({summary.score_unit(front.settings)})"
    charts = [
        dot_chart(scores, values, labels, names, x_label=x_label, y_label=label)
        for label, values in against.items()
    ]
    return {"charts": charts, "names": names}
