"""The `heliotect` command."""

import inspect
import json
import os
import pty
import shlex
import shutil
import subprocess
import sys

import geopandas
import pytest

from heliotect.api.cli.commands import COMMANDS, INPUTS
from heliotect.api.cli.parser import parse
from helpers.command import command_line
from helpers.data import VALENCIA_GHI

ONLY_IN_PYTHON = {"settings", "client", "progress", "options", "report", "folder"}


def test_the_example_in_each_help_runs(files, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(files, tmp_path / "work"))
    for command in COMMANDS:
        code, text, _ = command_line(command.name, "--help")
        example = text.partition("Example:\n")[2].splitlines()[0]
        code, printed, errors = command_line(*shlex.split(example)[1:], "--json")
        assert code == 0, errors
        assert all(os.path.getsize(file) for file in json.loads(printed)["files"])
    assert {"rooftop.gpkg", "report.html"} < set(os.listdir("results"))
    # Current practice, which nobody asked for.
    assert geopandas.read_file("results/rooftop.gpkg", layer="panels")["watts"].min() >= 400


def test_every_argument_of_the_library_has_its_flag():
    for command in COMMANDS:
        flags = {*INPUTS, *(keyword.name for keyword in command.keywords)}
        assert set(inspect.signature(command.job).parameters) - flags <= ONLY_IN_PYTHON


@pytest.mark.parametrize("typed", [["-1", "2.5", "3"], ["-1;2.5;3"], ["-1,", "2.5,", "3"], ["-1,2.5,3"]])
def test_a_list_may_be_typed_in_any_usual_way(typed):
    given = parse(["rooftop", "--monthly-temperature", *typed, "a.laz", "--out", "x"])
    keyword = next(keyword for keyword in COMMANDS[0].keywords if keyword.name == "monthly_temperature")
    assert (keyword.checked(given.monthly_temperature), given.point_cloud) == ((-1, 2.5, 3), ["a.laz"])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("rooftop absent.laz --out o", "POINT_CLOUD: there is no file absent.laz"),
        ("rooftop --out o", "nothing to find roofs in"),
        ("rooftop town.laz", "required: --out"),
        ("rooftop town.laz --out town.epw", "--out must be the path of a folder"),
        ("rooftop town.laz --out o --rules new", "--rules must be one of published, current_practice"),
        ("rooftop town.laz --out o --albedo high", "--albedo must be a number"),
        ("rooftop town.laz --out o --tilt 3", "unrecognized arguments"),
        ("irradiation photo.tif --out o", "is a picture"),
        ("facades --out o", "BUILDINGS must be a vector file"),
        ("roof", "invalid choice"),
    ],
)
def test_bad_input_gets_one_message_and_code_2(files, monkeypatch, arguments, message):
    monkeypatch.chdir(files)
    code, printed, errors = command_line(*arguments.split())
    assert (code, printed, errors.count("\n")) == (2, "", 1)
    assert message in errors
    assert not (files / "o").exists()


def test_an_input_is_never_replaced(files, tmp_path):
    own = shutil.copy(files / "buildings.gpkg", tmp_path / "rooftop.gpkg")
    code, _, errors = command_line("rooftop", files / "town.laz", "--footprints", own, "--out", tmp_path)
    assert (code, "would replace" in errors) == (2, True)
    assert command_line("demo", "--out", tmp_path)[0] == 2


def test_on_a_spanish_terminal_it_shows_a_bar_and_speaks_spanish(files, tmp_path):
    ours, theirs = pty.openpty()
    means = ";".join(map(str, VALENCIA_GHI))
    arguments = [
        "facades",
        files / "buildings.gpkg",
        "--height",
        "9",
        "--monthly-ghi",
        means,
        "--out",
        tmp_path,
    ]
    done = subprocess.run(
        [sys.executable, "-m", "heliotect", *arguments],
        env={**os.environ, "LANGUAGE": "es"},
        cwd=tmp_path,
        stdout=subprocess.PIPE,
        stderr=theirs,
        text=True,
    )
    assert (done.returncode, "medias mensuales" in done.stdout) == (0, True)
    assert b"\r[" in os.read(ours, 4096)
