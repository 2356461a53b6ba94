"""The arguments of consumption and prices."""

from __future__ import annotations

from typing import Any

from ..core.base.i18n import tr
from ..core.options.money import MONEY_FIELD_OPTIONS, MONEY_OPTIONS
from ..core.options.option import OptionGroup
from ..core.rooftop.economics.settings import MoneySettings
from .arguments import optional_file
from .options import Options, keywords

MONEY = OptionGroup(MoneySettings, *MONEY_OPTIONS.options, *MONEY_FIELD_OPTIONS.options)
MONEY_KEYWORDS = keywords(MONEY)


def money_settings(options: Options, consumption: Any, hourly_prices: Any) -> MoneySettings:
    accepted = tr("a CSV or XLSX table")
    return options.settings(
        MONEY,
        consumption=optional_file("consumption", consumption, accepted),
        hourly_prices=optional_file("hourly_prices", hourly_prices, accepted),
    )
