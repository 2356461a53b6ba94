"""The published search: its counts, its closed form and its candidates."""

import math
from collections import Counter

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.geo.site import Site
from heliotect.core.rooftop.energy.modules import BUILT_IN
from heliotect.core.rooftop.layout.layout import lay_out
from heliotect.core.rooftop.layout.records import Mounting
from heliotect.core.rooftop.layout.settings import Facing, LayoutSettings, RestingSide
from helpers.layouts import LARGEST, SITE, check_buildable, lay, quick_sky, rectangle, row_spans, surface

SHORT, LONG = RestingSide.SHORT, RestingSide.LONG


def closed_form(along, across, module, side, tilt, latitude, slope=None):
    width, rising = (module.width, module.length) if side is SHORT else (module.length, module.width)
    sun = math.tan(math.radians(max(61 - abs(latitude), 10)))
    if slope is None:
        depth, gap = rising * math.cos(math.radians(tilt)), rising * math.sin(math.radians(tilt)) / sun
    else:
        depth, gap = rising, module.depth / math.cos(math.radians(slope)) / sun
    return math.floor((along + 0.02) / (width + 0.02)) * math.floor((across + gap) / (depth + gap))


def candidates(surfaces, site=SITE, **settings):
    settings = LayoutSettings(min_array_panels=1, **settings)
    [system] = lay_out(surfaces, quick_sky(), site, settings, with_candidates=True)
    return system


@pytest.mark.parametrize(
    ("along", "across", "side", "tilt", "columns", "rows"),
    [
        (20, 12, SHORT, 35, 15, 2),
        (20, 12, LONG, 35, 8, 4),
        (20, 12, SHORT, 25, 15, 3),
        (12, 20, SHORT, 35, 9, 4),
        (20, 5, SHORT, 35, 15, 1),
    ],
)
def test_the_published_counts_come_out_at_any_rotation(along, across, side, tilt, columns, rows):
    turns = np.arange(0, 360, 7.5).tolist()
    roofs = [surface(rectangle(along, across, turn), building=number) for number, turn in enumerate(turns)]
    found = [
        lay_out(
            roofs,
            quick_sky(),
            SITE,
            LayoutSettings(tilts=(tilt,), facings=(f,), resting_sides=(side,)),
            LARGEST,
        )
        for f in (Facing.ALPHA, Facing.BETA)
    ]
    for turn, systems in zip(turns, zip(*found)):
        # Either α or β has its rows along the stated side.
        [system] = [s for s in systems if abs(math.sin(math.radians(s.panels[0].azimuth + turn))) < 1e-4]
        assert len(system.panels) == columns * rows
        assert len(row_spans(system.panels, system.panels[0].azimuth)) == rows


@given(st.floats(2.5, 40), st.floats(2.5, 40), st.floats(-44, 44), st.floats(-70, 70))
def test_no_rack_candidate_has_fewer_panels_than_the_closed_form(along, across, turn, latitude):
    system = candidates([surface(rectangle(along, across, turn))], Site(latitude))
    modules = {module.name: module for module in BUILT_IN}
    sizes = {Facing.ALPHA: (along, across), Facing.BETA: (across, along)}
    tried = [row for row in system.candidates if row.facing in sizes]
    assert len(tried) == 100
    for row in tried:
        assert row.panels >= closed_form(
            *sizes[row.facing], modules[row.module], row.resting_side, row.tilt, latitude
        )


@given(st.floats(2.5, 25), st.floats(2.5, 12), st.floats(12.5, 60), st.floats(100, 260))
def test_coplanar_panels_match_the_closed_form_and_face_the_aspect(along, across, slope, aspect):
    roof = surface(rectangle(along, across * math.cos(math.radians(slope)), 180 - aspect), slope, aspect)
    system = candidates([roof])
    modules = {module.name: module for module in BUILT_IN}
    for row in system.candidates:
        assert row.panels >= closed_form(
            along, across, modules[row.module], row.resting_side, None, 39, slope
        )
    assert {(a.mounting, a.facing, a.tilt) for a in system.arrays} == {
        (Mounting.COPLANAR, Facing.ASPECT, slope)
    }
    assert system.arrays[0].azimuth == pytest.approx(aspect, abs=1e-3)
    check_buildable(system, [roof])


def test_a_rectangle_of_exactly_the_size_of_its_panels_is_filled():
    depth, gap = 2.384 * math.cos(math.radians(30)), 1.192 / math.tan(math.radians(22))
    roof = surface(rectangle(4 * 1.303 + 3 * 0.02, 3 * depth + 2 * gap, 21))
    system = lay([roof], LARGEST, tilts=(30,), facings=(Facing.ALPHA,), resting_sides=(SHORT,))
    assert len(system.panels) == 12


def test_the_table_lists_the_whole_search_and_why_one_won():
    system = candidates([surface(rectangle(20, 12, 20))])
    assert len({(c.module, c.resting_side, c.tilt, c.facing) for c in system.candidates}) == 150
    # Turned 20° anticlockwise, the front faces 20° east of south: α = −20°, and β = α + 90°.
    azimuths = Counter((row.facing, round(row.azimuth)) for row in system.candidates)
    assert azimuths == {(Facing.ALPHA, 160): 50, (Facing.BETA, 250): 50, (Facing.EQUATOR, 180): 50}
    [winner] = [row for row in system.candidates if row.chosen]
    assert winner.kwh_year == pytest.approx(system.kwh_year)
    assert winner.kwh_year == np.nanmax([row.kwh_year for row in system.candidates])
    assert winner.kwh_estimate == pytest.approx(winner.kwh_year, rel=0.01)
    assert winner.panels == len(system.panels)


@pytest.mark.parametrize(("slope", "mounting"), [(12, Mounting.RACK), (12.1, Mounting.COPLANAR)])
def test_racks_end_at_twelve_degrees(slope, mounting):
    assert lay([surface(shapely.box(0, 0, 10, 8), slope)]).arrays[0].mounting is mounting


@pytest.mark.parametrize(
    ("latitude", "altitude"), [(0, 61), (39, 22), (-39, 22), (51, 10), (61, 10), (78, 10)]
)
def test_rows_keep_the_idae_distance_at_any_latitude(latitude, altitude):
    system = lay(
        [surface(shapely.box(0, 0, 10, 40))],
        LARGEST,
        site=Site(latitude),
        tilts=(30,),
        facings=(Facing.EQUATOR,),
        resting_sides=(SHORT,),
        min_yield=0,
    )
    assert {panel.azimuth for panel in system.panels} == {180 if latitude >= 0 else 0}
    spans = row_spans(system.panels, system.panels[0].azimuth)
    np.testing.assert_allclose(spans[1:, 0] - spans[:-1, 1], 1.192 / math.tan(math.radians(altitude)))
