"""A sky from monthly means of daily global irradiation.

Page's correlation gives the diffuse share, Liu and Jordan its course over the day, and
Collares-Pereira and Rabl that of the global irradiation.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...base.i18n import tr
from . import sun
from .series import DEFAULT_TEMPERATURE, DEFAULT_WIND, Sky, SkyKind

STEP_HOURS = 1 / 6


def monthly_sky(latitude: float, means: Sequence[float], temperatures: Sequence[float], albedo: float) -> Sky:
    """A whole year whose months sum to exactly the given daily means, in kWh/m²."""
    month = sun.month_of(sun.DAYS) - 1
    given = np.asarray(means) * sun.MONTH_LENGTHS
    # A month keeps one clearness, not one daily sum: near the poles its days differ too much.
    outside = daily_extraterrestrial(latitude, sun.DAYS)
    daily = outside * (given / np.maximum(np.bincount(month, outside), 1e-9))[month]
    day, hour = sun.year_steps(STEP_HOURS)
    sky = mean_day_sky(latitude, day, hour, daily[day - 1], STEP_HOURS, albedo)

    # The published daily profile sums to about 99 % of the day.
    summed = np.bincount(sky.month - 1, sky.ghi * sky.hours, 12) / 1000
    gain = (given / np.maximum(summed, 1e-9))[sky.month - 1]
    sky = replace(sky, ghi=sky.ghi * gain, dni=sky.dni * gain, dhi=sky.dhi * gain)
    return sky.with_temperatures(temperatures) if temperatures else sky


def mean_day_sky(
    latitude: float,
    day: np.ndarray,
    solar_hour: np.ndarray,
    daily_ghi: np.ndarray,
    hours: float,
    albedo: float,
) -> Sky:
    """The published equations, unchanged, at given instants that each stand for `hours`."""
    zenith, azimuth = sun.sun_angles(latitude, sun.declination(day), solar_hour)
    up = zenith < 90 - 1e-6
    day, zenith, azimuth, daily_ghi = day[up], zenith[up], azimuth[up], daily_ghi[up]
    omega, sunset = np.radians(15 * (solar_hour[up] - 12)), _sunset(latitude, day)
    cos_zenith, dni_extra = np.cos(np.radians(zenith)), sun.extraterrestrial(day)

    outside = daily_extraterrestrial(latitude, day)
    daily_diffuse = daily_ghi * np.maximum(1 - 1.13 * daily_ghi / outside, 0)
    # Liu and Jordan's ratio is this one, which also holds under the midnight sun.
    diffuse_ratio = dni_extra * cos_zenith / 1000 / outside
    a = 0.4090 + 0.5016 * np.sin(sunset - 1.047)
    b = 0.6609 - 0.4767 * np.sin(sunset - 1.047)
    ghi = 1000 * daily_ghi * diffuse_ratio * (a + b * np.cos(omega))
    dhi = np.minimum(1000 * daily_diffuse * diffuse_ratio, ghi)
    return Sky(
        kind=SkyKind.MONTHLY,
        label=tr("monthly means"),
        albedo=albedo,
        day=day,
        hours=np.full(len(day), hours),
        zenith=zenith,
        azimuth=azimuth,
        ghi=ghi,
        dni=(ghi - dhi) / cos_zenith,
        dhi=dhi,
        dni_extra=dni_extra,
        temp_air=np.full(len(day), DEFAULT_TEMPERATURE),
        wind_speed=np.full(len(day), DEFAULT_WIND),
        time=sun.mean_time(day, solar_hour[up]),
    )


def _sunset(latitude: float, day: np.ndarray) -> np.ndarray:
    return np.arccos(np.clip(-np.tan(np.radians(latitude)) * np.tan(sun.declination(day)), -1, 1))


def daily_extraterrestrial(latitude: float, day: np.ndarray) -> np.ndarray:
    """kWh/m² on the horizontal."""
    phi, delta, sunset = np.radians(latitude), sun.declination(day), _sunset(latitude, day)
    path = np.cos(phi) * np.cos(delta) * np.sin(sunset) + sunset * np.sin(phi) * np.sin(delta)
    return 24 / np.pi * sun.extraterrestrial(day) / 1000 * path
