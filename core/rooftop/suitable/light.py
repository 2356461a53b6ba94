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


def gets_enough_light(plane: Plane, steepest: Sequence[float]) -> bool:
    """By the site's `steepest_slopes`."""
    aspects = np.linspace(0, 360, len(steepest) + 1)
    return bool(plane.slope <= np.interp(plane.aspect % 360, aspects, [*steepest, steepest[0]]))
