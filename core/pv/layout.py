"""The best panels for each building: search its roofs, place the finalists, shade them and choose."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
import shapely

from ..grid import Raster
from ..i18n import tr
from ..irradiation.settings import SHADOW_DISTANCE
from ..progress import SILENT, Progress
from ..roofs.records import Plane
from ..roofs.status import Status
from ..site import Site
from ..sky.series import Sky
from .designs import Catalogue
from .energy import Faces, Sunlight
from .finalists import Finalists, decide, shortlist
from .modules import BUILT_IN, Module
from .power import DEFAULT_COEFFICIENT
from .records import System, numbered
from .roofs import Roof, check_size, gather_roofs, in_fixed_order, without_overlaps
from .search import search_roof
from .settings import LayoutSettings
from .surroundings import horizons_of, on_grid, probes, with_heights
from .systems import candidates_of, system_of
from .views import views_of

__all__ = ["lay_out", "numbered"]

# Of what an open, level panel yields: the limit where the user sets none.
MIN_YIELD_SHARE = 0.5
# Reading the surface model around a place is slow, so neighbouring buildings share each reading.
BATCH_SIDE_M, BATCH_AREA_M2 = 500.0, 100_000.0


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
    with_candidates: bool = False,
) -> list[System]:
    """One system for each building that has surfaces, in order of `building_id`.

    Each depends only on its own surfaces and on `dsm`, which shades it from up to `reach` metres away.
    """
    planner = _Planner(sky, site, settings, modules, dsm, reach, with_candidates)
    buildings: dict[int, _Building] = {}
    for surface in surfaces:
        buildings.setdefault(surface.building_id, _Building(surface.building_id)).surfaces.append(surface)
    systems: list[System] = []
    for batch in _batches(list(buildings.values())):
        share = progress.part(len(systems) / len(buildings), (len(systems) + len(batch)) / len(buildings))
        systems += planner.systems(batch, share)
    if planner.off_model:
        message = tr("Buildings off the surface model, whose shade may be missing: {count}.")
        progress.warn(message.format(count=planner.off_model))
    return numbered(sorted(systems, key=lambda system: system.building_id))


@dataclass
class _Building:
    """A building on its way through the steps, which end once it has a `system`."""

    building_id: int
    surfaces: list[Plane] = field(default_factory=list)
    roofs: list[Roof] = field(default_factory=list)
    shaded: bool = False
    # Groups of points whose horizons the next step needs, and then those horizons.
    points: list[np.ndarray] = field(default_factory=list)
    horizons: list[np.ndarray] = field(default_factory=list)
    finalists: Finalists | None = None
    system: System | None = None


class _Planner:
    def __init__(
        self,
        sky: Sky,
        site: Site,
        settings: LayoutSettings,
        modules: Sequence[Module],
        dsm: Raster | None,
        reach: float,
        with_candidates: bool,
    ) -> None:
        self.site, self.settings, self.dsm, self.reach = site, settings, dsm, reach
        self.with_candidates, self.off_model = with_candidates, 0
        self.catalogue = Catalogue(modules, settings, site.latitude)
        self.sunlight = Sunlight(sky, settings.system_losses)
        level = Faces(np.zeros(1), np.zeros(1), np.array([DEFAULT_COEFFICIENT]))
        in_the_open = self.sunlight.harvest(level, np.arange(1), None, None)[1][0]
        self.min_yield = MIN_YIELD_SHARE * in_the_open if settings.min_yield is None else settings.min_yield

    def systems(self, batch: list[_Building], progress: Progress) -> list[System]:
        self._each(self._gather, batch, progress.part(0, 0.05))
        self._look_around(batch, progress.part(0.05, 0.1))
        self._each(self._search, batch, progress.part(0.1, 0.55))
        self._look_around(batch, progress.part(0.55, 0.75))
        self._each(self._decide, batch, progress.part(0.75, 1))
        return [building.system for building in batch if building.system is not None]

    def _gather(self, building: _Building, tick: Callable[[], None]) -> None:
        surfaces = [surface for surface in building.surfaces if self.catalogue.may_fit(surface)]
        if not surfaces:
            building.system = System(building.building_id, Status.TOO_SMALL)
            return
        check_size(surfaces)
        surfaces, on_model = with_heights(in_fixed_order(surfaces, self.site), self.site, self.dsm)
        building.shaded = self.dsm is not None and on_model
        self.off_model += self.dsm is not None and not on_model
        building.roofs = gather_roofs(without_overlaps(surfaces, self.site), self.site, self.settings)
        if building.shaded:
            building.points = [probes(roof, self.site) for roof in building.roofs]

    def _search(self, building: _Building, tick: Callable[[], None]) -> None:
        searches = []
        for number, roof in enumerate(building.roofs):
            seen = building.horizons[number] if building.shaded else ()
            typical = np.median(seen, axis=0).astype(float) if len(seen) else None
            views = views_of(roof, self.site, self.settings)
            searches.append(search_roof(roof, views, self.catalogue, self.sunlight, typical, tick))
        building.finalists = shortlist(searches, self.settings, self.min_yield)
        if building.finalists is None:
            building.system = System(building.building_id, Status.TOO_SMALL)
        elif building.shaded:
            placed = building.finalists.placed
            building.points = [placed.foot + placed.up / 2]

    def _decide(self, building: _Building, tick: Callable[[], None]) -> None:
        finalists, number = building.finalists, building.building_id
        if finalists is None:
            return
        horizons = building.horizons[0] if building.shaded else None
        outcome = decide(finalists, horizons, self.sunlight, self.settings, self.min_yield, tick)
        system = system_of(number, finalists, outcome, self.catalogue, self.site)
        if self.with_candidates:
            system = replace(system, candidates=candidates_of(number, finalists, outcome, self.catalogue))
        building.system, building.finalists, building.roofs, building.horizons = system, None, [], []

    def _each(
        self,
        step: Callable[[_Building, Callable[[], None]], None],
        batch: list[_Building],
        progress: Progress,
    ) -> None:
        for building, share in progress.parts([building for building in batch if building.system is None]):
            try:
                step(building, partial(share, 0))
            except (ValueError, ArithmeticError, IndexError, shapely.errors.GEOSException) as error:
                message = tr("Building {number} got no panels: {reason}")
                progress.warn(message.format(number=building.building_id, reason=error))
                building.system = System(building.building_id, Status.FAILED)

    def _look_around(self, batch: list[_Building], progress: Progress) -> None:
        if self.dsm is None:
            return
        waiting = [building for building in batch if building.system is None and building.shaded]
        groups = [on_grid(points, b.roofs[0].origin, self.site) for b in waiting for points in b.points]
        horizons = iter(horizons_of(groups, self.dsm, self.site, self.reach, progress))
        for building in waiting:
            building.horizons = [next(horizons) for _ in building.points]


def _batches(buildings: list[_Building]) -> Iterator[list[_Building]]:
    if not buildings:
        return
    corners = np.nan_to_num(shapely.bounds([building.surfaces[0].geometry for building in buildings])[:, :2])
    squares: dict[tuple[float, ...], list[_Building]] = {}
    for building, square in zip(buildings, ((corners - corners.min(axis=0)) // BATCH_SIDE_M).tolist()):
        squares.setdefault(tuple(square), []).append(building)
    for neighbours in squares.values():
        batch: list[_Building] = []
        area = 0.0
        for building in neighbours:
            batch.append(building)
            area += math.fsum(surface.geometry.area for surface in building.surfaces)
            if area > BATCH_AREA_M2:
                yield batch
                batch, area = [], 0.0
        if batch:
            yield batch
