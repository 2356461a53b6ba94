"""The LAS and LAZ files that a path stands for: itself, a folder's tiles, or a virtual point cloud's."""

from __future__ import annotations

import json
from pathlib import Path
from urllib.parse import unquote, urlsplit
from urllib.request import url2pathname

from ...base.errors import InputError
from ...base.i18n import tr
from ..text import read_text

SUFFIXES = (".las", ".laz")
VIRTUAL = ".vpc"
ARCHIVES = (".zip", ".gz", ".7z")


def cloud_files(path: Path) -> list[Path]:
    """The files, which have not been opened yet."""
    if path.is_dir():
        return _in_folder(path)
    return _listed(path) if path.suffix.lower() == VIRTUAL else [path]


def packed(path: Path) -> InputError:
    """The error for a cloud inside an archive."""
    message = tr("{file} is a compressed archive. Unzip it, and choose the LAS or LAZ files that it holds.")
    return InputError(message.format(file=path))


def _in_folder(folder: Path) -> list[Path]:
    # Hidden files are macOS's "._" companions, which are not clouds.
    shown = sorted(file for file in folder.iterdir() if not file.name.startswith("."))
    files = [file for file in shown if file.suffix.lower() in SUFFIXES]
    if not files:
        if archives := [file for file in shown if file.suffix.lower() in ARCHIVES]:
            raise packed(archives[0])
        message = tr("The folder {folder} holds no LAS or LAZ file. Choose the folder with the tiles.")
        raise InputError(message.format(folder=folder))
    # QGIS leaves an indexed copy beside each cloud that it shows.
    names = {file.name.lower() for file in files}
    return [
        file
        for file in files
        if not (
            file.name.lower().endswith(".copc.laz") and {file.name.lower()[:-9] + s for s in SUFFIXES} & names
        )
    ]


def _listed(path: Path) -> list[Path]:
    """A virtual point cloud is a collection of STAC items, each with one file as its data."""
    text = read_text(path)
    try:
        assets = [item["assets"] for item in json.loads(text)["features"]]
        links = [str((each.get("data") or list(each.values())[0])["href"]) for each in assets]  # noqa: RUF015
    except (ValueError, LookupError, TypeError, AttributeError):
        links = []
    if not links:
        message = tr("{file} is damaged or lists no files. Build it again, or choose the folder of tiles.")
        raise InputError(message.format(file=path))
    return [_linked(link, path) for link in links]


def _linked(link: str, index: Path) -> Path:
    if link.startswith("file:"):
        link = url2pathname(urlsplit(link).path)
    elif "://" in link:
        message = tr("{file} lists tiles on a server ({link}). Download them, and choose their folder.")
        raise InputError(message.format(file=index, link=link))
    for spelling in (link, unquote(link), link.replace("\\", "/")):
        if (index.parent / spelling).is_file():
            return (index.parent / spelling).resolve()
    message = tr("{file} lists {link}, which does not exist. Put the tile back, or build the file again.")
    raise InputError(message.format(file=index, link=link))
