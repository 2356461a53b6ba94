"""Which rack each panel sees in front of it, sector by sector, on any piece or roof of the building.

Racks are finer than any surface model, so their top edges are intersected exactly.
"""

from __future__ import annotations

import numpy as np
import shapely

from ...base.ragged import per_group, starts_of
from .panels import Placed
from .yields import SECTOR_AZIMUTHS, SECTORS, FrontRows, cosines_to_sectors

# A row whose top stays lower than this in a panel's view takes next to nothing from it.
LOWEST_TANGENT = np.tan(np.radians(4.0))
FARTHEST_M, NEGLIGIBLE_M = 40.0, 1e-4

_EAST, _NORTH = np.sin(np.radians(SECTOR_AZIMUTHS)), np.cos(np.radians(SECTOR_AZIMUTHS))


class Ridges:
    """The top edges of the strips of racks. Only panels of one `scene`, a group, shade one another."""

    def __init__(self, placed: Placed, scene: np.ndarray, column_gap: float) -> None:
        first, last = placed.strips(column_gap)
        casts = placed.on_rack[first]
        first, last = first[casts], last[casts]
        head = placed.foot + placed.up
        self._start = head[first] - placed.across[first] / 2
        self._span = head[last] + placed.across[last] / 2 - self._start
        # Scenes are set side by side, so that one index serves them all.
        self._stride = 2 * (abs(placed.foot[:, 0]).max(initial=0) + 2 * FARTHEST_M)
        ends = np.array([self._start, self._start + self._span])
        ends[:, :, 0] += self._stride * scene[first]
        low, high = ends.min(axis=0), ends.max(axis=0)
        above = high[:, 2:] - per_group(np.minimum, placed.foot[:, 2], scene)[first, None]
        reach = (above / LOWEST_TANGENT).clip(0, FARTHEST_M)
        self._index = shapely.STRtree(shapely.box(*(low[:, :2] - reach).T, *(high[:, :2] + reach).T))

    def front_rows(self, panels: Placed, scene: np.ndarray) -> FrontRows | None:
        """None where no panel has a rack in front of it."""
        panel, ridge = self._in_front(panels, scene)
        if not len(panel):
            return None
        x, y, z = (self._start[ridge] - panels.foot[panel]).T[:, :, None]
        dx, dy, dz = self._span[ridge].T[:, :, None]
        # Where each sector's ray meets the ridge's line: how far out, and how far along the ridge.
        sine = _EAST * dy - _NORTH * dx
        sine[abs(sine) < 1e-9] = 1e-9
        distance, along = (x * dy - y * dx) / sine, (x * _NORTH - y * _EAST) / sine
        hits = (distance > 0) & (abs(along - 0.5) <= 0.5)
        distance = np.maximum(distance, NEGLIGIBLE_M)
        tangent = hits * (z + along * dz) / distance

        new = starts_of(panel)
        firsts, shaded = np.flatnonzero(new), panel[new]
        highest = np.maximum.reduceat(tangent, firsts)
        nearest = np.maximum.reduceat(distance * (tangent == highest[new.cumsum() - 1]), firsts)
        nearest /= np.linalg.norm(panels.up[shaded], axis=1, keepdims=True)
        front_rows = FrontRows(np.zeros((len(panels), SECTORS)), np.ones((len(panels), SECTORS)))
        ahead = cosines_to_sectors(panels.azimuth[shaded]) > 1e-3
        front_rows.height[shaded] = np.maximum(highest, 0) * nearest * ahead
        front_rows.distance[shaded] = nearest
        return front_rows

    def _in_front(self, panels: Placed, scene: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a panel and a ridge that is near and high enough to matter, in order of panel."""
        feet = shapely.points(panels.foot[:, 0] + self._stride * scene, panels.foot[:, 1])
        panel, ridge = self._index.query(feet)
        x, y, z = (self._start[ridge] - panels.foot[panel]).T
        dx, dy, dz = self._span[ridge].T
        east, north = (turn(np.radians(panels.azimuth))[panel] for turn in (np.sin, np.cos))
        ahead = x * east + y * north + np.maximum(dx * east + dy * north, 0)
        along = (-(x * dx + y * dy) / (dx * dx + dy * dy)).clip(0, 1)
        distance = np.sqrt((x + along * dx) ** 2 + (y + along * dy) ** 2)
        matters = (z + np.maximum(dz, 0) > LOWEST_TANGENT * distance + NEGLIGIBLE_M) & (ahead > NEGLIGIBLE_M)
        matters &= distance < FARTHEST_M
        return panel[matters], ridge[matters]
