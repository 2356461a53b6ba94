"""What panels give in each hour of the year, each in its own shade.

As in the monthly yield, power is that of the diffuse light plus what the beam adds. Both are linear in the
light that shade leaves, so the panels of one face need the power model only once.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy import sparse

from ...base.year import HOURS
from ...geo.directions import direction
from ...solar.sky.cloudiness import with_clouds
from ...solar.sky.components import ground_view
from ...solar.sky.hours import hour_of
from .power import absorbed_beam, absorbed_diffuse, at_the_module, own_power, power_terms
from .yields import YieldModel

FACES_KEPT = 32


class HourlyModel:
    """The power model on every hour of a yield model's sky, before system losses."""

    def __init__(self, model: YieldModel) -> None:
        sky, light = at_the_module(model.sky), with_clouds(model.light, model.sky)
        self._daylight, first, hour = np.unique(hour_of(sky), return_index=True, return_inverse=True)
        self._light, self._air = light, sky.select(first)
        self._duration = np.bincount(hour, sky.hours)
        weight = sky.hours / self._duration[hour]
        self._diffuse = np.array(
            [np.bincount(hour, part * weight) for part in (light.isotropic, light.horizon, light.ground)]
        )
        beam = (light.beam + light.circumsolar) * weight
        lit = np.flatnonzero(beam > 0)
        lit = lit[hour[lit].argsort(kind="stable")]
        self._first_of_hour = hour[lit].searchsorted(np.arange(len(first) + 1))
        self._beam, self._hour, self._sun = beam[lit], hour[lit], model.sun_of_step[lit]
        self._suns = direction(sky.zenith[lit], sky.azimuth[lit]).T.copy()
        self._face = lru_cache(FACES_KEPT)(self._face_terms)

    def kwh(
        self, tilt: float, azimuth: float, gamma_pdc: float, close: bool, lit: np.ndarray, seen: np.ndarray
    ) -> np.ndarray:
        """(group, 8760) for groups of panels with one face.

        `lit` (group, sun) and `seen` (group, 3) are their `YieldModel.exposure` times their kWp, summed.
        """
        diffuse, beam = self._face(tilt, azimuth, gamma_pdc, close, lit.shape[1])
        kwh = np.zeros((len(lit), HOURS))
        kwh[:, self._daylight] = np.maximum(seen @ diffuse, 0) + (beam @ lit.T).T
        return kwh

    def _face_terms(
        self, tilt: float, azimuth: float, gamma_pdc: float, close: bool, suns: int
    ) -> tuple[np.ndarray, sparse.csr_matrix]:
        """kWh per kWp from sky, horizon and ground (3, hour), and from each sun (hour, sun)."""
        normal, hours = direction(tilt, azimuth), len(self._daylight)
        views = [(1 + normal[2]) / 2, self._light.horizon_factor(tilt), ground_view(normal[2], 1)]
        parts = self._diffuse * np.array(views)[:, None]
        sky_share, ground_share = absorbed_diffuse(np.asarray(tilt))
        passed = parts * np.array([sky_share, sky_share, ground_share])[:, None]
        incident, absorbed = np.maximum(parts.sum(axis=0), 0), np.maximum(passed.sum(axis=0), 0)
        cosine = np.maximum(normal @ self._suns, 0)
        beam = self._beam * absorbed_beam(cosine)
        beam_incident, beam_absorbed = (
            np.bincount(self._hour, b, hours) for b in (self._beam * cosine, beam)
        )

        def energy(incident: np.ndarray, absorbed: np.ndarray) -> np.ndarray:
            power = own_power(power_terms(self._air, incident, absorbed), gamma_pdc, close)
            return np.maximum(power, 0) * self._duration / 1000

        in_shade = energy(incident, absorbed)
        added = np.maximum(energy(incident + beam_incident, absorbed + beam_absorbed) - in_shade, 0)
        by_step = beam * (added / np.maximum(beam_absorbed, 1e-9))[self._hour]
        by_sun = sparse.csr_matrix((by_step, self._sun, self._first_of_hour), (hours, suns))
        return passed * (in_shade / np.maximum(absorbed, 1e-9)), by_sun
