"""What a LAS or LAZ file says about itself, checked before any point is trusted."""

from __future__ import annotations

import re
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import laspy
import lazrs
import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...geo.grid import Bounds
from ...geo.units import FOOT, US_FOOT, height_unit_of
from ..text import unreadable

MAX_POINTS = 10**11
SAMPLE_POINTS = 5000
# Map units. Bounds wider than this are a placeholder, not a survey.
MAX_FILE_SPAN = 500_000

# GeoTIFF keys and their values.
MODEL_TYPE, GEOGRAPHIC_CRS, PROJECTED_CRS, LINEAR_UNIT, VERTICAL_CRS, VERTICAL_UNIT = (
    1024,
    2048,
    3072,
    3076,
    4096,
    4099,
)
GEOGRAPHIC_MODEL, USER_DEFINED = 2, 32767
UNIT_CODES = {9001: 1.0, 9002: FOOT, 9003: US_FOOT}
VERTICAL_CRS_IN_FEET = {5702: US_FOOT, 6360: US_FOOT, 8228: FOOT}


@dataclass(frozen=True)
class StatedCrs:
    """WKT or an EPSG code. Some surveys name a CRS in metres and a `unit` of feet beside it."""

    text: str
    unit: float | None = None


@dataclass(frozen=True)
class Header:
    """`bounds` are in map units: the header's, or those of the first points where it is plainly wrong."""

    path: Path
    count: int
    bounds: Bounds
    crs: StatedCrs | None
    height_unit: float | None


@contextmanager
def opened(path: Path) -> Iterator[Any]:
    """laspy's reader, with its many ways of failing turned into one message."""
    try:
        stream = path.open("rb")
    except OSError as error:
        raise unreadable(path, error) from error
    with stream:
        if stream.read(4) != b"LASF":
            message = tr("{file} is not a LAS or LAZ file. Choose a point cloud, or download it again.")
            raise InputError(message.format(file=path))
        stream.seek(0)
        try:
            yield laspy.open(stream, closefd=False)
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
    with opened(path) as reader:
        header = reader.header
        if header.point_count > MAX_POINTS:
            message = tr(
                "{file} claims {count:,} points, and the limit is {limit:,}. It is probably damaged."
            )
            raise InputError(message.format(file=path, count=header.point_count, limit=MAX_POINTS))
        records = [*header.vlrs, *(header.evlrs or ())]
        keys, wkt = _geo_keys(records), _wkt(records)
        by_code = _coded_crs(keys)
        prefer_wkt = wkt and (header.global_encoding.wkt or by_code is None)
        return Header(
            path=path,
            count=header.point_count,
            bounds=_bounds(reader, path),
            crs=StatedCrs(wkt) if prefer_wkt else by_code,
            height_unit=height_unit_of(wkt)
            or UNIT_CODES.get(keys.get(VERTICAL_UNIT, 0))
            or VERTICAL_CRS_IN_FEET.get(keys.get(VERTICAL_CRS, 0)),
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


def _geo_keys(records: list[Any]) -> dict[int, int]:
    return {
        key.id: key.value_offset
        for record in records
        for key in getattr(record, "geo_keys", ())
        if key.tiff_tag_location == 0
    }


def _wkt(records: list[Any]) -> str:
    found = (
        record.string for record in records if isinstance(record, laspy.vlrs.known.WktCoordinateSystemVlr)
    )
    text = next(found, "").strip("\0 \n")
    return text if re.match(r"\w+\s*\[", text) else ""


def _coded_crs(keys: dict[int, int]) -> StatedCrs | None:
    if keys.get(MODEL_TYPE) == GEOGRAPHIC_MODEL:
        code, unit = keys.get(GEOGRAPHIC_CRS, 0), None
    else:
        code, unit = keys.get(PROJECTED_CRS, 0), UNIT_CODES.get(keys.get(LINEAR_UNIT, 0))
    return StatedCrs(f"EPSG:{code}", unit) if 0 < code < USER_DEFINED else None
