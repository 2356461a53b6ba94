"""The rooftop report."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from ..base.i18n import noop, tr
from ..base.numbers import COMPASS, percent
from ..base.progress import SILENT, Progress
from ..rooftop.energy.modules import Module
from ..rooftop.layout.records import Array, Mounting
from ..rooftop.layout.settings import Facing, RestingSide
from ..rooftop.result import Rooftops
from ..rooftop.status import STATUS_LABELS, Status
from ..rooftop.suitable.areas import FUNNEL_STEPS
from .charts import bar_chart
from .markup import HALF
from .money import money_sections
from .page import render
from .rooftop_map import district_map, roof_detail
from .rules import rules_in_words

BEST_BUILDINGS = 15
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
    Facing.EAST_WEST: noop("East–west"),
    Facing.ASPECT: noop("Along the eaves"),
}


def rooftop_report(
    rooftops: Rooftops,
    modules: Sequence[Module],
    used: Sequence[tuple[str, str]],
    progress: Progress = SILENT,
) -> str:
    """The page's HTML. `used` are the labels and values of the inputs and settings."""
    best = sorted((item for item in rooftops.buildings if item.panels), key=lambda item: -item.kwh_year)
    arrays = [array for system in rooftops.systems for array in system.arrays]
    skipped = defaultdict(list)
    for building in rooftops.buildings:
        if building.status is not Status.OK:
            skipped[tr(STATUS_LABELS[building.status])].append(building.building_id)
    return render(
        "rooftop.html",
        rooftops=rooftops,
        name=Path(rooftops.district.name).name,
        best=best,
        listed=best[:BEST_BUILDINGS],
        district_map=district_map(rooftops, best[:BEST_BUILDINGS], progress),
        roof_detail=roof_detail(rooftops, best[0]) if best else None,
        funnel_steps=[tr(step) for step in FUNNEL_STEPS],
        monthly_mwh=np.sum([item.monthly_kwh for item in best], axis=0) / 1000,
        shares=_shares(arrays),
        skipped=sorted(skipped.items(), key=lambda item: -len(item[1])),
        modules=[(m, n) for m in modules if (n := sum(a.panels for a in arrays if a.module == m.name))],
        rules=rules_in_words(rooftops.settings),
        money=rooftops.appraisal and money_sections(rooftops.appraisal, rooftops.district.site),
        used=used,
    )


def _shares(arrays: Sequence[Array]) -> dict[str, str]:
    """Bar charts of the installed power, by their captions."""

    def share(label: Callable[[Array], str], order: Callable[[Array], float] = lambda a: -a.kwp) -> str:
        power: defaultdict[str, float] = defaultdict(float)
        for array in sorted(arrays, key=order):
            power[label(array)] += array.kwp
        shares = np.array(list(power.values())) / sum(power.values())
        return bar_chart(list(power), shares, write=percent, full=1, width=HALF)

    def point(array: Array) -> int:
        return round(array.azimuth / 45) % 8

    return {
        tr("Tilt, to the nearest 5°"): share(
            lambda a: f"{TILT_STEP * round(a.tilt / TILT_STEP)}°", lambda a: a.tilt
        ),
        tr("Orientation"): share(lambda array: tr(COMPASS[point(array)]), point),
        tr("Module"): share(lambda array: array.module),
        tr("Direction of the rows"): share(lambda array: tr(CODE_LABELS[array.facing])),
        tr("Resting side"): share(lambda array: tr(CODE_LABELS[array.resting_side])),
        tr("Mounting"): share(lambda array: tr(CODE_LABELS[array.mounting])),
    }
