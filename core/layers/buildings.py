"""The layers of buildings, with their totals."""

from __future__ import annotations

from dataclasses import replace

from ..base.i18n import noop
from .declaration import MULTIPOLYGON, Field, Layer, Style
from .money import MONEY_FIELDS
from .panels import KWH_YEAR, MONTH_FIELDS
from .roofs import BUILDING_ID

ROOFED_BUILDINGS = Layer(
    "BUILDINGS",
    noop("Buildings"),
    noop("Each footprint, with its own fields, its totals, and a status that says why if it has no result."),
    MULTIPOLYGON,
    (BUILDING_ID, Field("status", str, noop("Status")), Field("roof_m2", float, noop("Roof area (m²)"))),
    Style("plain"),
)

BUILDINGS = replace(
    ROOFED_BUILDINGS,
    fields=(
        *ROOFED_BUILDINGS.fields,
        Field("usable_m2", float, noop("Suitable area (m²)")),
        Field("panels", int, noop("Panels")),
        Field("kwp", float, noop("Power (kWp)")),
        Field("kwh_year", float, noop("Energy (kWh a year)")),
        *MONTH_FIELDS,
    ),
    style=Style("buildings", "kwh_year"),
)
PRICED_BUILDINGS = replace(BUILDINGS, fields=(*BUILDINGS.fields, *MONEY_FIELDS))

CONSUMERS = Layer(
    "BUILDINGS",
    noop("Buildings"),
    noop("Each building with its energy, its savings and its payback, and the assumptions behind them."),
    MULTIPOLYGON,
    (
        BUILDING_ID,
        Field("member", str, noop("Member that is no building")),
        Field("panels", int, noop("Panels")),
        Field("kwp", float, noop("Power (kWp)")),
        KWH_YEAR,
        *MONTH_FIELDS,
        *MONEY_FIELDS,
    ),
    Style("buildings", "savings"),
)
