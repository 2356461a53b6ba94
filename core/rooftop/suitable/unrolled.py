"""A roof plane laid flat, so that lengths and areas on the slope can be measured in two dimensions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from ...base.columns import Columns
from ...base.ragged import first_rows
from ...geo.planes import Plane
from ...geo.site import Site

# A corner reaches out at most this many times the distance, and is cut off beyond.
MITRE_LIMIT = 2.0
NOTHING = Polygon()


@dataclass(frozen=True)
class Unrolled(Columns):
    """One row for each plane: x runs level along it and y up its slope, from `origin` on the plan."""

    origin: np.ndarray
    to_slope: np.ndarray
    to_plan: np.ndarray
    stretch: np.ndarray  # area on the slope over area in plan

    @classmethod
    def of(cls, planes: Sequence[Plane], site: Site) -> Unrolled:
        """With each origin at its plane's first vertex."""
        downhill = np.radians([site.grid_azimuth(plane.aspect) for plane in planes])
        sin, cos, run = np.sin(downhill), np.cos(downhill), np.cos(np.radians([p.slope for p in planes]))
        axes = np.array([[-cos, sin], [-sin, -cos]]).transpose(2, 0, 1)
        shortening = np.column_stack([np.ones(len(run)), run])[:, :, None]
        corners, owner = shapely.get_coordinates([plane.geometry for plane in planes], return_index=True)
        return cls(corners[first_rows(owner)], (axes / shortening).swapaxes(1, 2), axes * shortening, 1 / run)

    def on_slope(self, plans: Any) -> np.ndarray:
        """A plan in ground metres for each plane, as metres on its slope."""
        return _moved(plans, lambda xy, of: np.einsum("ni,nij->nj", xy - self.origin[of], self.to_slope[of]))

    def on_plan(self, shapes: Any) -> np.ndarray:
        """A shape on each plane's slope, as its plan in ground metres."""
        return _moved(shapes, lambda xy, of: np.einsum("ni,nij->nj", xy, self.to_plan[of]) + self.origin[of])


def _moved(shapes: Any, move: Callable[[np.ndarray, np.ndarray], np.ndarray]) -> np.ndarray:
    shapes = np.array(shapes, object)
    return shapely.set_coordinates(shapes, move(*shapely.get_coordinates(shapes, return_index=True)))


def mitred(shapes: Any, distance: Any) -> Any:
    """Each grown, or shrunk by a negative distance, with corners instead of arcs."""
    moved = shapely.buffer(shapes, distance, join_style="mitre", mitre_limit=MITRE_LIMIT)
    return np.where(np.equal(distance, 0), shapes, moved)[()]
