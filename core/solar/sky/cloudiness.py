"""Clear and cloudy days that keep a month's direct and diffuse light.

A month of equal days would overstate how much of their own yield buildings use. Yearly and monthly
yields need no such days, so only the hours get them.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.year import MONTH_LENGTHS
from .components import Irradiance
from .series import Sky, SkyKind

MIN_CLEARNESS = 0.05
# The beam of a clear day, as a share of that outside the atmosphere.
MAX_BEAM_SHARE = 0.65
# Steps of the golden ratio spread any number of clear days evenly over a month.
GOLDEN = (5**0.5 - 1) / 2


def with_clouds(light: Irradiance, sky: Sky) -> Irradiance:
    """The light of a sky of monthly means, shared out among clear and cloudy days. Any other, as it is."""
    if sky.kind is not SkyKind.MONTHLY:
        return light
    cos_zenith, month = np.cos(np.radians(sky.zenith)), sky.month - 1

    def monthly(watts: np.ndarray) -> np.ndarray:
        return np.maximum(np.bincount(month, watts * sky.hours, 12), 1e-9)

    def kept(factors: np.ndarray, watts: np.ndarray) -> np.ndarray:
        return factors * (monthly(watts) / monthly(factors * watts))[month]

    means = monthly(sky.ghi) / monthly(sky.dni_extra * cos_zenith)
    clearness = np.concatenate([_days(mean, days) for mean, days in zip(means, MONTH_LENGTHS)])[sky.day - 1]
    diffuse = clearness * _diffuse_share(clearness)
    level, most = light.beam * cos_zenith, np.maximum(MAX_BEAM_SHARE * sky.dni_extra / (light.beam + 1e-9), 1)
    sunny, even = clearness - diffuse, kept(diffuse, light.isotropic)
    for _ in range(10):
        sunny = kept(np.minimum(sunny, most), level)
    # Light from around the sun needs both haze and sun, so it lies between the diffuse and the whole.
    return replace(
        light,
        beam=light.beam * sunny,
        circumsolar=light.circumsolar * kept(np.sqrt(clearness * diffuse), light.circumsolar * cos_zenith),
        isotropic=light.isotropic * even,
        horizon=light.horizon * even,
        ground=light.ground * kept(clearness, light.ground),
    )


def _days(mean: float, count: int) -> np.ndarray:
    """Each day's clearness, by the distribution of Bendt, Collares-Pereira and Rabl (1981)."""
    # Hollands and Huget's (1983) clearest day.
    highest = 0.6313 + 0.267 * mean - 11.9 * (np.clip(mean, 0.25, 0.9) - 0.75) ** 8
    shares = (np.argsort(np.argsort(np.arange(1, count + 1) * GOLDEN % 1)) + 0.5) / count
    # The density is exponential. Of these slopes, the one that gives the month's mean is taken.
    slopes = np.linspace(-60, 60, 1200)[:, None]
    days = MIN_CLEARNESS + np.log1p(shares * np.expm1(slopes * (highest - MIN_CLEARNESS))) / slopes
    return days[np.argmin(np.abs(days.mean(axis=1) - mean))]


def _diffuse_share(clearness: np.ndarray) -> np.ndarray:
    """Of a day's light, by Collares-Pereira and Rabl (1979)."""
    return np.clip(
        np.polyval([14.648, -21.856, 9.473, -2.272, 1.188], np.clip(clearness, 0.17, 0.75)), 0, 0.99
    )
