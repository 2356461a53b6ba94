"""Choosing the sky: the one entry that every tool uses."""

from __future__ import annotations

from ..i18n import tr
from ..progress import SILENT, Progress
from ..site import Site
from .clear import clear_sky
from .monthly import monthly_sky
from .series import Sky
from .settings import SkySettings


def make_sky(settings: SkySettings, site: Site, progress: Progress = SILENT) -> Sky:
    """A whole year from the best source that the settings hold."""
    if settings.monthly_ghi:
        return monthly_sky(site.latitude, settings.monthly_ghi, settings.monthly_temperature, settings.albedo)
    progress.warn(tr("No weather was given, so the sky is clear all year: the results are an upper bound."))
    return clear_sky(site, settings.albedo)
