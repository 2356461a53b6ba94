"""The parameters of the algorithms that read a point cloud."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from .....core.base.i18n import noop, tr
from .....core.rooftop.surface.settings import SurfaceSettings
from ..builders import described, file_input, vector_input
from ..group import Option, OptionGroup
from ..heights import height_unit_parameter

SURFACE_OPTIONS = OptionGroup(
    SurfaceSettings,
    Option(
        "CELL_SIZE",
        noop("Cell size (m)"),
        noop("Of the surface model, in metres on the ground. Half the size takes four times as long."),
    ),
)


def cloud_parameters() -> Iterator[Any]:
    yield file_input(
        "POINT_CLOUD",
        noop("Point cloud"),
        noop("A classified LAS, LAZ or COPC file, or the path of a folder of such tiles."),
        noop("Point clouds (*.las *.laz *.LAS *.LAZ)"),
    )
    yield described(
        QgsProcessingParameterBoolean("WHOLE_FOLDER", tr("Also read the other tiles in its folder"), False),
        noop("Reads every LAS and LAZ file beside the chosen one, as one cloud."),
    )
    yield described(
        QgsProcessingParameterCrs("CRS", tr("CRS of the point cloud"), optional=True),
        noop("Needed only where the files state none, or a wrong one. It does not reproject the cloud."),
    )
    yield height_unit_parameter()


def footprints_parameter() -> Any:
    return vector_input(
        "FOOTPRINTS",
        noop("Building footprints"),
        noop("Only these buildings are analysed. Without them, buildings are outlined from the cloud."),
        optional=True,
    )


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
