"""The layers of buildings, with their totals."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ..base.i18n import noop
from .declaration import MULTIPOLYGON, Field, Layer, Style
from .money import MONEY_FIELDS
from .panels import KWH_YEAR, MONTH_FIELDS, monthly_row
from .roofs import BUILDING_ID

if TYPE_CHECKING:
    from ..rooftop.economics.job import SelfConsumption
    from ..rooftop.result import Rooftops

# In every row, so that no format or copy parts a clear sky's figures from their caveat.
SKY = Field("sky", str, noop("Sky (weather, monthly or clear)"))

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
        SKY,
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
        SKY,
        *MONEY_FIELDS,
    ),
    Style("buildings", "savings"),
)


def building_rows(rooftops: Rooftops) -> tuple[Layer, Iterator[dict[str, Any]]]:
    """The chain's layer of buildings, priced or not, and its rows."""
    appraisal, sky = rooftops.appraisal, rooftops.sky.kind
    rows = (
        {**vars(item), **monthly_row(item.monthly_kwh), "sky": sky}
        | (appraisal.fields(item.building_id) if appraisal else {})
        for item in rooftops.buildings
    )
    return PRICED_BUILDINGS if appraisal else BUILDINGS, rows


def consumer_rows(found: SelfConsumption) -> Iterator[dict[str, Any]]:
    """The rows of CONSUMERS."""
    return ({**row, **monthly_row(row["monthly_kwh"]), "sky": found.sky.kind} for row in found.buildings())


def kept_fields(names: list[str]) -> list[str]:
    """The footprints' fields that CONSUMERS carries on: not those of an earlier run that this one renews."""
    renewed = {"fid", *(field.name for field in CONSUMERS.fields)} if "kwh_year" in names else set()
    return [name for name in names if name not in renewed]
