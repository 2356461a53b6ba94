"""The irradiation raster, which records its sky and its period for the stages that read it."""

from __future__ import annotations

from contextlib import AbstractContextManager
from typing import TYPE_CHECKING

from ....core.base.i18n import tr
from ....core.geo.grid import Grid
from ....core.io.text import parse_number, parse_numbers
from ....core.layers.declaration import Style
from ....core.layers.irradiation import (
    STEEPEST,
    check_yearly,
    irradiation_metadata,
    sky_note,
    unit_of,
)
from ....core.solar.shading.settings import IrradiationSettings
from ..framework.run import Run
from ..io.frame import Frame
from ..io.raster_sinks import Write, raster_sink
from ..io.rasters import open_dataset

if TYPE_CHECKING:
    from ....core.solar.sky.series import Sky

WHOLE_YEAR = IrradiationSettings()


def irradiation_sink(
    run: Run, grid: Grid, frame: Frame, sky: Sky, settings: IrradiationSettings = WHOLE_YEAR
) -> AbstractContextManager[Write | None]:
    """`raster_sink` for the output IRRADIATION."""
    metadata = irradiation_metadata(sky, settings)
    bands = [(tr("Global irradiation"), unit_of("kWh/m²", settings))]
    style, note = Style("irradiation"), sky_note(sky, settings)
    return raster_sink(run, "IRRADIATION", grid, frame, bands, style, note=note, metadata=metadata)


def best_plane_of(run: Run, name: str) -> float | None:
    """Yearly kWh/m² on the best unshaded plane; None for no raster, or one from another program."""
    layer = run.layer("RasterLayer", name)
    metadata = {} if layer is None else open_dataset(layer).GetMetadata()
    check_yearly("" if layer is None else layer.name(), metadata)
    return parse_number(metadata["HELIOTECT_BEST_PLANE"]) if "HELIOTECT_BEST_PLANE" in metadata else None


def steepest_slopes_of(run: Run, name: str) -> tuple[float, ...]:
    """The `steepest_slopes` of its sky; empty for no raster, or one that does not state them."""
    layer = run.layer("RasterLayer", name)
    return () if layer is None else parse_numbers(open_dataset(layer).GetMetadata().get(STEEPEST, ""))
