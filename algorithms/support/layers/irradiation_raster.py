"""The irradiation raster, which records its sky and its period for the stages that read it."""

from __future__ import annotations

from contextlib import AbstractContextManager
from typing import TYPE_CHECKING

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.geo.grid import Grid
from ....core.io.text import parse_number, parse_numbers
from ....core.layers.declaration import Style
from ....core.solar.shading.settings import IrradiationSettings
from ..framework.run import Run
from ..io.frame import Frame
from ..io.raster_sinks import Write, raster_sink
from ..io.rasters import open_dataset

if TYPE_CHECKING:
    from ....core.solar.sky.series import Sky

FORMAT_VERSION = "1"
YEARLY_TOTAL = "yearly_total"
STEEPEST = "HELIOTECT_STEEPEST_SLOPES"
WHOLE_YEAR = IrradiationSettings()


def irradiation_sink(
    run: Run, grid: Grid, frame: Frame, sky: Sky, settings: IrradiationSettings = WHOLE_YEAR
) -> AbstractContextManager[Write | None]:
    """`raster_sink` for the output IRRADIATION."""
    from ....core.rooftop.suitable.light import steepest_slopes
    from ....core.solar.sky.best_plane import best_plane

    metadata = sky_metadata(sky, settings)
    if settings.is_yearly_total:
        metadata.update(HELIOTECT_CONTENT=YEARLY_TOTAL, HELIOTECT_BEST_PLANE=repr(best_plane(sky)))
        metadata[STEEPEST] = " ".join(map(repr, steepest_slopes(sky)))
    bands = [(tr("Global irradiation"), unit_of("kWh/m²", settings))]
    style, note = Style("irradiation"), sky_note(sky, settings)
    return raster_sink(run, "IRRADIATION", grid, frame, bands, style, note=note, metadata=metadata)


def best_plane_of(run: Run, name: str) -> float | None:
    """Yearly kWh/m² on the best unshaded plane; None for no raster, or one from another program."""
    layer = run.layer("RasterLayer", name)
    metadata = {} if layer is None else open_dataset(layer).GetMetadata()
    if "HELIOTECT_CONTENT" not in metadata:
        return None
    if metadata["HELIOTECT_CONTENT"] != YEARLY_TOTAL:
        message = tr(
            "{name} is not the total irradiation of a whole year. "
            "Compute the irradiation again for days 1 to 365, without the daily mean."
        )
        raise InputError(message.format(name=layer.name()))
    return parse_number(metadata["HELIOTECT_BEST_PLANE"]) if "HELIOTECT_BEST_PLANE" in metadata else None


def steepest_slopes_of(run: Run, name: str) -> tuple[float, ...]:
    """The `steepest_slopes` of its sky; empty for no raster, or one that does not state them."""
    layer = run.layer("RasterLayer", name)
    return () if layer is None else parse_numbers(open_dataset(layer).GetMetadata().get(STEEPEST, ""))


def sky_metadata(sky: Sky, settings: IrradiationSettings) -> dict[str, str]:
    return {
        "HELIOTECT_FORMAT": FORMAT_VERSION,
        "HELIOTECT_CONTENT": "other",
        "HELIOTECT_SKY": sky.kind.value,
        "HELIOTECT_SKY_LABEL": sky.label,
        "HELIOTECT_DAYS": f"{settings.first_day}-{settings.last_day}",
    }


def sky_note(sky: Sky, settings: IrradiationSettings) -> str:
    if settings.daily_mean:
        note = tr("Daily mean of days {first} to {last}. Sky: {sky}.")
    else:
        note = tr("Total of days {first} to {last}. Sky: {sky}.")
    return note.format(first=settings.first_day, last=settings.last_day, sky=sky.label)


def unit_of(total: str, settings: IrradiationSettings) -> str:
    return f"{total}/d" if settings.daily_mean else total
