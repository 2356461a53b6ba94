"""The monthly yield of panels under a horizon and behind other rows.

The year's sun positions are gathered into a few hundred directions, so a panel costs the same
whether the sky has 4,000 steps or 30,000.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.progress import SILENT, Progress
from ...geo.directions import direction
from ...geo.grid import Raster
from ...geo.site import Site
from ...solar.horizons.point_horizons import point_horizons
from ...solar.sky.bins import mean_directions, sector_of
from ...solar.sky.components import HORIZON_BAND, ground_view, split_irradiance
from ...solar.sky.series import Sky
from ...solar.sky.settings import DiffuseModel
from .power import DEFAULT_GAMMA_PDC, Efficiency, absorbed_beam, absorbed_diffuse

SECTORS = 72
SECTOR_AZIMUTHS = (np.arange(SECTORS) + 0.5) * 360 / SECTORS  # from true north
ELEVATION_STEP = 2.5
PANELS_AT_ONCE = 256

BAND_TANGENT = np.tan(np.radians(HORIZON_BAND))
# Gauss's two points for a mean from a panel's foot to its head.
GAUSS_POINTS = (0.5 - 3**0.5 / 6, 0.5 + 3**0.5 / 6)

_SECTOR_RAYS = direction(90, SECTOR_AZIMUTHS)[:, :2].T


@dataclass(frozen=True)
class Orientations:
    """All that the yield per kWp of an unshaded panel depends on. One `close` to a roof runs warmer."""

    tilt: np.ndarray
    azimuth: np.ndarray
    gamma_pdc: np.ndarray
    close: np.ndarray | bool = False


@dataclass(frozen=True)
class FrontRows:
    """The top edge of the row in front, (panel, sector), in units of the panel's rising side.

    `height` is above the panel's foot, and 0 where there is no row; `distance` is from the foot.
    """

    height: np.ndarray
    distance: np.ndarray


class YieldModel:
    """A sky made ready for panels. `losses` are the system's, in per cent.

    `sun_of_step` is the gathered direction in which each of the sky's steps has its sun.
    """

    def __init__(self, sky: Sky, losses: float, model: DiffuseModel = DiffuseModel.PEREZ) -> None:
        self.sky = sky
        self.light = light = split_irradiance(sky, model)
        self._efficiency = Efficiency(sky, light)
        month, kwh = sky.month - 1, sky.hours * (1 - losses / 100) / 1000
        self._diffuse = np.stack(
            [np.bincount(month, part * kwh, 12) for part in (light.isotropic, light.horizon, light.ground)]
        )
        self._gather_suns(sky, (light.beam + light.circumsolar) * kwh)

    def specific_yield(
        self, faces: Orientations, face: np.ndarray, horizons: np.ndarray | None, front_rows: FrontRows | None
    ) -> tuple[np.ndarray, np.ndarray]:
        """kWh per kWp of panels that each have one of the faces: by month in shade, and yearly in the open.

        `horizons` are (panel, sector) tangents of the surroundings' elevation.
        """
        normal = direction(faces.tilt, faces.azimuth)
        efficiency = self._efficiency(faces.tilt, faces.azimuth, faces.gamma_pdc, faces.close)
        beam = absorbed_beam(normal @ self._suns)
        sky_share, ground_share = absorbed_diffuse(faces.tilt)
        sky_view = (1 + normal[:, 2]) / 2
        band = self.light.horizon_factor(faces.tilt)
        views = np.array(
            [sky_view * sky_share, band * sky_share, ground_view(normal[:, 2], 1) * ground_share]
        ).T

        monthly = self._monthly(beam, views, efficiency)[face]
        if horizons is None and front_rows is None:
            return monthly, monthly.sum(axis=1)
        view = _PanelView(normal[face], faces.azimuth[face], horizons, front_rows)
        beam = beam[face]
        self._shade(beam, view)
        shaded = self._monthly(beam, views[face] * view.diffuse_shares(), efficiency[face])
        # Hiding a dark horizon band must not count as a gain.
        return np.minimum(shaded, monthly), monthly.sum(axis=1)

    def exposure(
        self, tilt: np.ndarray, azimuth: np.ndarray, horizons: np.ndarray | None, front_rows: FrontRows | None
    ) -> tuple[np.ndarray, np.ndarray]:
        """What shade leaves of each sun (panel, sun), and of sky, horizon and ground (panel, 3)."""
        view = _PanelView(direction(tilt, azimuth), azimuth, horizons, front_rows)
        lit = np.ones((len(tilt), self._suns.shape[1]))
        self._shade(lit, view)
        return lit, view.diffuse_shares()

    def level_yield(self) -> float:
        """kWh per kWp of a level panel in the open."""
        level = Orientations(np.zeros(1), np.zeros(1), np.array([DEFAULT_GAMMA_PDC]))
        return float(self.specific_yield(level, np.arange(1), None, None)[1][0])

    def _monthly(self, beam: np.ndarray, views: np.ndarray, efficiency: np.ndarray) -> np.ndarray:
        diffuse = np.maximum(views @ self._diffuse, 0)
        return beam @ self._energy * efficiency[:, 0] + diffuse * efficiency[:, 1]

    def _shade(self, beam: np.ndarray, view: _PanelView) -> None:
        """Take from (panel, sun) what is hidden. Suns are in rising order, so only the first few are."""
        if view.horizons is not None:
            elevation = np.arctan(view.horizons) / np.radians(ELEVATION_STEP)
            low = slice(self._floor.searchsorted(elevation.max()))
            hidden = elevation[:, self._sector[low]] - self._floor[low]
            beam[:, low] *= 1 - hidden.clip(0, 1)
        if view.front_rows is not None:
            height, distance = view.front_rows.height, view.front_rows.distance
            low = slice(
                self._floor.searchsorted(np.degrees(np.arctan((height / distance).max())) / ELEVATION_STEP)
            )
            sector, tangent = self._sector[low], self._tangent[low]
            shadow = height[:, sector] - distance[:, sector] * tangent
            shadow /= view.rise + view.setback[:, sector] * tangent
            beam[:, low] *= 1 - shadow.clip(0, 1)

    def _gather_suns(self, sky: Sky, energy: np.ndarray) -> None:
        lit = energy > 0
        ring = (np.maximum(90 - sky.zenith[lit], 0) // ELEVATION_STEP).astype(np.intp)
        sector = sector_of(sky.azimuth[lit], SECTORS)
        bins, index = np.unique(ring * SECTORS + sector, return_inverse=True)
        self._suns = suns = mean_directions(direction(sky.zenith[lit], sky.azimuth[lit]), energy[lit], index)[
            0
        ].T.copy()
        self._floor, self._sector = (bins // SECTORS).astype(float), bins % SECTORS
        self._tangent = np.maximum(suns[2] / np.maximum(np.hypot(suns[0], suns[1]), 1e-12), 1e-6)
        self.sun_of_step = np.zeros(len(sky), np.intp)
        self.sun_of_step[lit] = index
        cells = index * 12 + sky.month[lit] - 1
        self._energy = np.bincount(cells, energy[lit], 12 * len(bins)).reshape(-1, 12)


class _PanelView:
    """What panels see in each sector."""

    def __init__(
        self,
        normal: np.ndarray,
        azimuth: np.ndarray,
        horizons: np.ndarray | None,
        front_rows: FrontRows | None,
    ) -> None:
        self.horizons, self.front_rows = None if horizons is None else horizons.astype(float), front_rows
        self.ahead = cosines_to_sectors(azimuth)
        self.rise, self.run = np.hypot(normal[:, :1], normal[:, 1:2]), normal[:, 2:]
        # How much farther from the row in front the panel's head is than its foot, along each sector.
        self.setback = self.run / np.maximum(self.ahead, 1e-3)

    def diffuse_shares(self) -> np.ndarray:
        """(panel, 3): what is left of the sky, of its horizon band and of `ground_view`."""
        own_plane = np.maximum(-self.ahead * (self.rise / self.run), 0)
        around = own_plane if self.horizons is None else np.maximum(own_plane, self.horizons)
        limits, ground = around[None], np.ones(1)
        if self.front_rows is not None:
            height, distance = self.front_rows.height, self.front_rows.distance
            up = np.reshape(GAUSS_POINTS, (2, 1, 1))
            limits = np.maximum(around, (height - up * self.rise) / (distance + up * self.setback))
            # The rows shade about as much of the roof between them as they hide of it.
            covered = 1 / ((distance + self.setback) * np.maximum(self.ahead, 1e-3))
            ground = np.where(height > 0, (1 - np.minimum(covered, 1)) ** 2, 1)
        sky = self._sky_view(limits).sum(axis=0) / len(limits) / self._sky_view(own_plane)
        band = np.maximum(1 - limits / BAND_TANGENT, 0).sum(axis=0) / len(limits)
        weights = np.maximum(self.ahead, 0)
        weights /= weights.sum(axis=1, keepdims=True)
        return np.array([sky, (band * weights).sum(axis=1), sky * (ground * weights).sum(axis=1)]).T

    def _sky_view(self, tangent: np.ndarray) -> np.ndarray:
        """Twice the integral of the cosine of incidence over the sky above an elevation, over all sectors."""
        cos_squared = 1 / (1 + tangent * tangent)
        sideways = np.pi / 2 - np.arctan(tangent) - tangent * cos_squared
        return (self.rise * self.ahead * sideways + self.run * cos_squared).sum(axis=-1)


def cosines_to_sectors(azimuth: np.ndarray) -> np.ndarray:
    """(azimuth, sector)."""
    angle = np.radians(azimuth)[:, None]
    return np.sin(angle) * _SECTOR_RAYS[0] + np.cos(angle) * _SECTOR_RAYS[1]


def panel_horizons(
    dsm: Raster, points: np.ndarray, site: Site, reach: float, progress: Progress = SILENT
) -> np.ndarray:
    """Tangents (point, sector by true north) from points (n, 3) in ground metres. Open where z is NaN."""
    x, y, z = points.T
    tangents = point_horizons(dsm, x, y, z, SECTORS, reach, progress)
    whole, part = divmod(site.convergence * SECTORS / 360, 1)
    tangents = np.roll(tangents, int(whole), axis=1)
    return tangents + np.float32(part) * (np.roll(tangents, 1, axis=1) - tangents)
