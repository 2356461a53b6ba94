import numpy as np
import pytest
import shapely
from qgis.core import QgsApplication

from helpers.background import assert_runs_twice_in_the_background
from helpers.clouds import X0, Y0, hamlet, hamlet_footprints, write_las
from helpers.qgis_io import memory_layer, run, write_tiff

CLOUD = ("POINT_CLOUD", "FOOTPRINTS")
PHOTO = ("ORTHOPHOTO", "ROOF_SAMPLES")
# The inputs that each takes from the fixture, and settings that keep it short.
CASES = {
    "buildingplacement": ((), {"LOCATION": "-0.36,39.47 [EPSG:4326]", "COUNT": 2, "ROWS": 3, "COLUMNS": 3}),
    "facadeexposure": (("BUILDINGS",), {"HEIGHT": 10}),
    "installpackages": ((), {}),
    "irradiation": (("DSM", "PLANES"), {}),
    "panellayout": (("SURFACES", "DSM"), {}),
    "rectangles": (("SUITABLE",), {}),
    "roofcolours": (PHOTO, {}),
    "roofmask": ((*PHOTO, "FOOTPRINTS"), {}),
    "roofplanes": (CLOUD, {}),
    "rooftoppotential": ((*CLOUD, *PHOTO), {}),
    "sampledata": ((), {}),
    "shelloptimiser": (
        (),
        {"LOCATION": "-0.36,39.47 [EPSG:4326]", "FACETS": 24, "ITERATIONS": 3, "POLISH": False},
    ),
    "suitableareas": (("PLANES", "IRRADIATION"), {}),
    "surfacemodel": (("POINT_CLOUD",), {}),
}


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inputs")
    pixels = np.random.default_rng(0).normal(150, 3, (3, 128, 128)).astype(np.uint8)
    found = {
        "POINT_CLOUD": str(write_las(folder / "hamlet.laz", hamlet(density=2))),
        "FOOTPRINTS": memory_layer(hamlet_footprints()),
        "ORTHOPHOTO": str(write_tiff(folder / "photo.tif", pixels, (X0, 0.5, 0, Y0 + 64, 0, -0.5))),
        "ROOF_SAMPLES": memory_layer([shapely.Point(X0 + 15, Y0 + 15)], kind="Point"),
    }
    outputs = dict.fromkeys(("DSM", "IRRADIATION", "PLANES", "SUITABLE", "BUILDINGS"), "TEMPORARY_OUTPUT")
    found |= run("rooftoppotential", **found, **outputs)
    return found | {"SURFACES": found["SUITABLE"]}


@pytest.mark.parametrize("name", CASES)
def test_it_runs_twice_as_a_task(name, inputs):
    taken, settings = CASES[name]
    assert_runs_twice_in_the_background(name, {key: inputs[key] for key in taken} | settings)


def test_no_algorithm_is_left_out():
    provider = QgsApplication.processingRegistry().providerById("heliotect")
    # The download's task runs beside its own server.
    assert {algorithm.name() for algorithm in provider.algorithms()} == {*CASES, "downloadweather"}
