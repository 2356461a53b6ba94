"""Weather from PVGIS, through QGIS's network settings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsBlockingNetworkRequest
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from ....core.options.sky import DOWNLOAD_WEATHER, URL
from ....core.solar.sky.settings import PVGIS, Download, Reply, SkySettings
from ..framework.run import Run
from ..io.frame import Frame, lonlat
from .group import option_parameter, read_option


def download_parameters() -> Iterator[Any]:
    yield option_parameter(DOWNLOAD_WEATHER, False)
    yield option_parameter(URL, PVGIS)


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
    return Download(read_option(run, URL, PVGIS), folder, get=get)


def with_download(run: Run, sky: SkySettings, frame: Frame) -> SkySettings:
    """The settings, with the download if it is ticked."""
    if not read_option(run, DOWNLOAD_WEATHER, False):
        return sky
    place = lonlat(run, frame.crs, *frame.middle)[::-1] if frame.middle else None
    return replace(sky, download=replace(read_service(run), place=place, hills=not run.given("TERRAIN")))
