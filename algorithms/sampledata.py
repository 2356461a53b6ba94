"""A generated quarter to try the tools on."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingOutputFile,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputString,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFolderDestination,
)

from ..core.base.errors import InputError
from ..core.base.i18n import noop, tr
from ..core.layers.declaration import POLYGON, Field, Layer, Style
from ..core.layers.roofs import BUILDING_ID, PLANE_FIELDS, PLANES
from ..core.options.option import Option, OptionGroup
from ..core.sample import place
from ..core.sample.settings import SampleSettings
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.frame import Frame
from .support.parameters.builders import POLYGONS, described
from .support.parameters.group import group_parameters, read_group
from .support.styling.styles import style_when_loaded

if TYPE_CHECKING:
    from ..core.sample.quarter import Quarter

FILES = {
    "POINT_CLOUD": "lidar.laz",
    "FOOTPRINTS": "footprints.gpkg",
    "ORTHOPHOTO": "orthophoto.tif",
    "ROOF_SAMPLES": "roof_samples.gpkg",
    "TRUE_PLANES": "true_planes.gpkg",
    "MONTHLY_GHI": "monthly_ghi.txt",
    "MONTHLY_TEMPERATURE": "monthly_temperature.txt",
}
README = "README.txt"
# The README's first line, in every language: it tells an earlier sample from a user's own files.
MARK = "Heliotect: sampledata"
GENERATED = noop(
    "This quarter is generated, not surveyed: its buildings do not exist. It is placed in Valencia "
    "(EPSG:25830). The monthly means of sunlight (kWh/m² a day) and of air temperature (°C), from January "
    "to December, are Valencia's, derived from PVGIS (EU JRC)."
)

OPTIONS = OptionGroup(
    SampleSettings,
    Option("SEED", noop("Seed"), noop("Another number gives other heights, slopes, chimneys and trees.")),
)
PHOTO_LABEL = noop("Orthophoto")
FOOTPRINTS = Layer(
    "FOOTPRINTS",
    noop("Building footprints"),
    "",
    POLYGON,
    (replace(BUILDING_ID, name="number"), Field("kind", str, noop("Roof type"))),
    Style("outlines"),
)
SAMPLES = Layer(
    "ROOF_SAMPLES",
    noop("Roof samples"),
    "",
    POLYGON,
    (Field("roof_type", str, noop("Roof type")), Field("region", str, noop("Colour region"))),
    Style("samples"),
)
TRUE_PLANES = replace(
    PLANES,
    name="TRUE_PLANES",
    label=noop("True roof planes"),
    fields=(*PLANE_FIELDS, Field("tilt_deg", float, ""), Field("azimuth_deg", float, "")),
)


class SampleData(Algorithm):
    title = noop("Sample data")
    section = Group.DATA
    first_view = ("ORTHOPHOTO", "FOOTPRINTS")
    manual = "sample"
    about = noop(
        "Generates a quarter in Valencia to try the tools on, with flat blocks, houses, a tower and trees. "
        "It writes a point cloud, footprints, an orthophoto, roof samples, the true roof planes and "
        "monthly means of the weather. Nothing is downloaded, and the buildings do not exist."
    )
    keywords = noop("sample, example, demo, tutorial, test data")

    def declare(self) -> Iterator[Any]:
        yield from group_parameters(OPTIONS)
        folder = QgsProcessingParameterFolderDestination("FOLDER", tr("Folder for the sample"))
        yield described(folder, noop("An empty folder, or one that holds an earlier sample."))
        yield QgsProcessingOutputFile("POINT_CLOUD", tr("Point cloud"))
        yield QgsProcessingOutputRasterLayer("ORTHOPHOTO", tr(PHOTO_LABEL))
        for layer in (FOOTPRINTS, SAMPLES, TRUE_PLANES):
            yield QgsProcessingOutputVectorLayer(layer.name, tr(layer.label), POLYGONS)
        yield QgsProcessingOutputString("MONTHLY_GHI", tr("Monthly means of sunlight (kWh/m² a day)"))
        yield QgsProcessingOutputString("MONTHLY_TEMPERATURE", tr("Twelve monthly air temperatures (°C)"))

    def compute(self, run: Run) -> None:
        from ..core.sample.quarter import make_quarter

        folder = Path(run.read("FileOutput", "FOLDER"))
        _check_free(folder)
        quarter = make_quarter(read_group(run, OPTIONS).seed, run.progress.part(0, 0.8))
        paths = {name: folder / file for name, file in FILES.items()}
        run.results.update({name: str(path) for name, path in paths.items()}, FOLDER=str(folder))
        _write_survey(run, quarter, paths)
        for name, means in (
            ("MONTHLY_GHI", place.MONTHLY_GHI),
            ("MONTHLY_TEMPERATURE", place.MONTHLY_TEMPERATURE),
        ):
            run.results[name] = ", ".join(f"{mean:g}" for mean in means)
            run.staging.stand_in(paths[name]).write_text(run.results[name] + "\n", "utf-8")
        run.staging.stand_in(folder / README).write_text(f"{MARK}\n\n{tr(GENERATED)}\n", "utf-8")
        _show(run, "ORTHOPHOTO", PHOTO_LABEL, Style("plain"))
        for layer in (FOOTPRINTS, SAMPLES):
            _show(run, layer.name, layer.label, layer.style)
        run.progress.info(tr(GENERATED))
        message = tr("The point cloud is {file}. The monthly means of sunlight are {means}.")
        run.progress.info(message.format(file=paths["POINT_CLOUD"], means=run.results["MONTHLY_GHI"]))


def _check_free(folder: Path) -> None:
    """The sample's file names are ones that users give their own data."""
    readme = folder / README
    if readme.is_file() and readme.read_bytes().startswith(MARK.encode()):
        return
    for file in (*FILES.values(), README):
        if (folder / file).exists():
            message = tr("The sample would replace {file}. Choose an empty folder.")
            raise InputError(message.format(file=folder / file))


def _write_survey(run: Run, quarter: Quarter, paths: dict[str, Path]) -> None:
    from ..core.sample.laz import write_laz
    from .support.io.folder_sinks import write_geopackage, write_photo

    frame = Frame(QgsCoordinateReferenceSystem(place.CRS), place.SITE)
    write_laz(quarter.points, run.staging.stand_in(paths["POINT_CLOUD"]))
    run.progress(0.9)
    write_photo(run, paths["ORTHOPHOTO"], quarter.photo, frame)
    footprints = [{**vars(building), "number": building.building_id} for building in quarter.footprints]
    planes = [
        {
            **vars(plane),
            "tilt_deg": plane.slope,
            "azimuth_deg": plane.aspect,
            "geometry": plane.in_3d(frame.site),
        }
        for plane in quarter.planes
    ]
    for layer, rows in (
        (FOOTPRINTS, footprints),
        (SAMPLES, list(map(vars, quarter.samples))),
        (TRUE_PLANES, planes),
    ):
        write_geopackage(run, paths[layer.name], layer, rows, frame)


def _show(run: Run, name: str, label: str, style: Style) -> None:
    """Have the dialog load a layer, so that the next tool offers it."""
    details = QgsProcessingContext.LayerDetails(tr(label), run.context.project(), name)
    run.context.addLayerToLoadOnCompletion(run.results[name], details)
    style_when_loaded(run, run.results[name], style, tr(label), {}, tr(GENERATED))
