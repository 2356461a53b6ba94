"""Choosing the sky: the one entry that every tool uses."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.site import Site
from .clear import clear_sky
from .horizon_files import read_horizon
from .hours import at_longitude
from .monthly import monthly_sky
from .monthly_checks import daily_means
from .series import Sky, SkyKind
from .settings import SkySettings
from .weather.download import downloaded_weather
from .weather.files import read_weather
from .weather.hourly import Weather
from .weather.sky import weather_sky
from .weather.table import frame_weather


def make_sky(settings: SkySettings, site: Site, progress: Progress = SILENT) -> Sky:
    """A whole year from the best source that the settings hold."""
    if weather := _weather(settings, site, progress):
        if settings.monthly_ghi or settings.monthly_temperature:
            progress.warn(tr("The weather file is used, and the monthly values are ignored."))
        sky = weather_sky(weather, site, settings.albedo, progress)
    elif settings.monthly_ghi:
        means = daily_means(settings.monthly_ghi, site.latitude, progress)
        sky = at_longitude(monthly_sky(site.latitude, means.tolist(), (), settings.albedo), site.longitude)
    else:
        progress.warn(
            tr("No weather was given, so the sky is clear all year: the results are an upper bound.")
        )
        sky = at_longitude(clear_sky(site, settings.albedo), site.longitude)
    if settings.monthly_temperature and sky.kind is not SkyKind.WEATHER:
        sky = sky.with_temperatures(settings.monthly_temperature)
    message = tr("Sky: {sky}, with {total:.0f} kWh/m² a year on open, level ground.")
    progress.info(message.format(sky=sky.label, total=(sky.ghi * sky.hours).sum() / 1000))
    return with_horizon_file(sky, settings, progress)


def _weather(settings: SkySettings, site: Site, progress: Progress) -> Weather | None:
    if settings.weather is None:
        if settings.download is None:
            return None
        # Hills must not shade twice.
        download = replace(settings.download, hills=settings.download.hills and settings.horizon is None)
        return downloaded_weather(download, site, progress)
    if settings.download:
        progress.warn(tr("The weather file is used, and nothing is downloaded."))
    if isinstance(settings.weather, Path):
        return read_weather(settings.weather, site, progress)
    return frame_weather(settings.weather, site, progress)


def with_horizon_file(sky: Sky, settings: SkySettings, progress: Progress = SILENT) -> Sky:
    """The sky behind the settings' far horizon, if they name one."""
    if settings.horizon is None:
        return sky
    sky = replace(sky, far_horizon=read_horizon(settings.horizon))
    message = tr("The far horizon from {file} rises to {degrees:.1f}°.")
    progress.info(message.format(file=settings.horizon.name, degrees=max(sky.far_horizon)))
    return sky
