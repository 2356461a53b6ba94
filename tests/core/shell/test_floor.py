from dataclasses import replace

import numpy as np
import pytest
import shapely

from heliotect.core.base.errors import InputError
from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.geo.site import Site
from heliotect.core.report.shell import shell_report
from heliotect.core.shell.geometry.mesh import make_mesh
from heliotect.core.shell.geometry.plan import make_plan
from heliotect.core.shell.irradiation.floor import Floor
from heliotect.core.shell.irradiation.period import period_irradiation
from heliotect.core.shell.optimise import optimise_shell
from heliotect.core.shell.settings import Goal, Measure, Period, ShellSettings, SwarmSettings, Target
from heliotect.core.solar.sky.monthly import monthly_sky
from heliotect.core.solar.sky.settings import DiffuseModel
from helpers.data import VALENCIA_GHI
from helpers.references.shell_cases import floor_by_rays
from helpers.shells import CANOPY, L_PLAN, QUICK, folds, six_instants

pytestmark = pytest.mark.usefixtures("few_elements")

SITE = Site(39.47, -0.34)
YEAR = monthly_sky(SITE.latitude, VALENCIA_GHI, (), 0.2)
# These steps visit all hours and seasons.
SAMPLE = YEAR.select(np.arange(len(YEAR)) % 53 == 7)
COURTYARD = shapely.box(0, 0, 14, 10).difference(shapely.box(4, 3, 10, 7))
ON_FLOOR = replace(QUICK, target=Target.FLOOR, period=Period.YEAR)


@pytest.mark.parametrize(
    ("outline", "sky"),
    [(CANOPY, SAMPLE), (COURTYARD, SAMPLE), (L_PLAN, six_instants())],
    ids=["box", "yard", "L"],
)
def test_the_floor_under_deep_folds_agrees_with_a_ray_caster(outline, sky):
    plan = make_plan(outline, SITE)
    mesh = make_mesh(plan, 120)
    heights = folds(mesh.points) - 1.5
    floor = Floor(mesh, period_irradiation(sky, SITE, DiffuseModel.HAY))
    points, cast = floor_by_rays(plan.outline, np.c_[mesh.points, heights][mesh.triangles], sky)
    assert floor(heights[:, None])[0] == pytest.approx(outline.area * cast.mean(), rel=0.02)
    assert floor.open_kwh == pytest.approx(outline.area * sky.ghi @ sky.hours / 1000, rel=0.002)

    mapped = floor.under_facets(heights)
    assert mapped @ mesh.plan_areas == pytest.approx(floor(heights[:, None])[0])
    faces = shapely.polygons(mesh.points[mesh.triangles])
    under, facet = shapely.STRtree(faces).query(shapely.points(points), "within")
    expected = np.bincount(facet, cast[under]) / np.bincount(facet)
    assert np.abs(mapped - expected).mean() < 0.08 * expected.mean()


def test_an_overcast_floor_has_the_view_factor_of_two_squares():
    mesh = make_mesh(make_plan(shapely.box(0, 0, 3, 3), SITE), 50)
    overcast = replace(SAMPLE, dni=0 * SAMPLE.dni, dhi=SAMPLE.ghi)
    floor = Floor(mesh, period_irradiation(overcast, SITE, DiffuseModel.ISOTROPIC))
    lit = floor(np.tile([3.0, 0.0], (len(mesh.points), 1))) / floor.open_kwh
    assert lit == pytest.approx([1 - 0.1998, 0], rel=0.005)


def test_a_summer_canopy_that_drains_lets_in_15_percent_less_sun():
    summer = {"period": Period.MONTHS, "months": (6, 7, 8), "min_headroom": 2.2, "facets": 96}
    settings = ShellSettings(target=Target.FLOOR, drains=True, swarm=SwarmSettings(10, 4), **summer)
    result = optimise_shell(CANOPY, SITE, YEAR, settings)
    assert result.best.score == result.best.floor_kwh < 0.85 * result.flat.floor_kwh
    assert result.best.heights.min() > 2.2 - 1e-6
    assert "less sun onto the floor than a flat roof" in shell_report(result)


def test_a_neighbour_s_wall_shades_the_floor():
    heights = np.zeros((400, 400), np.float32)
    heights[224:] = 6
    dsm = Raster(heights, Grid(-44, 54, 0.25, 0.25, 400, 400))
    settings = replace(ON_FLOOR, diffuse_model=DiffuseModel.HAY, facets=96, polish=False)
    result = optimise_shell(CANOPY, SITE, SAMPLE, settings, dsm)
    corners = np.c_[result.mesh.points, result.best.heights][result.mesh.triangles]

    def clears(points, ray):
        return ray[2] * (points[:, 1] + 6.125) > -6 * ray[1]

    cast = floor_by_rays(result.plan.outline, corners, SAMPLE, clears=clears)[1]
    assert result.best.floor_kwh == pytest.approx(96 * cast.mean(), rel=0.02)
    assert result.open_floor_kwh < 0.8 * 96 * SAMPLE.ghi @ SAMPLE.hours / 1000


@pytest.mark.parametrize("latitude", [40, -40])
def test_summer_shade_with_winter_sun_opens_to_the_equator(latitude):
    sky = monthly_sky(latitude, np.roll(VALENCIA_GHI, 6 * (latitude < 0)), (), 0.2)
    result = optimise_shell(CANOPY, Site(latitude), sky, replace(ON_FLOOR, target=Target.SEASONS))
    (summer, winter), (flat_summer, flat_winter) = (
        np.array(roof.season_floor_kwh_m2) @ result.mesh.plan_areas for roof in (result.best, result.flat)
    )
    assert summer < flat_summer
    assert winter > flat_winter
    cold = sky.in_months([12, 1, 2] if latitude > 0 else [6, 7, 8])
    assert result.best.score == pytest.approx(summer - winter + 96 * cold.ghi @ cold.hours / 1000, rel=0.005)
    equator, pole = result.best.surface(0.5, np.array([0.0, 1.0]))[:: np.sign(latitude), 2]
    assert equator > pole + 1
    assert "Sun on the floor in winter" in shell_report(result)


def test_the_most_sun_per_m2_of_floor():
    result = optimise_shell(
        CANOPY, SITE, SAMPLE, replace(ON_FLOOR, goal=Goal.MAXIMISE, measure=Measure.PER_M2)
    )
    assert result.best.score == pytest.approx(result.best.floor_kwh / 96)
    assert result.best.floor_kwh > 1.2 * result.flat.floor_kwh


def test_a_flat_roof_on_the_floor_gives_no_percentage():
    settings = replace(
        ON_FLOOR, support_height=0, min_height=0, min_headroom=2, polish=False, headroom_margin=2
    )
    result = optimise_shell(CANOPY, SITE, SAMPLE, settings)
    assert result.flat.floor_kwh == 0
    assert "no better than a flat roof" in shell_report(result)


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"goal": Goal.MAXIMISE}, "needs the goal"),
        ({"period": Period.SIX_INSTANTS}, "whole year or chosen months"),
        ({"winter_months": (1, 8)}, "both summer and winter: 8"),
        ({"winter_months": (13,)}, "from 1 to 12"),
        ({"winter_months": (1,), "target": Target.FLOOR}, "serve only"),
    ],
)
def test_seasons_that_make_no_sense_are_refused(changes, named):
    with pytest.raises(InputError, match=named):
        optimise_shell(CANOPY, SITE, YEAR, replace(ON_FLOOR, **{"target": Target.SEASONS, **changes}))
