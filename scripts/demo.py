"""Run the rooftop chain in real QGIS, and leave its layers, a styled project, a picture and a solar map.

With no cloud it first generates the sample quarter, and prices it. It follows current practice, and any other
parameter goes as NAME=VALUE.
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from headless import start_qgis
from heliotect.core.sample.place import PRICES

ROOT = Path(__file__).resolve().parents[1]
SAMPLE_INPUTS = (
    "POINT_CLOUD",
    "FOOTPRINTS",
    "ORTHOPHOTO",
    "ROOF_SAMPLES",
    "MONTHLY_GHI",
    "MONTHLY_TEMPERATURE",
)
LAYERS = ("PANELS", "ARRAYS", "RECTANGLES", "SUITABLE", "PLANES", "BUILDINGS", "IRRADIATION", "DSM")
RASTERS = ("IRRADIATION", "DSM")
MAP_PIXELS = 2000


class Console(QgsProcessingFeedback):
    def pushInfo(self, text: str) -> None:
        # Processing's own last line repeats every path.
        if not text.startswith("Results: "):
            print(text, flush=True)

    def pushWarning(self, text: str) -> None:
        print(f"Warning: {text}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cloud", nargs="?", help="a LAS or LAZ file, or a folder of them")
    parser.add_argument("settings", nargs="*", metavar="NAME=VALUE", help="such as CRS=EPSG:25830")
    parser.add_argument("--into", type=Path, help="the folder for the results")
    arguments = parser.parse_args()
    folder = arguments.into or ROOT / (f"results/{Path(arguments.cloud).stem}" if arguments.cloud else "demo")
    application, _ = start_qgis()
    import processing

    known = application.processingRegistry().algorithmById("heliotect:rooftoppotential")
    inputs = {name: value for name, _, value in (setting.partition("=") for setting in arguments.settings)}
    for name in inputs:
        if known.parameterDefinition(name) is None:
            parser.error(f"{name} is not a parameter of rooftoppotential; see docs/algorithms.md")
    try:
        if arguments.cloud:
            inputs["POINT_CLOUD"] = arguments.cloud
        else:
            sample = processing.run(
                "heliotect:sampledata", {"FOLDER": str(folder / "sample")}, feedback=Console()
            )
            prices = {name.upper(): value for name, value in PRICES.items()}
            inputs = {name: sample[name] for name in SAMPLE_INPUTS} | prices | inputs
        project = analyse(inputs, folder.resolve())
        publish(inputs.get("ORTHOPHOTO"), folder.resolve())
    except QgsProcessingException as error:
        sys.exit(str(error))
    project.write(str(folder / "rooftops.qgz"))
    draw(project, folder / "rooftops.png")
    print(f"In {folder}: the layers, rooftops.qgz, rooftops.png, report.html and map/index.html.")


def path_of(output: str, folder: Path) -> str:
    return str(folder / f"{output.lower()}.{'tif' if output in RASTERS else 'gpkg'}")


def analyse(inputs: dict[str, Any], folder: Path) -> QgsProject:
    """Run the chain, and load its outputs into a project as the toolbox would."""
    import processing

    project, context, feedback = QgsProject.instance(), QgsProcessingContext(), Console()
    context.setProject(project)
    paths = {name: path_of(name, folder) for name in LAYERS}
    outputs = {name: QgsProcessingOutputLayerDefinition(path, project) for name, path in paths.items()}
    parameters = {**outputs, "RULES": 1, "REPORT": str(folder / "report.html"), **inputs}
    processing.run(
        "heliotect:rooftoppotential", parameters, context=context, feedback=feedback, is_child_algorithm=True
    )

    if "ORTHOPHOTO" in inputs:
        project.addMapLayer(QgsRasterLayer(inputs["ORTHOPHOTO"], "Orthophoto"))
    for name in LAYERS:
        details = context.layerToLoadOnCompletionDetails(paths[name])
        layer = context.takeResultLayer(QgsProcessingUtils.mapLayerFromString(paths[name], context).id())
        layer.setName(details.name)
        project.addMapLayer(layer)
        details.postProcessor().postProcessLayer(layer, context, feedback)
        if name == "DSM":
            project.setCrs(layer.crs())
            project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(layer.extent(), layer.crs()))
    return project


def publish(photo: str | None, folder: Path) -> None:
    import processing

    layers = {name: path_of(name, folder) for name in ("BUILDINGS", "PANELS", "IRRADIATION")}
    parameters = {**layers, "ORTHOPHOTO": photo, "FOLDER": str(folder / "map")}
    processing.run("heliotect:solarmap", parameters, feedback=Console())


def draw(project: QgsProject, path: Path) -> None:
    extent = project.viewSettings().defaultViewExtent()
    scale = MAP_PIXELS / max(extent.width(), extent.height())
    settings = QgsMapSettings()
    settings.setLayers(project.layerTreeRoot().checkedLayers())
    settings.setDestinationCrs(project.crs())
    settings.setBackgroundColor(QColor("white"))
    settings.setOutputSize(QSize(round(extent.width() * scale), round(extent.height() * scale)))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(path))


if __name__ == "__main__":
    main()
