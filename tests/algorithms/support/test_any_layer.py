"""Footprints and other layers as users bring them, to every algorithm that takes one."""

import shutil

import numpy as np
import pytest
import shapely
from osgeo import gdal
from qgis.core import QgsProcessingException

from heliotect.core.io.lidar.points import Points
from helpers.clouds import X0, Y0, hamlet_footprints, scatter, write_las
from helpers.data import shared
from helpers.jobs import OUT, TURNED, US_FOOT, UTM_IN_FEET, taking
from helpers.qgis_io import as_layer, memory_layer, rows, run, write_tiff

INPUTS = taking(".gpkg")
FOOTPRINTS = taking("footprints.gpkg")


def translated(source, path, **options):
    gdal.VectorTranslate(str(path), source, **options)
    return path


@pytest.mark.parametrize(("name", "key"), INPUTS)
@pytest.mark.parametrize(
    "crs", ["EPSG:4258", "EPSG:3857", UTM_IN_FEET, TURNED], ids=["degrees", "mercator", "feet", "turned"]
)
def test_a_layer_s_crs_changes_nothing(jobs, tmp_path, name, key, crs):
    moved = translated(jobs.inputs(name)[key], tmp_path / "año <1> & más.gpkg", dstSRS=crs)
    assert jobs.figure(name, **{key: moved}) == pytest.approx(jobs.clean(name), rel=0.02)


def test_us_survey_feet_lose_no_row_of_cells():
    roof = shapely.box(X0, Y0, X0 + 17, Y0 + 11)
    in_feet = memory_layer([shapely.transform(roof, lambda xy: xy / US_FOOT)], f"PROJ:{UTM_IN_FEET}")
    found = rows(run("rectangles", SUITABLE=in_feet, RECTANGLES=OUT)["RECTANGLES"])
    assert [row["area_m2"] for row in found] == [pytest.approx(17 * 11)]


def untidy_footprints():
    """The hamlet's four: with a spike, as a curve, with Z, in two parts; a copy, a part and nothing."""
    house, block, shed, tower = hamlet_footprints()
    first, *rest = house.exterior.coords
    west, south, east, north = tower.bounds
    halves = [shapely.box(west, south, west + 3, north), shapely.box(west + 3, south, east, north)]
    return [
        shapely.Polygon([first, (first[0] + 4, first[1] - 4), first, *rest]),
        block.wkt.replace("POLYGON ((", "CURVEPOLYGON (COMPOUNDCURVE ((") + ")",
        shapely.force_3d(shed),
        shapely.MultiPolygon(halves),
        block,
        # On the north face, where a border costs no panels.
        shapely.box(X0 + 10, Y0 + 42, X0 + 20, Y0 + 45),
        None,
    ]


@pytest.mark.parametrize(("name", "key"), FOOTPRINTS)
def test_untidy_footprints_are_repaired_and_no_roof_counts_twice(jobs, name, key):
    untidy = memory_layer(untidy_footprints(), kind="MultiSurfaceZ")
    assert jobs.figure(name, **{key: untidy}) == pytest.approx(jobs.clean(name), rel=0.005)


# These are the only input of their job that has a place.
ALONE = {("rectangles", "SUITABLE")}


@pytest.mark.parametrize(("name", "key"), [pair for pair in INPUTS if pair not in ALONE])
def test_a_layer_that_lies_elsewhere_gets_both_extents(jobs, name, key):
    found = [row["geometry"] for row in rows(jobs.inputs(name)[key])]
    far = shapely.transform(found, lambda xy: xy - (27_000, 0))
    with pytest.raises(QgsProcessingException, match=r"do not overlap(?=.*x 7270\d\d …)(?=.*x 7000\d\d …)"):
        jobs.run(name, **{key: memory_layer(far, kind=far[0].geom_type)})


@pytest.mark.parametrize(("name", "key"), INPUTS)
def test_a_file_that_is_no_layer_is_named(jobs, tmp_path, name, key):
    (tmp_path / "notes.gpkg").write_text("to do")
    with pytest.raises(QgsProcessingException, match=r"notes\.gpkg"):
        jobs.run(name, **{key: tmp_path / "notes.gpkg"})


@pytest.mark.parametrize("name", ["38023.building", "38023.buildingpart", "sevilla_buildingpart"])
def test_cadastral_gml_gives_each_roof_once(tmp_path, name):
    # GDAL writes a schema beside the GML that it opens.
    source = shutil.copy(shared(f"cadastre/{name}.gml"), tmp_path)
    drawn, crs = rows(source), as_layer(source).crs().authid()
    # Its buildings lie kilometres apart, and the survey covers only the first.
    shapes = [shapely.make_valid(row["geometry"]) for row in drawn]
    near = shapely.distance(shapes, shapes[0]) < 100
    built = shapely.union_all(np.array(shapes)[near])
    west, south, east, north = built.buffer(8).bounds
    x, y = scatter(max(east - west, north - south), 8)
    x, y = x + west, y + south
    on = shapely.contains_xy(built, x, y)
    cloud = write_las(tmp_path / "a.laz", Points(x, y, 9.0 * on, np.where(on, 6, 2).astype(np.uint8)), crs)
    size = round(4 * (east - west)), round(4 * (north - south))
    grey = np.random.default_rng(0).normal(150, 3, (3, size[1], size[0])).astype(np.uint8)
    photo = write_tiff(tmp_path / "a.tif", grey, (west, 0.25, 0, north, 0, -0.25), crs)

    for algorithm in ("roofplanes", "rooftoppotential"):
        found = run(algorithm, POINT_CLOUD=cloud, FOOTPRINTS=source, PLANES=OUT, BUILDINGS=OUT)
        buildings = rows(found["BUILDINGS"])
        assert [row["localId"] for row in buildings] == [row["localId"] for row in drawn]
        assert [row["status"] != "outside_cloud" for row in buildings] == list(near)
        assert sum(row["area_m2"] for row in rows(found["PLANES"])) == pytest.approx(built.area, rel=0.02)
    bare = rows(run("roofmask", ORTHOPHOTO=photo, FOOTPRINTS=source, ROOFS=OUT)["ROOFS"])
    assert sum(row["plan_m2"] for row in bare if row["judged"]) == pytest.approx(built.area, rel=0.02)
