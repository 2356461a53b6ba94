"""The totals of priced buildings, for a given layout and for the whole chain."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....core.base.i18n import noop
from ..parameters.builders import number_output


def money_outputs() -> Iterator[Any]:
    yield number_output("SELF_CONSUMED_KWH", noop("Self-consumed (kWh a year)"))
    yield number_output("EXPORTED_KWH", noop("Exported (kWh a year)"))
    yield number_output("SAVINGS", noop("Savings in the first year"))
    yield number_output("PAYBACK_YEARS", noop("Payback (years)"))
    yield number_output("COST", noop("Cost"))
    yield number_output("NPV", noop("Net present value"))
