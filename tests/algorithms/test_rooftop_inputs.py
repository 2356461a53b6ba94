"""The files that users bring to the algorithms that read a cloud."""

import functools
import sys
from pathlib import Path

import numpy as np
import pyproj
import pytest
import shapely
from qgis.core import QgsProcessingException, QgsRasterLayer

from heliotect.core.io.lidar.points import Points
from helpers.clouds import X0, Y0, added, ground, hamlet, hamlet_footprints, write_las
from helpers.data import VALENCIA_GHI, shared
from helpers.jobs import OUT, TURNED, US_FOOT, UTM_IN_FEET, taking
from helpers.qgis_io import Log, memory_layer, read_tiff, rows, run, write_tiff


def hamlet_in(folder, crs, height_unit=1.0, stated=True):
    points = hamlet()
    x, y = pyproj.Transformer.from_crs(25830, crs, always_xy=True).transform(points.x, points.y)
    moved = Points(x, y, points.z / height_unit, points.classification)
    return write_las(folder / "hamlet.laz", moved, crs if stated else None)


def rooftops(cloud, **parameters):
    given = {"FOOTPRINTS": memory_layer(hamlet_footprints()), "MONTHLY_GHI": list(VALENCIA_GHI), **parameters}
    return run("rooftoppotential", POINT_CLOUD=cloud, PLANES=OUT, **given)


def pitched(results):
    planes = [row for row in rows(results["PLANES"]) if row["slope"] > 20]
    return sorted(planes, key=lambda row: abs(row["aspect"] - 180))


@pytest.fixture(scope="module")
def in_metres(tmp_path_factory):
    return rooftops(hamlet_in(tmp_path_factory.mktemp("metres"), "EPSG:25830"))


@pytest.mark.parametrize(
    ("crs", "height_unit", "parameters"),
    [
        (UTM_IN_FEET, US_FOOT, {}),
        ("EPSG:25830+6360", US_FOOT, {}),
        ("EPSG:25830", US_FOOT, {"HEIGHT_UNIT": 3}),
        ("EPSG:3857", 1, {}),
        (TURNED, 1, {}),
    ],
)
def test_units_and_projections_change_nothing(in_metres, tmp_path, crs, height_unit, parameters):
    found = rooftops(hamlet_in(tmp_path, crs, height_unit), **parameters)
    assert found["TOTAL_KWH"] == pytest.approx(in_metres["TOTAL_KWH"], rel=0.02)
    # The ridge runs along the grid of EPSG:25830, which is turned 1.68° there.
    south, north = pitched(found)
    assert (south["aspect"], north["aspect"]) == pytest.approx((181.68, 1.68), abs=0.2)
    assert (south["slope"], south["z_max"]) == pytest.approx((30, 6 + 6 * np.tan(np.radians(30))), abs=0.2)
    assert south["area_m2"] == pytest.approx(pitched(in_metres)[0]["area_m2"], rel=0.02)


def test_a_surface_model_in_feet_keeps_its_place_and_states_metres(tmp_path):
    dsm = run("surfacemodel", POINT_CLOUD=hamlet_in(tmp_path, UTM_IN_FEET, US_FOOT), CELL_SIZE=1, DSM=OUT)[
        "DSM"
    ]
    heights, (west, cell, *_) = read_tiff(dsm)
    assert (west, cell) == pytest.approx((X0 / US_FOOT, 1 / US_FOOT), abs=3.5)
    assert cell == pytest.approx(1 / US_FOOT, rel=1e-4)
    assert np.nanmax(heights) == pytest.approx(24, abs=0.1)


def test_footprints_in_degrees_work(in_metres, tmp_path):
    to_degrees = pyproj.Transformer.from_crs(25830, 4258, always_xy=True).transform
    drawn = [shapely.transform(box, lambda xy: np.c_[to_degrees(*xy.T)]) for box in hamlet_footprints()]
    found = rooftops(hamlet_in(tmp_path, "EPSG:25830"), FOOTPRINTS=memory_layer(drawn, "EPSG:4258"))
    assert found["TOTAL_KWH"] == pytest.approx(in_metres["TOTAL_KWH"], rel=0.005)


