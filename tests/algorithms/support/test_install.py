"""The installer, with real pip and wheels that the tests make. Nothing is downloaded."""

import importlib
import os
import sys
import time
import types
import zipfile
from pathlib import Path
from unittest.mock import Mock

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtNetwork import QNetworkProxy
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

from heliotect.algorithms.support.install import installer, interpreter, offer, packages
from heliotect.algorithms.support.install.child import run_child
from heliotect.algorithms.support.install.packages import Package
from heliotect.core.base.errors import Cancelled, HeliotectError
from heliotect.core.base.progress import Progress
from helpers.qgis_io import Log, run

SUNNY = Package("toy_sunny", "2.0")


class World:
    """An index of wheels, the site-packages of a pretended QGIS, and a profile."""

    def __init__(self, root):
        self.index, self.site, self.own = root / "index", root / "site", root / "perfil de Íñigo"
        self.index.mkdir()
        self.site.mkdir()

    def publish(self, name, version, *requires, code=""):
        path, info = self.index / f"{name}-{version}-py3-none-any.whl", f"{name}-{version}.dist-info"
        lines = ["Metadata-Version: 2.1", f"Name: {name}", f"Version: {version}"]
        with zipfile.ZipFile(path, "w") as wheel:
            wheel.writestr(f"{name}/__init__.py", f"__version__ = '{version}'\n{code}")
            wheel.writestr(f"{info}/METADATA", "\n".join(lines + [f"Requires-Dist: {r}" for r in requires]))
            wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
            wheel.writestr(f"{info}/RECORD", "")
        return path

    def preinstall(self, name, version):
        with zipfile.ZipFile(self.publish(name, version)) as wheel:
            wheel.extractall(self.site)
        importlib.invalidate_caches()

    def left(self):
        return sorted(path.name for path in self.own.glob("*/*/*") if path.suffix != ".dist-info")

    def is_clean(self):
        return list(self.own.glob("*/*")) == []


@pytest.fixture
def world(tmp_path, monkeypatch):
    made = World(tmp_path)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", made.index.as_uri())
    monkeypatch.syspath_prepend(made.site)
    for module in (packages, installer):
        monkeypatch.setattr(module, "own_folder", lambda: made.own / "python")
    monkeypatch.setattr(packages, "REQUIRED", (SUNNY, Package("numpy", "1.20")))
    monkeypatch.setattr(packages, "OPTIONAL", ())
    yield made
    for name in [name for name in sys.modules if name.startswith("toy_")]:
        del sys.modules[name]


def test_it_installs_the_newest_that_fits_qgis_and_shadows_only_what_is_too_old(world):
    world.preinstall("toy_sunny", "1.8")
    world.preinstall("toy_table", "1.0")
    world.publish("toy_table", "5.0")
    world.publish("toy_extra", "1.0")
    world.publish("numpy", "99.0")
    world.publish("toy_sunny", "3.0", "numpy>=99")
    world.publish("toy_sunny", "2.1", "numpy>=1.20", "scipy", "toy-table", "toy_extra", code="import numpy")
    with pytest.raises(HeliotectError, match=r"toy_sunny ≥ 2\.0.*installpackages"):
        packages.require_packages()

    assert run("installpackages", CONSENT=True)["INSTALLED"] == "toy_extra 1.0, toy_sunny 2.1"

    packages.require_packages()
    assert world.left() == ["toy_extra", "toy_sunny"]
    assert importlib.import_module("toy_sunny").__version__ == "2.1"
    assert packages.installed_version("numpy") == np.__version__
    assert "1.8" in (world.site / "toy_sunny" / "__init__.py").read_text()
    assert run("installpackages")["INSTALLED"] == ""


def test_an_old_dependency_is_shadowed_and_a_loaded_old_version_asks_for_a_restart(world):
    world.preinstall("toy_sunny", "1.8")
    world.preinstall("toy_table", "1.0")
    world.publish("toy_table", "5.0")
    world.publish("toy_sunny", "2.1", "numpy", "toy_table>=2")
    importlib.import_module("toy_sunny")
    log = Log()
    run("installpackages", log, CONSENT=True)
    assert world.left() == ["toy_sunny", "toy_table"]
    assert "Restart QGIS" in log.warnings[-1]
    with pytest.raises(HeliotectError, match="Restart QGIS"):
        packages.require_packages()


