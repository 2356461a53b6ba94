"""Sorting buildings into batches of neighbours, and the limits on one building."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np
import shapely

from ...base.i18n import tr
from ...geo.planes import Plane
from .roofs import BadBuilding
from .search.designs import Catalogue

MAX_SURFACES, MAX_AREA_M2, MAX_DESIGNS = 2000, 250_000, 5_000_000
# A batch shares each reading of the surface model, and its size bounds the memory.
BATCH_SIDE_M, BATCH_AREA_M2, BATCH_DESIGNS = 500.0, 50_000.0, 600_000

Building = list[Plane]


def by_building(surfaces: Iterable[Plane]) -> dict[int, Building]:
    """The surfaces of each `building_id`."""
    buildings: dict[int, Building] = {}
    for surface in surfaces:
        buildings.setdefault(surface.building_id, []).append(surface)
    return buildings


def check_building(building: Building, catalogue: Catalogue) -> None:
    """Raise `BadBuilding` for one that is impossible or beyond the limits."""
    if not all(0 <= s.slope < 90 and math.isfinite(s.aspect) and not math.isinf(s.z_max) for s in building):
        raise BadBuilding(tr("One of its surfaces has an impossible slope, aspect or height."))
    most = min(MAX_SURFACES, MAX_DESIGNS // catalogue.designs_per_roof)
    if len(building) > most or not _area(building) <= MAX_AREA_M2:
        message = tr(
            "It exceeds the limit of {count} surfaces or {area} m². Split it, or try fewer modules and tilts."
        )
        raise BadBuilding(message.format(count=most, area=MAX_AREA_M2))


def batches(buildings: list[Building], catalogue: Catalogue) -> Iterator[list[Building]]:
    """Yield groups of neighbouring buildings, each small enough to lay out at once."""
    if not buildings:
        return
    corners = np.nan_to_num(shapely.bounds([building[0].geometry for building in buildings])[:, :2])
    batch: list[Building] = []
    load = 0.0
    for index in np.lexsort(((corners - corners.min(axis=0)) // BATCH_SIDE_M).T).tolist():
        batch.append(buildings[index])
        designs = len(batch[-1]) * catalogue.designs_per_roof
        load += max(_area(batch[-1]) / BATCH_AREA_M2, designs / BATCH_DESIGNS)
        if not load < 1:
            yield batch
            batch, load = [], 0.0
    if batch:
        yield batch


def _area(building: Building) -> float:
    return sum(surface.geometry.area for surface in building)
