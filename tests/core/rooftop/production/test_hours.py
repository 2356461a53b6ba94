from dataclasses import replace

import numpy as np
import pvlib
import pytest
import shapely

from heliotect.core.geo.site import Site
from heliotect.core.solar.sky.hours import by_hour
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.data import shared
from helpers.drawn_panels import drawn, panel_kwh, yields
from helpers.layouts import surface_model
from helpers.references.hourly_checks import against_pvwatts, against_the_meter, hours_per_kwp
from helpers.scenes import GREENSBORO, greensboro_sky


def in_greensboro(features, dsm=None, **settings):
    return yields(features, dsm, greensboro_sky(), GREENSBORO, **settings)


def plain_pvlib(sky, tilt, azimuth, warming):
    """kWh per kWp by the hour, step by step. The wind is taken from 10 m down to 2 m."""
    angles = tilt, azimuth, sky.zenith, sky.azimuth
    airmass = pvlib.atmosphere.get_relative_airmass(sky.zenith)
    light = pvlib.irradiance.get_total_irradiance(
        *angles, sky.dni, sky.ghi, sky.dhi, sky.dni_extra, airmass, 0.2, model="perez"
    )
    poa, beam = np.nan_to_num(light["poa_global"]), light["poa_direct"]
    absorbed = beam * pvlib.iam.martin_ruiz(pvlib.irradiance.aoi(*angles)) + 0.96 * np.maximum(poa - beam, 0)
    heat = pvlib.temperature.faiman(poa, sky.temp_air, sky.wind_speed * 0.2**0.2) - sky.temp_air
    power = pvlib.pvarray.huld(absorbed, sky.temp_air + warming * heat, 1.0, cell_type="csi")
    return by_hour(sky, np.maximum(power, 0) * sky.hours)


@pytest.mark.parametrize(("mounting", "warming"), [("rack", 1), ("coplanar", 1.3)])
def test_the_hours_are_those_of_a_plain_pvlib_chain(mounting, warming):
    ours = hours_per_kwp(greensboro_sky(), GREENSBORO, 30, 220, None, mounting)
    theirs = plain_pvlib(greensboro_sky(), 30, 220, warming)
    assert ours.sum() == pytest.approx(theirs.sum(), rel=0.004)
    assert abs(ours - theirs).max() < 0.015


def test_a_module_s_own_coefficient_counts_as_in_pvwatts():
    hot = replace(
        greensboro_sky(),
        temp_air=np.full(len(greensboro_sky()), 35.0),
        wind_speed=np.zeros(len(greensboro_sky())),
    )
    old, new = (hours_per_kwp(hot, GREENSBORO, 30, 180, gamma) for gamma in (-0.0047, -0.003))
    # In the best hour, about 1,050 W/m² heat the cells to 35 + 1050 / 25 °C.
    assert new.max() - old.max() == pytest.approx(1.05 * 0.0017 * (35 + 42 - 25), rel=0.1)


def test_a_wall_to_the_east_takes_the_morning_and_leaves_the_afternoon():
    wall = surface_model((shapely.box(6, -60, 10, 80), 8))
    free, shaded = (in_greensboro(drawn(), dsm) for dsm in (None, wall))
    left = shaded.pv_kwh.reshape(365, 24).sum(axis=0)[7:17] / free.pv_kwh.reshape(365, 24).sum(axis=0)[7:17]
    assert left[1] < 0.35
    assert (left[6:] > 0.9).all()
    assert shaded.pv_kwh.sum() == pytest.approx(sum(panel_kwh(shaded)))


def test_inverters_clip_each_hour_of_each_building():
    south, east = drawn(1, 4, building_id=1), drawn(1, 4, azimuth=90, at=(30, 0), building_id=2)
    found = in_greensboro(south + east, dc_ac_ratio=1.8)
    each = [np.minimum(in_greensboro(panels).pv_kwh, 1.0) for panels in (south, east)]
    assert found.pv_kwh == pytest.approx(sum(each))
    assert [system.kwh_year for system in found.systems] == pytest.approx([hours.sum() for hours in each])
    assert sum(panel_kwh(found)) == pytest.approx(found.pv_kwh.sum())


def test_polar_night_has_no_output_and_no_nan():
    site = Site(-78.0, 166.7, 0.0)
    found = yields(drawn(2, 2, azimuth=0), sky=make_sky(SkySettings(), site), site=site)
    assert not found.pv_kwh[160 * 24 : 180 * 24].any()
    assert found.pv_kwh.sum() == pytest.approx(sum(panel_kwh(found)))
    assert found.pv_kwh.sum() > 1000


@pytest.mark.parametrize("azimuth", [90, 180, 270])
def test_the_shape_of_the_hours_is_that_of_pvwatts(azimuth):
    pytest.importorskip("PySAM")
    excess, rmse, minutes = against_pvwatts(30, azimuth)
    assert -0.06 < excess < 0
    assert rmse < 0.055
    # Huld's model gives less in dim light, which moves the output of east and west towards their own sun.
    assert abs(minutes) < (1 if azimuth == 180 else 5)


def test_the_metered_array():
    excess, rmse = against_the_meter(shared("meter"))
    assert 0.02 < excess < 0.07
    assert rmse <= 0.035
