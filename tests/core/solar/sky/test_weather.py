import re
from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.site import Site
from heliotect.core.solar.sky.series import SkyKind
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from heliotect.core.solar.sky.weather.files import parse_weather
from helpers.data import VALENCIA_GHI, shared
from helpers.references.ray_caster import read_hours
from helpers.scenes import GREENSBORO, TMY3, greensboro_sky
from helpers.skies import edited, epw_rows, load, sums
from helpers.weather_years import greensboro

PIEDMONT = Site(45, 8)
PVGIS = "weather/tmy_45.000_8.000_2005_2023"
EPW = "year.epw"


@cache
def shared_sky(name, site):
    return load(shared(name), site)[0]


@cache
def written_sky(name):
    return load(greensboro(name), GREENSBORO)[0]


def overwritten(columns, value, which=slice(None)):
    def change(rows):
        for row in rows[which]:
            for column in columns:
                row[column] = value
        return rows

    return epw_rows(change)


@pytest.mark.parametrize("ending", [".json", ".epw"])
def test_the_formats_of_one_pvgis_year_agree_on_east_and_west(ending):
    sky, warnings = load(shared(PVGIS + ending), PIEDMONT)
    assert sums(sky) == pytest.approx(sums(shared_sky(PVGIS + ".csv", PIEDMONT)), rel=0.001)
    assert not warnings


@pytest.mark.parametrize(
    ("name", "site"),
    [
        ("tmy_37.116_14.561_2005_2020.csv", Site(37.116, 14.561)),
        ("tmy_47.360_2.080_2005_2020.csv", Site(47.36, 2.08)),
    ],
)
def test_an_older_pvgis_file_gets_the_offset_that_it_does_not_state(name, site):
    # PVGIS stamps its hourly series of these years, from the same satellite, ten minutes past the hour.
    path = shared(f"weather/{name}")
    sky, warnings = load(path, site)
    hours = read_hours(path, late_minutes=10)
    assert sums(sky)[1:] == pytest.approx([hours.on_plane(60, 90), hours.on_plane(60, 270)], rel=0.005)
    assert not warnings


def test_an_older_pvgis_epw_is_in_utc_whatever_zone_it_states(tmp_path):
    path = edited(tmp_path, shared(PVGIS + ".epw"), lambda text: re.sub("Irradiance Time.*", "", text))
    sky, warnings = load(path, PIEDMONT)
    assert sums(sky) == pytest.approx(sums(shared_sky(PVGIS + ".csv", PIEDMONT)), rel=0.002)
    assert not warnings


def test_a_synthetic_year_whose_diffuse_light_is_late_keeps_its_clock():
    # Its global and direct light are centred on noon; only the diffuse light was derived half an hour off.
    path = shared("weather/ESP_Granada.084190_SWEC.epw")
    sky, warnings = load(path, Site(37.18, -3.78))
    level, east, west = sums(sky)
    assert level == pytest.approx(1777, rel=0.002)
    assert east == pytest.approx(west, rel=0.01)
    assert "do not add up" in warnings[0]


def test_a_wrong_time_zone_is_corrected_with_a_warning(tmp_path):
    sky, warnings = load(edited(tmp_path, TMY3, lambda text: text.replace(",-5.0,", ",0.0,", 1)), GREENSBORO)
    assert sums(sky) == pytest.approx(sums(greensboro_sky()), rel=0.003)
    assert re.search("(299|300|301) minutes", warnings[0])


def test_temperature_and_wind_pass_on_with_their_hours():
    sky = greensboro_sky()
    # The file's row for 1 January, 12:00 to 13:00, which holds the solar noon.
    header, *rows = (line.split(",") for line in TMY3.read_text().splitlines()[1:15])
    row, noon = dict(zip(header, rows[12])), np.argmin(sky.zenith[sky.day == 1])
    assert (sky.temp_air[noon], sky.wind_speed[noon]) == (
        float(row["Dry-bulb (C)"]),
        float(row["Wspd (m/s)"]),
    )


@pytest.mark.parametrize("name", [EPW, "pvgis.csv", "pvgis.json", "pvgis.epw"])
def test_every_format_of_one_year_gives_what_pvlib_makes_of_it(name):
    sky, warnings = load(greensboro(name), GREENSBORO)
    hours = read_hours(TMY3)
    assert sums(sky)[1:] == pytest.approx([hours.on_plane(60, 90), hours.on_plane(60, 270)], rel=0.01)
    assert sums(sky) == pytest.approx(sums(greensboro_sky()), rel=0.001)
    assert not warnings


