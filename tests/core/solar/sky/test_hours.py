import numpy as np
import pandas as pd
import pvlib
import pytest

from heliotect.core.base.year import Year, hours_into_year
from heliotect.core.geo.site import Site
from heliotect.core.solar.sky.hours import by_hour
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.scenes import TMY3


def hourly_ghi(sky):
    return by_hour(sky, sky.ghi * sky.hours)


def test_a_files_hours_are_the_output_hours():
    table, _ = pvlib.iotools.read_tmy3(TMY3, coerce_year=2022, map_variables=True)
    sky = make_sky(SkySettings(weather=TMY3), Site(36.1, -79.8))
    assert (pd.to_datetime(sky.year.iso_times()) == table.index - pd.Timedelta(hours=1)).all()
    diffuse, bright = by_hour(sky, sky.dhi * sky.hours), table["ghi"].to_numpy() > 50
    assert np.median(np.abs(diffuse - table["dhi"].to_numpy())[bright]) < 1
    assert np.abs(hourly_ghi(sky) - table["ghi"].to_numpy())[bright].mean() < 3


@pytest.mark.parametrize("longitude", [-8.5, 100.0, 179.0])
@pytest.mark.parametrize("settings", [{}, {"monthly_ghi": [4.5] * 12}, {"weather": TMY3}])
def test_the_light_is_centred_on_the_sites_true_noon(settings, longitude):
    sky = make_sky(SkySettings(**settings), Site(20, longitude))
    middles = pd.to_datetime(sky.year.iso_times()[:1416]) + pd.Timedelta(minutes=30)
    ahead = pvlib.solarposition.equation_of_time_pvcdrom(middles.dayofyear)
    omega = np.radians(np.asarray(pvlib.solarposition.hour_angle(middles, longitude, ahead)))
    light = hourly_ghi(sky)[:1416]
    minutes = 4 * np.degrees(np.arctan2(light @ np.sin(omega), light @ np.cos(omega)))
    # A file from far away keeps its whole hours.
    assert abs(minutes) < (35 if "weather" in settings else 4)


def test_a_leap_year_skips_29_february():
    year = Year(2020, 5.5)
    assert year.iso_times()[1415:1417] == ["2020-02-28T23:00:00+05:30", "2020-03-01T00:00:00+05:30"]
    assert year.utc_starts()[0] == np.datetime64("2019-12-31T18:30")
    assert hours_into_year(year.starts()).tolist() == list(range(8760))
    assert np.isnan(hours_into_year(np.array(["2020-02-29T12:00"], "datetime64[m]"))).all()
