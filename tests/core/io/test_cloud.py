import struct

import laspy
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heliotect.core.base.errors import InputError
from heliotect.core.base.progress import Progress
from heliotect.core.io.lidar.cloud import Cloud
from heliotect.core.io.lidar.geokeys import StatedCrs
from heliotect.core.io.lidar.header import read_header
from heliotect.core.io.lidar.points import Points
from helpers.clouds import X0, Y0, added, district, ground, write_las
from helpers.data import shared

US_FOOT = 1200 / 3937
COUNT_AT, BOUNDS_AT = 247, 179  # in a LAS 1.4 header


def all_points(path):
    found = district(path)
    return found.survey.points([found.survey.index.bounds])


def as_set(points):
    return set(zip(*(np.round(axis, 3) for axis in (points.x, points.y, points.z)), points.classification))


def patched(path, offset, data):
    content = bytearray(path.read_bytes())
    content[offset : offset + len(data)] = data
    path.write_bytes(content)


@pytest.mark.parametrize(
    ("name", "version"), [("a.las", "1.1"), ("b.LAZ", "1.2"), ("tejado ñ <&>.laz", "1.4")]
)
def test_every_point_comes_back(tmp_path, name, version):
    points = ground(side=150, density=0.5, height=-3.25)
    assert as_set(all_points(write_las(tmp_path / name, points, version=version))) == as_set(points)


@given(
    st.lists(
        st.tuples(st.integers(-300_000, 300_000), st.integers(-300_000, 300_000)), min_size=1, max_size=40
    )
)
def test_any_area_loads_exactly_its_points(tmp_path_factory, millimetres):
    x, y = np.array(millimetres).T / 1000
    points = Points(x, y, np.zeros(len(x)), np.full(len(x), 2, np.uint8))
    found = district(write_las(tmp_path_factory.mktemp("cloud") / "a.las", points, crs=None))
    area = (-128.0005, -40.0005, 128.0005, 200.0005)
    inside = (abs(x) <= 128) & (y >= -40) & (y <= 200)
    assert as_set(found.survey.points([area])) == as_set(points[inside])


def test_areas_far_apart_load_nothing_between_them(tmp_path):
    points = Points.join([added(np.arange(0, 1000), 5, 0, 6), added(np.arange(0, 1000), 6, 0, 2)])
    found = district(write_las(tmp_path / "a.las", points))
    areas = [(X0 + west, Y0, X0 + west + 2.5, Y0 + 9) for west in (9.75, 899.75)]
    assert as_set(found.survey.points(areas, classes=(6,))) == as_set(
        added([10, 11, 12, 900, 901, 902], 5, 0, 6)
    )


def test_overlapping_tiles_count_each_point_once(tmp_path):
    points = ground()
    write_las(tmp_path / "west.laz", points[points.x < X0 + 25])
    write_las(tmp_path / "EAST.LAS", points[points.x > X0 + 15])
    (tmp_path / "notes.txt").write_text("not a cloud")
    (tmp_path / "._west.laz").write_text("nor this")
    assert len(all_points(tmp_path)) == len(points)
    assert district(tmp_path).survey.index.density == pytest.approx(8, rel=0.03)


def test_noise_wires_and_withheld_points_are_dropped(tmp_path):
    extra = [added(5, 5, 50, code) for code in (7, 18, 14, 12, 1)]
    points = Points.join([ground(10), *extra])
    path = write_las(tmp_path / "a.laz", points, withheld=points.classification == 1)
    assert set(all_points(path).classification) == {2, 12}


@pytest.mark.parametrize("bounds", [(0,) * 6, (1e9, -1e9) * 3, (X0 + 21, X0 + 19, Y0 + 21, Y0 + 19, 0, 0)])
def test_wrong_header_bounds_change_nothing(tmp_path, bounds):
    path = write_las(tmp_path / "a.las", ground())
    patched(path, BOUNDS_AT, struct.pack("<6d", *bounds))
    assert Cloud.open(path).centre == pytest.approx((X0 + 20, Y0 + 20), abs=20)
    assert district(path).survey.index.bounds == pytest.approx((X0, Y0, X0 + 40, Y0 + 40), abs=0.3)


