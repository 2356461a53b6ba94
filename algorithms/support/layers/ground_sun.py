"""The map of the hours of sun on the open ground."""

from __future__ import annotations

from typing import Any

from ....core.base.i18n import noop, tr
from ....core.geo.grid import Raster
from ....core.layers.declaration import Style
from ....core.siteplan.settings import SunHoursSettings
from ..framework.run import Run
from ..io.frame import Frame
from ..io.raster_sinks import copy_raster, raster_sink
from ..parameters.builders import raster_output

GROUND_SUN = "GROUND_SUN"


def ground_sun_parameter(*, by_default: bool) -> Any:
    help = noop("The hours of direct sun on the chosen day, between and around the buildings.")
    return raster_output(
        GROUND_SUN, noop("Hours of sun on the ground"), help, optional=True, by_default=by_default
    )


def write_ground_sun(run: Run, hours: Raster | None, frame: Frame, sun: SunHoursSettings) -> None:
    if hours is not None:
        bands = [(tr("Hours of sun"), "h")]
        with raster_sink(
            run, GROUND_SUN, hours.grid, frame, bands, Style("sun_hours"), note=sun.note
        ) as write:
            copy_raster(hours, write, run.progress.part(1, 1))
