"""Current practice: modules, racks, tidy blocks, and the limits that a user sets."""

import math
from collections import Counter
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import ndimage
from shapely import affinity, box

from heliotect.core.base.errors import InputError
from heliotect.core.geo.site import Site
from heliotect.core.rooftop.energy.modules import BUILT_IN, CURRENT, Module
from heliotect.core.rooftop.layout.cells import Cells
from heliotect.core.rooftop.layout.records import Mounting
from heliotect.core.rooftop.layout.settings import Facing, RestingSide
from heliotect.core.rooftop.status import Status
from heliotect.core.solar.sky.monthly import monthly_sky
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.data import DELFT_GHI
from helpers.layouts import (
    check_buildable,
    corners_of,
    lay,
    lay_today,
    random_outline,
    rectangle,
    surface,
    surface_model,
)
from helpers.roof_shapes import roof

AMSTERDAM = Site(52.3, 4.8, altitude=0)
ROWS = {"facings": (Facing.ALPHA,)}
SEEDS = st.integers(0, 10**6)


@cache
def dutch(clear=False):
    sky = make_sky(SkySettings(), AMSTERDAM) if clear else monthly_sky(52.3, DELFT_GHI, (), 0.2)
    sky = sky.select(np.arange(0, len(sky), 23))
    return {"site": AMSTERDAM, "sky": replace(sky, hours=23 * sky.hours)}


def centres(panels):
    return corners_of(panels).mean(axis=1)


def test_a_low_clear_sun_does_not_rule_out_east_and_west():
    assert len(lay_today([roof(box(0, 0, 11.4, 5.17), 30, 90)], **dutch(clear=True)).panels) == 24


def test_a_large_flat_roof_gets_east_west_pairs_with_a_path():
    slab = [surface(rectangle(60, 28.8))]
    system = lay_today(slab, **dutch())
    assert {(a.mounting, a.tilt, a.azimuth, a.resting_side) for a in system.arrays} == {
        (Mounting.EAST_WEST, 10, azimuth, RestingSide.LONG) for azimuth in (90, 270)
    }
    plans = shapely.union_all(shapely.buffer([panel.geometry for panel in system.panels], 0.49))
    assert len(shapely.get_parts(plans)) == 2
    check_buildable(system, slab, AMSTERDAM, CURRENT)


@pytest.mark.parametrize(("side", "watts"), [(12, 450), (20, 500), (33, 590)])
def test_the_module_goes_by_the_size_of_the_roof(side, watts):
    roofs = [surface(rectangle(side, side)), surface(rectangle(8, 8, at=(724_900, 4_372_000)))]
    assert {panel.watts for panel in lay_today(roofs).panels} == {watts}


@pytest.mark.parametrize(("site", "sun"), [({}, 90 - 23.44 - 39), (dutch(), 20)])
@pytest.mark.parametrize("tilt", [10, 15])
def test_rows_keep_out_of_the_shadow_of_midwinter_noon(site, sun, tilt):
    system = lay_today([surface(rectangle(16, 16))], tilts=(tilt,), **ROWS, **site)
    rise, run = 1.134 * math.sin(math.radians(tilt)), 1.134 * math.cos(math.radians(tilt))
    assert system.arrays[0].row_pitch_m == pytest.approx(run + rise / math.tan(math.radians(sun)), abs=1e-5)
    assert 0 < max(panel.shade_loss for panel in system.panels) <= 5


@pytest.mark.parametrize(
    ("slope", "aspect", "panels"), [(30, 90, 24), (30, 272, 24), (10, 0, 24), (45, 0, 0), (45, 180, 24)]
)
def test_a_face_is_judged_by_its_yield(slope, aspect, panels):
    system = lay_today([roof(box(0, 0, 11.4, 5.17), slope, aspect)], **dutch())
    assert (len(system.panels), system.status) == (panels, Status.OK if panels else Status.LOW_YIELD)


def test_cells_are_tidy_as_by_brute_force():
    for seed in range(60):
        free = np.random.default_rng(seed).random((7, 9)) < 0.55
        shaped = np.logical_or.reduce(
            [ndimage.binary_opening(free, np.ones(shape)) for shape in ((1, 3), (3, 1), (2, 2))]
        )
        block = ndimage.label(shaped)[0]
        expected = shaped & (np.bincount(block.ravel())[block] >= 5)
        row, column = np.nonzero(free)
        assert np.array_equal(Cells(0 * row, row, column - 4).tidy(5), expected[free])


