"""The yield of panels as they are drawn."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.base.i18n import noop
from ..core.layers.panels import ARRAYS, PANELS
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.layers.panels import total_outputs, write_systems
from .support.parameters.builders import file_output, layer_output
from .support.parameters.rooftop.given_layout import given_layout_parameters


class PanelYield(Algorithm):
    title = noop("Yield of an edited layout")
    section = Group.ROOFTOP
    about = noop(
        "Move, delete or copy panels with QGIS's editing tools, or bring a layout from elsewhere, and get "
        "each panel's yield again, in the shade of the surface model and of its building's other panels.\n"
        "A panel's size is that of its polygon, and its angles are those in its fields: if you turn a panel, "
        "change its azimuth too."
    )
    keywords = noop("solar, photovoltaic, PV, panel, edit, yield, shade, hourly, inverter")

    def declare(self) -> Iterator[Any]:
        yield from given_layout_parameters()
        yield layer_output(PANELS, optional=True)
        yield layer_output(ARRAYS, optional=True)
        yield file_output(
            "HOURLY",
            noop("Energy by hour"),
            noop(
                "The kWh of all the panels in each hour of the year, with the time at which the hour starts."
            ),
            noop("CSV files (*.csv)"),
            optional=True,
            by_default=False,
        )
        yield from total_outputs()

    def compute(self, run: Run) -> None:
        from ..core.rooftop.production.job import panel_yield, write_hourly
        from .support.io.layouts import read_layout

        given = read_layout(run)
        found = panel_yield(
            given.layout, given.sky, given.site, given.settings, given.modules, given.dsm, run.progress
        )
        run.building_ids = found.given_ids
        if (path := run.output_file("HOURLY")) is not None:
            write_hourly(path, found.year, {"pv_kwh": found.pv_kwh})
        write_systems(run, found.systems, given.frame, given.sky)
