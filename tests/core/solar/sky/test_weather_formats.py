"""Greensboro's year in other formats, and with faults, gives what its TMY3 gives."""

import json
import re
from functools import cache

import numpy as np
import pandas as pd
import pvlib
import pyproj
import pytest

from heliotect.core.base.errors import InputError
from heliotect.core.geo.site import Site
from heliotect.core.solar.sky.weather.files import read_weather
from helpers.data import shared
from helpers.scenes import GREENSBORO, TMY3, greensboro_sky
from helpers.skies import edited, epw_rows, load, sums
from helpers.weather_years import greensboro, greensboro_table

LATITUDE, LONGITUDE = GREENSBORO.latitude, GREENSBORO.longitude


def same(sky, within=0.003):
    assert sums(sky) == pytest.approx(sums(greensboro_sky()), rel=within)
    assert sky.temp_air.mean() == pytest.approx(greensboro_sky().temp_air.mean(), abs=0.1)


def written(tmp_path, lines):
    (tmp_path / "year.txt").write_text("\n".join(lines))
    return tmp_path / "year.txt"


def changed_epw(tmp_path, column, change):
    def edit(rows):
        return [[*row[:column], f"{change(float(row[column])):.2f}", *row[column + 1 :]] for row in rows]

    return edited(tmp_path, greensboro("year.epw"), epw_rows(edit))


@pytest.mark.parametrize(("column", "factor"), [(14, 0.7), (14, 1.3), (15, 0.7), (15, 1.4)])
def test_parts_that_do_not_add_up_are_fitted_to_the_global_light(tmp_path, column, factor):
    sky, (warning,) = load(changed_epw(tmp_path, column, lambda value: factor * value), GREENSBORO)
    same(sky, 0.01)
    assert sums(sky)[0] == pytest.approx(greensboro_table()["ghi"].sum() / 1000, rel=0.002)
    assert re.search(r"do not add up.* 1\d % over the year", warning)


@pytest.mark.parametrize(
    ("unit", "change"),
    [("°F", lambda c: 1.8 * c + 32), ("K", lambda c: c + 273.15)],
)
def test_temperatures_in_other_units_are_converted(tmp_path, unit, change):
    sky, (warning,) = load(changed_epw(tmp_path, 6, change), GREENSBORO)
    same(sky)
    assert f"read as {unit}" in warning


def test_a_cold_place_in_fahrenheit_is_told_from_a_hot_one_in_celsius(tmp_path):
    cold, _ = load(changed_epw(tmp_path, 6, lambda c: 1.8 * (c - 15) + 32), GREENSBORO)
    hot, warnings = load(changed_epw(tmp_path, 6, lambda c: c + 14), GREENSBORO)
    assert hot.temp_air.mean() - cold.temp_air.mean() == pytest.approx(29)
    assert not warnings


@pytest.mark.parametrize("change", [lambda row: [*row[:-3], "", "", ""], lambda row: [*row, "0", "x"]])
def test_an_epw_may_have_blank_or_extra_fields(tmp_path, change):
    same(
        load(edited(tmp_path, greensboro("year.epw"), epw_rows(lambda rows: map(change, rows))), GREENSBORO)[
            0
        ]
    )


def test_a_tmy3_is_read_where_pvlib_takes_only_file_names(monkeypatch):
    # As pvlib 0.13.0 does, the last for Python 3.9.
    real = pvlib.iotools.read_tmy3
    monkeypatch.setattr(pvlib.iotools, "read_tmy3", lambda name, **more: real(str(name), **more))
    same(load(TMY3, GREENSBORO)[0])


def test_a_narrow_pvgis_file_with_tabs_and_blank_lines(tmp_path):
    def narrow(text):
        return "\n\n".join("\t".join(line.split(",")[:5]) for line in text.splitlines())

    same(load(edited(tmp_path, greensboro("pvgis.csv"), narrow), GREENSBORO)[0])


def test_solaranywhere(tmp_path):
    table = greensboro_table().shift(1, freq="h")
    lines = [
        f'0,Greensboro  United States,NA,-5,{LATITUDE},{LONGITUDE},273,"Version: 3.6 / Research, L.L.C.",,,',
        "Date (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),DNI (W/m^2)),DHI (W/m^2),"
        "Dry-bulb (C),Wspd (m/s),",
        *(f"{t:%m/%d/%Y,%H:%M},,{g},{b},{d},{air},{wind}," for t, air, g, b, d, wind in table.itertuples()),
    ]
    same(load(written(tmp_path, lines), GREENSBORO)[0])


