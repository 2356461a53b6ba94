"""From light to power, by pvlib: Martin and Ruiz's reflection, Faiman's temperature and Huld's power.

For yearly and monthly yields the models run once, on a lattice of orientations. What is kept is each month's
power per unit of light, which changes so slowly with the orientation that it can be interpolated.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pvlib

from ...geo.directions import direction
from ...solar.sky.components import Irradiance, ground_view
from ...solar.sky.series import DEFAULT_TEMPERATURE, DEFAULT_WIND, Sky, SkyKind

# What Huld's coefficients for crystalline silicon imply, per °C; a module's own value replaces it.
DEFAULT_GAMMA_PDC = -0.004702
RATED_TEMPERATURE = 25.0  # °C, of the standard test conditions
# Monthly temperatures are means of day and night, but panels work in the warmer part of the day.
DAYTIME_WARMING = 3.0
# Weather has the wind at 10 m, and Faiman's constants are for that at the module. This is the power law of
# Fuentes (1987), for modules that we take to be 2 m above what surrounds them.
WIND_AT_MODULE = (2 / 10) ** 0.2
# How much further above the air's temperature a panel runs close to a roof than on a rack. An assumption,
# between PVWatts's roof mount (0.16) and PVsyst's semi-integrated one (0.45).
CLOSE_WARMING = 0.3
TILT_STEP, AZIMUTH_STEP = 15, 30
# Efficiencies are ratios, which a sample of the sky's steps gives as well as all of them.
SAMPLED_STEPS = 6000
GOLDEN_RATIO = (5**0.5 - 1) / 2

_COSINES = np.linspace(0, 1, 8193)
_ABSORBED = _COSINES * pvlib.iam.martin_ruiz(np.degrees(np.arccos(_COSINES)))
_TILTS = np.linspace(0, 90, 181)
_SHARES = pvlib.iam.martin_ruiz_diffuse(_TILTS)
# A dict in newer pvlib, a tuple in older.
_SKY_SHARE, _GROUND_SHARE = (_SHARES["sky"], _SHARES["ground"]) if isinstance(_SHARES, dict) else _SHARES


def absorbed_beam(cosine: np.ndarray) -> np.ndarray:
    """The share of a beam that passes the glass, from the cosine of its incidence."""
    return _ABSORBED.take((cosine * (len(_COSINES) - 1) + 0.5).astype(np.intp), mode="clip")


def absorbed_diffuse(tilt: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The shares of the sky's and of the ground's light that pass the glass."""
    return np.interp(tilt, _TILTS, _SKY_SHARE), np.interp(tilt, _TILTS, _GROUND_SHARE)


def at_the_module(sky: Sky) -> Sky:
    """The sky with the air temperature and the wind in which panels work."""
    if sky.kind is not SkyKind.WEATHER and (sky.temp_air != DEFAULT_TEMPERATURE).any():
        sky = replace(sky, temp_air=sky.temp_air + DAYTIME_WARMING)
    if (sky.wind_speed != DEFAULT_WIND).any():
        sky = replace(sky, wind_speed=sky.wind_speed * WIND_AT_MODULE)
    return sky


def power_terms(sky: Sky, incident: np.ndarray, absorbed: np.ndarray) -> list[np.ndarray]:
    """Three terms for `own_power`, from W/m² (..., steps) under a sky that is `at_the_module`.

    They are Huld's W per kWp on a rack, and the light times the cells' °C above their rating and the air.
    """
    temperature = pvlib.temperature.faiman(incident, sky.temp_air, sky.wind_speed)
    power = np.maximum(pvlib.pvarray.huld(absorbed, temperature, 1000.0, cell_type="csi"), 0)
    return [power, absorbed * (temperature - RATED_TEMPERATURE), absorbed * (temperature - sky.temp_air)]


def own_power(terms: Any, gamma_pdc: Any, close: Any) -> np.ndarray:
    """The first of the `power_terms`, for a module's own coefficient and for one `close` to a roof."""
    power, above_rating, above_air = terms
    return (
        power
        + above_rating * (gamma_pdc - DEFAULT_GAMMA_PDC)
        + above_air * (gamma_pdc * CLOSE_WARMING * close)
    )


class Efficiency:
    """Power per unit of absorbed light, as a share of the rated one.

    Diffuse light has that of a panel in shade, and the beam what it adds on top of that.
    """

    def __init__(self, sky: Sky, light: Irradiance) -> None:
        steps = np.flatnonzero(np.arange(len(sky)) * GOLDEN_RATIO % 1 < SAMPLED_STEPS / max(len(sky), 1))
        sample = at_the_module(sky).select(steps)
        tilts = range(0, 90 + TILT_STEP, TILT_STEP)
        self._lattice = np.stack([_at_tilt(tilt, sample, light, steps) for tilt in tilts])

    def __call__(
        self, tilt: np.ndarray, azimuth: np.ndarray, gamma_pdc: np.ndarray, close: Any
    ) -> np.ndarray:
        """(panel, beam or diffuse, month)."""
        row = np.minimum(tilt // TILT_STEP, len(self._lattice) - 2).astype(np.intp)
        turn = azimuth % 360 / AZIMUTH_STEP
        left = turn.astype(np.intp)
        up, across = (tilt / TILT_STEP - row)[:, None], (turn - left)[:, None]
        corners = self._lattice[row[:, None] + [0, 0, 1, 1], (left[:, None] + [0, 1, 0, 1]) % 12]
        weights = abs(up - [1, 1, 0, 0]) * abs(across - [1, 0, 1, 0])
        terms = np.einsum("nc,ncikm->inkm", weights, corners)
        return own_power(terms, gamma_pdc[:, None, None], np.reshape(close, (-1, 1, 1)))


def _at_tilt(tilt: float, sky: Sky, light: Irradiance, steps: np.ndarray) -> np.ndarray:
    """(azimuth, each of the `power_terms` per unit of light, beam or diffuse, month)."""
    normals = direction(tilt, np.arange(0, 360, AZIMUTH_STEP))
    cosine = np.maximum(normals @ direction(sky.zenith, sky.azimuth).T, 0)
    beam = (light.beam + light.circumsolar)[steps]
    sky_view = (1 + np.cos(np.radians(tilt))) / 2
    dome = np.maximum(light.isotropic * sky_view + light.horizon * light.horizon_factor(tilt), 0)[steps]
    ground = light.ground[steps] * ground_view(np.cos(np.radians(tilt)), 1)
    sky_share, ground_share = absorbed_diffuse(np.asarray(tilt))
    diffuse = dome * sky_share + ground * ground_share

    shaded = _monthly_sums(sky, dome + ground, diffuse)
    sunlit = _monthly_sums(sky, dome + ground + beam * cosine, diffuse + beam * absorbed_beam(cosine))
    added = sunlit - shaded[None]
    in_shade = shaded[1:] / np.maximum(shaded[:1], 1e-9)
    # In a month when the sun hardly reaches the plane, the little beam counts as diffuse light.
    in_sun = (added[:, 1:] + in_shade) / (added[:, :1] + 1)
    return np.stack([in_sun, np.broadcast_to(in_shade, in_sun.shape)], axis=2)


def _monthly_sums(sky: Sky, incident: np.ndarray, absorbed: np.ndarray) -> np.ndarray:
    """(..., absorbed light and then the `power_terms`, month)."""
    hours = (sky.month[:, None] == np.arange(1, 13)) * sky.hours[:, None]
    return np.stack([absorbed, *power_terms(sky, incident, absorbed)], axis=-2) @ hours
