from dataclasses import replace

import numpy as np
import pvlib
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import affinity, box

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.site import Site
from heliotect.core.siteplan.facades import irradiation as module
from heliotect.core.siteplan.facades import shading
from heliotect.core.siteplan.facades.blocks import Block
from heliotect.core.siteplan.facades.exposure import facade_exposure
from heliotect.core.siteplan.facades.status import BlockStatus
from heliotect.core.siteplan.settings import ExposureSettings
from heliotect.core.solar.sky.clear import extraterrestrial_sky
from heliotect.core.solar.sky.components import split_irradiance
from heliotect.core.solar.sky.monthly import monthly_sky
from helpers.data import VALENCIA_GHI
from helpers.site_plans import (
    LAYOUTS,
    PAPER_SITE,
    UNSHADED,
    awkward_blocks,
    cast,
    cast_facade,
    lattice,
    paper_blocks,
    paper_sky,
    sun_directions,
)

CUBE = Block(box(0, 0, 10, 10), 10.0)
VALENCIA = monthly_sky(40.0, VALENCIA_GHI, (), 0.2)
COARSE = extraterrestrial_sky(40.0, 0.5)


def expose(blocks, sky=COARSE, site=PAPER_SITE, **chosen):
    return facade_exposure(blocks, site, sky, ExposureSettings(**chosen))


def by_azimuth(found, building=1):
    return {round(f.azimuth) % 360: f for f in found.facades if f.building_id == building}


def even_sky():
    """1 kWh/m² on level ground from an even dome, and nothing else."""
    one = COARSE.select(np.arange(1))
    return replace(one, dni=np.zeros(1), dhi=np.zeros(1), ghi=np.full(1, 2000.0), albedo=1.0)


def test_unshaded_walls_match_the_exact_values():
    walls = by_azimuth(expose(paper_blocks([1]), paper_sky()))
    assert {azimuth: wall.kwh_m2 for azimuth, wall in walls.items()} == pytest.approx(UNSHADED, rel=0.01)
    assert {(round(wall.area_m2, 6), wall.shade_loss) for wall in walls.values()} == {(600, 0)}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_published_layouts_match_the_exact_values(layout):
    cells, mwh = LAYOUTS[layout]
    assert expose(paper_blocks(cells), paper_sky()).total_kwh == pytest.approx(1000 * mwh, rel=0.01)


def test_every_wall_of_turned_concave_buildings_agrees_with_a_ray_caster():
    blocks, suns = awkward_blocks(), sun_directions(paper_sky(), PAPER_SITE, 2.0)
    facades = expose(blocks, paper_sky()).facades
    assert len(facades) == 30
    assert sum(facade.shade_loss > 20 for facade in facades) > 10
    expected = [cast_facade(facade, blocks, *suns, 144) for facade in facades]
    # The darkest courtyard wall gets 26 kWh/m², which the ray caster itself cannot resolve to 1 %.
    assert [facade.kwh_m2 for facade in facades] == pytest.approx(expected, rel=0.01, abs=1)


def test_overlapping_shadows_count_once_storey_by_storey():
    """A low wall near by and a tall one behind it each hide the horizon for some of the storeys."""
    blocks = [
        Block(box(0, 0, 10, 10), 24.0),
        Block(box(-9, -9, 19, -5), 12.0),
        Block(box(-20, -40, 12, -30), 50.0),
    ]
    south = [f for f in expose(blocks, paper_sky(), by_storey=True).facades if f.building_id == 1]
    south = [facade for facade in south if round(facade.azimuth) == 180]
    suns = sun_directions(paper_sky(), PAPER_SITE, 1.5)
    assert [facade.storey for facade in south] == list(range(1, 9))
    assert [f.kwh_m2 for f in south] == pytest.approx(
        [cast_facade(f, blocks, *suns, 89) for f in south], rel=0.01
    )


