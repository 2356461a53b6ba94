"""Find the shell roof that takes the least, or the most, sun."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingParameterPoint

from ..core.base.i18n import noop, tr
from ..core.layers.shell import FACETS
from ..core.options.shell import RECTANGLE, SHELL, STRUCTURE, SWARM, describe_shell
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.frame import crs_name
from .support.io.rasters import read_heights
from .support.parameters.builders import (
    described,
    file_output,
    layer_output,
    number_output,
    raster_input,
    vector_input,
)
from .support.parameters.group import group_parameters, read_group
from .support.parameters.heights import height_unit_parameter, read_height_unit
from .support.parameters.sky import read_sky, sky_parameters

FILES = {
    "MESH": (
        noop("Mesh"),
        noop("The facets for CAD, in metres from the centre of the plan, with z up."),
        noop("OBJ files (*.obj)"),
    ),
    "CONTROL_NET": (
        noop("Control net"),
        noop("The degrees, knots, control points and weights of the surface."),
        noop("JSON files (*.json)"),
    ),
    "RHINO": (
        noop("Rhino file"),
        noop("The exact surface and the plan's outline. It needs the Python package rhino3dm."),
        noop("Rhino files (*.3dm)"),
    ),
    "REPORT": (
        noop("Report"),
        noop("The shell in perspective and beside a flat roof, with its floor, its ponds and its stresses."),
        noop("HTML files (*.html)"),
    ),
    "FRONT": (
        noop("Front"),
        noop(
            "The sun, strain energy and weight of each member. Without the trade-off, of the optimum alone."
        ),
        noop("CSV files (*.csv)"),
    ),
    "MEMBERS": (
        noop("Members of the front"),
        noop("The mesh and the control net of every member."),
        noop("ZIP files (*.zip)"),
    ),
}
# Most users lack the package that a Rhino file needs.
NOT_BY_DEFAULT = ("RHINO", "MEMBERS")

NUMBERS = {
    "OBJECTIVE": noop("Sun on the optimum"),
    "FLAT_OBJECTIVE": noop("Sun on a flat roof"),
    "FLOOR_KWH": noop("Sun on the floor (kWh)"),
    "FLAT_FLOOR_KWH": noop("Sun on the floor under a flat roof (kWh)"),
    "WEIGHT_KG": noop("Weight (kg)"),
    "DEFLECTION_MM": noop("Deflection (mm)"),
    "STRAIN_ENERGY_J": noop("Strain energy (J)"),
    "BENDING_SHARE": noop("Share of the strain energy in bending (0 to 1)"),
}


class ShellOptimiser(Algorithm):
    title = noop("Shell roof optimiser")
    section = Group.DESIGN
    about = noop(
        "Finds the smooth roof over a plan that takes the least sun, for comfort, or the most, for panels. "
        "For an open canopy, it can shade the floor instead. "
        "Set the supports and the heights, and ask for drainage, a volume, a headroom or a slope "
        "to make it a design. "
        "The shell shades itself, and a surface model adds the shade of its neighbours. "
        "A linear analysis gives its weight, deflection and stresses, and can trade sun against stiffness. "
        "The report compares the result with a flat roof."
    )
    keywords = noop(
        "shell, roof, NURBS, form finding, canopy, vault, dome, optimise, optimize, particle swarm"
    )

    def declare(self) -> Iterator[Any]:
        yield vector_input(
            "FOOTPRINT",
            noop("Plan"),
            noop("One polygon of any shape. Of several that do not touch, the largest is used."),
            optional=True,
        )
        yield described(
            QgsProcessingParameterPoint("LOCATION", tr("Or the location of a rectangle"), optional=True),
            noop("Its centre. Pick it on the map, or type longitude,latitude [EPSG:4326]."),
        )
        yield from group_parameters(RECTANGLE)
        yield from sky_parameters()
        yield from group_parameters(SHELL)
        yield from group_parameters(STRUCTURE)
        yield from group_parameters(SWARM)
        yield raster_input(
            "DSM",
            noop("Surface model of the surroundings"),
            noop("Buildings and trees within 500 m shade the shell. What stands on the plan is left out."),
            optional=True,
        )
        yield height_unit_parameter()
        yield layer_output(FACETS)
        for name, (label, help, file_filter) in FILES.items():
            yield file_output(
                name, label, help, file_filter, optional=True, by_default=name not in NOT_BY_DEFAULT
            )
        yield from (number_output(name, label) for name, label in NUMBERS.items())

    def compute(self, run: Run) -> None:
        from ..core.report.page import write_page
        from ..core.report.shell import shell_report
        from ..core.shell import export
        from ..core.shell.optimise import optimise_shell
        from ..core.shell.summary import sky_note
        from ..core.solar.sky.source import make_sky
        from .support.io.sinks import write_layer
        from .support.parameters.shell_plan import read_plan

        settings = read_group(run, SHELL, swarm=read_group(run, SWARM), structure=read_group(run, STRUCTURE))
        sky_settings = read_sky(run)
        if run.given("RHINO"):
            export.require_rhino()
        footprint, frame = read_plan(run)
        dsm = read_heights(run, "DSM", frame, read_height_unit(run))
        sky = make_sky(sky_settings, frame.site, run.progress.part(0, 0.02))
        result = optimise_shell(footprint, frame.site, sky, settings, dsm, run.progress.part(0.02, 0.98))

        run.results.update(result.numbers())
        write_layer(run, FACETS, result.facets(), frame, note=sky_note(result))
        writers = {
            "MESH": export.write_obj,
            "CONTROL_NET": export.write_net,
            "RHINO": export.write_rhino,
            "MEMBERS": export.write_members,
        }
        for name, write in writers.items():
            if path := run.output_file(name):
                write(path, result, crs_name(frame.crs))
        if path := run.output_file("FRONT"):
            export.write_front(path, result)
        if path := run.output_file("REPORT"):
            write_page(path, shell_report(result, describe_shell(sky_settings, settings)))
