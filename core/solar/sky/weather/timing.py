"""What the light itself says of a file's clock. Each result is the hours to add to its times."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd

from ....base.i18n import tr
from ....base.progress import Progress
from .hourly import LIGHT, Weather
from .sun_path import SunPath

# A file's own clock is trusted unless its light fits the sun this many hours earlier or later.
CLOCK_TOLERANCE = 0.25
NOON_TOLERANCE = 0.75
MIN_SUNNY_HOURS = 200
# Sines of the sun's elevation: low enough for minutes to count, and above most horizons.
LOW_SUN = (0.17, 0.45)
CLEAR_QUANTILE = 0.85


def clock_error(weather: Weather, path: SunPath, hours: np.ndarray, progress: Progress) -> float:
    """A stated clock is corrected only on the word of two witnesses."""
    noon = _noon_error(weather.hourly, path, hours)
    fitted = _fitted_error(weather.hourly, weather.latitude, path, hours)
    if fitted is None:
        error = noon if abs(noon) > NOON_TOLERANCE else 0.0
    elif abs(fitted) <= CLOCK_TOLERANCE:
        return 0.0 if weather.timed else fitted
    else:
        error = fitted if abs(noon - fitted) < abs(noon) else 0.0
    if error:
        message = tr(
            "The times in {file} are {minutes:.0f} minutes off the sun's, as its own light shows. "
            "They have been corrected, so that east and west get their true shares."
        )
        progress.warn(message.format(file=weather.name, minutes=abs(60 * error)))
    return error


def found_error(table: pd.DataFrame, latitude: float, path: SunPath, hours: np.ndarray) -> float:
    """The best estimate, where nothing is stated."""
    noon = _noon_error(table, path, hours)
    clear = noon + _clear_error(table["ghi"].to_numpy(), latitude, path, hours + noon)
    fitted = _fitted_error(table, latitude, path, hours + clear)
    return clear + (fitted if fitted is not None and abs(fitted) <= CLOCK_TOLERANCE else 0.0)


def _noon_error(table: pd.DataFrame, path: SunPath, hours: np.ndarray) -> float:
    """By the middle of the day's light, which clouds shift a little."""
    omega, light = path.hour_angle(hours), table["ghi"].fillna(table["dhi"]).fillna(0).to_numpy()
    return math.degrees(math.atan2(-light @ np.sin(omega), light @ np.cos(omega))) / 15


def _clear_error(ghi: np.ndarray, latitude: float, path: SunPath, hours: np.ndarray) -> float:
    """The clearest mornings are as bright as the clearest evenings, even where afternoons are cloudier."""
    ghi, hours = ghi[ghi > 0], hours[ghi > 0]
    shifts, excess = np.linspace(-1, 1, 17), []
    for shift in shifts:
        height, morning = path.height(latitude, hours + shift), np.sin(path.hour_angle(hours + shift)) < 0
        low = (height > LOW_SUN[0]) & (height < LOW_SUN[1])
        sides = [ghi[side] / height[side] ** 1.2 for side in (low & morning, low & ~morning)]
        if min(map(len, sides)) < 20:
            return 0.0
        excess.append(math.log(np.quantile(sides[1], CLEAR_QUANTILE) / np.quantile(sides[0], CLEAR_QUANTILE)))
    return float(np.interp(0, np.maximum.accumulate(excess), shifts))


def _fitted_error(table: pd.DataFrame, latitude: float, path: SunPath, hours: np.ndarray) -> float | None:
    """Global minus diffuse light is the direct light times the sine of the sun's height.

    That gives the time to a minute or two, however the clouds differ between morning and afternoon.
    """
    ghi, dni, dhi = (table[column].to_numpy() for column in LIGHT)
    sunny, phi = (dni > 100) & (dhi > 0) & (ghi - dhi > 20), math.radians(latitude)
    if np.count_nonzero(sunny) < MIN_SUNNY_HOURS or abs(latitude) > 85:
        return None
    omega, delta = path.hour_angle(hours[sunny]), path.declination(hours[sunny])
    swing = dni[sunny] * math.cos(phi) * np.cos(delta)
    rest = (ghi - dhi)[sunny] - dni[sunny] * math.sin(phi) * np.sin(delta)
    design = np.stack([swing * np.cos(omega), -swing * np.sin(omega)], axis=1)
    cosine, sine = np.linalg.lstsq(design, rest, rcond=None)[0]
    return math.degrees(math.atan2(sine, cosine)) / 15
