import re
import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.parse import unquote, urljoin, urlparse

import pytest
import tomllib

from build_zip import MAX_BYTES, build_zip, plugin_metadata
from headless import start_qgis
from heliotect.algorithms.support.framework import base
from heliotect.algorithms.support.install.packages import OPTIONAL, REQUIRED
from helpers.data import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(build_zip(tmp_path_factory.mktemp("zip"))) as opened:
        yield opened


def test_it_has_one_folder_with_what_qgis_and_the_repository_need(archive):
    names = set(archive.namelist())
    assert {name.split("/")[0] for name in names} == {"heliotect"}
    needed = ["__init__.py", "metadata.txt", "LICENSE", "i18n/heliotect_es.qm", plugin_metadata()["icon"]]
    needed += ["core/report/templates/page.html", "styles/palette.json", "py.typed"]
    assert {f"heliotect/{name}" for name in needed} <= names
    assert sum(entry.compress_size for entry in archive.infolist()) < MAX_BYTES


def test_it_has_every_module_and_nothing_of_the_workshop(archive):
    names = {name.removeprefix("heliotect/") for name in archive.namelist()}
    modules = [path for folder in ("core", "algorithms") for path in (ROOT / folder).rglob("*.py")]
    assert {path.relative_to(ROOT).as_posix() for path in modules} <= names
    assert [name for name in names if name.startswith(("tests", "scripts", "benchmarks", "."))] == []


def test_the_catalogue_and_the_manual_s_pictures_are_its_only_binary_files(archive):
    binary = [name for name in archive.namelist() if b"\0" in archive.read(name)]
    assert [name for name in binary if not re.search(r"\.qm$|/help/.*\.(png|jpg)$", name)] == []


def test_help_opens_the_manual_in_the_zip_whose_links_all_lead_somewhere(archive, tmp_path, monkeypatch):
    archive.extractall(tmp_path)
    monkeypatch.setattr(base, "ROOT", tmp_path / "heliotect")
    links = [algorithm.helpUrl() for algorithm in start_qgis()[1].algorithms()]
    assert all("/help/docs/" in link for link in links)
    for page in (tmp_path / "heliotect" / "help").rglob("*.html"):
        found = re.findall(r'(?:href|src)="(?!http)([^"]*)"', page.read_text("utf-8"))
        links += [urljoin(page.as_uri(), link) for link in found]
    for link in map(urlparse, set(links)):
        content = Path(unquote(link.path)).read_bytes()
        assert not link.fragment or f'id="{unquote(link.fragment)}"'.encode() in content, link


def test_bandit_finds_nothing_even_without_its_waivers(archive, tmp_path):
    archive.extractall(tmp_path)
    command = [sys.executable, "-m", "bandit", "--quiet", "--ignore-nosec", "--recursive", "heliotect"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_plugin_and_the_library_agree():
    assert plugin_metadata()["version"] == PROJECT["version"]
    # Inside QGIS, QGIS does their work.
    for_library = ("affine", "attrs", "geopandas", "pyogrio", "pyproj", "rasterio")
    outside = {item for item in PROJECT["dependencies"] if not item.startswith(for_library)}
    assert {package.requirement for package in REQUIRED + OPTIONAL} == outside
