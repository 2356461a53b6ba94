"""The manual's examples run, and its links lead somewhere."""

import re
import shutil

import pytest

from build_help import anchor as anchor_of
from helpers.data import ROOT
from helpers.qgis_io import run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
EXAMPLES = [
    pytest.param(code, id=f"{page.name}-{number}")
    for page in PAGES
    for number, code in enumerate(re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL), 1)
]


@pytest.fixture(scope="module")
def sample_cloud():
    return run("sampledata", FOLDER="TEMPORARY_OUTPUT")["POINT_CLOUD"]


@pytest.mark.parametrize("code", EXAMPLES)
def test_an_example_runs_and_prints_energy(code, sample_cloud, tmp_path, monkeypatch, capsys):
    shutil.copy(sample_cloud, tmp_path / "lidar.laz")
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    assert re.search(r"[1-9]\d+ kWh", capsys.readouterr().out)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return set(map(anchor_of, headings))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), anchor
