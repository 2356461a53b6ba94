"""The outputs of a priced layout."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFields

from ....core.base.i18n import noop, tr
from ....core.layers.buildings import CONSUMERS, consumer_rows, kept_fields
from ....core.layers.money import money_totals
from ....core.layers.panels import ARRAYS, PANELS, sky_note
from ....core.options.power import YIELD_OPTIONS
from ..framework.run import Run
from ..parameters.builders import file_output, layer_output
from .money import money_outputs
from .panels import total_outputs, write_systems
from .rooftop import named_inputs

if TYPE_CHECKING:
    from ....core.rooftop.economics.job import SelfConsumption
    from ..io.layouts import GivenLayout
    from ..io.vectors import Features


def self_consumption_outputs() -> Iterator[Any]:
    yield layer_output(CONSUMERS, optional=True)
    yield layer_output(PANELS, optional=True, by_default=False)
    yield layer_output(ARRAYS, optional=True, by_default=False)
    help = noop("Production, consumption, self-consumption, export and import of all buildings in each hour.")
    yield file_output(
        "HOURLY", noop("Energy by hour"), help, noop("CSV files (*.csv)"), optional=True, by_default=False
    )
    help = noop("One HTML file, which opens offline and prints well.")
    yield file_output("REPORT", noop("Report"), help, noop("HTML files (*.html)"), optional=True)
    yield from total_outputs()
    yield from money_outputs()


def write_self_consumption(
    run: Run, found: SelfConsumption, given: GivenLayout, footprints: Features | None
) -> None:
    from ....core.report.money import self_consumption_report
    from ....core.report.page import write_page
    from ....core.rooftop.production.job import write_hourly
    from ..io.sinks import write_layer

    run.building_ids = found.given_ids
    rows = consumer_rows(found)
    carried = None if footprints is None else _carried(found, footprints)
    write_layer(run, CONSUMERS, rows, given.frame, note=sky_note(found.sky), carried=carried)
    if (path := run.output_file("HOURLY")) is not None:
        write_hourly(path, found.sky.year, found.hourly)
    if (path := run.output_file("REPORT")) is not None:
        shade = tr("Surface model"), tr("no") if given.dsm is None else tr("yes")
        used = [*named_inputs(run, given.frame), shade, *YIELD_OPTIONS.describe(given.settings)]
        write_page(path, self_consumption_report(found, given.layout.name, used))
    run.results.update(money_totals(found.appraisal))
    write_systems(run, found.systems, given.frame, found.sky)


def _carried(found: SelfConsumption, footprints: Features) -> Features:
    """The footprints' own fields by `building_id`."""
    fields = QgsFields()
    for name in kept_fields(footprints.fields.names()):
        fields.append(footprints.fields.field(name))
    rows = dict(zip(found.outlines, footprints.attributes))
    attributes: Any = {
        key - 1: {name: rows.get(key, {}).get(name) for name in fields.names()} for key in found.outlines
    }
    return replace(footprints, fields=fields, attributes=attributes)
