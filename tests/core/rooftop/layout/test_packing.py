"""Rows in any polygon, on roofs of several pieces, and the installer's options."""

import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely import affinity, box

from heliotect.core.geo.site import Site
from heliotect.core.rooftop.energy.modules import BUILT_IN
from heliotect.core.rooftop.layout.layout import lay_out
from heliotect.core.rooftop.layout.records import Mounting
from heliotect.core.rooftop.layout.settings import Facing, LayoutSettings, RestingSide
from heliotect.core.rooftop.status import Status
from helpers.layouts import (
    LARGEST,
    SITE,
    check_buildable,
    corners_of,
    lay,
    pieces_of,
    quick_sky,
    random_outline,
    row_spans,
    surface,
)

SEEDS = st.integers(0, 2**32)
PORTRAIT_SOUTH = {"tilts": (30,), "facings": (Facing.EQUATOR,), "resting_sides": (RestingSide.SHORT,)}
SUN = math.tan(math.radians(22))


@given(SEEDS, st.sampled_from([0, 0, 3, 9, 20, 45]), st.floats(0, 360), st.floats(-40, 40))
def test_panels_in_any_polygon_can_be_built_and_keep_their_spacing(seed, slope, aspect, convergence):
    site = Site(39, convergence=convergence)
    roof = surface(random_outline(np.random.default_rng(seed)), slope, aspect)
    system = lay([roof], site=site, min_yield=0)
    check_buildable(system, [roof], site)
    if not system.panels:
        return
    corners = corners_of(system.panels)
    corners -= corners[0, 0].copy()
    rising = corners[0, 3] - corners[0, 0]
    if slope > 12:
        fronts = np.sort(corners[:, 0] @ rising) / np.linalg.norm(rising)
        depth = next(module.depth for module in BUILT_IN if module.name == system.panels[0].module)
        steps, least = np.diff(fronts), np.linalg.norm(rising) + depth / math.cos(math.radians(slope)) / SUN
        assert ((steps < 1e-5) | (steps > least - 1e-5)).all()
    else:
        # Straight ahead of a row, the sun of the rule clears the top of the row in front.
        spans = row_spans(system.panels, site.grid_azimuth(system.panels[0].azimuth))
        climb = -math.tan(math.radians(slope)) * -math.cos(math.radians(aspect - system.panels[0].azimuth))
        above = rising[2] - climb * np.diff(spans[:, 0])
        assert (above <= SUN * (spans[1:, 0] - spans[:-1, 1]) + 1e-4).all()


@given(SEEDS)
def test_each_row_holds_as_many_panels_as_a_slow_sweep_finds(seed):
    outline = random_outline(np.random.default_rng(seed))
    system = lay([surface(outline)], LARGEST, min_array_panels=1, min_yield=0, **PORTRAIT_SOUTH)
    corners = corners_of(system.panels)
    for front in np.unique(corners[:, 0, 1].round(6)):
        x = np.arange(outline.bounds[0], outline.bounds[2], 0.02)
        free, swept, reached = (
            x[shapely.covers(outline, box(x, front, x + 1.303, front + 2.0646))],
            0,
            -np.inf,
        )
        for start in free:
            if start >= reached:
                swept, reached = swept + 1, start + 1.323
        assert np.isclose(corners[:, 0, 1], front).sum() >= swept


@given(SEEDS, st.sampled_from([0, 6, 30]), st.floats(90, 270))
def test_a_roof_mirrored_to_the_south_gets_as_many_panels_facing_north(seed, slope, aspect):
    outline, sky = random_outline(np.random.default_rng(seed)), quick_sky()
    north = lay([surface(outline, slope, aspect)])
    mirrored = surface(affinity.scale(outline, 1, -1, origin=(0, 0)), slope, (180 - aspect) % 360)
    south = lay([mirrored], site=Site(-39), sky=replace(sky, azimuth=(180 - sky.azimuth) % 360))
    assert len(south.panels) == len(north.panels)
    assert south.kwh_year == pytest.approx(north.kwh_year, rel=1e-3)
    assert all(math.cos(math.radians(panel.azimuth)) > -1e-6 for panel in south.panels)
    check_buildable(south, [mirrored], Site(-39))


def test_the_rows_find_a_narrow_way_between_obstacles():
    # Only a band 1 cm deeper than a row is free, off any even step.
    blocked = [
        box(x, y, x + 0.2, y + depth)
        for x in np.arange(0.5, 20, 1.0)
        for y, depth in ((0.3, 2.47), (4.845, 2.9))
    ]
    system = lay([surface(box(0, 0, 20, 8) - shapely.union_all(blocked))], LARGEST, **PORTRAIT_SOUTH)
    assert len(system.panels) == 15


def test_columns_line_up_where_that_costs_no_panel():
    trapezium = shapely.Polygon([(0, 0), (14, 0), (13.6, 6), (0.3, 6)])
    system = lay([surface(trapezium, 30)], LARGEST, resting_sides=(RestingSide.SHORT,))
    assert len(system.panels) == 20
    assert len(np.unique(corners_of(system.panels)[:, 0, 0].round(6))) == 10


@pytest.mark.parametrize("slope", [0, 30])
def test_the_pieces_of_a_roof_share_their_rows(slope):
    shapes = [box(0, 0, 9, 13), box(10, 1.3, 18, 15.2), box(0, 13.5, 9, 19)]
    pieces = pieces_of(surface(box(0, 0, 18, 19), slope), shapes)
    system = lay(pieces, LARGEST, **PORTRAIT_SOUTH)
    check_buildable(system, pieces)
    assert len(system.arrays) == 3
    pitch = system.arrays[0].row_pitch_m * math.cos(math.radians(slope))
    np.testing.assert_allclose(np.diff(row_spans(system.panels, 180)[:, 0]), pitch, atol=1e-5)


