"""A sky from a year of hourly weather, with the sun's path followed within each hour."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import pandas as pd
from pvlib import irradiance, solarposition

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...base.year import Year
from ...geo.site import Site
from . import sun
from .series import DEFAULT_TEMPERATURE, DEFAULT_WIND, Sky, SkyKind
from .weather_files import HOURS, Weather

STEPS_PER_HOUR = 6
EARTH_RADIUS_KM = 6371.0
FAR_KM = 50.0
# A file's own clock is trusted unless its light fits the sun this many hours earlier or later.
CLOCK_TOLERANCE = 0.25
NOON_TOLERANCE = 0.75
MIN_SUNNY_HOURS = 200
MAX_MISSING_HOURS = 240
# The yearly sum on the ground, as a share of that outside the atmosphere, anywhere on Earth.
CLEARNESS = (0.15, 0.9)
# A year halfway between two leap years.
YEAR = "2022"


def weather_sky(weather: Weather, site: Site, albedo: float, progress: Progress) -> Sky:
    """Each hour keeps its energy, and its place in the solar day, at the site's latitude."""
    _warn_if_far(weather, site, progress)
    path = _SunPath(weather.longitude)
    hours = np.arange(HOURS) + weather.first_hour
    hours += _clock_error(weather, path, hours, progress)
    hourly = _completed(weather, path.angles(weather.latitude, hours)[0], progress)

    times = hours[:, None] + (np.arange(STEPS_PER_HOUR) + 0.5) / STEPS_PER_HOUR - 0.5
    zenith, azimuth = path.angles(site.latitude, times)
    day = path.day(times)
    up, cos_zenith, dni_extra = zenith < 90, np.cos(np.radians(zenith)), sun.extraterrestrial(day)
    # Light follows the sun's height within the hour, which matters when it rises or sets.
    dhi = hourly["dhi"][:, None] * _shares(np.sqrt(np.maximum(cos_zenith, 0)))
    dni = np.minimum(hourly["dni"][:, None] * _shares(up * 1.0), dni_extra)
    row = np.nonzero(up)[0]
    return Sky(
        kind=SkyKind.WEATHER,
        label=tr("weather file {file}").format(file=weather.name),
        albedo=albedo,
        day=day[up],
        hours=np.full(len(row), 1 / STEPS_PER_HOUR),
        zenith=zenith[up],
        azimuth=azimuth[up],
        ghi=(dni * cos_zenith + dhi)[up],
        dni=dni[up],
        dhi=dhi[up],
        dni_extra=dni_extra[up],
        temp_air=hourly["temp_air"][row],
        wind_speed=hourly["wind_speed"][row],
        time=times[up] + weather.year.utc_offset,
        year=_year_at(site, weather),
    )


def _year_at(site: Site, weather: Weather) -> Year:
    """The file's own hours; at another longitude, on a clock as many whole hours away as the sun is."""
    offset = weather.year.utc_offset + round((site.longitude - (weather.longitude + 180) % 360 + 180) / 15)
    return replace(weather.year, utc_offset=offset)


