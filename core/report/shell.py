"""The report of a shell optimisation."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..base.i18n import tr
from ..shell import summary
from ..shell.result import ShellResult
from .page import render
from .palette import Ramp
from .shell_views import Camera, top_view

CURVE_POINTS = 300


def shell_report(result: ShellResult, settings: Iterable[tuple[str, str]] = ()) -> str:
    """The page's HTML. `settings` are the labels and values to list at the end."""
    named = {
        tr("Optimum"): result.best,
        tr("Flat roof"): result.flat,
        tr("Dome"): result.dome,
        tr("Barrel vault"): result.vault,
        tr("Random start"): result.start,
    }
    roofs = {name: roof for name, roof in named.items() if roof is not None}
    history, heights = np.array(result.history), result.best.heights
    return render(
        "shell.html",
        result=result,
        roofs=roofs,
        summary=summary,
        camera=Camera(result),
        top_view=top_view,
        # From zero, or a few per cent would look like sun and shade.
        ramp=Ramp("irradiation", 0, max(float(roof.facet_kwh_m2.max()) for roof in roofs.values())),
        height_ramp=Ramp("heights", round(float(heights.min()), 2), round(float(heights.max()), 2)),
        facet_heights=result.mesh.mean @ heights,
        history=history[np.unique(np.linspace(0, len(history) - 1, CURVE_POINTS).round().astype(int))].T,
        used=list(settings),
    )
