"""From ground metres to the web's Mercator projection, and to its square tiles."""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import product

import numpy as np

from ...geo.grid import Bounds, grown
from ...geo.site import WGS84_RADIUS

ToLonLat = Callable[[float, float], "tuple[float, float]"]
Tile = tuple[int, int, int]  # zoom, column, row

WORLD = 2 * math.pi * WGS84_RADIUS
TILE_PIXELS = 256
CONTROL_POINTS = 7  # a side
MARGIN_M = 500.0


class WebProjection:
    """Map points are Mercator's less `origin`, times `scale`, which makes them about metres; y is true north.

    A polynomial stands in for the CRS's library, which differs between the fronts and takes one point at a
    time. Over 100 km it errs by under a centimetre.
    """

    def __init__(self, to_lonlat: ToLonLat, bounds: Bounds) -> None:
        west, south, east, north = grown(bounds, MARGIN_M)
        ground = np.array(list(product(*np.linspace((west, south), (east, north), CONTROL_POINTS).T)))
        longitude, latitude = np.radians([to_lonlat(x, y) for x, y in ground.tolist()]).T
        mercator = WGS84_RADIUS * np.column_stack([np.unwrap(longitude), np.arcsinh(np.tan(latitude))])
        self.origin, self.scale = mercator.mean(axis=0).round(), round(math.cos(latitude.mean()), 6)
        on_map = (mercator - self.origin) * self.scale
        self.to_map, self.to_ground = _quartic(ground, on_map), _quartic(on_map, ground)

    def pixel_m(self, zoom: int) -> float:
        """The side of a tile's pixel, in map metres."""
        return WORLD * self.scale / TILE_PIXELS / 2**zoom

    def bounds_of(self, tile: Tile) -> Bounds:
        """In map metres."""
        zoom, column, row = tile
        side = self.pixel_m(zoom) * TILE_PIXELS
        west, north = self._corner + np.array([column, -row]) * side
        return west, north - side, west + side, north

    def tiles_of(self, boxes: np.ndarray, zoom: int) -> set[Tile]:
        """The tiles that boxes (n, 4) in map metres reach into."""
        places = (boxes - np.tile(self._corner, 2)) * (1, -1, 1, -1) / (self.pixel_m(zoom) * TILE_PIXELS)
        return {
            (zoom, column, row)
            for left, bottom, right, top in np.unique(np.floor(places).astype(int), axis=0).tolist()
            for column, row in product(range(left, right + 1), range(top, bottom + 1))
        }

    @property
    def _corner(self) -> np.ndarray:
        """The world's north-western one."""
        return (np.array([-WORLD, WORLD]) / 2 - self.origin) * self.scale


def _quartic(source: np.ndarray, target: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
    middle, size = source.mean(axis=0), np.ptp(source, axis=0)

    def terms(points: np.ndarray) -> list[np.ndarray]:
        x, y = (np.vander(axis, 5, increasing=True).T for axis in ((points - middle) / size).T)
        return [x[i] * y[j] for i in range(5) for j in range(5 - i)]

    factors = np.linalg.lstsq(np.column_stack(terms(source)), target, rcond=None)[0]
    return lambda points: np.column_stack(terms(points)) @ factors
