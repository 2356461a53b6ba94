from dataclasses import replace
from functools import partial

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.geo.planes import Plane
from heliotect.core.geo.site import Site
from heliotect.core.solar.shading import raster as engine
from heliotect.core.solar.shading.raster import yearly_irradiation
from heliotect.core.solar.shading.settings import Band, IrradiationSettings, Part
from heliotect.core.solar.shading.slopes import BORDER, edge_aware_slopes
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.references.irradiation_checks import all_bands, weather_case
from helpers.references.ray_caster import cast_year, clears_surface
from helpers.scenes import GREENSBORO, TMY3, greensboro_sky, raster, slope, surveyed_roof, town

DEFAULT = IrradiationSettings()
QUICK = IrradiationSettings(horizon_directions=16)
ROOF = Plane(1, 1, 25, 200, 400, 30, 200, 0.03, shapely.box(60, 60, 80, 80))


def year(dsm, options=DEFAULT, site=GREENSBORO, **others):
    return yearly_irradiation(dsm, greensboro_sky(), site, options, **others)


@pytest.fixture(scope="module")
def whole_town():
    dsm = raster(town(150))
    return dsm, year(dsm, QUICK, planes=[ROOF])


@settings(max_examples=10)
@given(*[st.integers(0, 149)] * 2, *[st.integers(1, 60)] * 2)
def test_a_cell_does_not_depend_on_the_window(whole_town, top, left, rows, columns):
    dsm, whole = whole_town
    window = slice(top, top + rows), slice(left, left + columns)
    assert np.array_equal(year(dsm, QUICK, window=window, planes=[ROOF]), whole[window])


def test_blocks_and_tiles_leave_no_seam(whole_town, monkeypatch):
    monkeypatch.setattr(engine, "BLOCK_CELLS", 101)
    monkeypatch.setattr(engine, "TILE_CELLS", 4000)
    assert np.array_equal(year(whole_town[0], QUICK, planes=[ROOF]), whole_town[1])


def test_a_cut_out_gives_the_same_cells_as_a_huge_model_of_which_little_is_read(whole_town):
    dsm, whole = whole_town
    top, left, cells_read = 500_003, 700_021, []

    class Country:
        def __getitem__(self, window):
            rows, columns = (np.arange(span.start, span.stop) - at for span, at in zip(window, (top, left)))
            cells_read.append(len(rows) * len(columns))
            return np.pad(dsm.values, 1, constant_values=np.nan)[
                np.ix_(rows.clip(-1, 150) + 1, columns.clip(-1, 150) + 1)
            ]

    country = Raster(Country(), Grid(-left, 150 + top, 1, 1, 10**6, 10**6))
    window = slice(top, top + 150), slice(left, left + 150)
    assert np.array_equal(year(country, QUICK, window=window, planes=[ROOF]), whole)
    assert sum(cells_read) < 2_000_000


def test_no_data_stays_casts_no_shadow_and_hides_nothing():
    heights = np.zeros((120, 41))
    heights[100:103] = 60
    holed = heights.copy()
    holed[30:90] = np.nan
    for options in (DEFAULT, IrradiationSettings(rsun_compatible=True)):
        found, expected = year(raster(holed), options), year(raster(heights), options)
        assert np.array_equal(np.isnan(found), np.isnan(holed))
        assert found[:30] == pytest.approx(expected[:30], rel=1e-3)
        assert found[29, 20] < 0.98 * found[101, 20]


def test_a_thin_wall_is_seen_from_every_distance_until_the_shadow_distance():
    heights = np.zeros((300, 700))
    heights[-1, 320:381] = 150
    window, options = (slice(0, 280), slice(350, 351)), replace(DEFAULT, shadow_distance=250)
    view = all_bands(
        raster(heights), greensboro_sky(), GREENSBORO, options, [Band(Part.SKY_VIEW)], window=window
    )
    distance, azimuth = 299 - np.arange(280.0)[:, None], np.radians(np.arange(-89.75, 90, 0.5))
    tangent = 150 * np.cos(azimuth) / distance * (distance / np.cos(azimuth) <= 250)
    tangent *= np.abs(distance * np.tan(azimuth)) <= 30.5
    assert view.ravel() == pytest.approx(1 - np.mean(tangent**2 / (1 + tangent**2), axis=1) / 2, abs=0.03)
    assert view[0, :40] == pytest.approx(1)


