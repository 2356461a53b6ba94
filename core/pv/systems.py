"""From a building's chosen panels to its records."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import shapely

from ..roofs.status import Status
from ..site import Site
from .designs import Catalogue
from .finalists import Finalists, Outcome
from .records import Array, Candidate, Mounting, Panel, System
from .search import Search
from .settings import RestingSide
from .surroundings import on_grid


def system_of(
    building_id: int, finalists: Finalists, outcome: Outcome, catalogue: Catalogue, site: Site
) -> System:
    """Arrays and panels are numbered from 1, and panels come array by array, row by row."""
    placed = outcome.placed
    if not len(placed):
        return System(building_id, Status.LOW_YIELD if outcome.any_fitted else Status.TOO_SMALL)
    corners = on_grid(placed.corners(), finalists.searches[0].roof.origin, site)
    _, leader, array = np.unique(outcome.array, return_index=True, return_inverse=True)
    monthly = np.zeros((len(leader), 12))
    np.add.at(monthly, array, outcome.monthly)
    plans = _plans(outcome, corners, array, catalogue.settings.column_gap)

    arrays, watts = [], []
    for number, (panel, count) in enumerate(zip(leader.tolist(), np.bincount(array).tolist())):
        layout = placed.layout[panel]
        fields = _described(finalists.searches[finalists.roof[layout]], finalists.design[layout], catalogue)
        fields["azimuth"] = _degrees(placed.azimuth[panel])
        watts.append(float(catalogue.modules[finalists.module[layout]].watts))
        months = tuple(monthly[number].tolist())
        totals = {"panels": count, "kwp": count * watts[-1] / 1000, "kwh_year": sum(months)}
        arrays.append(
            Array(number + 1, building_id, **fields, **totals, monthly_kwh=months, geometry=plans[number])
        )

    kwh = outcome.monthly.sum(axis=1)
    loss = (100 * (1 - kwh / outcome.unshaded)).round(6).clip(0) + 0.0
    order = array.argsort(kind="stable")
    # Panels that differ by less than a watt-hour rank in the order of their rows.
    rank = (-kwh[order].round(3)).argsort(kind="stable").argsort() + 1
    shapes = shapely.polygons(_anticlockwise(corners)[order])
    columns = zip(array[order].tolist(), kwh[order].tolist(), loss[order].tolist(), rank.tolist(), shapes)
    panels = tuple(
        Panel(
            number,
            of + 1,
            building_id,
            arrays[of].module,
            watts[of],
            arrays[of].tilt,
            arrays[of].azimuth,
            *own,
        )
        for number, (of, *own) in enumerate(columns, 1)
    )
    return System(building_id, Status.OK, tuple(arrays), panels)


def candidates_of(
    building_id: int, finalists: Finalists, outcome: Outcome, catalogue: Catalogue
) -> tuple[Candidate, ...]:
    """Roof by roof, the best estimate first."""
    layouts = {
        pair: layout for layout, pair in enumerate(zip(finalists.roof.tolist(), finalists.design.tolist()))
    }
    chosen = set(outcome.placed.layout.tolist())
    found = []
    for roof, search in enumerate(finalists.searches):
        for design in (-search.kwh.round(3)).argsort(kind="stable").tolist():
            layout = layouts.get((roof, design))
            found.append(
                Candidate(
                    building_id=building_id,
                    plane_id=search.roof.pieces[0].plane_id,
                    **_described(search, design, catalogue),
                    panels=int(search.panels[design]),
                    kwp=float(search.panels[design] * search.designs.kwp[design]),
                    kwh_estimate=float(search.kwh[design]),
                    kwh_year=math.nan if layout is None else float(outcome.layout_kwh[layout]),
                    chosen=layout in chosen,
                )
            )
    return tuple(found)


def _described(search: Search, design: int, catalogue: Catalogue) -> dict[str, Any]:
    """The fields that arrays and candidates share."""
    designs = search.designs
    on_racks = Mounting.EAST_WEST if designs.paired[design] else Mounting.RACK
    return {
        "mounting": Mounting.COPLANAR if search.roof.coplanar else on_racks,
        "module": catalogue.modules[designs.module[design]].name,
        "resting_side": RestingSide.SHORT if designs.short_side[design] else RestingSide.LONG,
        "facing": search.views.facings[designs.view[design]],
        "tilt": float(designs.tilt[design]),
        "azimuth": _degrees(designs.azimuth[design]),
        "row_pitch_m": round(float(designs.pitch[design]), 6),
    }


def _degrees(azimuth: float) -> float:
    return round(float(azimuth), 6) % 360


def _plans(outcome: Outcome, corners: np.ndarray, array: np.ndarray, column_gap: float) -> np.ndarray:
    """For each array, the plans of its strips of panels."""
    first, last = outcome.placed.strips(column_gap)
    order = array[first].argsort(kind="stable")
    first, last = first[order], last[order]
    strips = corners[np.array([first, last, last, first]).T, np.arange(4), :2]
    return shapely.multipolygons(shapely.polygons(_anticlockwise(strips)), indices=array[first])


def _anticlockwise(corners: np.ndarray) -> np.ndarray:
    """So that a 3D view shows a panel's face to the sky. The lower edge stays the first."""
    one, other = corners[:, 1] - corners[:, 0], corners[:, 3] - corners[:, 0]
    clockwise = one[:, 0] * other[:, 1] < one[:, 1] * other[:, 0]
    return np.where(clockwise[:, None, None], corners[:, [1, 0, 3, 2]], corners)
