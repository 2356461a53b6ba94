"""The parts of roof planes where panels may stand."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ..core.base.i18n import noop, tr
from ..core.geo.grid import Raster
from ..core.geo.site import check_overlap
from ..core.layers.roofs import SUITABLE
from ..core.options.suitable import SUITABLE_OPTIONS
from ..core.rooftop.rules import following
from ..core.rooftop.suitable.settings import SuitableSettings
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.frame import Frame, layer_frame
from .support.io.rasters import raster_frame, read_band
from .support.parameters.builders import layer_output, raster_input, vector_input
from .support.parameters.group import group_parameters, read_group
from .support.parameters.rooftop.limits import keep_out_parameter, read_keep_out
from .support.parameters.rooftop.rules import read_rules, rules_parameter

if TYPE_CHECKING:
    from ..core.geo.planes import Plane


class SuitableAreas(Algorithm):
    title = noop("Suitable areas")
    section = Group.STAGES
    about = noop(
        "Keeps the parts of roof planes that have a roof's colour, are flat or face the sun, stay clear of "
        "edges and obstacles, and get enough irradiation. Current practice also leaves terraces and stair "
        "heads free. The log gives the area left after each step."
    )
    keywords = noop("solar, roof, suitable, usable, filter, setback, threshold")

    def declare(self) -> Iterator[Any]:
        yield vector_input(
            "PLANES",
            noop("Roof planes"),
            noop("Or any polygons. Without Z, or fields 'slope' and 'aspect', they count as flat."),
        )
        yield raster_input(
            "IRRADIATION",
            noop("Irradiation (kWh/m² a year)"),
            noop("Without it, shade is not taken into account. Roof where it has no value is left out."),
            optional=True,
        )
        yield vector_input(
            "ROOFS",
            noop("Roofs found by colour"),
            noop("Only what lies within these polygons is kept. Their holes are obstacles."),
            optional=True,
        )
        yield rules_parameter()
        yield keep_out_parameter()
        yield from group_parameters(SUITABLE_OPTIONS)
        yield layer_output(SUITABLE)

    def compute(self, run: Run) -> None:
        from ..core.rooftop.suitable.areas import (
            COLOUR_STEP,
            FUNNEL_STEPS,
            IRRADIATION_STEP,
            check_covers,
            suitable_areas,
        )
        from ..core.rooftop.suitable.keep_out import checked_keep_out
        from .support.io.surfaces import read_planes, write_planes
        from .support.layers.irradiation_raster import steepest_slopes_of

        settings = following(read_group(run, SUITABLE_OPTIONS), read_rules(run))
        frame = raster_frame(run, "IRRADIATION") if run.given("IRRADIATION") else layer_frame(run, "PLANES")
        planes = read_planes(run, "PLANES", frame) or []
        irradiation = read_band(run, "IRRADIATION", frame)
        steepest = () if settings.cuts_by_irradiation else steepest_slopes_of(run, "IRRADIATION")
        if steepest and irradiation is not None:
            check_covers(planes, irradiation, frame.site)
            irradiation = None
            run.progress.info(tr("Faces are judged by their light in the open. The layout judges the shade."))
        best_plane = None if irradiation is None else _best_plane(run, planes, frame, irradiation, settings)
        roofs = _read_roofs(run, planes, frame)
        keep_out = checked_keep_out(read_keep_out(run, frame), planes, run.progress).on(planes)
        found = suitable_areas(
            planes,
            frame.site,
            settings,
            irradiation,
            best_plane,
            roofs,
            run.progress,
            keep_out=keep_out,
            steepest=steepest,
        )
        write_planes(run, SUITABLE, found.areas, frame)
        applied = {COLOUR_STEP: roofs is not None, IRRADIATION_STEP: irradiation is not None}
        for step, area in zip(FUNNEL_STEPS, found.funnel):
            if applied.get(step, True):
                run.progress.info(f"{tr(step)}: {area:.0f} m²")
        if not found.areas:
            run.progress.warn(tr("No roof is suitable. The log shows which step left none."))


def _best_plane(
    run: Run, planes: list[Plane], frame: Frame, irradiation: Raster, settings: SuitableSettings
) -> float | None:
    """What the default threshold is taken from, where it is needed."""
    from ..core.rooftop.suitable.threshold import default_threshold, sunniest_roof
    from .support.layers.irradiation_raster import best_plane_of

    if settings.min_irradiation is not None:
        return None
    best = best_plane_of(run, "IRRADIATION")
    if best is None:
        name = run.layer("RasterLayer", "IRRADIATION").name()
        best = sunniest_roof(planes, frame.site, irradiation, name, run.progress.part(0, 0))
        message = tr("{name} does not state the site's best plane, so its sunniest roofs stand in for it.")
        run.progress.info(message.format(name=name))
    run.progress.info(
        tr("The least irradiation is {value:.0f} kWh/m².").format(value=default_threshold(best))
    )
    return best


def _read_roofs(run: Run, planes: list[Plane], frame: Frame) -> list[Any] | None:
    from ..core.geo.polygons import bounds_of
    from .support.io.vectors import read_features

    roofs = read_features(run, "ROOFS", frame)
    if roofs is None:
        return None
    if planes:
        check_overlap(
            run.label("PLANES"), bounds_of(p.geometry for p in planes), roofs.name, roofs.bounds, frame.site
        )
    return roofs.geometries
