"""The skyline of hills beyond the site: elevations in degrees at equal steps clockwise from true north."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np


def elevation_at(far_horizon: Sequence[float], azimuth: np.ndarray) -> np.ndarray:
    """Degrees (n,) at true azimuths (n,); 0 without a horizon."""
    if not len(far_horizon):
        return np.zeros(len(azimuth))
    return np.interp(azimuth, np.linspace(0, 360, len(far_horizon), endpoint=False), far_horizon, period=360)


def open_share(far_horizon: Sequence[float]) -> float:
    """The share of an even sky's light that still reaches level ground."""
    return float(np.mean(np.cos(np.radians(far_horizon)) ** 2)) if len(far_horizon) else 1.0


def open_band_share(far_horizon: Sequence[float], band: float) -> float:
    """The share that stays in view of the lowest `band` degrees of the sky."""
    return float(np.mean(np.maximum(1 - np.divide(far_horizon, band), 0))) if len(far_horizon) else 1.0
