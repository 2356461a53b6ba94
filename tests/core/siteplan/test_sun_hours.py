"""Hours of sun, and buildings on terrain."""

import numpy as np
import pytest
import shapely
from shapely import box

from heliotect.core.base.errors import InputError
from heliotect.core.geo.site import Site
from heliotect.core.siteplan.facades.blocks import Block
from heliotect.core.siteplan.facades.exposure import facade_exposure
from heliotect.core.siteplan.settings import ExposureSettings, Season, SunHoursSettings
from heliotect.core.solar.sky.clear import extraterrestrial_sky
from helpers.site_plans import PAPER_SITE, awkward_blocks, cast_hours, cast_window, minute_suns, terrain_of

SKY = extraterrestrial_sky(40.0, 1.0)
CUBE = Block(box(-5, -5, 5, 5), 10.0)
TEN_MINUTES = 1 / 6
WINTER = ExposureSettings(season=Season.WINTER)


def hours_by_azimuth(site=PAPER_SITE, **given):
    return {round(f.azimuth) % 360: f.sun_hours for f in facade_exposure([CUBE], site, SKY, **given).facades}


def hillside(x, y):
    return 500 + 0.1 * y + 40 * np.exp(-((x - 130) ** 2 + (y + 70) ** 2) / 3000)


@pytest.mark.parametrize(
    ("site", "sunny"), [(PAPER_SITE, 180), (Site(-33.0), 0), (Site(52.0, convergence=90), 180)]
)
def test_an_open_wall_gets_half_a_day_at_the_equinox_and_an_east_wall_a_quarter(site, sunny):
    assert hours_by_azimuth(site) == pytest.approx({sunny: 12, 90: 6, 270: 6, 180 - sunny: 0}, abs=0.05)


@pytest.mark.parametrize("altitude", [0, 11])
def test_an_open_wall_in_february_matches_the_sunrise_equation(altitude):
    phi, delta, least = np.radians([40, -17.2, altitude])
    half = (
        np.degrees(np.arccos((np.sin(least) - np.sin(phi) * np.sin(delta)) / np.cos(phi) / np.cos(delta)))
        / 15
    )
    found = hours_by_azimuth(sun=SunHoursSettings(2, 1, altitude))
    assert found == pytest.approx({180: 2 * half, 90: half, 270: half, 0: 0}, abs=0.05)


@pytest.mark.parametrize(
    ("latitude", "month", "day", "altitude"), [(40, 3, 21, 0), (52, 2, 1, 8), (-12, 6, 21, 0)]
)
def test_every_storey_agrees_with_a_ray_caster_minute_by_minute(latitude, month, day, altitude):
    blocks, suns = awkward_blocks(), minute_suns(latitude, f"{month}-{day}", altitude)
    settings, sun = ExposureSettings(by_storey=True, storey_height=9), SunHoursSettings(month, day, altitude)
    found = facade_exposure(blocks, Site(latitude), SKY, settings, sun=sun)
    cast = [cast_window(facade, blocks, suns) for facade in found.facades]
    assert [facade.sun_hours for facade in found.facades] == pytest.approx(cast, abs=TEN_MINUTES)
    for building in found.buildings:
        own = [
            h for f, h in zip(found.facades, cast) if (f.building_id, f.storey) == (building.building_id, 1)
        ]
        assert building.sun_hours == pytest.approx(max(own), abs=TEN_MINUTES)


def test_on_a_hillside_walls_and_ground_agree_with_the_ray_caster():
    sun, suns = SunHoursSettings(2, 1, ground_cell=4), minute_suns(40, "02-01")
    found = facade_exposure(
        awkward_blocks(), PAPER_SITE, SKY, terrain=terrain_of(hillside), sun=sun, ground_map=True
    )
    outlines = [shapely.get_coordinates(b.geometry.boundary.segmentize(0.05)) for b in found.buildings]
    floors = [hillside(*outline.T).mean() for outline in outlines]
    assert [building.ground_m for building in found.buildings] == pytest.approx(floors, abs=0.05)
    blocks = [Block(block.footprint, block.height + floor) for block, floor in zip(awkward_blocks(), floors)]
    cast = [cast_window(facade, blocks, suns, hillside) for facade in found.facades]
    assert [facade.sun_hours for facade in found.facades] == pytest.approx(cast, abs=TEN_MINUTES)

    hours, grid = found.ground_sun.read()
    x, y = np.meshgrid(*grid.centres())
    built = shapely.contains_xy(shapely.union_all([block.footprint for block in blocks]), x, y)
    assert (np.isnan(hours) == built).all()
    points = np.column_stack([x[~built], y[~built], hillside(x, y)[~built]])[::97]
    cast = [cast_hours(point, np.array([0, 0, 1.0]), blocks, suns, hillside) for point in points]
    assert hours[~built][::97] == pytest.approx(cast, abs=TEN_MINUTES)


@pytest.mark.parametrize("latitude", [45.0, -45.0])
def test_in_winter_a_slope_towards_the_equator_beats_level_ground_and_the_opposite_slope(latitude):
    rows, sky = (
        [Block(box(-30, y, 30, y + 12), 15.0) for y in (-30, 0, 30)],
        extraterrestrial_sky(latitude, 1),
    )
    sunny, level, shady = (
        facade_exposure(
            rows, Site(latitude), sky, WINTER, terrain=terrain_of(lambda x, y, r=rise: r * y)
        ).total_kwh
        for rise in np.sign(latitude) * np.array([0.15, 0, -0.15])
    )
    months = ExposureSettings(months=(12, 1, 2) if latitude > 0 else (6, 7, 8))
    assert level == pytest.approx(facade_exposure(rows, Site(latitude), sky, months).total_kwh)
    assert sunny > 1.03 * level > 1.1 * shady


def test_a_ridge_shades_as_a_building_of_its_shape_does():
    ridge = terrain_of(lambda x, y: 300 + 30.0 * (y < -60), cell=2)
    behind_ridge = facade_exposure([CUBE], PAPER_SITE, SKY, WINTER, terrain=ridge)
    wall = Block(box(-400, -400, 400, -61), 30.0)
    behind_wall, in_the_open = (
        facade_exposure([CUBE], PAPER_SITE, SKY, WINTER, neighbours=n) for n in ([wall], [])
    )
    assert behind_ridge.total_kwh == pytest.approx(behind_wall.total_kwh, rel=0.04)
    assert behind_ridge.total_kwh < 0.8 * in_the_open.total_kwh


def test_a_terrain_model_must_cover_the_buildings():
    with pytest.raises(InputError, match="no heights for a part"):
        hours_by_azimuth(terrain=terrain_of(lambda x, y: np.where(x < -100, 5.0, np.nan)))


def test_a_day_that_does_not_exist_is_refused():
    with pytest.raises(InputError, match=r"day of the month.*30"):
        SunHoursSettings(month=2, day=30)