def test_nothing_happens_without_consent(world):
    world.publish("toy_sunny", "2.1")
    with pytest.raises(QgsProcessingException, match=r"toy_sunny.*CONSENT"):
        run("installpackages")
    assert not world.own.exists()


def test_rhino_is_wanted_only_on_request(world, monkeypatch):
    world.preinstall("toy_sunny", "2.1")
    monkeypatch.setattr(packages, "RHINO", Package("toy_rhino", "8"))
    assert run("installpackages")["INSTALLED"] == ""
    with pytest.raises(QgsProcessingException, match="toy_rhino"):
        run("installpackages", WITH_RHINO=True)


def test_a_package_that_needs_another_numpy_is_refused(world):
    world.publish("numpy", "99.0")
    world.publish("toy_sunny", "3.0", "numpy>=99")
    with pytest.raises(HeliotectError, match="do not fit this QGIS"):
        installer.install([SUNNY])
    assert world.is_clean()


def test_a_package_that_does_not_import_is_not_kept(world):
    world.publish("toy_sunny", "2.1", code="raise ImportError('built for another numpy')")
    with pytest.raises(HeliotectError, match="built for another numpy"):
        installer.install([SUNNY])
    assert world.is_clean()


def test_an_empty_index_gives_a_remedy_and_what_a_crash_left_goes(world):
    crashed = world.own / "python" / ".partial-old"
    (crashed / "new").mkdir(parents=True)
    os.utime(crashed, (0, 0))
    with pytest.raises(HeliotectError, match=r"toy_sunny.*internet connection"):
        installer.install([SUNNY])
    assert world.is_clean()


def test_cancelling_leaves_nothing(world):
    world.publish("toy_sunny", "2.1")
    with pytest.raises(Cancelled):
        installer.install([SUNNY], Progress(lambda share: share > 0))
    assert world.is_clean()


def test_cancelling_ends_the_child():
    lines = []
    code = "import os, time; print(os.getpid(), flush=True); time.sleep(600)"
    with pytest.raises(Cancelled):
        run_child([sys.executable, "-c", code], {}, Progress(lambda share: bool(lines), lines.append))
    with pytest.raises(ProcessLookupError):
        os.kill(int(lines[0]), 0)


def test_an_old_scipy_is_never_replaced(world):
    with pytest.raises(HeliotectError, match=r"scipy ≥ 99.*newer QGIS"):
        installer.install([Package("scipy", "99")])
    assert not world.own.exists()


@pytest.mark.parametrize(
    ("version", "lacks"), [("1.8.5", True), ("2", False), ("2.0rc1", False), ("10.0+dfsg", False)]
)
def test_versions_compare_as_numbers(world, version, lacks):
    world.preinstall("toy_sunny", version)
    assert packages.lacking([SUNNY]) == [SUNNY] * lacks


def test_a_package_without_its_extra_is_lacking(world):
    world.preinstall("toy_sunny", "2.1")
    assert packages.lacking([Package("toy_sunny", "2.0", extra="toy_codec")])


def test_the_folder_is_in_the_profile_and_named_after_what_it_fits():
    folder = packages.own_folder()
    assert Path(QgsApplication.qgisSettingsDirPath()) in folder.parents
    assert "py{}.{}".format(*sys.version_info) in folder.name
    assert "numpy" + ".".join(np.__version__.split(".")[:2]) in folder.name