@settings(max_examples=15)
@given(SEEDS, st.sampled_from([0, 3, 8, 30]))
def test_any_roof_gets_buildable_blocks_with_their_columns_in_line(seed, slope):
    roofs = [surface(random_outline(np.random.default_rng(seed), 10), slope, 170)]
    system = lay_today(roofs)
    check_buildable(system, roofs, modules=CURRENT)
    assert all(array.panels >= 4 for array in system.arrays)
    if system.panels:
        corners = corners_of(system.panels)
        edge = corners[0, 1] - corners[0, 0]
        width = np.linalg.norm(edge)
        columns = (centres(system.panels) - centres(system.panels)[0]) @ edge / width / (width + 0.02)
        np.testing.assert_allclose(columns, columns.round(), atol=1e-5)


@settings(max_examples=8)
@given(SEEDS)
def test_a_pitched_roof_gets_about_as_many_panels_as_a_brute_force(seed):
    outline = random_outline(np.random.default_rng(seed), 6)
    found = lay_today([roof(outline, 30)], resting_sides=(RestingSide.SHORT,))
    row, column = (axis.ravel() for axis in np.meshgrid(np.arange(-5, 5), np.arange(-8, 8)))
    most = 0
    for right, up in np.random.default_rng(0).random((60, 2)):
        x, y = (column + right) * 1.154, (row + up) * 1.782
        inside = shapely.covers(outline, shapely.box(x, y, x + 1.134, y + 1.762))
        most = max(most, Cells(0 * row, row, column).take(inside).tidy(4).sum())
    assert len(found.panels) >= most - 1


@settings(max_examples=8)
@given(SEEDS, st.floats(0, 1), st.floats(0, 1), st.sampled_from([0, 25]))
def test_the_layout_moves_with_its_roof(seed, east, north, slope):
    outline = random_outline(np.random.default_rng(seed), 9)
    here, there = (
        lay_today([surface(shape, slope)])
        for shape in (outline, affinity.translate(outline, 5e5 + east, north))
    )
    assert len(here.panels) == len(there.panels)
    np.testing.assert_allclose(
        centres(there.panels) - [5e5 + east, north, 0], centres(here.panels), atol=1e-3
    )


def test_a_block_lies_at_the_top_of_a_pitched_face():
    face = roof(box(0, 0, 4.7, 2.2), 30)
    top = corners_of(lay_today([face]).panels)[..., 2].max()
    assert top == pytest.approx(face.z_max + 0.1, abs=0.03)


def test_scraps_are_left_free():
    room_for_three, room_for_four = (roof(box(0, 0, count * 1.154, 1.8), 30) for count in (3, 4))
    assert lay_today([room_for_three]).status is Status.TOO_SMALL
    assert len(lay_today([room_for_four]).panels) == 4
    with_a_nook = roof(box(0, 0, 4.7, 1.8) | box(1.1, 0, 2.4, 3.6), 30)
    assert len(lay_today([with_a_nook], resting_sides=(RestingSide.SHORT,)).panels) == 4


def test_panels_in_deep_shade_go_and_the_rest_stay_in_blocks():
    face, tower = surface(box(0, 0, 16, 6), 20, z=8), box(-3, -6, 6, -1)
    shaded = lay_today([face], dsm=surface_model((tower, 25)))
    assert 4 <= len(shaded.panels) < len(lay_today([face]).panels)
    assert max(panel.shade_loss for panel in shaded.panels) < 33
    assert min(array.panels for array in shaded.arrays) >= 4


@pytest.mark.parametrize(("watts", "wins"), [(404, "first"), (420, "second")])
def test_a_fixed_preference_settles_a_near_tie(watts, wins):
    # Ten of the first fit, and eleven of the second.
    modules = Module("first", 440, 1.8, 1.2, 0.03), Module("second", watts, 1.8, 1.09, 0.03)
    assert lay_today([roof(box(0, 0, 12.25, 1.85), 30)], modules).arrays[0].module == wins


