"""The most that any fixed plane gets from a sky: the yardstick for a site's roofs."""

from __future__ import annotations

import numpy as np

from ...geo.directions import direction
from .bins import gather_directions
from .components import ground_view, split_irradiance
from .series import Sky

# Degrees. The maximum is so flat that these steps cost under 0.1 %.
TILT_STEP = 3
AZIMUTH_STEP = 6
SUN_BIN = 4


def best_plane(sky: Sky) -> float:
    """kWh/m² over the sky's steps on the best plane that only the far horizon shades."""
    return float(open_planes(sky).max())


def open_planes(sky: Sky) -> np.ndarray:
    """The same kWh/m² on every plane: (azimuth, tilt), from 0 in steps of `AZIMUTH_STEP` and `TILT_STEP`."""
    light, kilohours = split_irradiance(sky), sky.hours / 1000
    tilt, azimuth = np.meshgrid(np.arange(0, 91, TILT_STEP), np.arange(0, 360, AZIMUTH_STEP))
    normals = direction(tilt, azimuth)
    sun, energy = gather_directions(
        direction(sky.zenith, sky.azimuth), (light.beam + light.circumsolar) * kilohours, SUN_BIN
    )
    return (
        np.maximum(normals @ sun.T, 0) @ energy
        + np.sum(light.isotropic * kilohours) * (1 + normals[..., 2]) / 2
        + np.sum(light.horizon * kilohours) * light.horizon_factor(tilt)
        + np.sum(light.ground * kilohours) * ground_view(normals[..., 2], 1)
    )