@pytest.mark.parametrize(("crs", "north"), [("EPSG:32734", 6_245_000), ("EPSG:32633", 8_680_000)])
def test_cape_town_and_svalbard_face_the_equator(tmp_path, crs, north):
    points = hamlet()
    moved = Points(points.x - X0 + 500_000, points.y - Y0 + north, points.z, points.classification)
    found = run("rooftoppotential", POINT_CLOUD=write_las(tmp_path / "a.laz", moved, crs), PANELS=OUT)
    panels = rows(found["PANELS"])
    equator = 0 if crs == "EPSG:32734" else 180
    assert np.cos(np.radians([row["azimuth"] - equator for row in panels])).min() > -0.01
    assert {round(row["azimuth"]) % 360 for row in panels if row["building_id"] == 2} == {equator}
    assert all(row["kwh_year"] > 0 for row in panels)


def test_a_cloud_without_a_crs_takes_the_parameter_s_or_the_footprints(tmp_path):
    planes = functools.partial(
        run, "roofplanes", POINT_CLOUD=hamlet_in(tmp_path, "EPSG:25830", stated=False), PLANES=OUT
    )
    assert planes(CRS="EPSG:25830")["PLANES"].crs().authid() == "EPSG:25830"
    log = Log()
    assert planes(log, FOOTPRINTS=memory_layer(hamlet_footprints()))["PLANES"].crs().authid() == "EPSG:25830"
    assert "takes that of the footprints" in log.warnings[0]
    for others in ({}, {"FOOTPRINTS": memory_layer([shapely.box(-1, 39, 0, 40)], "EPSG:4326")}):
        with pytest.raises(QgsProcessingException, match=r"hamlet\.laz has no CRS\. Give its CRS"):
            planes(**others)
    with pytest.raises(QgsProcessingException, match="EPSG:999999 is not known"):
        planes(CRS="EPSG:999999")


def test_a_code_that_does_not_exist_is_named(tmp_path):
    path = write_las(tmp_path / "a.las", ground(5), "EPSG:25830", "1.2")
    path.write_bytes(
        path.read_bytes().replace((25830).to_bytes(2, "little"), (1234).to_bytes(2, "little"), 1)
    )
    with pytest.raises(QgsProcessingException, match=r"not known \(EPSG:1234\)"):
        run("surfacemodel", POINT_CLOUD=path, DSM=OUT)


def test_one_tile_can_bring_its_neighbours_and_a_roof_across_two_is_one(tmp_path):
    points = hamlet()
    first = write_las(tmp_path / "WEST.LAZ", points[points.x < X0 + 15])
    write_las(tmp_path / "east.las", points[points.x >= X0 + 15], version="1.2")
    found = run("roofplanes", POINT_CLOUD=first, WHOLE_FOLDER=True, PLANES=OUT)
    assert sorted(row["geometry"].area for row in rows(found["PLANES"])) == pytest.approx(
        [64, 108, 108, 216, 360], rel=0.1
    )


@pytest.mark.parametrize("algorithm", ["rooftoppotential", "roofplanes", "surfacemodel"])
def test_a_missing_or_foreign_file_gets_cause_and_remedy(tmp_path, algorithm):
    outputs = {"DSM": OUT, "PLANES": OUT}
    with pytest.raises(QgsProcessingException, match=r"gone\.laz does not exist\. Check the path"):
        run(algorithm, POINT_CLOUD=tmp_path / "gone.laz", **outputs)
    (tmp_path / "notes.laz").write_text("x, y, z")
    with pytest.raises(QgsProcessingException, match=r"notes\.laz is not a LAS or LAZ file\. Choose"):
        run(algorithm, POINT_CLOUD=tmp_path / "notes.laz", **outputs)


