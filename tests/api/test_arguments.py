"""A wrong type, unit or path gets an InputError that names the argument and what it accepts."""

import inspect
from dataclasses import fields

import geopandas
import pandas as pd
import pytest
import shapely

from heliotect import api
from heliotect.api.cli.commands import COMMANDS
from helpers.clouds import X0, Y0
from helpers.data import VALENCIA_GHI

PANEL = geopandas.GeoDataFrame(
    {"building_id": [1], "watts": [450], "tilt": [0], "azimuth": [180], "kwh_year": [600]},
    geometry=[shapely.box(X0 + 10, Y0 + 10, X0 + 11.1, Y0 + 11.8)],
    crs=25830,
)
NO_PATHS = {"crs", "height_unit", "monthly_ghi", "monthly_temperature", "address_field", "fields"}
WRITTEN = {"report", "tile_folder", "folder"}


@pytest.fixture
def good(files, tmp_path):
    """Arguments with which each job runs."""
    money = {"price": 0.2, "yearly_kwh": 3000, "monthly_ghi": VALENCIA_GHI}
    heights = (pd.DataFrame(0.0, range(8), range(8)).to_numpy(), (X0, Y0, X0 + 8, Y0 + 8))
    return {
        "rooftop": {"point_cloud": files / "town.laz", **money},
        "irradiation": {"dsm": heights, "crs": 25830},
        "yield": {"layout": PANEL},
        "selfconsumption": {"layout": PANEL, **money},
        "map": {"buildings": PANEL, "panels": PANEL, "folder": tmp_path / "site"},
        "shell": {"footprint": files / "plot.gpkg"},
        "facades": {"buildings": files / "buildings.gpkg", "height": 9},
        "siteplan": {"site": files / "plot.gpkg", "count": 1},
    }


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command.name)
def test_every_argument_refuses_a_wrong_type_and_every_file_a_wrong_path(command, good, tmp_path):
    own = [name for name in inspect.signature(command.job).parameters if name != "options"]
    (tmp_path / "notes.txt").write_text("to do")
    cases = [(name, object()) for name in (*own, *(keyword.name for keyword in command.keywords))]
    cases += [(name, tmp_path / "absent.gpkg") for name in own if name not in NO_PATHS | WRITTEN]
    cases += [(name, tmp_path / "notes.txt" / "below") for name in own if name in WRITTEN]
    for name, value in cases:
        given = {**good[command.name], name: value}
        if name == "location":
            given = {name: value}
        with pytest.raises(api.InputError, match=rf"^([a-z_]+, )*{name}\b"):
            command.job(**given)


@pytest.mark.parametrize(
    ("job", "wrong", "message"),
    [
        ("rooftop", {"height_unit": "meters"}, "^height_unit must be one of from_file, metres, feet"),
        ("rooftop", {"monthly_ghi": [1, 2, 3]}, "^monthly_ghi: .*needs 12"),
        ("rooftop", {"monthly_ghi": [1e7] * 12}, "^monthly_ghi: .*kWh/m²"),
        ("rooftop", {"albedo": 20}, "^albedo: .*between 0 and 1"),
        ("rooftop", {"price": 25}, "^price: .*0.25"),
        ("rooftop", {"crs": "EPSG:4326"}, "^crs: .*degrees"),
        ("rooftop", {"footprint": []}, "^footprint is no option"),
        ("rooftop", {"tilt": 10}, "^tilt is no option.*tilts"),
        ("yield", {"weather": pd.DataFrame({"a": [1]})}, "^weather: .*ghi"),
        ("yield", {"layout": PANEL.set_crs(None, allow_override=True)}, "^layout states no CRS"),
        ("yield", {"layout": pd.DataFrame(PANEL)}, "^layout must be .*GeoDataFrame"),
        ("facades", {"height_field": "alto"}, "^buildings, height_field.*alto"),
        ("shell", {"location": (0, 40)}, "^footprint, location: .*not both"),
        ("shell", {"footprint": None, "location": (0, 100)}, "^location: .*between -90 and 90"),
        ("siteplan", {"count": 2.5}, "^count must be a whole number"),
    ],
)
def test_the_message_says_what_is_accepted(good, job, wrong, message):
    with pytest.raises(api.InputError, match=message):
        next(command for command in COMMANDS if command.name == job).job(**good[job] | wrong)


@pytest.mark.parametrize("name", ["footprints", "orthophoto", "weather", "colours", "modules", "point_cloud"])
def test_a_file_of_another_kind_is_named(good, tmp_path, name):
    (tmp_path / "notes.txt").write_text("to do")
    with pytest.raises(api.InputError, match=rf"^{name}.*notes\.txt"):
        api.rooftop_potential(**good["rooftop"] | {name: tmp_path / "notes.txt"})


@pytest.mark.parametrize("name", [name for name in api.__all__ if name.endswith("Settings")])
def test_settings_refuse_a_wrong_type(name):
    for field in fields(getattr(api, name)):
        with pytest.raises(api.InputError, match=f"^{field.name} must be"):
            getattr(api, name)(**{field.name: "much"})
