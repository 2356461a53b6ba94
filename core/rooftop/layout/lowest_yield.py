"""The lowest yield at which a panel is worth having."""

from __future__ import annotations

import numpy as np

from ..energy.yields import Orientations, YieldModel
from ..rules import least_worthwhile
from .settings import LayoutSettings

# Of what an open, level panel yields: the published method's limit.
MIN_YIELD_SHARE = 0.5


def lowest_yield(model: YieldModel, settings: LayoutSettings, gamma_pdc: float) -> float:
    """kWh per kWp and year: the user's, or else that of the rules for a module with this coefficient."""
    if settings.min_yield is not None:
        return settings.min_yield
    if not settings.practice:
        return MIN_YIELD_SHARE * model.level_yield()
    tilt, azimuth = (angles.ravel() for angles in np.meshgrid(np.arange(0.0, 61, 5), np.arange(0.0, 360, 20)))
    faces = Orientations(tilt, azimuth, np.full(len(tilt), gamma_pdc))
    yields = model.specific_yield(faces, np.arange(len(tilt)), None, None)[1]
    return least_worthwhile(float(yields.max()), float(yields[0]))