@pytest.mark.parametrize(("zone", "minute"), [(-5, 30), (0, 30), (-5, 0)])
def test_nsrdb(tmp_path, zone, minute):
    table = greensboro_table().shift(60 * (zone + 5) + minute, freq="min")
    lines = [
        "Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation,Local Time Zone",
        f"NSRDB,1,-,-,-,{LATITUDE},{LONGITUDE},{zone},273,-5",
        "Year,Month,Day,Hour,Minute,Clearsky GHI,Dew Point,Temperature,GHI,DNI,DHI,Wind Speed,Wind Direction",
        *(f"{t:%Y,%m,%d,%H,%M},999,1,{','.join(map(str, row))},180" for t, *row in table.itertuples()),
    ]
    sky, warnings = load(written(tmp_path, lines), GREENSBORO)
    same(sky)
    assert sky.wind_speed.mean() == pytest.approx(greensboro_sky().wind_speed.mean())
    assert not warnings


@pytest.mark.parametrize(
    ("separator", "written_as"),
    [
        (",", lambda value: f'"{value:,g}"'),
        (",", lambda value: f'"{value:,.1f}"'),
        (",", lambda value: f'"{value:.1f}"'.replace(".", ",")),
        (",", lambda value: f'"{value:,.1f}"'.translate(str.maketrans(",.", ".,"))),
        (";", lambda value: f"{value:,g}"),
        (";", lambda value: f"{value:,g}".translate(str.maketrans(",.", ".,"))),
        (";", lambda value: f"{value:.3f}".replace(".", ",")),
    ],
)
def test_the_marks_of_thousands_and_decimals_leave_each_hour_as_it_is(tmp_path, separator, written_as):
    table = greensboro_table().shift(30, freq="min")
    assert table["ghi"].max() > 1000
    lines = [
        "Source,Latitude,Longitude,Time Zone".replace(",", separator),
        f"NSRDB,{LATITUDE},{LONGITUDE},-5".replace(",", separator),
        "Year,Month,Day,Hour,Minute,Pressure,Temperature,GHI,DNI,DHI,Wind Speed".replace(",", separator),
        *(
            separator.join([*f"{t:%Y %m %d %H %M}".split(), *map(written_as, [1013, *row])])
            for t, *row in table.itertuples()
        ),
    ]
    sky, warnings = load(written(tmp_path, lines), GREENSBORO)
    same(sky)
    assert read_weather(tmp_path / "year.txt", GREENSBORO).hourly["ghi"].max() == table["ghi"].max()
    assert not warnings


@cache
def clear_year(site, middles):
    """pvlib's clear sky at the `middles` ("solar" or an offset) of each hour, and its sums on the planes."""
    starts = pd.date_range("2022-01-01", periods=8760, freq="60min")
    ahead = middles
    if middles == "solar":
        ahead = site.longitude / 15 + pvlib.solarposition.equation_of_time_spencer71(starts.dayofyear) / 60
    times = (starts + pd.to_timedelta(0.5 - ahead, unit="h")).tz_localize("UTC")
    place = pvlib.location.Location(site.latitude, site.longitude, altitude=0)
    sun = place.get_solarposition(times)
    light = place.get_clearsky(times, solar_position=sun, linke_turbidity=5)
    planes = [
        pvlib.irradiance.get_total_irradiance(
            *plane, sun["zenith"], sun["azimuth"], **light, dni_extra=1367, albedo=0.2, model="perez"
        )["poa_global"].sum()
        / 1000
        for plane in ((0, 0), (60, 90), (60, 270))
    ]
    return list(zip(starts, light["ghi"] - light["dhi"], light["dhi"])), planes


def test_spains_cte_is_in_true_solar_time(tmp_path):
    site = Site(40.68, -4.13)
    rows, expected = clear_year(site, "solar")
    lines = ["zonaD3.met", "40.68 -4.13 667.0 15.0"]
    lines += [
        f"{t.month}\t {t.day}\t {t.hour + 1}\t14\t2\t{b:.0f}\t{d:.0f}\t0.005\t70\t3\t9\t0\t90"
        for t, b, d in rows
    ]
    sky, warnings = load(written(tmp_path, lines), site)
    assert sums(sky) == pytest.approx(expected, rel=0.015)
    assert sums(sky)[1] == pytest.approx(sums(sky)[2], rel=0.003)
    assert (set(sky.temp_air), set(sky.wind_speed), warnings) == ({14}, {3}, [])