def test_a_building_keeps_to_one_kind_of_rack_where_a_mix_gains_little():
    # Rows alone suit the hall, and the annex has room for a few more panels in pairs.
    hall, annex = surface(rectangle(39, 19.5)), surface(rectangle(2.3, 9, at=(724_900, 4_372_000)), z=5)
    tropics = {"site": Site(25.0), "facings": (Facing.ALPHA, Facing.EAST_WEST), "modules": CURRENT[:1]}
    assert lay_today([annex], **tropics).arrays[0].mounting is Mounting.EAST_WEST
    assert {array.mounting for array in lay_today([hall, annex], **tropics).arrays} == {Mounting.RACK}


def test_a_setting_overrides_its_rule():
    chosen = {"tilts": (30,), "resting_sides": (RestingSide.SHORT,), "row_pitch": 4.0, **ROWS}
    (array,) = lay_today([surface(rectangle(20, 12))], BUILT_IN[-1:], **chosen).arrays
    assert (array.module, array.tilt, array.row_pitch_m, array.panels) == ("670 W", 30, 4, 45)


@pytest.mark.parametrize(("kwp", "panels"), [(1.8, 4), (3.2, 7), (5.4, 12), (9.1, 20)])
@pytest.mark.parametrize("slope", [0, 30])
def test_the_largest_system_is_one_compact_block(kwp, panels, slope):
    roofs = [surface(rectangle(30, 14), slope)]
    system = lay_today(roofs, max_kwp=kwp, **dutch())
    assert [(array.panels, array.azimuth) for array in system.arrays] == [(panels, 180)]
    assert sorted(panel.rank for panel in system.panels) == list(range(1, panels + 1))
    plans = shapely.polygons(corners_of(system.panels)[..., :2])
    assert shapely.area(plans).sum() > 0.55 * shapely.union_all(plans).envelope.area
    if not slope:
        assert min(panel.shade_loss for panel in system.panels) == 0
    check_buildable(system, roofs, AMSTERDAM, CURRENT)


@pytest.mark.parametrize(
    ("panels", "expected"), [(8, {180: 8}), (14, {180: 10, 90: 4}), (20, {180: 12, 90: 8})]
)
def test_the_largest_system_takes_the_best_face_first(panels, expected):
    south, east = roof(box(0, 0, 7, 3.6), 30), roof(box(20, 0, 32, 5), 30, 90, plane_id=2)
    system = lay_today([south, east], max_kwp=0.45 * panels)
    assert Counter(panel.azimuth for panel in system.panels) == expected


@settings(max_examples=10)
@given(SEEDS, st.floats(2, 25), st.sampled_from([lay, lay_today]), st.sampled_from([0, 25]))
def test_no_system_exceeds_the_largest(seed, kwp, rules, slope):
    roofs = [surface(random_outline(np.random.default_rng(seed), 9), slope)]
    whole, capped = rules(roofs, CURRENT[:1]), rules(roofs, CURRENT[:1], max_kwp=kwp)
    assert min(kwp, whole.kwp) - 1.8 <= capped.kwp <= kwp + 1e-6
    assert all(array.panels >= (4 if rules is lay_today else 2) for array in capped.arrays)


def test_a_largest_system_below_the_smallest_array_is_refused():
    with pytest.raises(InputError, match=r"4 panels, has 1\.8 kWp"):
        lay_today([surface(rectangle(9, 9))], max_kwp=1.5)


@pytest.mark.parametrize(
    ("rules", "limit", "mountings"),
    [
        (lay_today, 30, {Mounting.RACK, Mounting.COPLANAR}),
        (lay_today, 18, {Mounting.EAST_WEST, Mounting.COPLANAR}),
        (lay_today, 14, {Mounting.COPLANAR}),
        (lay_today, 10, set()),
        (lay, 30, {Mounting.COPLANAR}),
    ],
)
def test_a_load_limit_leaves_the_lighter_mountings(rules, limit, mountings):
    flat, pitched = surface(rectangle(15.5, 2.9)), surface(rectangle(8, 5, at=(724_900, 4_372_000)), 30)
    system = rules([flat, pitched], max_roof_load=limit)
    assert {array.mounting for array in system.arrays} == mountings
    assert all(12 <= array.load_kg_m2 <= limit for array in system.arrays)
    assert system.status is (Status.OK if mountings else Status.TOO_HEAVY)
