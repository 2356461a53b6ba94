"""The calendar of a typical year, and the sun's path in solar time."""

from __future__ import annotations

import numpy as np
from pvlib import solarposition

from ...base.year import MONTH_LENGTHS

# W/m², as r.sun and the three published methods take it.
SOLAR_CONSTANT = 1367.0
DAYS = np.arange(1, 366)


def month_of(day: np.ndarray) -> np.ndarray:
    """The month, 1 to 12, of days 1 to 365."""
    return np.searchsorted(np.cumsum(MONTH_LENGTHS), day) + 1


def declination(day: np.ndarray) -> np.ndarray:
    """Cooper's, in radians, as the published shell and placement methods use it."""
    return solarposition.declination_cooper69(day)


def extraterrestrial(day: np.ndarray) -> np.ndarray:
    """W/m² facing the sun outside the atmosphere."""
    return SOLAR_CONSTANT * (1 + 0.033 * np.cos(2 * np.pi * day / 365))


def sun_angles(latitude: float, delta: np.ndarray, solar_hour: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Zenith and azimuth in degrees for a declination in radians.

    pvlib's analytical azimuth puts the noon sun in the south even where it stands north.
    """
    phi, omega = np.radians(latitude), np.radians(15 * (solar_hour - 12))
    east = -np.cos(delta) * np.sin(omega)
    north = np.cos(phi) * np.sin(delta) - np.sin(phi) * np.cos(delta) * np.cos(omega)
    up = np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.cos(omega)
    return np.degrees(np.arccos(np.clip(up, -1, 1))), np.degrees(np.arctan2(east, north)) % 360


def mean_time(day: np.ndarray, solar_hour: np.ndarray) -> np.ndarray:
    """Hours of local mean time since the year began."""
    return 24 * (day - 1) + solar_hour - solarposition.equation_of_time_spencer71(day) / 60


def year_steps(step_hours: float) -> tuple[np.ndarray, np.ndarray]:
    """Day and solar hour at the middle of each step of the year, night included."""
    hours = np.arange(step_hours / 2, 24, step_hours)
    return np.repeat(DAYS, len(hours)), np.tile(hours, len(DAYS))