def test_germanys_dwd_is_in_utc_plus_one_and_placed_in_epsg_3034(tmp_path):
    site = Site(50.79, 6.05)
    rows, expected = clear_year(site, 1)
    north, east = pyproj.Transformer.from_crs(4326, 3034).transform(site.latitude, site.longitude)
    lines = ["Koordinatensystem : Lambert konform konisch", "", "  RW   HW MM DD HH   t  WG   B   D", "*** "]
    lines += [
        f"{east:.0f} {north:.0f} {t.month} {t.day} {t.hour + 1} 9 3 {b:.0f} {d:.0f}" for t, b, d in rows
    ]
    sky, (warning,) = load(written(tmp_path, lines), Site(site.latitude, 8))
    assert sums(sky) == pytest.approx(expected, rel=0.015)
    assert "latitude 50.79, longitude 6.05" in warning


def series(years, parts):
    """As PVGIS gives it, with each year as much brighter as `years` says."""
    table = greensboro_table().shift(330, freq="min")
    for year, gain in years.items():
        for time, air, ghi, _, dhi, wind in table.itertuples():
            light = {"Gb(i)": gain * (ghi - dhi), "Gd(i)": gain * dhi, "Gr(i)": 0} if parts else {"G(i)": ghi}
            yield {"time": f"{time.year - 2021 + year}{time:%m%d:%H%M}", **light, "T2m": air, "WS10m": wind}


def series_csv(rows, slope=0):
    head = [f"Latitude (decimal degrees):\t{LATITUDE}", f"Longitude (decimal degrees):\t{LONGITUDE}", "", ""]
    head += [f"Slope: {slope} deg. ", "Azimuth: 0 deg. ", pd.DataFrame(rows).to_csv(index=False)]
    return [*head, "T2m: 2-m air temperature (degree Celsius)"]


def test_a_level_pvgis_series_of_several_years_gives_a_typical_one(tmp_path):
    log, rows = [], series({2013: 0.9, 2014: 1.1, 2015: 1}, parts=True)
    same(load(written(tmp_path, series_csv(rows)), GREENSBORO, log)[0], 0.01)
    assert "more than a year" in log[0]


def test_a_level_pvgis_series_as_json_with_global_light_alone(tmp_path):
    place = {"latitude": LATITUDE, "longitude": LONGITUDE}
    inputs = {"location": place, "mounting_system": {"fixed": {"slope": {"value": 0}}}}
    text = json.dumps({"inputs": inputs, "outputs": {"hourly": list(series({2015: 1}, parts=False))}})
    same(load(written(tmp_path, [text]), GREENSBORO)[0], 0.04)


def test_a_tilted_pvgis_series_is_still_refused(tmp_path):
    with pytest.raises(InputError, match="tilted plane"):
        load(written(tmp_path, series_csv(series({2015: 1}, parts=False), slope=30)), GREENSBORO)


@pytest.mark.parametrize(
    ("name", "site", "skipped", "columns"),
    [
        ("zonaD3.met", Site(40.68, -4.13), 2, (5, 6)),
        ("TRY2015_507931060546_Jahr.dat", Site(50.7931, 6.0546), 34, (12, 13)),
        ("solaranywhere_burlington_2021_tmy3.csv", Site(44.465, -73.205), 2, (4,)),
    ],
)
def test_real_national_files_keep_their_sums_and_their_clocks(name, site, skipped, columns):
    path = shared(f"weather/{name}")
    rows = [re.split(r",|\s+", line.strip()) for line in path.read_text("latin-1").splitlines()[skipped:]]
    sky, warnings = load(path, site)
    level, east, west = sums(sky)
    assert level == pytest.approx(np.sum([float(r[c]) for r in rows for c in columns]) / 1000, rel=0.005)
    assert east == pytest.approx(west, rel=0.05)
    assert not warnings


def test_frosts_are_read_or_refused_but_never_dropped(tmp_path):
    def frosts(form):
        return edited(tmp_path, greensboro("year.epw"), lambda text: re.sub(r"(?<=\?,)-([\d.]+)", form, text))

    same(load(frosts(r"−\1"), GREENSBORO)[0])
    with pytest.raises(InputError, match=r"\(0\.6\)"):
        load(frosts(r"(\1)"), GREENSBORO)
