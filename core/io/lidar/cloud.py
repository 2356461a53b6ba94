"""A point cloud in one or many files, read a chunk at a time."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.grid import Bounds, hull
from ...geo.site import Site
from .header import Header, StatedCrs, cut_off, opened, read_header
from .points import NOISE, WIRES, Points

CloudPaths = Union[str, "os.PathLike[str]", Sequence[Union[str, "os.PathLike[str]"]]]

SUFFIXES = (".las", ".laz")
CHUNK_POINTS = 500_000


@dataclass(frozen=True)
class Cloud:
    name: str
    headers: tuple[Header, ...]

    @classmethod
    def open(cls, paths: CloudPaths, progress: Progress = SILENT) -> Cloud:
        """From a file, a folder of tiles, or several of either. Only the headers are read."""
        given = [Path(paths)] if isinstance(paths, (str, os.PathLike)) else [Path(path) for path in paths]
        name = ", ".join(map(str, given))
        files = sorted({file.absolute() for path in given for file in _files(path)})
        headers = [read_header(file) for file in progress.each(files)]
        if not any(header.count for header in headers):
            raise no_points(name)
        for header in headers:
            if not header.count:
                progress.warn(tr("{file} has no points and is left out.").format(file=header.path))
        return cls(name, tuple(header for header in headers if header.count))

    @property
    def count(self) -> int:
        """The points that the headers state."""
        return sum(header.count for header in self.headers)

    @property
    def bounds(self) -> Bounds:
        """In map units. Good enough to place the site, but only the points tell the true extent."""
        return hull(header.bounds for header in self.headers)

    @property
    def centre(self) -> tuple[float, float]:
        """x and y in map units."""
        west, south, east, north = self.bounds
        return (west + east) / 2, (south + north) / 2

    def crs(self, resolve: Callable[[StatedCrs], Any], otherwise: Callable[[], Any] = lambda: None) -> Any:
        """The one CRS that the files state, else what `otherwise` gives.

        `resolve` makes the caller's own kind of CRS, or None of one that is not known.
        """
        stated = {header.crs: header.path for header in self.headers if header.crs is not None}
        known = [(crs, path) for text, path in stated.items() if (crs := resolve(text)) is not None]
        for crs, path in known[1:]:
            if crs != known[0][0]:
                message = tr(
                    "{first} and {second} state different CRSs. Reproject one of them, "
                    "or give the CRS if they really share it."
                )
                raise InputError(message.format(first=known[0][1], second=path))
        found = known[0][0] if known else otherwise()
        if found is not None:
            return found
        if stated:
            message = tr(
                "{file} states a CRS that is not known ({crs}). Give its CRS, for example EPSG:25830."
            )
            raise InputError(message.format(file=self.name, crs=next(iter(stated)).text[:60]))
        message = tr(
            "{file} has no CRS. Give its CRS, for example EPSG:25830, or add footprints that lie over it."
        )
        raise InputError(message.format(file=self.name))

    def height_units(self, chosen: float | None, crs_unit: float) -> tuple[float, ...]:
        """Metres per unit of each file's heights: the user's choice, else the file's, else its CRS's."""
        return tuple(chosen or header.height_unit or crs_unit for header in self.headers)


def read_points(header: Header, across: float, up: float, progress: Progress = SILENT) -> Iterator[Points]:
    """A file's usable points, with x and y times `across` and z times `up`."""
    done = 0
    with opened(header.path) as reader:
        for chunk in reader.chunk_iterator(CHUNK_POINTS):
            done += len(chunk)
            progress(done / header.count)
            classes = np.asarray(chunk.classification, np.uint8)
            x, y, z = np.asarray(chunk.x) * across, np.asarray(chunk.y) * across, np.asarray(chunk.z) * up
            if not np.isfinite(x + y + z).all():
                raise cut_off(header.path)
            yield Points(x, y, z, classes)[
                ~np.isin(classes, NOISE + WIRES) & ~np.asarray(chunk.withheld, bool)
            ]
    if done < header.count:
        raise cut_off(header.path)


def no_points(name: str) -> InputError:
    """The error for an empty cloud."""
    return InputError(tr("{file} has no usable points. Choose another cloud.").format(file=name))


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    # Hidden files are macOS's "._" companions, which are not clouds.
    files = [
        file for file in path.iterdir() if file.suffix.lower() in SUFFIXES and not file.name.startswith(".")
    ]
    if not files:
        message = tr("The folder {folder} holds no LAS or LAZ file. Choose the folder with the tiles.")
        raise InputError(message.format(folder=path))
    # QGIS leaves an indexed copy beside each cloud that it shows.
    names = {file.name.lower() for file in files}
    return [
        file
        for file in files
        if not (
            file.name.lower().endswith(".copc.laz") and {file.name.lower()[:-9] + s for s in SUFFIXES} & names
        )
    ]


@dataclass(frozen=True)
class PlacedCloud:
    """A cloud whose CRS is settled. `height_units` are metres per unit for each of its files."""

    cloud: Cloud
    site: Site
    height_units: tuple[float, ...]