def test_heights_below_sea_level_change_nothing(whole_town):
    dsm = raster(whole_town[0].values - 400)
    assert year(dsm, QUICK, planes=[replace(ROOF, z_max=-370)]) == pytest.approx(
        whole_town[1], rel=0.01, abs=1
    )


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("height", [2900, 3e38, -3e38])
def test_heights_too_far_apart_for_16_bits_change_nothing_beyond_their_shadow(height):
    heights, options = town(150) + 2400, replace(QUICK, shadow_distance=50)
    expected = year(raster(heights), options)
    heights[:4, :4] = height
    found = year(raster(heights), options)
    assert np.array_equal(found[64:], expected[64:])
    if height == 2900:
        assert found[2, 4] < 0.8 * expected[2, 4]


def test_cells_that_are_not_square():
    expected = weather_case(TMY3)[0].on_plane(40, 120)
    assert year(slope(40, 120, 40, dx=0.5, dy=2)) == pytest.approx(expected, rel=0.01)
    heights = np.zeros((40, 200))
    heights[30:] = 10
    assert year(raster(heights[:, ::2], 2, 1))[:29, 50] == pytest.approx(
        year(raster(heights))[:29, 100], rel=0.02
    )


def test_only_the_default_mode_finds_true_north():
    turned, as_rsun = replace(GREENSBORO, convergence=25), IrradiationSettings(rsun_compatible=True)
    assert year(slope(45, 65), site=turned)[4, 4] == pytest.approx(
        weather_case(TMY3)[0].on_plane(45, 90), rel=0.005
    )
    assert year(slope(45, 65), as_rsun, turned)[4, 4] == year(slope(45, 65), as_rsun)[4, 4]


@pytest.mark.parametrize("latitude", [-90, -78, -35, 0, 12, 78])
@pytest.mark.parametrize("as_rsun", [False, True])
def test_any_latitude_favours_the_equators_side(latitude, as_rsun):
    site, options = Site(latitude, 15, 0.0), replace(QUICK, rsun_compatible=as_rsun)
    sky = make_sky(SkySettings(), site)
    north, south = (yearly_irradiation(slope(35, azimuth), sky, site, options)[4, 4] for azimuth in (0, 180))
    assert 300 < min(north, south) <= max(north, south) < 3000
    if latitude in (-90, 0):
        assert north == pytest.approx(south, rel=0.08)
    else:
        assert (south > 1.15 * north) if latitude > 0 else (north > 1.15 * south)


def test_polar_night_is_dark_and_polar_day_has_24_hours_of_sun():
    site, bands = Site(78, 15, 0.0), [Band(), Band(Part.SUN_HOURS)]
    sky = make_sky(SkySettings(), site)
    night, day = (
        all_bands(slope(0, 0), sky, site, replace(QUICK, first_day=n, last_day=n), bands) for n in (355, 172)
    )
    assert not night.any()
    assert day[1] == pytest.approx(24)


@pytest.mark.parametrize("as_rsun", [False, True])
def test_months_and_parts_add_up(as_rsun):
    dsm, options = raster(town(40)), replace(QUICK, rsun_compatible=as_rsun)
    bands = [
        Band(),
        *map(Band, (Part.BEAM, Part.DIFFUSE, Part.REFLECTED)),
        *(Band(month=m) for m in range(1, 13)),
    ]
    found = all_bands(dsm, greensboro_sky(), GREENSBORO, options, bands)
    assert np.array_equal(found[0], year(dsm, options))
    assert found[1:4].sum(axis=0) == pytest.approx(found[0], rel=1e-4)
    assert found[4:].sum(axis=0) == pytest.approx(found[0], rel=1e-4)


def test_a_daily_mean_across_the_new_year():
    dsm = raster(town(40))
    months = all_bands(dsm, greensboro_sky(), GREENSBORO, QUICK, [Band(month=12), Band(month=1)])
    winter = year(dsm, replace(QUICK, first_day=335, last_day=31, daily_mean=True))
    assert 62 * winter == pytest.approx(months.sum(axis=0), rel=1e-4)


