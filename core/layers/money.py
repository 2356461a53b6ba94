"""The fields and the totals of priced buildings."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ..base.i18n import noop
from .declaration import Field

if TYPE_CHECKING:
    from ..rooftop.economics.records import Appraisal

MONEY_FIELDS = (
    Field("load_kwh", float, noop("Consumption (kWh a year)")),
    Field("self_kwh", float, noop("Self-consumed (kWh a year)")),
    Field("export_kwh", float, noop("Exported (kWh a year)")),
    Field("self_consumption", float, noop("Self-consumption (%)")),
    Field("self_sufficiency", float, noop("Self-sufficiency (%)")),
    Field("savings", float, noop("Savings in the first year")),
    Field("cost", float, noop("Cost")),
    Field("payback_years", float, noop("Payback (years)")),
    Field("npv", float, noop("Net present value")),
    Field("cost_per_kwh", float, noop("Cost per kWh")),
    Field("co2_kg", float, noop("CO₂ avoided (kg a year)")),
    Field("share", float, noop("Share of the shared system (%)")),
    Field("max_panels", int, noop("Panels before sizing")),
    Field("max_kwp", float, noop("Power before sizing (kWp)")),
    # The assumptions are in every row, so that no format, filter or copy parts them from the figures.
    Field("load_from", str, noop("Source of the consumption")),
    Field("price", float, noop("Price of a kWh from the grid")),
    Field("export_price", float, noop("Price of an exported kWh")),
    Field("hourly_prices", int, noop("Prices by the hour")),
    Field("billing", str, noop("Billing")),
    Field("cost_per_kwp", float, noop("Installed cost per kWp")),
    Field("battery_kwh", float, noop("Battery (kWh)")),
    Field("lifetime", int, noop("Lifetime (years)")),
    Field("discount_rate", float, noop("Discount rate (%)")),
    Field("co2_factor", float, noop("CO₂ of the grid (kg/kWh)")),
    Field("currency", str, noop("Currency")),
)


def money_totals(appraisal: Appraisal) -> dict[str, float | None]:
    """By the outputs' names. What never pays back has no payback."""
    total = appraisal.total.figures(appraisal.settings)
    return {
        "SELF_CONSUMED_KWH": total["self_kwh"],
        "EXPORTED_KWH": total["export_kwh"],
        "SAVINGS": total["savings"],
        "PAYBACK_YEARS": None if math.isnan(total["payback_years"]) else total["payback_years"],
        "COST": total["cost"],
        "NPV": total["npv"],
    }
