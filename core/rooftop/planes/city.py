"""The buildings and the faces of a city model, in place of those found in points."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from ...base.i18n import tr
from ...base.numbers import number
from ...base.progress import Progress
from ...geo.grid import grown
from ...geo.planes import Plane
from ...geo.polygons import common_area, polygons_of, valid_area
from ...geo.site import Site
from ...geo.solids import SolidRoofs
from ..district import District
from ..records import Face, Footprint
from ..status import Status
from .roof import Roof
from .settings import PlaneSettings

# Closes the cracks that rounding leaves between faces.
CRACK_M = 0.01
# Metres between most of a sample of roofs and the survey, beyond which their datums differ.
MAX_GAP_M, SAMPLE_ROOFS = 2.0, 25


def city_footprints(city: SolidRoofs, progress: Progress) -> list[Footprint]:
    """Each building's roofs as seen from above. Its number is that of its first feature."""
    plans = defaultdict(list)
    for plane in city.planes:
        plans[plane.building_id].append(plane.geometry)
    footprints = []
    for key in progress.each(sorted({*plans, *city.feet})):
        whole = shapely.union_all(shapely.buffer(plans[key], CRACK_M, join_style="mitre"))
        outline = valid_area(whole.buffer(-CRACK_M, join_style="mitre").simplify(CRACK_M))
        footprints.append(Footprint(key, outline, Status.NO_PLANES if outline.is_empty else Status.OK))
    return footprints


def city_roofs(
    city: SolidRoofs,
    footprints: Sequence[Footprint],
    drawn: bool,
    site: Site,
    settings: PlaneSettings,
    progress: Progress,
) -> list[Roof]:
    """One roof for each footprint. Footprints that a user has `drawn` cut the model's faces."""
    tree = shapely.STRtree([plane.geometry for plane in city.planes])
    roofs = []
    for footprint in progress.each(footprints):
        key, outline = footprint.building_id, footprint.geometry
        near = [city.planes[index] for index in sorted(tree.query(outline))]
        if drawn:
            near = [
                p.part(plan, site) for p in near for plan in polygons_of(common_area(p.geometry, outline))
            ]
        else:
            near = [plane for plane in near if plane.building_id == key]
        large = [plane for plane in near if plane.area_m2 >= settings.min_plane_area]
        high = sorted((p for p in large if _is_high(p, city, settings)), key=lambda p: -round(p.area_m2, 2))
        faces = tuple(Face(replace(plane, building_id=key), (plane.geometry,)) for plane in high)
        roofs.append(Roof(key, Status.OK if high else Status.TOO_LOW if large else Status.NO_PLANES, faces))
    return roofs


def _is_high(plane: Plane, city: SolidRoofs, settings: PlaneSettings) -> bool:
    foot = city.feet.get(plane.building_id)
    return foot is None or plane.z_max - foot >= settings.min_roof_height


def city_caveats(district: District, city: SolidRoofs, *, has_photo: bool) -> Iterator[str]:
    """What the model leaves out, and whether its heights agree with the survey's."""
    if not has_photo:
        yield tr(
            "The roofs are those of a city model, which shows few chimneys, vents or dormers, so some panels "
            "will not fit. Add an orthophoto to find them."
        )
    if not district.survey.index.count:
        yield tr("Only the model's buildings cast shade. Add a point cloud or a surface model for the trees.")
        return
    sample = city.planes[:: len(city.planes) // SAMPLE_ROOFS + 1]
    gaps = [gap for plane in sample if math.isfinite(gap := _gap(plane, district))]
    if gaps and abs(gap := float(np.median(gaps))) > MAX_GAP_M:
        message = tr(
            "The roofs of the city model differ from the survey's heights by about {gap} m. Unless they are "
            "planned buildings, the shade is wrong: check that both count their heights from the same level."
        )
        yield message.format(gap=number(abs(gap), 0))


def _gap(plane: Plane, district: District) -> float:
    """Metres from the middle of a roof up to the survey; NaN where that has no points."""
    middle = plane.geometry.representative_point()
    points = district.survey.points([grown(middle.bounds, district.survey.spacing)])
    gaps = points.z - plane.height_at(points.x, points.y, district.site)
    return float(np.median(gaps)) if len(gaps) else math.nan
