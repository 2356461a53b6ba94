"""From the chosen panels to each building's records."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
import shapely

from ...base.progress import Progress
from ...base.ragged import places
from ...geo.site import Site
from ..energy.loads import added_load
from ..energy.panels import Placed
from ..energy.settings import Cooling
from ..status import Status
from .arrays import arrays_of
from .records import Array, Candidate, Mounting, Panel, System
from .roofs import on_grid
from .search.designs import Catalogue
from .search.finalists import Outcome
from .search.search import Search
from .settings import RestingSide

T = TypeVar("T")

RECORDS_PER_REPORT = 1000


@dataclass(frozen=True)
class SystemBuilder:
    """`ids` holds the `building_id` of each of the search's buildings.

    `overloaded` are those with a roof that can carry no design.
    """

    search: Search
    outcome: Outcome
    catalogue: Catalogue
    ids: Sequence[int]
    overloaded: np.ndarray

    def systems(self, site: Site, with_candidates: bool, progress: Progress) -> list[System]:
        """One for each building. Panels come array by array and row by row, yet to be numbered."""
        placed, roofs = self.outcome.placed, self.search.roofs
        corners = on_grid(placed.corners(), roofs.pieces.origin[placed.piece, None], site)
        array = arrays_of(placed, self.catalogue.settings)
        leaders = np.unique(array, return_index=True)[1]
        arrays = list(self._arrays(corners, array, leaders))
        own_arrays = self._shared_out(arrays, placed.building[leaders], progress.part(0, 0.1))
        panels = self._shared_out(
            self._panels(arrays, corners, array), placed.building, progress.part(0.1, 0.5)
        )
        tried = self._candidates() if with_candidates else ()
        candidates = self._shared_out(
            tried, roofs.main.building[self.search.designs.roof], progress.part(0.5, 1)
        )
        statuses = [Status.TOO_SMALL] * len(self.ids)
        for status, buildings in (
            (Status.TOO_HEAVY, self.overloaded),
            (Status.LOW_YIELD, self.outcome.fitted),
            (Status.OK, placed.building),
        ):
            for building in set(buildings.tolist()):
                statuses[building] = status
        return list(map(System, self.ids, statuses, own_arrays, panels, candidates))

    def _shared_out(
        self, records: Iterable[T], building: np.ndarray, progress: Progress
    ) -> list[tuple[T, ...]]:
        found: list[list[T]] = [[] for _ in self.ids]
        for done, record in enumerate(records):
            found[building[done]].append(record)
            if done % RECORDS_PER_REPORT == 0:
                progress(done / len(building))
        return list(map(tuple, found))

    def _arrays(self, corners: np.ndarray, array: np.ndarray, leaders: np.ndarray) -> Iterator[Array]:
        placed = self.outcome.placed
        monthly = np.array([np.bincount(array, month) for month in self.outcome.monthly.T]).T.tolist()
        plans = _plans(placed, corners, array, self.catalogue.settings.column_gap)
        loads = added_load(~placed.on_rack[leaders], placed.paired[leaders], placed.tilt[leaders]).tolist()
        for number, (panel, count) in enumerate(zip(leaders.tolist(), np.bincount(array).tolist())):
            yield Array(
                array_id=number,
                **self._described(self.outcome.finalists[placed.layout[panel]], placed.azimuth[panel], count),
                kwh_year=sum(monthly[number]),
                monthly_kwh=tuple(monthly[number]),
                geometry=plans[number],
                load_kg_m2=loads[number],
            )

    def _panels(self, arrays: list[Array], corners: np.ndarray, array: np.ndarray) -> Iterator[Panel]:
        outcome, order = self.outcome, array.argsort(kind="stable")
        kwh, building = outcome.monthly.sum(axis=1)[order], outcome.placed.building[order]
        loss = (100 * (1 - kwh / outcome.unshaded[order])).round(2).clip(0) + 0.0
        # Panels that yield the same rank in the order of their rows.
        rank = places(building)[np.lexsort([-kwh.round(4), building]).argsort()] + 1
        watts = (outcome.placed.kwp[order] * 1000).round(6)
        shapes = shapely.polygons(_anticlockwise(corners)[order])
        on_the_roof = self.catalogue.settings.coplanar_cooling or Cooling.OPEN
        columns = array[order], watts, kwh.round(4), loss, rank, shapes
        for number, power, energy, lost, place, shape in zip(*(column.tolist() for column in columns)):
            of = arrays[number]
            cooling = on_the_roof if of.mounting is Mounting.COPLANAR else Cooling.OPEN
            stance = of.module, power, of.tilt, of.azimuth
            yield Panel(0, number, of.building_id, *stance, energy, lost, place, shape, of.mounting, cooling)

    def _candidates(self) -> Iterator[Candidate]:
        """Roof by roof, the best estimate first."""
        search, outcome = self.search, self.outcome
        exact = dict(zip(outcome.finalists.tolist(), outcome.layout_kwh.tolist()))
        chosen = set(outcome.finalists[outcome.placed.layout].tolist())
        for design in np.lexsort([-search.kwh.round(3), search.designs.roof]).tolist():
            yield Candidate(
                plane_id=search.roofs.main.plane[search.designs.roof[design]].plane_id,
                **self._described(design, search.designs.azimuth[design], int(search.panels[design])),
                kwh_estimate=round(float(search.kwh[design]), 3),
                kwh_year=exact.get(design, math.nan),
                chosen=design in chosen,
            )

    def _described(self, design: int, azimuth: float, panels: int) -> dict[str, Any]:
        """The fields that arrays and candidates share."""
        of = self.search.designs
        on_racks = Mounting.EAST_WEST if of.paired[design] else Mounting.RACK
        module = self.catalogue.modules[of.module[design]]
        return {
            "building_id": self.ids[self.search.roofs.main.building[of.roof[design]]],
            "mounting": Mounting.COPLANAR if of.coplanar[design] else on_racks,
            "module": module.name,
            "resting_side": RestingSide.SHORT if of.short_side[design] else RestingSide.LONG,
            "facing": self.search.views.facing[of.view[design]],
            "tilt": float(of.tilt[design]),
            "azimuth": round(float(azimuth), 4) % 360,
            "row_pitch_m": round(float(of.pitch[design]), 6),
            "panels": panels,
            "kwp": panels * module.watts / 1000,
        }


def _plans(placed: Placed, corners: np.ndarray, array: np.ndarray, column_gap: float) -> np.ndarray:
    """For each array, the plans of its strips of panels."""
    first, last = placed.strips(column_gap)
    order = array[first].argsort(kind="stable")
    first, last = first[order], last[order]
    strips = corners[np.array([first, last, last, first]).T, np.arange(4), :2]
    return shapely.multipolygons(shapely.polygons(_anticlockwise(strips)), indices=array[first])


def _anticlockwise(corners: np.ndarray) -> np.ndarray:
    """So that a 3D view shows a panel's face to the sky. The lower edge stays the first."""
    one, other = corners[:, 1] - corners[:, 0], corners[:, 3] - corners[:, 0]
    clockwise = one[:, 0] * other[:, 1] < one[:, 1] * other[:, 0]
    return np.where(clockwise[:, None, None], corners[:, [1, 0, 3, 2]], corners)
