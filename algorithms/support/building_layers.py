"""The outputs that come straight from the cloud: the buildings and the surface model."""

from __future__ import annotations

from typing import Any

from ...core.grid import Raster
from ...core.i18n import noop, tr
from ...core.progress import Progress
from .frame import Frame
from .layers import MULTIPOLYGON, Field, Layer
from .parameters import raster_output
from .raster_sinks import copy_raster, raster_sink
from .roof_layers import BUILDING_ID
from .run import Run
from .styling import Style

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
