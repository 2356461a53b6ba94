"""The sky's arguments, the same for every job."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Union

import pandas as pd

from ..core.base.i18n import tr
from ..core.options.sky import DOWNLOAD_WEATHER, SKY, URL
from ..core.solar.sky.settings import PVGIS, Download, SkySettings
from .arguments import PathLike, about, optional_file
from .io.frames import Frame
from .options import Keyword, Options, keywords

Weather = Union[PathLike, pd.DataFrame, None]
SKY_KEYWORDS = (*keywords(SKY), Keyword(DOWNLOAD_WEATHER, False), Keyword(URL, PVGIS))


def sky_settings(
    options: Options, weather: Any, horizon: Any, frame: Frame, hills: bool = True
) -> SkySettings:
    """Without `hills`, a download leaves their shade to the user's terrain model."""
    if not isinstance(weather, pd.DataFrame):
        accepted = tr("a weather file, such as an EPW, or a DataFrame with times and ghi")
        weather = optional_file("weather", weather, accepted)
    horizon = optional_file("horizon", horizon, tr("a file of azimuths and elevations"))
    place = frame.lonlat(*frame.middle)[::-1]
    download = Download(options[URL], place=place, hills=hills) if options[DOWNLOAD_WEATHER] else None
    return options.settings(SKY, weather=weather, horizon=horizon, download=download)


@contextmanager
def about_sky(settings: SkySettings) -> Iterator[None]:
    """`about` the arguments that the sky comes from."""
    source = "weather" if settings.weather is not None else "download_weather" if settings.download else ""
    names = [source or ("monthly_ghi" if settings.monthly_ghi else ""), "horizon" if settings.horizon else ""]
    with about(", ".join(filter(None, names)) or "weather"):
        yield
