"""A sky summed by azimuth sector and elevation, so that a whole year costs one look-up per ray."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from ...geo.directions import lengths
from ...geo.site import Site
from ...solar.sky.bins import from_above, sector_of, sum_by_bin
from ...solar.sky.components import HORIZON_BAND, split_irradiance
from ...solar.sky.far_horizon import elevation_at
from ...solar.sky.series import Sky

SECTORS = 240
BANDS = 512
MIDDLES = (np.arange(SECTORS) + 0.5) * 360 / SECTORS  # true azimuths
# The lower edge of each band, as the tangent of its elevation: even steps in t / (1 + t).
TANGENTS = np.arange(BANDS) / (BANDS - np.arange(BANDS))


@dataclass(frozen=True)
class SectorIrradiation:
    """The sectors that bring light. `directions` are unit vectors in plan, on the map's grid.

    `wall` and `roof` are (sectors, bands): the kWh/m² that come from above the lower edge of a band
    onto a wall that faces the sector, and onto a flat roof. `wall_integral` sums `wall` over tangents.
    """

    directions: np.ndarray
    wall: np.ndarray
    roof: np.ndarray
    wall_integral: np.ndarray

    def __len__(self) -> int:
        return len(self.directions)

    @property
    def open_roof(self) -> float:
        """kWh/m² on an unshaded flat roof."""
        return float(self.roof[:, 0].sum())

    def open_walls(self, normals: np.ndarray) -> np.ndarray:
        """kWh/m² on unshaded walls."""
        total = np.zeros(len(normals))
        for direction, energy in zip(self.directions, self.wall[:, 0]):
            total += energy * np.maximum(normals @ direction, 0)
        return total

    def roof_above(self, sector: np.ndarray, tangent: np.ndarray) -> np.ndarray:
        """kWh/m² on a flat roof from each sector, above a horizon of that tangent."""
        band, past = _band(tangent)
        share = np.minimum(past / np.diff(TANGENTS)[band], 1)
        return self.roof[sector, band] * (1 - share) + self.roof[sector, band + 1] * share

    def wall_above_summed(self, sector: np.ndarray, tangent: np.ndarray) -> np.ndarray:
        """The integral of `wall` from a level horizon up to this one."""
        band, past = _band(tangent)
        share = np.minimum(past / np.diff(TANGENTS)[band], 1)
        return self.wall_integral[sector, band] * (1 - share) + self.wall_integral[sector, band + 1] * share


def sector_irradiation(sky: Sky, site: Site, months: Collection[int]) -> SectorIrradiation:
    """The sums over those months, 1 to 12."""
    sky = sky.in_months(months)
    wall, roof, pull = np.zeros((SECTORS, BANDS)), np.zeros((SECTORS, BANDS)), np.zeros((SECTORS, 2))
    if len(sky):
        light, kilo_hours = split_irradiance(sky), sky.hours / 1000
        wall, roof, pull = _sun(sky, site, (light.beam + light.circumsolar) * kilo_hours)
        dome_wall, dome_roof = _dome(sky, float(light.ground @ kilo_hours))
        # Perez's horizon term can be negative, but no part of a sky is.
        wall, roof = np.maximum(wall + dome_wall, 0), np.maximum(roof + dome_roof, 0)
        pull += np.maximum(dome_wall.sum(axis=1, keepdims=True), 0) * _on_grid(MIDDLES, site)
    lit = lengths(pull) > 0
    wall, roof = (from_above(table[lit]) for table in (wall, roof))
    steps = (wall[:, 1:] + wall[:, :-1]) / 2 * np.diff(TANGENTS)
    integral = np.pad(np.cumsum(steps, axis=1), ((0, 0), (1, 0)))
    return SectorIrradiation(pull[lit] / lengths(pull[lit])[:, None], wall, roof, integral)


def _sun(sky: Sky, site: Site, energy: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The beam in each sector and band on a wall and on a roof, and each sector's summed plan vector."""
    # Sectors count from true north, so that every projection of a place gets the same ones.
    sector = sector_of(sky.azimuth, SECTORS)
    sideways, up = np.sin(np.radians(sky.zenith)), np.maximum(np.cos(np.radians(sky.zenith)), 0)
    cell = sector * BANDS + np.minimum((BANDS * up / (up + sideways)).astype(int), BANDS - 1)
    wall, roof = sum_by_bin(cell, energy[:, None] * np.c_[sideways, up], SECTORS * BANDS).T.reshape(
        2, SECTORS, BANDS
    )
    return wall, roof, sum_by_bin(sector, (energy * sideways)[:, None] * _on_grid(sky.azimuth, site), SECTORS)


def _dome(sky: Sky, ground: float) -> tuple[np.ndarray, np.ndarray]:
    """The diffuse light in each sector and band, on a wall and on a roof.

    The `ground`'s light is spread over the sky's bands, which shades it as `ground_view` does.
    """
    # Far hills hide more from a wall that faces them than from level ground, so they are cut out here.
    light = split_irradiance(replace(sky, far_horizon=()))
    isotropic, horizon = (float(term @ sky.hours) / 1000 for term in (light.isotropic, light.horizon))
    edges = np.append(np.arctan(TANGENTS), np.pi / 2)
    seen = np.maximum(edges, np.radians(elevation_at(sky.far_horizon, MIDDLES))[:, None])
    wall = (isotropic * _sideways(seen) + ground * _sideways(edges)) / np.pi
    wall += horizon / 2 * np.diff(np.minimum(np.degrees(seen) / HORIZON_BAND, 1))
    width = 2 * np.pi / SECTORS
    return width * wall, width * isotropic / np.pi * np.diff(np.sin(seen) ** 2 / 2)


def _sideways(elevations: np.ndarray) -> np.ndarray:
    """The integral of cos² between each elevation and the next."""
    return np.diff(elevations / 2 + np.sin(2 * elevations) / 4)


def _on_grid(true_azimuth: np.ndarray, site: Site) -> np.ndarray:
    azimuth = np.radians(site.grid_azimuth(true_azimuth))
    return np.stack([np.sin(azimuth), np.cos(azimuth)], axis=1)


def _band(tangent: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The band of each tangent, and how far past its lower edge it lies."""
    tangent = np.maximum(tangent, 0)
    band = np.minimum((BANDS * tangent / (1 + tangent)).astype(int), BANDS - 2)
    return band, tangent - TANGENTS[band]
