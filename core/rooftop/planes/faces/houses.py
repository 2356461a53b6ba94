"""Telling attached houses apart, where their roofs show it: at steps, and where the ridge changes."""

from __future__ import annotations

import heapq
from collections import Counter
from dataclasses import dataclass, field

import numpy as np
import shapely

from ....base.ragged import clusters
from .borders import SLOPED
from .cells import Cells
from .joining import Contacts

# Two faces are one roof where they meet over this length, at a ridge or hip, with a smaller step than this.
MIN_RIDGE_M = 1.0
MIN_STEP_M = 0.15
# A house is this large and wide in plan, and has this share of its outline on the outside.
MIN_HOUSE_M2 = 28.0
MIN_HOUSE_WIDTH_M = 3.2
MIN_OUTSIDE_SHARE = 0.15
# What has no ridge, and lies this far below a larger neighbour, is its annex.
ANNEX_M = 2.0
# Valleys part houses only in an outline too large for one house with wings, and never the bays of a hall.
MIN_TERRACE_M2 = 250.0
MAX_GABLE_M2 = 200.0


@dataclass
class _Group:
    """Faces that belong together. `shared` is the length of border with each other group."""

    area: float
    outside: float
    height: float
    has_ridge: bool
    shared: Counter[int] = field(default_factory=Counter)


def house_of_cells(cells: Cells, contacts: Contacts, owners: np.ndarray, planes: np.ndarray) -> np.ndarray:
    """A number for each cell, which the cells of one house share. `owners` are their planes."""
    count, face, areas = len(owners), contacts.faces(owners), shapely.area(cells.polygons)
    sides, inner = contacts.sides, np.flatnonzero(contacts.across >= 0)
    inner = inner[face[sides.polygon[inner]] != face[contacts.across[inner]]]
    here, there, length = sides.polygon[inner], contacts.across[inner], sides.length[inner]
    own, other = planes[:, owners[here]], planes[:, owners[there]]
    a, b, c = own - other
    step = np.maximum(*(np.abs(a * x + b * y + c) for x, y in (sides.start[inner].T, sides.end[inner].T)))
    # Positive where this face stays above the other's plane, as beside a valley.
    bend = (np.column_stack([a, b]) * sides.inward[inner]).sum(axis=1)
    is_valley = (step < MIN_STEP_M) & (bend > SLOPED)
    is_ridge = (step < MIN_STEP_M) & ~is_valley

    def joined(groups: np.ndarray, links: np.ndarray) -> np.ndarray:
        pairs, index = np.unique((groups[here] * count + groups[there])[links], return_inverse=True)
        return clusters(count, *np.divmod(pairs[np.bincount(index, length[links]) >= MIN_RIDGE_M], count))[
            groups
        ]

    group = joined(face, is_ridge)
    is_bay = (np.bincount(group, areas) > MAX_GABLE_M2)[group]
    is_single = (np.bincount(cells.roof, areas) < MIN_TERRACE_M2)[cells.roof]
    group = joined(group, is_valley & (is_single[here] | (is_bay[here] & is_bay[there])))

    x, y = shapely.get_coordinates(shapely.centroid(cells.polygons)).T
    heights = planes[0, owners] * x + planes[1, owners] * y + planes[2, owners]
    outer, area = contacts.across < 0, np.bincount(group, areas)
    columns = (
        area,
        np.bincount(group[sides.polygon[outer]], sides.length[outer], len(area)),
        np.bincount(group, areas * heights) / np.maximum(area, 1e-9),
        np.bincount(group[here], length * (is_ridge & (bend < -2 * SLOPED)), len(area)) > 2 * MIN_RIDGE_M,
    )
    groups = [_Group(*row) for row in zip(*(column.tolist() for column in columns))]
    for one, another, metres in zip(group[here].tolist(), group[there].tolist(), length.tolist()):
        if one != another:
            groups[one].shared[another] += metres
    return clusters(len(groups), *np.array(_attachments(groups), np.intp).reshape(-1, 2).T)[group]


def _attachments(groups: list[_Group]) -> list[tuple[int, int]]:
    """From the smallest, each group that is no house goes to the neighbour that it shares most with."""
    waiting, links = sorted((group.area, index) for index, group in enumerate(groups)), []
    while waiting:
        area, index = heapq.heappop(waiting)
        group = groups[index]
        if area != group.area or not group.shared:
            continue
        target = max(group.shared, key=lambda other: round(group.shared[other], 3))
        host = groups[target]
        if _is_house(group, host):
            continue
        links.append((index, target))
        if group.area > host.area:
            host.height, host.has_ridge = group.height, group.has_ridge
        host.area, host.outside = host.area + group.area, host.outside + group.outside
        for other, metres in group.shared.items():
            del groups[other].shared[index]
            if other != target:
                groups[other].shared[target] += metres
                host.shared[other] += metres
        group.shared.clear()
        heapq.heappush(waiting, (host.area, target))
    return links


def _is_house(group: _Group, neighbour: _Group) -> bool:
    perimeter = group.outside + sum(group.shared.values())
    # Twice the area over the perimeter, for a house three times as deep as it is wide.
    is_wide = 2 * group.area / perimeter >= 0.75 * MIN_HOUSE_WIDTH_M
    is_annex = (
        not group.has_ridge and group.area < neighbour.area and group.height < neighbour.height - ANNEX_M
    )
    return (
        group.area >= MIN_HOUSE_M2
        and is_wide
        and group.outside >= MIN_OUTSIDE_SHARE * perimeter
        and not is_annex
    )
