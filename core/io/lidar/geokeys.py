"""The CRS of a LAS file that states it by GeoTIFF keys."""

from __future__ import annotations

import struct
from dataclasses import dataclass, field
from typing import Any

from ...geo.units import FOOT, US_FOOT

# OGC GeoTIFF 1.1: the tags that LAS keeps as records, their keys, and some of their values.
KEYS_TAG, DOUBLES_TAG, TEXT_TAG = 34735, 34736, 34737
MODEL_TYPE, GEOGRAPHIC_CRS, PROJECTED_CRS, PROJECTION, METHOD = 1024, 2048, 3072, 3074, 3075
LINEAR_UNIT, VERTICAL_CRS, VERTICAL_UNIT = 3076, 4096, 4099
GEOGRAPHIC_MODEL, USER_DEFINED = 2, 32767
UNIT_CODES = {9001: 1.0, 9002: FOOT, 9003: US_FOOT}
# All the vertical CRSs of the EPSG register that are not in metres.
VERTICAL_CRS_IN_FEET = {
    **dict.fromkeys((5614, 5754, 6130, 6131, 6132, 8050, 8051, 8228, 8897), FOOT),
    **dict.fromkeys((5702, 6358, 6359, 6360, 8052, 8053), US_FOOT),
}
# GeoTIFF 1.0 had codes of its own for ellipsoids and datums, which imply no unit.
WITHOUT_UNIT = range(5000, 5107)
# TIFF 6.0: the types of a tag's values, and their sizes in bytes.
ASCII, SHORT, LONG, DOUBLE = 2, 3, 4, 12
SIZES = {ASCII: 1, SHORT: 2, LONG: 4, DOUBLE: 8}


@dataclass(frozen=True)
class StatedCrs:
    """WKT or an EPSG code. Some surveys name a CRS in metres and a `unit` of feet beside it.

    A projection that is spelt out in keys comes as `geotiff`, a file of one pixel for GDAL to read.
    """

    text: str
    unit: float | None = None
    geotiff: bytes = field(default=b"", repr=False)


def keyed_crs(records: list[Any]) -> StatedCrs | None:
    """The CRS that a header's records give by keys, if any."""
    keys = _short_keys(records)
    if keys.get(MODEL_TYPE) == GEOGRAPHIC_MODEL:
        code, unit = keys.get(GEOGRAPHIC_CRS, 0), None
    else:
        code, unit = keys.get(PROJECTED_CRS, 0), UNIT_CODES.get(keys.get(LINEAR_UNIT, 0))
    if 0 < code < USER_DEFINED:
        return StatedCrs(f"EPSG:{code}", unit)
    if keys.get(METHOD) or 0 < keys.get(PROJECTION, 0) < USER_DEFINED:
        return StatedCrs("GeoKeys", geotiff=_as_geotiff(records))
    return None


def keyed_height_unit(records: list[Any]) -> float | None:
    """Metres per unit of height: the key for the unit, else that of the vertical CRS."""
    keys = _short_keys(records)
    code = keys.get(VERTICAL_CRS, 0)
    implied = VERTICAL_CRS_IN_FEET.get(code, 1.0) if 0 < code < USER_DEFINED else None
    return UNIT_CODES.get(keys.get(VERTICAL_UNIT, 0)) or (None if code in WITHOUT_UNIT else implied)


def _short_keys(records: list[Any]) -> dict[int, int]:
    return {
        key.id: key.value_offset
        for record in records
        for key in getattr(record, "geo_keys", ())
        if key.tiff_tag_location == 0
    }


def _as_geotiff(records: list[Any]) -> bytes:
    stored = {r.record_id: r.record_data_bytes() for r in records if r.user_id == "LASF_Projection"}
    # Some writers pad the list with keys of zero, for which GDAL would drop it all.
    keys = [key for key in struct.iter_unpack("<4H", stored[KEYS_TAG][8:]) if key[0]]
    directory = b"".join(struct.pack("<4H", *key) for key in [(1, 1, 0, len(keys)), *keys])
    # Width, height, bits, black is zero, and the pixel's place and length.
    tags = [(tag, SHORT, struct.pack("<H", value)) for tag, value in ((256, 1), (257, 1), (258, 8), (262, 1))]
    tags += [(273, LONG, struct.pack("<I", 8)), (279, LONG, struct.pack("<I", 1))]
    tags.append((KEYS_TAG, SHORT, directory))
    if stored.get(DOUBLES_TAG):
        tags.append((DOUBLES_TAG, DOUBLE, stored[DOUBLES_TAG]))
    if stored.get(TEXT_TAG):
        tags.append((TEXT_TAG, ASCII, stored[TEXT_TAG].rstrip(b"\0").replace(b"\0", b"|") + b"\0"))
    body, entries = bytes(2), b""
    for tag, kind, data in tags:
        place = data if len(data) <= 4 else struct.pack("<I", 8 + len(body))
        entries += struct.pack("<HHI4s", tag, kind, len(data) // SIZES[kind], place)
        body += data + bytes(len(data) % 2)
    return (
        b"II*\0" + struct.pack("<I", 8 + len(body)) + body + struct.pack("<H", len(tags)) + entries + bytes(4)
    )
