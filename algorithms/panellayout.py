"""Panels on roof surfaces."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import compress
from typing import Any

from ..core.base.i18n import noop, tr
from ..core.geo.heights import site_at
from ..core.layers.panels import ARRAYS, CANDIDATES, PANELS, sky_note
from ..core.options.sky import SHADING
from ..core.rooftop.layout.settings import Packing
from ..core.rooftop.rules import following
from ..core.rooftop.status import STATUS_LABELS, Status
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.frame import layer_frame
from .support.io.rasters import read_heights
from .support.layers.panels import total_outputs, write_systems
from .support.parameters.builders import layer_output, raster_input, vector_input
from .support.parameters.group import group_parameters, read_group
from .support.parameters.heights import height_unit_parameter, read_height_unit
from .support.parameters.rooftop.layout import layout_parameters, read_layout, read_module_choice
from .support.parameters.rooftop.limits import keep_out_parameter, read_keep_out, read_roof_loads
from .support.parameters.rooftop.rules import read_rules, rules_parameter
from .support.parameters.sky import read_sky, sky_parameters


class PanelLayout(Algorithm):
    title = noop("Panel layout and yield")
    section = Group.STAGES
    about = noop(
        "Lays rows of PV panels on roof surfaces: on racks where the roof is flat, and in its plane where it "
        "is pitched. Current practice gives tidy blocks of today's modules; the published method keeps what "
        "gives the most energy. Each panel gets its own yield, in the shade of the row in front and of "
        "the surface model."
    )
    keywords = noop("solar, photovoltaic, PV, panel, module, layout, yield, shade")

    def declare(self) -> Iterator[Any]:
        yield vector_input(
            "SURFACES",
            noop("Surfaces"),
            noop(
                "Suitable areas, rectangles or any polygons. Without Z, or fields 'slope' and 'aspect', they "
                "count as flat. Those with the same 'building_id' are one building. No margin is left."
            ),
        )
        yield from sky_parameters()
        yield raster_input(
            "DSM",
            noop("Surface model"),
            noop("For the shade of buildings and trees, and for the height of surfaces that have none."),
            optional=True,
        )
        yield rules_parameter()
        yield keep_out_parameter()
        yield from layout_parameters()
        yield from group_parameters(SHADING)
        yield height_unit_parameter()
        yield layer_output(PANELS)
        yield layer_output(ARRAYS, optional=True)
        yield layer_output(CANDIDATES, optional=True, by_default=False)
        yield from total_outputs()

    def compute(self, run: Run) -> None:
        from ..core.rooftop.layout.given import prepared
        from ..core.rooftop.layout.layout import lay_out
        from ..core.rooftop.production.job import clipped
        from ..core.rooftop.production.output import Conditions
        from ..core.rooftop.suitable.keep_out import checked_keep_out
        from ..core.solar.sky.source import make_sky
        from .support.io.sinks import write_layer
        from .support.io.surfaces import planes_by_feature
        from .support.io.vectors import require_features

        rules = read_rules(run)
        settings, modules = following(read_layout(run), rules), read_module_choice(run)
        reach, progress = read_group(run, SHADING).shadow_distance, run.progress
        frame = layer_frame(run, "SURFACES")
        dsm = read_heights(run, "DSM", frame, read_height_unit(run))
        site = frame.site if dsm is None else site_at(frame.site, dsm)
        sky = make_sky(read_sky(run), site, progress.part(0, 0))
        features = require_features(run, "SURFACES", frame)
        parts = planes_by_feature(run, features, frame)
        given = [plane for own in parts for plane in own]
        drawn = replace(features, attributes=list(compress(features.attributes, parts)))
        roof_loads = read_roof_loads(run, drawn, (own[0].building_id for own in parts if own))
        keep_out = checked_keep_out(read_keep_out(run, frame), given, progress)
        surfaces = prepared(
            given, site, dsm, settings.packing is Packing.RECTANGLES, progress.part(0, 0.1), keep_out
        )
        systems = lay_out(
            surfaces,
            sky,
            site,
            settings,
            modules,
            dsm,
            reach,
            progress.part(0.1, 1),
            roof_loads=roof_loads,
            with_candidates=run.given("CANDIDATES"),
        )
        systems = clipped(
            systems, Conditions(sky, site, settings.yields(reach), modules), dsm, progress.part(1, 1)
        )
        if run.given("CANDIDATES"):
            tried = ({**vars(row), "chosen": int(row.chosen)} for s in systems for row in s.candidates)
            write_layer(run, CANDIDATES, tried, frame, note=sky_note(sky))
        statuses = {surface.building_id: Status.TOO_SMALL for surface in given}
        statuses.update((system.building_id, system.status) for system in systems)
        _log_empty(run, Counter(statuses.values()))
        write_systems(run, systems, frame, sky)


def _log_empty(run: Run, statuses: Counter[Status]) -> None:
    say = run.progress.info if statuses[Status.OK] else run.progress.warn
    for status, count in statuses.items():
        if status is not Status.OK:
            message = tr("Buildings without panels: {count}. {reason}.")
            say(message.format(count=count, reason=tr(STATUS_LABELS[status])))
