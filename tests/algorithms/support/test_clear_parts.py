"""A plane's obstacles reach the later stages, whatever the user has done with the layer in between."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException
from shapely import box

from helpers.clouds import X0, Y0, ground, write_las
from helpers.qgis_io import memory_layer, rows, run

ROOF = box(X0 + 10, Y0 + 10, X0 + 30, Y0 + 22)
CHIMNEY = box(X0 + 15, Y0 + 15, X0 + 16, Y0 + 16)
NO_MARGINS = {"FLAT_EDGE_SETBACK": 0, "OBSTACLE_CLEARANCE": 0}


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    points = ground(density=16)
    on_roof, on_chimney = (shapely.contains_xy(shape, points.x, points.y) for shape in (ROOF, CHIMNEY))
    classes = np.where(on_roof, 6, 2).astype(np.uint8)
    points = replace(points, z=6.0 * on_roof + 1.2 * on_chimney, classification=classes)
    cloud = write_las(tmp_path_factory.mktemp("roof") / "roof.las", points)
    return {"POINT_CLOUD": cloud, "FOOTPRINTS": memory_layer([ROOF])}


def suitable(planes):
    found = rows(run("suitableareas", PLANES=planes, SUITABLE="memory:", **NO_MARGINS)["SUITABLE"])
    return shapely.union_all([row["geometry"] for row in found])


def with_text(text, shape=ROOF):
    return memory_layer([shape], clear_wkt=[text])


@pytest.mark.parametrize("name", ["planes.gpkg", "planes.geojson", "planes.shp"])
def test_the_chimney_is_a_hole_in_what_is_suitable(inputs, tmp_path, name):
    planes = run("roofplanes", **inputs, PLANES=tmp_path / name)["PLANES"]
    (plane,) = rows(planes)
    # A shapefile would cut the text short, so its polygon has the hole.
    assert plane["area_m2"] == pytest.approx(239 if name.endswith("shp") else 240, abs=0.5)
    assert (ROOF - suitable(planes)).hausdorff_distance(CHIMNEY) < 0.3


def test_no_panel_stands_on_the_chimney_when_the_planes_go_straight_to_the_layout(inputs):
    planes = run("roofplanes", **inputs, PLANES="memory:")["PLANES"]
    panels = rows(run("panellayout", SURFACES=planes, TILTS="5", PANELS="memory:")["PANELS"])
    assert len(panels) > 50
    assert not any(panel["geometry"].intersects(CHIMNEY.buffer(-0.15)) for panel in panels)


def test_the_text_carries_its_own_crs():
    clear = shapely.box(-0.3620, 39.4700, -0.3619, 39.4701)
    around = box(X0 - 2000, Y0 - 2000, X0 + 2000, Y0 + 2000)
    # A ten-thousandth of a degree measures 8.60 m east and 11.10 m north here.
    assert suitable(with_text(f"EPSG:4326;{clear.wkt}", around)).area == pytest.approx(95.5, rel=0.01)


def test_a_plane_that_the_user_has_cut_keeps_its_obstacle():
    half = box(X0 + 10, Y0 + 10, X0 + 20, Y0 + 22)
    assert suitable(with_text((ROOF - CHIMNEY).wkt, half)).area == pytest.approx(119, abs=0.01)


def test_a_plane_that_is_covered_throughout_gives_nothing():
    beside = box(X0, Y0, X0 + 5, Y0 + 5)
    planes = memory_layer([ROOF, beside], clear_wkt=["EPSG:25830;MULTIPOLYGON EMPTY", None])
    assert suitable(planes).area == pytest.approx(25)


@pytest.mark.parametrize("text", [(ROOF - CHIMNEY).wkt[:100], box(0, 0, 5, 5).wkt, "chimney"])
def test_a_damaged_text_is_refused(text):
    with pytest.raises(
        QgsProcessingException, match=r"feature 1.*'clear_wkt' is cut short or lies elsewhere"
    ):
        suitable(with_text(text))
