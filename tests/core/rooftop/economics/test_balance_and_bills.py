import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.errors import InputError
from heliotect.core.rooftop.economics.balance import Battery, balance
from heliotect.core.rooftop.economics.bills import Tariff
from heliotect.core.rooftop.economics.finance import (
    cash_flow,
    cost_per_kwh,
    payback_years,
    present_value,
    system_cost,
)
from heliotect.core.rooftop.economics.schemes import parse_shares
from heliotect.core.rooftop.economics.settings import Billing, MoneySettings
from heliotect.core.rooftop.economics.sizing import values_by_size

JANUARY, JULY = 12, 181 * 24 + 12
BATTERIES = st.builds(Battery, st.sampled_from([0, 0.3, 5, 400]), st.floats(0.1, 20), st.floats(0.5, 1))


def money(**settings):
    return MoneySettings(**{"price": 0.2, "yearly_kwh": 3000, **settings})


def random_year(seed):
    rng = np.random.default_rng(seed)
    daylight = np.maximum(np.sin((np.arange(8760) % 24 - 6) / 12 * np.pi), 0)
    return rng.uniform(0, [[2], [9]], (2, 8760)) * daylight, rng.exponential(0.8, 8760) * (
        rng.random(8760) > 0.1
    )


def hour_by_hour(pv, load, battery):
    level, one_way, hours = 0.0, math.sqrt(battery.efficiency), []
    for made, needed in zip(pv.tolist(), load.tolist()):
        direct = min(made, needed)
        charge = min(made - direct, battery.kw, (battery.kwh - level) / one_way)
        discharge = min(needed - direct, battery.kw, level * one_way)
        level += charge * one_way - discharge / one_way
        hours.append((direct + discharge, made - direct - charge))
    return np.array(hours).T


@given(st.integers(0, 999), BATTERIES)
def test_the_battery_agrees_with_a_plain_loop(seed, battery):
    pv, load = random_year(seed)
    flows = balance(pv, load, battery)
    np.testing.assert_allclose(
        [flows.self_kwh[1], flows.export_kwh[1]], hour_by_hour(pv[1], load, battery), atol=1e-9
    )


@given(st.integers(0, 999), BATTERIES)
def test_energy_is_conserved_in_every_hour(seed, battery):
    pv, load = random_year(seed)
    flows, one_way = balance(pv, load, battery), math.sqrt(battery.efficiency)
    assert min(flows.self_kwh.min(), flows.export_kwh.min(), flows.import_kwh.min()) >= 0
    # What the panels and the grid give, and the building and the grid do not take, is the battery's.
    stored = pv + flows.import_kwh - load - flows.export_kwh
    level = np.where(stored > 0, stored * one_way, stored / one_way).cumsum(axis=1)
    assert -1e-7 < level.min() <= level.max() < battery.kwh + 1e-7
    assert abs(stored).max() < battery.kw + 1e-9
    assert (flows.import_kwh * flows.export_kwh).max() < 1e-9


def two_months():
    """January: 30 used, 20 exported, 100 imported. July: 40 used, 300 exported, 50 imported."""
    pv, load = np.zeros((2, 8760))
    pv[[JANUARY, JULY]] = 50, 340
    load[[JANUARY, JANUARY + 8, JULY, JULY + 8]] = 30, 100, 40, 50
    return balance(pv, load, Battery())


@pytest.mark.parametrize(
    ("billing", "savings"),
    [
        (Billing.EXPORTS_PAID, 70 * 0.2 + 320 * 0.05),
        # July's credit of 15 stops at the 10 that its imports cost.
        (Billing.MONTHLY_CREDIT, 70 * 0.2 + 1 + 10),
        (Billing.NET_METERING, 70 * 0.2 + 150 * 0.2 + 170 * 0.05),
    ],
)
def test_bills_worked_by_hand(billing, savings):
    assert Tariff(np.full(8760, 0.2), np.full(8760, 0.05), billing).savings(two_months()) == pytest.approx(
        savings
    )


