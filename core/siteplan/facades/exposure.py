"""The sun on every wall of a set of buildings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Geometry

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...base.ragged import expand
from ...geo.directions import lengths
from ...geo.grid import Raster, grown
from ...geo.polygons import bounds_of
from ...geo.site import Site
from ...solar.sky.series import Sky
from ..settings import ExposureSettings, SunHoursSettings
from .blocks import Block, repair_blocks, warn_of_left_out
from .ground import Ground, read_ground, stand_on, warn_of_uncovered
from .irradiation import FacadeIrradiation, facade_irradiation
from .sectors import sector_irradiation
from .status import BlockStatus
from .sun_hours import SunPath, building_hours, find_windows, ground_hours, sun_path, window_hours
from .walls import SHORTEST, Walls

MAP_MARGIN = 2.0  # times the tallest building's height, by which the map of the ground reaches past them
# A drawn facade stands just off its wall, so that the 3D view shows it over the building.
STAND_OFF = 0.03  # m
# Its foot is further out by this share of its length, so that it is a valid polygon in plan.
LEAN = 2e-4


@dataclass(frozen=True)
class Facade:
    """A wall, or one storey of it, that is at least partly open; `storey` is 0 for a whole wall.

    `area_m2` is open to the air, between the heights `z_min` and `z_max`, and `shared_m2` is covered by a
    lower building. `kwh_m2` is the mean over the open part, and `shade_loss` the percentage in shade.
    `sun_hours` are those of its lowest window. The heights count from the building's floor; only the
    geometry includes the ground's.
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
    sun_hours: float
    geometry: Geometry


@dataclass(frozen=True)
class BuildingSun:
    """`kwh` adds the roof to the facades, where roofs count; `kwh_m2` is the facades' mean.

    `sun_hours` are those at the ground floor of its sunniest facade, and `ground_m` is its floor's height.
    """

    building_id: int
    status: BlockStatus
    height_m: float
    facade_m2: float
    kwh_m2: float
    facade_kwh: float
    roof_kwh: float
    kwh: float
    sun_hours: float
    ground_m: float
    geometry: Geometry


@dataclass(frozen=True)
class Exposure:
    """`ground_sun` holds the hours of sun on the open ground, where that was asked for."""

    facades: tuple[Facade, ...]
    buildings: tuple[BuildingSun, ...]
    ground_sun: Raster | None = None

    @property
    def total_kwh(self) -> float:
        """Of all usable buildings."""
        return sum(building.kwh for building in self.buildings if building.status is BlockStatus.OK)


def facade_exposure(
    buildings: Sequence[Block],
    site: Site,
    sky: Sky,
    settings: ExposureSettings | None = None,
    *,
    neighbours: Sequence[Block] = (),
    terrain: Raster | None = None,
    sun: SunHoursSettings | None = None,
    ground_map: bool = False,
    progress: Progress = SILENT,
) -> Exposure:
    """The kWh and the hours of sun of every wall, with all shadows. `neighbours` only cast shade.

    A building's `building_id` is its place in `buildings`, counted from 1. `terrain` holds the ground's
    heights in metres. With `ground_map`, the hours on the ground around the buildings are found too.
    """
    settings, sun = (settings or ExposureSettings()).at(site), sun or SunHoursSettings()
    solids = repair_blocks([*buildings, *neighbours], progress.part(0, 0.05))
    warn_of_left_out(solids, progress)
    if not any(solid.ok for solid in solids[: len(buildings)]):
        raise InputError(tr("No building has both a footprint and a height above ground. Check the layer."))
    own = [solid for solid in solids[: len(buildings)] if solid.ok]
    footprints = [solid.footprint for solid in own]
    ground, sky = read_ground(terrain, footprints, site, sky, progress.part(0.05, 0.05))
    warn_of_uncovered(ground, solids[len(buildings) :], progress.part(0.05, 0.05))
    solids, path = stand_on(ground, solids), sun_path(site, sky, sun)
    light = sector_irradiation(sky, site, settings.months)
    if not len(light):
        progress.warn(tr("The sun does not rise here in the chosen months."))
    found = facade_irradiation(solids, len(buildings), light, settings, ground, progress.part(0.05, 0.65))
    exposure = describe(found, site, settings, path, ground, progress.part(0.65, 0.8 if ground_map else 1))
    if not ground_map:
        return exposure
    bounds = grown(bounds_of(footprints), MAP_MARGIN * max(solid.height for solid in own))
    hours = ground_hours(
        bounds, solids, found.walls.edges, path, ground, sun.ground_cell, progress.part(0.8, 1)
    )
    return replace(exposure, ground_sun=hours)


def describe(
    found: FacadeIrradiation,
    site: Site,
    settings: ExposureSettings,
    path: SunPath,
    ground: Ground | None,
    progress: Progress,
) -> Exposure:
    """The figures as records, with the hours of sun."""
    area, kwh = found.by_building(found.area), found.by_building(found.kwh)
    roof = found.roof_kwh if settings.with_roofs else np.full(len(area), np.nan)
    walls, count = found.walls, len(found.solids)
    windows = find_windows(walls.strips.select(walls.owner[walls.strips.wall] < count), found.storeys, ground)
    hours = np.zeros(found.storeys.rows)
    hours[windows.rows] = window_hours(windows, walls.edges, path, ground, progress.part(0, 0.5))
    best = building_hours(walls, np.arange(count), path, ground, progress.part(0.5, 0.8))
    floor = [solid.floor if ground else np.nan for solid in found.solids]
    figures = np.column_stack([area, _ratio(kwh, area), kwh, roof, found.building_kwh, best, floor])
    figures[[not solid.ok for solid in found.solids]] = np.nan
    buildings = (
        BuildingSun(number, solid.status, solid.height, *row, solid.footprint)  # type: ignore[call-arg]
        for number, (solid, row) in enumerate(zip(found.solids, figures.tolist()), 1)
    )
    return Exposure(_facades(found, hours, site, settings.by_storey, progress.part(0.8, 1)), tuple(buildings))


def _facades(
    found: FacadeIrradiation, hours: np.ndarray, site: Site, by_storey: bool, progress: Progress
) -> tuple[Facade, ...]:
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
        hours[rows].round(6),
        _drawn(walls, wall, walls.floor[wall] + low, walls.floor[wall] + high),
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
