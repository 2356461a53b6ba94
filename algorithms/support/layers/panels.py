"""The layers and the totals of panels, for the layout and for the whole chain."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ....core.base.i18n import noop, tr
from ....core.layers.panels import (
    ARRAYS,
    PANELS,
    monthly_row,
)
from ..framework.run import Run
from ..io.frame import Frame
from ..parameters.builders import number_output

if TYPE_CHECKING:
    from ....core.rooftop.layout.records import System
    from ....core.solar.sky.series import Sky


def total_outputs() -> Iterator[Any]:
    yield number_output("PANEL_COUNT", noop("Panels"))
    yield number_output("TOTAL_KWP", noop("Power (kWp)"))
    yield number_output("TOTAL_KWH", noop("Energy (kWh a year)"))


def sky_note(sky: Sky) -> str:
    return tr("Sky: {sky}.").format(sky=sky.label)


def write_systems(run: Run, systems: Sequence[System], frame: Frame, sky: Sky) -> None:
    """Both layers, the three totals, and the log's last line."""
    from ..io.sinks import write_layer

    panels = [panel for system in systems for panel in system.panels]
    arrays = [array for system in systems for array in system.arrays]
    write_layer(run, PANELS, panels, frame, note=sky_note(sky))
    rows = ({**vars(array), **monthly_row(array.monthly_kwh)} for array in arrays)
    write_layer(run, ARRAYS, rows, frame, note=sky_note(sky))
    kwp, kwh = sum((array.kwp for array in arrays), 0.0), sum((array.kwh_year for array in arrays), 0.0)
    run.results.update(PANEL_COUNT=len(panels), TOTAL_KWP=kwp, TOTAL_KWH=kwh)
    message = tr("Panels: {count}, with {kwp:.1f} kWp and {kwh:.0f} kWh a year. Sky: {sky}.")
    run.progress.info(message.format(count=len(panels), kwp=kwp, kwh=kwh, sky=sky.label))
