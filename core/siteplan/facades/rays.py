"""Rays in plan, and the buildings that form the horizon along each.

A building of height H at distance d hides, from height z, all below the tangent (H − z) / d. The
union of shadows is the upper envelope of those lines, so it is exact at every height at once.
Walls are upright, which no surface model can hold.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.ragged import ranges
from ...geo.directions import lengths

TOUCHING = 1e-4  # m
EDGE_ON = 1e-5  # m; a wall that looks narrower than this from a direction stops none of its rays
# A building further away than this many times its height stays under 0.6°, and is left out.
REACH = 100.0


@dataclass(frozen=True)
class ShadingWalls:
    """Walls that cast shadows, each with its building on the left. `height` includes the ground's."""

    start: np.ndarray
    end: np.ndarray
    height: np.ndarray

    def __len__(self) -> int:
        return len(self.height)

    def __add__(self, other: ShadingWalls) -> ShadingWalls:
        return ShadingWalls(*map(np.concatenate, zip(vars(self).values(), vars(other).values())))

    def select(self, chosen: np.ndarray) -> ShadingWalls:
        """The chosen walls."""
        return ShadingWalls(self.start[chosen], self.end[chosen], self.height[chosen])

    def within_reach(self, points: np.ndarray, lowest: float) -> ShadingWalls:
        """Those that can shade these points, none of which is below `lowest`."""
        before = points.min(axis=0) - np.maximum(self.start, self.end)
        after = np.minimum(self.start, self.end) - points.max(axis=0)
        near = lengths(np.maximum(np.maximum(before, after), 0)) < REACH * (self.height - lowest)
        return self.select(near)


@dataclass(frozen=True)
class Horizons:
    """In order of `ray`: an obstacle, and the heights on the ray's origin for which it is the horizon."""

    ray: np.ndarray
    distance: np.ndarray
    height: np.ndarray
    low: np.ndarray
    high: np.ndarray


def find_horizons(
    edges: ShadingWalls,
    origins: np.ndarray,
    floor: np.ndarray,
    sector: np.ndarray,
    directions: np.ndarray,
    hills: Sequence[np.ndarray] = (),
) -> Horizons:
    """Ray i leaves `origins[i]` along `directions[sector[i]]`; heights below `floor[i]` do not matter.

    `hills` are the distances and the heights (rays, k) of further obstacles.
    """
    ray, distance, edge = crossings(edges, origins, sector, directions)
    height = edges.height[edge]
    if hills:
        ray = np.append(ray, np.arange(len(origins)).repeat(hills[0].shape[1]))
        distance, height = np.append(distance, hills[0]), np.append(height, hills[1])
    above = np.flatnonzero(height > floor[ray])
    ray, distance, height = ray[above], distance[above], height[above]
    order = np.argsort(ray + distance / (distance.max(initial=0) + 1))
    # Only a building taller than all before it on the ray can be a horizon.
    level = (height + ray * (height.max(initial=0) - height.min(initial=0) + 1))[order]
    rising = order[np.diff(np.maximum.accumulate(level), prepend=-np.inf) > 0]
    return _envelope(ray[rising], distance[rising], height[rising])


def obstacle_tangents(
    edges: ShadingWalls, origins: np.ndarray, z: np.ndarray, sector: np.ndarray, directions: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each wall in the way of a ray from the height `z`: the ray, and the tangent of the wall's top."""
    ray, distance, edge = crossings(edges, origins, sector, directions)
    return ray, (edges.height[edge] - z[ray]) / distance


def crossings(
    edges: ShadingWalls, origins: np.ndarray, sector: np.ndarray, directions: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Ray, distance in metres and edge wherever a ray enters a building.

    Parallel rays are sorted by their position across the direction, u, so each edge meets one run of them.
    """
    centre = origins.mean(axis=0) if len(origins) else np.zeros(2)
    origins, start, end = origins - centre, edges.start - centre, edges.end - centre
    radius = lengths(origins).max(initial=0) + 1
    across = directions[:, ::-1] * (1, -1)
    u0, u1 = across @ start.T, across @ end.T
    which, edge = np.nonzero((u1 - u0 > EDGE_ON) & (u1 > -radius) & (u0 < radius))
    u0, u1 = u0[which, edge], u1[which, edge]
    v0, v1 = (_dot(points[edge], directions[which]) for points in (start, end))

    u, v = _dot(origins, across[sector]), _dot(origins, directions[sector])
    keys = u + 2 * radius * sector
    order = np.argsort(keys)
    first, last = (
        np.searchsorted(keys[order], np.clip(side, -radius, radius) + 2 * radius * which) for side in (u0, u1)
    )
    counts = np.where(np.maximum(v0, v1) > -radius, last - first, 0)
    place = ranges(first, counts)
    slope = (v1 - v0) / (u1 - u0)
    distance = (
        np.repeat(v0 - slope * u0, counts) + np.repeat(slope, counts) * u[order][place] - v[order][place]
    )
    ahead = np.flatnonzero(distance > -TOUCHING)
    return order[place[ahead]], np.maximum(distance[ahead], TOUCHING), np.repeat(edge, counts)[ahead]


def _envelope(ray: np.ndarray, distance: np.ndarray, height: np.ndarray) -> Horizons:
    """From obstacles that are each further and taller than the last, drop those that never win."""
    while True:
        low, high = np.full(len(ray), -np.inf), height.copy()
        near = np.flatnonzero(ray[1:] == ray[:-1])
        rise = (height[near + 1] - height[near]) / np.maximum(distance[near + 1] - distance[near], 1e-12)
        high[near] = low[near + 1] = height[near] - rise * distance[near]
        wins = low < high
        if wins.all():
            return Horizons(ray, distance, height, low, high)
        ray, distance, height = ray[wins], distance[wins], height[wins]


def _dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return first[:, 0] * second[:, 0] + first[:, 1] * second[:, 1]
