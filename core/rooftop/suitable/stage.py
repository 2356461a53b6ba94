"""The suitable areas and the rectangles of a district, tile by tile."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from shapely import Geometry

from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Raster
from ...geo.planes import Plane
from ...solar.sky.best_plane import best_plane
from ...solar.sky.series import Sky
from ...tiling.codec import digest
from ...tiling.tiles import Tile, by_tile
from ..colour.areas import RoofArea
from ..district import District
from ..planes.stage import DistrictRoofs
from . import rectangles
from .areas import FUNNEL_STEPS, Suitable, suitable_areas
from .keep_out import checked_keep_out
from .light import steepest_slopes
from .settings import RectangleSettings, SuitableSettings


def suitable_parts(
    district: District,
    roofs: DistrictRoofs,
    irradiation: Raster | None,
    mask: Sequence[RoofArea] | None,
    sky: Sky,
    settings: SuitableSettings,
    progress: Progress,
    keep_out: Sequence[Geometry | None] | None = None,
    any_yield: bool = False,
) -> Suitable:
    """The suitable areas of all buildings, in order of `plane_id`.

    `irradiation` is needed if the settings cut by it. `any_yield` keeps the faces that get little light.
    """
    progress.info(tr("Finding the suitable areas."))
    planes = by_tile(roofs.planes, roofs.owners)
    masks = by_tile(mask or (), roofs.owners)
    free = checked_keep_out(keep_out, roofs.planes, progress)
    raster = irradiation if settings.cuts_by_irradiation else None

    def own(tile: Tile) -> dict[str, Any]:
        areas = None if mask is None else [area.geometry for area in masks[tile]]
        return {
            "planes": planes[tile],
            "irradiation": raster,
            "roofs": areas,
            "keep_out": free.on(planes[tile]),
        }

    shared: dict[str, Any] = {
        "site": district.site,
        "settings": settings,
        "best_plane": None if settings.practice else best_plane(sky),
    }
    if not (settings.cuts_by_irradiation or any_yield):
        shared["steepest"] = steepest_slopes(sky)
    drawn = digest(shape.wkb for shape in free.on(roofs.planes)) if keep_out else None
    parts = district.records(
        "suitable", _suitable, planes, own, shared, progress, kinds=(Suitable, Plane), also=drawn
    )
    areas = sorted((area for part in parts for area in part.areas), key=lambda area: area.plane_id)
    funnel = sum((np.array(part.funnel) for part in parts), np.zeros(len(FUNNEL_STEPS)))
    return Suitable(areas=tuple(areas), funnel=tuple(funnel.tolist()))


def roof_rectangles(
    district: District,
    roofs: DistrictRoofs,
    suitable: Suitable,
    settings: RectangleSettings,
    progress: Progress,
) -> list[rectangles.Rectangle]:
    """The rectangles of all suitable areas, numbered from north to south."""
    areas = by_tile(suitable.areas, roofs.owners)
    found = district.records(
        "rectangles",
        rectangles.find_rectangles,
        areas,
        lambda tile: {"surfaces": areas[tile]},
        {"site": district.site, "settings": settings},
        progress,
        kinds=[rectangles.Rectangle],
    )
    return rectangles.numbered(found, progress)


def _suitable(**arguments: Any) -> list[Suitable]:
    return [suitable_areas(**arguments)]