@pytest.mark.parametrize(
    ("billing", "savings"),
    [
        (Billing.EXPORTS_PAID, 7 + 20 * 0.08 - 300 * 0.01),
        (Billing.MONTHLY_CREDIT, 7 + 20 * 0.08 - 300 * 0.01),
        (Billing.NET_METERING, 7 + 150 * 0.3 + 170 * (1.6 - 3) / 320),
    ],
)
def test_bills_with_prices_by_the_hour_some_of_them_negative(billing, savings):
    buy, sell = np.where(np.arange(8760) % 24 == 12, 0.1, 0.3), np.where(np.arange(8760) < 4000, 0.08, -0.01)
    assert Tariff(buy, sell, billing).savings(two_months()) == pytest.approx(savings)


def test_a_cash_flow_worked_by_hand():
    settings = money(lifetime=3, renewal_year=2, ageing=5, price_rise=20, upkeep=2, discount_rate=10)
    flow = cash_flow(700, 1000, 200, settings)
    assert flow == pytest.approx([-1000, 700 - 20, 798 - 20 - 80 - 200, 909.72 - 20])
    assert present_value(flow, settings) == pytest.approx(-1000 + 680 / 1.1 + 498 / 1.21 + 889.72 / 1.331)
    assert payback_years(flow) == pytest.approx(1 + 320 / 498)
    spent, made = 1000 + 20 / 1.1 + 300 / 1.21 + 20 / 1.331, 1000 / 1.1 + 950 / 1.21 + 902.5 / 1.331
    assert cost_per_kwh(1000, 1000, 200, settings) == pytest.approx(spent / made)


def test_payback_is_for_good_or_never():
    assert payback_years(np.array([-10, 12, -6, 8.0])) == 2.5
    assert math.isnan(payback_years(np.array([-10, 4, 4.0])))
    assert math.isnan(payback_years(np.zeros(3)))


def test_a_kwp_gets_cheaper_with_size_unless_its_cost_is_given():
    kwp = np.array([0, 0.45, 3, 10, 100, 1000, 4000])
    cost = system_cost(kwp, money())
    assert cost[0] == 0
    assert cost[1] > 2000
    assert cost[2:] / kwp[2:] == pytest.approx([1600, 1200, 900, 750, 750])
    assert system_cost(kwp, money(cost_per_kwp=1000)) == pytest.approx(1000 * kwp)


@given(st.integers(1, 3000), st.floats(1, 400), st.floats(100, 4000), st.floats(0, 700))
def test_the_search_finds_the_size_that_trying_all_does(most, load, saved, exported):
    def value(counts):
        return (
            saved * load * -np.expm1(-counts / load) + exported * counts - system_cost(0.45 * counts, money())
        )

    counts, values = values_by_size(most, value, search=True)
    assert values.max() == pytest.approx(value(np.arange(most + 1)).max(), rel=1e-3)
    assert len(counts) < 100


@pytest.mark.parametrize(
    "text", ["a: 0.6; b: 0.4", "a=60%\nb=40 %", "a: 0,6; b: 0,4;", "a: 60, b: 40", "a:0,6,b:0,4"]
)
def test_shares_as_people_write_them(text):
    assert parse_shares(text) == pytest.approx({"a": 0.6, "b": 0.4})


@pytest.mark.parametrize("text", ["a: 60; b: 30", "60; 40", "a: 50; a: 50", "a: 120; b: -20", "a: half"])
def test_shares_that_cannot_be_right(text):
    with pytest.raises(InputError):
        parse_shares(text)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"price": 25}, "Write 0.25 for 25 cents"),
        ({"export_price": 6}, "Write 0.25 for 25 cents"),
        ({"price": None}, "Give the price"),
        ({"yearly_kwh": None}, "Give a meter file"),
        ({"cost_per_kwp": 1.3}, "not for each W"),
        ({"battery_efficiency": 0.9}, "between 30 and 100"),
        ({"billing": 1}, "exports_paid, monthly_credit"),
    ],
)
def test_settings_in_the_wrong_unit_or_missing(settings, message):
    with pytest.raises(InputError, match=message):
        money(**settings)


def test_a_currency_of_small_units_is_no_mistake():
    assert money(price=31, cost_per_kwp=260_000, currency="¥").price == 31
