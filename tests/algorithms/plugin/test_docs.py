"""The manual's examples run, and its links lead somewhere."""

import re
import shlex

import pytest

from build_help import anchor as anchor_of
from helpers.command import command_line
from helpers.data import ROOT
from helpers.example_files import write_example_files
from helpers.qgis_process import qgis_process

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(language, page):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


EXAMPLES = [
    pytest.param(code, id=f"{page.name}-{number}")
    for page in PAGES
    for number, code in enumerate(blocks("python", page), 1)
]


@pytest.fixture
def work(tmp_path, monkeypatch):
    monkeypatch.chdir(write_example_files(tmp_path))
    return tmp_path


@pytest.mark.parametrize("code", EXAMPLES)
def test_an_example_runs_and_prints_energy(code, work, capsys):
    exec(code, {})
    assert re.search(r"[1-9]\d+ kWh", capsys.readouterr().out)


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", ROOT / "docs" / "python.md"], ids=lambda page: page.name
)
def test_the_commands_run(page, work):
    lines = [shlex.split(line, comments=True) for block in blocks("sh", page) for line in block.splitlines()]
    for program, *arguments in lines:
        if program == "heliotect":
            code, printed, errors = command_line(*arguments)
            assert (code, "total_kwh" in printed) == (0, True), errors
        elif program == "qgis_process":
            given = dict(argument.split("=") for argument in arguments[3:])
            files = {name: work / value for name, value in given.items() if "." in value}
            assert qgis_process(work, arguments[1].partition(":")[2], **given | files)["PANEL_COUNT"] > 0
        else:
            # Installing, and this suite itself: scripts/check_install.py and CI run those.
            assert (program, arguments[0]) in {("make", "demo"), ("make", "test"), ("pip", "install")}


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return set(map(anchor_of, headings))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), anchor
