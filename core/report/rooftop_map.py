"""The maps of the rooftop report."""

from __future__ import annotations

from collections.abc import Sequence

import shapely

from ..base.progress import Progress
from ..rooftop.result import Building, Rooftops
from ..rooftop.status import Status
from .drawing import Shape, plan
from .palette import Ramp

# More would be smaller than a pixel, and only swell the file.
MAX_DRAWN_PANELS = 8000
MAX_DRAWN_BUILDINGS = 15_000
DETAIL_HEIGHT = 380


def district_map(
    rooftops: Rooftops, labelled: Sequence[Building], progress: Progress
) -> tuple[str, Ramp, bool, int]:
    """SVG of the buildings by energy, its ramp, whether it has the panels, and its buildings if not all."""
    inside = [item for item in rooftops.buildings if item.status is not Status.OUTSIDE_CLOUD]
    drawn = sorted(inside, key=lambda item: item.kwh_year)[-MAX_DRAWN_BUILDINGS:]
    ramp = Ramp("buildings", 0, max((item.kwh_year for item in drawn), default=0) / 1000 or 1)
    shapes = [
        Shape(item.geometry, ramp(item.kwh_year / 1000) if item.panels else "building", "white", 0.3)
        for item in progress.each(drawn)
    ]
    if with_panels := sum(item.panels for item in drawn) <= MAX_DRAWN_PANELS:
        panels = [panel.geometry for system in rooftops.systems for panel in system.panels]
        shapes.append(Shape(shapely.GeometryCollection(panels), "panel", "none"))

    shapes += [Shape(item.geometry, "none", "ink", label=str(item.building_id)) for item in labelled]
    drawing = plan(shapes, convergence=rooftops.district.site.convergence, progress=progress)
    return drawing, ramp, with_panels, len(drawn) if len(drawn) < len(inside) else 0


def roof_detail(rooftops: Rooftops, building: Building) -> tuple[str, Ramp]:
    """SVG of one building's planes, suitable areas and panels, and its ramp."""
    key = building.building_id
    panels = [panel for system in rooftops.systems if system.building_id == key for panel in system.panels]
    yields = [1000 * panel.kwh_year / panel.watts for panel in panels]
    ramp = Ramp("yield", min(min(yields), 0.9 * max(yields)), max(yields))
    shapes = [
        Shape(building.geometry, "building", "ink"),
        *(Shape(plane.geometry, "white", "muted") for plane in rooftops.planes if plane.building_id == key),
        *(Shape(area.geometry, "none", "suitable") for area in rooftops.suitable if area.building_id == key),
        *(Shape(panel.geometry, ramp(value), "white", 0.4) for panel, value in zip(panels, yields)),
    ]
    return plan(shapes, convergence=rooftops.district.site.convergence, max_height=DETAIL_HEIGHT), ramp
