"""The outputs of the whole rooftop chain."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ....core.base.i18n import noop, tr
from ....core.layers.buildings import BUILDINGS, building_rows
from ....core.layers.money import money_totals
from ....core.layers.panels import ARRAYS, PANELS
from ....core.layers.roofs import PLANES, RECTANGLES, SUITABLE
from ....core.options.rooftop import describe_settings
from ....core.options.sky import SKY
from ....core.rooftop.settings import RooftopSettings
from ....core.solar.sky.settings import SkySettings
from ..framework.run import Run
from ..io.frame import Frame, crs_name
from ..io.raster_sinks import copy_raster
from ..parameters.builders import file_output, layer_output, raster_output
from .buildings import dsm_output, write_dsm
from .money import money_outputs
from .panels import total_outputs, write_systems
from .rectangles import write_rectangles

if TYPE_CHECKING:
    from ....core.rooftop.result import Rooftops
    from ..io.vectors import Features


def rooftop_outputs() -> Iterator[Any]:
    """Each may be skipped. The dialog starts with those that most users want."""
    yield layer_output(PANELS, optional=True)
    yield layer_output(ARRAYS, optional=True, by_default=False)
    yield layer_output(BUILDINGS, optional=True)
    yield layer_output(PLANES, optional=True)
    yield layer_output(SUITABLE, optional=True, by_default=False)
    yield layer_output(RECTANGLES, optional=True, by_default=False)
    help = noop("Yearly kWh/m² on every surface, with shade.")
    yield raster_output("IRRADIATION", noop("Irradiation"), help, optional=True)
    yield dsm_output(optional=True)
    help = noop("One HTML file, which opens offline and prints well.")
    yield file_output("REPORT", noop("Report"), help, noop("HTML files (*.html)"), optional=True)
    yield from total_outputs()
    yield from money_outputs()


def write_rooftops(
    run: Run,
    rooftops: Rooftops,
    weather: SkySettings,
    settings: RooftopSettings,
    frame: Frame,
    footprints: Features | None,
) -> None:
    from ....core.report.page import write_page
    from ....core.report.rooftop import rooftop_report
    from ..io.sinks import write_layer
    from ..io.surfaces import write_faces, write_planes

    note = tr("Sky: {sky}").format(sky=rooftops.sky.label)
    write_dsm(run, rooftops.dsm, frame, run.progress.part(0, 0))
    write_faces(run, rooftops.faces, frame)
    write_planes(run, SUITABLE, rooftops.suitable, frame, note=note)
    write_rectangles(run, rooftops.rectangles, frame)
    run.results.update(dict.fromkeys(output.name() for output in money_outputs()))
    if rooftops.appraisal is not None:
        run.results.update(money_totals(rooftops.appraisal))
    write_layer(run, *building_rows(rooftops), frame, note=note, carried=footprints)
    if (path := run.output_file("REPORT")) is not None:
        used = [
            *named_inputs(run, frame),
            *SKY.describe(weather),
            *describe_settings(settings, run.given("ORTHOPHOTO")),
        ]
        write_page(path, rooftop_report(rooftops, settings.modules, used, run.progress.part(0, 0)))
    # Last, because the log ends with its totals.
    write_systems(run, rooftops.systems, frame, rooftops.sky)


def write_irradiation(run: Run, rooftops: Rooftops, frame: Frame) -> None:
    from .irradiation_raster import irradiation_sink

    if rooftops.irradiation is not None:
        with irradiation_sink(run, rooftops.irradiation.grid, frame, rooftops.sky) as write:
            copy_raster(rooftops.irradiation, write, run.progress.part(0.95, 1))


def named_inputs(run: Run, frame: Frame) -> Iterator[tuple[str, str]]:
    """By their names alone: a report that is passed on should not show its author's folders."""
    for name in (
        "LAYOUT",
        "POINT_CLOUD",
        "SURFACE_MODEL",
        "CITY_MODEL",
        "AREA",
        "FOOTPRINTS",
        "ORTHOPHOTO",
        "ROOF_SAMPLES",
        "COLOURS",
        "WEATHER",
        "HORIZON",
        "TERRAIN",
        "MODULES",
        "KEEP_OUT",
    ):
        if run.algorithm.parameterDefinition(name) and run.given(name):
            path = run.staging.plain_file(name)
            yield run.label(name), path.name if path else Path(run.text(name)).name or tr("yes")
    if run.given("MAX_ROOF_LOAD") and run.algorithm.parameterDefinition("MAX_ROOF_LOAD"):
        yield run.label("MAX_ROOF_LOAD"), run.text("MAX_ROOF_LOAD")
    yield "CRS", crs_name(frame.crs)
