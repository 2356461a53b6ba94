"""A roof plane laid flat, so that lengths and areas on the slope can be measured in two dimensions."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ...geo.planes import Plane
from ...geo.site import Site

# A corner reaches out at most this many times the distance, and is cut off beyond.
MITRE_LIMIT = 2.0
NOTHING = Polygon()


@dataclass(frozen=True)
class Unrolled:
    """x runs level along the plane and y runs up its slope, from `origin` on the plan."""

    origin: np.ndarray
    to_slope: np.ndarray
    to_plan: np.ndarray
    stretch: float  # area on the slope over area in plan

    @classmethod
    def of(cls, plane: Plane, site: Site) -> Unrolled:
        """With its origin at the plane's first vertex."""
        downhill = math.radians(site.grid_azimuth(plane.aspect))
        axes = np.array(
            [[-math.cos(downhill), math.sin(downhill)], [-math.sin(downhill), -math.cos(downhill)]]
        )
        shortening = np.array([[1.0], [math.cos(math.radians(plane.slope))]])
        origin = shapely.get_coordinates(plane.geometry)[0]
        return cls(origin, (axes / shortening).T, axes * shortening, 1 / shortening[1, 0])

    def on_slope(self, plan: Geometry) -> Geometry:
        """A plan in ground metres, as metres on the slope."""
        return shapely.transform(plan, lambda points: (points - self.origin) @ self.to_slope)

    def on_plan(self, shape: Geometry) -> Geometry:
        """A shape on the slope, as its plan in ground metres."""
        return shapely.transform(shape, lambda points: points @ self.to_plan + self.origin)


def mitred(shape: Geometry, distance: float) -> Geometry:
    """Grown, or shrunk by a negative distance, with corners instead of arcs."""
    return shapely.buffer(shape, distance, join_style="mitre", mitre_limit=MITRE_LIMIT) if distance else shape
