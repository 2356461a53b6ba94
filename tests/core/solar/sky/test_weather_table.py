import numpy as np
import pandas as pd
import pytest

from heliotect.core.base.errors import InputError
from heliotect.core.geo.site import Site
from heliotect.core.solar.sky.hours import by_hour
from helpers.data import shared
from helpers.scenes import GREENSBORO, greensboro_sky
from helpers.skies import load, sums
from helpers.weather_years import greensboro_table

HOURS = greensboro_table().tz_localize("Etc/GMT+5").rename_axis("time")


def read(tmp_path, table, **options):
    log = []
    table.to_csv(tmp_path / "site.csv", **options)
    sky, warnings = load(tmp_path / "site.csv", GREENSBORO, log)
    return sky, " ".join(log), " ".join(warnings)


def assert_same_hours(sky, within=0.002):
    """On each hour of UTC, so that no shift in time can hide."""
    found, expected = (
        np.roll(by_hour(one, one.ghi * one.hours), -round(one.year.utc_offset))
        for one in (sky, greensboro_sky())
    )
    assert np.abs(found - expected).sum() < 0.015 * expected.sum()
    assert sums(sky) == pytest.approx(sums(greensboro_sky()), rel=within)


@pytest.mark.parametrize(("mark", "minutes"), [("start", 0), ("middle", 30), ("end", 60)])
@pytest.mark.parametrize(("columns", "within"), [(list(HOURS), 0.002), (["ghi"], 0.04)])
def test_the_sun_tells_what_a_time_marks(tmp_path, mark, minutes, columns, within):
    sky, log, _ = read(tmp_path, HOURS[columns].shift(minutes, freq="min"))
    assert_same_hours(sky, within)
    assert f"marks the {mark} of a step of 60 minutes, at UTC−05:00" in log
    assert (sky.year.number, sky.year.utc_offset) == (2021, -5)


@pytest.mark.parametrize(
    ("zone", "words"), [("Etc/GMT+5", "UTC−05:00"), ("UTC", "UTC+00:00"), ("America/New_York", "summer time")]
)
def test_the_sun_tells_an_offset_that_the_times_lack(tmp_path, zone, words):
    table = HOURS.tz_convert(zone).tz_localize(None)
    sky, log, warnings = read(tmp_path, table, sep=";", decimal=",", date_format="%d/%m/%Y %H:%M")
    assert_same_hours(sky)
    assert words in log
    assert "marks the start" in log
    assert not warnings


@pytest.mark.parametrize("minutes", [5, 30])
def test_a_dataframe_of_short_steps(minutes):
    ends = pd.date_range("2021-01-01", "2022-01-01", freq=f"{minutes}min", tz=HOURS.index.tz)[1:]
    log = []
    sky, _ = load(HOURS.iloc[np.arange(len(ends)) * minutes // 60].set_axis(ends), GREENSBORO, log)
    assert_same_hours(sky)
    assert f"marks the end of a step of {minutes} minutes" in log[0]


def test_29_february_may_be_there_or_not_and_the_newest_row_first(tmp_path):
    leap = HOURS.set_axis(HOURS.index.map(lambda time: time.replace(year=2020)))
    for table in (leap, pd.concat([leap, leap.loc["2020-02-28"].shift(1, freq="D")]).sort_index()[::-1]):
        sky, _, warnings = read(tmp_path, table)
        assert_same_hours(sky)
        assert (sky.year.number, warnings) == (2020, "")


def test_units_come_from_the_header_or_from_the_size(tmp_path):
    kilo = HOURS.assign(**{name: HOURS[name] / 1000 for name in ("ghi", "dni", "dhi")})
    sky, _, warnings = read(tmp_path, kilo)
    assert_same_hours(sky)
    assert "kW/m²" in warnings
    named = {"ghi": ("Global (MJ/m2)", 0.0036), "wind_speed": ("Viento [km/h]", 3.6)}
    table = pd.DataFrame({header: HOURS[name] * factor for name, (header, factor) in named.items()})
    sky, _, warnings = read(tmp_path, table.assign(**{"Temperature (°F)": 50}))
    assert_same_hours(sky, 0.04)
    assert sky.wind_speed == pytest.approx(greensboro_sky().wind_speed)
    assert (set(sky.temp_air), warnings) == ({10}, "")


def test_short_gaps_are_filled_and_counted_and_nights_may_be_left_out(tmp_path):
    noons = HOURS.index[12::240]
    sky, _, warnings = read(tmp_path, HOURS.drop(noons).between_time("04:00", "20:00"))
    assert sums(sky) == pytest.approx(sums(greensboro_sky()), rel=0.005)
    assert f"{len(noons)} daylight hours" in warnings


def test_a_sensor_that_wrote_zeros_gets_a_warning(tmp_path):
    table = HOURS.copy()
    table.loc["2021-06-01":"2021-06-20"] = 0
    assert "no light at all on 20 days" in read(tmp_path, table)[2]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (HOURS[:4000], "only 4000 of"),
        (HOURS.drop(HOURS.loc["2021-06"].index), "lacks the sunlight"),
        (HOURS[::3], "more than an hour apart"),
        (HOURS[["ghi"]] / 2, "W/m²"),
        (HOURS.assign(temp_air=10 * HOURS["temp_air"]), "°C"),
        (HOURS[["ghi"]].rename(columns={"ghi": "poa_global"}), "'time' and 'ghi'"),
    ],
)
def test_an_unusable_table_is_named_with_the_cause(tmp_path, table, words):
    with pytest.raises(InputError, match=rf"site\.csv.*{words}"):
        read(tmp_path, table)


def test_a_dataframe_without_times_is_refused():
    with pytest.raises(InputError, match="DatetimeIndex"):
        load(HOURS.reset_index(drop=True), GREENSBORO)


@pytest.mark.parametrize("columns", [["ghi"], ["ghi", "dni", "dhi"]])
def test_a_measured_year_with_cloudy_afternoons_ends_its_hours(columns):
    log, table = [], pd.read_csv(shared("meter/weather.csv"), index_col="time", parse_dates=True)
    load(table[columns], Site(35.05, -106.54), log)
    assert "marks the end" in log[0]
