"""Making a year's hours whole: parts of the light that are missing or do not add up, and gaps."""

from __future__ import annotations

import numpy as np
from pvlib import irradiance

from ....base.errors import InputError
from ....base.i18n import tr
from ....base.progress import Progress
from ....base.year import HOURS
from .. import sun
from ..series import DEFAULT_TEMPERATURE, DEFAULT_WIND
from .hourly import LIGHT, Weather

MAX_MISSING_HOURS = 240
# The yearly sum on the ground, as a share of that outside the atmosphere, anywhere on Earth.
CLEARNESS = (0.15, 0.9)
# Three good sensors agree better than this, as shares of the global light: over the year, and hour by hour.
YEAR_TOLERANCE, HOUR_TOLERANCE = 0.02, 0.05
# Below this sine of its elevation, dividing by the sun's height would magnify every error.
LOW_SUN = 0.065
MAX_BEAM_SHARE = 0.85
# PVGIS's own years have a few days without any light.
MAX_DARK_DAYS = 6
DAY_OF_HOUR = np.arange(HOURS) // 24 + 1


def completed(weather: Weather, height: np.ndarray, progress: Progress) -> dict[str, np.ndarray]:
    """(8760,) dni, dhi, temp_air and wind_speed. `height` is each hour's mean sine of the sun's elevation."""
    ghi, dni, dhi = (np.maximum(weather.hourly[column].to_numpy(), 0) for column in LIGHT)
    # Some files write zeros for the parts that were not measured.
    ghi, dni, dhi = (part if np.nansum(part) else np.full(HOURS, np.nan) for part in (ghi, dni, dhi))
    dni, dhi = _closed(ghi, dni, dhi, height, weather.name, progress)
    dni, dhi = _from_the_others(ghi, dni, dhi, height)
    missing = np.count_nonzero(np.isnan(dni + dhi) & (height > LOW_SUN))
    if missing > MAX_MISSING_HOURS:
        message = tr("{file} lacks the sunlight of {hours} daylight hours. Use a file with a whole year.")
        raise InputError(message.format(file=weather.name, hours=missing))
    if missing:
        message = tr(
            "{file} lacks the sunlight of {hours} daylight hours, which were filled in from the days around."
        )
        progress.warn(message.format(file=weather.name, hours=missing))
    hourly = {"dni": _filled(dni, 0), "dhi": _filled(dhi, 0)}
    _check_level(hourly["dni"] * height + hourly["dhi"], height, weather.name, progress)
    if weather.hourly["temp_air"].isna().all():
        message = tr("{file} has no air temperatures, so {degrees:g} °C is assumed.")
        progress.warn(message.format(file=weather.name, degrees=DEFAULT_TEMPERATURE))
    for column, default in (("temp_air", DEFAULT_TEMPERATURE), ("wind_speed", DEFAULT_WIND)):
        hourly[column] = _filled(weather.hourly[column].to_numpy(), default)
    return {**hourly, "wind_speed": np.maximum(hourly["wind_speed"], 0)}


def _closed(
    ghi: np.ndarray, dni: np.ndarray, dhi: np.ndarray, height: np.ndarray, name: str, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Where the parts do not add up to the global light, the one at fault becomes NaN."""
    known = np.isfinite(ghi + dni + dhi) & (height > 0)
    total, beam, diffuse = ghi[known], (dni * height)[known], dhi[known]
    if not total.sum():
        return dni, dhi
    excess = (beam + diffuse - total) / total.sum()
    if abs(excess.sum()) <= YEAR_TOLERANCE and np.abs(excess).sum() <= HOUR_TOLERANCE:
        return dni, dhi
    message = tr(
        "In {file} the direct and the diffuse light do not add up to the global light: they are off by "
        "{hourly:.0f} % hour by hour, and by {yearly:.0f} % over the year. The global light is kept, and "
        "they are fitted to it."
    )
    progress.warn(
        message.format(file=name, hourly=100 * np.abs(excess).sum(), yearly=100 * abs(excess.sum()))
    )
    # Under an overcast sky all light is diffuse, which tests the diffuse column by itself.
    overcast = total < 0.2 * (sun.extraterrestrial(DAY_OF_HOUR) * height)[known]
    if np.abs(diffuse - total)[overcast].sum() < HOUR_TOLERANCE * total[overcast].sum():
        return np.where(known, np.nan, dni), dhi
    gain = max(np.linalg.lstsq(np.stack([beam, diffuse], axis=1), total, rcond=None)[0][0], 0)
    return np.where(known, gain * dni, dni), np.where(known, np.nan, dhi)


def _from_the_others(
    ghi: np.ndarray, dni: np.ndarray, dhi: np.ndarray, height: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Direct and diffuse light that sum to the global, wherever either is lacking."""
    erbs = irradiance.erbs(ghi, np.degrees(np.arccos(height)), DAY_OF_HOUR)["dhi"]
    beam = np.maximum(ghi - np.where(np.isnan(dhi), erbs, dhi), 0)
    direct = np.where(np.isnan(dni), beam / np.maximum(height, LOW_SUN), dni)
    most = np.minimum(ghi / np.maximum(height, 1e-9), MAX_BEAM_SHARE * sun.extraterrestrial(DAY_OF_HOUR))
    direct = np.minimum(direct, most)
    lacking = np.isnan(dni + dhi) & np.isfinite(ghi)
    return np.where(lacking, direct, dni), np.where(lacking, np.maximum(ghi - direct * height, 0), dhi)


def _check_level(ghi: np.ndarray, height: np.ndarray, name: str, progress: Progress) -> None:
    clearness = ghi.sum() / np.sum(sun.extraterrestrial(DAY_OF_HOUR) * height)
    if not CLEARNESS[0] < clearness < CLEARNESS[1]:
        message = tr(
            "The sunlight in {file} is {share:.0%} of that outside the atmosphere, which no climate gives. "
            "Check that it is in W/m²."
        )
        raise InputError(message.format(file=name, share=clearness))
    dark = np.count_nonzero(
        (ghi.reshape(-1, 24).max(axis=1) == 0) & (height.reshape(-1, 24).max(axis=1) > 0.2)
    )
    if dark > MAX_DARK_DAYS:
        message = tr(
            "{file} has no light at all on {days} days, so the results are too low. If the sensor was off, "
            "leave those cells empty."
        )
        progress.warn(message.format(file=name, days=dark))


def _filled(values: np.ndarray, default: float) -> np.ndarray:
    """Gaps take the same hour of the days before and after."""
    by_day = values.reshape(365, 24).copy()
    for hour in by_day.T:
        known = np.isfinite(hour)
        if not known.all():
            hour[:] = (
                np.interp(sun.DAYS, sun.DAYS[known], hour[known], period=365) if known.any() else default
            )
    return by_day.ravel()
