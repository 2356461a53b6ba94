"""The report on self-consumption, whose sections the rooftop report shares."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..base.i18n import noop, tr
from ..base.ids import Id
from ..base.numbers import month_names, number, percent
from ..geo.site import Site
from ..rooftop.economics.appraisal import BATTERY_HOURS
from ..rooftop.economics.finance import payback_years, present_value
from ..rooftop.economics.records import WEEK_BEGINS, WEEK_HOURS, Appraisal, LoadSource
from ..rooftop.economics.settings import BILLING_LABELS, PROFILE_LABELS
from ..rooftop.economics.summary import profile_note
from .charts import column_chart, line_chart, stacked_chart
from .markup import HALF
from .page import render

if TYPE_CHECKING:
    from ..rooftop.economics.job import SelfConsumption

LISTED_BUILDINGS = 15
PRICE_CASES = {0.8: noop("20 % lower"), 1.0: noop("As given"), 1.2: noop("20 % higher")}


def self_consumption_report(found: SelfConsumption, name: str, used: Sequence[tuple[str, str]]) -> str:
    """The page's HTML. `name` is the layout's, and `used` are the labels and values of other settings."""
    money = money_sections(found.appraisal, found.site, found.given_ids)
    return render("selfconsumption.html", found=found, name=name, money=money, used=used)


def money_sections(
    appraisal: Appraisal, site: Site, given_ids: Mapping[int, Id] | None = None
) -> dict[str, Any]:
    """What the macro `money_sections` of money.html draws."""
    settings, total, sums = appraisal.settings, appraisal.total, appraisal.sums
    currency, names = settings.currency, {**(given_ids or {}), **appraisal.names}
    flows = {factor: total.cash_flow(settings, factor) for factor in PRICE_CASES}
    summer, winter = (sums.july, sums.january) if site.latitude >= 0 else (sums.january, sums.july)
    july, january = tr("Day of July"), tr("Day of January")
    paying = [account for account in appraisal.accounts.values() if account.paid_kwp]
    worth = sorted(paying, key=lambda account: -present_value(account.cash_flow(settings), settings))
    sources = {account.load_from for account in appraisal.accounts.values()}
    pv, load, used, exported = np.array(sums.months)
    kwp, npv = sums.by_size
    return {
        "appraisal": appraisal,
        "total": total.figures(settings),
        "several": len(appraisal.accounts) > 1,
        "notes": [profile_note()] if sources - {LoadSource.METER} else [],
        "cases": [
            (tr(label), factor * total.savings, _years(flows[factor]), present_value(flows[factor], settings))
            for factor, label in PRICE_CASES.items()
        ],
        "payback": _years(flows[1.0]),
        "assumptions": list(_assumptions(appraisal)),
        "summer": _week(summer, july if site.latitude >= 0 else january),
        "winter": _week(winter, january if site.latitude >= 0 else july),
        "production": _months(used, tr("Exported"), "sun", exported),
        "consumption": _months(used, tr("From the grid"), "muted", load - used),
        "months": list(zip(month_names(), pv, load, used, exported, load - used)),
        "cash_flow": column_chart(
            [str(year) for year in range(settings.lifetime + 1)],
            flows[1.0].cumsum(),
            unit=currency,
            fill="accent",
            on_top=False,
        ),
        "by_size": line_chart(kwp, {"": npv}, x_label="kWp", y_label=currency, from_zero=True)
        if kwp[-1]
        else "",
        "listed": [
            {
                **account.figures(settings),
                "name": str(names.get(account.building_id, account.building_id)),
            }
            for account in worth[:LISTED_BUILDINGS]
        ],
        "paying": len(paying),
    }


def _years(flow: np.ndarray) -> str:
    years = payback_years(flow)
    return f"> {len(flow) - 1}" if math.isnan(years) and flow.any() else number(years, 1)


def _week(hours: Sequence[Sequence[float]], x_label: str) -> str:
    pv, load, used, _ = hours
    series = {tr("Consumption"): load, tr("Production"): pv, tr("Self-consumed"): used}
    days = WEEK_BEGINS + (np.arange(WEEK_HOURS) + 0.5) / 24
    return line_chart(days, series, x_label=x_label, y_label="kW", from_zero=True)


def _months(used: np.ndarray, name: str, fill: str, rest: np.ndarray) -> str:
    unit, scale = ("MWh", 1000) if (used + rest).max() > 10_000 else ("kWh", 1)
    parts = [(tr("Self-consumed"), "#009e73", (used / scale).tolist()), (name, fill, (rest / scale).tolist())]
    return stacked_chart(month_names(), parts, unit=unit, width=HALF)


def _assumptions(appraisal: Appraisal) -> Iterator[tuple[str, str]]:
    settings, total = appraisal.settings, appraisal.total

    def amount(value: float | None, per: str) -> str:
        return (
            f"{number(value)} {settings.currency}/{per}" if settings.currency else f"{number(value)} / {per}"
        )

    def share(value: float) -> str:
        return percent(value / 100, 1 if value % 1 else 0)

    yield tr("Consumption"), "; ".join(_consumption(appraisal))
    prices = [
        f"{number(price, 4).rstrip('0').rstrip('.,')} {settings.currency}".strip()
        for price in (appraisal.price, appraisal.export_price)
    ]
    if settings.hourly_prices is not None:
        prices[0] = tr("{price} on average, by the hour from {file}").format(
            price=prices[0], file=settings.hourly_prices.name
        )
    yield tr("Price of a kWh from the grid"), prices[0]
    yield tr("Price of an exported kWh"), prices[1]
    yield tr("Billing"), tr(BILLING_LABELS[settings.billing])
    cost = amount(total.figures(settings)["cost_per_kwp"], "kWp")
    typical = tr("{cost}: typical in euros, and lower for larger systems").format(cost=cost)
    yield (
        tr("Cost of the panels, installed"),
        typical if settings.cost_per_kwp is None else amount(settings.cost_per_kwp, "kWp"),
    )
    battery = tr("{kwh} kWh and {kw} kW for each system, at {cost}; {share} is returned").format(
        kwh=number(settings.battery_kwh),
        kw=number(
            settings.battery_kwh / BATTERY_HOURS if settings.battery_kw is None else settings.battery_kw
        ),
        cost=amount(settings.battery_cost, "kWh"),
        share=share(settings.battery_efficiency),
    )
    yield tr("Battery"), battery if settings.battery_kwh else tr("no")
    yield (
        tr("Size"),
        tr("The best panels, up to the highest net present value")
        if settings.sizing
        else tr("All the panels"),
    )
    if settings.shares:
        yield tr("Shares of one system"), settings.shares
    yield tr("Lifetime (years)"), str(settings.lifetime)
    yield tr("Discount rate"), share(settings.discount_rate)
    yield tr("Yearly rise of prices, above inflation"), share(settings.price_rise)
    yield tr("Yearly loss of output"), share(settings.ageing)
    yield tr("Yearly upkeep, of the cost"), share(settings.upkeep)
    renewal = tr("In year {year}: the inverter, at {share} of the panels' cost, and any battery")
    renewal = renewal.format(year=settings.renewal_year, share=share(settings.inverter_cost))
    yield tr("Renewal"), renewal if settings.renewal_year < settings.lifetime else tr("no")
    yield tr("Left out"), tr("Subsidies, taxes, loans and the bill's fixed charges")


def _consumption(appraisal: Appraisal) -> Iterator[str]:
    settings = appraisal.settings
    profile = settings.profile_field or tr(PROFILE_LABELS[settings.profile])
    words = {
        LoadSource.METER: settings.consumption.name if settings.consumption else "",
        LoadSource.FIELD: tr("The field '{field}', on the profile: {profile}").format(
            field=settings.yearly_kwh_field, profile=profile
        ),
        LoadSource.NUMBER: tr("{kwh} kWh a year, on the profile: {profile}").format(
            kwh=number(settings.yearly_kwh, 0), profile=profile
        ),
    }
    for source, count in Counter(account.load_from for account in appraisal.accounts.values()).items():
        if source is not None:
            several = tr("{source} (buildings: {count})").format(source=words[source], count=number(count))
            yield several if len(appraisal.accounts) > 1 else words[source]
