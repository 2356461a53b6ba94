"""From the chosen panels to each building's records."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from ..progress import Progress
from ..roofs.status import Status
from ..site import Site
from .arrays import arrays_of
from .columns import places
from .designs import Catalogue
from .finalists import Outcome
from .placing import Placed
from .records import Array, Candidate, Mounting, Panel, System
from .roofs import on_grid
from .search import Search
from .settings import RestingSide


def systems_of(
    search: Search,
    outcome: Outcome,
    catalogue: Catalogue,
    site: Site,
    with_candidates: bool,
    progress: Progress,
) -> list[System]:
    """One for each building of the search. Panels come array by array and row by row, yet to be numbered."""
    placed, main = outcome.placed, search.roofs.main
    ids = list(dict.fromkeys(plane.building_id for plane in main.plane))
    corners = on_grid(placed.corners(), search.roofs.pieces.origin[placed.piece, None], site)
    array = arrays_of(placed, catalogue.settings)
    arrays = list(_arrays(search, outcome, catalogue, corners, array))
    found: dict[int, tuple[list[Any], ...]] = {number: ([], [], []) for number in ids}
    kinds = (
        arrays,
        _panels(outcome, arrays, corners, array),
        _candidates(search, outcome, catalogue) if with_candidates else (),
    )
    for kind, records in enumerate(kinds):
        for done, record in enumerate(records):
            found[record.building_id][kind].append(record)
            if done % 1000 == 0:
                progress(kind / len(kinds))
    fitted = {ids[building] for building in outcome.fitted.tolist()}
    return [
        System(
            number,
            Status.OK if panels else Status.LOW_YIELD if number in fitted else Status.TOO_SMALL,
            tuple(own),
            tuple(panels),
            tuple(candidates),
        )
        for number, (own, panels, candidates) in found.items()
    ]


def _arrays(
    search: Search, outcome: Outcome, catalogue: Catalogue, corners: np.ndarray, array: np.ndarray
) -> Iterator[Array]:
    placed = outcome.placed
    _, leader, counts = np.unique(array, return_index=True, return_counts=True)
    monthly = np.array([np.bincount(array, month) for month in outcome.monthly.T]).T.tolist()
    plans = _plans(placed, corners, array, catalogue.settings.column_gap)
    for number, (panel, count) in enumerate(zip(leader.tolist(), counts.tolist())):
        design = outcome.finalists[placed.layout[panel]]
        yield Array(
            array_id=number,
            **_described(search, design, placed.azimuth[panel], count, catalogue),
            kwh_year=sum(monthly[number]),
            monthly_kwh=tuple(monthly[number]),
            geometry=plans[number],
        )


def _panels(outcome: Outcome, arrays: list[Array], corners: np.ndarray, array: np.ndarray) -> Iterator[Panel]:
    order = array.argsort(kind="stable")
    kwh, building = outcome.monthly.sum(axis=1)[order], outcome.placed.building[order]
    loss = (100 * (1 - kwh / outcome.unshaded[order])).round(2).clip(0) + 0.0
    # Panels that differ by less than a watt-hour rank in the order of their rows.
    rank = places(building)[np.lexsort([-kwh.round(3), building]).argsort()] + 1
    watts = (outcome.placed.kwp[order] * 1000).round(6)
    shapes = shapely.polygons(_anticlockwise(corners)[order])
    for number, power, *own in zip(
        *(column.tolist() for column in (array[order], watts, kwh, loss, rank, shapes))
    ):
        of = arrays[number]
        yield Panel(0, number, of.building_id, of.module, power, of.tilt, of.azimuth, *own)


def _candidates(search: Search, outcome: Outcome, catalogue: Catalogue) -> Iterator[Candidate]:
    """Roof by roof, the best estimate first."""
    of = search.designs
    exact = dict(zip(outcome.finalists.tolist(), outcome.layout_kwh.tolist()))
    chosen = set(outcome.finalists[outcome.placed.layout].tolist())
    for design in np.lexsort([-search.kwh.round(3), of.roof]).tolist():
        yield Candidate(
            plane_id=search.roofs.main.plane[of.roof[design]].plane_id,
            **_described(search, design, of.azimuth[design], int(search.panels[design]), catalogue),
            kwh_estimate=round(float(search.kwh[design]), 3),
            kwh_year=exact.get(design, math.nan),
            chosen=design in chosen,
        )


def _described(
    search: Search, design: int, azimuth: float, panels: int, catalogue: Catalogue
) -> dict[str, Any]:
    """The fields that arrays and candidates share."""
    of = search.designs
    on_racks = Mounting.EAST_WEST if of.paired[design] else Mounting.RACK
    module = catalogue.modules[of.module[design]]
    return {
        "building_id": search.roofs.main.plane[of.roof[design]].building_id,
        "mounting": Mounting.COPLANAR if of.coplanar[design] else on_racks,
        "module": module.name,
        "resting_side": RestingSide.SHORT if of.short_side[design] else RestingSide.LONG,
        "facing": search.views.facing[of.view[design]],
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
