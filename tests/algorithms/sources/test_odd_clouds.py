"""Clouds whose classes, coordinates or packaging differ from the usual."""

import json
import zipfile

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from helpers.clouds import X0, Y0
from helpers.houses import CORNER, FACE_M2, RIDGE, crown, house_points, model_cells, write_cloud
from helpers.jobs import OUT, SKY, US_FOOT
from helpers.qgis_io import Log, memory_layer, read_tiff, rows, run, write_tiff

XYZ, CLASSES = house_points()
FOOTPRINT = shapely.box(X0, Y0, X0 + 12, Y0 + 10)


def planes(cloud, log=None, **others):
    return rows(run("roofplanes", log, POINT_CLOUD=cloud, PLANES=OUT, **others)["PLANES"])


def assert_the_house(found):
    assert [row["slope"] for row in found] == pytest.approx([30, 30], abs=0.3)
    assert [row["area_m2"] for row in found] == pytest.approx([FACE_M2] * 2, rel=0.05)
    assert [row["z_max"] for row in found] == pytest.approx([RIDGE] * 2, abs=0.1)


def top(cloud):
    return np.nanmax(read_tiff(run("surfacemodel", POINT_CLOUD=cloud, DSM=OUT)["DSM"])[0])


def with_tree(code):
    """The house beside a crown with returns inside it, and which of them are not their pulse's last."""
    over = XYZ[crown(*XYZ.T[:2]) > 0]
    leaves = np.c_[
        over[:, :2] + 0.01, crown(*over.T[:2]) - np.random.default_rng(2).exponential(0.5, len(over))
    ]
    classes = np.r_[CLASSES, [code] * len(leaves)]
    return np.vstack([XYZ, leaves]) + CORNER, classes, np.r_[[0] * len(XYZ), np.arange(len(leaves)) % 2]


@pytest.mark.parametrize(("code", "point_format"), [(13, 1), (14, 1), (16, 1), (18, 1), (13, 6), (65, 6)])
def test_a_class_that_is_named_is_used(tmp_path, code, point_format):
    cloud = write_cloud(tmp_path / "a.las", XYZ + CORNER, np.where(CLASSES == 6, code, 2), point_format)
    assert_the_house(planes(cloud, ROOF_CLASSES=str(code)))


def test_class_13_for_all_above_the_ground_needs_no_naming_in_an_old_format(tmp_path):
    xyz, classes, early = with_tree(13)
    cloud = write_cloud(tmp_path / "a.las", xyz, np.where(classes == 2, 2, 13), early=early)
    assert_the_house(planes(cloud))
    assert_the_house(planes(cloud, ROOF_CLASSES="13"))
    assert_the_house(planes(cloud, FOOTPRINTS=memory_layer([FOOTPRINT])))
    assert top(cloud) == pytest.approx(10, abs=0.3)


def test_in_a_new_format_the_loss_of_class_13_is_pointed_out(tmp_path):
    xyz, classes, _ = with_tree(13)
    log = Log()
    with pytest.raises(QgsProcessingException, match="no building points"):
        planes(write_cloud(tmp_path / "a.las", xyz, np.where(classes == 2, 2, 13), 6), log)
    assert "have class 13" in log.warnings[0]


def test_a_real_wire_in_an_old_format_still_goes(tmp_path):
    wire = np.c_[np.arange(-10, 22, 0.3), np.full(107, 2), np.full(107, 9.8)]
    assert (
        top(write_cloud(tmp_path / "a.las", np.vstack([XYZ, wire]) + CORNER, np.r_[CLASSES, [14] * 107])) < 9
    )


@pytest.mark.parametrize(("code", "named"), [(0, "0"), (0, "6"), (1, "6"), (2, "2"), (20, "20")])
def test_with_one_class_for_everything_the_ground_and_the_tree_are_no_roofs(tmp_path, code, named):
    xyz, classes, early = with_tree(5)
    log, cloud = Log(), write_cloud(tmp_path / "a.las", xyz, classes * 0 + code, early=early)
    assert_the_house(planes(cloud, log, ROOF_CLASSES=named))
    assert any("told from ground and trees" in warning for warning in log.warnings)


def test_returns_tell_a_clipped_hedge_from_a_flat_roof(tmp_path):
    xyz = XYZ.copy()
    hedge = (xyz[:, 0] > 16) & (xyz[:, 0] < 22) & (abs(xyz[:, 1]) < 8)
    xyz[hedge, 2] += 3
    early = (hedge & (np.arange(len(xyz)) % 3 > 0)).astype(int)
    assert len(planes(write_cloud(tmp_path / "roof.las", xyz + CORNER, CLASSES * 0))) == 3
    assert_the_house(planes(write_cloud(tmp_path / "hedge.las", xyz + CORNER, CLASSES * 0, early=early)))


def test_the_french_class_of_artefacts_casts_no_shade(tmp_path):
    ghosts = np.random.default_rng(1).uniform([-4, -6, 24], [16, -2, 25], (600, 3))
    cloud = write_cloud(tmp_path / "a.las", np.vstack([XYZ, ghosts]) + CORNER, np.r_[CLASSES, [65] * 600], 6)
    assert top(cloud) == pytest.approx(RIDGE, abs=0.1)


