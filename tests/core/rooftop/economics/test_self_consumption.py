import math
from functools import cache

import numpy as np
import pytest
import shapely

from heliotect.core.base.errors import InputError
from heliotect.core.base.year import MONTH_LENGTHS, by_month
from heliotect.core.report.money import self_consumption_report
from heliotect.core.rooftop.economics.job import self_consumption
from heliotect.core.rooftop.economics.settings import MoneySettings
from heliotect.core.rooftop.energy.modules import BUILT_IN
from heliotect.core.rooftop.energy.settings import YieldSettings
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.drawn_panels import as_layout, drawn, yields
from helpers.scenes import GREENSBORO, greensboro_sky

# Nine panels to the south, and nine that face north and yield far less.
MIXED = drawn(1, 9, tilt=45, azimuth=0, at=(0, 30)) + drawn(1, 9)
STREET = [panel for key in (1, 2, 3) for panel in drawn(1, 2 + 2 * key, at=(20 * key, 0), building_id=key)]


def priced(features, sky=None, footprints=None, dc_ac_ratio=None, **settings):
    money = MoneySettings(**{"price": 0.25, "export_price": 0.03, "time_zone": "UTC-5", **settings})
    given = (
        as_layout(features),
        sky or greensboro_sky(),
        GREENSBORO,
        YieldSettings(dc_ac_ratio=dc_ac_ratio),
        money,
    )
    return self_consumption(*given, BUILT_IN, None, footprints and as_layout(footprints))


def field(found, name):
    return [building[name] for building in found.buildings()]


def meter_file(path, **meters):
    """Each meter draws so many kWh in the hours of a day, give or take a little."""
    times, rng = greensboro_sky().year.iso_times(), np.random.default_rng(0)
    loads = {
        name: (np.resize(day, 8760) + rng.uniform(0, 0.01, 8760)).round(4) for name, day in meters.items()
    }
    lines = (f"{name.lstrip('_')},{time},{kwh}" for name in loads for time, kwh in zip(times, loads[name]))
    path.write_text("\n".join(["id,time,kwh", *lines]))
    return path, list(loads.values())


@cache
def hours_of(count):
    return yields(drawn(1, count), sky=greensboro_sky(), site=GREENSBORO).pv_kwh


def test_a_meter_and_prices_by_the_hour_give_the_bill_worked_out_plainly(tmp_path):
    path, (load,) = meter_file(tmp_path / "meter.csv", home=[0.2] * 14 + [1.5] * 10)
    prices = np.linspace(0.1, 0.33, 24).round(2)
    (tmp_path / "prices.csv").write_text("hour,price\n" + "\n".join(f"{h},{p}" for h, p in enumerate(prices)))
    found = priced(
        drawn(1, 8), consumption=path, price=None, hourly_prices=tmp_path / "prices.csv", cost_per_kwp=1000
    )
    used, (building,) = np.minimum(hours_of(8), load), found.buildings()
    assert building["savings"] == pytest.approx(
        used @ np.tile(prices, 365) + 0.03 * (hours_of(8) - used).sum()
    )
    assert building["self_sufficiency"] == pytest.approx(100 * used.sum() / load.sum())
    assert building["co2_kg"] == pytest.approx(0.25 * building["kwh_year"])
    assert (building["cost"], building["price"], building["load_from"]) == (
        pytest.approx(3600),
        0.215,
        "meter",
    )
    assert found.appraisal.sums.months[2] == pytest.approx(by_month(used))


@pytest.mark.parametrize("settings", [{}, {"battery_kwh": 3, "battery_cost": 200, "dc_ac_ratio": 1.6}])
def test_sizing_keeps_the_best_panels_that_are_worth_most(settings):
    settings = {"yearly_kwh": 5000, "cost_per_kwp": 1100, **settings}
    each = [field(priced(MIXED[::-1][:count], **settings), "npv")[0] for count in range(3, 12)]
    found = priced(MIXED, sizing=True, **settings)
    assert 0 < np.argmax(each) < len(each) - 1
    assert (field(found, "panels"), field(found, "max_panels")) == ([3 + np.argmax(each)], [18])
    assert field(found, "npv") == [pytest.approx(max(each))]
    ((array,),) = (system.arrays for system in found.systems)
    assert (array.azimuth, array.kwh_year) == (180, pytest.approx(found.flows.pv_kwh.sum()))


def test_sizing_may_choose_no_panels_and_then_buys_no_battery():
    found = priced(MIXED, yearly_kwh=300, sizing=True, battery_kwh=5)
    (building,) = found.buildings()
    assert [building[name] for name in ("panels", "cost", "savings", "npv", "battery_kwh")] == [0] * 5
    assert math.isnan(building["payback_years"])
    assert "no number of panels has a positive" in self_consumption_report(found, "roof", [])


def test_a_meter_comes_before_a_field_and_a_field_before_the_number(tmp_path):
    path, (load, _) = meter_file(tmp_path / "meters.csv", _1=[1.0], _9=[2.0])
    street = [{**panel, "Use": {1: 10, 2: 2500, 3: None}[panel["building_id"]]} for panel in STREET]
    found = priced(street, consumption=path, yearly_kwh_field="use", yearly_kwh=4000)
    assert field(found, "load_kwh") == pytest.approx([load.sum(), 2500, 4000])
    assert field(found, "load_from") == ["meter", "field", "number"]

    found = priced(street, yearly_kwh_field="use", sizing=True)
    assert math.isnan(field(found, "savings")[2])
    assert field(found, "panels")[2] == 8
    assert "not known: 3." in found.appraisal.caveats[0]


