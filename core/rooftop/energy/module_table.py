"""Reading a user's table of modules. docs/module-tables.md describes the format."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from ...base.errors import InputError
from ...base.i18n import tr
from ...io.tables import Column, Row, read_table
from .modules import DEPTH_RANGE_M, SIDE_RANGE_M, WATTS_PER_M2_RANGE, Module

FORMAT_VERSION = 1

POWER = ("power", "rated power", "peak power", "pmax", "wp", "w")
POTENCIA = ("potencia", "potencia nominal", "potencia pico", "vatios")
COEFFICIENT = ("temp coefficient", "temp coeff", "gamma", "gamma pmax")
COEFICIENTE = ("coeficiente de temperatura", "coeficiente temperatura", "coef temperatura", "coef temp")
COLUMNS = (
    Column("name", ("module", "model", "panel", "nombre", "módulo", "modelo"), required=False),
    Column("watts", POWER + POTENCIA),
    Column("length", ("height", "largo", "longitud", "alto", "altura")),
    Column("width", ("ancho", "anchura")),
    Column("depth", ("thickness", "espesor", "grosor", "fondo", "profundidad"), required=False),
    Column("temperature_coefficient", COEFFICIENT + COEFICIENTE, required=False),
)

METRES_PER = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254}
WATTS_PER = {"w": 1.0, "wp": 1.0, "kw": 1000.0, "kwp": 1000.0}
NOT_GIVEN = ("", "-", "–", "n/a", "n/d")
USUAL_DEPTH_M = 0.035
THINNEST_M = 0.001
# Real coefficients are 0.2 to 0.5 % per °C, so their size tells a percentage from a share.
LEAST_PERCENTAGE = 0.05


def read_modules(path: Path) -> tuple[Module, ...]:
    """The modules of a CSV or XLSX table, in its order, with names that differ."""
    table = read_table(path, COLUMNS, kind="modules", version=FORMAT_VERSION)
    modules: dict[str, Module] = {}
    for row in table.rows:
        with row.located():
            module = _module(row, table.units)
            if not row.cells["name"] and modules.get(module.name, module) != module:
                module = replace(module, name=f"{module.name}, {module.length:g} × {module.width:g} m")
            if modules.setdefault(module.name, module) != module:
                message = tr("Two different modules are called '{name}'. Give each a name of its own.")
                raise InputError(message.format(name=module.name))
    return tuple(modules.values())


def _module(row: Row, units: Mapping[str, str]) -> Module:
    watts, factor = _quantity(row, "watts", units, WATTS_PER)
    watts *= factor or 1.0
    sides = [_quantity(row, name, units, METRES_PER) for name in ("length", "width")]
    factors = _side_factors(sides, watts)
    width, length = sorted(round(value * factor, 6) for (value, _), factor in zip(sides, factors))
    name = " ".join(row.cells["name"].split()) or f"{watts:g} W"
    return Module(name, watts, length, width, _depth(row, units, factors[1]), _coefficient(row))


def _quantity(
    row: Row, name: str, units: Mapping[str, str], known: Mapping[str, float]
) -> tuple[float, float | None]:
    """A cell's number, and the factor of the unit that the cell or its header states."""
    suffixed = re.fullmatch(r"(.*\d)\s*([a-z]+)", row.cells[name], re.IGNORECASE)
    text, unit = (suffixed[1], suffixed[2].lower()) if suffixed else (row.cells[name], units[name])
    value = replace(row, cells={name: text}).number(name)
    if unit and unit not in known:
        message = tr("The unit '{unit}' of the column '{column}' is not known. Use one of: {known}.")
        raise InputError(message.format(unit=unit, column=name, known=", ".join(known)))
    # No module is 1.956 mm long: that is a thousands mark.
    if unit == "mm" and name != "depth" and re.fullmatch(r"[1-9][.,]\d{3}", text):
        value *= 1000
    return value, known.get(unit)


def _side_factors(sides: list[tuple[float, float | None]], watts: float) -> tuple[float, float]:
    """Metres per unit of each side. Unstated units are the only ones that suit the module's power."""
    (first, first_stated), (second, second_stated) = sides
    # The last two pairs are millimetres with a thousands mark, as in 1.956 by 992.
    for a, b in ((1.0, 1.0), (0.001, 0.001), (0.01, 0.01), (1.0, 0.001), (0.001, 1.0)):
        a, b = first_stated or a, second_stated or b
        sized = all(SIDE_RANGE_M[0] <= side <= SIDE_RANGE_M[1] for side in (first * a, second * b))
        if sized and WATTS_PER_M2_RANGE[0] <= watts / (first * a * second * b) <= WATTS_PER_M2_RANGE[1]:
            return a, b
    # Nothing fits, so `Module` will refuse it, and should do so in the likeliest units.
    likeliest = 0.001 if min(first, second) > 1000 * SIDE_RANGE_M[0] else 1.0
    return first_stated or likeliest, second_stated or likeliest


def _depth(row: Row, units: Mapping[str, str], side_factor: float) -> float:
    if row.cells["depth"].lower() in NOT_GIVEN:
        return USUAL_DEPTH_M
    value, factor = _quantity(row, "depth", units, METRES_PER)
    if factor is None:
        fitting = [f for f in (1.0, 0.01, 0.001) if THINNEST_M <= value * f <= DEPTH_RANGE_M[1]]
        if len(fitting) > 1 and side_factor not in fitting:
            message = tr("The depth {value:g} has no clear unit. State it in the header, as in 'depth (mm)'.")
            raise InputError(message.format(value=value))
        factor = fitting[0] if len(fitting) == 1 else side_factor
    return round(value * factor, 6)


def _coefficient(row: Row) -> float | None:
    name = "temperature_coefficient"
    if row.cells[name].lower() in NOT_GIVEN:
        return None
    value = replace(row, cells={name: row.cells[name].partition("%")[0]}).number(name)
    return round(value / 100, 8) if abs(value) >= LEAST_PERCENTAGE else value
