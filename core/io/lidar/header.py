"""What a LAS or LAZ file says about itself, checked before any point is trusted."""

from __future__ import annotations

import re
import struct
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import laspy
import lazrs
import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...geo.grid import Bounds
from ...geo.units import height_unit_of
from ..text import unreadable
from .files import packed
from .geokeys import StatedCrs, keyed_crs, keyed_height_unit

MAX_POINTS = 10**11
SAMPLE_POINTS = 5000
# Map units. Bounds wider than this are a placeholder, not a survey.
MAX_FILE_SPAN = 500_000

# How zip, gzip and 7z files begin.
ARCHIVE_MARKS = (b"PK\x03\x04", b"\x1f\x8b", b"7z\xbc\xaf")


@dataclass(frozen=True)
class Header:
    """`bounds` are in map units: the header's, or those of the first points where it is plainly wrong.

    Then the file may reach further, and `sure_bounds` is false. A COPC file is `indexed` by place.
    """

    path: Path
    count: int
    bounds: Bounds
    sure_bounds: bool
    crs: StatedCrs | None
    height_unit: float | None
    point_format: int
    indexed: bool


@contextmanager
def opened(path: Path, reader: Callable[..., Any] = laspy.open) -> Iterator[Any]:
    """laspy's reader, with its many ways of failing turned into one message."""
    try:
        stream = path.open("rb")
    except OSError as error:
        raise unreadable(path, error) from error
    with stream:
        mark = stream.read(4)
        if mark.startswith(ARCHIVE_MARKS):
            raise packed(path)
        if mark != b"LASF":
            message = tr("{file} is not a LAS or LAZ file. Choose a point cloud, or download it again.")
            raise InputError(message.format(file=path))
        stream.seek(0)
        try:
            yield reader(stream)
        except InputError:
            raise
        except (
            laspy.LaspyException,
            lazrs.LazrsError,
            ValueError,
            EOFError,
            OverflowError,
            struct.error,
        ) as error:
            raise cut_off(path) from error


def cut_off(path: Path) -> InputError:
    """The error for a damaged file."""
    return InputError(tr("{file} is cut off or damaged. Download or export it again.").format(file=path))


def read_header(path: Path) -> Header:
    """A file's header, checked against its first points."""
    # The parallel reader would decompress ten times the points that the check needs.
    with opened(path, partial(laspy.open, laz_backend=laspy.LazBackend.Lazrs)) as reader:
        header = reader.header
        if header.point_count > MAX_POINTS:
            message = tr(
                "{file} claims {count:,} points, and the limit is {limit:,}. It is probably damaged."
            )
            raise InputError(message.format(file=path, count=header.point_count, limit=MAX_POINTS))
        records = [*header.vlrs, *(header.evlrs or ())]
        by_keys, wkt = keyed_crs(records), _wkt(records)
        prefer_wkt = wkt and (header.global_encoding.wkt or by_keys is None or by_keys.geotiff)
        bounds = _bounds(reader, path)
        return Header(
            path=path,
            count=header.point_count,
            bounds=bounds,
            sure_bounds=bounds == (*header.mins[:2], *header.maxs[:2]),
            crs=StatedCrs(wkt) if prefer_wkt else by_keys,
            height_unit=height_unit_of(wkt) or keyed_height_unit(records),
            point_format=header.point_format.id,
            indexed=any(record.user_id == "copc" for record in records),
        )


def _bounds(reader: Any, path: Path) -> Bounds:
    low, high = reader.header.mins[:2], reader.header.maxs[:2]
    if reader.header.point_count:
        sample = reader.read_points(SAMPLE_POINTS)
        if not len(sample):
            raise cut_off(path)
        plan = np.c_[sample.x, sample.y]
        middle = np.median(plan, axis=0)
        if not np.all((low - 1 <= middle) & (middle <= high + 1) & (high - low < MAX_FILE_SPAN)):
            low, high = np.percentile(plan, [1, 99], axis=0)
    return float(low[0]), float(low[1]), float(high[0]), float(high[1])


def _wkt(records: list[Any]) -> str:
    found = (
        record.string for record in records if isinstance(record, laspy.vlrs.known.WktCoordinateSystemVlr)
    )
    text = next(found, "").strip("\0 \n")
    return text if re.match(r"\w+\s*\[", text) else ""
