"""The whole chain on real sites, and the same by stages, by the shipped models and by the command line."""

import functools

import pytest
import shapely
from qgis.core import QgsProcessingModelAlgorithm

from helpers.data import DELFT_GHI, ROOT, shared
from helpers.qgis_io import Log, rows, run
from helpers.qgis_process import qgis_process
from helpers.rooftops import assert_sound_panels

LAYERS = ("PLANES", "SUITABLE", "RECTANGLES", "PANELS", "ARRAYS", "BUILDINGS")
TOTALS = ("PANEL_COUNT", "TOTAL_KWP", "TOTAL_KWH")


def inputs(site):
    if site == "delft":
        files = {"POINT_CLOUD": "lidar", "FOOTPRINTS": "footprints.sqlite"}
        others = {"CRS": "EPSG:28992", "MONTHLY_GHI": ", ".join(map(str, DELFT_GHI))}
    elif site == "montpellier":
        files = {
            "POINT_CLOUD": "lidar",
            "ORTHOPHOTO": "orthophoto.tif",
            "ROOF_SAMPLES": "roof_samples.geojson",
        }
        others = {}
    else:
        files, others = {"POINT_CLOUD": "lidar.laz"}, {}
    return {name: str(shared(f"{site}/{file}")) for name, file in files.items()} | others


@functools.cache
def chain(site, rules=0):
    log = Log()
    results = run(
        "rooftoppotential", log, RULES=rules, **inputs(site), **dict.fromkeys(LAYERS, "TEMPORARY_OUTPUT")
    )
    return results, {name: rows(results[name]) for name in LAYERS}, log


@pytest.mark.parametrize("site", ["delft", "montpellier", "tarragona"])
def test_panels_lie_within_planes_and_the_totals_add_up(site):
    results, layers, log = chain(site)
    panels = layers["PANELS"]
    assert results["PANEL_COUNT"] == len(panels) > 100
    clear = [
        shapely.from_wkt(row["clear_wkt"].split(";")[-1]) if row["clear_wkt"] else row["geometry"]
        for row in layers["PLANES"]
    ]
    for planes in (clear, [row["geometry"] for row in layers["PLANES"]]):
        assert_sound_panels([row["geometry"] for row in panels], planes)
    for caveat in ("misses most chimneys", "Quote totals only"):
        assert any(caveat in line for line in log.warnings) == (site == "tarragona")
    assert results["TOTAL_KWP"] == pytest.approx(sum(row["watts"] for row in panels) / 1000)
    for name in ("PANELS", "ARRAYS", "BUILDINGS"):
        assert results["TOTAL_KWH"] == pytest.approx(sum(row["kwh_year"] for row in layers[name]))
    for name in ("ARRAYS", "BUILDINGS"):
        assert results["TOTAL_KWP"] == pytest.approx(sum(row["kwp"] for row in layers[name]))
        assert results["PANEL_COUNT"] == sum(row["panels"] for row in layers[name])
    assert all(row["geometry"].has_z for row in panels + layers["PLANES"])
    assert "failed" not in {row["status"] for row in layers["BUILDINGS"]}

    last = [line for line in log.lines if not line.startswith("Results: ")][-1]
    for word in (str(len(panels)), "kWp", "kWh a year", "monthly means" if site == "delft" else "clear sky"):
        assert word in last
    assert log.steps == sorted(log.steps)


@pytest.mark.parametrize("site", ["delft", "montpellier"])
def test_current_practice_gives_arrays_worth_wiring(site):
    _, layers, _ = chain(site, rules=1)
    assert min(row["watts"] for row in layers["PANELS"]) >= 400
    assert min(row["panels"] for row in layers["ARRAYS"]) >= 4
    assert_sound_panels(*([row["geometry"] for row in layers[name]] for name in ("PANELS", "SUITABLE")))


def test_delft_yields_what_dutch_roofs_do_and_keeps_its_footprints_fields():
    results, layers, _ = chain("delft")
    # Dutch statistics count 875 kWh per kWp; a shaded old town under the duller IWEC year gets less.
    assert 650 < results["TOTAL_KWH"] / results["TOTAL_KWP"] < 900
    footprints = rows(inputs("delft")["FOOTPRINTS"])
    assert len(layers["BUILDINGS"]) == len(footprints)
    for building, footprint in zip(layers["BUILDINGS"], footprints):
        own = {name: value for name, value in footprint.items() if name != "geometry"}
        assert all(building.get(f"source_{name}", building.get(name)) == value for name, value in own.items())


@pytest.mark.parametrize(
    ("site", "name"), [("delft", "rooftop_stages"), ("montpellier", "rooftop_stages_photo")]
)
def test_the_stages_of_the_shipped_model_give_the_chain_s_result(site, name, tmp_path):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "models" / f"{name}.model3"))
    outputs = {
        output.name(): output.name().split(":")[-1].upper()
        for output in model.destinationParameterDefinitions()
    }
    paths = {
        key: str(tmp_path / f"{place}.{'tif' if 'IRRADIATION' in key.upper() else 'gpkg'}")
        for place, key in enumerate(outputs)
    }
    staged = processing.run(model, inputs(site) | paths, feedback=Log())

    results, layers, _ = chain(site, rules=1)
    found = staged["CHILD_RESULTS"]
    assert [found["panellayout"][total] for total in TOTALS] == pytest.approx(
        [results[t] for t in TOTALS], rel=1e-4
    )
    for step, layer in [
        ("roofplanes", "PLANES"),
        ("suitableareas", "SUITABLE"),
        ("rectangles", "RECTANGLES"),
        ("panellayout", "PANELS"),
    ]:
        shapes = [[row["geometry"] for row in source] for source in (rows(found[step][layer]), layers[layer])]
        assert len(shapes[0]) == len(shapes[1]), layer
        assert shapely.hausdorff_distance(*shapes).max() < 0.01, layer


def test_the_command_line_gives_the_same(tmp_path):
    panels = tmp_path / "panels.gpkg"
    found = qgis_process(tmp_path, "rooftoppotential", **inputs("montpellier"), PANELS=panels)
    assert [found[total] for total in TOTALS] == pytest.approx([chain("montpellier")[0][t] for t in TOTALS])
    assert len(rows(panels)) == found["PANEL_COUNT"]


@pytest.mark.parametrize("name", ["rooftop_stages", "rooftop_stages_photo"])
def test_the_modeler_finds_no_fault_in_a_shipped_model(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "models" / f"{name}.model3"))
    assert model.childAlgorithms()
    for step in model.childAlgorithms():
        assert model.validateChildAlgorithm(step) == (True, [])
