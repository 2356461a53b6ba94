"""The energy that shadows take from walls and from flat roofs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import shapely

from ...base.progress import SILENT, Progress
from ...base.ragged import expand
from ...base.threads import map_threads
from ...geo.directions import axes, longest_side_azimuth
from .blocks import STRAIGHT, Solid
from .ground import Ground
from .rays import ShadingWalls, find_horizons
from .sectors import SectorIrradiation
from .walls import Strips

COLUMN_SPACING = 1.0  # m between the vertical lines on which a wall's shadow is found
FEWEST_COLUMNS = 4  # unless that puts them closer than CLOSEST_COLUMNS
CLOSEST_COLUMNS = 0.2  # m
MOST_COLUMNS = 200
ROOF_SPACING = 1.0  # m
ROOF_POINTS = (12, 40)  # the fewest and the most along a side
TILE_RAYS = 4000  # for each sector
BATCH_RAYS = 60_000
HILL_HEIGHTS = np.array([0.05, 0.3, 0.8])  # shares of a wall's height from which it looks for hills
GOLDEN = (5**0.5 - 1) / 2


@dataclass(frozen=True)
class Storeys:
    """How each wall is cut into rows of results: `count` of equal `height`, numbered on from `first`."""

    first: np.ndarray
    count: np.ndarray
    height: np.ndarray

    @property
    def rows(self) -> int:
        """How many there are on all walls."""
        return int(self.count.sum())

    def cut(
        self, wall: np.ndarray, low: np.ndarray, high: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """Cut ranges of height at the floors: for each piece its range's index, its row, low and high."""
        step = self.height[wall]
        bottom, top = (np.minimum((z / step).astype(int), self.count[wall] - 1) for z in (low, high))
        index, place = expand(np.where(high > low, top - bottom + 1, 0))
        storey, step = bottom[index] + place, step[index]
        low, high = np.maximum(low[index], storey * step), np.minimum(high[index], (storey + 1) * step)
        return index, self.first[wall[index]] + storey, low, np.maximum(high, low)


def wall_losses(
    strips: Strips,
    storeys: Storeys,
    edges: ShadingWalls,
    light: SectorIrradiation,
    ground: Ground | None,
    progress: Progress = SILENT,
) -> np.ndarray:
    """kWh for each row of `storeys`."""
    losses = np.zeros(storeys.rows)
    for tile, part in progress.parts(list(tiles(strips.start, _columns(strips)))):
        here = strips.select(tile)
        near = edges.within_reach(np.vstack([here.start, here.end]), (here.floor + here.base).min())
        work = partial(_wall_batch, here, storeys, near, light, ground)
        for rows, lost in map_threads(work, sector_batches(light, _columns(here).sum(), near), part):
            losses[rows] += lost
    return losses


def roof_losses(
    solids: Sequence[Solid],
    edges: ShadingWalls,
    light: SectorIrradiation,
    ground: Ground | None,
    progress: Progress = SILENT,
) -> np.ndarray:
    """kWh for each solid."""
    losses = np.zeros(len(solids))
    highest = np.inf if ground else edges.height.max(initial=0)
    shaded = [i for i, solid in enumerate(solids) if solid.ok and solid.top < highest]
    if not shaded:
        return losses
    grids = [roof_points(solids[index]) for index in progress.part(0, 0.05).each(shaded)]
    counts = np.array([len(grid) for grid in grids])
    points, owner = np.concatenate(grids), np.repeat(shaded, counts)
    area = np.repeat([solids[index].footprint.area for index in shaded] / counts, counts)
    height = np.array([solid.top for solid in solids])[owner]
    for tile, part in progress.part(0.05, 1).parts(list(tiles(points, np.ones(len(points))))):
        near = edges.within_reach(points[tile], height[tile].min())
        work = partial(_roof_batch, points[tile], height[tile], owner[tile], near, light, ground)
        lost = sum(map_threads(work, sector_batches(light, len(tile), near), part))
        losses += np.bincount(owner[tile], lost * area[tile], len(solids))
    return losses


