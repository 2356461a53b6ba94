"""What a given layout saves its buildings, and when it pays back."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely import Geometry

from ...base.ids import Id
from ...base.progress import SILENT, Progress
from ...geo.grid import Raster
from ...geo.site import Site
from ...io.features import Features
from ...solar.sky.series import Sky
from ..energy.modules import BUILT_IN, CURRENT, Module
from ..energy.settings import YieldSettings
from ..layout.records import System
from ..production.drawn import drawn_systems
from ..production.output import Conditions, plan_of
from ..status import Status
from .appraisal import appraise
from .balance import Flows
from .demand import Demand
from .footprints import of_panels, on_footprints
from .records import Appraisal
from .schemes import schemes_of
from .settings import MoneySettings
from .summary import summarised


@dataclass(frozen=True)
class SelfConsumption:
    """`systems` are as built, after any sizing, and `flows` (8760,) are the sum of all priced buildings.

    `outlines` are the buildings' footprints, or else the hulls of their panels. Where the user's ids are
    text or very large, `given_ids` has them by `building_id`.
    """

    sky: Sky
    site: Site
    systems: list[System]
    appraisal: Appraisal
    flows: Flows
    outlines: dict[int, Geometry]
    given_ids: dict[int, Id]

    @property
    def hourly(self) -> dict[str, np.ndarray]:
        """The columns of `write_hourly`."""
        return {**vars(self.flows), "import_kwh": self.flows.import_kwh}

    def buildings(self) -> Iterator[dict[str, Any]]:
        """The fields and the `geometry` of each building, and of each member that is none."""
        systems = {system.building_id: system for system in self.systems}
        for key, outline in self.outlines.items():
            system = systems.get(key, System(key, Status.OK))
            yield {
                **self.appraisal.fields(key),
                "member": self.appraisal.names.get(key),
                "panels": len(system.panels),
                **{name: getattr(system, name) for name in ("kwp", "kwh_year", "monthly_kwh")},
                "geometry": outline,
            }


def self_consumption(
    layout: Features,
    sky: Sky,
    site: Site,
    settings: YieldSettings,
    money: MoneySettings,
    modules: Sequence[Module],
    dsm: Raster | None = None,
    footprints: Features | None = None,
    progress: Progress = SILENT,
) -> SelfConsumption:
    """With `footprints`, each panel belongs to the nearest, and the fields that `money` names are theirs."""
    modules = (*BUILT_IN, *CURRENT, *modules)
    buildings = of_panels(layout) if footprints is None else on_footprints(layout, footprints, site)
    systems, rows = drawn_systems(buildings.layout, site, modules, dsm, progress.part(0, 0.1)), buildings.rows
    with closing(Demand(money, list(rows.values()), sky, site, progress.part(0.1, 0.3))) as demand:
        caveats: list[str] = []
        schemes, names = schemes_of(systems, rows, demand, caveats, last_id=max(rows))
        conditions = Conditions(sky, site, settings, modules)
        part, flows = appraise(
            schemes, conditions, dsm, demand.loads, demand.tariff, money, progress.part(0.3, 1)
        )
    built, appraisal = summarised(systems, [part], names, demand, caveats, progress)
    outlines = buildings.outlines or {s.building_id: plan_of(s.panels).convex_hull for s in systems}
    outlines = {**outlines, **dict.fromkeys(names, shapely.Polygon())}
    given = buildings.given_ids
    if given:
        given = {**given, **{key: name if isinstance(given[1], str) else key for key, name in names.items()}}
    return SelfConsumption(sky, site, built, appraisal, flows, outlines, given)
