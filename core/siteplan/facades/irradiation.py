"""The kWh on the walls and roofs of a set of solids, as arrays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ..settings import ExposureSettings
from .blocks import Solid
from .ground import Ground
from .sectors import SectorIrradiation
from .shading import Storeys, roof_losses, wall_losses
from .walls import Walls, find_walls

MAX_FACADES = 2_000_000


@dataclass(frozen=True)
class FacadeIrradiation:
    """The figures behind an `Exposure`: one item for each row of `storeys`, or for each building."""

    solids: Sequence[Solid]
    walls: Walls
    storeys: Storeys
    area: np.ndarray
    lowest: np.ndarray
    unshaded: np.ndarray
    kwh: np.ndarray
    roof_kwh: np.ndarray

    def by_building(self, values: np.ndarray) -> np.ndarray:
        """Sums (buildings,) of one value for each row of `storeys`."""
        return np.bincount(np.repeat(self.walls.owner, self.storeys.count), values, len(self.solids))

    @property
    def building_kwh(self) -> np.ndarray:
        """Walls and roof, (buildings,)."""
        return self.by_building(self.kwh) + self.roof_kwh


def facade_irradiation(
    solids: Sequence[Solid],
    count: int,
    light: SectorIrradiation,
    settings: ExposureSettings,
    ground: Ground | None,
    progress: Progress,
) -> FacadeIrradiation:
    """On the first `count` solids; the rest only cast shade."""
    walls = find_walls(solids, progress.part(0, 0.03))
    storeys = _storeys(solids, count, walls, settings)
    strips, edges = walls.strips.select(walls.owner[walls.strips.wall] < count), walls.edges
    index, row, low, high = storeys.cut(strips.wall, strips.base, strips.top)
    area = np.bincount(row, strips.length[index] * (high - low), storeys.rows)
    lowest = np.full(storeys.rows, np.inf)
    np.minimum.at(lowest, row, low)
    unshaded = area * np.repeat(light.open_walls(walls.normal), storeys.count)
    split = 0.4 if settings.with_roofs else 1.0
    kwh = np.clip(
        unshaded - wall_losses(strips, storeys, edges, light, ground, progress.part(0.03, split)), 0, unshaded
    )
    roof_kwh = np.zeros(count)
    if settings.with_roofs:
        roof_kwh = light.open_roof * np.array([solid.footprint.area * solid.ok for solid in solids[:count]])
        roof_kwh -= roof_losses(solids[:count], edges, light, ground, progress.part(split, 1))
    return FacadeIrradiation(
        solids[:count], walls, storeys, area, lowest, unshaded, kwh, np.maximum(roof_kwh, 0)
    )


def _storeys(solids: Sequence[Solid], count: int, walls: Walls, settings: ExposureSettings) -> Storeys:
    floors = np.ones(len(walls.owner), dtype=int)
    if settings.by_storey:
        known = np.array([solid.storeys for solid in solids], dtype=int)[walls.owner]
        guessed = np.maximum(np.round(walls.height / settings.storey_height), 1).astype(int)
        floors = np.where(known > 0, known, guessed)
    rows = floors * (walls.owner < count)
    if rows.sum() > MAX_FACADES:
        message = tr(
            "There are {count} facades, and the limit is {limit}. "
            "Use fewer buildings, or do not split the walls by storey."
        )
        raise InputError(message.format(count=rows.sum(), limit=MAX_FACADES))
    return Storeys(np.cumsum(rows) - rows, rows, walls.height / floors)