@pytest.mark.parametrize("suffix", [".las", ".laz"])
@pytest.mark.parametrize("kept", [0.001, 0.02, 0.5, 0.98])
def test_a_cut_off_file_is_named(tmp_path, suffix, kept):
    path = write_las(tmp_path / f"cut{suffix}", ground())
    path.write_bytes(path.read_bytes()[: int(kept * path.stat().st_size)])
    with pytest.raises(InputError, match=rf"cut\{suffix} is cut off.*again"):
        district(path)


def test_a_file_cut_between_two_points_is_named(tmp_path):
    path = write_las(tmp_path / "cut.las", ground())
    path.write_bytes(path.read_bytes()[: -100 * laspy.PointFormat(6).size])
    with pytest.raises(InputError, match="cut off"):
        district(path)


def test_an_absurd_count_is_refused_from_the_header(tmp_path):
    path = write_las(tmp_path / "a.laz", ground(5))
    patched(path, COUNT_AT, struct.pack("<Q", 10**12))
    with pytest.raises(InputError, match="the limit is 100,000,000,000"):
        Cloud.open(path)


def test_a_point_far_away_is_refused_before_the_grid_is_made(tmp_path):
    path = write_las(tmp_path / "a.laz", Points.join([ground(5), added(9e5, 9e5, 0, 1)]))
    with pytest.raises(InputError, match=r"limit of 10,000,000,000 cells.*stray points"):
        district(path)


def test_what_is_no_cloud_gets_its_cause(tmp_path):
    with pytest.raises(InputError, match=r"gone\.laz does not exist"):
        Cloud.open(tmp_path / "gone.laz")
    with pytest.raises(InputError, match="holds no LAS or LAZ"):
        Cloud.open(tmp_path)
    (tmp_path / "page.laz").write_text("<html>Not found</html>")
    with pytest.raises(InputError, match=r"page\.laz is not a LAS"):
        Cloud.open(tmp_path / "page.laz")
    with pytest.raises(InputError, match=r"noise\.laz has no usable points"):
        district(write_las(tmp_path / "noise.laz", added(1, 1, 1, 7)))


def test_an_empty_tile_among_others_is_only_a_warning(tmp_path):
    write_las(tmp_path / "sea.las", Points.join([]))
    write_las(tmp_path / "land.las", ground(5))
    warnings = []
    assert Cloud.open(tmp_path, Progress(on_warning=warnings.append)).count == len(ground(5))
    assert "sea.las" in warnings[0]


def test_tiles_in_two_crss_are_refused(tmp_path):
    write_las(tmp_path / "a.las", ground(5), "EPSG:25830", "1.2")
    write_las(tmp_path / "b.las", ground(5), "EPSG:25831", "1.2")
    with pytest.raises(InputError, match=r"a\.las and .*b\.las state different CRSs"):
        Cloud.open(tmp_path).crs(lambda stated: stated.text)


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("autzen-bmx-2023.las", US_FOOT),
        ("test1_4.las", US_FOOT),
        ("mvk-thin.las", US_FOOT),
        ("fwf.laz", 1),
        ("simple.laz", None),
    ],
)
def test_the_unit_of_heights_is_read(name, unit):
    assert read_header(shared(f"las_formats/{name}")).height_unit == pytest.approx(unit)


def test_a_metric_code_with_a_unit_of_feet_keeps_both():
    assert read_header(shared("las_formats/mvk-thin.las")).crs == StatedCrs("EPSG:26995", US_FOOT)


def test_a_file_with_no_points_is_named(tmp_path):
    with pytest.raises(InputError, match=r"empty\.las has no usable points"):
        Cloud.open(write_las(tmp_path / "empty.las", ground()[:0]))


def test_geo_keys_in_degrees_give_their_code(tmp_path):
    path = write_las(tmp_path / "degrees.las", ground(), "EPSG:4326", version="1.2")
    assert read_header(path).crs == StatedCrs("EPSG:4326")
