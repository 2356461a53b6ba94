from dataclasses import replace

import numpy as np
import pytest

from heliotect.core.geo.site import Site
from heliotect.core.solar.shading.raster import yearly_irradiation
from heliotect.core.solar.shading.settings import Band, IrradiationSettings, Part
from heliotect.core.solar.sky.best_plane import best_plane
from helpers.data import shared
from helpers.references.irradiation_checks import (
    CANYON,
    COURTYARD,
    all_bands,
    floor_errors,
    plane_errors,
    weather_case,
)
from helpers.scenes import GREENSBORO, TMY3, greensboro_sky, raster, slope, surveyed_roof

PARTS = [Band(Part.BEAM), Band(Part.DIFFUSE), Band(Part.REFLECTED)]
AS_RSUN = IrradiationSettings(rsun_compatible=True)


# Daily Wh/m² of GRASS 8.2's r.sun at 40° N: beam, diffuse and reflected.
@pytest.mark.parametrize(
    ("tilt", "azimuth", "day", "expected"),
    [
        (0, 0, 172, (7623.7, 1249.3, 0)),
        (0, 0, 355, (1862.0, 586.5, 0)),
        (30, 180, 172, (6947.0, 1176.1, 118.2)),
        (30, 180, 355, (3846.8, 893.9, 32.8)),
        (30, 90, 172, (6876.6, 1266.9, 112.3)),
        (30, 90, 355, (1777.3, 603.9, 30.4)),
        (30, 270, 172, (6876.6, 1266.9, 112.3)),
        (30, 270, 355, (1777.3, 603.9, 30.4)),
        (30, 0, 172, (6333.6, 1169.9, 118.9)),
        (30, 0, 355, (0, 523.0, 7.9)),
    ],
)
def test_compatible_mode_gives_rsuns_days(tilt, azimuth, day, expected):
    settings = replace(AS_RSUN, first_day=day, last_day=day)
    found = all_bands(slope(tilt, azimuth, 71), greensboro_sky(), Site(40, 0, 0.0), settings, PARTS)
    assert 1000 * found[:, 35, 35] == pytest.approx(expected, rel=0.005, abs=0.05)


def test_only_compatible_mode_lets_diffuse_light_into_a_pit():
    heights = np.full((9, 9), 100.0)
    heights[3:6, 3:6] = 0
    default, rsun = (
        all_bands(raster(heights), greensboro_sky(), GREENSBORO, settings, PARTS)[1]
        for settings in (IrradiationSettings(), AS_RSUN)
    )
    assert rsun[4, 4] == pytest.approx(rsun[0, 0], rel=1e-4)
    assert default[4, 4] < 0.002 * default[0, 0]


@pytest.mark.parametrize(
    "name", ["", "FRA_AR_Lyon-Bron.AP.074800_TMYx.2004-2018.epw", "tmy_45.000_8.000_2005_2023.csv"]
)
def test_unshaded_planes_get_pvlibs_hourly_perez_sum(name):
    assert plane_errors(shared(f"weather/{name}") if name else TMY3).max() < 0.01


@pytest.mark.parametrize(
    "scene", [CANYON, CANYON.turned(), COURTYARD], ids=["east-west", "north-south", "courtyard"]
)
def test_floors_between_walls_match_a_ray_caster(scene):
    errors = floor_errors(TMY3, scene)
    assert np.median(errors) < 0.01
    assert np.percentile(errors, 95) < 0.04


@pytest.mark.parametrize("density", [0.5, 13])
@pytest.mark.parametrize(("tilt", "azimuth"), [(0, 180), (20, 200), (45, 20)])
def test_every_cell_of_a_surveyed_roof_gets_its_unshaded_planes_value(tilt, azimuth, density):
    dsm, plane = surveyed_roof(tilt, azimuth, density)
    window = dsm.grid.window(plane.geometry.bounds)
    found = yearly_irradiation(
        dsm, greensboro_sky(), GREENSBORO, IrradiationSettings(), window=window, planes=[plane]
    )
    assert found == pytest.approx(weather_case(TMY3)[0].on_plane(tilt, azimuth), rel=0.007)


def test_a_long_slope_does_not_shade_itself():
    found = yearly_irradiation(slope(45, 20, 150), greensboro_sky(), GREENSBORO, IrradiationSettings())
    assert found == pytest.approx(weather_case(TMY3)[0].on_plane(45, 20), rel=0.005)


def test_the_best_plane_is_pvlibs():
    hours = weather_case(TMY3)[0]
    expected = max(hours.on_plane(tilt, azimuth) for tilt in (28, 32, 36) for azimuth in (175, 180, 185))
    assert best_plane(greensboro_sky()) == pytest.approx(expected, rel=0.003)