@pytest.mark.parametrize(("name", "key"), taking(".laz"))
def test_a_damaged_cloud_is_named_with_the_cause(jobs, tmp_path, name, key):
    whole = Path(jobs.inputs(name)[key]).read_bytes()
    # A header of LAS 1.4 keeps its count at byte 247.
    absurd = whole[:247] + (10**12).to_bytes(8, "little") + whole[255:]
    for content, cause in (
        (b"", "is not a LAS or LAZ file"),
        (whole[: len(whole) // 2], "is cut off"),
        (absurd, "the limit is 100,000,000,000"),
    ):
        (tmp_path / "bad.laz").write_bytes(content)
        with pytest.raises(QgsProcessingException, match=rf"bad\.laz.*{cause}"):
            jobs.run(name, **{key: tmp_path / "bad.laz"})


@pytest.mark.parametrize(("name", "key"), taking(".laz"))
def test_an_untidy_survey_gives_what_a_clean_one_does(jobs, tmp_path, name, key):
    """Overlapping tiles of two versions, with noise, a wire and withheld points over a roof."""
    points, along = hamlet(density=2), np.arange(9, 25, 0.5)
    strays = [
        added(along, 12, -40, 7),
        added(along, 14, 90, 18),
        added(along, 16, 11, 14),
        added(along, 10, 8, 6),
    ]
    west = Points.join([points[points.x < X0 + 40], *strays])
    write_las(tmp_path / "WEST.LAZ", west, withheld=np.arange(len(west)) >= len(west) - len(along))
    write_las(tmp_path / "east.las", points[points.x > X0 + 20], version="1.2")
    assert jobs.figure(name, **{key: tmp_path}) == pytest.approx(jobs.clean(name), rel=1e-3)


def test_the_dialog_takes_a_scheduler_s_address(jobs):
    distributed = pytest.importorskip("distributed")
    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with distributed.LocalCluster(**options) as cluster, cluster.get_client() as client:
        found = jobs.figure("rooftoppotential", SCHEDULER=cluster.scheduler_address)
        assert any(client.run(lambda: "heliotect.core.rooftop.layout.layout" in sys.modules).values())
    assert found == pytest.approx(jobs.clean("rooftoppotential"), rel=1e-6)


def test_layers_that_lie_elsewhere_get_both_extents(tmp_path):
    cloud = hamlet_in(tmp_path, "EPSG:25830")
    both = r"do not overlap.*x 727000 … 727064.*x 700000 … 700010.*right CRS"
    with pytest.raises(QgsProcessingException, match=both):
        rooftops(cloud, FOOTPRINTS=memory_layer([shapely.box(700_000, Y0, 700_010, Y0 + 10)]))
    photo = write_tiff(tmp_path / "p.tif", np.full((3, 20, 20), 99, np.uint8), (700_000, 0.5, 0, Y0, 0, -0.5))
    with pytest.raises(QgsProcessingException, match=both):
        rooftops(cloud, ORTHOPHOTO=photo)


# The height of the top in metres, from each file's header and the unit that it states; or the message.
FORMATS = {
    "1.0_0.las": 16.0,
    "1.0_1.las": 16.0,
    "1.2_2.las": 16.0,
    "1_4_w_evlr.laz": 5599.1 * US_FOOT,
    "test1_4.las": 5599.1 * US_FOOT,
    "autzen-bmx-2023.las": 439.1 * US_FOOT,
    "autzen_trim.laz": 520.5 * 0.3048,
    "file_with_both_wkt_and_geotiff_vlrs.las": 1404.0 * US_FOOT,
    "fullwave.laz": 1003.7,
    "mvk-thin.las": 228.7 * US_FOOT,
    "sample_lareunion_epsg2975.laz": 205.6,
    "simple.copc.laz": 586.4 * US_FOOT,
    "epsg_4326.las": "in degrees.*Reproject",
    "no-points.las": "no usable points",
    **dict.fromkeys(
        ["extrabytes.las", "fwf.laz", "sample_c.las", "simple.laz", "simple1_1.las", "simple1_3.las"],
        "has no CRS",
    ),
}


@pytest.mark.parametrize("name", FORMATS)
def test_each_las_format_gives_right_heights_or_the_cause(name):
    path, expected = shared(f"las_formats/{name}"), FORMATS[name]
    if isinstance(expected, str):
        with pytest.raises(QgsProcessingException, match=expected):
            run("surfacemodel", POINT_CLOUD=path, DSM=OUT)
        return
    dsm = run("surfacemodel", POINT_CLOUD=path, CELL_SIZE=2, DSM=OUT)["DSM"]
    assert np.nanmax(read_tiff(dsm)[0]) == pytest.approx(expected, abs=0.1)
    assert QgsRasterLayer(dsm).crs().isValid()