class _SunPath:
    """Times are hours of UTC since the year began. NREL's algorithm runs once a day, which is ample."""

    def __init__(self, longitude: float) -> None:
        self._hours = 24.0 * np.arange(-2, 368)
        times = pd.Timestamp(YEAR, tz="UTC") + pd.to_timedelta(self._hours, unit="h")
        # At the pole the sun's elevation is its declination.
        found = solarposition.spa_python(times, 90, 0)
        self._declination = np.radians(found["elevation"].to_numpy())
        self._local = ((longitude + 180) % 360 - 180) / 15
        self._ahead = found["equation_of_time"].to_numpy() / 60 + self._local

    def declination(self, hours: np.ndarray) -> np.ndarray:
        return np.interp(hours, self._hours, self._declination)

    def solar_hour(self, hours: np.ndarray) -> np.ndarray:
        return hours + np.interp(hours, self._hours, self._ahead)

    def day(self, hours: np.ndarray) -> np.ndarray:
        return np.floor((hours + self._local) / 24).astype(int) % 365 + 1

    def angles(self, latitude: float, hours: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return sun.sun_angles(latitude, self.declination(hours), self.solar_hour(hours))


def _shares(weights: np.ndarray) -> np.ndarray:
    """Factors that average 1 over each hour, or 0 where it is night throughout."""
    return weights / np.maximum(weights.mean(axis=1, keepdims=True), 1e-12)


def _warn_if_far(weather: Weather, site: Site, progress: Progress) -> None:
    a, b, apart = map(math.radians, (weather.latitude, site.latitude, weather.longitude - site.longitude))
    cosine = math.sin(a) * math.sin(b) + math.cos(a) * math.cos(b) * math.cos(apart)
    distance = EARTH_RADIUS_KM * math.acos(min(max(cosine, -1), 1))
    if distance > FAR_KM:
        message = tr(
            "The weather in {file} is from {distance:.0f} km away (latitude {latitude:.2f}, longitude "
            "{longitude:.2f}). The results hold only if the site's climate is the same."
        )
        place = {"latitude": weather.latitude, "longitude": weather.longitude}
        progress.warn(message.format(file=weather.name, distance=distance, **place))


def _clock_error(weather: Weather, path: _SunPath, hours: np.ndarray, progress: Progress) -> float:
    """Hours to add to the file's times so that its light fits the sun. A stated clock needs two witnesses."""
    omega = np.radians(15 * (path.solar_hour(hours) - 12))
    light = weather.hourly["ghi"].fillna(weather.hourly["dhi"]).fillna(0).to_numpy()
    # The middle of the day's light, which clouds shift a little.
    noon = math.degrees(math.atan2(-light @ np.sin(omega), light @ np.cos(omega))) / 15
    fitted = _fitted_error(weather, omega, path.declination(hours))
    if fitted is None:
        error = noon if abs(noon) > NOON_TOLERANCE else 0.0
    elif abs(fitted) <= CLOCK_TOLERANCE:
        return 0.0 if weather.timed else fitted
    elif abs(noon - fitted) < abs(noon):
        error = fitted
    else:
        message = tr(
            "In {file} the direct and the diffuse light do not add up to the global light. "
            "They are used as given, which may favour east or west by a few per cent."
        )
        progress.warn(message.format(file=weather.name))
        return 0.0
    if error:
        message = tr(
            "The times in {file} are {minutes:.0f} minutes off the sun's, as its own light shows. "
            "They have been corrected, so that east and west get their true shares."
        )
        progress.warn(message.format(file=weather.name, minutes=abs(60 * error)))
    return error


def _fitted_error(weather: Weather, omega: np.ndarray, delta: np.ndarray) -> float | None:
    """Global minus diffuse light is the direct light times the sine of the sun's height.

    That gives the time to a minute or two, however the clouds differ between morning and afternoon.
    """
    ghi, dni, dhi = (weather.hourly[column].to_numpy() for column in ("ghi", "dni", "dhi"))
    sunny, phi = (dni > 100) & (dhi > 0) & (ghi - dhi > 20), math.radians(weather.latitude)
    if np.count_nonzero(sunny) < MIN_SUNNY_HOURS or abs(weather.latitude) > 85:
        return None
    swing = (dni * math.cos(phi) * np.cos(delta))[sunny]
    rest = (ghi - dhi - dni * math.sin(phi) * np.sin(delta))[sunny]
    design = np.stack([swing * np.cos(omega[sunny]), -swing * np.sin(omega[sunny])], axis=1)
    cosine, sine = np.linalg.lstsq(design, rest, rcond=None)[0]
    return math.degrees(math.atan2(sine, cosine)) / 15


def _completed(weather: Weather, zenith: np.ndarray, progress: Progress) -> dict[str, np.ndarray]:
    """Direct and diffuse light, temperature and wind for every hour."""
    ghi, dni, dhi = (np.maximum(weather.hourly[column].to_numpy(), 0) for column in ("ghi", "dni", "dhi"))
    day, height = np.arange(HOURS) // 24 + 1, np.maximum(np.cos(np.radians(zenith)), 0)
    # Some files write zeros for the parts that were not measured.
    if not np.nansum(dhi):
        dhi = np.full(HOURS, np.nan)
    if not np.nansum(dni):
        dni = np.full(HOURS, np.nan)
    dhi = np.where(np.isnan(dhi), np.maximum(ghi - dni * height, 0), dhi)
    dhi = np.where(np.isnan(dhi), irradiance.erbs(ghi, zenith, day)["dhi"], dhi)
    dni = np.where(np.isnan(dni), np.maximum(ghi - dhi, 0) / np.maximum(height, 0.065), dni)
    missing = np.count_nonzero(np.isnan(dni + dhi) & (height > 0))
    if missing > MAX_MISSING_HOURS:
        message = tr("{file} lacks the sunlight of {hours} daylight hours. Use a file with a whole year.")
        raise InputError(message.format(file=weather.name, hours=missing))
    if missing:
        message = tr(
            "{file} lacks the sunlight of {hours} daylight hours, which were filled in from the days around."
        )
        progress.warn(message.format(file=weather.name, hours=missing))
    hourly = {"dni": _filled(dni, 0), "dhi": _filled(dhi, 0)}
    clearness = np.sum(hourly["dni"] * height + hourly["dhi"]) / np.sum(sun.extraterrestrial(day) * height)
    if not CLEARNESS[0] < clearness < CLEARNESS[1]:
        message = tr(
            "The sunlight in {file} is {share:.0%} of that outside the atmosphere, which no climate gives. "
            "Check that it is in W/m²."
        )
        raise InputError(message.format(file=weather.name, share=clearness))
    if weather.hourly["temp_air"].isna().all():
        message = tr("{file} has no air temperatures, so {degrees:g} °C is assumed.")
        progress.warn(message.format(file=weather.name, degrees=DEFAULT_TEMPERATURE))
    for column, default in (("temp_air", DEFAULT_TEMPERATURE), ("wind_speed", DEFAULT_WIND)):
        hourly[column] = _filled(weather.hourly[column].to_numpy(), default)
    return {**hourly, "wind_speed": np.maximum(hourly["wind_speed"], 0)}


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
