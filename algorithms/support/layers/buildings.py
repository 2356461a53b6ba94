"""The outputs that come straight from the cloud: the buildings and the surface model."""

from __future__ import annotations

from typing import Any

from ....core.base.i18n import noop, tr
from ....core.base.progress import Progress
from ....core.geo.grid import Raster
from ..framework.run import Run
from ..io.frame import Frame
from ..io.raster_sinks import copy_raster, raster_sink
from ..parameters.builders import raster_output
from ..styling.styles import Style
from .declaration import MULTIPOLYGON, Field, Layer
from .roofs import BUILDING_ID

ROOFED_BUILDINGS = Layer(
    "BUILDINGS",
    noop("Buildings"),
    noop("Each footprint, with its own fields, its totals, and a status that says why if it has no result."),
    MULTIPOLYGON,
    (BUILDING_ID, Field("status", str, noop("Status")), Field("roof_m2", float, noop("Roof area (m²)"))),
    Style("plain"),
)


def dsm_output(*, optional: bool = False) -> Any:
    help = noop("The height of roofs, trees and ground, in metres.")
    return raster_output("DSM", noop("Surface model"), help, optional=optional, by_default=not optional)


def write_dsm(run: Run, dsm: Raster, frame: Frame, progress: Progress) -> None:
    with raster_sink(run, "DSM", dsm.grid, frame, [(tr("Height"), "m")], Style("heights")) as write:
        copy_raster(dsm, write, progress)
