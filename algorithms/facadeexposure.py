"""The sun on the walls of existing or drawn buildings."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.base.i18n import noop, tr
from ..core.base.numbers import number
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.layers.facades import FACADES, TOTALS
from .support.parameters.builders import number_output, vector_input
from .support.parameters.facade_inputs import (
    BUILDING_HEIGHTS,
    NEIGHBOUR_HEIGHTS,
    facade_sky,
    facade_sky_parameters,
    neighbour_parameters,
    read_centred,
    read_nearby,
    sky_note,
)
from .support.parameters.heights import height_unit_parameter
from .support.parameters.placement import EXPOSURE_OPTIONS


class FacadeExposure(Algorithm):
    title = noop("Sun on facades")
    section = Group.DESIGN
    about = noop(
        "Finds the sunlight on every wall of a layer of buildings, by wall or by storey, with the shadows "
        "that they cast on themselves and on each other. A shared wall gets nothing where it is covered. "
        "Buildings are taken as flat-topped blocks on level ground. It also scores a plan drawn by hand."
    )
    keywords = noop("solar, facade, wall, irradiation, shadow, storey, cadastre")

    def declare(self) -> Iterator[Any]:
        yield vector_input("BUILDINGS", noop("Buildings"), noop("Footprints, or cadastral building parts."))
        yield from BUILDING_HEIGHTS.parameters()
        yield from facade_sky_parameters()
        yield from EXPOSURE_OPTIONS.parameters()
        yield from neighbour_parameters(noop("Buildings that cast shade, and get no result of their own."))
        yield height_unit_parameter()
        yield FACADES.parameter()
        yield TOTALS.parameter(optional=True)
        yield number_output("TOTAL_KWH", noop("Sunlight (kWh)"))

    def compute(self, run: Run) -> None:
        from ..core.siteplan.facades.exposure import facade_exposure
        from .support.io.sinks import write_layer

        settings = EXPOSURE_OPTIONS.read(run)
        frame, features = read_centred(run, "BUILDINGS")
        blocks = BUILDING_HEIGHTS.read(run, features, settings)
        around = read_nearby(run, "NEIGHBOURS", frame, features.name, features.bounds)
        neighbours = NEIGHBOUR_HEIGHTS.read(run, around, settings) if around else []
        sky = facade_sky(run, frame.site)
        found = facade_exposure(
            blocks, frame.site, sky, settings, neighbours=neighbours, progress=run.progress
        )

        note = sky_note(sky, settings)
        write_layer(run, FACADES, found.facades, frame, note=note)
        write_layer(run, TOTALS, found.buildings, frame, note=note, carried=features)
        run.results["TOTAL_KWH"] = found.total_kwh
        message = tr("Facades: {count}. Sunlight: {kwh} kWh in {period}.")
        run.progress.info(
            message.format(count=len(found.facades), kwh=number(found.total_kwh, 0), period=settings.period)
        )
