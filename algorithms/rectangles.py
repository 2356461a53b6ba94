"""Rectangles within suitable areas."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.base.i18n import noop, tr
from ..core.layers.roofs import RECTANGLES
from ..core.options.suitable import RECTANGLE_OPTIONS
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.frame import layer_frame
from .support.layers.rectangles import write_rectangles
from .support.parameters.builders import layer_output, vector_input
from .support.parameters.group import group_parameters, read_group


class Rectangles(Algorithm):
    title = noop("Rectangles on roofs")
    section = Group.STAGES
    about = noop(
        "Turns a grid to each suitable area and merges its whole cells into few, large rectangles. "
        "Each gets its length and width on the slope, and its medianera angle: how far its sides are "
        "turned from the direction of the equator, east negative and west positive."
    )
    keywords = noop("solar, roof, rectangle, grid, medianera")

    def declare(self) -> Iterator[Any]:
        yield vector_input(
            "SUITABLE",
            noop("Suitable areas"),
            noop("Or any polygons. Without Z, or fields 'slope' and 'aspect', they count as flat."),
        )
        yield from group_parameters(RECTANGLE_OPTIONS)
        yield layer_output(RECTANGLES)

    def compute(self, run: Run) -> None:
        from ..core.rooftop.suitable.rectangles import find_rectangles
        from .support.io.surfaces import read_planes

        settings = read_group(run, RECTANGLE_OPTIONS)
        frame = layer_frame(run, "SUITABLE")
        surfaces = read_planes(run, "SUITABLE", frame) or []
        found = find_rectangles(surfaces, frame.site, settings, run.progress)
        write_rectangles(run, found, frame)
        if not found:
            message = tr("No rectangle of {area:g} m² fits. Allow smaller ones, or lay panels on the areas.")
            run.progress.warn(message.format(area=settings.min_rectangle_area))
            return
        kept, whole = (sum(item.area_m2 for item in items) for items in (found, surfaces))
        message = tr("Rectangles: {count}, with {area:.0f} m², {share:.0f} % of the suitable area.")
        run.progress.info(message.format(count=len(found), area=kept, share=100 * kept / whole))
