"""shapely's wheel in a program that has another GEOS for all to see, as QGIS has on Linux."""

import ctypes.util
import subprocess
import sys
from pathlib import Path

import pytest
import shapely
from qgis.core import Qgis

QGIS_GEOS = tuple(map(int, Qgis.geosVersion().split(".")[:2]))
START = """
import ctypes, ctypes.util
ctypes.CDLL(ctypes.util.find_library("geos_c"), ctypes.RTLD_GLOBAL)
from heliotect.algorithms.support.install.isolation import isolate_wheels, shapely_is_mixed
"""

pytestmark = pytest.mark.skipif(
    not (Path(shapely.__file__).parents[1] / "shapely.libs").is_dir()
    or not ctypes.util.find_library("geos_c"),
    reason="this shapely brings no GEOS of its own",
)


def printed(code, folder):
    done = subprocess.run([sys.executable, "-c", START + code], cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def test_an_isolated_wheel_does_not_crash(tmp_path):
    # contains_xy calls a function that GEOS has only since 3.12.
    code = """
isolate_wheels()
import shapely
print(shapely.contains_xy(shapely.box(0, 0, 1, 1), [0.5, 2], 0.5).tolist(), shapely_is_mixed())"""
    assert printed(code, tmp_path) == "[True, False] False"


def test_a_wheel_that_was_imported_too_early_is_noticed(tmp_path):
    found = printed("import shapely; isolate_wheels(); print(shapely_is_mixed())", tmp_path)
    assert found == str(shapely.geos_version[:2] > QGIS_GEOS)
