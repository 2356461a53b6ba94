from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import SILENT
from heliotect.core.report.shell import shell_report
from heliotect.core.shell.geometry.mesh import make_mesh
from heliotect.core.shell.geometry.net import Net
from heliotect.core.shell.geometry.plan import make_plan
from heliotect.core.shell.optimise import optimise_shell
from heliotect.core.shell.ponds import find_ponds
from heliotect.core.shell.search.feasible import Feasible
from heliotect.core.shell.settings import Goal, Supports
from heliotect.core.shell.summary import caveats
from helpers.references.shell_cases import mesh_over, pond_on_facets, pond_on_surface
from helpers.shells import CANOPY, L_PLAN, QUICK, THESIS_SITE, even_year

pytestmark = pytest.mark.usefixtures("few_elements")

CIRCLE = shapely.Point(0, 0).buffer(6, 8)
# The most sun comes from the most folds, and so from the deepest hollows.
FOLDED = replace(QUICK, goal=Goal.MAXIMISE, points_u=5, points_v=5, facets=60)
SKY = even_year()


def optimised(plan=CANOPY, **changes):
    return optimise_shell(plan, THESIS_SITE, SKY, replace(FOLDED, **changes))


def test_a_bowl_holds_what_a_paraboloid_does():
    mesh = mesh_over(12, 8, 1536)
    ponds = find_ponds(mesh, (mesh.points**2).sum(axis=1) / 16)
    assert ponds.facet_depth_m.max() == pytest.approx(1, rel=0.01)
    assert ponds.outline.area == pytest.approx(16 * np.pi, rel=0.01)
    assert ponds.volume_m3 == pytest.approx(8 * np.pi, rel=0.01)


def test_a_bowl_drains_through_a_hole_and_a_level_roof_holds_nothing():
    mesh = make_mesh(make_plan(CANOPY.difference(shapely.box(5, 3, 7, 5)), THESIS_SITE), 200)
    assert not find_ponds(mesh, (mesh.points**2).sum(axis=1))
    assert not find_ponds(mesh, np.full(len(mesh.points), 3.0))


@settings(max_examples=20, deadline=None)
@given(st.integers(0, 10**6))
def test_ponds_are_as_deep_as_a_flood_fill_finds(seed):
    mesh = mesh_over(12, 8, 96)
    heights = np.random.default_rng(seed).integers(0, 20, len(mesh.points)) / 10
    assert find_ponds(mesh, heights).facet_depth_m.max() == pond_on_facets(mesh, heights)


def test_without_drains_the_ponds_are_marked():
    result = optimised(supports=Supports.EDGES, max_height=3.01)
    depth = pond_on_facets(result.mesh, result.best.heights)
    assert depth > 0.3
    assert max(facet.pond_mm for facet in result.facets()) == pytest.approx(1000 * depth)
    assert f"up to {1000 * depth:,.0f} mm deep" in " ".join(caveats(result))
    assert "Ponds</li>" in shell_report(result)


@pytest.mark.parametrize("plan", [CANOPY, L_PLAN, CIRCLE], ids=["box", "L", "circle"])
def test_every_shape_that_a_swarm_may_try_drains(plan):
    net = Net(make_plan(plan, THESIS_SITE), replace(FOLDED, drains=True))
    mesh = make_mesh(net.plan, 100)
    shapes = np.random.default_rng(0).uniform(*net.bounds, (10, len(net)))
    assert max(pond_on_facets(mesh, net.influence(mesh.points) @ rises) for rises in shapes) > 0.05
    for rises in Feasible(net, mesh, SILENT).repaired(shapes):
        assert pond_on_facets(mesh, net.influence(mesh.points) @ rises) == 0
        assert pond_on_surface(net.surface(rises), net.plan.outline, 61) < 0.001


@pytest.mark.parametrize(
    "changes",
    [{"plan": L_PLAN}, {"supports": Supports.EDGES}, {"degree_u": 1, "degree_v": 1}, {"max_height": 3}],
    ids=["trimmed", "edges", "folded", "hanging"],
)
def test_the_optimum_drains(changes):
    result = optimised(drains=True, **changes)
    assert pond_on_facets(result.mesh, result.best.heights) == 0
    assert pond_on_surface(result.best.surface, result.plan.outline) < 0.001
    assert result.best.keeps_limits
    assert result.best.score > result.flat.score
    assert not result.flat.keeps_limits


def test_the_flattest_roof_that_drains_keeps_the_slope_away_from_its_crown():
    result = optimised(goal=Goal.MINIMISE, supports=Supports.EDGES, drains=True, min_slope=5, facets=192)
    slopes = np.array([facet.slope for facet in result.facets()])
    x, y = np.abs(result.mesh.centres).T
    assert slopes[(y > 2) & (x < 4)].min() > 4.9
    # A ridge at that slope would stand 0.35 m high.
    assert 0.3 < result.best.heights.max() - 3 < 0.7


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"supports": Supports.EDGES, "max_height": 3.02}, "drainage at a slope of 1.2°"),
        ({"max_slope": 1}, "below the maximum"),
    ],
)
def test_drainage_that_cannot_be_had_is_named(changes, named):
    with pytest.raises(InputError, match=named):
        optimised(drains=True, **changes)
