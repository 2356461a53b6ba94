"""Yield and shade, against PVGIS, pvlib and slow step-by-step sums."""

import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pvlib
import pytest
import shapely
from shapely import box

from heliotect.core.geo.directions import direction
from heliotect.core.geo.site import Site
from heliotect.core.rooftop.energy.yields import SECTOR_AZIMUTHS, Orientations, YieldModel
from heliotect.core.rooftop.layout.settings import Facing, RestingSide
from heliotect.core.rooftop.status import Status
from heliotect.core.solar.sky.clear import clear_sky
from heliotect.core.solar.sky.components import split_irradiance
from heliotect.core.solar.sky.series import SkyKind
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.data import shared
from helpers.layouts import (
    LARGEST,
    SHED_CASES,
    corners_of,
    lay,
    quick_sky,
    rectangle,
    row_losses,
    surface,
    surface_model,
    valencia_sky,
    valencia_yields,
)

SOUTH = {"facings": (Facing.EQUATOR,), "resting_sides": (RestingSide.SHORT,)}


def faces(tilt, azimuth, gamma_pdc=-0.004702):
    return Orientations(*np.broadcast_arrays(np.atleast_1d(tilt) * 1.0, azimuth * 1.0, gamma_pdc))


def step_by_step(sky, tilt, azimuth, lit=1.0, sky_seen=1.0):
    """kWh per kWp by month, straight from pvlib, with a share of the sun and of the rest left."""
    light, angles = split_irradiance(sky), (tilt, azimuth, sky.zenith, sky.azimuth)
    beam = lit * (light.beam + light.circumsolar) * np.maximum(pvlib.irradiance.aoi_projection(*angles), 0)
    view = (1 + math.cos(math.radians(tilt))) / 2
    dome = sky_seen * (light.isotropic * view + light.horizon * math.sin(math.radians(tilt)))
    ground = sky_seen * light.ground * (1 - view)
    shares = pvlib.iam.martin_ruiz_diffuse(tilt)
    of_sky, of_ground = shares.values() if isinstance(shares, dict) else shares
    absorbed = (
        beam * pvlib.iam.martin_ruiz(pvlib.irradiance.aoi(*angles)) + dome * of_sky + ground * of_ground
    )
    wind = sky.wind_speed * (0.725 if sky.kind is SkyKind.WEATHER else 1)
    temperature = pvlib.temperature.faiman(beam + dome + ground, sky.temp_air, wind)
    power = np.maximum(pvlib.pvarray.huld(absorbed, temperature, 1.0, cell_type="csi"), 0)
    return np.bincount(sky.month - 1, power * sky.hours, 12)


def test_valencia_yields_what_pvgis_says():
    assert valencia_yields([35], [180]) == pytest.approx([1842], rel=0.05)


def test_valencias_table_of_tilts_and_azimuths_is_met():
    table = pd.read_csv(shared("valencia/pvgis_yield.csv"))
    ours = valencia_yields(table.tilt_deg, table.azimuth_deg)
    assert len(ours) == 133
    np.testing.assert_allclose(ours / ours.max(), table.kwh_per_kwp / table.kwh_per_kwp.max(), rtol=0.05)


def test_the_gathered_sky_gives_what_real_weather_gives_step_by_step():
    sky = make_sky(SkySettings(weather=shared("weather/tmy_45.000_8.000_2005_2023.csv")), Site(45, 8))
    tilt, azimuth = np.array([(0, 180), (10, 90), (37, 172), (22, 251), (52, 110), (40, 15), (80, 200)]).T
    monthly, _ = YieldModel(sky, 0).specific_yield(faces(tilt, azimuth), np.arange(7), None, None)
    expected = np.array([step_by_step(sky, *angles) for angles in zip(tilt, azimuth)])
    np.testing.assert_allclose(monthly.sum(axis=1), expected.sum(axis=1), rtol=0.005)
    np.testing.assert_allclose(monthly, expected, rtol=0.02, atol=0.5)


