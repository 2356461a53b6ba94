"""What was written against a release keeps working. `released/` holds files that 80da9fe wrote."""

import json
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingModelAlgorithm

from helpers.jobs import OUT, SKY, algorithm
from helpers.public_names import library, outputs_and_fields, parameters_of
from helpers.qgis_io import Log

with zipfile.ZipFile(Path(__file__).with_name("released") / "80da9fe.zip") as archive:
    RELEASED = json.loads(archive.read("public_names.json"))
    MODEL = archive.read("rooftop_stages.model3")


@pytest.mark.parametrize("name", RELEASED["algorithms"])
def test_parameters_keep_their_names_kinds_choices_and_defaults(name):
    released, found = RELEASED["algorithms"][name]["parameters"], parameters_of(algorithm(name))
    ruled = "RULES" in found
    for key, was in released.items():
        now = found.pop(key)
        assert now["type"] == was["type"], key
        assert [new[: len(old)] for new, old in zip(now["choices"], was["choices"])] == was["choices"], key
        assert now["optional"] >= was["optional"], key
        follows_the_rules = now["default"] is None and ruled
        assert now["default"] == was["default"] or (follows_the_rules and now["optional"]), key
    # The Modeler rejects a saved step that lacks a parameter which is not optional, even one with a default.
    assert [key for key, new in found.items() if not new["optional"]] == []


@pytest.mark.parametrize("name", RELEASED["algorithms"])
def test_outputs_keep_their_names_and_fields(name, jobs):
    found = outputs_and_fields(algorithm(name), jobs)
    for key, was in RELEASED["algorithms"][name]["outputs"].items():
        assert set(was) <= set(found[key]), key


def test_the_library_keeps_its_names_and_the_order_of_its_settings():
    found = library()
    for name, members in RELEASED["library"].items():
        if name.endswith(("Settings", "Module")):
            assert found[name][: len(members)] == members, name
        assert set(members) <= set(found[name]), name


def test_a_saved_model_runs_and_gives_the_published_method_s_result(jobs, tmp_path):
    import processing

    (tmp_path / "saved.model3").write_bytes(MODEL)
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(tmp_path / "saved.model3"))
    assert all(model.validateChildAlgorithm(step)[0] for step in model.childAlgorithms())
    given = {key: jobs.inputs("roofplanes")[key] for key in ("POINT_CLOUD", "FOOTPRINTS")}
    outputs = {output.name(): OUT for output in model.destinationParameterDefinitions()}
    means = {"MONTHLY_GHI": "; ".join(map(str, SKY["MONTHLY_GHI"]))}
    found = processing.run(model, given | means | outputs, feedback=Log())["CHILD_RESULTS"]["panellayout"]
    assert found["TOTAL_KWH"] == pytest.approx(RELEASED["model_total_kwh"], rel=0.03)
