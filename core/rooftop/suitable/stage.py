"""The suitable areas and the rectangles of a district, tile by tile."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Raster
from ...geo.planes import Plane
from ...solar.sky.best_plane import best_plane
from ...solar.sky.series import Sky
from ...tiling.tiles import Tile, by_tile
from ..colour.areas import RoofArea
from ..district import District
from ..planes.stage import DistrictRoofs
from . import rectangles
from .areas import FUNNEL_STEPS, Suitable, suitable_areas
from .settings import RectangleSettings, SuitableSettings


def suitable_parts(
    district: District,
    roofs: DistrictRoofs,
    irradiation: Raster,
    mask: Sequence[RoofArea] | None,
    sky: Sky,
    settings: SuitableSettings,
    progress: Progress,
) -> Suitable:
    """The suitable areas of all buildings, in order of `plane_id`."""
    progress.info(tr("Finding the suitable areas."))
    planes = by_tile(roofs.planes, roofs.owners)
    masks = by_tile(mask or (), roofs.owners)

    def own(tile: Tile) -> dict[str, Any]:
        areas = None if mask is None else [area.geometry for area in masks[tile]]
        return {"planes": planes[tile], "irradiation": irradiation, "roofs": areas}

    shared = {"site": district.site, "settings": settings, "best_plane": best_plane(sky)}
    parts = district.records("suitable", _suitable, planes, own, shared, progress, kinds=(Suitable, Plane))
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