@pytest.mark.parametrize("name", ["pvgis.csv", "pvgis.epw"])
def test_a_time_offset_that_is_not_stated_is_found(tmp_path, name):
    sky, _ = load(
        edited(tmp_path, greensboro(name), lambda text: re.sub("\nIrr.*|Irr.*", "", text)), GREENSBORO
    )
    assert sums(sky) == pytest.approx(sums(greensboro_sky()), rel=0.003)


def test_diffuse_irradiance_that_is_late_leaves_the_clock_and_warns(tmp_path):
    def late(rows):
        for row, before in zip(rows[::-1], rows[-2::-1]):
            row[15] = before[15]
        return rows

    sky, warnings = load(edited(tmp_path, greensboro(EPW), epw_rows(late)), GREENSBORO)
    assert sums(sky) == pytest.approx(sums(written_sky(EPW)), rel=0.01)
    assert "do not add up" in warnings[0]


def test_a_leap_day_is_dropped(tmp_path):
    def with_leap_day(rows):
        return (
            rows[: 59 * 24]
            + [[*row[:2], "29", *row[3:]] for row in rows[58 * 24 : 59 * 24]]
            + rows[59 * 24 :]
        )

    sky, _ = load(edited(tmp_path, greensboro(EPW), epw_rows(with_leap_day)), GREENSBORO)
    assert sums(sky) == sums(written_sky(EPW))


def test_missing_value_codes_are_filled_in_and_reported(tmp_path):
    change = overwritten([6, 13, 14, 15, 21], "9999", slice(4000, 4048))
    sky, warnings = load(edited(tmp_path, greensboro(EPW), change), GREENSBORO)
    assert sums(sky) == pytest.approx(sums(written_sky(EPW)), rel=0.005)
    assert sky.temp_air.max() < 45
    assert "filled in" in warnings[0]


@pytest.mark.parametrize(
    ("columns", "within"), [([13], 0.001), ([14], 0.01), ([15], 0.005), ([14, 15], 0.05)]
)
def test_missing_parts_of_the_light_come_from_the_others(tmp_path, columns, within):
    sky, _ = load(edited(tmp_path, greensboro(EPW), overwritten(columns, "9999")), GREENSBORO)
    assert sums(sky) == pytest.approx(sums(written_sky(EPW)), rel=within)


@pytest.mark.parametrize(
    ("change", "encoding"),
    [
        (lambda text: re.sub(r"(\d)\.(\d)", r"\1,\2", text.replace(",", ";")), "utf-8-sig"),
        (lambda text: text.replace(",", "\t").replace("\n", "\t\t\n\n"), "utf-16"),
    ],
)
def test_a_file_saved_by_a_spreadsheet_reads_the_same(tmp_path, change, encoding):
    sky, _ = load(edited(tmp_path, greensboro("pvgis.csv"), change, encoding), GREENSBORO)
    assert sums(sky) == sums(written_sky("pvgis.csv"))


def test_weather_from_far_away_warns_with_the_distance():
    _, warnings = load(TMY3, Site(GREENSBORO.latitude + 2, GREENSBORO.longitude))
    assert "222 km" in warnings[0]


def test_a_weather_file_wins_over_monthly_means():
    lines, warnings = [], []
    settings = SkySettings(weather=TMY3, monthly_ghi=VALENCIA_GHI)
    sky = make_sky(settings, GREENSBORO, Progress(on_info=lines.append, on_warning=warnings.append))
    assert sky.kind is SkyKind.WEATHER
    assert TMY3.name in lines[0]
    assert "ignored" in warnings[0]


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("in_plane.csv", str, "tilted plane"),
        ("pvgis.csv", lambda text: "A\tH_hor\n-180\t9.9\n", "not a weather file"),
        ("pvgis.csv", lambda text: "", "not a weather file"),
        ("pvgis.csv", lambda text: text[: text.index("\n20210601")], "only 3624 of"),
        ("pvgis.json", lambda text: text[:100_000], "damaged"),
        (EPW, epw_rows(lambda rows: rows[:744]), "only 744 of"),
        (EPW, epw_rows(lambda rows: rows * 2), "more than one year"),
        (EPW, overwritten([13, 14, 15], "9999", slice(2000)), "lacks the sunlight"),
        (EPW, overwritten([13, 14, 15], "0.3"), "W/m²"),
    ],
)
def test_an_unusable_file_is_named_with_the_cause(tmp_path, name, change, words):
    with pytest.raises(InputError, match=words) as error:
        load(edited(tmp_path, greensboro(name), change), GREENSBORO)
    assert "año típico" in str(error.value)


@given(st.integers(0, 3000), st.text('0123456789,;:-"\n/x', max_size=20))
def test_a_mangled_file_gives_a_message_and_no_traceback(place, noise):
    text = TMY3.read_text()[:3000]
    with pytest.raises(InputError, match="mangled"):
        parse_weather(text[:place] + noise + text[place + 5 :], "mangled")