def test_the_sky_view_factor_of_a_slope_and_of_a_round_yard():
    y, x = np.mgrid[-30:31, -30:31]
    cases = [
        (slope(40, 70, 61), (1 + np.cos(np.radians(40))) / 2),
        (raster(20 * (np.hypot(x, y) > 19.5)), 0.5),
    ]
    for dsm, expected in cases:
        view = all_bands(dsm, greensboro_sky(), GREENSBORO, DEFAULT, [Band(Part.SKY_VIEW)])
        assert view[0, 30, 30] == pytest.approx(expected, abs=0.01)


def test_a_far_horizon_shades_like_the_same_wall_in_the_model():
    y, x = np.mgrid[-30:31, -30:31]
    walled = year(raster(10 * (np.hypot(x, y) > 24.5)))[30, 30]
    sky = replace(greensboro_sky(), far_horizon=(np.degrees(np.arctan(10 / 25)),) * 4)
    assert yearly_irradiation(slope(0, 0), sky, GREENSBORO, DEFAULT)[4, 4] == pytest.approx(walled, rel=0.01)


def test_a_mask_keeps_the_values_and_the_shadows_from_outside(whole_town):
    dsm, whole = whole_town
    only = [shapely.box(10.1, 20.1, 29.9, 49.9)]
    (found,) = all_bands(dsm, greensboro_sky(), GREENSBORO, QUICK, [Band()], planes=[ROOF], only=only)
    assert np.array_equal(found[100:130, 10:30], whole[100:130, 10:30])
    assert np.isfinite(found).sum() <= 32 * 22


def test_cells_at_ridges_eaves_and_walls_keep_their_roofs_slope():
    heights = np.zeros((20, 30), np.float32)
    heights[5:15, 5:15] = 10 - 0.7 * np.abs(np.arange(10) - 4.3)
    heights[5:15, 15:25] = 20
    east, north = edge_aware_slopes(np.pad(heights, BORDER, constant_values=np.nan), 1, 1)
    expected = np.zeros_like(heights)
    expected[5:15, 5:10], expected[5:15, 10:15] = 0.7, -0.7
    assert east == pytest.approx(expected, abs=1e-4)
    assert north == pytest.approx(0, abs=1e-4)


def test_a_chimney_still_shades_its_plane_and_a_plane_without_height_is_laid_on_the_surface():
    dsm, plane = surveyed_roof(20, 180, 13)
    free = year(dsm, planes=[replace(plane, z_max=np.nan)])[20:40, 20:40]
    assert free == pytest.approx(weather_case(TMY3)[0].on_plane(20, 180), rel=0.005)
    dsm.values[30:32, 29:31] += 2
    ideal = plane.height_at(*np.meshgrid(*dsm.grid.centres()), GREENSBORO)
    ideal[30:32, 29:31] = dsm.values[30:32, 29:31]
    expected = cast_year(weather_case(TMY3)[0], partial(clears_surface, ideal, 0.5, 28, 30), 20, 180, 1)
    assert expected < 0.9 * free.mean()
    assert year(dsm, planes=[plane])[28, 30] == pytest.approx(expected, rel=0.03)


def test_a_cancel_stops_the_work():
    with pytest.raises(Cancelled):
        year(raster(town(40)), progress=Progress(lambda share: share > 0))


@pytest.mark.parametrize(
    ("cell", "count", "words"), [(1, 10**6, "limit of 10,000,000,000"), (0.001, 50_000, "16000 cells")]
)
def test_absurd_sizes_are_refused(cell, count, words):
    with pytest.raises(InputError, match=words):
        year(Raster(np.broadcast_to(np.float32(0), (count, count)), Grid(0, 0, cell, cell, count, count)))


@pytest.mark.parametrize(
    "wrong", [{"first_day": 0}, {"last_day": 400}, {"shadow_distance": np.inf}, {"time_step": 0}]
)
def test_settings_out_of_range_are_refused(wrong):
    with pytest.raises(InputError, match="must be between"):
        IrradiationSettings(**wrong)
