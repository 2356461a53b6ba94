import numpy as np
import pytest

from heliotect.core.solar.horizons.point_horizons import point_horizons
from heliotect.core.solar.shading.settings import Band, IrradiationSettings, Part
from helpers.references.irradiation_checks import all_bands
from helpers.scenes import GREENSBORO, greensboro_sky, raster, rise, surveyed_roof, town

AZIMUTHS = np.radians((np.arange(72) + 0.5) * 5)


@pytest.mark.parametrize(("distance", "within"), [(1.3, 0.001), (7.7, 0.001), (25.2, 0.04), (180, 0.06)])
def test_a_wall_in_the_east_behind_no_data(distance, within):
    heights = np.zeros((500, 260))
    heights[:, 200:], heights[:, 30:170] = 30, np.nan
    (found,) = point_horizons(raster(heights), [200.5 - distance], [250.3], [10], 72, 500)
    facing = np.sin(AZIMUTHS) > 0.75
    assert found[facing] == pytest.approx(20 * np.sin(AZIMUTHS[facing]) / distance, rel=within)
    assert not found[36:].any()


def test_nothing_beyond_the_reach_counts_and_points_may_lie_off_the_model():
    dsm = raster(np.full((20, 20), 50.0))
    assert not point_horizons(dsm, [-100], [10], [0], 72, 90).any()
    assert point_horizons(dsm, [-100], [10], [0], 72, 150).max() == pytest.approx(0.5, rel=0.06)
    assert not point_horizons(dsm, [1e6, np.nan], [10, 10], [0, 0], 72, 150).any()
    assert point_horizons(dsm, [], [], [], 72, 150).shape == (0, 72)


@pytest.mark.parametrize(("density", "degrees"), [(13, 0.3), (0.5, 0.7)])
@pytest.mark.parametrize(("tilt", "azimuth"), [(0, 0), (20, 200), (40, 100)])
def test_the_steps_of_its_own_roof_do_not_shade_a_point(tilt, azimuth, density, degrees):
    dsm, plane = surveyed_roof(tilt, azimuth, density)
    x, y = np.random.default_rng(0).uniform(7.5, 22.5, (2, 200))
    found = point_horizons(dsm, x, y, plane.height_at(x, y, GREENSBORO) + 0.1, 72, 500)
    own = np.maximum(rise(np.sin(AZIMUTHS), np.cos(AZIMUTHS), tilt, azimuth), 0)
    assert np.degrees(np.maximum(np.arctan(found) - np.arctan(own), 0)).mean() < degrees


@pytest.mark.parametrize(("tilt", "height"), [(0, 0.5), (25, 1.2)])
def test_a_low_obstacle_on_the_roof_does(tilt, height):
    dsm, plane = surveyed_roof(tilt, 180, 13)
    dsm.values[28:33, 33:35] += height
    found = point_horizons(dsm, [15.25], [14.75], plane.height_at(15.25, 14.75, GREENSBORO) + 0.1, 72, 500)
    assert found[0, 17:19] == pytest.approx((height - 0.1) / 1.5, rel=0.2)


def test_points_see_the_sky_that_the_map_sees():
    heights = town(150) - np.add.outer(np.linspace(0, 3, 150), np.linspace(0, 2, 150))
    dsm = raster(np.where(heights > 1, heights, 0))
    (view,) = all_bands(dsm, greensboro_sky(), GREENSBORO, IrradiationSettings(), [Band(Part.SKY_VIEW)])
    rows, columns = np.random.default_rng(0).permutation(np.argwhere(dsm.values == 0))[:300].T
    x, y = dsm.grid.centres()
    found = point_horizons(dsm, x[columns], y[rows], 0, 80, 500)
    assert np.percentile(np.abs(np.mean(1 / (1 + found**2), axis=1) - view[rows, columns]), 95) < 0.01