def test_a_shaded_roof_agrees_with_a_ray_caster():
    blocks = [CUBE, Block(box(-4, -14, 8, -2), 28.0), Block(box(10, 0, 16, 10), 16.0)]
    found = expose(blocks, paper_sky(), with_roofs=True)
    points = np.column_stack([*lattice(377), np.ones(377)]) * 10
    expected = (
        100 * cast(points, np.array([0, 0, 1]), blocks, *sun_directions(paper_sky(), PAPER_SITE, 2)).mean()
    )
    level = paper_sky().ghi @ paper_sky().hours / 1000
    assert expected < 0.7 * 100 * level
    assert [b.roof_kwh for b in found.buildings[:2]] == pytest.approx([expected, 144 * level], rel=0.01)
    assert found.total_kwh == pytest.approx(
        sum(b.roof_kwh for b in found.buildings) + sum(f.kwh for f in found.facades)
    )


def test_open_walls_under_a_real_sky_match_pvlib():
    sky, turned = VALENCIA, Block(affinity.rotate(CUBE.footprint, 20), 10.0)
    for facade in expose([turned], sky).facades:
        light = pvlib.irradiance.get_total_irradiance(
            90,
            facade.azimuth,
            sky.zenith,
            sky.azimuth,
            sky.dni,
            sky.ghi,
            sky.dhi,
            sky.dni_extra,
            albedo=0.2,
            model="perez",
        )
        assert facade.kwh_m2 == pytest.approx(np.nansum(light["poa_global"] * sky.hours) / 1000, rel=0.005)


def test_diffuse_light_in_a_long_street_follows_the_crossed_strings():
    street = [Block(box(0, 0, 4, 4), 12.0), Block(box(-3000, -20, 3000, -9), 12.0)]
    seen = (12 + 9 - np.hypot(12, 9)) / (2 * 12)
    walls = by_azimuth(expose(street, even_sky()))
    assert [walls[180].kwh_m2, walls[0].kwh_m2] == pytest.approx([seen, 0.5], rel=0.005)


def test_a_far_horizon_darkens_only_the_wall_that_faces_it():
    """The north wall of an overcast sky, against a ridge of 30° that fills the northern half."""
    overcast = replace(VALENCIA, dni=0 * VALENCIA.dni, dhi=VALENCIA.ghi, albedo=0.0)
    ridge = tuple(30.0 * (azimuth <= 90 or azimuth >= 270) for azimuth in range(360))
    hilly, flat = (by_azimuth(expose([CUBE], replace(overcast, far_horizon=h))) for h in (ridge, ()))
    isotropic = split_irradiance(overcast).isotropic @ overcast.hours / 1000
    above = (np.pi / 2 - np.radians(30) - np.sin(np.radians(60)) / 2) / np.pi
    assert hilly[0].kwh_m2 == pytest.approx(above * isotropic, rel=0.01)
    assert hilly[180].kwh_m2 == pytest.approx(flat[180].kwh_m2, rel=0.005)


@pytest.mark.parametrize("gap", [0, 0.05, -0.005])
def test_a_shared_wall_gets_nothing_where_it_is_covered(gap):
    found = expose([Block(box(0, 0, 10, 10), 20.0), Block(box(10 + gap, 0, 20, 10), 8.0)])
    party, open_east = by_azimuth(found)[90], by_azimuth(expose([CUBE]))[90]
    assert (party.area_m2, party.shared_m2, party.z_min) == pytest.approx((120, 80, 8))
    assert party.kwh == pytest.approx(120 * open_east.kwh_m2)
    assert 270 not in by_azimuth(found, 2)


def test_terraced_houses_get_what_one_long_block_gets():
    houses = [Block(affinity.rotate(box(x, 0, x + 6, 10), 31, origin=(0, 0)), 9.0) for x in (0, 6, 12)]
    whole = Block(affinity.rotate(box(0, 0, 18, 10), 31, origin=(0, 0)), 9.0)
    assert expose(houses, VALENCIA).total_kwh == pytest.approx(expose([whole], VALENCIA).total_kwh, rel=1e-4)


def test_a_wall_that_is_covered_in_the_middle_is_two_facades():
    found = expose([CUBE, Block(box(3, 10, 6, 14), 15.0)])
    north = [f.area_m2 for f in found.facades if f.building_id == 1 and f.azimuth == 0]
    assert sorted(north) == pytest.approx([30, 40])


