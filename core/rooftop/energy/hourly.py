"""What panels give in each step of a sky, each in its own shade.

As in the monthly yield, power is that of the diffuse light plus what the beam adds. Both are linear in the
light that shade leaves, so the panels of one face need the power model only once.
"""

from __future__ import annotations

import numpy as np

from ...geo.directions import direction
from ...solar.sky.components import ground_view
from .power import absorbed_beam, absorbed_diffuse, at_the_module, own_power, power_terms
from .yields import YieldModel


class StepModel:
    """The power model on every step of a yield model's sky, before system losses."""

    def __init__(self, model: YieldModel) -> None:
        self._light, self._sun_of_step = model.light, model.sun_of_step
        self._sky = sky = at_the_module(model.sky)
        self._suns = direction(sky.zenith, sky.azimuth).T.copy()
        self._beam = self._light.beam + self._light.circumsolar

    def kwh(
        self, tilt: float, azimuth: float, gamma_pdc: float, close: bool, lit: np.ndarray, seen: np.ndarray
    ) -> np.ndarray:
        """(group, step) for groups of panels with one face.

        `lit` (group, sun) and `seen` (group, 3) are their `YieldModel.exposure` times their kWp, summed.
        """
        light, normal = self._light, direction(tilt, azimuth)
        parts = np.stack(
            [
                light.isotropic * ((1 + normal[2]) / 2),
                light.horizon * light.horizon_factor(tilt),
                light.ground * ground_view(normal[2], 1),
            ]
        )
        sky_share, ground_share = absorbed_diffuse(np.asarray(tilt))
        passes = np.array([sky_share, sky_share, ground_share])
        incident, absorbed = np.maximum(parts.sum(axis=0), 0), np.maximum(passes @ parts, 0)
        cosine = np.maximum(normal @ self._suns, 0)

        def energy(incident: np.ndarray, absorbed: np.ndarray) -> np.ndarray:
            power = own_power(power_terms(self._sky, incident, absorbed), gamma_pdc, close)
            return np.maximum(power, 0) * self._sky.hours / 1000

        in_shade = energy(incident, absorbed)
        in_sun = energy(incident + self._beam * cosine, absorbed + self._beam * absorbed_beam(cosine))
        kwh = np.maximum((seen * passes) @ (parts * (in_shade / np.maximum(absorbed, 1e-9))), 0)
        if lit.shape[1]:
            kwh += lit.take(self._sun_of_step, axis=1) * np.maximum(in_sun - in_shade, 0)
        return kwh