def loss_step_by_step(is_open):
    """The percentage that a panel at 30° south loses, where only some directions are open."""
    sky, (zenith, azimuth) = valencia_sky(), np.meshgrid(np.arange(0.25, 90, 0.5), np.arange(0.5, 360))
    weight = np.maximum(direction(zenith, azimuth) @ direction(30, 180), 0) * np.sin(np.radians(zenith))
    seen = (weight * is_open(zenith, azimuth)).sum() / weight.sum()
    shaded = step_by_step(sky, 30, 180, is_open(sky.zenith, sky.azimuth), seen)
    return 100 * (1 - shaded.sum() / step_by_step(sky, 30, 180).sum())


def test_a_horizon_takes_what_it_takes_step_by_step():
    horizons = np.where(abs(SECTOR_AZIMUTHS - 145) < 55, math.tan(math.radians(38)), 0.0)[None]
    monthly, unshaded = YieldModel(valencia_sky(), 0).specific_yield(
        faces(30, 180), np.arange(1), horizons, None
    )
    expected = loss_step_by_step(lambda zenith, azimuth: (abs(azimuth - 145) > 55) | (zenith < 52))
    assert expected > 20
    assert 100 * (1 - monthly.sum() / unshaded[0]) == pytest.approx(expected, abs=1.2)


@pytest.mark.parametrize(("tilt", "pitch", "turn"), SHED_CASES)
def test_a_middle_row_is_shaded_as_in_pvlibs_infinite_sheds(tilt, pitch, turn):
    ours, pvlibs = row_losses(tilt, pitch, turn)
    assert pvlibs > 2
    assert ours == pytest.approx(pvlibs, abs=2)


def test_the_front_row_is_unshaded_and_row_ends_get_light_from_the_side():
    system = lay([surface(box(0, 0, 20, 6))], LARGEST, tilts=(35,), row_pitch=3.0, **SOUTH)
    front, back = np.reshape([panel.shade_loss for panel in system.panels], (2, 15))
    assert not front.any()
    assert 0.5 * back[7] < back[0] < 0.9 * back[7]
    np.testing.assert_allclose(back, back[::-1], atol=0.3)


def test_losses_and_a_modules_own_temperature_coefficient_count():
    roof, sky = [surface(box(0, 0, 6, 5), 30)], replace(quick_sky(), kind=SkyKind.WEATHER)
    sky = replace(sky, temp_air=np.full(len(sky), 45.0), wind_speed=np.full(len(sky), 1e6))
    assert lay(roof).kwh_year == pytest.approx(0.86 * lay(roof, system_losses=0).kwh_year)
    cool, hot = (
        lay(roof, [replace(LARGEST[0], temperature_coefficient=c)], sky=sky).kwh_year
        for c in (-0.002, -0.005)
    )
    # The cells are 20° above their rating.
    assert cool / hot == pytest.approx(0.96 / 0.90, rel=0.005)


def test_a_tower_shades_the_panels_behind_it_and_ranks_them_last():
    roof = box(0, 0, 30, 12)
    dsm = surface_model((roof.buffer(1), 10), (box(0, -8, 6, -1), 22))
    system = lay([surface(roof)], LARGEST, dsm, tilts=(30,), min_yield=0, **SOUTH)
    ranked = sorted(system.panels, key=lambda panel: panel.rank)
    assert [panel.rank for panel in ranked] == list(range(1, len(ranked) + 1))
    assert (np.diff([panel.kwh_year for panel in ranked]) < 1e-3).all()
    assert ranked[0].geometry.centroid.x > 25
    assert ranked[0].shade_loss < 3
    assert ranked[-1].geometry.centroid.within(box(0, 0, 6, 4))
    x, y, z = corners_of(ranked[-1:])[0].mean(axis=0)

    def passes_the_tower(zenith, azimuth):
        east, north, up = np.moveaxis(direction(zenith, azimuth), -1, 0)
        way = (-1 - y) / north
        return ~((way > 0) & (abs(x + way * east - 3) < 3) & (z + way * up < 22))

    assert ranked[-1].shade_loss == pytest.approx(loss_step_by_step(passes_the_tower), abs=3)

    kept = lay([surface(roof)], LARGEST, dsm, tilts=(30,), min_yield=1400, **SOUTH)
    assert min(panel.kwh_year / 0.67 for panel in kept.panels) >= 1400
    assert 0 < len(kept.panels) < len(system.panels)
    assert lay([surface(roof)], LARGEST, dsm, min_yield=2500).status is Status.LOW_YIELD


