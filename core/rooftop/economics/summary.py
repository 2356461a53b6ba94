"""The appraisal of all the buildings, with what a reader must know before quoting it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ...base.i18n import tr
from ...base.numbers import number
from ...base.progress import Progress
from ..layout.records import System
from .appraisal import Appraised
from .demand import Demand
from .records import Account, Appraisal, LoadSource
from .settings import ABSURD_KWH, BATTERY_COST, TYPICAL_COST, Billing, MoneySettings

# Spain's Royal Decree 244/2019.
MONTHLY_CREDIT_KW = 100.0
# Unpaid exports beyond this share of the energy decide the payback.
UNPAID_SHARE = 0.5
EUROS = ("", "€", "eur", "euro", "euros")


def summarised(
    systems: Sequence[System],
    parts: Sequence[Appraised],
    names: dict[int, str],
    demand: Demand,
    caveats: Sequence[str],
    progress: Progress,
) -> tuple[list[System], Appraisal]:
    """The systems as the parts leave them, and their appraisal, which also goes into the log."""
    settings, price = demand.settings, math.fsum(demand.tariff.buy) / len(demand.tariff.buy)
    accounts = sorted((account for part in parts for account in part.accounts), key=lambda a: a.building_id)
    export_price = float(demand.tariff.sell.mean())
    appraisal = Appraisal(
        settings=settings,
        price=round(price, 9),
        export_price=round(export_price, 9),
        accounts={account.building_id: account for account in accounts},
        full_sizes={system.building_id: (len(system.panels), system.kwp) for system in systems},
        names=names,
        sums=sum((part.sums for part in parts[1:]), parts[0].sums),
        caveats=[*caveats, *_caveats(accounts, price, export_price, settings)],
    )
    for caveat in appraisal.caveats:
        progress.warn(caveat)
    if any(account.load_from is not LoadSource.METER for account in accounts):
        progress.info(profile_note())
    figures = appraisal.total.figures(settings)
    message = tr("Savings in the first year: {savings}. Cost: {cost}. Payback in years: {years}.")
    money = {name: f"{number(figures[name], 0)} {settings.currency}".strip() for name in ("savings", "cost")}
    progress.info(message.format(**money, years=number(figures["payback_years"], 1)))
    changed = {system.building_id: system for part in parts for system in part.systems}
    return [changed.get(system.building_id, system) for system in systems], appraisal


def profile_note() -> str:
    """What must be said wherever a standard profile is used."""
    return tr(
        "A standard profile is the mean of many buildings, and smoother than any one. It overstates what a "
        "single home uses of its own panels; a meter file does not."
    )


def _caveats(
    accounts: Sequence[Account], price: float, export_price: float, settings: MoneySettings
) -> Iterator[str]:
    in_euros = settings.cost_per_kwp is None or (
        settings.battery_kwh and settings.battery_cost == BATTERY_COST
    )
    if in_euros and (settings.currency.lower() not in EUROS or price * ABSURD_KWH >= TYPICAL_COST):
        yield tr(
            "The default costs of panels and batteries are in euros. Give them in the currency of your "
            "prices."
        )
    made, exported = sum(a.pv_kwh for a in accounts), sum(a.export_kwh for a in accounts)
    if not export_price and settings.billing is not Billing.NET_METERING and exported > UNPAID_SHARE * made:
        message = tr(
            "The export price is 0, so the {share} % of the energy that goes to the grid earns nothing. "
            "Give the price that exports are paid, or size the systems to the consumption."
        )
        yield message.format(share=number(100 * exported / made, 0))
    shared = sum(account.paid_kwp for account in accounts if not math.isnan(account.share))
    largest = max([shared, *(account.paid_kwp for account in accounts)])
    if settings.billing is Billing.MONTHLY_CREDIT and largest > MONTHLY_CREDIT_KW:
        message = tr(
            "In Spain the monthly credit is for systems of up to 100 kW, but one here has {kwp} kWp."
        )
        yield message.format(kwp=number(largest, 0))
