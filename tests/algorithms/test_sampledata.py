import math
from pathlib import Path

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException, QgsRasterLayer

from heliotect.core.geo.directions import direction
from heliotect.core.io.text import parse_numbers, read_text
from heliotect.core.layers.roofs import PLANE_FIELDS
from helpers.data import VALENCIA_GHI, VALENCIA_TEMPERATURE
from helpers.qgis_io import Log, as_layer, read_tiff, rows, run


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    return run("sampledata", FOLDER=tmp_path_factory.mktemp("sample") / "año & más")


def test_the_folder_and_the_outputs(sample):
    folder = Path(sample["FOLDER"])
    assert sorted(path.name for path in folder.iterdir()) == [
        "README.txt",
        "footprints.gpkg",
        "lidar.laz",
        "monthly_ghi.txt",
        "monthly_temperature.txt",
        "orthophoto.tif",
        "roof_samples.gpkg",
        "true_planes.gpkg",
    ]
    assert "generated" in read_text(folder / "README.txt")
    for name, means in (("MONTHLY_GHI", VALENCIA_GHI), ("MONTHLY_TEMPERATURE", VALENCIA_TEMPERATURE)):
        assert (
            parse_numbers(sample[name]) == parse_numbers(read_text(folder / f"{name.lower()}.txt")) == means
        )
    layers = [as_layer(sample[name]) for name in ("FOOTPRINTS", "ROOF_SAMPLES", "TRUE_PLANES")]
    photo = QgsRasterLayer(sample["ORTHOPHOTO"])
    assert {layer.crs().authid() for layer in (*layers, photo)} == {"EPSG:25830"}
    assert all(photo.extent().contains(layer.extent()) for layer in layers)
    assert read_tiff(sample["ORTHOPHOTO"])[0].shape == (3, 760, 950)
    for plane in rows(sample["TRUE_PLANES"]):
        assert set(plane) >= {field.name for field in PLANE_FIELDS}
        assert (plane["tilt_deg"], plane["azimuth_deg"]) == (plane["slope"], plane["aspect"])
        assert np.array(plane["geometry"].exterior.coords)[:, 2].max() == pytest.approx(plane["z_max"])


def test_the_planes_that_are_found_are_the_true_ones(sample):
    inputs = {name: sample[name] for name in ("POINT_CLOUD", "FOOTPRINTS")}
    found, truth = rows(run("roofplanes", **inputs, PLANES="memory:")["PLANES"]), rows(sample["TRUE_PLANES"])
    shapes = np.array([plane["geometry"] for plane in found])
    for true in truth:
        shared = shapely.area(shapely.intersection(shapes, true["geometry"]))
        plane = found[shared.argmax()]
        assert shared.max() > 0.75 * shapely.union(plane["geometry"], true["geometry"]).area
        first, second = (direction(item["slope"], item["aspect"]) for item in (plane, true))
        assert first @ second > math.cos(math.radians(1))
        assert plane["z_max"] == pytest.approx(true["z_max"], abs=0.2)
        assert plane["building_id"] == true["building_id"]
    areas = [sum(plane["area_m2"] for plane in planes) for planes in (found, truth)]
    assert areas[0] == pytest.approx(areas[1], rel=0.05)


def test_a_users_own_file_is_not_replaced(tmp_path):
    (tmp_path / "lidar.laz").write_text("mine")
    with pytest.raises(QgsProcessingException, match=r"would replace .*lidar\.laz"):
        run("sampledata", FOLDER=tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_cancel_leaves_an_earlier_sample_as_it_was(sample):
    def files():
        return {path.name: path.stat().st_mtime_ns for path in Path(sample["FOLDER"]).iterdir()}

    before = files()
    assert run("sampledata", Log(cancel_at=85), FOLDER=sample["FOLDER"], SEED=2) == {}
    assert files() == before
