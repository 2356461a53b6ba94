"""The maps of the rooftop report."""

from __future__ import annotations

from collections.abc import Sequence

import shapely

from ..base.i18n import tr
from ..base.numbers import number
from ..base.progress import Progress
from ..rooftop.result import Building, Rooftops
from ..rooftop.status import Status
from .drawing import Ramp, Shape, plan, ramp_legend, swatch_legend
from .markup import Html
from .page import figure, paragraph

# More would be smaller than a pixel, and only swell the file.
MAX_DRAWN_PANELS = 8000
MAX_DRAWN_BUILDINGS = 15_000
DETAIL_HEIGHT = 380


def district_map(rooftops: Rooftops, labelled: Sequence[Building], progress: Progress) -> Html:
    """Buildings by their energy, with the panels where there are few enough to see."""
    inside = [item for item in rooftops.buildings if item.status is not Status.OUTSIDE_CLOUD]
    drawn = sorted(inside, key=lambda item: item.kwh_year)[-MAX_DRAWN_BUILDINGS:]
    ramp = Ramp("buildings", 0, max((item.kwh_year for item in drawn), default=0) / 1000 or 1)
    shapes = [
        Shape(item.geometry, ramp(item.kwh_year / 1000) if item.panels else "building", "white", 0.3)
        for item in progress.each(drawn)
    ]
    swatches = [(tr("No panels"), "building")]
    if sum(item.panels for item in drawn) <= MAX_DRAWN_PANELS:
        panels = [panel.geometry for system in rooftops.systems for panel in system.panels]
        shapes.append(Shape(shapely.GeometryCollection(panels), "panel", "none"))
        swatches.append((tr("Panels"), "panel"))
    shapes += [Shape(item.geometry, "none", "ink", label=str(item.building_id)) for item in labelled]
    remark = tr("Only the best {count} buildings are drawn.").format(count=number(MAX_DRAWN_BUILDINGS))
    return figure(
        tr("Yearly energy of each building. The best carry their numbers."),
        plan(shapes, convergence=rooftops.district.site.convergence, progress=progress),
        ramp_legend(ramp, "MWh"),
        swatch_legend(swatches),
        paragraph(remark, small=True) if len(drawn) < len(inside) else None,
    )


def roof_detail(rooftops: Rooftops, building: Building) -> Html:
    """One building's planes, suitable areas and panels."""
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
    return figure(
        tr("Building {number}: the yield of each panel").format(number=key),
        plan(shapes, convergence=rooftops.district.site.convergence, max_height=DETAIL_HEIGHT),
        ramp_legend(ramp, "kWh/kWp"),
        swatch_legend([(tr("Obstacles and edges"), "building"), (tr("Suitable area"), "suitable")]),
    )
