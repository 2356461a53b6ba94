"""The sun on the walls of existing or drawn buildings."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.base.i18n import noop, tr
from ..core.base.numbers import number
from ..core.layers.siteplan import FACADES, TOTALS, sky_note
from ..core.options.siteplan import EXPOSURE_OPTIONS, SUN_HOURS_OPTIONS
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.rasters import read_heights
from .support.layers.ground_sun import GROUND_SUN, ground_sun_parameter, write_ground_sun
from .support.parameters.builders import layer_output, number_output, vector_input
from .support.parameters.facade_inputs import (
    BUILDING_HEIGHTS,
    NEIGHBOUR_HEIGHTS,
    facade_sky_parameters,
    neighbour_parameters,
    read_centred,
    read_facade_sky,
    read_nearby,
    terrain_parameter,
)
from .support.parameters.group import group_parameters, read_group
from .support.parameters.heights import height_unit_parameter


class FacadeExposure(Algorithm):
    title = noop("Sun on facades")
    section = Group.DESIGN
    about = noop(
        "Finds the sunlight on every wall of a layer of buildings, by wall or by storey, with the shadows "
        "that they cast on themselves and on each other. A shared wall gets nothing where it is covered. "
        "It also counts the hours of direct sun on one day, at the windows and on the open ground. "
        "Buildings are flat-topped blocks, on level ground or on a terrain model."
    )
    keywords = noop("solar, facade, wall, irradiation, shadow, storey, cadastre, hours of sun, EN 17037")

    def declare(self) -> Iterator[Any]:
        yield vector_input("BUILDINGS", noop("Buildings"), noop("Footprints, or cadastral building parts."))
        yield from BUILDING_HEIGHTS.parameters()
        yield from facade_sky_parameters()
        yield from group_parameters(EXPOSURE_OPTIONS)
        yield from neighbour_parameters(noop("Buildings that cast shade, and get no result of their own."))
        yield terrain_parameter()
        yield from group_parameters(SUN_HOURS_OPTIONS)
        yield height_unit_parameter()
        yield layer_output(FACADES)
        yield layer_output(TOTALS, optional=True)
        yield ground_sun_parameter(by_default=False)
        yield number_output("TOTAL_KWH", noop("Sunlight (kWh)"))

    def compute(self, run: Run) -> None:
        from ..core.siteplan.facades.exposure import facade_exposure
        from .support.io.sinks import write_layer

        settings, sun = read_group(run, EXPOSURE_OPTIONS), read_group(run, SUN_HOURS_OPTIONS)
        frame, features = read_centred(run, "BUILDINGS")
        settings = settings.at(frame.site)
        blocks = BUILDING_HEIGHTS.read(run, features, settings)
        around = read_nearby(run, "NEIGHBOURS", frame, features.name, features.bounds)
        neighbours = NEIGHBOUR_HEIGHTS.read(run, around, settings) if around else []
        sky = read_facade_sky(run, frame.site)
        found = facade_exposure(
            blocks,
            frame.site,
            sky,
            settings,
            neighbours=neighbours,
            terrain=read_heights(run, "TERRAIN", frame),
            sun=sun,
            ground_map=run.given(GROUND_SUN),
            progress=run.progress,
        )

        note = sky_note(sky, settings, sun)
        write_layer(run, FACADES, found.facades, frame, note=note)
        write_layer(run, TOTALS, found.buildings, frame, note=note, carried=features)
        write_ground_sun(run, found.ground_sun, frame, sun)
        run.results["TOTAL_KWH"] = found.total_kwh
        message = tr("Facades: {count}. Sunlight: {kwh} kWh in {period}.")
        run.progress.info(
            message.format(count=len(found.facades), kwh=number(found.total_kwh, 0), period=settings.period)
        )
