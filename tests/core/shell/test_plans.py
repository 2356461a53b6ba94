from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import assume, given
from hypothesis import strategies as st
from shapely import Polygon, affinity

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.polygons import valid_area
from heliotect.core.geo.site import Site
from heliotect.core.shell.geometry.mesh import make_mesh
from heliotect.core.shell.geometry.net import Net, carry
from heliotect.core.shell.geometry.plan import make_plan, rectangle
from heliotect.core.shell.settings import PlanSize, ShellSettings
from helpers.shells import L_PLAN, THESIS_PLAN

SITE = Site(40)
QUAD = Polygon([(0, 0), (10, 1), (8, 7), (1, 5)])


@pytest.mark.parametrize(
    "drawn",
    [
        THESIS_PLAN.reverse(),
        shapely.segmentize(THESIS_PLAN, 0.7),
        shapely.force_3d(THESIS_PLAN, 12),
        Polygon([(3, 0), (6, 0), (6, 4), (6, 4), (0, 4), (0, 0)]),
        Polygon([(0, 0), (6, 0), (6, 2), (30, 2), (6, 2.0002), (6, 4), (0, 4)]),
        shapely.MultiPolygon([shapely.box(0, 0, 4, 4), shapely.box(2, 0, 6, 4)]),
        shapely.MultiPolygon([shapely.box(0, 0, 3, 4), shapely.box(3.0001, 0, 6, 4)]),
        shapely.GeometryCollection([THESIS_PLAN, shapely.Point(50, 50)]),
    ],
    ids=["clockwise", "dense", "z", "repeated", "spike", "overlapping", "hairline gap", "with a point"],
)
def test_an_untidy_rectangle_is_the_clean_one(drawn):
    plan = make_plan(drawn, SITE)
    assert not plan.trimmed
    assert plan.patch + plan.origin == pytest.approx(np.array([[0, 0], [6, 0], [6, 4], [0, 4]]), abs=1e-6)


def test_of_separate_parts_the_largest_is_taken_with_a_warning():
    warnings = []
    parts = shapely.MultiPolygon([shapely.box(20, 0, 22, 2), THESIS_PLAN])
    assert make_plan(parts, SITE, Progress(on_warning=warnings.append)).outline.area == pytest.approx(24)
    assert "24.0 of 28.0 m²" in warnings[0]


@pytest.mark.parametrize(
    ("drawn", "message"),
    [
        (None, "no area"),
        (Polygon([(0, 0), (1, 1), (2, 2)]), "no area"),
        (shapely.LineString([(0, 0), (5, 5)]), "no area"),
        (shapely.box(0, 0, 6e-5, 4e-5), "too small or too thin"),
        (shapely.box(0, 0, 60, 0.01), "too small or too thin"),
        (shapely.box(0, 0, 6e5, 4e5), "limit is 2000 m"),
        (shapely.MultiPolygon([THESIS_PLAN, shapely.box(0, 4e6, 1, 4e6 + 1)]), "Select the one polygon"),
        (shapely.MultiPolygon([shapely.box(3 * i, 0, 3 * i + 2, 2) for i in range(600)]), "at most 500"),
    ],
)
def test_a_degenerate_or_absurd_plan_is_named(drawn, message):
    with pytest.raises(InputError, match=message):
        make_plan(drawn, SITE)


def test_a_rectangle_runs_along_its_true_azimuth():
    outline = rectangle(PlanSize(10, 2, rotation=30), Site(40, convergence=30), 100, 200)
    assert outline.bounds == pytest.approx((99, 195, 101, 205))


def test_supports_stand_at_the_outer_corners_or_around_a_curve():
    plan = make_plan(L_PLAN, SITE)
    corners = {tuple(corner) for corner in (plan.corners() + plan.origin).round(6).tolist()}
    assert corners == {(0, 0), (12, 0), (12, 5), (6, 10), (0, 10)}
    around = make_plan(shapely.Point(0, 0).buffer(5), SITE).corners()
    assert Polygon(around).convex_hull.area == pytest.approx(50, rel=0.01)


@given(
    st.lists(st.tuples(st.integers(0, 300), st.integers(0, 300)), min_size=3, max_size=10, unique=True),
    st.floats(0, 360),
    st.sampled_from([2, 24, 300]),
)
def test_facets_tile_any_plan(ring, angle, facets):
    drawn = affinity.rotate(Polygon(np.array(ring) / 10 + [7e5, 4e6]), angle)
    assume(valid_area(drawn).area > 20)
    plan = make_plan(drawn, SITE)
    for mesh in (make_mesh(plan, facets), make_mesh(plan, facets).refined()):
        covered = shapely.union_all(shapely.polygons(mesh.points[mesh.triangles]))
        assert mesh.plan_areas.min() > 0
        assert mesh.plan_areas.sum() == pytest.approx(plan.outline.area, rel=1e-4)
        assert shapely.symmetric_difference(covered, plan.outline, grid_size=1e-7).area < 1e-3


def test_a_courtyard_stays_open():
    plan = make_plan(shapely.box(0, 0, 14, 12).difference(shapely.box(5, 4, 9, 8)), SITE)
    assert make_mesh(plan, 100).plan_areas.sum() == pytest.approx(14 * 12 - 16)


@pytest.mark.parametrize("outline", [QUAD, L_PLAN])
def test_heights_over_the_plan_are_those_of_the_surface(outline):
    settings = ShellSettings(weights_u=(1, 6, 0.2, 2, 1), weights_v=(3, 1, 1, 0.5, 1))
    net, random = Net(make_plan(outline, SITE), settings), np.random.default_rng(0)
    rises = random.uniform(-1, 3, len(net))
    points = net.surface(rises)(*random.random((2, 50)))
    assert 3 + net.influence(points[:, :2]) @ rises == pytest.approx(points[:, 2], abs=1e-9)


def test_a_coarse_shape_is_carried_unchanged_to_the_finest_net():
    net = Net(make_plan(QUAD, SITE), ShellSettings(points_u=7))
    assert [(u.count, v.count) for u, v in net.coarser()] == [(3, 3), (4, 4)]
    coarse = net.flat.projected(*net.coarser()[0])
    coarse.points[..., 2] = np.random.default_rng(0).random((3, 3))
    points = net.flat.points.copy()
    points[..., 2].flat = carry(net.coarser()[0], (net.flat.u, net.flat.v)) @ coarse.points[..., 2].ravel()
    assert replace(net.flat, points=points)(0.3, 0.8) == pytest.approx(coarse(0.3, 0.8))
