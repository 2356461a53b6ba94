"""Hours of direct sun on one cloudless day, at windows and on the open ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import shapely
from pvlib import solarposition

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.numbers import round_step
from ...base.progress import SILENT, Progress
from ...base.ragged import first_rows
from ...base.threads import map_threads
from ...geo.directions import direction
from ...geo.grid import Bounds, Grid, Raster
from ...geo.site import Site
from ...solar.sky.far_horizon import elevation_at
from ...solar.sky.series import Sky
from ...solar.sky.sun import sun_angles
from ..settings import SunHoursSettings
from .blocks import Solid
from .ground import Ground
from .rays import ShadingWalls, obstacle_tangents
from .shading import BATCH_RAYS, Storeys, tiles
from .walls import Strips, Walls

STEP_MINUTES = 2.0
# m above the floor. An assumption: about the lowest point at which EN 17037 looks out of a window.
WINDOW_HEIGHT = 1.2
NARROWEST_FACADE = 2.0  # m; a shorter wall, such as a cut corner, is taken to have no window
GROUND_STRIDE = 2  # steps of the sun's path for each that the map of the ground takes
GROUND_SIDE = 250  # cells along a map whose cell is not given
MAX_GROUND_CELLS = 4_000_000
HILL_STRIDE = 3  # steps of the sun's path between two looks at the hills
HILL_LOOKS = 50  # places along the map's longer side from which the hills are seen


@dataclass(frozen=True)
class SunPath:
    """Each step's unit vector in plan (steps, 2), the altitudes' tangents, a step's hours."""

    directions: np.ndarray
    tangents: np.ndarray
    hours: float

    def __len__(self) -> int:
        return len(self.tangents)

    def thinned(self, stride: int) -> SunPath:
        """With steps that are so many times as long."""
        kept = slice(stride // 2, None, stride)
        return SunPath(self.directions[kept], self.tangents[kept], self.hours * stride)


@dataclass(frozen=True)
class Windows:
    """One point for each of `rows`: its place in plan, its height with the ground's, and its strip."""

    rows: np.ndarray
    points: np.ndarray
    z: np.ndarray
    strips: Strips

    def select(self, chosen: np.ndarray) -> Windows:
        """The chosen windows."""
        return Windows(self.rows[chosen], self.points[chosen], self.z[chosen], self.strips.select(chosen))


def sun_path(site: Site, sky: Sky, settings: SunHoursSettings) -> SunPath:
    """The sun on the chosen day, while it is above the least altitude and the sky's far horizon."""
    step = STEP_MINUTES / 60
    # Cooper's declination, which the yearly sums use, is up to a degree off on single days.
    declination = solarposition.declination_spencer71(settings.day_of_year)
    zenith, azimuth = sun_angles(site.latitude, declination, np.arange(step / 2, 24, step))
    up = 90 - zenith > np.maximum(elevation_at(sky.far_horizon, azimuth), settings.min_altitude)
    plan = direction(90, site.grid_azimuth(azimuth[up]))[:, :2]
    return SunPath(plan, np.tan(np.radians(90 - zenith[up])), step)


def find_windows(strips: Strips, storeys: Storeys, ground: Ground | None) -> Windows:
    """The lowest window of each open row of `storeys`, in the middle of its stretch of wall."""
    index, row, low, high = storeys.cut(strips.wall, strips.base, strips.top)
    order = np.lexsort((-strips.length[index], low.round(3), high - low < 1e-6, row))
    first = order[first_rows(row[order])]
    chosen, low, high = strips.select(index[first]), low[first], high[first]
    points, sill = (chosen.start + chosen.end) / 2, np.minimum(WINDOW_HEIGHT, (high - low) / 2)
    if ground is not None:
        low = np.maximum(low, ground.at(points) - chosen.floor)
    return Windows(row[first], points, chosen.floor + np.minimum(low + sill, high), chosen)


def ground_floor_windows(
    walls: Walls, chosen: np.ndarray, ground: Ground | None
) -> tuple[Windows, np.ndarray]:
    """The windows by which the buildings with the `chosen` indices are judged, and the building of each.

    They are those at the ground floor of walls of some width; a building with none has its next best.
    """
    whole = Storeys(np.arange(len(walls.owner)), np.ones(len(walls.owner), dtype=int), walls.height)
    found = find_windows(walls.strips.select(np.isin(walls.owner[walls.strips.wall], chosen)), whole, ground)
    owner, strips = walls.owner[found.rows], found.strips
    rank = 2 * (strips.base < WINDOW_HEIGHT) + (strips.length >= NARROWEST_FACADE)
    best = np.zeros(chosen.max(initial=0) + 1, dtype=int)
    np.maximum.at(best, owner, rank)
    kept = rank == best[owner]
    return found.select(kept), owner[kept]


def window_hours(
    windows: Windows, edges: ShadingWalls, path: SunPath, ground: Ground | None, progress: Progress = SILENT
) -> np.ndarray:
    """Hours (windows,)."""
    return _hours(windows.points, windows.z, windows.strips.normal, edges, path, ground, 0.0, progress)


def building_hours(
    walls: Walls, chosen: np.ndarray, path: SunPath, ground: Ground | None, progress: Progress = SILENT
) -> np.ndarray:
    """Hours (chosen,) at the ground floor of each chosen building's sunniest facade."""
    windows, owner = ground_floor_windows(walls, chosen, ground)
    hours = np.zeros(chosen.max(initial=0) + 1)
    np.maximum.at(hours, owner, window_hours(windows, walls.edges, path, ground, progress))
    return hours[chosen].round(6)


def ground_hours(
    bounds: Bounds,
    solids: Sequence[Solid],
    edges: ShadingWalls,
    path: SunPath,
    ground: Ground | None,
    cell: float | None,
    progress: Progress = SILENT,
) -> Raster:
    """Hours on the ground within `bounds`, with NaN under the buildings. `cell` is in metres."""
    side = max(bounds[2] - bounds[0], bounds[3] - bounds[1])
    grid = Grid.covering(bounds, cell or max(1.0, round_step(side / GROUND_SIDE)))
    if grid.rows * grid.columns > MAX_GROUND_CELLS:
        message = tr(
            "The map of the ground would have {count} cells, and the limit is {limit}. Use larger cells."
        )
        raise InputError(message.format(count=grid.rows * grid.columns, limit=MAX_GROUND_CELLS))
    x, y = np.meshgrid(*grid.centres())
    is_open = np.ones(grid.shape, dtype=bool)
    for solid in progress.part(0, 0.05).each([solid for solid in solids if solid.ok]):
        window = grid.window(solid.footprint.bounds)
        is_open[window] &= ~shapely.intersects_xy(solid.footprint, x[window], y[window])
    points = np.column_stack([x[is_open], y[is_open]])
    z = ground.at(points) if ground else np.zeros(len(points))
    hours, steps = np.full(grid.shape, np.nan, np.float32), path.thinned(GROUND_STRIDE)
    hours[is_open] = _hours(points, z, None, edges, steps, ground, side / HILL_LOOKS, progress.part(0.05, 1))
    return Raster(hours, grid)


def _hours(
    points: np.ndarray,
    z: np.ndarray,
    normals: np.ndarray | None,
    edges: ShadingWalls,
    path: SunPath,
    ground: Ground | None,
    spacing: float,
    progress: Progress,
) -> np.ndarray:
    hours = np.zeros(len(points))
    for tile, part in progress.parts(list(tiles(points, np.full(len(points), 4))) if len(path) else []):
        facing = (
            np.ones((len(path), len(tile)), bool)
            if normals is None
            else path.directions @ normals[tile].T > 0
        )
        if ground is not None:
            facing &= _above_hills(ground, points[tile], z[tile], path, spacing)
        near = edges.within_reach(points[tile], z[tile].min())
        batches = np.array_split(
            np.arange(len(path)), min(len(path), len(path) * (len(tile) + len(near)) // BATCH_RAYS + 1)
        )
        work = partial(_sunny_steps, points[tile], z[tile], facing, near, path)
        hours[tile] = path.hours * sum(map_threads(work, batches, part))
    return hours


def _sunny_steps(
    points: np.ndarray,
    z: np.ndarray,
    facing: np.ndarray,
    edges: ShadingWalls,
    path: SunPath,
    steps: np.ndarray,
) -> np.ndarray:
    which, point = np.nonzero(facing[steps])
    ray, tangent = obstacle_tangents(edges, points[point], z[point], which, path.directions[steps])
    sunny = np.ones(len(point), dtype=bool)
    sunny[ray[tangent > path.tangents[steps][which[ray]]]] = False
    return np.bincount(point[sunny], minlength=len(points))


def _above_hills(
    ground: Ground, points: np.ndarray, z: np.ndarray, path: SunPath, spacing: float
) -> np.ndarray:
    """(steps, points). With a `spacing`, the skyline is interpolated between points that far apart."""
    shared, weights = np.arange(len(points))[:, None], np.ones((len(points), 1))
    if spacing:
        corners = (points // spacing)[:, None] + np.indices((2, 2)).reshape(2, -1).T
        weights = (1 - np.abs(corners - points[:, None] / spacing)).prod(axis=2)
        nodes, shared = np.unique(corners.reshape(-1, 2), axis=0, return_inverse=True)
        points, shared = nodes * spacing, shared.reshape(weights.shape)
        z = ground.at(points)
    # Near the zenith, and across a gap in the path, the azimuth jumps: there every step is looked at.
    turned = np.arccos(np.clip((path.directions[1:] * path.directions[:-1]).sum(axis=1), -1, 1))
    jumps = np.flatnonzero(turned > np.radians(3))
    looked = np.unique(np.r_[0 : len(path) : HILL_STRIDE, len(path) - 1, jumps, jumps + 1])
    point, step = np.divmod(np.arange(len(points) * len(looked)), len(looked))
    skyline = ground.skyline(points[point], path.directions[looked[step]], z[point]).reshape(len(points), -1)
    between = np.array([np.interp(np.arange(len(path)), looked, row) for row in skyline])
    return (np.einsum("pc,pcs->ps", weights, between[shared]) < path.tangents).T
