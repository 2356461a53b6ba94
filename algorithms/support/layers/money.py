"""The fields and the totals of priced buildings, for a given layout and for the whole chain."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ....core.base.i18n import noop
from ..framework.run import Run
from ..parameters.builders import number_output

if TYPE_CHECKING:
    from ....core.rooftop.economics.records import Appraisal


def money_outputs() -> Iterator[Any]:
    yield number_output("SELF_CONSUMED_KWH", noop("Self-consumed (kWh a year)"))
    yield number_output("EXPORTED_KWH", noop("Exported (kWh a year)"))
    yield number_output("SAVINGS", noop("Savings in the first year"))
    yield number_output("PAYBACK_YEARS", noop("Payback (years)"))
    yield number_output("COST", noop("Cost"))
    yield number_output("NPV", noop("Net present value"))


def write_money_totals(run: Run, appraisal: Appraisal) -> None:
    """What never pays back has no payback."""
    total = appraisal.total.figures(appraisal.settings)
    run.results.update(
        SELF_CONSUMED_KWH=total["self_kwh"],
        EXPORTED_KWH=total["export_kwh"],
        SAVINGS=total["savings"],
        PAYBACK_YEARS=None if math.isnan(total["payback_years"]) else total["payback_years"],
        COST=total["cost"],
        NPV=total["npv"],
    )