@pytest.mark.parametrize(
    ("qgis", "prefix", "python"),
    [
        ("QGIS 3.34/bin/qgis-ltr-bin.exe", "QGIS 3.34/apps/Python312", "QGIS 3.34/apps/Python312/python.exe"),
        ("QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/MacOS", "QGIS.app/Contents/MacOS/bin/python3"),
        ("QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/Frameworks", "QGIS.app/Contents/MacOS/python"),
        ("usr/bin/qgis_process.bin", "usr", "usr/bin/python3"),
    ],
)
def test_python_is_found_where_qgis_is_the_executable(tmp_path, monkeypatch, qgis, prefix, python):
    """Each system's layout, with this system's Python in it."""
    for path in (tmp_path / qgis, tmp_path / python):
        path.parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / qgis).touch()
    (tmp_path / python).symlink_to(Path(sys.executable).resolve())
    monkeypatch.setattr(sys, "executable", str(tmp_path / qgis))
    assert list(dict.fromkeys(interpreter.candidates(tmp_path / qgis, [tmp_path / prefix]))) == [
        tmp_path / python
    ]
    assert interpreter.find_python().program.name.startswith("python")


def test_workers_on_windows_get_the_python_that_opens_no_console(tmp_path):
    assert interpreter.windowless(tmp_path / "python3") == tmp_path / "python3"
    with pytest.raises(HeliotectError, match=r"pythonw\.exe is missing"):
        interpreter.windowless(tmp_path / "python.exe")
    (tmp_path / "pythonw.exe").touch()
    for name in ("python.exe", "python3.exe", "pythonw.exe"):
        assert interpreter.windowless(tmp_path / name) == tmp_path / "pythonw.exe"


def test_a_python_of_another_version_is_passed_over(tmp_path, monkeypatch):
    other = tmp_path / "python3"
    other.write_text("#!/bin/sh\necho .cpython-27-x86_64-linux-gnu.so\n")
    other.chmod(0o755)
    monkeypatch.setattr(interpreter, "candidates", lambda *_: [other])
    with pytest.raises(HeliotectError, match="was not found"):
        interpreter.find_python()


@pytest.fixture
def without_pip(tmp_path):
    """The system's Python, which Debian marks as externally managed, with no site-packages."""
    program = tmp_path / "python3"
    program.write_text(f'#!/bin/sh\nexec "{Path(sys.executable).resolve()}" -S "$@"\n')
    program.chmod(0o755)
    return interpreter.Python(program)


def test_a_python_without_pip_uses_the_one_that_it_carries(world, without_pip, monkeypatch):
    if not any(list(folder.glob("pip-*.whl")) for folder in interpreter.WHEEL_FOLDERS):
        pytest.skip("this Python carries no wheel of pip")
    assert not without_pip.run(["-m", "pip"]).ok
    monkeypatch.setattr(installer, "find_python", lambda: without_pip)
    world.publish("toy_sunny", "2.1")
    assert installer.install([SUNNY]) == ["toy_sunny 2.1"]


def test_with_no_pip_at_all_it_names_the_system_package(without_pip, monkeypatch):
    monkeypatch.setattr(interpreter, "WHEEL_FOLDERS", ())
    with pytest.raises(HeliotectError, match="python3-pip"):
        interpreter.find_pip(without_pip)


def test_the_proxy_of_qgis_is_written_for_pip():
    proxy = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, "localhost", 8080, "ana", "a@b/c")
    assert installer.proxy_variables(proxy) == {"PIP_PROXY": "http://ana:a%40b%2Fc@localhost:8080"}
    assert installer.proxy_variables(QNetworkProxy()) == {}


@pytest.mark.parametrize("answer", [QMessageBox.StandardButton.Yes, QMessageBox.StandardButton.No])
def test_the_message_bar_installs_after_a_yes(world, monkeypatch, answer):
    world.publish("toy_sunny", "2.1")
    bar, question = QgsMessageBar(), Mock(return_value=answer)
    monkeypatch.setattr(QMessageBox, "question", question)
    offered = offer.InstallOffer(types.SimpleNamespace(messageBar=lambda: bar, mainWindow=lambda: None))
    offered.show_if_needed()
    bar.currentItem().findChild(QPushButton).click()
    while "Installing" in bar.currentItem().text():
        QgsApplication.processEvents()
        time.sleep(0.02)
    agreed = answer == QMessageBox.StandardButton.Yes
    assert "toy_sunny" in question.call_args.args[2]
    assert world.left() == ["toy_sunny"] * agreed
    assert ("All the packages" if agreed else "missing or too old") in bar.currentItem().text()
    offered.withdraw()
    assert bar.currentItem() is None
