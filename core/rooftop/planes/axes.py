"""A building's own coordinates, so that no result depends on the map's origin or rotation."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from ...geo.directions import parallel_sides

SAME_DIRECTION = math.radians(3)
MAX_DIRECTIONS = 6
# A direction counts when its walls are this long, and this share of the main direction's.
MIN_WALL_M = 2.5
MIN_WALL_SHARE = 0.08
# Rounding to 0.01 mm takes out the floating-point error of map coordinates.
DECIMALS = 5


def main_directions(angles: np.ndarray, lengths: np.ndarray, window: float = SAME_DIRECTION) -> list[float]:
    """The directions, up to quarter turns, along which most length runs; the strongest first."""
    longest, alike, offsets = parallel_sides(angles, lengths.round(DECIMALS - 2), window)
    found: list[float] = []
    enough = 0.0
    while len(found) < MAX_DIRECTIONS:
        totals = (alike @ lengths).round(DECIMALS - 2)
        best = int(totals.argmax())
        if found and totals[best] < enough:
            break
        enough = max(enough, MIN_WALL_M, MIN_WALL_SHARE * totals[best])
        # A long wall's direction is known far better than a short one's.
        weights = alike[best] * lengths**2
        found.append(float(angles[longest[best]] + offsets[best] @ weights / max(weights.sum(), 1e-12)))
        lengths = lengths * ~alike[best]
    return found


@dataclass(frozen=True)
class Axes:
    """x runs along the footprint's main walls. `directions` are its walls' in these axes, in radians."""

    origin: np.ndarray
    turn: np.ndarray
    directions: np.ndarray

    @classmethod
    def of(cls, footprint: Polygon) -> Axes:
        """Centred on the footprint."""
        origin = shapely.get_coordinates(footprint.centroid)[0]
        corners = shapely.get_coordinates(footprint.exterior)
        dx, dy = (corners[1:] - corners[:-1]).T
        found = main_directions(np.arctan2(dy, dx), np.hypot(dx, dy))
        cos, sin = math.cos(found[0]), math.sin(found[0])
        return cls(origin, np.array([[cos, -sin], [sin, cos]]), np.array(found) - found[0])

    @classmethod
    def of_points(cls, x: np.ndarray, y: np.ndarray) -> Axes:
        """The points' principal axes, rounded so that their order does not matter."""
        origin = np.array([axis.min() + round((axis - axis.min()).mean(), DECIMALS + 2) for axis in (x, y)])
        x, y = x - origin[0], y - origin[1]
        angle = round(math.atan2(2 * (x * y).sum(), (x * x - y * y).sum()) / 2, 9)
        # The x axis points along the longer tail, however the map is turned.
        along = x * math.cos(angle) + y * math.sin(angle)
        angle += math.pi * ((along * along * along).mean() < -1e-6)
        cos, sin = math.cos(angle), math.sin(angle)
        return cls(origin, np.array([[cos, -sin], [sin, cos]]), np.zeros(1))

    def to_local(self, xy: np.ndarray) -> np.ndarray:
        """Points (n, 2) in these axes, from ground metres."""
        return np.column_stack(self.local_xy(xy[:, 0], xy[:, 1]))

    def local_xy(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The same, with x and y apart."""
        # Not a matrix product, whose rounding may depend on a point's place in the array.
        x, y, (cos, sin) = x - self.origin[0], y - self.origin[1], self.turn[:, 0]
        return (x * cos + y * sin).round(DECIMALS), (y * cos - x * sin).round(DECIMALS)

    def to_map(self, xy: np.ndarray) -> np.ndarray:
        """Points (n, 2) in ground metres, from these axes."""
        return xy @ self.turn.T + self.origin

    def downhill_azimuths(self, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """Degrees clockwise from the map's y axis, for gradients along x and y."""
        east, north = self.turn @ [-a, -b]
        return np.degrees(np.arctan2(east, north)) % 360
