"""The algorithm, the library and the command give the same totals, and offer the same options."""

import inspect
import json
from itertools import chain

import numpy as np
import pytest

from heliotect.api.cli.commands import COMMANDS
from heliotect.api.cli.parser import flag_of
from helpers.command import command_line
from helpers.jobs import OUT, SKY, algorithm
from helpers.qgis_io import read_tiff, rows, run

MONEY = {"PRICE": 0.2, "EXPORT_PRICE": 0.05, "YEARLY_KWH": 9000, "BATTERY_KWH": 5}
PHOTO = {"ORTHOPHOTO": "photo.tif", "ROOF_SAMPLES": "samples.gpkg"}
AROUND = {"NEIGHBOURS": "footprints.gpkg", "NEIGHBOUR_HEIGHT": 20}
# By subcommand: the algorithm, and its parameters. A choice is its number and its code.
CASES = {
    "rooftop": (
        "rooftoppotential",
        {"POINT_CLOUD": "hamlet.laz", "FOOTPRINTS": "footprints.gpkg", "RULES": (1, "current_practice")}
        | PHOTO
        | MONEY,
    ),
    "irradiation": ("irradiation", {"DSM": "dsm.tif", "FIRST_DAY": 100, "PLANES": "planes.gpkg"}),
    "yield": ("panelyield", {"LAYOUT": "panels.gpkg", "DSM": "dsm.tif", "DC_AC_RATIO": 1.4}),
    "selfconsumption": (
        "selfconsumption",
        {"LAYOUT": "panels.gpkg", "FOOTPRINTS": "footprints.gpkg", "BILLING": (1, "monthly_credit")} | MONEY,
    ),
    "map": ("solarmap", {"BUILDINGS": "buildings.gpkg", "PANELS": "panels.gpkg", "IRRADIATION": "sun.tif"}),
    "shell": (
        "shelloptimiser",
        {"FOOTPRINT": "yard.gpkg", "DSM": "dsm.tif", "FACETS": 24, "ITERATIONS": 3, "DRAINS": True},
    ),
    "facades": ("facadeexposure", {"BUILDINGS": "plot.gpkg", "HEIGHT": 10} | AROUND),
    "siteplan": (
        "buildingplacement",
        {"SITE": "plot.gpkg", "COUNT": 2, "PLACING": (1, "anywhere"), "GENERATIONS": 3, "RUNNERS_UP": 0}
        | AROUND,
    ),
}
ONLY_IN_QGIS = {
    # The library takes a folder and a Dask client, and its callers can compare an array.
    *("WHOLE_FOLDER", "SCHEDULER", "THRESHOLD"),
    # Facades do not depend on it.
    "MONTHLY_TEMPERATURE",
}
PAIRS = pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command.name)


@PAIRS
def test_each_parameter_of_the_dialog_is_an_argument(command):
    parameters = algorithm(CASES[command.name][0]).parameterDefinitions()
    arguments = {*inspect.signature(command.job).parameters, *(keyword.name for keyword in command.keywords)}
    assert {
        p.name() for p in parameters if not p.isDestination() and p.name().lower() not in arguments
    } <= ONLY_IN_QGIS


@PAIRS
def test_the_totals_and_the_fields_agree(command, jobs, tmp_path):
    name, case = CASES[command.name]
    given = {k: str(jobs.folder / v) if isinstance(v, str) else v for k, v in case.items()}
    given |= {} if name == "solarmap" else SKY
    outputs = {
        d.name(): OUT for d in algorithm(name).destinationParameterDefinitions() if d.createByDefault()
    }
    found = run(name, **{k: v[0] if isinstance(v, tuple) else v for k, v in given.items()}, **outputs)
    if name == "irradiation":
        values = read_tiff(found["IRRADIATION"])[0]
        found.update(MEAN_KWH_M2=np.nanmean(values), MAX_KWH_M2=np.nanmax(values))

    arguments = {k.lower(): v[1] if isinstance(v, tuple) else v for k, v in given.items()}
    result = command.job(**arguments, **({"folder": tmp_path / "a"} if name == "solarmap" else {}))
    first = arguments.pop(next(iter(arguments)))
    flags = [
        [flag_of(k), *(v if isinstance(v, list) else [] if v is True else [v])] for k, v in arguments.items()
    ]
    code, printed, errors = command_line(
        command.name, first, *chain(*flags), "--out", tmp_path / "b", "--json"
    )

    assert code == 0, errors
    expected = {key: found[key.upper()] for key in result.totals}
    assert any(expected.values())
    for totals in (result.totals, json.loads(printed)):
        for key, value in expected.items():
            assert totals[key] == (value and pytest.approx(value, rel=0.005)), key
    for layer in (layer for layer in result.layers if found.get(layer.upper())):
        in_qgis = rows(found[layer.upper()])
        assert len(in_qgis) == len(result.layers[layer])
        assert set(in_qgis[0]) - {"source_fid", "fid"} == set(result.layers[layer]), layer
