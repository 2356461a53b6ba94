"""What the columns of a meter file mean."""

from __future__ import annotations

from dataclasses import dataclass

from ...base.errors import InputError
from ...base.i18n import tr
from ...geo.site import Site
from ..series.cells import parse_value, words
from ..series.layout import Layout

# kWh in a unit of energy, or kW in one of power.
UNITS = {"kwh": 1.0, "wh": 1e-3, "mwh": 1e3, "kw": 1.0, "w": 1e-3, "mw": 1e3, "watt": 1e-3, "watts": 1e-3}
DRAWN = {"ae", "consumo", "consumption", "consommation", "verbrauch", "bezug", "verbruik", "load", "demand"}
DRAWN |= {"demanda", "usage", "import", "imported", "consumida"}
ANY_VALUE = {
    "valeur",
    "value",
    "valor",
    "wert",
    "energy",
    "energia",
    "energie",
    "power",
    "potencia",
    "puissance",
}
GENERATED = {"as", "export", "exported", "autocons", "autoconsumo", "autoconsumida", "vertida", "excedente"}
GENERATED |= {"excedentes", "generada", "generacion", "generation", "production", "injection", "einspeisung"}
GENERATED |= {"pv", "solar", "surplus", "teruglevering"}
NOT_ENERGY = {
    "price",
    "precio",
    "prix",
    "cost",
    "coste",
    "eur",
    "reactive",
    "reactiva",
    "kvarh",
    "metodo",
    "max",
}
# The likeliest first: a building may have several meters.
IDS = ["buildingid", "building", "idedificio", "edificio", "refcat", "cups", "meterid", "meter", "contador"]
IDS += ["identifiantprm", "prm", "pdl", "mpan", "ean", "id"]


@dataclass(frozen=True)
class MeterColumns:
    """`scale` turns the column `drawn` into kWh, or into kW where it `is_power`."""

    drawn: int
    scale: float
    is_power: bool
    generated: list[int]
    label: int | None
    spanish: bool
    ends: bool

    def usual_zone(self, site: Site) -> str:
        """The time zone that this kind of file keeps, or ""."""
        canary = 27 < site.latitude < 30 and -19 < site.longitude < -13
        return "" if not self.spanish else "Atlantic/Canary" if canary else "Europe/Madrid"


def drawn_columns(layout: Layout) -> list[int]:
    """The columns that may hold what was drawn from the grid."""
    others = layout.named(GENERATED | NOT_ENERGY)
    numbers = [place for place in layout.named(DRAWN | ANY_VALUE | set(UNITS)) if place not in others]
    numbers = [place for place in numbers if parse_value("".join(layout.example[place : place + 1]))]
    for names in (DRAWN, UNITS, ("kwh", "wh", "mwh")):
        numbers = [place for place in numbers if place in layout.named(names)] or numbers
    return numbers


def meter_columns(layout: Layout, id_column: str) -> MeterColumns:
    """The meaning of a layout in which `drawn_columns` found some."""
    drawn, *rivals = drawn_columns(layout)
    if rivals:
        message = tr(
            "Both '{first}' and '{second}' may be the consumption. Keep one such column; "
            "put several meters below each other, with a column building_id."
        )
        raise InputError(message.format(first=layout.headers[drawn], second=layout.headers[rivals[0]]))
    keys = ["".join(words(header)) for header in layout.headers]
    label = next(
        (keys.index(key) for key in (["".join(words(id_column))] if id_column else IDS) if key in keys), None
    )
    if id_column and label is None:
        message = tr("It has no column '{column}'. Its columns are: {all}.")
        raise InputError(message.format(column=id_column, all=", ".join(layout.headers)))
    unit = _unit(layout, drawn, "horodate" in keys)
    generated = [
        place for place in layout.named(GENERATED) if parse_value("".join(layout.example[place : place + 1]))
    ]
    spanish = "cups" in keys or "metodoobtencion" in keys
    ends = layout.says_end or "horodate" in keys or (spanish and layout.clock is None)
    return MeterColumns(drawn, UNITS[unit], not unit.endswith("h"), generated, label, spanish, ends)


def _unit(layout: Layout, drawn: int, enedis: bool) -> str:
    """From the header, else from a cell of its own in the row or above the table."""
    alone = [cell.strip().lower() for cell in (*layout.example, *layout.notes)]
    unit = next(
        (word for word in (*words(layout.headers[drawn]), *alone) if word in UNITS), "w" if enedis else ""
    )
    if not unit:
        message = tr("The column '{column}' names no unit. Add kWh, Wh, kW or W to its header.")
        raise InputError(message.format(column=layout.headers[drawn]))
    return unit
