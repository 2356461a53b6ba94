"""The best panels for each building: search its roofs, place the finalists, shade them and choose."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...base.columns import TIE
from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.grid import Raster
from ...geo.planes import Plane
from ...geo.site import Site
from ...solar.shading.settings import SHADOW_DISTANCE
from ...solar.sky.series import Sky
from ..energy.modules import BUILT_IN, Module
from ..energy.yields import YieldModel
from ..status import Status
from .batches import Building, batches, by_building, check_building
from .given import cut_into_rectangles, is_rectangle
from .horizons import HorizonFinder, warn_of_gaps, with_heights
from .lowest_yield import lowest_yield
from .overlaps import without_overlaps
from .records import System, numbered
from .roofs import BadBuilding, gather_roofs, in_fixed_order
from .search.designs import Catalogue
from .search.estimates import typical_yields
from .search.finalists import FinalistComparison, shortlist
from .search.limits import light_enough, suits_the_roof
from .search.placing import place
from .search.search import search_roofs
from .search.views import views_of
from .settings import LayoutSettings, Packing
from .systems import SystemBuilder

__all__ = ["lay_out", "numbered"]


def lay_out(
    surfaces: Sequence[Plane],
    sky: Sky,
    site: Site,
    settings: LayoutSettings,
    modules: Sequence[Module] = BUILT_IN,
    dsm: Raster | None = None,
    reach: float = SHADOW_DISTANCE,
    progress: Progress = SILENT,
    *,
    rectangles: Sequence[Plane] | None = None,
    roof_loads: Mapping[int, float] | None = None,
    with_candidates: bool = False,
    yield_model: YieldModel | None = None,
) -> list[System]:
    """One system for each building that has surfaces, in order of `building_id`.

    Each depends only on its own surfaces and on `dsm`, which shades it from up to `reach` metres away.
    The published search also tries the surfaces' `rectangles`, so it never yields less than they do; a caller
    that has cut them already saves that work by passing them. `roof_loads` are kg/m² by `building_id`,
    in place of the settings' one limit. A caller with many tiles passes the `yield_model` of its sky.
    """
    yield_model = yield_model or YieldModel(sky, settings.system_losses)
    catalogue = Catalogue(modules, settings, site.latitude)
    min_yield = lowest_yield(yield_model, settings, catalogue.gamma_pdc)
    cut = None if rectangles is None else by_building(rectangles)
    planner = _Planner(
        site, catalogue, yield_model, min_yield, dsm, reach, cut, roof_loads or {}, with_candidates
    )

    systems = {surface.building_id: System(surface.building_id, Status.TOO_SMALL) for surface in surfaces}
    buildings, done = list(by_building(filter(catalogue.may_fit, surfaces)).values()), 0
    for batch in batches(buildings, catalogue):
        share = progress.part(done / len(buildings), (done + len(batch)) / len(buildings))
        systems.update((system.building_id, system) for system in planner.safely(batch, share))
        done += len(batch)
    return numbered((systems[number] for number in sorted(systems)), progress)


@dataclass(frozen=True)
class _Planner:
    site: Site
    catalogue: Catalogue
    yield_model: YieldModel
    min_yield: float
    dsm: Raster | None
    reach: float
    rectangles: dict[int, Building] | None
    roof_loads: Mapping[int, float]
    with_candidates: bool

    def safely(self, batch: list[Building], progress: Progress) -> list[System]:
        """A batch that fails is halved until the building at fault stands alone."""
        try:
            for building in batch:
                check_building(building, self.catalogue)
            return self._best([surface for building in batch for surface in building], progress)
        except (ValueError, ArithmeticError, IndexError, shapely.errors.GEOSException) as error:
            # A surface model that cannot be read is no building's fault.
            if isinstance(error, InputError) and not isinstance(error, BadBuilding):
                raise
            if len(batch) == 1:
                message = tr("Building {number} got no panels. {reason}")
                progress.warn(message.format(number=batch[0][0].building_id, reason=error))
                return [System(batch[0][0].building_id, Status.FAILED)]
        halves = batch[: len(batch) // 2], batch[len(batch) // 2 :]
        return [system for half, share in progress.parts(halves) for system in self.safely(half, share)]

    def _best(self, surfaces: list[Plane], progress: Progress) -> list[System]:
        site = self.site
        surfaces, unplaced = with_heights(
            in_fixed_order(surfaces, site), site, self.dsm, progress.part(0, 0.02)
        )
        entries = list(by_building(without_overlaps(surfaces, site, across_buildings=False)).values())
        rivals = [self._rival(entry, share) for entry, share in progress.part(0.02, 0.2).parts(entries)]
        entries += [rival for rival in rivals if rival]
        best: dict[int, System] = {}
        for system in self._systems(entries, unplaced, progress.part(0.2, 1)):
            if system.kwh_year > best.setdefault(system.building_id, system).kwh_year * (1 + TIE):
                best[system.building_id] = system
        warn_of_gaps(surfaces, unplaced, self.dsm, progress)
        return list(best.values())

    def _rival(self, building: Building, progress: Progress) -> Building:
        """Its rectangles hold no more panels than it does, as a rule, but may hold them in less shade."""
        if self.catalogue.settings.practice or self.catalogue.settings.packing is Packing.RECTANGLES:
            return []
        if self.rectangles is not None:
            return self.rectangles.get(building[0].building_id, [])
        if self.dsm is None and all(is_rectangle(surface, self.site) for surface in building):
            return []
        try:
            return cut_into_rectangles(building, self.site, progress)
        except InputError:
            # Too large to cut: there are no rectangles to compare with.
            return []

    def _systems(self, entries: list[Building], unplaced: set[int], progress: Progress) -> list[System]:
        """One for each entry, which is laid out as if it were a building of its own."""
        site, catalogue, settings = self.site, self.catalogue, self.catalogue.settings
        ids = [entry[0].building_id for entry in entries]
        surfaces = [replace(s, building_id=number) for number, entry in enumerate(entries) for s in entry]
        roofs = gather_roofs(in_fixed_order(surfaces, site), site, settings)
        views = views_of(roofs, site, settings)
        designs = catalogue.designs(roofs, views)
        limit = math.inf if settings.max_roof_load is None else settings.max_roof_load
        light = light_enough(designs, roofs, np.array([self.roof_loads.get(key, limit) for key in ids]))
        overloaded = roofs.main.building[np.setdiff1d(designs.roof[~light], designs.roof[light])]
        designs = designs.take(light & suits_the_roof(designs, roofs, catalogue))
        around = HorizonFinder(self.dsm, self.reach, site, [number in unplaced for number in ids])

        # Low racks are so alike that the surroundings do not choose among them.
        horizons = None if settings.practice else around.typical_horizons(roofs, progress.part(0, 0.1))
        yields = typical_yields(designs, self.yield_model, horizons, progress.part(0.1, 0.2))
        search = search_roofs(roofs, views, designs, yields, settings, progress.part(0.2, 0.55))
        finalists = shortlist(search, settings, self.min_yield)
        placed = place(search, finalists, settings)

        centres = placed.foot + placed.up / 2
        horizons = around.horizons(centres, roofs.pieces, placed.piece, progress.part(0.55, 0.8))
        comparison = FinalistComparison(placed, horizons, self.yield_model, settings, self.min_yield)
        outcome = comparison.decide(search, finalists, progress.part(0.8, 0.95))
        writer = SystemBuilder(search, outcome, catalogue, ids, overloaded)
        return writer.systems(site, self.with_candidates, progress.part(0.95, 1))
