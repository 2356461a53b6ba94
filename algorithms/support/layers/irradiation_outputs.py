"""The rasters that the `irradiation` algorithm can write, and the bands that each needs computed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from ....core.base.checks import check_range
from ....core.base.i18n import noop, tr
from ....core.geo.grid import Grid, Window
from ....core.geo.heights import no_heights
from ....core.layers.declaration import Style
from ....core.layers.irradiation import sky_metadata, sky_note, unit_of
from ....core.options.option import Option
from ....core.solar.shading.settings import Band, IrradiationSettings, Part
from ..framework.run import Run
from ..io.frame import Frame
from ..io.raster_sinks import Write, raster_sink
from ..parameters.builders import raster_output
from ..parameters.group import option_parameter, read_option
from .irradiation_raster import irradiation_sink

if TYPE_CHECKING:
    from ....core.solar.sky.series import Sky

# kWh/m² a year, the usual lower limit for photovoltaics.
DEFAULT_THRESHOLD = 1000.0
THRESHOLD = Option(
    "THRESHOLD",
    noop("Threshold for the mask (kWh/m²)"),
    noop("In the unit of the irradiation: the total of the period, or the daily mean if that is chosen."),
)


@dataclass(frozen=True)
class _Extra:
    name: str
    label: str
    help: str
    unit: str
    bands: tuple[tuple[Band, str], ...]


EXTRAS = (
    _Extra(
        "MONTHLY",
        noop("Irradiation by month"),
        noop("Twelve bands, from January to December. Each covers the chosen days of its month."),
        "kWh/m²",
        tuple((Band(month=month), noop("Month {month}")) for month in range(1, 13)),
    ),
    _Extra(
        "COMPONENTS",
        noop("Beam, diffuse and reflected irradiation"),
        noop("Three bands that add up to the irradiation."),
        "kWh/m²",
        (
            (Band(Part.BEAM), noop("Beam")),
            (Band(Part.DIFFUSE), noop("Diffuse")),
            (Band(Part.REFLECTED), noop("Reflected")),
        ),
    ),
    _Extra(
        "SUN_HOURS",
        noop("Hours of sun"),
        noop("The time that each cell is out of the shade. Clouds are not counted."),
        "h",
        ((Band(Part.SUN_HOURS), noop("Hours of sun")),),
    ),
    _Extra(
        "SKY_VIEW",
        noop("Sky view factor"),
        noop("The light that each cell gets from an even sky: 1 on open, level ground, and 0 in the dark."),
        "",
        ((Band(Part.SKY_VIEW), noop("Sky view factor")),),
    ),
)


@dataclass
class Outputs:
    """`bands` are to be computed, and each sink takes a range of them."""

    threshold: float
    bands: list[Band] = field(default_factory=list)
    sinks: list[tuple[Write, slice]] = field(default_factory=list)
    mask: Write | None = None
    is_empty: bool = True

    def add(self, write: Write | None, bands: list[Band]) -> None:
        if write is not None:
            self.sinks.append((write, slice(len(self.bands), len(self.bands) + len(bands))))
        self.bands += bands

    def write(self, window: Window, values: np.ndarray) -> None:
        missing = np.isnan(values[0])
        self.is_empty &= bool(missing.all())
        for write, bands in self.sinks:
            write(window, values[bands])
        if self.mask is not None:
            self.mask(window, np.where(missing, np.nan, values[0] >= self.threshold))

    def check_not_empty(self, name: str) -> None:
        if self.is_empty:
            raise no_heights(name)


def output_parameters() -> Iterator[Any]:
    yield option_parameter(THRESHOLD, DEFAULT_THRESHOLD)
    yield raster_output(
        "IRRADIATION", noop("Irradiation"), noop("kWh/m² on the sloping surface of each cell.")
    )
    for extra in EXTRAS:
        yield raster_output(extra.name, extra.label, extra.help, optional=True, by_default=False)
    yield raster_output(
        "ABOVE_THRESHOLD",
        noop("Mask above the threshold"),
        noop("1 where the irradiation reaches the threshold, else 0."),
        optional=True,
        by_default=False,
    )


def open_outputs(
    run: Run, stack: ExitStack, grid: Grid, frame: Frame, sky: Sky, settings: IrradiationSettings
) -> Outputs:
    def sink(name: str, bands: list[tuple[str, str]], look: str) -> Write | None:
        note, metadata = sky_note(sky, settings), sky_metadata(sky, settings)
        return stack.enter_context(
            raster_sink(
                run,
                name,
                grid,
                frame,
                bands,
                Style(look),
                note=note,
                metadata=metadata,
                as_bytes=look == "mask",
            )
        )

    outputs = Outputs(read_option(run, THRESHOLD, DEFAULT_THRESHOLD))
    check_range(tr("The threshold"), outputs.threshold, 0)
    outputs.add(stack.enter_context(irradiation_sink(run, grid, frame, sky, settings)), [Band()])
    for extra in EXTRAS:
        if run.given(extra.name):
            unit = extra.unit and unit_of(extra.unit, settings)
            titles = [(tr(title).format(month=band.month), unit) for band, title in extra.bands]
            outputs.add(sink(extra.name, titles, "irradiation"), [band for band, _ in extra.bands])
    if run.given("ABOVE_THRESHOLD"):
        title = f"≥ {outputs.threshold:g} {unit_of('kWh/m²', settings)}"
        outputs.mask = sink("ABOVE_THRESHOLD", [(title, "")], "mask")
    return outputs
