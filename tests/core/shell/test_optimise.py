from dataclasses import replace

import numpy as np
import pytest
import shapely
from scipy.optimize import brentq
from shapely import affinity

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import SILENT, Progress
from heliotect.core.geo.site import Site
from heliotect.core.shell.optimise import optimise_shell
from heliotect.core.shell.settings import THESIS_SWARM, Goal, Measure, Period, Supports, SwarmSettings
from heliotect.core.solar.sky.clear import clear_sky, extraterrestrial_sky
from helpers.shells import (
    L_PLAN,
    QUICK,
    THESIS,
    THESIS_PLAN,
    THESIS_SITE,
    even_year,
    exposure_of,
    ray_cast,
    six_instants,
)

pytestmark = pytest.mark.usefixtures("few_elements")

SKY = even_year()
FOR_PANELS = {"goal": Goal.MAXIMISE, "measure": Measure.PER_M2, "period": Period.YEAR}


def optimised(base=QUICK, plan=THESIS_PLAN, site=THESIS_SITE, sky=SKY, progress=SILENT, **changes):
    return optimise_shell(plan, site, sky, replace(base, **changes), progress=progress)


def dense(result, count=121):
    """Points of the exact surface over the plan, and the slope in degrees at each."""
    u, v = np.meshgrid(*[np.linspace(1e-5, 1 - 1e-5, count)] * 2)
    surface = result.best.surface
    points = surface(u, v)
    normals = np.cross(surface(u + 1e-6, v) - points, surface(u, v + 1e-6) - points)
    slopes = np.degrees(np.arctan2(np.hypot(normals[..., 0], normals[..., 1]), normals[..., 2]))
    inside = shapely.contains_xy(result.plan.outline, points[..., 0], points[..., 1])
    return points[inside], slopes[inside]


def test_ten_seeds_agree_below_the_flat_roof():
    results = [optimised(THESIS, seed=seed) for seed in range(10)]
    scores = np.array([result.best.score for result in results])
    # Clearly below, so the swarm got there itself, and did not fall back on the flat roof.
    assert scores.max() < 0.995 * 61.27
    assert scores.max() / scores.min() < 1.005
    assert len({result.start.score for result in results}) == 10
    assert max(result.mesh_error for result in results) < 0.02
    heights = results[0].best.surface.points[..., 2]
    assert 2 <= heights.min() <= heights.max() <= 6
    assert heights[::4, ::4].tolist() == [[3, 3], [3, 3]]


def test_the_thesis_settings_try_only_their_55_shapes():
    result = optimised(swarm=THESIS_SWARM, coarse_to_fine=False, polish=False)
    # The start and the flat roof are judged as well.
    assert result.history[-1][0] == 5 * 11 + 2
    assert result.best.score <= result.flat.score < result.start.score


def test_the_same_seed_gives_the_same_roof():
    assert optimised().best.heights.tolist() == optimised().best.heights.tolist()


def test_with_a_volume_it_beats_a_dome_and_both_barrel_vaults():
    result = optimised(facets=192, points_u=5, points_v=5, min_volume=95)
    assert result.best.volume_m3 >= 95 - 1e-6
    assert 24 * dense(result, 301)[0][:, 2].mean() > 94.8
    assert result.best.keeps_limits
    assert not result.flat.keeps_limits

    exposure = exposure_of(THESIS_PLAN, 192, six_instants())
    x, y = exposure.mesh.points.T
    for away in (np.hypot(x, y), np.abs(x), np.abs(y)):

        def arc(radius, away=away):
            return 3 + np.sqrt(radius**2 - away**2) - np.sqrt(radius**2 - away.max() ** 2)

        radius = brentq(lambda r, arc=arc: exposure.mesh.volume(arc(r)) - 95, away.max(), 100)
        assert result.best.score < 0.99 * exposure(arc(radius)[:, None]).total_kwh[0]
    for baseline in (result.dome, result.vault):
        assert baseline.volume_m3 == pytest.approx(95)
        assert result.gain_over(baseline) > 0.01


