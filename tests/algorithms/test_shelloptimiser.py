import csv
import json
import zipfile

import numpy as np
import pyproj
import pytest
import shapely
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProcessingException
from shapely import affinity

from helpers.data import VALENCIA_GHI, shared
from helpers.qgis_io import Log, as_layer, memory_layer, rows, run, write_tiff

QUICK = {"FACETS": 24, "PARTICLES": 8, "ITERATIONS": 3, "POINTS_U": 4, "POINTS_V": 4, "SHELL": "memory:"}
SIX_INSTANTS = {"PERIOD": 2, "MONTHLY_GHI": "4;" * 12}
PLAN = affinity.translate(affinity.rotate(shapely.box(-3, -2, 3, 2), 25), 500_000, 4_400_000)


def shell(log=None, **parameters):
    return run("shelloptimiser", log, **{**QUICK, "MONTHLY_GHI": list(VALENCIA_GHI), **parameters})


def drawn_in(crs, longitude, latitude):
    """The same 6 × 4 m rectangle on the ground, turned 25° from east."""
    local = f"+proj=aeqd +lon_0={longitude} +lat_0={latitude} +datum=WGS84"
    convert = pyproj.Transformer.from_crs(local, crs, always_xy=True).transform
    box = affinity.rotate(shapely.box(-3, -2, 3, 2), 25)
    return memory_layer([shapely.Polygon(zip(*convert(*box.exterior.xy)))], crs)


def without_crs(layer):
    layer.setCrs(QgsCoordinateReferenceSystem())
    return layer


def lean(facets):
    """The azimuth that the whole shell faces."""
    parts = (
        f["area_m2"] * np.sin(np.radians(f["slope"])) * np.exp(1j * np.radians(f["aspect"])) for f in facets
    )
    return np.angle(sum(parts), deg=True) % 360


def test_the_thesis_case_from_a_location_writes_every_output(tmp_path):
    folder = tmp_path / "cáscara & <1>"
    names = {
        "SHELL": "a.gpkg",
        "MESH": "a.obj",
        "CONTROL_NET": "a.json",
        "RHINO": "a.3dm",
        "REPORT": "a.html",
    }
    outputs, log = {key: folder / name for key, name in names.items()}, Log()
    found = shell(log, LOCATION="-73.12,7.1333 [EPSG:4326]", **SIX_INSTANTS, **outputs)

    assert found["FLAT_OBJECTIVE"] == pytest.approx(61.27, rel=0.005)
    assert found["OBJECTIVE"] < found["FLAT_OBJECTIVE"]
    assert all(found[key] == str(path) and path.stat().st_size for key, path in outputs.items())
    facets = rows(found["SHELL"])
    assert [facet["facet_id"] for facet in facets] == list(range(1, 25))
    assert sum(f["area_m2"] * f["kwh_m2"] for f in facets) == pytest.approx(found["OBJECTIVE"])
    assert all(facet["geometry"].has_z for facet in facets)
    assert json.loads(outputs["CONTROL_NET"].read_text())["origin"]["crs"] == "EPSG:32618"
    assert found["WEIGHT_KG"] == pytest.approx(250 * sum(f["area_m2"] for f in facets))
    assert found["FLOOR_KWH"] == pytest.approx(
        sum(f["geometry"].area * f["floor_kwh_m2"] for f in facets), rel=0.002
    )
    assert found["DEFLECTION_MM"] == pytest.approx(max(f["deflection_mm"] for f in facets))
    assert "Sky: monthly means" in log.text
    assert "Constriction factor" in outputs["REPORT"].read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("crs", "place", "unit"),
    [
        ("EPSG:4326", (-3.71, 40.42), 1),
        ("EPSG:3857", (-3.71, 40.42), 1),
        ("EPSG:2263", (-73.96, 40.7), 0.3048),
        ("EPSG:5514", (14.44, 50.05), 1),
        ("EPSG:3413", (18.96, 69.62), 1),
        ("EPSG:32756", (151.21, -33.87), 1),
    ],
    ids=["degrees", "Web Mercator", "feet", "Krovak", "polar stereographic", "southern"],
)
def test_every_crs_gives_the_shell_of_a_local_projection(crs, place, unit):
    common = {"MONTHLY_GHI": None, "GOAL": 1, "MEASURE": 1, "PERIOD": 1, "MONTHS": "3; 9"}
    expected = shell(LOCATION="{},{} [EPSG:4326]".format(*place), ROTATION=65, **common)
    found = shell(FOOTPRINT=drawn_in(crs, *place), **common)
    assert found["OBJECTIVE"] == pytest.approx(expected["OBJECTIVE"], rel=0.001)
    ours, theirs = rows(found["SHELL"]), rows(expected["SHELL"])
    assert sum(f["area_m2"] for f in ours) == pytest.approx(sum(f["area_m2"] for f in theirs), rel=0.005)
    assert lean(ours) == pytest.approx(lean(theirs), abs=1)
    assert np.cos(np.radians(lean(ours))) * np.sign(place[1]) < -0.85
    first_corner = ours[0]["geometry"].exterior.coords[0]
    assert first_corner[2] * unit == pytest.approx(3, abs=1e-4)
    assert not as_layer(found["SHELL"]).crs().isGeographic()


