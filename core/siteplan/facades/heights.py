"""Heights from a layer's attributes, which users fill in in many ways."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from shapely import Geometry

from ...base.checks import check_range
from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.units import FOOT, unit_named
from ...io.text import parse_number
from ..settings import MAX_HEIGHT
from .blocks import Block

MAX_STOREYS = 250
# INSPIRE's name for the number of storeys, whole and as a shapefile cuts it.
INSPIRE_STOREYS = ("numberoffloorsaboveground", "numberoffl")
NAMES_STOREYS = re.compile(r"floors|storeys|stories|levels|plantas|pisos|numberoffl")
NAMES_HEIGHT = re.compile(r"height|alt")
WITH_UNIT = re.compile(r"(.*\d)\s*([a-z']+)\.?")


@dataclass(frozen=True)
class HeightSource:
    """A building takes the first that it has: `height_field`, `floors_field` or `height` in metres.

    `unit` is the metres per unit of `height_field`, for values that state none.
    """

    height_field: str = ""
    floors_field: str = ""
    height: float | None = None
    unit: float = 1.0
    storey_height: float = 3.0

    def __post_init__(self) -> None:
        if self.height is not None:
            check_range(tr("The building height (m)"), self.height, 1, MAX_HEIGHT)


def field_unit(field: str) -> float | None:
    """Metres per unit, where a field's name ends in one, as `height_m` does."""
    ending = re.search(r"[_ (\[]([a-z]+)[)\]]?$", field.lower())
    return (
        unit_named(ending[1])
        if ending and ending[1] in ("m", "cm", "ft", "feet", "metres", "meters")
        else None
    )


def read_blocks(
    name: str,
    fields: Sequence[str],
    features: Sequence[tuple[Geometry | None, Mapping[str, Any]]],
    source: HeightSource,
    progress: Progress,
) -> list[Block]:
    """A block for each geometry and its attributes. `name` is the layer's, for messages."""
    source = _settled(name, fields, source, progress)
    blocks = [_block(geometry, attributes, source) for geometry, attributes in progress.each(features)]
    missing = sum(block.height is None for block in blocks)
    if source.height is None and blocks and missing == len(blocks):
        message = tr(
            "The heights of {name} are missing: the field '{field}' holds no usable value. "
            "Choose another field, or give one height for all."
        )
        raise InputError(message.format(name=name, field=source.height_field or source.floors_field))
    if source.height is not None and missing and (source.height_field or source.floors_field):
        message = tr("Buildings of {name} with no height of their own, taken as {height:g} m high: {count}.")
        progress.warn(message.format(name=name, height=source.height, count=missing))
    return [replace(block, height=source.height) if block.height is None else block for block in blocks]


def _settled(name: str, fields: Sequence[str], source: HeightSource, progress: Progress) -> HeightSource:
    """With the fields spelled as the layer has them, and a count of storeys known for what it is."""
    height, floors = (_spelled(name, fields, field) for field in (source.height_field, source.floors_field))
    if NAMES_STOREYS.search(height.lower()) and not NAMES_HEIGHT.search(height.lower()):
        height, floors = "", floors or height
    if not (height or floors) and source.height is None:
        floors = next((field for field in fields if field.lower() in INSPIRE_STOREYS), "")
        if not floors:
            message = tr(
                "The heights of {name} are missing. "
                "Choose a field with heights or with numbers of storeys, or give one height for all."
            )
            raise InputError(message.format(name=name))
    if floors and not height:
        message = tr("The field '{field}' of {name} is read as a number of storeys of {height:g} m each.")
        progress.info(message.format(field=floors, name=name, height=source.storey_height))
    if height and source.unit != 1:
        message = tr("The field '{field}' of {name} is read in units of {unit:.4g} m.")
        progress.info(message.format(field=height, name=name, unit=source.unit))
    return replace(source, height_field=height, floors_field=floors)


def _spelled(name: str, fields: Sequence[str], field: str) -> str:
    matches = [own for own in fields if own.lower() == field.lower()]
    if field and not matches:
        message = tr("{name} has no field '{field}'. Choose one of: {fields}.")
        raise InputError(message.format(name=name, field=field, fields=", ".join(fields)))
    return field if field in matches or not field else matches[0]


def _block(geometry: Geometry | None, attributes: Mapping[str, Any], source: HeightSource) -> Block:
    height = _quantity(attributes.get(source.height_field), source.unit)
    floors = _quantity(attributes.get(source.floors_field), 1.0)
    known = 0 <= floors <= MAX_STOREYS
    storeys = math.ceil(floors) if known else 0
    # Many tables write 0 for a height that is not known.
    if 0 < height <= MAX_HEIGHT:
        return Block(geometry, height, storeys)
    return Block(geometry, floors * source.storey_height if known else None, storeys)


def _quantity(value: Any, unit: float) -> float:
    """A number, or text such as `12,5` or `40 ft`; NaN for anything else."""
    text = str(value).strip().lower()
    stated = WITH_UNIT.fullmatch(text)
    if stated:
        text, unit = stated[1], FOOT if stated[2] == "'" else unit_named(stated[2]) or math.nan
    try:
        return parse_number(text) * unit
    except InputError:
        return math.nan
