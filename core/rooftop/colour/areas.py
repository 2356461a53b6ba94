"""The bare roof of each building, as polygons."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import shapely
from shapely import Geometry, Polygon
from shapely.errors import ShapelyError

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.grid import Raster
from ...geo.planes import Plane
from ...geo.polygons import polygons_of, valid_area
from ..records import Footprint
from .building import MARGIN_M, Classification, RoofClassifier
from .edits import NOTHING, Drawn
from .library.roof_types import ColourLibrary
from .pixels import check_pixel_size
from .settings import MAX_SHIFT_M, MaskSettings

# A building's result depends on no pixel farther than this from its footprint's box.
CONTEXT_M = MARGIN_M + MAX_SHIFT_M
# A building with less roof than this share is reported.
POOR_MATCH = 0.5
# A piece under the minimum area stays if it is this much of its building.
MAIN_SHARE = 0.5
SLIVER_M2 = 1e-4
# Planes that are closer than twice this are joined.
SEAM_M = 0.05


@dataclass(frozen=True)
class RoofArea:
    """Bare roof, with obstacles as holes. `judged` is the share of it that the photo covers, 0 to 1.

    Roof that runs off the photo stays in one piece with the rest, so that no seam cuts its panels.
    """

    building_id: int
    plan_m2: float
    judged: float
    geometry: Polygon


def roof_areas(
    photo: Raster,
    footprints: Sequence[Footprint],
    library: ColourLibrary | None,
    settings: MaskSettings,
    planes: Sequence[Plane] = (),
    progress: Progress = SILENT,
    *,
    add: Drawn = NOTHING,
    remove: Drawn = NOTHING,
) -> list[RoofArea]:
    """Each footprint less what is not roof: by the library's colours, else by the building's own."""
    check_pixel_size(photo.grid)
    classifier = RoofClassifier(photo, library, settings)
    plans = _plans_by_building(planes)
    areas, poor = [], 0
    for footprint, step in progress.parts([each for each in footprints if not each.geometry.is_empty]):
        try:
            classification = classifier.classification(
                footprint.geometry, plans.get(footprint.building_id, []), step
            )
            roof = _less_obstacles(footprint.geometry, classification, settings)
        except InputError:
            raise
        except (ShapelyError, ValueError, ArithmeticError) as error:
            message = tr("Building {id} could not be judged by its colours, and is kept whole: {reason}")
            progress.warn(message.format(id=footprint.building_id, reason=error))
            classification, roof = Classification(), polygons_of(footprint.geometry)
        poor += classification.matched < POOR_MATCH
        if add or remove:
            roof = _edited(roof, footprint.geometry, add, remove)
        areas += [
            RoofArea(footprint.building_id, part.area, classification.judged_share(part), part)
            for part in roof
        ]
    if poor:
        progress.warn(_poor_match(library).format(count=poor))
    return areas


def footprints_of(planes: Sequence[Plane]) -> list[Footprint]:
    """Outlines for buildings that are known only by their planes."""
    footprints = []
    for building_id, plans in sorted(_plans_by_building(planes).items()):
        joined = shapely.union_all(shapely.buffer(plans, SEAM_M, join_style="mitre"))
        footprints.append(Footprint(building_id, valid_area(joined.buffer(-SEAM_M, join_style="mitre"))))
    return footprints


def _plans_by_building(planes: Sequence[Plane]) -> dict[int, list[Polygon]]:
    """In an order that does not depend on the planes' own."""
    plans = defaultdict(list)
    for plane in sorted(planes, key=lambda plane: plane.geometry.bounds):
        plans[plane.building_id].append(plane.geometry)
    return plans


def _less_obstacles(
    footprint: Geometry, classification: Classification, settings: MaskSettings
) -> list[Polygon]:
    roof = footprint.difference(_united(classification.obstacles)) if classification.obstacles else footprint
    minimum = max(min(settings.min_area_m2, MAIN_SHARE * footprint.area), SLIVER_M2)
    return [
        part for part in polygons_of(roof) if part.area >= minimum or classification.judged_share(part) < 1
    ]


def _united(polygons: list[Polygon]) -> Geometry:
    """Obstacles seldom overlap, and checking that is far cheaper than a union."""
    together = shapely.multipolygons(polygons)
    return together if together.is_valid else shapely.union_all(polygons)


def _edited(roof: list[Polygon], footprint: Geometry, add: Drawn, remove: Drawn) -> list[Polygon]:
    added = polygons_of(footprint.intersection(add.near(footprint.bounds)))
    edited = shapely.union_all(roof + added).difference(remove.near(footprint.bounds))
    return [part for part in polygons_of(edited) if part.area >= SLIVER_M2]


def _poor_match(library: ColourLibrary | None) -> str:
    if library is None:
        return tr(
            "Buildings with too little roof of an even colour, which get few or no panels: {count}. "
            "Check that the orthophoto lines up with them, or leave it out."
        )
    return tr(
        "Buildings whose roof colour is in no sample, which get few or no panels: {count}. Add samples on "
        "those roofs, or give no samples and no library, so that each roof's own colours are used."
    )
