"""What the readers of city models return."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shapely import Geometry

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.ids import MAX_LARGE

# The names that Germany's surveys (AdV) use.
GERMAN_CRS = {f"ETRS89_UTM{zone}": 25800 + zone for zone in (32, 33)} | {
    f"DE_DHDN_3GK{zone}": 31464 + zone for zone in range(2, 6)
}


@dataclass(frozen=True)
class CityFile:
    """For each building, its faces in map units and its attributes with its `city_id`. `crs` may be empty.

    Every building has all the `fields`, which are int, float or str. Other values are text, as JSON.
    """

    crs: str
    geometries: list[Geometry]
    attributes: list[dict[str, Any]]
    fields: dict[str, type]

    @classmethod
    def of(cls, path: Path, system: str, geometries: list[Geometry], rows: list[dict[str, Any]]) -> CityFile:
        """`system` is the CRS as the file names it."""
        if not geometries:
            message = tr("{file} holds no building in 3D. Choose a city model with buildings, best at LoD2.")
            raise InputError(message.format(file=path))
        codes = re.findall(r"EPSG(?:/[\d.]+/|:[\d.]*:|:|\.xml#)(\d+)", system, re.IGNORECASE)
        codes = codes or [str(code) for name, code in GERMAN_CRS.items() if name in system]
        names = dict.fromkeys(name for row in rows for name in row)
        fields = {name: _kind([row.get(name) for row in rows]) for name in names}
        rows = [{name: _as(kind, row.get(name)) for name, kind in fields.items()} for row in rows]
        return cls("EPSG:" + "+".join(codes) if codes else "", geometries, rows, fields)


def damaged(path: Path) -> InputError:
    """The error for a file that cannot be parsed."""
    return InputError(tr("{file} is cut off or damaged. Download or export it again.").format(file=path))


def _kind(values: list[Any]) -> type:
    kinds = {type(value) for value in values if value is not None}
    if not kinds or not kinds <= {int, float} or any(abs(value or 0) > MAX_LARGE for value in values):
        return str
    return int if kinds == {int} else float


def _as(kind: type, value: Any) -> Any:
    if value is None or isinstance(value, str):
        return value
    return json.dumps(value, ensure_ascii=False) if kind is str else kind(value)
