"""A sky from a year of hourly weather, with the sun's path followed within each hour."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....base.i18n import tr
from ....base.progress import Progress
from ....base.year import HOURS, Year
from ....geo.site import Site
from .. import sun
from ..series import Sky, SkyKind
from .hourly import Weather
from .light import completed
from .sun_path import SunPath
from .timing import clock_error

STEPS_PER_HOUR = 6
EARTH_RADIUS_KM = 6371.0
FAR_KM = 50.0


def weather_sky(weather: Weather, site: Site, albedo: float, progress: Progress) -> Sky:
    """Each hour keeps its energy, and its place in the solar day, at the site's latitude."""
    _warn_if_far(weather, site, progress)
    path = SunPath(weather.longitude)
    hours = np.arange(HOURS) + weather.first_hour
    if weather.solar_time:
        hours -= path.ahead(hours)
    hours += clock_error(weather, path, hours, progress)
    times = hours[:, None] + (np.arange(STEPS_PER_HOUR) + 0.5) / STEPS_PER_HOUR - 0.5
    height = path.height(weather.latitude, times)
    hourly = completed(weather, height.mean(axis=1), progress)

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