def test_members_of_a_shared_system_are_each_billed_alone(tmp_path):
    path, loads = meter_file(tmp_path / "meters.csv", bakery=[2.0] * 12 + [0.1] * 12, flat=[0.3])
    found = priced(drawn(1, 10), consumption=path, shares="bakery: 70; flat: 30", cost_per_kwp=1000)
    used = [np.minimum(share * hours_of(10), load).sum() for share, load in zip((0.7, 0.3), loads)]
    assert field(found, "member") == [None, "bakery", "flat"]
    assert field(found, "self_kwh")[1:] == pytest.approx(used)
    assert field(found, "cost")[1:] == pytest.approx([3150, 1350])
    assert found.flows.pv_kwh == pytest.approx(hours_of(10))


def test_neighbours_share_their_roofs_and_the_others_stay_alone():
    found = priced(STREET, yearly_kwh=3000, shares="1: 50; 3: 50", battery_kwh=4)
    alone = priced(drawn(1, 6), yearly_kwh=3000, battery_kwh=2)
    assert field(found, "self_kwh")[::2] == pytest.approx(field(alone, "self_kwh") * 2)
    assert field(found, "battery_kwh") == [2, 4, 2]


def test_panels_belong_to_the_footprint_that_they_stand_on():
    footprints = [
        {"use": 1000 * n, "kind": "office", "geometry": shapely.box(20 * n - 2, -2, 20 * n + 15, 5)}
        for n in (3, 2, 1, 5)
    ]
    found = priced(STREET, footprints=footprints, yearly_kwh_field="use", profile_field="kind")
    assert field(found, "panels") == [8, 6, 4, 0]
    assert field(found, "load_kwh") == pytest.approx([3000, 2000, 1000, 5000])
    # An office works by day.
    assert field(found, "self_kwh")[0] > 1.2 * field(priced(drawn(1, 8), yearly_kwh=3000), "self_kwh")[0]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"shares": "1: 50; 8: 50"}, "'8', which is neither"),
        ({"yearly_kwh_field": "kwh"}, "no field 'kwh'"),
        ({"yearly_kwh_field": "text"}, "Building 1 uses '3.500' kWh"),
        ({"profile_field": "text"}, "home, office, shop, plant"),
    ],
)
def test_what_cannot_be_matched_is_named(settings, message):
    with pytest.raises(InputError, match=message):
        priced([{**panel, "text": "3.500"} for panel in STREET], yearly_kwh=3000, **settings)


def test_a_field_of_consumption_that_is_empty_throughout_is_refused():
    with pytest.raises(InputError, match="'use' is empty for every building"):
        priced([{**panel, "use": None} for panel in STREET], yearly_kwh_field="use")


def test_meters_that_match_no_building(tmp_path):
    with pytest.raises(InputError, match=r"None of the meters in m\.csv \(a, b\)"):
        priced(STREET, consumption=meter_file(tmp_path / "m.csv", a=[1.0], b=[1.0])[0])
    found = priced(STREET, consumption=meter_file(tmp_path / "m.csv", a=[1.0])[0])
    assert "each of the 3 buildings" in found.appraisal.caveats[0]


def test_exports_that_earn_nothing_are_pointed_out():
    def said(**settings):
        return " ".join(priced(STREET, **{"yearly_kwh": 1000, **settings}).appraisal.caveats)

    assert "earns nothing" in said(export_price=0)
    assert not said()
    assert not said(export_price=0, billing="net_metering")
    assert not said(export_price=0, yearly_kwh=100_000)


def test_a_clear_sky_is_never_priced():
    with pytest.raises(InputError, match="Give a weather file, or twelve monthly means"):
        priced(STREET, make_sky(SkySettings(), GREENSBORO), yearly_kwh=3000)


def test_the_report_gives_payback_at_other_prices_and_keeps_text_as_text():
    settings = {"yearly_kwh": 4000, "cost_per_kwp": 1300, "currency": "<b>"}
    html = self_consumption_report(priced(drawn(1, 8), **settings), "<i>", [])
    assert "<b>" not in html
    assert "<i>" not in html
    for label, factor in (("20 % lower", 0.8), ("20 % higher", 1.2)):
        (years,) = field(
            priced(drawn(1, 8), price=0.25 * factor, export_price=0.03 * factor, **settings), "payback_years"
        )
        assert f">{years:.1f}<" in html.partition(label)[2].partition("</tr>")[0]


@pytest.mark.parametrize("battery_kwh", [0, 4])
def test_monthly_means_give_the_self_consumption_of_their_weather_file(battery_kwh):
    hourly = greensboro_sky()
    ghi = np.bincount(hourly.month, hourly.ghi * hourly.hours)[1:] / MONTH_LENGTHS / 1000
    skies = hourly, make_sky(SkySettings(monthly_ghi=ghi), GREENSBORO)
    shares = [
        field(priced(drawn(1, 8), sky, yearly_kwh=4000, battery_kwh=battery_kwh), "self_consumption")[0]
        for sky in skies
    ]
    assert shares[1] == pytest.approx(shares[0], abs=3)
