"""The sun on every wall of a set of buildings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...base.ragged import expand
from ...geo.directions import lengths
from ...geo.site import Site
from ...solar.sky.series import Sky
from ..settings import ExposureSettings
from .blocks import Block, Solid, repair_blocks, warn_of_left_out
from .sectors import SectorIrradiation, sector_irradiation
from .shading import Storeys, roof_losses, wall_losses
from .status import BlockStatus
from .walls import SHORTEST, Walls, find_walls

MAX_FACADES = 2_000_000
# A drawn facade stands just off its wall, so that the 3D view shows it over the building.
STAND_OFF = 0.03  # m
# Its foot is further out by this share of its length, so that it is a valid polygon in plan.
LEAN = 2e-4


@dataclass(frozen=True)
class Facade:
    """A wall, or one storey of it, that is at least partly open; `storey` is 0 for a whole wall.

    `area_m2` is open to the air, between the heights `z_min` and `z_max`, and `shared_m2` is covered by a
    lower building. `kwh_m2` is the mean over the open part, and `shade_loss` the percentage in shade.
    """

    building_id: int
    wall_id: int
    storey: int
    azimuth: float
    z_min: float
    z_max: float
    area_m2: float
    shared_m2: float
    kwh_m2: float
    kwh: float
    shade_loss: float
    geometry: Geometry


@dataclass(frozen=True)
class BuildingSun:
    """`kwh` adds the roof to the facades, where roofs count; `kwh_m2` is the facades' mean."""

    building_id: int
    status: BlockStatus
    height_m: float
    facade_m2: float
    kwh_m2: float
    facade_kwh: float
    roof_kwh: float
    kwh: float
    geometry: Geometry


@dataclass(frozen=True)
class Exposure:
    facades: tuple[Facade, ...]
    buildings: tuple[BuildingSun, ...]

    @property
    def total_kwh(self) -> float:
        """Of all usable buildings."""
        return sum(building.kwh for building in self.buildings if building.status is BlockStatus.OK)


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


def facade_exposure(
    buildings: Sequence[Block],
    site: Site,
    sky: Sky,
    settings: ExposureSettings | None = None,
    *,
    neighbours: Sequence[Block] = (),
    progress: Progress = SILENT,
) -> Exposure:
    """The irradiation of every wall, with the shadows of all buildings. `neighbours` only cast shade.

    A building's `building_id` is its place in `buildings`, counted from 1.
    """
    settings = settings or ExposureSettings()
    solids = repair_blocks([*buildings, *neighbours], progress.part(0, 0.05))
    warn_of_left_out(solids, progress)
    if not any(solid.ok for solid in solids[: len(buildings)]):
        raise InputError(tr("No building has both a footprint and a height above ground. Check the layer."))
    light = sector_irradiation(sky, site, settings.months)
    if not len(light):
        progress.warn(tr("The sun does not rise here in the chosen months."))
    found = facade_irradiation(solids, len(buildings), light, settings, progress.part(0.05, 0.95))
    return describe(found, site, settings, progress.part(0.95, 1))


def facade_irradiation(
    solids: Sequence[Solid],
    count: int,
    light: SectorIrradiation,
    settings: ExposureSettings,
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
        unshaded - wall_losses(strips, storeys, edges, light, progress.part(0.03, split)), 0, unshaded
    )
    roof_kwh = np.zeros(count)
    if settings.with_roofs:
        roof_kwh = light.open_roof * np.array([solid.footprint.area * solid.ok for solid in solids[:count]])
        roof_kwh -= roof_losses(solids[:count], edges, light, progress.part(split, 1))
    return FacadeIrradiation(
        solids[:count], walls, storeys, area, lowest, unshaded, kwh, np.maximum(roof_kwh, 0)
    )


def describe(
    found: FacadeIrradiation, site: Site, settings: ExposureSettings, progress: Progress
) -> Exposure:
    """The figures as records."""
    area, kwh = found.by_building(found.area), found.by_building(found.kwh)
    roof = found.roof_kwh if settings.with_roofs else np.full(len(area), np.nan)
    figures = np.column_stack([area, _ratio(kwh, area), kwh, roof, found.building_kwh])
    figures[[not solid.ok for solid in found.solids]] = np.nan
    buildings = (
        BuildingSun(number, solid.status, solid.height, *row, solid.footprint)  # type: ignore[call-arg]
        for number, (solid, row) in enumerate(zip(found.solids, figures.tolist()), 1)
    )
    return Exposure(_facades(found, site, settings.by_storey, progress), tuple(buildings))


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


def _facades(found: FacadeIrradiation, site: Site, by_storey: bool, progress: Progress) -> tuple[Facade, ...]:
    walls, rows = found.walls, np.flatnonzero(found.area > SHORTEST**2)
    wall, storey = (index[rows] for index in expand(found.storeys.count))
    step, area, kwh = found.storeys.height[wall], found.area[rows], found.kwh[rows]
    low, high = found.lowest[rows], (storey + 1) * step
    columns = (
        walls.owner[wall] + 1,
        wall + 1,
        (storey + 1) * by_storey,
        site.true_azimuth(np.degrees(np.arctan2(*walls.normal[wall].T))).round(6) % 360,
        low,
        high,
        area,
        np.maximum((lengths(walls.end - walls.start)[wall] * step - area).round(6), 0),
        kwh / area,
        kwh,
        100 * _ratio(found.unshaded[rows] - kwh, found.unshaded[rows]),
        _drawn(walls, wall, low, high),
    )
    records = zip(progress.each(rows), *(column.tolist() for column in columns))
    return tuple(Facade(*record[1:]) for record in records)


def _drawn(walls: Walls, wall: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
    """Upright polygons that face outwards."""
    start, end, normal = walls.start[wall], walls.end[wall], walls.normal[wall]
    foot, top = normal * (STAND_OFF + LEAN * lengths(end - start))[:, None], normal * STAND_OFF
    corners = ((start + foot, low), (end + foot, low), (end + top, high), (start + top, high))
    return shapely.polygons(np.stack([np.column_stack(corner) for corner in corners], axis=1))


def _ratio(top: np.ndarray, bottom: np.ndarray) -> np.ndarray:
    return np.divide(top, bottom, out=np.zeros(len(top)), where=bottom > 1e-9)