def test_a_panel_takes_the_shade_at_its_own_height():
    roof = box(0, 0, 12, 3)
    dsm = surface_model((box(-30, -4, 40, -3), 14))
    low, high = (lay([surface(roof, z=z)], LARGEST, dsm, min_yield=0, **SOUTH) for z in (10, 14))
    assert min(panel.shade_loss for panel in low.panels) > 25
    assert max(panel.shade_loss for panel in high.panels) == 0


def test_shade_decides_which_way_the_racks_face():
    roof = [surface(rectangle(14, 14, 44, (0, 0)))]
    sides = {"facings": (Facing.ALPHA, Facing.BETA), "min_yield": 0}
    east_wall, west_wall = (surface_model((box(x, -50, x + 4, 60), 28)) for x in (12, -16))
    assert lay(roof, dsm=east_wall, **sides).arrays[0].azimuth == pytest.approx(226)
    assert lay(roof, dsm=west_wall, **sides).arrays[0].azimuth == pytest.approx(136)


def test_shade_follows_true_north_on_a_turned_grid():
    def loss(convergence):
        roof, wall = (
            shapely.affinity.rotate(shape, convergence, origin=(0, 0))
            for shape in (box(0, 0, 8, 3), box(-10, -9, 4, -5))
        )
        site, dsm = Site(39, convergence=convergence), surface_model((wall, 17), cell=0.25)
        return [p.shade_loss for p in lay([surface(roof)], LARGEST, dsm, site, tilts=(30,), **SOUTH).panels]

    assert max(loss(0)) > 15
    np.testing.assert_allclose(loss(32.5), loss(0), atol=2)
    np.testing.assert_allclose(loss(-103), loss(0), atol=2)


@pytest.mark.parametrize("slope", [0, 40])
def test_a_surface_without_height_lies_on_the_surface_model_which_does_not_shade_it(slope):
    roof = surface(box(0, 0, 12, 6), slope, z=15)
    dsm = surface_model()
    x, y = np.meshgrid(*dsm.grid.centres())
    inside = shapely.contains_xy(roof.geometry.buffer(0.5), x, y)
    dsm.values[inside] = roof.height_at(x, y, Site(39))[inside]
    system = lay([replace(roof, z_max=math.nan)], dsm=dsm)
    np.testing.assert_allclose(corners_of(system.panels), corners_of(lay([roof]).panels), atol=1e-3)
    assert system.kwh_year == pytest.approx(lay([roof]).kwh_year, rel=0.005)


def test_a_far_horizon_takes_its_share():
    roof = [surface(box(0, 0, 6, 5), 30)]
    assert lay(roof, sky=replace(quick_sky(), far_horizon=(30.0,) * 360)).kwh_year < 0.8 * lay(roof).kwh_year


@pytest.mark.parametrize("latitude", [-78, -34, 0, 78])
def test_the_seasons_are_right_in_either_hemisphere_and_in_polar_night(latitude):
    site = Site(latitude, altitude=0)
    system = lay([surface(box(0, 0, 20, 20))], site=site, sky=clear_sky(site, 0.2), facings=(Facing.EQUATOR,))
    months = np.array(system.monthly_kwh)
    assert np.isfinite(months).all()
    assert months.sum() == pytest.approx(system.kwh_year)
    assert (months[5] > months[11]) == (latitude > 0)
    assert (months.min() == 0) == (abs(latitude) == 78)
