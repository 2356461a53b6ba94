"""Whether a whole face gets light enough for panels, which is how current practice judges it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geo.planes import Plane
from ...solar.sky.best_plane import TILT_STEP, open_planes
from ...solar.sky.series import Sky
from ..rules import least_worthwhile

# The last word is with each panel's yield, so a face that comes close must reach the layout.
LENIENCY = 0.98


def steepest_slopes(sky: Sky) -> tuple[float, ...]:
    """The steepest slope that is worthwhile in the open, in degrees, for even steps of aspect from north."""
    light = open_planes(sky)
    least = LENIENCY * least_worthwhile(float(light.max()), float(light[0, 0]))
    # What the worst of each tilt and all lower ones gets, so that it only falls.
    falling, tilts = np.minimum.accumulate(light, axis=1), TILT_STEP * np.arange(light.shape[1])
    return tuple(round(float(np.interp(-least, -row, tilts)), 1) for row in falling)


def get_enough_light(planes: Sequence[Plane], steepest: Sequence[float]) -> np.ndarray:
    """True for each plane that is within the site's `steepest_slopes`, and for all where there are none."""
    if not steepest:
        return np.ones(len(planes), bool)
    aspects = np.linspace(0, 360, len(steepest), endpoint=False)
    limits = np.interp([plane.aspect for plane in planes], aspects, steepest, period=360)
    return np.array([plane.slope for plane in planes]) <= limits