@pytest.mark.parametrize(("latitude", "convergence", "faces"), [(40, 0, 180), (-35, 0, 0), (40, 120, 180)])
def test_for_panels_it_leans_to_the_equator(latitude, convergence, faces):
    site = Site(latitude, convergence=convergence)
    plan = affinity.rotate(THESIS_PLAN, convergence)
    result = optimised(plan=plan, site=site, sky=even_year(site), facets=48, **FOR_PANELS)
    facets = result.facets()
    lean = sum(f.area_m2 * np.sin(np.radians(f.slope)) * np.exp(1j * np.radians(f.aspect)) for f in facets)
    assert abs(np.angle(lean / np.exp(1j * np.radians(faces)), deg=True)) < 5
    assert abs(lean) > 0.15 * result.best.area_m2
    assert result.best.score > 1.02 * result.flat.score


def test_the_optimum_is_no_artefact_of_the_facets():
    site = Site(40)
    sky = even_year(site)
    sky = sky.select(np.arange(len(sky)) % 397 == 5)
    result = optimised(site=site, sky=sky, period=Period.YEAR, facets=48)
    assert result.best.score < 0.9 * result.flat.score
    # Four times the facets, cut from the exact surface and judged by the ray caster.
    grid = result.best.surface(*np.meshgrid(np.linspace(0, 1, 13), np.linspace(0, 1, 9)))
    a, b, c, d = (g.reshape(-1, 3) for g in (grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]))
    corners = np.concatenate([np.stack([a, b, c], axis=1), np.stack([a, c, d], axis=1)])
    areas = np.linalg.norm(np.cross(*(corners[:, 1:] - corners[:, :1]).transpose(1, 0, 2)), axis=1) / 2
    cast = areas @ ray_cast(corners, sky, samples=2)[0]
    assert result.best.score == pytest.approx(cast, rel=0.02)
    assert result.finer_score == pytest.approx(cast, rel=0.01)


@pytest.mark.parametrize("polish", [False, True])
@pytest.mark.parametrize("plan", [THESIS_PLAN, L_PLAN], ids=["four-sided", "trimmed"])
def test_headroom_and_slope_hold_on_the_exact_surface(plan, polish):
    result = optimised(plan=plan, min_headroom=2.9, max_slope=12, polish=polish, goal=Goal.MAXIMISE)
    points, slopes = dense(result)
    assert points[:, 2].min() > 2.9 - 0.005
    assert 11 < slopes.max() < 12.1
    assert result.best.max_slope < 12 + 1e-6
    assert result.best.score > result.flat.score


def test_a_shell_may_spring_from_the_ground_outside_its_headroom():
    circle = shapely.Point(0, 0).buffer(6, 16)
    settings = {"support_height": 0, "min_height": 0, "min_headroom": 2.2, "headroom_margin": 1.5}
    points, _ = dense(optimised(plan=circle, supports=Supports.EDGES, **settings))
    radius = np.hypot(points[:, 0], points[:, 1])
    assert points[radius < 4.45, 2].min() > 2.195
    assert -0.005 < points[:, 2].min() < 0.06


@pytest.mark.parametrize(("plan", "tolerance"), [(THESIS_PLAN, 1e-9), (L_PLAN, 0.05 + 1e-6)])
def test_supported_edges_stay_at_their_height(plan, tolerance):
    result = optimised(plan=plan, facets=100, supports=Supports.EDGES, min_volume=3.1 * plan.area, points_u=6)
    on_rim = shapely.distance(shapely.points(result.mesh.points), result.plan.outline.boundary) < 1e-5
    assert np.abs(result.best.heights[on_rim] - 3).max() <= tolerance
    assert result.best.volume_m3 == pytest.approx(3.1 * plan.area, rel=0.01)


def test_a_trimmed_shell_rests_on_its_corners_within_its_heights():
    result = optimised(plan=L_PLAN, goal=Goal.MAXIMISE)
    at_corner = shapely.distance(
        shapely.points(result.mesh.points), shapely.multipoints(result.plan.corners())
    )
    assert result.best.heights[at_corner < 1e-5] == pytest.approx([3] * 5, abs=0.0011)
    heights = dense(result)[0][:, 2]
    assert 1.99 < heights.min() < 2.1
    assert 5.9 < heights.max() < 6.01


def test_a_weight_on_area_gives_a_smaller_shell():
    areas = [optimised(goal=Goal.MAXIMISE, area_weight=weight).best.area_m2 for weight in (0, 1, 100)]
    assert areas[0] > 1.2 * areas[1] > 1.2 * areas[2]
    assert areas[2] == pytest.approx(24, rel=0.001)


