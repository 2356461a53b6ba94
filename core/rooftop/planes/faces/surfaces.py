"""Faces in the making, with the points over them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ....base.columns import Columns
from .cloud import RoofCloud
from .sides import holders

# A point is clear roof within this share of the obstacle height; up to the whole, it may be either.
CLEAR_SHARE = 0.8


@dataclass(frozen=True)
class Spots(Columns):
    """Places in plan, each on a surface."""

    surface: np.ndarray
    x: np.ndarray
    y: np.ndarray


@dataclass(frozen=True)
class Surfaces:
    """By surface: its polygon, roof, house and plane (3, n), the spacing, and the `limit` of an obstacle.

    A ribbed face's plane lies `lift` above its middle.
    By point of the cloud: its `surface` or -1, and its `height` above that one's plane.
    """

    polygons: np.ndarray
    roof: np.ndarray
    house: np.ndarray
    planes: np.ndarray
    spacing: np.ndarray
    limit: np.ndarray
    lift: np.ndarray
    cloud: RoofCloud
    surface: np.ndarray
    height: np.ndarray

    def points(self, chosen: np.ndarray) -> np.ndarray:
        """The indices of the chosen points that are over a surface."""
        return np.flatnonzero(chosen & (self.surface >= 0))

    def spots(self, points: np.ndarray) -> Spots:
        """These points in plan."""
        return Spots(self.surface[points], self.cloud.xyz[0, points], self.cloud.xyz[1, points])

    @cached_property
    def clear_on(self) -> np.ndarray:
        """By point, the surface that it is clear roof of, or -1."""
        is_clear = np.abs(self.height) <= CLEAR_SHARE * self.limit[self.surface]
        return np.where(is_clear, self.surface, -1).astype(np.int32)

    def clear_beside(
        self,
        surface: np.ndarray,
        start: np.ndarray,
        heading: np.ndarray,
        length: np.ndarray,
        width: np.ndarray,
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """As `Bins.beside`, for the points of clear roof on each strip's surface."""
        strip, point, depth = self.cloud.bins.beside(self.roof[surface], start, heading, length, width)
        clear = np.flatnonzero(self.clear_on[point] == surface[strip])
        return strip[clear], point[clear], depth[clear]

    def parted(self, polygons: np.ndarray, parent: np.ndarray) -> Surfaces:
        """The surfaces that these polygons are, each within its parent. Parents are in rising order."""
        same = shapely.equals_exact(polygons, self.polygons[parent])
        number = np.full(len(self.roof) + 1, -1)
        number[parent[same]] = np.flatnonzero(same)
        surface = number[self.surface]
        changed, sought = np.flatnonzero(~same), self.points(surface < 0)
        found = holders(polygons[changed], parent[changed], self.surface[sought], self.cloud.xyz[:2, sought])
        surface[sought] = np.append(changed, -1)[found]
        own = {
            name: getattr(self, name)[..., parent]
            for name in ("roof", "house", "planes", "spacing", "limit", "lift")
        }
        return replace(self, polygons=polygons, surface=surface, **own)
