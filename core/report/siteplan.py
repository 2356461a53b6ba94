"""The report on site plans."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..geo.site import Site
from ..siteplan.records import Placement
from ..siteplan.settings import ExposureSettings
from ..solar.sky.series import Sky
from . import siteplan_maps
from .page import render


def placement_report(
    found: Placement,
    site: Site,
    sky: Sky,
    objective: ExposureSettings,
    name: str = "",
    used: Sequence[tuple[str, str]] = (),
) -> str:
    """The page's HTML. `name` is the plot's; `used` are the labels and values of the settings."""
    allowed = (plan for plan in found.comparisons if plan.allowed)
    sizes = Counter((b.name or None, b.width_m, b.depth_m, b.height_m) for b in found.best.buildings)
    return render(
        "siteplan.html",
        found=found,
        site=site,
        sky=sky,
        objective=objective,
        name=name,
        used=list(used),
        maps=siteplan_maps,
        baseline=max(allowed, key=lambda plan: plan.total_kwh, default=None),
        sizes=[(name, count, *size) for (name, *size), count in sizes.items()],
        curves=np.divide([found.convergence.best, found.convergence.elite_mean], 1000),
    )