def test_beyond_the_polar_circle():
    site = Site(78, 15, 0)
    sky = clear_sky(site, 0.2)
    for period in (Period.YEAR, Period.SIX_INSTANTS):
        facets = optimised(site=site, sky=sky, period=period).facets()
        assert all(0 < facet.kwh_m2 < 2000 and 0 <= facet.shade_loss < 100 for facet in facets)
    with pytest.raises(InputError, match="No sunlight"):
        optimised(site=site, sky=sky, period=Period.MONTHS, months=(12,))


def test_a_sky_of_only_diffuse_or_only_direct_light():
    overcast = replace(SKY, dni=0 * SKY.dni, dhi=SKY.ghi)
    assert optimised(sky=overcast, period=Period.YEAR).flat.score == pytest.approx(24 * 4 * 365)
    result = optimised(sky=extraterrestrial_sky(60, 1).in_months([12]), site=Site(60), period=Period.YEAR)
    assert np.isfinite([facet.shade_loss for facet in result.facets()]).all()


@pytest.mark.parametrize(
    ("changes", "named", "unnamed"),
    [
        ({"min_volume": 500, "min_headroom": 2.5}, "minimum volume 500 m³", "headroom"),
        ({"min_volume": 100, "max_slope": 5}, "maximum slope 5°; minimum volume 100", "headroom"),
        (
            {"min_headroom": 4, "headroom_margin": 0.5, "max_slope": 10, "min_volume": 73},
            "minimum headroom 4 m; maximum slope 10°",
            "volume",
        ),
        ({"min_volume": 500, "max_slope": 20}, "largest volume within reach", "headroom"),
        ({"min_headroom": 4, "headroom_margin": 0.5, "max_slope": 5, "min_volume": 500}, "500", "reach"),
        ({"min_headroom": 4}, "above the supports, at 3 m", "volume"),
        ({"min_headroom": 7}, "above the greatest height, 6 m", "volume"),
        ({"min_headroom": 4, "headroom_margin": 2.5}, "leaves nothing", "volume"),
        ({"support_height": 7}, "must lie between the lowest height, 2 m", "volume"),
        ({"min_height": 3, "max_height": 3}, "no room", "volume"),
        ({"points_v": 3}, "Degree 3 needs at least 4 control points across", "along"),
        ({"points_u": 2, "degree_u": 1, "supports": Supports.EDGES}, "hold every control point", "volume"),
        ({"weights_u": (1, 2)}, "2 weights for 4 control points", "across"),
        ({"weights_v": (1, 0, 1, 1)}, "between 0.1 and 10", "volume"),
        ({"points_u": 1_000_000}, "between 2 and 12", "across"),
        ({"facets": 10**9}, "between 2 and 2000", "points"),
        ({"min_volume": float("nan")}, "minimum volume", "slope"),
        ({"months": (6, 7)}, "go together", "volume"),
        ({"period": Period.MONTHS, "months": (6.7,)}, "whole numbers", "volume"),
    ],
)
def test_a_conflict_is_named(changes, named, unnamed):
    with pytest.raises(InputError, match=named) as error:
        optimised(**changes)
    assert unnamed not in str(error.value)


def test_the_largest_volume_that_is_offered_can_be_had():
    # Only the inner four control points rise, by 3 m, and each carries a sixteenth of the plan: 72 + 18 m³.
    with pytest.raises(InputError, match=r"within reach is about 89\.\d m³"):
        optimised(facets=400, supports=Supports.EDGES, min_volume=91)
    assert optimised(supports=Supports.EDGES, facets=96, min_volume=89).best.volume_m3 >= 89 - 1e-6


def test_an_absurd_swarm_is_refused():
    with pytest.raises(InputError, match="between 2 and 500"):
        SwarmSettings(particles=10**9)


@pytest.mark.parametrize("share", [0.0, 0.05, 0.3, 0.545, 0.9])
def test_it_can_be_cancelled_at_every_stage(share):
    steps = []
    with pytest.raises(Cancelled):
        optimised(min_volume=80, progress=Progress(lambda done: steps.append(done) or done >= share))
    assert steps == sorted(steps)
    assert steps[-1] < share + 0.1
