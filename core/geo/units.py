"""Units of height, which files often leave unsaid."""

from __future__ import annotations

import re
from enum import Enum

FOOT = 0.3048
US_FOOT = 1200 / 3937


class HeightUnit(Enum):
    FROM_FILE = "from_file"
    METRES = "metres"
    FEET = "feet"
    US_FEET = "us_feet"
    CENTIMETRES = "centimetres"

    @property
    def metres(self) -> float | None:
        """Metres per unit; None where the file decides."""
        return {"metres": 1.0, "feet": FOOT, "us_feet": US_FOOT, "centimetres": 0.01}.get(self.value)


def unit_named(name: str) -> float | None:
    """Metres per unit, for the names that GDAL and surveys use."""
    name = name.strip().lower()
    if any(word in name for word in ("ft", "foot", "feet")):
        return US_FOOT if "us" in name else FOOT
    for metres, short, long in ((1.0, "m", "met"), (0.01, "cm", "centimet"), (0.001, "mm", "millimet")):
        if name == short or name.startswith(long):
            return metres
    return None


def height_unit_of(wkt: str) -> float | None:
    """Metres per unit of the vertical part of a CRS. The name counts first: some writers put 1 for feet."""
    found = re.search(r'VERT(?:_CS|CS|CRS)\[.*?UNIT\["([^"]*)",\s*(\d+\.?\d*)', wkt, re.DOTALL)
    return (unit_named(found[1]) or float(found[2])) if found else None


def same_unit(first: float, second: float) -> bool:
    """The two kinds of foot count as one: QGIS 3.22 does not tell them apart."""
    return abs(first / second - 1) < 1e-4
