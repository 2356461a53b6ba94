"""A typical year of weather from PVGIS, the European Commission's service."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any
from urllib.parse import urlencode, urlsplit

from qgis.core import QgsBlockingNetworkRequest, QgsProcessingParameterPoint
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from ..core.base.errors import HeliotectError, InputError
from ..core.base.i18n import noop, tr
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.frame import read_location
from .support.parameters.builders import described, file_output
from .support.parameters.group import Option

PVGIS = "https://re.jrc.ec.europa.eu/api/v5_3/"
URL = Option("URL", noop("Address of PVGIS"), noop("Change it for another version of the service."))
# Too many requests, and PVGIS's own code for being overloaded.
BUSY = (429, 529)


class DownloadWeather(Algorithm):
    title = noop("Download weather")
    section = Group.DATA
    about = noop(
        "Downloads a typical year of hourly weather from PVGIS, a free service of the European Commission. "
        "Give the file to the other algorithms as their weather file. It already allows for the shade "
        "of hills. Only the location is sent, through QGIS's network settings."
    )
    keywords = noop("PVGIS, TMY, typical meteorological year, climate, EPW")

    def declare(self) -> Iterator[Any]:
        yield described(
            QgsProcessingParameterPoint("LOCATION", tr("Location")),
            noop("Click on the map, or type the longitude and the latitude, as in -0.34,39.47 [EPSG:4326]."),
        )
        yield URL.parameter(PVGIS)
        yield file_output(
            "WEATHER",
            noop("Weather file"),
            noop("A typical year, in the format that the file's extension names."),
            noop("CSV files (*.csv);;JSON files (*.json);;EPW files (*.epw)"),
        )

    def compute(self, run: Run) -> None:
        from ..core.solar.sky.weather_files import parse_weather

        longitude, latitude = read_location(run)
        path = run.output_file("WEATHER")
        if path is None:
            raise InputError(tr("Choose where to save the weather file."))
        kind = {".json": "json", ".epw": "epw"}.get(path.suffix.lower(), "csv")
        query = urlencode({"lat": f"{latitude:.4f}", "lon": f"{longitude:.4f}", "outputformat": kind})
        message = tr("Asking PVGIS for latitude {latitude:.4f}, longitude {longitude:.4f}.")
        run.progress.info(message.format(latitude=latitude, longitude=longitude))
        content = _download(run, f"{_service(run)}/tmy?{query}")
        try:
            parse_weather(content.decode(errors="replace"), path.name)
        except InputError as error:
            message = tr(
                "The reply is not a whole weather file. Check the address and the network, and try again."
            )
            raise HeliotectError(message) from error
        path.write_bytes(content)


def _service(run: Run) -> str:
    address = URL.read(run, PVGIS).rstrip("/").removesuffix("/tmy")
    if not address.lower().startswith(("http://", "https://")):
        raise InputError(tr("The address of PVGIS must begin with https:// or http://."))
    return address


def _download(run: Run, url: str) -> bytes:
    request = QgsBlockingNetworkRequest()
    outcome = request.get(QNetworkRequest(QUrl(url)), True, run.feedback)
    run.progress(0.9)
    reply = request.reply()
    content = bytes(reply.content())
    status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute)
    if status in BUSY:
        raise HeliotectError(tr("PVGIS is busy. Try again in a minute."))
    if outcome == QgsBlockingNetworkRequest.ErrorCode.NoError:
        return content
    if refusal := _refusal(content):
        message = tr(
            "PVGIS answered: {reason}. Check that the location is on land, with the longitude first."
        )
        raise InputError(message.format(reason=refusal))
    message = tr(
        "The download from {host} failed ({reason}). Check the connection and QGIS's network settings."
    )
    raise HeliotectError(message.format(host=urlsplit(url).hostname, reason=request.errorMessage()))


def _refusal(content: bytes) -> str:
    """PVGIS explains a bad request in JSON, whatever format was asked for."""
    try:
        return str(json.loads(content)["message"])[:300].rstrip(". ")
    except (ValueError, LookupError, TypeError):
        return ""
