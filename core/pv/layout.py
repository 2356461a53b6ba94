"""The best panels for each building: search its roofs, place the finalists, shade them and choose."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ..errors import InputError
from ..grid import Raster
from ..i18n import tr
from ..irradiation.settings import SHADOW_DISTANCE
from ..progress import SILENT, Progress
from ..roofs.records import Plane
from ..roofs.status import Status
from ..site import Site
from ..sky.series import Sky
from .designs import Catalogue
from .energy import Sunlight
from .estimates import typical_yields
from .finalists import Jury, shortlist
from .modules import BUILT_IN, Module
from .overlaps import without_overlaps
from .placing import place
from .records import System, numbered
from .roofs import BadBuilding, gather_roofs, in_fixed_order
from .search import search_roofs
from .settings import LayoutSettings
from .surroundings import Surroundings, with_heights
from .systems import systems_of
from .views import views_of

__all__ = ["lay_out", "numbered"]

# Of what an open, level panel yields: the limit where the user sets none.
MIN_YIELD_SHARE = 0.5
# For one building.
MAX_SURFACES, MAX_AREA_M2, MAX_DESIGNS = 2000, 250_000, 5_000_000
# Neighbouring buildings are computed together, and share each reading of the surface model.
BATCH_SIDE_M, BATCH_AREA_M2, BATCH_DESIGNS = 500.0, 50_000.0, 600_000

Building = list[Plane]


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
    catalogue, sunlight = Catalogue(modules, settings, site.latitude), Sunlight(sky, settings.system_losses)
    min_yield = MIN_YIELD_SHARE * sunlight.level_yield() if settings.min_yield is None else settings.min_yield
    planner = _Planner(site, catalogue, sunlight, min_yield, dsm, reach, with_candidates)

    systems = {surface.building_id: System(surface.building_id, Status.TOO_SMALL) for surface in surfaces}
    buildings: dict[int, Building] = {}
    for surface in filter(catalogue.may_fit, surfaces):
        buildings.setdefault(surface.building_id, []).append(surface)
    done = 0
    for batch in _batches(list(buildings.values()), catalogue):
        share = progress.part(done / len(buildings), (done + len(batch)) / len(buildings))
        systems.update((system.building_id, system) for system in planner.safely(batch, share))
        done += len(batch)
    return numbered(systems[number] for number in sorted(systems))


@dataclass(frozen=True)
class _Planner:
    site: Site
    catalogue: Catalogue
    sunlight: Sunlight
    min_yield: float
    dsm: Raster | None
    reach: float
    with_candidates: bool

    def safely(self, batch: list[Building], progress: Progress) -> list[System]:
        """A batch that fails is halved until the building at fault stands alone."""
        try:
            for building in batch:
                _check(building, self.catalogue)
            return self._systems([surface for building in batch for surface in building], progress)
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

    def _systems(self, surfaces: list[Plane], progress: Progress) -> list[System]:
        site, catalogue, settings = self.site, self.catalogue, self.catalogue.settings
        surfaces, unplaced = with_heights(
            in_fixed_order(surfaces, site), site, self.dsm, progress.part(0, 0.05)
        )
        surfaces = in_fixed_order(without_overlaps(surfaces, site, across_buildings=False), site)
        roofs = gather_roofs(surfaces, site, settings)
        views = views_of(roofs, site, settings)
        designs = catalogue.designs(roofs, views)
        around = Surroundings(self.dsm, self.reach, site, unplaced)

        horizons = around.typical_horizons(roofs, progress.part(0.05, 0.15))
        yields = typical_yields(designs, self.sunlight, horizons, progress.part(0.15, 0.25))
        search = search_roofs(roofs, views, designs, yields, settings, progress.part(0.25, 0.55))
        finalists = shortlist(search, settings, self.min_yield)
        placed = place(search, finalists, settings)

        horizons = around.horizons(
            placed.foot + placed.up / 2, roofs.pieces, placed.piece, progress.part(0.55, 0.8)
        )
        jury = Jury(placed, horizons, self.sunlight, settings, self.min_yield)
        outcome = jury.decide(search, finalists, progress.part(0.8, 0.95))
        systems = systems_of(search, outcome, catalogue, site, self.with_candidates, progress.part(0.95, 1))
        around.warn_of_gaps(surfaces, progress)
        return systems


def _check(building: Building, catalogue: Catalogue) -> None:
    if not all(0 <= s.slope < 90 and math.isfinite(s.aspect) and not math.isinf(s.z_max) for s in building):
        raise BadBuilding(tr("One of its surfaces has an impossible slope, aspect or height."))
    most = min(MAX_SURFACES, MAX_DESIGNS // catalogue.designs_per_roof)
    if len(building) > most or not sum(surface.geometry.area for surface in building) <= MAX_AREA_M2:
        message = tr(
            "It exceeds the limit of {count} surfaces or {area} m². Split it into several buildings."
        )
        raise BadBuilding(message.format(count=most, area=MAX_AREA_M2))


def _batches(buildings: list[Building], catalogue: Catalogue) -> Iterator[list[Building]]:
    if not buildings:
        return
    corners = np.nan_to_num(shapely.bounds([building[0].geometry for building in buildings])[:, :2])
    squares: dict[tuple[float, ...], list[Building]] = {}
    for building, square in zip(buildings, ((corners - corners.min(axis=0)) // BATCH_SIDE_M).tolist()):
        squares.setdefault(tuple(square), []).append(building)
    batch: list[Building] = []
    load = 0.0
    for square in sorted(squares):
        for building in squares[square]:
            batch.append(building)
            area = sum(surface.geometry.area for surface in building)
            load += max(area / BATCH_AREA_M2, len(building) * catalogue.designs_per_roof / BATCH_DESIGNS)
            if not load < 1:
                yield batch
                batch, load = [], 0.0
    if batch:
        yield batch
