"""The outputs that come straight from the cloud: the buildings and the surface model."""

from __future__ import annotations

from typing import Any

from ....core.base.i18n import noop, tr
from ....core.base.progress import Progress
from ....core.geo.grid import Raster
from ....core.layers.declaration import Style
from ..framework.run import Run
from ..io.frame import Frame
from ..io.raster_sinks import copy_raster, raster_sink
from ..parameters.builders import raster_output


def dsm_output(*, optional: bool = False) -> Any:
    help = noop("The height of roofs, trees and ground, in metres.")
    return raster_output("DSM", noop("Surface model"), help, optional=optional, by_default=not optional)


def write_dsm(run: Run, dsm: Raster, frame: Frame, progress: Progress) -> None:
    with raster_sink(run, "DSM", dsm.grid, frame, [(tr("Height"), "m")], Style("heights")) as write:
        copy_raster(dsm, write, progress)
