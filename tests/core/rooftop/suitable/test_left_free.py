"""What current practice and the user leave free, and which faces count."""

import math

import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely import box

from heliotect.core.geo.planes import Plane
from heliotect.core.geo.site import Site
from heliotect.core.rooftop.rules import Rules, following
from heliotect.core.rooftop.suitable.areas import suitable_areas
from heliotect.core.rooftop.suitable.light import steepest_slopes
from heliotect.core.rooftop.suitable.settings import SuitableSettings
from helpers.layouts import quick_sky
from helpers.roof_shapes import placed, ragged_shapes, roof

SITE = Site(39.0)
TODAY = following(SuitableSettings(), Rules.CURRENT_PRACTICE)
MAIN, HEAD = box(0, 0, 20, 12), box(7, 3, 12, 9)


def kept(*faces, settings=TODAY):
    """The numbers, from 1, of those of the flat (plan, height) faces of one building that stay."""
    planes = [Plane(n, 1, 0, 180, plan.area, z, 0, 0, plan) for n, (plan, z) in enumerate(faces, 1)]
    return sorted({area.plane_id for area in suitable_areas(planes, SITE, settings).areas})


@pytest.mark.parametrize(
    ("faces", "expected"),
    [
        pytest.param([(MAIN, 12), (box(0, -5, 7, 0), 9)], [1], id="terrace"),
        pytest.param(
            [(MAIN, 12), (MAIN.buffer(3, join_style="mitre") - MAIN, 9)], [1], id="round a top floor"
        ),
        pytest.param([(MAIN, 12), (box(0, -8, 12, 0), 9)], [1, 2], id="lower wing"),
        pytest.param([(MAIN, 12), (box(0, -5, 7, 0), 11.4)], [1, 2], id="small step"),
        pytest.param([(MAIN, 12), (box(0, -9, 7, -4), 3)], [1, 2], id="garage apart"),
        pytest.param([(MAIN - HEAD, 12), (HEAD, 14.6)], [1], id="stair head"),
        pytest.param([(box(0, 0, 7, 6) - box(0, 0, 2, 3), 6), (box(0, 0, 2, 3), 8.5)], [1], id="small house"),
        pytest.param([(box(0, 0, 3, 3.5), 2.5)], [], id="shed"),
    ],
)
def test_what_an_installer_leaves_free(faces, expected):
    assert kept(*faces) == expected
    assert kept(*faces, settings=SuitableSettings(flat_edge_setback=0.2)) == list(range(1, len(faces) + 1))


@pytest.mark.parametrize(
    ("slopes", "step", "pieces"),
    [((2, -2), 0, 1), ((2, -2), 0.3, 2), ((4.5, -4.5), 0, 2), ((13, 11), 0, 1), ((30, 20), 0, 2)],
)
def test_planes_that_an_array_can_span_get_no_margin_between_them(slopes, step, pieces):
    # Two strips, 8 m deep, that meet at y = 8 and a height of 10 m. A positive slope rises to the north.
    tops = 10, 10 + step + max(8 * math.tan(math.radians(slopes[1])), 0)
    planes = [
        Plane(n, 1, abs(slope), 180 * (slope > 0), 160, top, 0, 0, box(0, 8 * n, 20, 8 * n + 8))
        for n, (slope, top) in enumerate(zip(slopes, tops))
    ]
    areas = suitable_areas(planes, SITE, TODAY).areas
    assert len(areas) == pieces
    if pieces == 1:
        assert areas[0].geometry.covers(box(0.61, 0.61, 19.39, 15.39))
        above = [areas[0].height_at(5, y, SITE) - planes[y > 8].height_at(5, y, SITE) for y in (1, 8, 15)]
        assert -1e-3 < min(above) < 0.02 < max(above) < 0.3


@pytest.mark.parametrize("rules", list(Rules))
@pytest.mark.parametrize("latitude", [52, -35])
@given(turn=st.floats(-10, 10))
def test_both_faces_stay_where_the_ridge_runs_about_north_to_south(rules, latitude, turn):
    faces = [roof(box(0, 0, 12, 5.77), 30, aspect + turn) for aspect in (90, 270)]
    assert len(suitable_areas(faces, Site(latitude), following(SuitableSettings(), rules)).areas) == 2


def test_a_face_counts_by_its_light():
    # Only the last gets much less than 70 % of the best plane.
    stances = (35, 180), (30, 90), (30, 270), (10, 0), (35, 0)
    faces = [roof(box(0, 0, 8, 5), *stance) for stance in stances]
    found = suitable_areas(faces, SITE, TODAY, steepest=steepest_slopes(quick_sky()))
    assert [(area.slope, area.aspect) for area in found.areas] == list(stances[:4])


@given(ragged_shapes(), ragged_shapes())
def test_nothing_is_suitable_in_a_keep_out(shape, other):
    keep_out = placed(shapely.affinity.translate(other, 8, 3))
    whole, cut = (suitable_areas([roof(shape)], SITE, TODAY, keep_out=drawn) for drawn in ([], [keep_out]))
    assert not any(area.geometry.intersects(keep_out) for area in cut.areas)
    assert cut.funnel[3] == pytest.approx(
        whole.funnel[3], abs=keep_out.intersection(placed(shape)).area + 0.2
    )
