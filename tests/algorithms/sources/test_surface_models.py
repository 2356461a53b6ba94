"""A surface model in place of a cloud, and the faults of rasters."""

import numpy as np
import pytest
import shapely
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange

from helpers.clouds import X0, Y0
from helpers.houses import FACE_M2, RIDGE, crown, height, model_cells, write_model
from helpers.jobs import OUT, SKY
from helpers.qgis_io import Log, memory_layer, read_tiff, rows, run, write_tiff

# Rows and columns of the south face, and of a strip of ground in front of it.
SOUTH_FACE, IN_FRONT = np.s_[44:50, 31:49], np.s_[58:62, 20:60]


def planes(model, log=None, **others):
    return rows(run("roofplanes", log, SURFACE_MODEL=model, PLANES=OUT, **others)["PLANES"])


def assert_the_house(found, top=RIDGE):
    assert [row["slope"] for row in found] == pytest.approx([30, 30], abs=0.5)
    assert [row["area_m2"] for row in found] == pytest.approx([FACE_M2] * 2, rel=0.08)
    assert [row["z_max"] for row in found] == pytest.approx([top] * 2, abs=0.15)


def sun(model, log=None, **others):
    return read_tiff(run("irradiation", log, DSM=model, IRRADIATION=OUT, **SKY, **others)["IRRADIATION"])[0]


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    return sun(write_model(tmp_path_factory.mktemp("clean") / "a.tif", model_cells()))[SOUTH_FACE]


@pytest.mark.parametrize("cell", [0.1, 0.5, 1.0])
def test_a_house_on_a_hillside_is_found_and_a_smooth_tree_is_not(tmp_path, cell):
    def scene(x, y):
        return 700 + np.where(height(x, y) + crown(x, y) > 0, height(x, y) + crown(x, y), 0.2 * (x - 6))

    assert_the_house(planes(write_model(tmp_path / "a.tif", model_cells(cell, scene), cell)), 700 + RIDGE)


def test_a_vrt_in_degrees_with_footprints_is_read(tmp_path):
    source = write_model(tmp_path / "a.tif", model_cells(0.2), 0.2)
    gdal.Warp(
        str(tmp_path / "a.vrt"), str(source), dstSRS="EPSG:4326", resampleAlg="bilinear", dstNodata=-9999
    )
    assert_the_house(
        planes(tmp_path / "a.vrt", FOOTPRINTS=memory_layer([shapely.box(X0, Y0, X0 + 12, Y0 + 10)]))
    )


@pytest.mark.parametrize("cell", [0.25, 1.0])
def test_the_main_job_keeps_the_model_s_heights_and_gaps_and_says_what_it_did(tmp_path, cell):
    cells = model_cells(cell)
    cells[: round(4 / cell)] = np.nan
    model, log, report = write_model(tmp_path / "a.tif", cells, cell), Log(), tmp_path / "report.html"
    found = run("rooftoppotential", log, SURFACE_MODEL=model, DSM=OUT, REPORT=report, **SKY)
    heights, (west, size, _, north, *_) = read_tiff(found["DSM"])
    x, y = np.meshgrid(*(np.arange(count) + 0.5 for count in heights.shape[::-1]))
    # The highest of four finer cells, or one coarser cell, is within a quarter of a metre's rise.
    assert heights == pytest.approx(height(west - X0 + x * size, north - Y0 - y * size), abs=0.15)
    assert north <= Y0 + 22
    assert found["PANEL_COUNT"] > 10
    for text in (log.text, report.read_text(encoding="utf-8")):
        assert "told from ground and trees" in text
        assert ("misses most chimneys" in text) == (cell == 1)


def test_a_terrain_model_given_as_the_surface_is_named(tmp_path):
    terrain = write_model(
        tmp_path / "dtm.tif", model_cells(surface=lambda x, y: 50 + 0.3 * x + np.sin(y / 5))
    )
    with pytest.raises(QgsProcessingException, match=r"No roof stands out.*dtm.*terrain model"):
        planes(terrain)


def test_whole_metres_get_a_warning_unless_all_is_level(tmp_path):
    stairs, level = Log(), Log()
    sun(write_model(tmp_path / "a.tif", model_cells().round().astype(np.int16)), stairs)
    sun(write_model(tmp_path / "b.tif", (model_cells() > 0).astype(np.int16) * 6), level)
    assert any("rounded to whole metres" in warning for warning in stairs.warnings)
    assert "whole metres" not in level.text


def test_centimetres_get_a_warning_and_a_remedy_that_works(tmp_path, clean):
    model, log = write_model(tmp_path / "a.tif", (model_cells() * 100).round().astype(np.int16)), Log()
    sun(model, log)
    assert any("centimetres" in warning for warning in log.warnings)
    assert sun(model, HEIGHT_UNIT=4)[SOUTH_FACE] == pytest.approx(clean, rel=0.01)


@pytest.mark.parametrize("code", [32767, 65535, 9999, 12345, -999])
def test_undeclared_no_data_is_no_tower(tmp_path, clean, code):
    cells = model_cells().astype(np.float32)
    cells[IN_FRONT] = code
    found = sun(write_model(tmp_path / "a.tif", cells))
    assert np.isnan(found[IN_FRONT]).all()
    assert found[SOUTH_FACE] == pytest.approx(clean, rel=1e-3)


def test_a_warp_does_not_blend_in_undeclared_no_data(tmp_path):
    cells = np.zeros((80, 80), np.float32)
    cells[IN_FRONT] = 32767
    found = sun(write_tiff(tmp_path / "turned.tif", cells, (X0, 0.48, 0.14, Y0, 0.14, -0.48)))
    assert np.nanmin(found) == pytest.approx(np.nanmax(found), rel=1e-3)


def test_no_data_set_on_the_layer_is_honoured(tmp_path, clean):
    cells = model_cells()
    cells[IN_FRONT] = 99
    layer = QgsRasterLayer(str(write_model(tmp_path / "a.tif", cells)), "model")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(99, 99)])
    assert sun(layer)[SOUTH_FACE] == pytest.approx(clean, rel=1e-3)
