import numpy as np
import pvlib
import pytest
import shapely

from heliotect.core.base.errors import InputError
from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.geo.site import Site
from heliotect.core.shell.geometry.mesh import make_mesh
from heliotect.core.shell.geometry.plan import make_plan
from heliotect.core.shell.irradiation.exposure import Exposure
from heliotect.core.shell.irradiation.neighbours import Neighbours
from heliotect.core.shell.irradiation.period import period_irradiation, period_sky
from heliotect.core.shell.settings import Period, ShellSettings
from heliotect.core.solar.sky.settings import DiffuseModel
from helpers.shells import (
    L_PLAN,
    THESIS,
    THESIS_PLAN,
    THESIS_SITE,
    even_year,
    exposure_of,
    folds,
    on_plane,
    ray_cast,
    six_instants,
    tilted_plane,
)

MID = Site(40)


@pytest.mark.parametrize(("day", "published"), [(17, 4.278), (198, 3.586)])
def test_the_tilted_plane_of_the_thesis(day, published):
    assert tilted_plane(day) == pytest.approx(published, rel=0.005)


def test_the_flat_roof_of_the_thesis():
    exposure = exposure_of(THESIS_PLAN, 24, six_instants())
    assert len(exposure.mesh) == 24
    assert on_plane(exposure, 0, 0).total_kwh == pytest.approx(61.27, rel=0.005)


@pytest.mark.parametrize(
    ("model", "name"),
    [
        (DiffuseModel.REINDL, "reindl"),
        (DiffuseModel.HAY, "haydavies"),
        (DiffuseModel.ISOTROPIC, "isotropic"),
        (DiffuseModel.PEREZ, "perez"),
    ],
)
def test_a_years_plane_on_a_turned_grid_agrees_with_pvlib(model, name):
    site = Site(-35, convergence=25)
    sky = even_year(site)
    expected = pvlib.irradiance.get_total_irradiance(
        *(50, 70, sky.zenith, sky.azimuth, sky.dni, sky.ghi, sky.dhi, sky.dni_extra), albedo=0.2, model=name
    )["poa_global"]
    found = on_plane(exposure_of(THESIS_PLAN, 8, sky, site, model), 50, 70 - 25)
    assert found.kwh_m2 == pytest.approx(np.nansum(expected * sky.hours) / 1000, rel=0.002)


@pytest.mark.parametrize("year", [False, True], ids=["six instants", "year"])
def test_self_shading_agrees_with_a_ray_caster(year):
    site, sky = (MID, even_year(MID)) if year else (THESIS_SITE, six_instants())
    sky = sky.select(np.arange(len(sky)) % 97 == 5) if year else sky
    exposure = exposure_of(THESIS_PLAN, 192, sky, site)
    heights = folds(exposure.mesh.points)
    found = exposure(heights[:, None])
    corners = np.c_[exposure.mesh.points, heights][exposure.mesh.triangles]
    shaded, unshaded = ray_cast(corners, sky, samples=2 if year else 6)
    areas = found.area_m2[:, 0]
    assert areas @ shaded < 0.9 * areas @ unshaded
    assert found.total_kwh[0] == pytest.approx(areas @ shaded, rel=0.01)
    assert np.percentile(np.abs(found.kwh_m2[:, 0] - shaded), 95) < 0.04 * shaded.mean()


def test_one_wing_shades_the_other_across_a_gap():
    # The sun stands 45° high in the east. A wing 3 m higher and 2 m away casts 1 m of shadow.
    outline = shapely.box(0, 0, 10, 10).difference(shapely.box(4, 1, 6, 10))
    sky = six_instants().select(np.array([0]))
    sky.zenith[:], sky.azimuth[:], sky.dni[:], sky.dhi[:], sky.ghi[:] = 45, 90, 1000, 0, 707
    exposure = exposure_of(outline, 600, sky)
    mesh = exposure.mesh
    found = exposure(np.where(mesh.points[:, 0] > 0, 6.0, 3.0)[:, None]).kwh_m2[:, 0]
    west = (mesh.centres[:, 0] < -1) & (mesh.centres[:, 1] > -2)
    assert np.average(found[west], weights=mesh.plan_areas[west]) == pytest.approx(0.75 * 0.5**0.5, rel=0.01)


def test_a_swarm_at_once_equals_its_shapes_one_by_one():
    exposure = exposure_of(L_PLAN, 60, six_instants())
    shapes = np.random.default_rng(0).uniform(2, 6, (len(exposure.mesh.points), 4))
    singly = [exposure(shape[:, None]).total_kwh[0] for shape in shapes.T]
    assert exposure(shapes).total_kwh == pytest.approx(singly)


def test_chosen_months_sum_to_their_own_sunlight():
    sky = period_sky(even_year(MID), MID, ShellSettings(period=Period.MONTHS, months=(6, 7)))
    assert on_plane(exposure_of(THESIS_PLAN, 8, sky, MID), 0, 0).kwh_m2 == pytest.approx(4 * 61, rel=0.001)


def test_the_six_instants_stay_physical_near_the_polar_circle():
    site = Site(66.5)
    sky = period_sky(even_year(site, 0.2), site, THESIS)
    assert sky.dni.max() <= 1367 * 1.033


def beside_a_wall(settings):
    """Level ground at 100 m, an old house on the plan, and a long wall 13 m high, 10 m to the south."""
    grid = Grid(-297, 42, 0.5, 0.5, 140, 1200)
    x, y = np.meshgrid(*grid.centres())
    heights = np.where(y < -8, 113, 100).astype(np.float32)
    heights[(x > 1) & (x < 5) & (y > 1) & (y < 3)] = 120
    heights[y > 30] = np.nan
    plan = make_plan(THESIS_PLAN, MID)
    return make_mesh(plan, 24), Neighbours(Raster(heights, grid), plan, MID, settings)


@pytest.mark.parametrize("height", [3.0, 5.25])
def test_a_neighbours_wall_hides_its_share_of_the_sun_and_the_sky(height):
    sky, (mesh, neighbours) = even_year(MID), beside_a_wall(ShellSettings())
    assert neighbours.floor == 100
    exposure = Exposure(mesh, period_irradiation(sky, MID, DiffuseModel.ISOTROPIC), neighbours)
    found = exposure(np.full((len(mesh.points), 1), height)).kwh_m2[:, 0]

    # The wall's top is known at the centres of its cells, a quarter of a metre behind its face.
    tangent = (13 - height) / (mesh.centres[:, 1:] + 10.25)
    _, north, up = sky.sun_vectors(MID).T
    watts = sky.dni * up * (up > -north * tangent) + sky.dhi * (1 + np.cos(np.arctan(tangent))) / 2
    expected = watts @ sky.hours / 1000
    assert expected.mean() < 0.85 * 4 * 365
    assert found == pytest.approx(expected, rel=0.02)


def test_a_surface_model_from_elsewhere_is_refused():
    dsm = Raster(np.zeros((9, 9), np.float32), Grid(5000, 5000, 1, 1, 9, 9))
    with pytest.raises(InputError, match="do not overlap"):
        Neighbours(dsm, make_plan(THESIS_PLAN, MID), MID, THESIS)


def test_without_heights_under_the_plan_the_floor_must_be_given():
    dsm = Raster(np.full((9, 9), np.nan, np.float32), Grid(-1, 7, 1, 1, 9, 9))
    with pytest.raises(InputError, match="floor's elevation"):
        Neighbours(dsm, make_plan(THESIS_PLAN, MID), MID, THESIS)
    assert Neighbours(dsm, make_plan(THESIS_PLAN, MID), MID, ShellSettings(floor_level=-4)).floor == -4