@pytest.mark.parametrize(
    ("kind", "geometries", "area", "warning"),
    [
        ("CurvePolygon", ["CURVEPOLYGON(CIRCULARSTRING(5e5 4e6, 500010 4e6, 5e5 4e6))"], 25 * np.pi, None),
        ("Polygon", ["POLYGON((5e5 4e6, 500009 4000006, 500009 4e6, 5e5 4000003, 5e5 4e6))"], 22.5, None),
        ("Polygon", [None, PLAN, PLAN], 24, None),
        ("MultiPolygon", [PLAN.union(shapely.box(500_020, 4_400_000, 500_022, 4_400_002))], 24, "2 separate"),
    ],
    ids=["curved", "bow tie", "repeated and without geometry", "multi-part"],
)
def test_untidy_plans_are_repaired(kind, geometries, area, warning, tmp_path):
    log = Log()
    layer = memory_layer(geometries, kind=kind)
    found = shell(log, FOOTPRINT=layer, POLISH=False, PERIOD=2, REPORT=tmp_path / "a.html")
    assert sum(facet["geometry"].area for facet in rows(found["SHELL"])) == pytest.approx(area, rel=0.002)
    if warning:
        assert warning in " ".join(log.warnings)
        assert warning in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_a_surface_model_sets_the_floor_and_shades_in_any_unit(tmp_path):
    metres = np.full((80, 80), -5, np.float32)
    metres[50:] = 15
    metres[:5] = -9999
    transform, plan = (499_960, 1, 0, 4_400_040, 0, -1), memory_layer([PLAN])
    alone = shell(FOOTPRINT=plan, PERIOD=2)
    found = shell(
        FOOTPRINT=plan, PERIOD=2, DSM=write_tiff(tmp_path / "m.tif", metres, transform, no_data=-9999)
    )
    feet = write_tiff(tmp_path / "ft.tif", np.where(metres < -99, np.nan, metres / 0.3048), transform)
    assert found["FLAT_OBJECTIVE"] < 0.7 * alone["FLAT_OBJECTIVE"]
    assert rows(found["SHELL"])[0]["geometry"].exterior.coords[0][2] == pytest.approx(-2)
    in_feet = shell(FOOTPRINT=plan, PERIOD=2, DSM=feet, HEIGHT_UNIT=2)
    assert in_feet["FLAT_OBJECTIVE"] == pytest.approx(found["FLAT_OBJECTIVE"], rel=1e-4)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        (dict, "either a plan"),
        (lambda: {"FOOTPRINT": memory_layer([PLAN]), "LOCATION": "0,40 [EPSG:4326]"}, "not both"),
        (lambda: {"FOOTPRINT": memory_layer([])}, "no features"),
        (lambda: {"FOOTPRINT": without_crs(memory_layer([PLAN]))}, "no CRS"),
        (lambda: {"FOOTPRINT": memory_layer([shapely.box(0, 40, 6, 44)], "EPSG:4326")}, "limit is 2000"),
        (lambda: {"LOCATION": "40,120 [EPSG:4326]"}, "outside|latitude"),
        (lambda: {"LOCATION": "0,40 [EPSG:4326]", "WIDTH": 0}, "width is 0"),
        (lambda: {"LOCATION": "0,40 [EPSG:4326]", "POINTS_U": 10**6}, "between 2 and 12"),
        (lambda: {"LOCATION": "0,40 [EPSG:4326]", "MIN_VOLUME": 999}, "minimum volume 999"),
    ],
)
def test_bad_input_gets_a_message(parameters, message):
    with pytest.raises(QgsProcessingException, match=message) as error:
        shell(**parameters())
    assert "Traceback" not in str(error.value)


def test_a_weather_file_gives_the_flat_roof_its_own_sunlight():
    weather, log = shared("weather/ESP_Granada.084190_SWEC.epw"), Log()
    found = shell(log, LOCATION="-3.78,37.18 [EPSG:4326]", WEATHER=weather, MONTHLY_GHI=None, POLISH=False)
    hourly = np.loadtxt(weather, delimiter=",", skiprows=8, usecols=13, encoding="latin-1")
    assert found["FLAT_OBJECTIVE"] == pytest.approx(24 * hourly.sum() / 1000, rel=0.005)
    assert "Granada" in next(line for line in log.lines if "whole year" in line)


def test_the_dialog_asks_for_drainage_and_a_script_does_not():
    drains = (
        QgsApplication.processingRegistry()
        .algorithmById("heliotect:shelloptimiser")
        .parameterDefinition("DRAINS")
    )
    assert (drains.defaultValue(), drains.defaultValueForGui()) == (False, True)


def test_a_shady_steel_canopy_traded_against_stiffness(tmp_path):
    files = {"FRONT": tmp_path / "a.csv", "MEMBERS": tmp_path / "a.zip"}
    asked = {"TARGET": 1, "DRAINS": True, "TRADE_OFF": True, "MEMBER": 1, "THICKNESS": 0.02, "MATERIAL": 1}
    found = shell(FOOTPRINT=memory_layer([PLAN]), PERIOD=2, POLISH=False, **asked, **files)
    members = list(csv.DictReader(files["FRONT"].read_text().splitlines()))
    first = [float(members[0][name]) for name in ("sun_kwh", "strain_energy_j", "weight_kg")]
    assert first == pytest.approx([found["FLOOR_KWH"], found["STRAIN_ENERGY_J"], found["WEIGHT_KG"]])
    assert found["FLOOR_KWH"] < found["FLAT_FLOOR_KWH"]
    assert found["WEIGHT_KG"] == pytest.approx(157 * sum(f["area_m2"] for f in rows(found["SHELL"])))
    with zipfile.ZipFile(files["MEMBERS"]) as archive:
        assert len(archive.namelist()) == 2 * len(members)


def test_a_cancel_leaves_no_files(tmp_path):
    log = Log(cancel_at=30)
    outputs = {"SHELL": tmp_path / "a.gpkg", "MESH": tmp_path / "a.obj", "REPORT": tmp_path / "a.html"}
    assert not shell(log, FOOTPRINT=memory_layer([PLAN]), **outputs)
    assert not list(tmp_path.iterdir())
    assert max(log.steps) < 40
