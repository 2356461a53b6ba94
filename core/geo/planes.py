"""A flat piece of roof, which every stage and the irradiation raster take."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from .site import Site

BATCH = 2000


@dataclass(frozen=True)
class Plane:
    """A flat piece of roof: a whole face, or a clear or suitable part of one.

    `geometry` is its plan. Its highest vertex lies at `z_max`.
    `aspect` runs clockwise from true north and `area_m2` is measured on the slope.
    """

    plane_id: int
    building_id: int
    slope: float
    aspect: float
    area_m2: float
    z_max: float
    n_points: int
    rmse_m: float
    geometry: Polygon

    def normal(self, site: Site) -> np.ndarray:
        """The unit normal along the grid's x, y and up."""
        # `geometry.direction` takes ten times as long for one plane.
        slope, aspect = math.radians(self.slope), math.radians(site.grid_azimuth(self.aspect))
        return np.array(
            [math.sin(slope) * math.sin(aspect), math.sin(slope) * math.cos(aspect), math.cos(slope)]
        )

    def height_at(self, x: Any, y: Any, site: Site) -> Any:
        """Metres, in the shape of x and y, also beyond the outline."""
        nx, ny, nz = self.normal(site)
        corners = shapely.get_coordinates(self.geometry)
        top_x, top_y = corners[np.argmin(corners @ [nx, ny])]
        return self.z_max - (nx * (x - top_x) + ny * (y - top_y)) / nz

    def part(self, plan: Polygon, site: Site) -> Plane:
        """The same plane over another outline."""
        x, y = shapely.get_coordinates(plan).T
        area = plan.area / math.cos(math.radians(self.slope))
        return replace(self, geometry=plan, area_m2=area, z_max=float(self.height_at(x, y, site).max()))

    def in_3d(self, site: Site) -> Polygon:
        """A plane of unknown height gets Z = 0 throughout, which reads back as no height."""
        if np.isnan(self.z_max):
            return shapely.force_3d(self.geometry)
        plan = shapely.get_coordinates(self.geometry)
        heights = self.height_at(plan[:, 0], plan[:, 1], site)
        return shapely.set_coordinates(shapely.force_3d(self.geometry), np.column_stack([plan, heights]))


class PlaneSet:
    """Many planes at once, where the methods of `Plane` would cost more in calls than in work."""

    def __init__(self, planes: Sequence[Plane], site: Site) -> None:
        self.plans = np.array([plane.geometry for plane in planes], object)
        slope, aspect, self._z_max = np.array([(p.slope, p.aspect, p.z_max) for p in planes]).reshape(-1, 3).T
        aspect = np.radians(site.grid_azimuth(aspect))
        # Metres per metre, to the east and to the north: (2, n).
        self.rises = -np.tan(np.radians(slope)) * np.array([np.sin(aspect), np.cos(aspect)])
        self._corners, self._owner = shapely.get_coordinates(self.plans, return_index=True)
        # The last of a plane's corners in this order is its highest.
        order = np.lexsort([(self._corners * self.rises.T[self._owner]).sum(axis=1), self._owner])
        self._tops = np.zeros((2, len(planes)))
        self._tops[:, self._owner[order]] = self._corners[order].T

    def heights(self, plane: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Metres at each x and y, on the plane of that number; also beyond its outline."""
        (east, north), (top_x, top_y) = self.rises.take(plane, axis=1), self._tops.take(plane, axis=1)
        return self._z_max[plane] + east * (x - top_x) + north * (y - top_y)

    def in_3d(self) -> np.ndarray:
        """Each plane's polygon, as `Plane.in_3d` gives it."""
        heights = np.nan_to_num(self.heights(self._owner, *self._corners.T))
        return shapely.set_coordinates(
            shapely.force_3d(self.plans), np.column_stack([self._corners, heights])
        )

    def highest(self, plane: np.ndarray, plans: np.ndarray) -> np.ndarray:
        """The `z_max` of each of these plans, which must not be empty, on the plane of that number."""
        corners, owner = shapely.get_coordinates(plans, return_index=True)
        firsts = owner.searchsorted(np.arange(len(plans)))
        return np.maximum.reduceat(self.heights(plane[owner], *corners.T), firsts)


def in_3d(planes: Sequence[Plane], site: Site) -> Iterator[Polygon]:
    """Each plane's polygon, as `Plane.in_3d` gives it, a batch at a time."""
    for start in range(0, len(planes), BATCH):
        yield from PlaneSet(planes[start : start + BATCH], site).in_3d()
