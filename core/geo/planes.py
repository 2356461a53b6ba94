"""A flat piece of roof, which every stage and the irradiation raster take."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from .site import Site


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
