import itertools

import laspy
import numpy as np
import pyproj
import pytest
import shapely

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.site import Site
from heliotect.core.sample import place
from heliotect.core.sample.laz import write_laz
from heliotect.core.sample.quarter import make_quarter
from heliotect.core.sample.town import lay_out
from helpers.data import VALENCIA_GHI, VALENCIA_TEMPERATURE


@pytest.fixture(scope="module")
def quarter():
    return make_quarter()


def test_the_place_is_valencia():
    assert vars(place.SITE) == pytest.approx(vars(Site.from_crs(25830, *place.CENTRE)), abs=1e-4)
    assert (place.MONTHLY_GHI, place.MONTHLY_TEMPERATURE) == (VALENCIA_GHI, VALENCIA_TEMPERATURE)


def test_it_has_every_kind_of_roof(quarter):
    assert {building.kind for building in quarter.footprints} == {"flat", "gabled", "hipped"}
    assert len({plane.aspect // 45 for plane in quarter.planes if plane.slope}) == 8
    assert max(plane.z_max for plane in quarter.planes) > 45
    assert set(quarter.points.classification) >= {1, 2, 5, 6}


def test_the_points_lie_on_the_true_planes(quarter):
    roof = quarter.points[quarter.points.classification == 6]
    for plane in quarter.planes:
        on = roof.within(plane.geometry.bounds)
        on = on[shapely.contains_xy(plane.geometry.buffer(-0.002), on.x, on.y)]
        assert len(on) == pytest.approx(plane.n_points, rel=0.02)
        misfit = on.z - plane.height_at(on.x, on.y, place.SITE)
        assert abs(misfit).max() < 0.16
        assert misfit.std() == pytest.approx(plane.rmse_m, rel=0.25)
        assert plane.area_m2 * np.cos(np.radians(plane.slope)) == pytest.approx(plane.geometry.area)


def test_planes_and_obstacles_fill_the_footprints(quarter):
    outlines = shapely.union_all([building.geometry for building in quarter.footprints])
    planes = sum(plane.geometry.area for plane in quarter.planes)
    assert planes + shapely.union_all(quarter.obstacles).area == pytest.approx(outlines.area)


def test_samples_lie_on_roofs_of_their_colour(quarter):
    assert len({sample.region for sample in quarter.samples}) == 6
    for sample in quarter.samples:
        assert any(plane.geometry.contains(sample.geometry) for plane in quarter.planes)
        red, green, blue, _ = quarter.photo.read(sample.geometry.bounds)[0].mean(axis=(0, 1))
        assert (red > 1.1 * blue) == (sample.region not in ("gravel", "sheet metal"))
        assert green > 80


@pytest.mark.parametrize("seed", range(2, 8))
def test_any_seed_gives_a_possible_town(seed):
    scene = lay_out(np.random.default_rng(seed))
    for first, second in itertools.combinations(scene.buildings, 2):
        assert (first.geometry & second.geometry).area < 1e-6
    for face in scene.faces:
        if face.building_id:
            assert scene.buildings[face.building_id - 1].geometry.buffer(1e-6).contains(face.plan)


def test_a_seed_repeats_and_another_differs(quarter):
    again = make_quarter()
    assert (again.points.z == quarter.points.z).all()
    assert (again.photo.values == quarter.photo.values).all()
    assert (again.planes, again.samples) == (quarter.planes, quarter.samples)
    first, second = (lay_out(np.random.default_rng(seed)) for seed in (1, 2))
    assert first.faces != second.faces


def test_the_laz_holds_the_points_and_the_crs(quarter, tmp_path):
    write_laz(quarter.points, tmp_path / "lidar.laz")
    cloud = laspy.read(tmp_path / "lidar.laz")
    assert cloud.header.are_points_compressed
    assert cloud.header.parse_crs().equals(pyproj.CRS(25830))
    for name, values in vars(quarter.points).items():
        assert abs(np.asarray(getattr(cloud, name), float) - values).max() < 1e-6


def test_a_negative_seed_and_a_cancel():
    with pytest.raises(InputError, match="seed"):
        make_quarter(-1)
    with pytest.raises(Cancelled):
        make_quarter(progress=Progress(lambda _: True))
