from pathlib import Path

import numpy as np
import pytest

from heliotect.core.base.year import MONTH_LENGTHS
from heliotect.core.geo.site import Site
from heliotect.core.io.meters.clock import Clock
from heliotect.core.io.profiles import Profile, standard_profile
from heliotect.core.solar.sky.cloudiness import with_clouds
from heliotect.core.solar.sky.components import split_irradiance
from heliotect.core.solar.sky.monthly import monthly_sky
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.data import DELFT_GHI
from helpers.drawn_panels import drawn, yields
from helpers.scenes import GREENSBORO, TMY3


@pytest.mark.parametrize(
    ("latitude", "means"),
    [(52, DELFT_GHI), (69.65, (0, 0.3, 1.4, 3.2, 4.4, 4.9, 4.4, 3, 1.6, 0.5, 0.03, 0)), (-5, (7.5,) * 12)],
)
def test_each_month_keeps_its_light(latitude, means):
    sky = monthly_sky(latitude, means, (), 0.2)
    mean_days = split_irradiance(sky)
    light, height = with_clouds(mean_days, sky), np.cos(np.radians(sky.zenith))
    before, after = (
        np.bincount(sky.month - 1, (one.beam + one.circumsolar) * height + one.isotropic)
        for one in (mean_days, light)
    )
    assert after == pytest.approx(before)
    assert (light.beam >= 0).all()
    assert (light.beam < sky.dni_extra).all()


@pytest.mark.parametrize(
    ("path", "site"), [(TMY3, GREENSBORO), (Path(TMY3).with_name("703165TY.csv"), Site(55.3, -160.5))]
)
def test_a_home_uses_as_much_of_its_yield_as_with_the_weather_behind_the_means(path, site):
    weather = make_sky(SkySettings(weather=path), site)
    means = np.bincount(weather.month - 1, weather.ghi * weather.hours) / MONTH_LENGTHS / 1000
    shares = []
    for sky in (weather, make_sky(SkySettings(monthly_ghi=means), site)):
        made = yields(drawn(), None, sky, site=site).pv_kwh
        used = standard_profile(Profile.HOME, Clock(sky.year, site)) * made.sum()
        shares.append([np.minimum(made, size * used).sum() / made.sum() for size in (0.5, 1, 2)])
    assert shares[1] == pytest.approx(shares[0], abs=0.03)
