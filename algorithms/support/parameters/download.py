"""Weather from PVGIS, through QGIS's network settings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsBlockingNetworkRequest
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from ....core.base.i18n import noop
from ....core.solar.sky.settings import PVGIS, Download, Reply, SkySettings
from ..framework.run import Run
from ..io.frame import Frame, lonlat
from .group import Option

DOWNLOAD_WEATHER = Option(
    "DOWNLOAD_WEATHER",
    noop("Or download the site's weather from PVGIS"),
    noop(
        "Fetches a typical year from the European Commission's free service, and keeps it for the next run. "
        "Only the site's position is sent. If the download fails, the run stops."
    ),
    advanced=False,
    optional=True,
)
URL = Option(
    "URL",
    noop("Address of PVGIS"),
    noop("Of PVGIS 5, or of a copy of it. An address of PVGIS 6 will not work: its paths differ."),
    optional=True,
)


def download_parameters() -> Iterator[Any]:
    yield DOWNLOAD_WEATHER.parameter(False)
    yield URL.parameter(PVGIS)


def read_service(run: Run) -> Download:
    def get(url: str) -> Reply:
        request = QgsBlockingNetworkRequest()
        outcome = request.get(QNetworkRequest(QUrl(url)), True, run.feedback)
        run.progress(0)
        reply = request.reply()
        failed = outcome != QgsBlockingNetworkRequest.ErrorCode.NoError
        status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
        return Reply(status, bytes(reply.content()), (request.errorMessage() or "?") if failed else "")

    folder = Path(QgsApplication.qgisSettingsDirPath()) / "heliotect-weather"
    return Download(URL.read(run, PVGIS), folder, get=get)


def with_download(run: Run, sky: SkySettings, frame: Frame) -> SkySettings:
    """The settings, with the download if it is ticked."""
    if not DOWNLOAD_WEATHER.read(run, False):
        return sky
    place = lonlat(run, frame.crs, *frame.middle)[::-1] if frame.middle else None
    return replace(sky, download=replace(read_service(run), place=place, hills=not run.given("TERRAIN")))
