import math

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from shapely import affinity, box

from helpers.data import VALENCIA_GHI, shared
from helpers.qgis_io import Log, as_layer, memory_layer, rows, run, write_tiff
from helpers.roof_shapes import EAST, NORTH, placed

SLAB = placed(box(0, 0, 20, 10))
CELLS = (EAST - 10, 0.5, 0, NORTH + 20, 0, -0.5)


def irradiation(path, west, east, transform=CELLS, crs="EPSG:25830"):
    """One value west of the middle of the slab, and another east of it."""
    values = np.tile(np.where(np.arange(80) < 40, west, east), (60, 1)).astype(np.float32)
    return write_tiff(path, values, transform, crs, no_data=-1)


def suitable(planes=None, log=None, **parameters):
    planes = memory_layer([SLAB]) if planes is None else planes
    return run("suitableareas", log, PLANES=planes, SUITABLE="memory:", **parameters)["SUITABLE"]


def total(layer):
    return sum(row["area_m2"] for row in rows(layer))


def in_crs(shapes, crs):
    import processing

    parameters = {"INPUT": memory_layer(shapes), "TARGET_CRS": crs, "OUTPUT": "memory:"}
    return processing.run("native:reprojectlayer", parameters)["OUTPUT"]


def test_a_pitched_plane_through_both_stages(tmp_path):
    plan = placed(box(0, 0, 10.6, 6.6 * math.cos(math.radians(30))), 20)
    # Grid north lies 1.69° east of true north here.
    planes = memory_layer([plan], slope=[30.0], aspect=[201.686], z_max=[12.0], plane_id=[4], building_id=[9])
    log = Log()
    areas = run("suitableareas", log, PLANES=planes, SUITABLE=tmp_path / "suitable.shp")["SUITABLE"]
    assert "Within the margins: 60 m²" in log.lines
    assert "irradiation" not in log.text
    (found,) = rows(run("rectangles", SUITABLE=areas, RECTANGLES=tmp_path / "found.gpkg")["RECTANGLES"])
    assert (found["rect_id"], found["plane_id"], found["building_id"]) == (1, 4, 9)
    assert (found["length_m"], found["width_m"]) == pytest.approx((10, 6), abs=0.25)
    assert found["medianera"] == pytest.approx(21.69, abs=0.01)
    heights = shapely.get_coordinates(found["geometry"], include_z=True)[:, 2]
    assert (heights.min(), heights.max()) == pytest.approx((8.85, 11.85), abs=0.13)


def test_polygons_without_heights_stay_without():
    (found,) = rows(run("rectangles", SUITABLE=suitable(), RECTANGLES="memory:")["RECTANGLES"])
    assert (found["area_m2"], found["slope"], found["z_max"]) == (19 * 9, 0, None)
    assert not shapely.get_coordinates(found["geometry"], include_z=True)[:, 2].any()


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:25831"])
def test_layers_in_other_crss_are_aligned_to_the_raster(tmp_path, crs):
    found = suitable(
        in_crs([SLAB], crs),
        IRRADIATION=irradiation(tmp_path / "sun.tif", 500, 1500),
        ROOFS=in_crs([placed(box(-5, -5, 15, 15))], "EPSG:4326"),
    )
    assert found.crs().authid() == "EPSG:25830"
    assert total(found) == pytest.approx(5 * 9, rel=0.01)


def test_feet_give_the_same_metres(tmp_path):
    def in_feet(shape):
        return affinity.translate(affinity.scale(shape, 1 / 0.3048, 1 / 0.3048, origin=(0, 0)), 7e5, 9e5)

    cells = (7e5 - 10 / 0.3048, 0.5 / 0.3048, 0, 9e5 + 20 / 0.3048, 0, -0.5 / 0.3048)
    areas = suitable(
        memory_layer([in_feet(box(0, 0, 20, 10.1))], "EPSG:2223"),
        IRRADIATION=irradiation(tmp_path / "sun.tif", 500, 1500, cells, "EPSG:2223"),
    )
    assert total(areas) == pytest.approx(9.5 * 9.1, rel=1e-3)
    (found,) = rows(run("rectangles", SUITABLE=areas, RECTANGLES="memory:")["RECTANGLES"])
    assert found["width_m"] == 9
    assert found["geometry"].area * 0.3048**2 == pytest.approx(found["area_m2"])


