"""Choosing the sky: the one entry that every tool uses."""

from __future__ import annotations

from dataclasses import replace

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
from .weather import weather_sky
from .weather_files import read_weather


def make_sky(settings: SkySettings, site: Site, progress: Progress = SILENT) -> Sky:
    """A whole year from the best source that the settings hold."""
    if settings.weather is not None:
        if settings.monthly_ghi or settings.monthly_temperature:
            progress.warn(tr("The weather file is used, and the monthly values are ignored."))
        sky = weather_sky(read_weather(settings.weather), site, settings.albedo, progress)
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


def with_horizon_file(sky: Sky, settings: SkySettings, progress: Progress = SILENT) -> Sky:
    """The sky behind the settings' far horizon, if they name one."""
    if settings.horizon is None:
        return sky
    sky = replace(sky, far_horizon=read_horizon(settings.horizon))
    message = tr("The far horizon from {file} rises to {degrees:.1f}°.")
    progress.info(message.format(file=settings.horizon.name, degrees=max(sky.far_horizon)))
    return sky
