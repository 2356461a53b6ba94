"""The parameters of consumption, prices and costs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .....core.base.i18n import noop, tr
from .....core.options.money import MONEY_FIELD_OPTIONS, MONEY_OPTIONS
from .....core.rooftop.economics.settings import MoneySettings
from ...framework.run import Run
from ..builders import file_input
from ..group import field_parameter, group_parameters, read_group

TABLES = noop("Tables (*.csv *.xlsx *.txt *.CSV *.XLSX *.TXT)")


def money_parameters() -> Iterator[Any]:
    """For an algorithm that has FOOTPRINTS."""
    yield file_input(
        "CONSUMPTION",
        noop("Meter file"),
        noop(
            "A year of consumption as the utility gives it: Spain's distributors, Datadis, Enedis, or a "
            "time and "
            "kWh. With an id column it may hold many buildings."
        ),
        TABLES,
        optional=True,
    )
    yield from group_parameters(MONEY_OPTIONS)
    yield file_input(
        "HOURLY_PRICES",
        noop("Prices by the hour"),
        noop(
            "A year of times, or the 24 hours of a day, with a column 'price' and optionally 'export'. "
            "It takes the place of the single price."
        ),
        TABLES,
        optional=True,
        advanced=True,
    )
    yield from (field_parameter(option, "FOOTPRINTS") for option in MONEY_FIELD_OPTIONS.options)


def read_money(run: Run) -> MoneySettings:
    fields = {o.attribute: run.text(o.name) for o in MONEY_FIELD_OPTIONS.options if run.given(o.name)}
    return read_group(
        run,
        MONEY_OPTIONS,
        consumption=run.path("CONSUMPTION"),
        hourly_prices=run.path("HOURLY_PRICES"),
        **fields,
    )


def read_money_if_priced(run: Run) -> MoneySettings | None:
    """None unless there is a price."""
    if run.given("PRICE") or run.given("HOURLY_PRICES"):
        return read_money(run)
    if run.flag("SIZING") or any(map(run.given, ("CONSUMPTION", "YEARLY_KWH", "YEARLY_KWH_FIELD", "SHARES"))):
        run.progress.warn(tr("No price was given, so consumption, savings and sizing are left out."))
    return None