def test_every_point_twice_gives_what_once_does(tmp_path):
    xyz, classes = house_points(1.5)
    said = []
    for times in (1, 2):
        cloud, log = (
            write_cloud(tmp_path / "a.las", np.tile(xyz, (times, 1)) + CORNER, np.tile(classes, times)),
            Log(),
        )
        said.append((run("rooftoppotential", log, POINT_CLOUD=cloud, **SKY)["TOTAL_KWH"], log.warnings))
    assert said[0] == said[1]
    assert any("misses most chimneys" in warning for warning in said[1][1])


def test_a_projection_spelt_out_in_geokeys_is_read(tmp_path):
    keys = {1024: 1, 2048: 4258, 3072: 32767, 3074: 32767, 3075: 1, 3076: 9001}
    keys |= {key: (34736, 1, place) for place, key in enumerate((3080, 3081, 3082, 3083, 3092))}
    cloud = write_cloud(
        tmp_path / "a.las", XYZ + CORNER, CLASSES, keys=keys, doubles=(-3, 0, 500_000, 0, 0.9996)
    )
    found = planes(cloud, FOOTPRINTS=memory_layer([FOOTPRINT]), log=(log := Log()))
    assert_the_house(found)
    # UTM zone 30 is turned 1.68° there.
    assert max(row["aspect"] for row in found) == pytest.approx(181.68, abs=0.2)
    assert not log.warnings


@pytest.mark.parametrize(("vertical", "unit"), [(5703, 1), (8228, 0.3048)])
def test_a_vertical_crs_brings_its_own_unit(tmp_path, vertical, unit):
    xyz = XYZ / [US_FOOT, US_FOOT, unit] + [1_000_000, 200_000, 0]
    assert_the_house(
        planes(write_cloud(tmp_path / "a.las", xyz, CLASSES, keys={1024: 1, 3072: 2263, 4096: vertical}))
    )


def test_coordinates_that_cannot_belong_to_their_crs_are_refused(tmp_path):
    munich = {1024: 1, 3072: 31468}
    assert_the_house(
        planes(
            write_cloud(tmp_path / "a.las", XYZ + np.array([4_468_000, 5_333_000, 0]), CLASSES, keys=munich)
        )
    )
    outside = r"km outside the area of use of the CRS EPSG:31468.*zone number"
    with pytest.raises(QgsProcessingException, match=outside):
        planes(write_cloud(tmp_path / "b.las", XYZ + np.array([468_000, 5_333_000, 0]), CLASSES, keys=munich))
    with pytest.raises(QgsProcessingException, match=outside):
        run(
            "rectangles",
            SUITABLE=memory_layer([shapely.box(468_000, 5_333_000, 468_009, 5_333_009)], "EPSG:31468"),
            RECTANGLES=OUT,
        )


@pytest.mark.parametrize("crs", ["EPSG:25830", "EPSG:32630", "EPSG:3857"])
def test_degrees_labelled_as_a_projection_are_refused(tmp_path, crs):
    model = write_tiff(tmp_path / "a.tif", model_cells(), (-0.36, 5e-6, 0, 39.47, 0, -5e-6), crs)
    with pytest.raises(QgsProcessingException, match="look like degrees"):
        run("irradiation", DSM=model, IRRADIATION=OUT)


def test_a_virtual_point_cloud_is_read(tmp_path):
    (tmp_path / "the tiles").mkdir()
    for name, part in (("west", XYZ[:, 0] < 5), ("east", XYZ[:, 0] >= 5)):
        write_cloud(tmp_path / "the tiles" / f"{name}.laz", XYZ[part] + CORNER, CLASSES[part])

    def index(*links):
        items = [{"type": "Feature", "assets": {"data": {"href": link, "roles": ["data"]}}} for link in links]
        (tmp_path / "a.vpc").write_text(json.dumps({"type": "FeatureCollection", "features": items}))
        return tmp_path / "a.vpc"

    assert_the_house(planes(index("./the tiles/west.laz", (tmp_path / "the tiles" / "east.laz").as_uri())))
    with pytest.raises(QgsProcessingException, match=r"a\.vpc lists \./gone\.laz, which does not exist"):
        planes(index("./gone.laz"))
    with pytest.raises(QgsProcessingException, match=r"on a server.*Download"):
        planes(index("https://tiles.invalid/a.laz"))


def test_a_zipped_cloud_gets_the_remedy(tmp_path):
    (tmp_path / "download").mkdir()
    with zipfile.ZipFile(tmp_path / "download" / "a.las.zip", "w") as archive:
        archive.write(write_cloud(tmp_path / "a.las", XYZ + CORNER, CLASSES), "a.las")
    for given in ("download/a.las.zip", "download"):
        with pytest.raises(QgsProcessingException, match=r"a\.las\.zip is a compressed archive\. Unzip it"):
            planes(tmp_path / given)


def test_footprints_as_closed_lines_are_read(tmp_path):
    lines = memory_layer([FOOTPRINT.exterior.wkt.replace("LINEARRING", "LINESTRING")], kind="LineString")
    assert_the_house(planes(write_cloud(tmp_path / "a.las", XYZ + CORNER, CLASSES), FOOTPRINTS=lines))
