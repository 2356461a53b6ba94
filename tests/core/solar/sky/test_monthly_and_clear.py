import numpy as np
import pandas as pd
import pvlib
import pytest

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.site import Site
from heliotect.core.solar.sky.components import split_irradiance
from heliotect.core.solar.sky.settings import DiffuseModel, SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.data import DELFT_GHI, VALENCIA_GHI, VALENCIA_TEMPERATURE
from helpers.references.ray_caster import unit

VALENCIA, DELFT = Site(39.47, -0.34, 0.0), Site(52.01, 4.37, 0.0)
DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])


def load(site, **settings):
    warnings = []
    return make_sky(SkySettings(**settings), site, Progress(on_warning=warnings.append)), warnings


def daily_means(sky):
    return np.bincount(sky.month - 1, sky.ghi * sky.hours, 12) / 1000 / DAYS


@pytest.mark.parametrize(
    ("site", "means"),
    [
        (VALENCIA, VALENCIA_GHI),
        (Site(-39.47), VALENCIA_GHI[6:] + VALENCIA_GHI[:6]),
        (Site(7.13), (4.0,) * 12),
        # Coastal deserts near the tropics can be darkest under the high sun.
        (Site(-8), (4.5, 4.5, 4.6, 4.9, 5.3, 5.4, 5.5, 5.6, 5.5, 5.0, 4.6, 4.4)),
        (Site(69.65), (0.0, 0.3, 1.4, 3.2, 4.4, 4.9, 4.4, 3.0, 1.6, 0.5, 0.03, 0.0)),
    ],
)
def test_each_month_keeps_its_mean(site, means):
    sky, warnings = load(site, monthly_ghi=means)
    assert daily_means(sky) == pytest.approx(means, abs=1e-6)
    assert all(np.isfinite(part).all() for part in list(vars(split_irradiance(sky)).values())[1:])
    assert not warnings


@pytest.mark.parametrize(("site", "means"), [(VALENCIA, VALENCIA_GHI), (DELFT, DELFT_GHI)])
@pytest.mark.parametrize(
    ("factor", "words"),
    [(DAYS, "totals in kWh"), (1000, "means in Wh"), (3.6, "means in MJ"), (3.6 * DAYS, "totals in MJ")],
)
def test_other_units_are_converted_and_named(site, means, factor, words):
    sky, warnings = load(site, monthly_ghi=np.array(means) * factor)
    assert daily_means(sky) == pytest.approx(means)
    assert words in warnings[0]


@pytest.mark.parametrize(
    ("site", "settings", "words"),
    [
        (VALENCIA, {"monthly_ghi": VALENCIA_GHI[:11]}, "11 monthly values"),
        (VALENCIA, {"monthly_ghi": (-1, *VALENCIA_GHI[1:])}, "month 1 is -1"),
        (VALENCIA, {"monthly_ghi": (np.nan, *VALENCIA_GHI[1:])}, "month 1 is nan"),
        (VALENCIA, {"monthly_ghi": (0, *VALENCIA_GHI[1:])}, "month 1 is 0"),
        (VALENCIA, {"monthly_ghi": np.array(VALENCIA_GHI) / 10}, "do not fit latitude"),
        (VALENCIA, {"monthly_ghi": (*VALENCIA_GHI[:11], 5.0)}, "month 12.*top of the atmosphere"),
        (Site(-39.47), {"monthly_ghi": VALENCIA_GHI}, "hemisphere"),
        (VALENCIA, {"monthly_temperature": np.array(VALENCIA_TEMPERATURE) * 1.8 + 32}, "°C"),
        (VALENCIA, {"monthly_temperature": (15,)}, "needs 12"),
    ],
)
def test_impossible_values_are_refused(site, settings, words):
    with pytest.raises(InputError, match=words):
        load(site, **settings)


@pytest.mark.parametrize("means", [(), VALENCIA_GHI])
def test_monthly_temperatures_pass_on(means):
    sky, _ = load(VALENCIA, monthly_ghi=means, monthly_temperature=VALENCIA_TEMPERATURE)
    assert set(sky.in_months([7]).temp_air) == {27.2}


def test_the_clear_sky_is_pvlibs_and_warns_that_it_is_an_upper_bound():
    sky, warnings = load(VALENCIA)
    times = pd.date_range("2022-01-01 00:30", periods=8760, freq="60min", tz="UTC")
    expected = pvlib.location.Location(39.47, -0.34, altitude=0).get_clearsky(times)["ghi"].sum()
    assert sky.ghi @ sky.hours == pytest.approx(expected, rel=0.01)
    assert "upper bound" in warnings[0]


@pytest.mark.parametrize(
    ("model", "name"),
    [(DiffuseModel.PEREZ, "perez"), (DiffuseModel.REINDL, "reindl"), (DiffuseModel.HAY, "haydavies")],
)
def test_the_parts_of_the_light_add_up_to_pvlibs_plane(model, name):
    sky, _ = load(DELFT, monthly_ghi=DELFT_GHI)
    light, normal = split_irradiance(sky, model), unit(50, 110)
    watts = (light.beam + light.circumsolar) * np.maximum(unit(sky.zenith, sky.azimuth) @ normal, 0)
    watts += light.isotropic * (1 + normal[2]) / 2 + light.horizon * light.horizon_factor(50)
    expected = pvlib.irradiance.get_total_irradiance(
        50, 110, sky.zenith, sky.azimuth, sky.dni, sky.ghi, sky.dhi, sky.dni_extra, albedo=0, model=name
    )
    assert watts.sum() == pytest.approx(np.nansum(expected["poa_global"]), rel=0.001)
