"""Quick estimates of each building's sunlight and hours of sun, for buildings that move.

A few hundred rays leave each building. Each loses a share of its light to the one obstacle that takes
most, so shadows unite: exactly where the obstacles are of one height, and nearly so otherwise.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...base.progress import Progress
from ...base.ragged import first_rows, ranges
from ...geo.directions import direction
from ..assessor import Assessor
from ..facades.blocks import Solid
from ..facades.rays import ShadingWalls, crossings
from ..facades.walls import find_walls
from .designs import Design, Layout, as_complex, as_points, turns

SIMPLIFIED = 0.2  # m by which a curved wall is straightened
FLOOR_POINTS = 16
HILL_SPOTS = 9  # each way across the plot, from which the hills are seen
HILL_DISTANCE = 1000.0  # m; far enough for a hill to hide the same sky from all of a wall
FEW_WALLS = 100  # neighbours' walls that are not worth thinning
LOOKOUTS = 250  # points from which the neighbours' walls that matter are picked
CHUNK = 5000  # rays


@dataclass(frozen=True)
class Rays:
    """Rays from `origin` (x + iy) along the direction `way`, for the stretch of height from `low` to `high`.

    `normal` is that of the wall, or 0 on a roof. `weight` is what a ray brings to its `face`.
    """

    origin: np.ndarray
    normal: np.ndarray
    way: np.ndarray
    low: np.ndarray
    high: np.ndarray
    weight: np.ndarray
    face: np.ndarray

    def __len__(self) -> int:
        return len(self.way)

    def __getitem__(self, chosen: np.ndarray | slice) -> Rays:
        return Rays(*(values[chosen] for values in vars(self).values()))


NO_RAYS = Rays(*(np.zeros(0, dtype=kind) for kind in (complex, complex, int, float, float, float, int)))


def joined(parts: Sequence[Rays]) -> Rays:
    """All the rays of the parts, in order."""
    return Rays(*map(np.concatenate, zip(*(vars(part).values() for part in (NO_RAYS, *parts)))))


class Obstacles:
    """The walls that cast shade: the new buildings', wherever they stand, and the neighbours'."""

    def __init__(self, designs: Sequence[Design], exact: Assessor, spots: np.ndarray) -> None:
        self.ground = exact.ground
        self.solids = [Solid(design.outline.simplify(SIMPLIFIED), design.height) for design in designs]
        walls = [find_walls([solid]) for solid in self.solids]
        self.concave = [s.footprint.area < (1 - 1e-9) * s.footprint.convex_hull.area for s in self.solids]
        self._start = as_complex(np.vstack([own.start for own in walls]))
        self._end = as_complex(np.vstack([own.end for own in walls]))
        self._count = np.array([len(own.start) for own in walls])
        self._height = np.array([design.height for design in designs])
        shares = (np.arange(FLOOR_POINTS) + 0.5) / FLOOR_POINTS
        outlines = np.array([[design.outline.boundary] for design in designs], dtype=object)
        points = shapely.get_coordinates(shapely.line_interpolate_point(outlines, shares, normalized=True))
        self._outline = as_complex(points).reshape(len(designs), -1)
        self.fixed = self._seen_from(spots[:LOOKOUTS], exact.walls.edges)

    def floors(self, layout: Layout) -> np.ndarray:
        """The height (n,) of each building's floor."""
        if self.ground is None:
            return np.zeros(len(layout))
        outline = as_points(self._outline[layout.kinds] * turns(layout.poses)[:, None])
        return self.ground.at(outline + layout.poses[:, None, :2]).mean(axis=1)

    def of(self, layout: Layout, floors: np.ndarray) -> tuple[ShadingWalls, np.ndarray]:
        """A layout's walls, and the building of each."""
        counts = self._count[layout.kinds]
        wall = ranges((np.cumsum(self._count) - self._count)[layout.kinds], counts)
        owner = np.repeat(np.arange(len(layout)), counts)
        turn, middle = turns(layout.poses)[owner], layout.poses[owner, :2]
        start, end = (as_points(points[wall] * turn) + middle for points in (self._start, self._end))
        return ShadingWalls(start, end, (floors + self._height[layout.kinds])[owner]), owner

    def _seen_from(self, spots: np.ndarray, edges: ShadingWalls) -> ShadingWalls:
        """The walls that are the horizon from some spot, at the ground or high up a building."""
        if len(edges) <= FEW_WALLS:
            return edges
        ground = self.ground.at(spots) if self.ground else np.zeros(len(spots))
        edges, seen = edges.within_reach(spots, ground.min()), []
        for way in direction(90, np.arange(0, 360, 3))[:, None, :2]:
            ray, distance, edge = crossings(edges, spots, np.zeros(len(spots), dtype=int), way)
            for z in (ground, ground + 0.6 * self._height.max()):
                order = np.lexsort(((z[ray] - edges.height[edge]) / distance, ray))
                seen.append(edge[order[first_rows(ray[order])]])
        return edges.select(np.unique(np.concatenate(seen)))


