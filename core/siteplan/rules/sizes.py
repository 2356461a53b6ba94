"""Reading a user's table of building sizes. docs/methods/site-plans.md describes the format."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...base.errors import InputError
from ...base.i18n import tr
from ...geo.units import unit_named
from ...io.tables import Column, Row, Table, read_table
from ..facades.heights import WITH_UNIT
from ..settings import BuildingSize

FORMAT_VERSION = 1

COLUMNS = (
    Column("name", ("building", "type", "nombre", "edificio", "tipo"), required=False),
    Column(
        "count",
        (
            "quantity",
            "qty",
            "buildings",
            "number of buildings",
            "cantidad",
            "unidades",
            "edificios",
            "número de edificios",
        ),
        required=False,
    ),
    Column("width", ("ancho", "anchura", "frente")),
    Column("depth", ("length", "fondo", "profundidad", "largo")),
    Column("height", ("alto", "altura"), required=False),
    Column("storeys", ("floors", "stories", "levels", "plantas", "pisos"), required=False),
)


def read_sizes(path: Path, storey_height: float = 3.0) -> tuple[BuildingSize, ...]:
    """The rows of a CSV or XLSX table, in order. A row with a count of 0 is left out."""
    table = read_table(path, COLUMNS, kind="buildings", version=FORMAT_VERSION)
    sizes = []
    for row in table.rows:
        with row.located():
            count = _count(row)
            if count:
                width, depth = _metres(table, row, "width"), _metres(table, row, "depth")
                height = _height(table, row, storey_height)
                sizes.append(BuildingSize(count, width, depth, height, " ".join(row.cells["name"].split())))
    if not sizes:
        raise InputError(tr("Every count in {file} is 0. Ask for at least one building.").format(file=path))
    return tuple(sizes)


def _count(row: Row) -> int:
    count = row.number("count") if row.cells["count"] else 1.0
    if not count.is_integer():
        raise InputError(tr("The count {count:g} is not a whole number.").format(count=count))
    return int(count)


def _height(table: Table, row: Row, storey_height: float) -> float:
    if row.cells["height"]:
        return _metres(table, row, "height")
    if row.cells["storeys"]:
        return row.number("storeys") * storey_height
    raise InputError(tr("The height is missing. Give it in a column 'height', or in a column 'storeys'."))


def _metres(table: Table, row: Row, name: str) -> float:
    stated = WITH_UNIT.fullmatch(row.cells[name].lower())
    text, unit = stated.groups() if stated else (row.cells[name], table.units[name] or "m")
    factor = unit_named(unit)
    if factor is None:
        message = tr("The unit '{unit}' of the column '{column}' is not known. Use one of: {known}.")
        raise InputError(message.format(unit=unit, column=name, known="m, cm, mm, ft"))
    return round(replace(row, cells={name: text}).number(name) * factor, 6)
