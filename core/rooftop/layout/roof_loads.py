"""Each building's load limit, from a field of the user's layer."""

from __future__ import annotations

import math
from collections.abc import Iterable

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...io.features import Features
from ...io.text import parse_number
from .settings import check_roof_load


def load_limit(text: str) -> float | None:
    """The one limit of all roofs in kg/m²; None where the user's text is empty, or a field's name."""
    try:
        return parse_number(text)
    except InputError:
        return None


def loads_by_field(
    field: str, features: Features | None, ids: Iterable[int], progress: Progress = SILENT
) -> dict[int, float]:
    """kg/m² by `building_id`, for the features and their `ids`; empty where the text is no field's name.

    A building with several rows gets the lowest, and one with no value is left out.
    """
    if not field or load_limit(field) is not None:
        return {}
    if features is None:
        message = tr("The load limit '{field}' is not a number. To take it from a field, add footprints.")
        raise InputError(message.format(field=field))
    rows, name = features.attributes, features.name
    known = list(rows[0]) if rows else [field]
    key = field if field in known else next((key for key in known if key.lower() == field.lower()), None)
    if key is None:
        message = tr(
            "The load limit '{field}' is neither a number nor a field of {name}. Its fields are: {fields}."
        )
        raise InputError(message.format(field=field, name=name, fields=", ".join(known)))
    loads: dict[int, float] = {}
    buildings = set()
    for number, (row, building) in enumerate(zip(rows, ids), 1):
        buildings.add(building)
        text = "" if row[key] is None else str(row[key]).strip()
        if text.lower() in ("", "nan"):
            continue
        try:
            load = parse_number(text)
            check_roof_load(load)
        except InputError as error:
            message = tr("{name}, feature {number}: {problem}")
            raise InputError(message.format(name=name, number=number, problem=error)) from error
        loads[building] = min(load, loads.get(building, math.inf))
    if len(loads) < len(buildings):
        message = tr("Buildings with no load limit in '{field}', which get any layout: {count}.")
        progress.warn(message.format(field=key, count=len(buildings) - len(loads)))
    return loads
