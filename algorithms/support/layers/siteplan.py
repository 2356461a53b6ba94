"""The layers and the report of a search for site plans."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ....core.base.i18n import noop, tr
from ....core.base.numbers import number
from ....core.layers.siteplan import (
    ALTERNATIVES,
    CELLS,
    FACADES,
    NEIGHBOUR_LOSS,
    NEW_BUILDINGS,
    placement_rows,
    placement_totals,
    sky_note,
)
from ....core.options.siteplan import PLOT_OPTIONS, SEARCH_OPTIONS, describe_search
from ....core.siteplan.settings import ExposureSettings
from ..framework.run import Run
from ..io.frame import Frame, crs_name
from ..parameters.builders import file_output, layer_output, number_output
from ..parameters.group import read_group
from .ground_sun import ground_sun_parameter, write_ground_sun

if TYPE_CHECKING:
    from ....core.siteplan.records import Placement
    from ....core.solar.sky.series import Sky
    from ..io.vectors import Features


def placement_outputs() -> Iterator[Any]:
    yield layer_output(NEW_BUILDINGS)
    yield layer_output(FACADES, optional=True)
    for layer in (ALTERNATIVES, NEIGHBOUR_LOSS, CELLS):
        yield layer_output(layer, optional=True, by_default=False)
    yield ground_sun_parameter(by_default=True)
    help = noop("One HTML file, which opens offline and prints well.")
    yield file_output("REPORT", noop("Report"), help, noop("HTML files (*.html)"), optional=True)
    yield number_output("TOTAL_KWH", noop("Sunlight (kWh)"))
    yield number_output("PLAIN_KWH", noop("Sunlight on the best plain plan (kWh)"))
    yield number_output("DRAWN_KWH", noop("Sunlight on the plan as drawn (kWh)"))


def write_placement(
    run: Run, found: Placement, frame: Frame, sky: Sky, objective: ExposureSettings, around: Features | None
) -> None:
    from ..io.sinks import write_layer

    note = sky_note(sky, objective, found.sun)
    for layer, rows in placement_rows(found):
        write_layer(run, layer, rows, frame, note=note, carried=around if layer is NEIGHBOUR_LOSS else None)
    write_ground_sun(run, found.ground_sun, frame, found.sun)
    run.results.update(placement_totals(found))
    for plan in (*found.comparisons, found.best):
        message = (
            tr("{plan}: {kwh} kWh in {period}, on the cells {cells}.")
            if plan.cells
            else tr("{plan}: {kwh} kWh in {period}.")
        )
        kwh, cells = number(plan.total_kwh, 0), " ".join(map(str, plan.cells))
        run.progress.info(message.format(plan=plan.title, kwh=kwh, period=objective.period, cells=cells))
    run.progress.info(found.verdict)
    if found.neighbours:
        message = tr("The neighbour that loses most loses {loss:.1f} % of its sun.")
        run.progress.info(message.format(loss=found.best.worst_loss))


def write_report(
    run: Run, found: Placement, frame: Frame, sky: Sky, objective: ExposureSettings, name: str
) -> None:
    from ....core.report.page import write_page
    from ....core.report.siteplan import placement_report

    path = run.output_file("REPORT")
    if path is not None:
        write_page(
            path,
            placement_report(
                found, frame.site, sky, objective, name, list(_used(run, frame, sky, bool(found.cells)))
            ),
        )


def _used(run: Run, frame: Frame, sky: Sky, has_grid: bool) -> Iterator[tuple[str, str]]:
    """Files by their names alone: a report that is passed on should not show its author's folders."""
    from ....core.solar.sky.series import SkyKind

    if sky.kind is SkyKind.MONTHLY:
        yield run.label("MONTHLY_GHI"), run.text("MONTHLY_GHI")
    for name in filter(run.given, ("SIZES", "HORIZON")):
        yield run.label(name), Path(run.read("File", name)).name
    for name in filter(run.given, ("DRAWN", "NO_BUILD", "NEIGHBOURS")):
        yield run.label(name), Path(run.layer("Source", name).sourceName()).name
    if run.given("TERRAIN"):
        yield run.label("TERRAIN"), Path(run.layer("RasterLayer", "TERRAIN").name()).name
    yield tr("CRS"), crs_name(frame.crs)
    yield from describe_search(read_group(run, PLOT_OPTIONS), read_group(run, SEARCH_OPTIONS), has_grid)