def test_storeys_add_up_to_their_wall_and_follow_a_known_count():
    blocks = [Block(CUBE.footprint, 14.0, storeys=4), Block(box(0, -14, 10, -6), 9.0)]
    whole, split = expose(blocks), expose(blocks, by_storey=True)
    sums = np.bincount([f.wall_id - 1 for f in split.facades], [f.kwh for f in split.facades])
    assert sums == pytest.approx([facade.kwh for facade in whole.facades])
    tops = {(facade.building_id, facade.z_max) for facade in split.facades}
    assert tops == {(1, 3.5), (1, 7), (1, 10.5), (1, 14), (2, 3), (2, 6), (2, 9)}


def test_facades_are_valid_in_plan_and_face_outwards():
    for facade in expose(awkward_blocks(), by_storey=True).facades:
        a, b, c = shapely.get_coordinates(facade.geometry, include_z=True)[:3]
        normal = np.cross(b - a, c - b)
        assert facade.geometry.is_valid
        assert np.linalg.norm(normal) == pytest.approx(facade.area_m2, rel=1e-4)
        assert np.degrees(np.arctan2(*normal[:2])) % 360 == pytest.approx(facade.azimuth, abs=1e-3)


def test_months_add_up_to_the_year():
    blocks = paper_blocks([1, 2, 12])
    winter, rest = (expose(blocks, VALENCIA, months=m).total_kwh for m in ((12, 1, 2), tuple(range(3, 12))))
    assert winter + rest == pytest.approx(expose(blocks, VALENCIA).total_kwh, rel=0.002)
    assert by_azimuth(expose([CUBE], months=(12,)))[0].kwh == 0


def test_neighbours_cast_shade_and_get_no_result():
    first, *rest = paper_blocks([12, 1, 2])
    found = facade_exposure([first], PAPER_SITE, COARSE, neighbours=rest)
    assert len(found.buildings) == 1
    assert found.total_kwh == pytest.approx(expose([first, *rest]).buildings[0].kwh)


def test_a_turned_grid_changes_nothing():
    blocks = awkward_blocks()
    turned = [Block(affinity.rotate(block.footprint, 35, origin=(0, 0)), block.height) for block in blocks]
    plain, other = expose(blocks), expose(turned, site=Site(40.0, convergence=35.0))
    assert [b.kwh for b in other.buildings] == pytest.approx([b.kwh for b in plain.buildings], rel=1e-3)
    assert sorted(f.azimuth for f in other.facades) == pytest.approx(sorted(f.azimuth for f in plain.facades))


@pytest.mark.parametrize("latitude", [-40.0, 0.0, 78.0, -90.0])
def test_any_latitude_agrees_with_a_ray_caster(latitude):
    site, sky, blocks = Site(latitude), extraterrestrial_sky(latitude, 1 / 8), paper_blocks([1, 12])
    facades, suns = expose(blocks, sky, site).facades, sun_directions(sky, site, 2.0)
    assert [f.kwh_m2 for f in facades] == pytest.approx(
        [cast_facade(f, blocks, *suns, 55) for f in facades], rel=0.015
    )


def test_the_polar_night_gives_zeros_and_says_so():
    warnings = []
    winter = ExposureSettings(months=(12,), with_roofs=True)
    sky, progress = extraterrestrial_sky(80.0, 1), Progress(on_warning=warnings.append)
    found = facade_exposure(awkward_blocks(), Site(80.0), sky, winter, progress=progress)
    assert found.total_kwh == 0
    assert {(facade.kwh_m2, facade.shade_loss) for facade in found.facades} == {(0, 0)}
    assert "does not rise" in warnings[0]


@pytest.mark.parametrize(
    "footprint",
    [
        box(0, 0, 10, 10, ccw=False),
        shapely.force_3d(box(0, 0, 10, 10), 250),
        box(0, 0, 10, 10).segmentize(0.3),
        shapely.MultiPolygon([box(0, 0, 7, 10), box(4, 0, 10, 10)]),
        shapely.Polygon([(0, 0), (10, 0), (10, 5), (40, 5), (10, 5), (10, 10), (0, 10)]),
        shapely.Polygon([(0, 0), (10, 0), (10, 5), (40, 5), (10, 5.01), (10, 10), (0, 10)]),
    ],
    ids=["clockwise", "with z", "many vertices", "overlapping parts", "spike", "thin spike"],
)
def test_an_untidy_footprint_gives_what_the_clean_one_does(footprint):
    found = expose([Block(footprint, 10.0)])
    assert len(found.facades) == 4
    assert found.total_kwh == pytest.approx(expose([CUBE]).total_kwh, rel=1e-3)


