"""A typical year from PVGIS, the European Commission's service, kept for the next run."""

from __future__ import annotations

import hashlib
import json
import os
import sys
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from ....base.errors import Cancelled, HeliotectError, InputError
from ....base.files import atomic
from ....base.i18n import tr
from ....base.progress import SILENT, Progress
from ....geo.site import Site
from ..settings import Download, Reply
from .files import parse_weather
from .hourly import Weather

# Too many requests, and PVGIS's own code for being overloaded.
BUSY = (429, 529)
TIMEOUT_SECONDS = 60


def downloaded_weather(download: Download, site: Site, progress: Progress = SILENT) -> Weather:
    """The site's typical year, from the folder if an earlier run left it there. A failure raises."""
    # To about 100 m, so that a run on nearly the same area finds it.
    latitude, longitude = (round(degrees, 3) for degrees in download.place or (site.latitude, site.longitude))
    url = _url(download, latitude, longitude, "csv")
    label = f"PVGIS {latitude:.3f}, {longitude:.3f}"
    name = f"tmy_{latitude:.3f}_{longitude:.3f}_{hashlib.sha256(url.encode()).hexdigest()[:8]}.csv"
    path = Path(download.folder or user_cache()) / name
    try:
        weather = parse_weather(path.read_text(encoding="utf-8", errors="replace"), label)
    except (OSError, InputError):
        try:
            content = typical_year(download, latitude, longitude, "csv", progress)
        except Cancelled:
            raise
        except HeliotectError as error:
            remedy = tr("Or turn the download off, and give a weather file or monthly means.")
            raise type(error)(f"{error} {remedy}") from error
        weather = parse_weather(content.decode(errors="replace"), label)
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with atomic(path) as partial:
                partial.write_bytes(content)
        except OSError as error:
            message = tr("The weather could not be kept in {folder} ({reason}), so each run downloads it.")
            progress.warn(message.format(folder=path.parent, reason=error.strerror))
            return weather
    progress.info(tr("The weather is PVGIS's typical year, kept in {file}.").format(file=path))
    return weather


def typical_year(
    download: Download, latitude: float, longitude: float, kind: str, progress: Progress = SILENT
) -> bytes:
    """The whole file that PVGIS gives, of the `kind` csv, json or epw."""
    url = _url(download, latitude, longitude, kind)
    message = tr("Asking PVGIS for latitude {latitude:.4f}, longitude {longitude:.4f}.")
    progress.info(message.format(latitude=latitude, longitude=longitude))
    reply = (download.get or _get)(url)
    progress(0.9)
    if reply.status in BUSY:
        raise HeliotectError(tr("PVGIS is busy. Try again in a minute."))
    if reply.failure and (refusal := _refusal(reply.content)):
        message = tr(
            "PVGIS answered: {reason}. Check that the location is on land, with the longitude first."
        )
        raise InputError(message.format(reason=refusal))
    if reply.failure:
        message = tr("The download from {host} failed ({reason}). Check the connection and any proxy.")
        raise HeliotectError(message.format(host=urlsplit(url).hostname, reason=reply.failure))
    try:
        parse_weather(reply.content.decode(errors="replace"), url)
    except InputError as error:
        message = tr(
            "The reply is not a whole weather file. Check the address and the network, and try again."
        )
        raise HeliotectError(message) from error
    return reply.content


def user_cache() -> Path:
    """The folder for downloaded weather, where this system keeps such things."""
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "heliotect"
    root = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(root or Path.home() / ".cache") / "heliotect"


def _url(download: Download, latitude: float, longitude: float, kind: str) -> str:
    address = download.address.strip().rstrip("/").removesuffix("/tmy")
    if not address.lower().startswith(("http://", "https://")):
        raise InputError(tr("The address of PVGIS must begin with https:// or http://."))
    query = {"lat": f"{latitude:.4f}", "lon": f"{longitude:.4f}", "outputformat": kind}
    return f"{address}/tmy?{urlencode(query if download.hills else {**query, 'usehorizon': 0})}"


def _get(url: str) -> Reply:
    import requests  # type: ignore[import-untyped]  # pvlib brings it

    try:
        reply = requests.get(url, timeout=TIMEOUT_SECONDS)
    except requests.RequestException as error:
        return Reply(None, b"", type(error).__name__)
    return Reply(reply.status_code, reply.content, "" if reply.ok else f"{reply.status_code} {reply.reason}")


def _refusal(content: bytes) -> str:
    """PVGIS explains a bad request in JSON, whatever format was asked for."""
    try:
        return str(json.loads(content)["message"])[:300].rstrip(". ")
    except (ValueError, LookupError, TypeError):
        return ""
