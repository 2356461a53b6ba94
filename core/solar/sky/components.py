"""A sky's light, split by where it comes from, so that each part can be shaded in its own way."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pvlib

from .far_horizon import open_band_share, open_share
from .series import Sky
from .settings import DiffuseModel

# Any tilt serves to read Perez's terms off pvlib, as long as their sum is not clipped at zero.
PROBE_TILT = 20.0
# Degrees of sky that the horizon's brightening fills, as in Perez's first model.
HORIZON_BAND = 6.5


@dataclass(frozen=True)
class Irradiance:
    """W/m² for each step of a sky. An unshaded plane gets

    (beam + circumsolar) max(0, cos incidence) + isotropic (1 + cos tilt) / 2
    + horizon × horizon_factor(tilt) + ground × ground_view(cos tilt, 1).
    """

    model: DiffuseModel
    beam: np.ndarray
    circumsolar: np.ndarray
    isotropic: np.ndarray
    horizon: np.ndarray
    ground: np.ndarray

    def horizon_factor(self, tilt: Any) -> Any:
        """What a plane tilted by so many degrees gets of the horizon's term."""
        tilt = np.radians(tilt)
        if self.model is DiffuseModel.REINDL:
            return (1 + np.cos(tilt)) / 2 * np.sin(tilt / 2) ** 3
        return np.sin(tilt)


def split_irradiance(sky: Sky, model: DiffuseModel = DiffuseModel.PEREZ) -> Irradiance:
    """The light that passes the sky's far horizon."""
    none = np.zeros(len(sky))
    circumsolar, isotropic, horizon = none, sky.dhi, none
    if model is DiffuseModel.PEREZ:
        circumsolar, isotropic, horizon = _perez(sky)
    elif model is not DiffuseModel.ISOTROPIC:
        cos_zenith = np.cos(np.radians(sky.zenith))
        anisotropy = np.minimum(sky.dni / sky.dni_extra, 1)
        circumsolar = sky.dhi * anisotropy / np.maximum(cos_zenith, np.cos(np.radians(89)))
        isotropic = sky.dhi * (1 - anisotropy)
        if model is DiffuseModel.REINDL:
            horizon = isotropic * np.sqrt(sky.dni * cos_zenith / np.maximum(sky.ghi, 1e-9))
    if not sky.far_horizon:
        return Irradiance(model, sky.dni, circumsolar, isotropic, horizon, sky.albedo * sky.ghi)
    up, share = sky.sun_is_up(), open_share(sky.far_horizon)
    hidden = ~up * (sky.dni + circumsolar) * np.cos(np.radians(sky.zenith)) + (1 - share) * isotropic
    return Irradiance(
        model,
        sky.dni * up,
        circumsolar * up,
        isotropic * share,
        horizon * open_band_share(sky.far_horizon, HORIZON_BAND),
        sky.albedo * np.maximum(sky.ghi - hidden, 0),
    )


def ground_view(cos_tilt: Any, open_sky: Any) -> Any:
    """The share of `Irradiance.ground` that a surface gets, where `open_sky` of its own sky view is left.

    The ground is shaded as the sky is: a surface that sees little sky faces little sunlit ground.
    """
    return (1 - cos_tilt) / 2 * open_sky


def _perez(sky: Sky) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    airmass = pvlib.atmosphere.get_relative_airmass(sky.zenith)
    with np.errstate(divide="ignore", invalid="ignore"):
        found = pvlib.irradiance.perez(
            PROBE_TILT, 0, sky.dhi, sky.dni, sky.dni_extra, sky.zenith, 0, airmass, return_components=True
        )
    # Newer pvlib prefixes the names.
    terms = {name.removeprefix("poa_"): np.nan_to_num(term) for name, term in found.items()}
    tilt = np.radians(PROBE_TILT)
    return (
        terms["circumsolar"] / np.cos(np.radians(sky.zenith) - tilt),
        terms["isotropic"] / ((1 + np.cos(tilt)) / 2),
        terms["horizon"] / np.sin(tilt),
    )