def test_a_bow_tie_is_two_triangles():
    tie = shapely.Polygon([(0, 0), (10, 10), (10, 0), (0, 10)])
    halves = [shapely.Polygon([(x, 0), (5, 5), (x, 10)]) for x in (0, 10)]
    expected = expose([Block(half, 10.0) for half in halves]).total_kwh
    assert expose([Block(tie, 10.0)]).total_kwh == pytest.approx(expected, rel=0.005)


def test_overlapping_footprints_count_no_wall_twice():
    podium, tower = Block(box(0, 0, 20, 10), 5.0), Block(box(0, 0, 10, 10), 20.0)
    found = expose([podium, tower, tower])
    assert found.total_kwh == pytest.approx(expose([Block(box(10, 0, 20, 10), 5.0), tower]).total_kwh)
    assert found.buildings[2].status is BlockStatus.DUPLICATE


def test_bad_buildings_get_a_status_and_stop_nothing():
    shed, warnings = box(0, -20, 10, -10), []
    bad = {
        Block(None, 9.0): "no_geometry",
        Block(shapely.LineString([(0, 0), (5, 5)]), 9.0): "no_geometry",
        Block(shed, None): "no_height",
        Block(shed, -9999.0): "no_height",
        Block(shed, 1e9): "no_height",
        Block(shed, 0.0): "not_above_ground",
        Block(affinity.translate(shed, 4e6), 9.0): "too_far",
    }
    found = facade_exposure([CUBE, *bad], PAPER_SITE, COARSE, progress=Progress(on_warning=warnings.append))
    assert [building.status.value for building in found.buildings] == ["ok", *bad.values()]
    assert found.total_kwh == pytest.approx(expose([CUBE]).total_kwh)
    assert len(warnings) == 4
    with pytest.raises(InputError, match="No building has both"):
        expose(list(bad)[:-1])


def test_tiles_change_nothing(monkeypatch):
    whole = expose(awkward_blocks(), with_roofs=True)
    monkeypatch.setattr(shading, "TILE_RAYS", 250)
    tiled = expose(awkward_blocks(), with_roofs=True)
    assert [b.kwh for b in tiled.buildings] == pytest.approx([b.kwh for b in whole.buildings])


def test_too_many_facades_are_refused(monkeypatch):
    monkeypatch.setattr(module, "MAX_FACADES", 10)
    with pytest.raises(InputError, match="12 facades, and the limit is 10"):
        expose([CUBE], by_storey=True)


def test_it_can_be_cancelled():
    with pytest.raises(Cancelled):
        facade_exposure(awkward_blocks(), PAPER_SITE, COARSE, progress=Progress(lambda done: done > 0.3))


corner = st.tuples(st.integers(0, 6), st.integers(0, 6))


@settings(max_examples=20)
@given(st.lists(st.tuples(corner, corner, st.integers(1, 4)), min_size=1, max_size=5), st.floats(0, 90))
def test_the_open_area_of_any_heap_of_boxes_is_that_of_their_union(heap, angle):
    heights, blocks = np.zeros((15, 15)), []
    for (x, y), (width, depth), height in heap:
        part = heights[x + 1 : x + width + 2, y + 1 : y + depth + 2]
        np.maximum(part, height, out=part)
        turned = affinity.rotate(box(x, y, x + width + 1, y + depth + 1), angle, origin=(0, 0))
        blocks.append(Block(affinity.translate(turned, 700_000, 4_400_000), height))
    found = expose(blocks, even_sky())
    steps = sum(np.abs(np.diff(heights, axis=axis)).sum() for axis in (0, 1))
    assert sum(facade.area_m2 for facade in found.facades) == pytest.approx(steps, rel=0.002)
    assert all(0 <= facade.kwh_m2 <= 0.5001 for facade in found.facades)
