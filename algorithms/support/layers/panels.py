"""The layers and the totals of panels, for the layout and for the whole chain."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ....core.base.i18n import noop, tr
from ....core.layers.panels import sky_note, system_rows, system_totals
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


def write_systems(run: Run, systems: Sequence[System], frame: Frame, sky: Sky) -> None:
    """Both layers, the three totals, and the log's last line."""
    from ..io.sinks import write_layer

    for layer, rows in system_rows(systems):
        write_layer(run, layer, rows, frame, note=sky_note(sky))
    totals = system_totals(systems)
    run.results.update(totals)
    count, kwp, kwh = totals.values()
    message = tr("Panels: {count}, with {kwp:.1f} kWp and {kwh:.0f} kWh a year. Sky: {sky}.")
    run.progress.info(message.format(count=count, kwp=kwp, kwh=kwh, sky=sky.label))
