"""What holds for every algorithm."""

import json
import os
import re
import subprocess
import sys
from itertools import groupby

import pytest
from qgis.PyQt.QtSvg import QSvgRenderer

from headless import start_qgis
from heliotect.plugin import MENU_ALGORITHMS, MODELS
from helpers.data import ROOT
from reference import PAGE, reference

NAMES = sorted(path.stem for path in (ROOT / "algorithms").glob("[a-z]*.py"))
HEAVY = ("contourpy", "jinja2", "scipy", "laspy", "lazrs", "pvlib", "pandas", "shapely", "openpyxl", "pyproj")
WITHOUT_PACKAGES = f"""
import json, sys
sys.modules.update(dict.fromkeys({HEAVY}))
from headless import start_qgis
_, provider = start_qgis()
import processing, heliotect.plugin
try:
    processing.run("heliotect:surfacemodel", {{"POINT_CLOUD": sys.argv[1], "DSM": "TEMPORARY_OUTPUT"}})
except Exception as error:
    print(json.dumps([sorted(a.name() for a in provider.algorithms()), str(error)]), flush=True)
"""
RELOADED = """
import os, sys
from unittest.mock import Mock
from qgis import utils
from qgis.core import QgsApplication
application = QgsApplication([], True, os.getcwd())
application.initQgis()
utils.iface, utils.available_plugins = Mock(mainWindow=lambda: None), ["heliotect"]
utils.loadPlugin("heliotect") and utils.startPlugin("heliotect") and utils.reloadPlugin("heliotect")
menu = utils.iface.addPluginToMenu.call_count - utils.iface.removePluginMenu.call_count
print(len(application.processingRegistry().providerById("heliotect").algorithms()), menu, flush=True)
os._exit(0)
"""


@pytest.fixture(params=NAMES)
def algorithm(request):
    found = start_qgis()[1].algorithm(request.param)
    assert found is not None, f"algorithms/{request.param}.py did not load"
    return found


def test_it_has_a_title_help_and_tags(algorithm):
    assert algorithm.displayName()
    assert len(algorithm.shortHelpString()) > 60
    assert len(algorithm.tags()) >= 3
    assert all(algorithm.tags())


def test_it_has_an_icon_that_qt_can_draw(algorithm):
    assert QSvgRenderer(algorithm.svgIconPath()).isValid()


def test_every_parameter_has_a_label_and_help(algorithm):
    assert [p.name() for p in algorithm.parameterDefinitions() if not (p.description() and p.help())] == []


def test_no_two_parameters_share_a_name(algorithm):
    # QGIS drops the second with only a line in its log.
    declared = [item.name().upper() for item in algorithm.declare()]
    assert sorted(name for name in set(declared) if declared.count(name) > 1) == []


def test_the_main_dialog_shows_ten_inputs_and_the_rest_by_stage():
    definitions = start_qgis()[1].algorithm("rooftoppotential").parameterDefinitions()
    inputs = [p for p in definitions if not p.isDestination()]
    advanced = [p.description() for p in inputs if p.flags() & p.Flag.FlagAdvanced]
    assert len(inputs) - len(advanced) <= 10
    assert all(": " in label for label in advanced)
    stages = [stage for stage, _ in groupby(label.partition(": ")[0] for label in advanced)]
    assert len(stages) == len(set(stages)) <= 10


def test_without_the_packages_it_loads_and_says_how_to_get_them(tmp_path):
    (tmp_path / "cloud.laz").touch()
    done = subprocess.run(
        [sys.executable, "-c", WITHOUT_PACKAGES, str(tmp_path / "cloud.laz")],
        env={**os.environ, "PYTHONPATH": str(ROOT / "scripts"), "LANGUAGE": "en"},
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.stdout, done.stderr
    names, message = json.loads(done.stdout.splitlines()[-1])
    assert names == NAMES, done.stderr
    assert re.search("laspy.*pvlib.*scipy.*shapely.*heliotect:installpackages", message)


def test_the_toolbox_and_the_menu_are_whole_after_an_update_of_the_plugin(tmp_path):
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path)}
    done = subprocess.run(
        [sys.executable, "-c", RELOADED], env=environment, cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.split() == [str(len(NAMES)), str(len(MENU_ALGORITHMS) + len(MODELS))], done.stderr


def test_the_reference_is_current():
    assert PAGE.read_text(encoding="utf-8") == reference(start_qgis()[1]), "run `make docs`"


def test_each_link_in_the_reference_has_one_heading():
    page = reference(start_qgis()[1])
    headings = [
        re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in re.findall(r"(?m)^#+ (.*)", page)
    ]
    links = set(re.findall(r"\]\(#(.*?)\)", page))
    assert set(NAMES) <= links
    assert [link for link in links if headings.count(link) != 1] == []