class Gauge(ABC):
    """Measures the neighbours that it watches, and then the new buildings, each by its best face."""

    faces = 1

    def __init__(
        self, obstacles: Obstacles, exact: Assessor, directions: np.ndarray, own: Sequence[Rays], eye: float
    ) -> None:
        """`own` are each design's rays, around its middle. The hills are seen from `eye` metres up."""
        self.obstacles, self.directions, self._exact = obstacles, directions, exact
        self._own, self._count = joined(own), np.array([len(rays) for rays in own])
        self._slant = self._own.normal * as_complex(directions)[self._own.way].conj()
        self._watching, self._hidden, self._start = NO_RAYS, np.zeros(0), np.zeros(0)
        self.watched = np.zeros(0, dtype=int)
        if exact.ground is not None:
            corners = np.reshape(exact.plot.bounds, (2, 2))
            self._corner, self._spacing = corners[0], np.diff(corners, axis=0)[0] / (HILL_SPOTS - 1)
            x, y, way = np.indices((HILL_SPOTS, HILL_SPOTS, len(directions))).reshape(3, -1)
            spots = self._corner + np.column_stack([x, y]) * self._spacing
            hills = exact.ground.skyline(spots, directions[way], exact.ground.at(spots) + eye)
            self._hills = hills.reshape(HILL_SPOTS**2, -1)

    def measure(self, layout: Layout) -> np.ndarray:
        """(watched + buildings,)."""
        return self._survey(layout)[2].reshape(-1, self.faces).max(axis=1)

    def trials(self, others: Layout, kind: int, poses: np.ndarray) -> np.ndarray:
        """(poses, watched + others + 1): the same with one more building, at each of the poses."""
        rays, lost, totals, walls = self._survey(others)
        count, trial = len(poses), Layout(np.full(len(poses), kind), poses)
        floors = self.obstacles.floors(trial)
        new, owner = self.obstacles.of(trial, floors)

        ray, edge, share = self._shade(rays, new)
        more = np.flatnonzero(share > lost[ray])
        ray, pose, share = ray[more], owner[edge[more]], share[more]
        if self.obstacles.concave[kind]:
            order = np.lexsort((-share, ray * count + pose))
            worst = order[first_rows((ray * count + pose)[order])]
            ray, pose, share = ray[worst], pose[worst], share[worst]
        taken = np.bincount(
            pose * len(totals) + rays.face[ray], (share - lost[ray]) * rays.weight[ray], count * len(totals)
        )

        own, hidden = self._cast(trial, floors)
        self._darken(own, hidden, walls)
        if self.obstacles.concave[kind]:
            ray, edge, share = self._shade(own, new)
            itself = owner[edge] == own.face[ray] // self.faces
            np.maximum.at(hidden, ray[itself], share[itself])
        gets = np.bincount(own.face, own.weight * (1 - hidden), count * self.faces)
        every = np.hstack([totals - taken.reshape(count, len(totals)), gets.reshape(count, -1)])
        return every.reshape(count, -1, self.faces).max(axis=2)

    @abstractmethod
    def _lost(self, rays: Rays, ray: np.ndarray, distance: np.ndarray, top: np.ndarray) -> np.ndarray:
        """The share of each chosen ray that an obstacle takes."""

    @abstractmethod
    def _settled(self, rays: Rays, cosine: np.ndarray, layout: Layout, floors: np.ndarray) -> Rays:
        """The new buildings' rays with their final weights and heights."""

    def _watch(self, neighbours: np.ndarray, rays: Rays, now: np.ndarray, progress: Progress) -> None:
        """Follow the neighbours' rays that a plan could darken. `now` is what each of their faces gets."""
        exact, kept, shares = self._exact, [], [np.zeros(0)]
        envelope = find_walls([exact.envelope]).edges
        for first in progress.each(range(0, len(rays), CHUNK)):
            part = rays[first : first + CHUNK]
            at_worst = shapely.intersects_xy(exact.envelope.footprint, *as_points(part.origin).T) * 1.0
            self._darken(part, at_worst, envelope)
            part, at_worst = part[at_worst > 0], at_worst[at_worst > 0]
            hidden = np.zeros(len(part))
            if exact.ground is not None:
                middle = (part.low + part.high) / 2
                hills = exact.ground.skyline(as_points(part.origin), self.directions[part.way], middle)
                hidden = self._behind_hills(part, hills)
            self._darken(part, hidden, exact.walls.edges)
            kept.append(part[at_worst > hidden])
            shares.append(hidden[at_worst > hidden])
        self.watched, self._watching, self._hidden = neighbours, joined(kept), np.concatenate(shares)
        lit = self._watching.weight * (1 - self._hidden)
        self._start = now - np.bincount(self._watching.face, lit, len(now))

    def _survey(self, layout: Layout) -> tuple[Rays, np.ndarray, np.ndarray, ShadingWalls]:
        """All rays, the share that each loses, each face's total, and the walls that shade new buildings."""
        floors = self.obstacles.floors(layout)
        (rays, lost), new = self._cast(layout, floors), self.obstacles.of(layout, floors)[0]
        walls, rays = new + self.obstacles.fixed, replace(rays, face=rays.face + len(self._start))
        self._darken(rays, lost, walls)
        if len(self._watching):
            hidden = self._hidden.copy()
            self._darken(self._watching, hidden, new)
            rays, lost = joined([self._watching, rays]), np.append(hidden, lost)
        totals = np.append(self._start, np.zeros(len(layout) * self.faces))
        return rays, lost, totals + np.bincount(rays.face, rays.weight * (1 - lost), len(totals)), walls

    def _cast(self, layout: Layout, floors: np.ndarray) -> tuple[Rays, np.ndarray]:
        """The rays that face their light, and the share of each that the hills take."""
        counts, turn = self._count[layout.kinds], turns(layout.poses)
        index = ranges((np.cumsum(self._count) - self._count)[layout.kinds], counts)
        slant = self._slant[index]
        cosine = (slant * np.repeat(turn, counts)).real + (slant == 0)
        lit = np.flatnonzero(cosine > 0)
        own, owner = self._own[index[lit]], np.repeat(np.arange(len(layout)), counts)[lit]
        origin = own.origin * turn[owner] + as_complex(layout.poses)[owner]
        low, high = own.low + floors[owner], own.high + floors[owner]
        rays = replace(own, origin=origin, low=low, high=high, face=own.face + self.faces * owner)
        rays = self._settled(rays, cosine[lit], layout, floors)
        if self._exact.ground is None:
            return rays, np.zeros(len(rays))
        place = np.clip((layout.poses[:, :2] - self._corner) / self._spacing, 0, HILL_SPOTS - 1)
        x, y = np.maximum(1 - np.abs(place.T[..., None] - np.arange(HILL_SPOTS)), 0)
        hills = (x[:, :, None] * y[:, None]).reshape(len(layout), len(self._hills)) @ self._hills
        return rays, self._behind_hills(rays, hills[owner, rays.way])

    def _behind_hills(self, rays: Rays, tangent: np.ndarray) -> np.ndarray:
        top = rays.low + (rays.high - rays.low) / 2 * (tangent > 0) + HILL_DISTANCE * tangent
        return self._lost(rays, np.arange(len(rays)), np.full(len(rays), HILL_DISTANCE), top)

    def _shade(self, rays: Rays, walls: ShadingWalls) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Ray, wall and the share lost, wherever a ray meets a wall."""
        ray, distance, edge = crossings(walls, as_points(rays.origin), rays.way, self.directions)
        return ray, edge, self._lost(rays, ray, distance, walls.height[edge])

    def _darken(self, rays: Rays, lost: np.ndarray, walls: ShadingWalls) -> None:
        ray, _, share = self._shade(rays, walls)
        # Each pass lets one of a ray's larger shares win: much quicker than np.maximum.at on numpy 1.
        while (more := np.flatnonzero(share > lost[ray])).size:
            ray, share = ray[more], share[more]
            lost[ray] = share
