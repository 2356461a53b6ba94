"""Write the Graphical Modeler's models of the rooftop chain. Run it with the oldest supported QGIS."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

from headless import start_qgis

MODELS = Path(__file__).resolve().parents[1] / "models"
CLOUD = ("POINT_CLOUD", "WHOLE_FOLDER", "CRS")
SKY = ("WEATHER", "MONTHLY_GHI", "MONTHLY_TEMPERATURE")
PHOTO = ("ORTHOPHOTO", "ROOF_SAMPLES")

# Algorithm, place on the canvas, the model's inputs, links to earlier steps, the model's outputs.
STEPS = (
    ("surfacemodel", (3, 1), CLOUD, {}, ()),
    ("roofplanes", (3, 0), (*CLOUD, "FOOTPRINTS"), {}, ("PLANES",)),
    (
        "irradiation",
        (4.5, 1),
        SKY,
        {"DSM": "surfacemodel.DSM", "PLANES": "roofplanes.PLANES"},
        ("IRRADIATION",),
    ),
    ("roofmask", (4.5, 0), PHOTO, {"FOOTPRINTS": "roofplanes.BUILDINGS", "PLANES": "roofplanes.PLANES"}, ()),
    (
        "suitableareas",
        (6, 0),
        (),
        {"PLANES": "roofplanes.PLANES", "IRRADIATION": "irradiation.IRRADIATION", "ROOFS": "roofmask.ROOFS"},
        ("SUITABLE",),
    ),
    ("rectangles", (7.5, 0), (), {"SUITABLE": "suitableareas.SUITABLE"}, ("RECTANGLES",)),
    (
        "panellayout",
        (7.5, 1),
        SKY,
        {"SURFACES": "suitableareas.SUITABLE", "DSM": "surfacemodel.DSM"},
        ("PANELS", "ARRAYS"),
    ),
)


def build(name: str, with_photo: bool) -> QgsProcessingModelAlgorithm:
    registry = QgsApplication.processingRegistry()
    model = QgsProcessingModelAlgorithm(name, "Heliotect")
    inputs = (*CLOUD, "FOOTPRINTS", *(PHOTO if with_photo else ()), *SKY)
    for place, key in enumerate(inputs):
        owner = registry.algorithmById(f"heliotect:{'roofmask' if key in PHOTO else 'rooftoppotential'}")
        component = QgsProcessingModelParameter(key)
        component.setPosition(QPointF(130, 60 + 70 * place))
        model.addModelParameter(owner.parameterDefinition(key).clone(), component)
    model.setParameterOrder(list(inputs))

    steps = [step for step in STEPS if with_photo or step[0] != "roofmask"]
    for key, (row, column), given, links, outputs in steps:
        child = QgsProcessingModelChildAlgorithm(f"heliotect:{key}")
        child.setChildId(key)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(480 + 480 * column, 110 * row - 250))
        _set_defaults(child)
        for parameter in given:
            child.addParameterSources(parameter, [Source.fromModelParameter(parameter)])
        for parameter, link in links.items():
            if with_photo or not link.startswith("roofmask"):
                child.addParameterSources(parameter, [Source.fromChildOutput(*link.split("."))])
        child.setModelOutputs({output: _output(child, output, place) for place, output in enumerate(outputs)})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


def _set_defaults(child: QgsProcessingModelChildAlgorithm) -> None:
    """The Modeler marks a step as invalid if a required parameter is left to its default."""
    for parameter in child.algorithm().parameterDefinitions():
        # The dialog's default, which for RULES is current practice.
        value = parameter.defaultValueForGui()
        if not parameter.isDestination() and value is not None:
            child.addParameterSources(parameter.name(), [Source.fromStaticValue(value)])


def _output(child: QgsProcessingModelChildAlgorithm, name: str, place: int) -> QgsProcessingModelOutput:
    output = QgsProcessingModelOutput(name, child.algorithm().parameterDefinition(name).description())
    output.setChildId(child.childId())
    output.setChildOutputName(name)
    output.setPosition(child.position() + QPointF(240, 50 + 50 * place))
    return output


if __name__ == "__main__":
    start_qgis()
    build("Rooftop PV by stages", False).toFile(str(MODELS / "rooftop_stages.model3"))
    build("Rooftop PV by stages, with an orthophoto", True).toFile(
        str(MODELS / "rooftop_stages_photo.model3")
    )
