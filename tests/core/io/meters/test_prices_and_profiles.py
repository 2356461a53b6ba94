import numpy as np
import pandas as pd
import pytest

from heliotect.core.base.errors import InputError
from heliotect.core.base.year import Year
from heliotect.core.geo.site import Site
from heliotect.core.io.meters.clock import Clock
from heliotect.core.io.meters.consumption import read_meters
from heliotect.core.io.meters.prices import read_prices
from heliotect.core.io.profiles import Profile, standard_profile
from helpers.meter_files import hourly_kwh, household, plain

VALENCIA = Clock(Year(2022, 0), Site(39.47, -0.34))
UTC = pd.DatetimeIndex(VALENCIA.year.utc_starts(), tz="UTC")
LOCAL = UTC.tz_convert("Europe/Madrid")


def written(tmp_path, lines, name="prices.csv"):
    (tmp_path / name).write_text("\n".join(lines), encoding="utf-8")
    return tmp_path / name


@pytest.mark.parametrize(
    ("header", "factor"), [("price", 1), ("Precio (€/MWh)", 1000), ("price ct/kWh", 100)]
)
def test_dated_prices_are_for_a_kwh_and_may_be_negative(tmp_path, header, factor):
    prices = read_prices(
        written(tmp_path, plain(household() / 10 - 0.05, f"time,{header}", factor=factor)), VALENCIA
    )
    np.testing.assert_allclose(prices.buy, hourly_kwh(UTC) / 10 - 0.05, atol=1e-9)
    assert prices.sell is None


@pytest.mark.parametrize(
    "label", [str, lambda hour: hour + 1, lambda hour: f"{hour:02d}:00-{hour + 1:02d}:00"]
)
def test_the_hours_of_a_day_follow_the_clocks_and_the_weekends(tmp_path, label):
    lines = ["Hora;Precio;Fin de semana;Excedentes", *(f"{label(h)};0,{10 + h};0,08;0,05" for h in range(24))]
    prices = read_prices(written(tmp_path, lines), VALENCIA)
    np.testing.assert_allclose(prices.buy, np.where(LOCAL.weekday < 5, 0.1 + LOCAL.hour / 100, 0.08))
    np.testing.assert_allclose(prices.sell, 0.05)


def test_weekends_are_the_meters_own(tmp_path):
    year = household()
    tariff = written(tmp_path, ["hour,price,weekend", *(f"{hour},0.2,0.1" for hour in range(24))])
    with read_meters(
        written(tmp_path, plain(year * (year.index.weekday >= 5)), "meter.csv"), VALENCIA
    ) as meters:
        assert set(read_prices(tariff, VALENCIA, meters=meters).buy[meters.hourly("") > 0]) == {0.1}


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["hour,price", *(f"{hour},0.2" for hour in range(23))], "each of the 24 hours"),
        (["hour,price (EUR)", *(f"{hour},140" for hour in range(24))], "cents or for a MWh"),
        (["a,b", "1,2"], "not a table of prices"),
    ],
)
def test_unusable_prices_are_refused(tmp_path, lines, words):
    with pytest.raises(InputError, match=words):
        read_prices(written(tmp_path, lines), VALENCIA)


def test_an_office_opens_by_the_clock_in_summer_and_winter_and_rests_on_sundays():
    shares = pd.Series(standard_profile(Profile.OFFICE, VALENCIA), LOCAL)
    assert shares.sum() == pytest.approx(1)
    for month in (1, 7):
        day = shares[(LOCAL.month == month) & (LOCAL.weekday < 5)].groupby(lambda time: time.hour).mean()
        # BDEW's G1 is for businesses that work from 8 to 18.
        assert day.index[day > 0.6 * day.max()][0] == 8
    assert shares[LOCAL.weekday == 6].max() < 0.25 * shares.max()


def test_a_home_uses_most_in_its_own_winter():
    months = VALENCIA.year.months()
    for site, winter, summer in ((VALENCIA.site, 1, 7), (Site(-33.4, -70.6), 7, 1)):
        shares = standard_profile(Profile.HOME, Clock(Year(2022, round(site.longitude / 15)), site))
        assert shares[months == winter].sum() > 1.3 * shares[months == summer].sum()


def test_a_plant_runs_at_night_and_a_shop_on_saturdays():
    plant, shop = (standard_profile(profile, VALENCIA) for profile in (Profile.PLANT, Profile.SHOP))
    assert plant.min() > 0.5 * plant.max()
    saturday, sunday = (shop[(LOCAL.weekday == day) & (LOCAL.hour == 11)].mean() for day in (5, 6))
    assert saturday > 2 * sunday


def test_an_empty_column_for_exports_gives_no_price(tmp_path):
    lines = ["hour,price,export", *(f"{hour},0.2," for hour in range(24))]
    assert read_prices(written(tmp_path, lines), VALENCIA).sell is None
