"""The two gauges: of sunlight in kWh, and of hours of sun."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.progress import Progress
from ...base.ragged import first_rows
from ...geo.directions import direction, lengths
from ..assessor import Assessor
from ..facades.blocks import Solid
from ..facades.sectors import BANDS, TANGENTS, SectorIrradiation
from ..facades.shading import GOLDEN, roof_points
from ..facades.sun_hours import WINDOW_HEIGHT, Windows, ground_floor_windows, window_hours
from ..facades.walls import Strips, find_walls
from .designs import Layout, as_complex, as_points
from .gauges import Gauge, Obstacles, Rays, joined

ANGLES = 1440  # at which the unshaded light of each design is stored
BY_ANGLE = 0.3  # how far directions are spread evenly, rather than by their light
THIN = 0.01  # m; a roof is taken as a stretch of height too
ROOF_SHARE = 3  # points on walls for each on the roof


class SunlightGauge(Gauge):
    """kWh, from about `ways` directions and `points` places on each building for each."""

    def __init__(
        self, obstacles: Obstacles, exact: Assessor, ways: int, points: int, progress: Progress
    ) -> None:
        light, self._with_roofs = exact.light, exact.objective.with_roofs
        directions, above = _merged(light, ways)
        self._energy = above[:, 0].reshape(2, -1)
        # The integral over tangents of the share that a horizon hides, as a line within each band.
        hidden = 1 - above / np.maximum(above[:, :1], 1e-300)
        slope = (hidden[:, 1:] + hidden[:, :-1]) / 2
        summed = np.cumsum(slope * np.diff(TANGENTS), axis=1)
        self._slope, self._intercept = slope.ravel(), (summed - slope * TANGENTS[1:]).ravel()

        strips = [find_walls([solid]).strips for solid in obstacles.solids]
        own = [self._rays(solid, walls, points) for solid, walls in zip(obstacles.solids, strips)]
        self._open = np.array([self._unshaded(light, *pair) for pair in zip(obstacles.solids, strips)])
        eye = 0.4 * float(np.mean([solid.height for solid in obstacles.solids]))
        super().__init__(obstacles, exact, directions, own, eye)
        if exact.cap is not None:
            lit, owner, parts = (
                np.flatnonzero(exact.before > 0),
                exact.walls.owner[exact.walls.strips.wall],
                [],
            )
            for face, index in enumerate(progress.part(0, 0.2).each(lit)):
                walls = exact.walls.strips.select(owner == index)
                rays = self._rays(exact.around.solids[index], walls, points)
                cosine = (rays.normal * as_complex(directions)[rays.way].conj()).real + (rays.normal == 0)
                parts.append(replace(rays, weight=rays.weight * cosine, face=rays.face + face)[cosine > 0])
            self._watch(lit, joined(parts), exact.before[lit], progress.part(0.2, 1))

    def _lost(self, rays: Rays, ray: np.ndarray, distance: np.ndarray, top: np.ndarray) -> np.ndarray:
        row, low, high = rays.way[ray], rays.low[ray], rays.high[ray]
        if self._with_roofs:
            row = row + len(self.directions) * (rays.normal[ray] == 0)
        summed = self._summed(row, np.maximum(top - low, 0) / distance)
        taller = np.flatnonzero(top > high)
        summed[taller] -= self._summed(row[taller], (top - high)[taller] / distance[taller])
        return summed * distance / (high - low)

    def _settled(self, rays: Rays, cosine: np.ndarray, layout: Layout, floors: np.ndarray) -> Rays:
        """Scaled to the exact unshaded light, so that only the shade is a sample."""
        weight = rays.weight * cosine
        exact = self._open[layout.kinds, np.round(layout.poses[:, 2] * ANGLES / 360).astype(int) % ANGLES]
        scale = exact / np.maximum(np.bincount(rays.face, weight, len(layout)), 1e-300)
        return replace(rays, weight=weight * scale[rays.face])

    def _summed(self, row: np.ndarray, tangent: np.ndarray) -> np.ndarray:
        cell = row * (BANDS - 1) + np.minimum((BANDS * tangent / (1 + tangent)).astype(int), BANDS - 2)
        return self._intercept[cell] + self._slope[cell] * tangent

    def _rays(self, solid: Solid, strips: Strips, points: int) -> Rays:
        """Evenly over its walls and roof, at other places for each direction."""
        parts, ways = [], self._energy.shape[1]
        if len(strips):
            way, place = np.divmod(np.arange(ways * points), points)
            area = np.append(0, np.cumsum(strips.length * (strips.top - strips.base)))
            along = np.interp((place + (0.5 + GOLDEN * way) % 1) / points * area[-1], area, range(len(area)))
            wall = strips.select(along.astype(int))
            origin = as_complex(wall.start) + along % 1 * as_complex(wall.end - wall.start)
            low, high, weight = wall.floor + wall.base, wall.floor + wall.top, self._energy[0, way]
            parts.append(
                Rays(origin, as_complex(wall.normal), way, low, high, weight * area[-1] / points, 0 * way)
            )
        if self._with_roofs:
            count, spots = points // ROOF_SHARE, as_complex(roof_points(solid))
            way = np.arange(ways * count) // count
            origin = spots[(GOLDEN * np.arange(len(way)) % 1 * len(spots)).astype(int)]
            top, weight = np.full(len(way), solid.top), self._energy[1, way] * solid.footprint.area / count
            parts.append(Rays(origin, 0 * origin, way, top, top + THIN, weight, 0 * way))
        return joined(parts)

    def _unshaded(self, light: SectorIrradiation, solid: Solid, strips: Strips) -> np.ndarray:
        """kWh (ANGLES,)."""
        azimuths = np.arange(ANGLES) * 360 / ANGLES
        by_azimuth = light.open_walls(direction(90, azimuths)[:, :2])
        turned = azimuths[:, None] + np.degrees(np.arctan2(*strips.normal.T))
        walls = np.interp(turned, azimuths, by_azimuth, period=360) @ strips.length * solid.height
        return walls + self._with_roofs * light.open_roof * solid.footprint.area


class HoursGauge(Gauge):
    """Hours at the ground floor, at every `stride`-th step of the sun. A face is a window."""

    faces = 8  # one for each point of the compass

    def __init__(self, obstacles: Obstacles, exact: Assessor, stride: int, progress: Progress) -> None:
        self._path = exact.path.thinned(stride if len(exact.path) > stride else 1)
        own = []
        for solid in obstacles.solids:
            windows, owner = ground_floor_windows(find_walls([solid]), np.zeros(1, dtype=int), None)
            own.append(self._rays(windows, owner, windows.strips.length)[0])
        super().__init__(obstacles, exact, self._path.directions, own, WINDOW_HEIGHT)
        windows, owner = ground_floor_windows(exact.walls, exact.watched, exact.ground)
        hours = window_hours(windows, exact.walls.edges, exact.path, exact.ground, progress.part(0, 0.3))
        rays, chosen = self._rays(windows, np.searchsorted(exact.watched, owner), hours)
        now = np.zeros(self.faces * len(exact.watched))
        now[rays.face[:: len(self._path)]] = hours[chosen]
        facing = (rays.normal * as_complex(self.directions)[rays.way].conj()).real > 0
        self._watch(exact.watched, rays[facing], now, progress.part(0.3, 1))

    def _lost(self, rays: Rays, ray: np.ndarray, distance: np.ndarray, top: np.ndarray) -> np.ndarray:
        return (top - rays.low[ray] > distance * self._path.tangents[rays.way[ray]]) * 1.0

    def _settled(self, rays: Rays, cosine: np.ndarray, layout: Layout, floors: np.ndarray) -> Rays:
        """On the uphill side, a window counts from the ground."""
        ground = self.obstacles.ground
        if ground is None:
            return rays
        z = rays.low + np.maximum(ground.at(as_points(rays.origin)) - floors[rays.face // self.faces], 0)
        return replace(rays, low=z, high=z)

    def _rays(self, windows: Windows, owner: np.ndarray, merit: np.ndarray) -> tuple[Rays, np.ndarray]:
        """From each building's best window towards each point of the compass, and those windows' indices."""
        normal = as_complex(windows.strips.normal)
        face = (
            self.faces * owner
            + np.round(np.angle(normal) / (2 * np.pi) * self.faces).astype(int) % self.faces
        )
        order = np.lexsort((-merit, face))
        chosen = order[first_rows(face[order])]
        window, way = np.repeat(chosen, len(self._path)), np.tile(np.arange(len(self._path)), len(chosen))
        origin, z = as_complex(windows.points)[window], windows.z[window]
        return Rays(
            origin, normal[window], way, z, z, np.full(len(way), self._path.hours), face[window]
        ), chosen


def _merged(light: SectorIrradiation, count: int) -> tuple[np.ndarray, np.ndarray]:
    """About `count` directions (n, 2), and their light above each band (2 n, bands): on walls, then roofs."""
    energy, ways = light.wall[:, 0] + 1e-300, as_complex(light.directions)
    swept = np.append(0, np.cumsum(np.abs(np.angle(ways[1:] / ways[:-1])))) / (2 * np.pi)
    place = (1 - BY_ANGLE) * (np.cumsum(energy) - energy / 2) / energy.sum() + BY_ANGLE * swept
    starts = first_rows((place * count).astype(int))
    pull = np.add.reduceat(light.directions * energy[:, None], starts)
    above = np.vstack([np.add.reduceat(table, starts) for table in (light.wall, light.roof)])
    return pull / lengths(pull)[:, None], above
