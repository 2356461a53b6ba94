"""The parameters of the algorithms that read a point cloud, or what takes its place."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from .....core.base.i18n import noop, tr
from ..builders import LINES, POLYGONS, described, file_input, raster_input, vector_input
from ..heights import height_unit_parameter

CITY_SUFFIXES = (".json", ".jsonl", ".cityjson", ".gml", ".xml", ".citygml")


class _CityModelParameter(QgsProcessingParameterFeatureSource):
    """A layer, or a CityJSON or CityGML file, which QGIS may not open as one."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        is_file = isinstance(value, str) and value.lower().endswith(CITY_SUFFIXES)
        return is_file or super().checkValueIsAcceptable(value, context)

    def createFileFilter(self) -> str:
        patterns = " ".join(f"*{suffix}" for suffix in CITY_SUFFIXES)
        return f"{super().createFileFilter()};;CityJSON, CityGML ({patterns})"


def cloud_parameters() -> Iterator[Any]:
    """For an algorithm that takes nothing but a cloud."""
    yield from _cloud(optional=False)
    yield from _placing(noop("CRS of the point cloud"))


def source_parameters() -> Iterator[Any]:
    """A cloud or what may take its place, the footprints and the area."""
    yield from _cloud(optional=True)
    yield raster_input(
        "SURFACE_MODEL",
        noop("Or a surface model"),
        noop(
            "In place of a point cloud: a raster of heights with the buildings and trees (DSM), "
            "from a national survey or a drone. Cells of 0.5 m or less are best."
        ),
        optional=True,
    )
    kinds = [QgsProcessing.SourceType.TypeVectorAnyGeometry]
    yield described(
        _CityModelParameter("CITY_MODEL", tr("Or a 3D city model"), kinds, optional=True),
        noop(
            "Buildings in 3D, best at LoD2: a layer, a CityGML file or a CityJSON file. Its roofs get the "
            "panels. With a point cloud or a surface model beside it, the trees cast shade too."
        ),
    )
    yield from _placing(noop("CRS of the cloud or the model"))
    yield vector_input(
        "FOOTPRINTS",
        noop("Building footprints"),
        noop("Only these buildings are analysed. Without them, buildings are outlined from their roofs."),
        kinds=(POLYGONS, LINES),
        optional=True,
    )
    yield vector_input(
        "AREA",
        noop("Area to design"),
        noop(
            "Polygons, such as a street or a plot. Only the buildings that touch them are designed, each "
            "whole. All within the shadow distance still casts shade, and tiles beyond it are not read."
        ),
        optional=True,
    )


def _cloud(*, optional: bool) -> Iterator[Any]:
    yield file_input(
        "POINT_CLOUD",
        noop("Point cloud"),
        noop("A LAS, LAZ or COPC file, a virtual point cloud, or the path of a folder of tiles."),
        noop("Point clouds (*.las *.laz *.vpc *.LAS *.LAZ)"),
        optional=optional,
    )
    yield described(
        QgsProcessingParameterBoolean("WHOLE_FOLDER", tr("Also read the other tiles in its folder"), False),
        noop("Reads every LAS and LAZ file beside the chosen one, as one cloud."),
    )


def _placing(label: str) -> Iterator[Any]:
    yield described(
        QgsProcessingParameterCrs("CRS", tr(label), optional=True),
        noop("Needed only where the files state none, or a wrong one. It does not reproject them."),
    )
    yield height_unit_parameter()


def long_run_parameters() -> Iterator[Any]:
    folder = QgsProcessingParameterFile.Behavior.Folder
    yield described(
        QgsProcessingParameterFile(
            "TILE_FOLDER", tr("Folder that keeps finished tiles"), folder, optional=True
        ),
        noop("After a crash or a cancel, a run with the same folder goes on where it stopped."),
        advanced=True,
    )
    yield described(
        QgsProcessingParameterString("SCHEDULER", tr("Address of a Dask scheduler"), optional=True),
        noop("Computes the tiles on a cluster, whose workers must see the tile folder under the same path."),
        advanced=True,
    )
    whole = QgsProcessingParameterNumber.Type.Integer
    yield described(
        QgsProcessingParameterNumber("WORKERS", tr("Worker processes"), whole, optional=True, minValue=0),
        noop(
            "How many tiles of a large area are computed at once. Empty or 0: one for each core, as far as "
            "the free memory allows. The results are the same with any number."
        ),
        advanced=True,
    )
