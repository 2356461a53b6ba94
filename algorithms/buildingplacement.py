"""Site plans whose facades get the most sun."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.base.i18n import noop
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.layers.siteplan import placement_outputs, write_placement, write_report
from .support.parameters.builders import vector_input
from .support.parameters.facade_inputs import (
    NEIGHBOUR_HEIGHTS,
    facade_sky,
    facade_sky_parameters,
    neighbour_parameters,
    read_nearby,
)
from .support.parameters.heights import height_unit_parameter
from .support.parameters.placement import EXPOSURE_OPTIONS, PLOT_OPTIONS, SEARCH_OPTIONS, SIZE_OPTIONS
from .support.parameters.placement_inputs import (
    COMPARE,
    plot_parameters,
    read_plot,
    read_programme,
    sizes_parameter,
)


class BuildingPlacement(Algorithm):
    title = noop("Place buildings for sun")
    section = Group.DESIGN
    about = noop(
        "Lays a grid over a plot, and searches for the cells on which new buildings get the most sun on "
        "their facades. Existing neighbours cast shade, and the sun that they lose can be limited. The "
        "report sets the best plans beside rows, columns, a diagonal and any plans that you list."
    )
    keywords = noop("solar, site plan, urban design, facade, layout, genetic algorithm, optimise")

    def declare(self) -> Iterator[Any]:
        yield from plot_parameters()
        yield from SIZE_OPTIONS.parameters()
        yield sizes_parameter()
        yield from PLOT_OPTIONS.parameters()
        help = noop("No new building may overlap these.")
        yield vector_input("NO_BUILD", noop("No-build areas"), help, optional=True, advanced=True)
        yield from neighbour_parameters(noop("They cast shade, and the sun that they lose is reported."))
        yield height_unit_parameter()
        yield from facade_sky_parameters()
        yield from EXPOSURE_OPTIONS.parameters()
        yield COMPARE.parameter("")
        yield from SEARCH_OPTIONS.parameters()
        yield from placement_outputs()

    def compute(self, run: Run) -> None:
        from ..core.siteplan.planner import place_buildings
        from ..core.siteplan.rules.comparisons import parse_plans

        settings, objective = PLOT_OPTIONS.read(run), EXPOSURE_OPTIONS.read(run)
        search, sizes = SEARCH_OPTIONS.read(run), read_programme(run, objective)
        frame, plot, name = read_plot(run)
        no_build = read_nearby(run, "NO_BUILD", frame, name, plot.bounds)
        around = read_nearby(run, "NEIGHBOURS", frame, name, plot.bounds)
        sky = facade_sky(run, frame.site)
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
            compare=parse_plans(COMPARE.read(run, "")),
            progress=run.progress,
        )
        write_report(run, found, frame, sky, objective, name)
        write_placement(run, found, frame, sky, objective, around)
