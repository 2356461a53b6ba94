"""The report on site plans."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..geo.site import Site
from ..siteplan.records import Placement
from ..siteplan.rules.names import in_words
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
    sizes = Counter(
        (b.name or None, round(b.width_m, 2), round(b.depth_m, 2), b.height_m) for b in found.best.buildings
    )
    return render(
        "siteplan.html",
        found=found,
        site=site,
        sky=sky,
        objective=objective.at(site),
        name=name,
        used=list(used),
        maps=siteplan_maps,
        in_words=in_words,
        sizes=[(name, count, *size) for (name, *size), count in sizes.items()],
        curves=np.divide([found.convergence.best, found.convergence.elite_mean], 1000),
    )
