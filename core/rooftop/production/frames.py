"""Where panels stand, from their polygons and their angles."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from ...base.columns import Columns
from ...base.ragged import first_rows, indices_by
from ...geo.directions import direction
from ...geo.grid import Raster
from ...geo.site import Site
from ..layout.records import Panel

CELLS_AT_ONCE = 512


@dataclass(frozen=True)
class Frames(Columns):
    """The rectangle around each panel, in ground metres.

    `foot` (panel, 3) is the middle of its lower edge, which is `width` long. It reaches `depth` in plan
    along the unit vector `back` (panel, 2), and rises by `slope` for each metre of that.
    """

    foot: np.ndarray
    back: np.ndarray
    width: np.ndarray
    depth: np.ndarray
    slope: np.ndarray

    @property
    def along(self) -> np.ndarray:
        """Unit vectors (panel, 2) of the lower edge."""
        return self.back[:, ::-1] * [1, -1]

    def point(self, sideways: float, upwards: float) -> np.ndarray:
        """(panel, 3), at shares of the width from the middle and of the depth from the foot."""
        rise = np.column_stack([self.back, self.slope]) * (upwards * self.depth)[:, None]
        return self.foot + rise + np.pad(self.along * (sideways * self.width)[:, None], ((0, 0), (0, 1)))

    def in_3d(self, plans: np.ndarray) -> np.ndarray:
        """Each panel's polygon in its plane."""
        points, panel = shapely.get_coordinates(plans, return_index=True)
        behind = ((points - self.foot[panel, :2]) * self.back[panel]).sum(axis=1)
        heights = self.foot[panel, 2] + behind * self.slope[panel]
        return shapely.set_coordinates(shapely.force_3d(plans), np.column_stack([points, heights]))


def frames_of(
    shapes: Sequence[Polygon] | np.ndarray, tilt: np.ndarray, azimuth: np.ndarray, site: Site
) -> Frames:
    """The foot is as high as the polygon's lowest corner, and NaN where that has no Z."""
    points, panel = shapely.get_coordinates(shapes, include_z=True, return_index=True)
    firsts, back = first_rows(panel), -direction(90, site.grid_azimuth(azimuth))[:, :2]
    along, origin = back[:, ::-1] * [1, -1], points[firsts, :2]
    plan = points[:, :2] - origin[panel]
    local = np.column_stack(
        [(plan * along[panel]).sum(axis=1), (plan * back[panel]).sum(axis=1), points[:, 2]]
    )
    low, high = np.minimum.reduceat(local, firsts), np.maximum.reduceat(local, firsts)
    foot = origin + along * (low[:, :1] + high[:, :1]) / 2 + back * low[:, 1:2]
    width, depth, _ = (high - low).T
    return Frames(np.column_stack([foot, low[:, 2]]), back, width, depth, np.tan(np.radians(tilt)))


def column(panels: Sequence[Panel], name: str) -> np.ndarray:
    """One field of all the panels."""
    return np.array([getattr(panel, name) for panel in panels])


def panel_frames(panels: Sequence[Panel], site: Site) -> Frames:
    """The frames of records."""
    shapes = [panel.geometry for panel in panels]
    return frames_of(shapes, column(panels, "tilt"), column(panels, "azimuth"), site)


def surface_under(dsm: Raster, points: np.ndarray) -> np.ndarray:
    """The surface model's height (...) at points (..., 2 or 3); NaN off the model."""
    rows, columns = dsm.grid.cell_of(points[..., 0].ravel(), points[..., 1].ravel())
    heights = np.full(len(rows), np.nan)
    on = np.flatnonzero((rows >= 0) & (rows < dsm.grid.rows) & (columns >= 0) & (columns < dsm.grid.columns))
    blocks = rows[on] // CELLS_AT_ONCE * dsm.grid.columns + columns[on] // CELLS_AT_ONCE
    for block in indices_by(blocks) if len(on) else ():
        row, col = rows[on[block]], columns[on[block]]
        top, left = int(row.min()), int(col.min())
        cells = np.asarray(dsm.values[slice(top, int(row.max()) + 1), slice(left, int(col.max()) + 1)])
        heights[on[block]] = cells[row - top, col - left]
    return heights.reshape(points.shape[:-1])