def test_pieces_filled_alone_pay_for_the_shade_on_one_another():
    pieces = [surface(box(0, 0, 20, 2.2)), surface(box(0, 2.4, 20, 4.6))]
    aligned, alone = (
        lay(pieces, LARGEST, align_rows=on, min_yield=0, **PORTRAIT_SOUTH) for on in (True, False)
    )
    assert (len(aligned.panels), len(alone.panels)) == (15, 30)
    assert max(panel.shade_loss for panel in alone.panels[:15]) == 0
    assert min(panel.shade_loss for panel in alone.panels[17:-2]) > 20


def test_roofs_on_other_levels_get_rows_of_their_own():
    levels = [surface(box(0, 0, 20, 2.2), z=10), surface(box(0, 2.4, 20, 4.6), z=13)]
    system = lay(levels, LARGEST, **PORTRAIT_SOUTH)
    assert len(system.panels) == 30
    assert max(panel.shade_loss for panel in system.panels) == 0


def test_overlapping_surfaces_carry_panels_once_on_the_higher():
    low, high = surface(box(0, 0, 20, 12), z=5), surface(box(8, 0, 20, 12), z=9)
    check_buildable(lay([low, high]), [replace(low, geometry=box(0, 0, 8, 12)), high])


def test_east_west_racks_stand_back_to_back_and_fill_more_of_the_roof():
    roof = surface(box(0, 0, 20, 12))
    system = lay([roof], facings=tuple(Facing)[:4])
    check_buildable(system, [roof])
    east, west = system.arrays
    assert (east.azimuth, west.azimuth, east.tilt, east.mounting) == (90, 270, 10, Mounting.EAST_WEST)
    assert east.panels == west.panels
    assert system.kwh_year > 1.15 * lay([roof]).kwh_year
    tops = np.unique(corners_of(system.panels)[:, 2, 0].round(6))
    np.testing.assert_allclose(np.diff(tops)[::2], 0.05, atol=1e-5)


@pytest.mark.parametrize("tilt", [0, 5, 10])
def test_low_racks_stand_on_a_roof_that_is_steeper_than_they_are(tilt):
    roof = surface(box(0, 0, 15, 15), 11, 200)
    system = lay([roof], tilts=(tilt,))
    assert {panel.tilt for panel in system.panels} == {tilt}
    check_buildable(system, [roof])


def test_a_pitch_of_the_users_own_is_kept_and_rules_out_deeper_rows():
    system = lay([surface(box(0, 0, 20, 12))], LARGEST, row_pitch=1.6, facings=(Facing.EQUATOR,))
    assert system.arrays[0].resting_side is RestingSide.LONG
    np.testing.assert_allclose(np.diff(row_spans(system.panels, 180)[:, 0]), 1.6)


def test_coplanar_rows_close_up_on_request():
    system = lay([surface(box(0, 0, 10, 8), 40)], coplanar_gap=0.02)
    spans = row_spans(system.panels, 180)
    np.testing.assert_allclose(spans[1:, 0] - spans[:-1, 1], 0.02 * math.cos(math.radians(40)))


@pytest.mark.parametrize("slope", [0, 20])
def test_no_block_between_aisles_is_longer_than_asked(slope):
    roof = surface(box(0, 0, 41, 33) - box(12, 9, 14, 10), slope)
    system = lay([roof], aisle_width=1.0, aisle_spacing=10, tilts=(10,), facings=(Facing.EQUATOR,))
    check_buildable(system, [roof])
    plans = shapely.buffer([panel.geometry for panel in system.panels], 0.46, join_style="mitre")
    west, south, east, north = shapely.bounds(shapely.get_parts(shapely.union_all(plans))).T
    assert (east - west).max() <= 10.92
    assert (north - south).max() <= 10.92
    assert system.kwp > 0.65 * lay([roof], tilts=(10,), facings=(Facing.EQUATOR,)).kwp


def test_stray_panels_are_left_out():
    # A wing for three panels hangs on a long, thin neck.
    roof = surface(box(0, 0, 10, 2.2) | box(10, 0, 16, 0.5) | box(16, 0, 20, 2.2))
    sizes = [
        [array.panels for array in lay([roof], LARGEST, min_array_panels=least, **PORTRAIT_SOUTH).arrays]
        for least in (3, 4, 8)
    ]
    assert sizes == [[7, 3], [7], []]


def test_a_building_gets_one_module_type_unless_mixing_is_allowed():
    roofs = [surface(box(0, 0, 13.3, 4.4), 30), surface(box(0, 9, 12, 9.65), 30, z=20)]
    one, mixed = lay(roofs), lay(roofs, mix_modules=True)
    assert len({panel.module for panel in one.panels}) == 1
    assert {panel.module for panel in mixed.panels} == {"670 W", "200 W"}
    assert mixed.kwh_year > one.kwh_year


def test_a_roof_too_small_for_any_panel_says_so():
    roofs = [surface(shape, building=n) for n, shape in enumerate([box(0, 0, 1, 1), box(0, 5, 60, 5.3)])]
    for given_roofs in (roofs, roofs[:1], roofs[1:]):
        systems = lay_out(given_roofs, quick_sky(), SITE, LayoutSettings())
        assert [(s.status, s.panels, s.kwp) for s in systems] == [(Status.TOO_SMALL, (), 0)] * len(
            given_roofs
        )