def test_our_raster_brings_its_best_plane(tmp_path):
    dsm = write_tiff(tmp_path / "dsm.tif", np.full((60, 80), 10, np.float32), CELLS)
    dull = [mean / 2 for mean in VALENCIA_GHI]
    sun = run("irradiation", DSM=dsm, MONTHLY_GHI=dull, IRRADIATION=tmp_path / "sun.tif")["IRRADIATION"]
    log = Log()
    # The slab gets 880 kWh/m², under the published threshold.
    assert total(suitable(log=log, IRRADIATION=sun)) == pytest.approx(19 * 9)
    assert "stand in" not in log.text


def test_a_foreign_raster_is_judged_by_its_sunniest_roofs(tmp_path):
    log = Log()
    found = suitable(log=log, IRRADIATION=irradiation(tmp_path / "sun.tif", 360, 900))
    assert total(found) == pytest.approx(9.5 * 9)
    assert "The least irradiation is 630 kWh/m²." in log.lines


def test_a_raster_in_daily_watt_hours_needs_its_own_threshold(tmp_path):
    daily = irradiation(tmp_path / "sun.tif", 1480, 4000)
    with pytest.raises(QgsProcessingException, match="cannot be kWh/m² a year"):
        suitable(IRRADIATION=daily)
    assert total(suitable(IRRADIATION=daily, MIN_IRRADIATION=2740)) == pytest.approx(9.5 * 9)


def test_no_data_is_not_sunny(tmp_path):
    log = Log()
    found = suitable(log=log, IRRADIATION=irradiation(tmp_path / "sun.tif", -1, 1500))
    assert total(found) == pytest.approx(9.5 * 9)
    assert "no value" in log.warnings[0]


def test_layers_that_lie_apart_are_refused(tmp_path):
    elsewhere = irradiation(tmp_path / "sun.tif", 1500, 1500, (EAST + 900, *CELLS[1:]))
    for given in ({"IRRADIATION": elsewhere}, {"ROOFS": memory_layer([placed(box(900, 0, 910, 10))])}):
        with pytest.raises(QgsProcessingException, match="do not overlap"):
            suitable(**given)


def test_invalid_and_missing_geometries_do_not_stop_a_run():
    bow_tie = placed(shapely.Polygon([(30, 0), (50, 10), (50, 0), (30, 10)]))
    found = suitable(memory_layer([None, bow_tie, SLAB]), FLAT_EDGE_SETBACK=0)
    assert [row["building_id"] for row in rows(found)] == [2, 2, 3]
    assert total(found) == pytest.approx(300, rel=0.01)


def test_nothing_found_is_said():
    log, tiny = Log(), memory_layer([placed(box(0, 0, 1, 1))])
    assert suitable(tiny, log).featureCount() == 0
    assert (
        as_layer(run("rectangles", log, SUITABLE=tiny, RECTANGLES="memory:")["RECTANGLES"]).featureCount()
        == 0
    )
    assert [warning.split(".")[0] for warning in log.warnings] == [
        "No roof is suitable",
        "No rectangle of 5 m² fits",
    ]


@pytest.mark.parametrize("cloud", ["montpellier/lidar", "flat_roofs/lidar.laz"])
def test_rectangles_keep_most_of_the_suitable_area_on_real_sites(cloud):
    found = run("rooftoppotential", POINT_CLOUD=shared(cloud), SUITABLE="memory:", RECTANGLES="memory:")
    assert total(found["SUITABLE"]) > 1000
    assert total(found["RECTANGLES"]) >= 0.65 * total(found["SUITABLE"])
