"""A point cloud in one or many files, and the CRS that they state."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.grid import Bounds, hull
from ...geo.site import Site
from .files import cloud_files
from .geokeys import StatedCrs
from .header import Header, read_header

CloudPaths = Union[str, "os.PathLike[str]", Sequence[Union[str, "os.PathLike[str]"]]]


@dataclass(frozen=True)
class Cloud:
    name: str
    headers: tuple[Header, ...]

    @classmethod
    def open(cls, paths: CloudPaths, progress: Progress = SILENT) -> Cloud:
        """From a file, a folder of tiles or a virtual point cloud, or several. Only headers are read."""
        given = [Path(paths)] if isinstance(paths, (str, os.PathLike)) else [Path(path) for path in paths]
        name = ", ".join(map(str, given))
        files = sorted({file.absolute() for path in given for file in cloud_files(path)})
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


def no_points(name: str) -> InputError:
    """The error for an empty cloud."""
    return InputError(tr("{file} has no usable points. Choose another cloud.").format(file=name))


@dataclass(frozen=True)
class PlacedCloud:
    """A cloud whose CRS is settled. `height_units` are metres per unit for each of its files."""

    cloud: Cloud
    site: Site
    height_units: tuple[float, ...]