def _wall_batch(
    strips: Strips,
    storeys: Storeys,
    edges: ShadingWalls,
    light: SectorIrradiation,
    ground: Ground | None,
    sectors: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The rows that these sectors' shadows touch, and the kWh that each loses."""
    columns, directions = _columns(strips), light.directions[sectors]
    cosines = directions @ strips.normal.T
    which, strip = np.nonzero(cosines > 0)
    index, place = expand(columns[strip])
    hills = []
    if ground is not None:
        z = (strips.floor + strips.base)[:, None] + (strips.top - strips.base)[:, None] * HILL_HEIGHTS
        middles = (strips.start + strips.end) / 2
        hills = [part[index] for part in ground.obstacles(middles[strip], directions[which], z[strip])]
    which, strip = which[index], strip[index]
    # The columns shift from one sector to the next, so that their errors cancel.
    share = (place + (0.5 + GOLDEN * sectors[which]) % 1) / columns[strip]
    origins = strips.start[strip] + share[:, None] * (strips.end - strips.start)[strip]
    found = find_horizons(edges, origins, (strips.floor + strips.base)[strip], which, directions, hills)

    which, strip = which[found.ray], strip[found.ray]
    floor = strips.floor[strip]
    low, high = (np.clip(z - floor, strips.base[strip], strips.top[strip]) for z in (found.low, found.high))
    index, row, low, high = storeys.cut(strips.wall[strip], low, high)
    which, strip, distance, height = (
        which[index],
        strip[index],
        found.distance[index],
        (found.height - floor)[index],
    )
    below, above = (light.wall_above_summed(sectors[which], (height - z) / distance) for z in (low, high))
    lost = light.wall[sectors[which], 0] * (high - low) - distance * (below - above)
    total = np.bincount(row, lost * cosines[which, strip] * (strips.length / columns)[strip])
    return np.flatnonzero(total), total[total != 0]


def _roof_batch(
    points: np.ndarray,
    height: np.ndarray,
    owner: np.ndarray,
    edges: ShadingWalls,
    light: SectorIrradiation,
    ground: Ground | None,
    sectors: np.ndarray,
) -> np.ndarray:
    """kWh/m² that each point loses in these sectors."""
    which, point = np.divmod(np.arange(len(sectors) * len(points)), len(points))
    directions, hills = light.directions[sectors], []
    if ground is not None:
        # Each roof looks for hills from its middle.
        _, first, roof = np.unique(owner, return_index=True, return_inverse=True)
        middles = np.column_stack([np.bincount(roof, axis) / np.bincount(roof) for axis in points.T])
        way, seen_from = np.divmod(np.arange(len(sectors) * len(first)), len(first))
        obstacles = ground.obstacles(middles[seen_from], directions[way], height[first[seen_from], None])
        hills = [part[which * len(first) + roof[point]] for part in obstacles]
    found = find_horizons(edges, points[point], height[point], which, directions, hills)
    sector, point = sectors[which[found.ray]], point[found.ray]
    z = height[point]
    lost = light.roof[sector, 0] - light.roof_above(sector, (found.height - z) / found.distance)
    return np.bincount(point, lost * ((found.low <= z) & (z < found.high)), len(points))


def _columns(strips: Strips) -> np.ndarray:
    fewest = np.minimum(np.ceil(strips.length / CLOSEST_COLUMNS), FEWEST_COLUMNS)
    return np.clip(np.round(strips.length / COLUMN_SPACING), fewest, MOST_COLUMNS).astype(int)


def roof_points(solid: Solid) -> np.ndarray:
    """The middles of the cells of a grid that is turned to the building."""
    turn = axes(longest_side_azimuth(solid.footprint, STRAIGHT))
    outline = shapely.get_coordinates(solid.footprint) @ turn.T
    corner, size = outline.min(axis=0), np.ptp(outline, axis=0)
    counts = np.clip(np.round(size / ROOF_SPACING), *ROOF_POINTS).astype(int)
    points = (corner + (np.indices(counts).reshape(2, -1).T + 0.5) * size / counts) @ turn
    inside = points[shapely.contains_xy(solid.footprint, *points.T)]
    return inside if len(inside) else shapely.get_coordinates(solid.footprint.representative_point())


def tiles(points: np.ndarray, rays: np.ndarray) -> Iterator[np.ndarray]:
    """The points' indices, in compact groups of few enough rays."""
    waiting = [np.arange(len(points))] if len(points) else []
    while waiting:
        group = waiting.pop()
        if rays[group].sum() <= TILE_RAYS:
            yield group
        else:
            axis = np.argmax(np.ptp(points[group], axis=0))
            waiting += np.array_split(group[np.argsort(points[group, axis], kind="stable")], 2)


def sector_batches(light: SectorIrradiation, rays: int, edges: ShadingWalls) -> list[np.ndarray]:
    """The sectors' indices, in groups that bound the memory."""
    size = max(1, BATCH_RAYS // int(rays + len(edges)))
    return [np.arange(first, min(first + size, len(light))) for first in range(0, len(light), size)]
