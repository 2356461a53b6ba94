"""Site plans whose facades get the most sun."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.base.i18n import noop
from ..core.options.siteplan import (
    COMPARE,
    EXPOSURE_OPTIONS,
    PLOT_OPTIONS,
    SEARCH_OPTIONS,
    SIZE_OPTIONS,
    SUN_HOURS_OPTIONS,
)
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.rasters import read_heights
from .support.layers.ground_sun import GROUND_SUN
from .support.layers.siteplan import placement_outputs, write_placement, write_report
from .support.parameters.builders import vector_input
from .support.parameters.facade_inputs import (
    NEIGHBOUR_HEIGHTS,
    facade_sky_parameters,
    neighbour_parameters,
    read_facade_sky,
    read_nearby,
    terrain_parameter,
)
from .support.parameters.group import group_parameters, option_parameter, read_group, read_option
from .support.parameters.heights import height_unit_parameter
from .support.parameters.placement_inputs import (
    drawn_parameters,
    plot_parameters,
    read_drawn,
    read_plot,
    read_programme,
    sizes_parameter,
)


class BuildingPlacement(Algorithm):
    title = noop("Place buildings for sun")
    section = Group.DESIGN
    about = noop(
        "Searches a plot for the positions and angles at which new buildings get the most sun on their "
        "facades, within your setback, distances and least hours of sun. The buildings are boxes, or "
        "footprints that you have drawn. Neighbours and hills cast shade, and the sun that the neighbours "
        "lose can be limited. The report sets the best plans beside plain rows and the plan as drawn."
    )
    keywords = noop("solar, site plan, urban design, facade, layout, genetic algorithm, optimise")

    def declare(self) -> Iterator[Any]:
        yield from plot_parameters()
        yield from group_parameters(SIZE_OPTIONS)
        yield sizes_parameter()
        yield from drawn_parameters()
        yield from group_parameters(PLOT_OPTIONS)
        help = noop("No new building may overlap these.")
        yield vector_input("NO_BUILD", noop("No-build areas"), help, optional=True, advanced=True)
        yield from neighbour_parameters(noop("They cast shade, and the sun that they lose is reported."))
        yield terrain_parameter()
        yield height_unit_parameter()
        yield from facade_sky_parameters()
        yield from group_parameters(EXPOSURE_OPTIONS)
        yield from group_parameters(SUN_HOURS_OPTIONS)
        yield option_parameter(COMPARE, "")
        yield from group_parameters(SEARCH_OPTIONS)
        yield from placement_outputs()

    def compute(self, run: Run) -> None:
        from ..core.siteplan.planner import place_buildings
        from ..core.siteplan.rules.comparisons import parse_plans

        settings, objective = read_group(run, PLOT_OPTIONS), read_group(run, EXPOSURE_OPTIONS)
        search, sizes = read_group(run, SEARCH_OPTIONS), read_programme(run, objective)
        frame, plot, name = read_plot(run)
        objective = objective.at(frame.site)
        no_build = read_nearby(run, "NO_BUILD", frame, name, plot.bounds)
        around = read_nearby(run, "NEIGHBOURS", frame, name, plot.bounds)
        sky = read_facade_sky(run, frame.site)
        found = place_buildings(
            plot,
            sizes,
            frame.site,
            sky,
            settings,
            objective,
            search,
            no_build=no_build.geometries if no_build else (),
            neighbours=NEIGHBOUR_HEIGHTS.read(run, around, objective) if around else (),
            drawn=read_drawn(run, frame, name, plot, objective),
            terrain=read_heights(run, "TERRAIN", frame),
            sun=read_group(run, SUN_HOURS_OPTIONS),
            ground_map=run.given(GROUND_SUN),
            compare=parse_plans(read_option(run, COMPARE, "")),
            progress=run.progress,
        )
        write_report(run, found, frame, sky, objective, name)
        write_placement(run, found, frame, sky, objective, around)
