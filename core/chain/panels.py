"""The chain's stages from planes to panels. Each hands a stage's own function one tile's buildings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ..grid import Raster, grown
from ..i18n import tr
from ..irradiation.best import best_plane
from ..irradiation.raster import yearly_irradiation
from ..irradiation.settings import IrradiationSettings
from ..progress import Progress
from ..pv.layout import lay_out
from ..pv.records import Array, Mounting, Panel, System, numbered
from ..pv.settings import Facing, Packing, RestingSide
from ..roofs import rectangles
from ..roofs.colour.areas import CONTEXT_M, RoofArea, roof_areas
from ..roofs.colour.library import ColourLibrary
from ..roofs.colour.settings import MaskSettings
from ..roofs.records import Plane
from ..roofs.settings import RectangleSettings, SuitableSettings
from ..roofs.status import Status
from ..roofs.suitable import FUNNEL_STEPS, Suitable, suitable_areas
from ..sky.series import Sky
from ..tiling.codec import digest
from ..tiling.tiles import Tile, by_tile
from .district import District
from .roofs import Roofs, box_around
from .settings import RooftopSettings

PHOTO_BLOCK = 2048
# The irradiation smooths the roofs just beyond a tile's edge too.
PLANE_MARGIN_CELLS, PLANE_MARGIN_M = 32, 10.0


def sunlight(
    district: District, dsm: Raster, roofs: Roofs, sky: Sky, settings: IrradiationSettings, progress: Progress
) -> Raster:
    progress.info(tr("Computing a year of sun and shade."))
    tree = shapely.STRtree([plane.geometry for plane in roofs.planes])
    margin = PLANE_MARGIN_CELLS * dsm.grid.dx + PLANE_MARGIN_M

    def own(tile: Tile) -> dict[str, Any]:
        near = tree.query(shapely.box(*grown(district.tiling.part(tile).bounds, margin)))
        planes = [roofs.planes[index] for index in sorted(near)]
        return {"dsm": dsm, "window": district.tiling.window(tile), "planes": planes}

    shared = {"sky": sky, "site": district.site, "settings": settings}
    return district.raster("irradiation", yearly_irradiation, own, shared, progress)


def colour_mask(
    district: District,
    photo: Raster | None,
    library: ColourLibrary | None,
    roofs: Roofs,
    settings: MaskSettings,
    progress: Progress,
) -> list[RoofArea] | None:
    if photo is None:
        return None
    progress.info(tr("Looking for obstacles in the orthophoto."))
    planes = by_tile(roofs.planes, roofs.owners)
    roofed = {plane.building_id for plane in roofs.planes}
    footprints = by_tile((item for item in roofs.footprints if item.building_id in roofed), roofs.owners)

    def own(tile: Tile) -> dict[str, Any]:
        # A worker cannot open the photo, so it gets its cut.
        cut = (
            Raster(*photo.read(box_around(footprints[tile], CONTEXT_M)))
            if district.workshop.client
            else photo
        )
        return {"photo": cut, "footprints": footprints[tile], "planes": planes[tile]}

    seen = None
    if district.workshop.folder.kept and roofed:
        every = [item for group in footprints.values() for item in group]
        part = photo.grid.part(photo.grid.window(box_around(every, CONTEXT_M)))
        blocks = progress.part(0, 0.1).each(list(part.blocks(PHOTO_BLOCK)))
        seen = (photo.grid, digest(photo.read(part.part(block).bounds)[0].tobytes() for block in blocks))
    shared = {"library": library, "settings": settings}
    return district.records(
        "colour", roof_areas, footprints, own, shared, progress.part(0.1, 1), kinds=[RoofArea], also=seen
    )


def suitable_parts(
    district: District,
    roofs: Roofs,
    irradiation: Raster,
    mask: Sequence[RoofArea] | None,
    sky: Sky,
    settings: SuitableSettings,
    progress: Progress,
) -> Suitable:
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
    district: District, roofs: Roofs, suitable: Suitable, settings: RectangleSettings, progress: Progress
) -> list[rectangles.Rectangle]:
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


def panel_systems(
    district: District,
    roofs: Roofs,
    suitable: Sequence[Plane],
    cut: Sequence[rectangles.Rectangle],
    dsm: Raster,
    sky: Sky,
    settings: RooftopSettings,
    progress: Progress,
) -> list[System]:
    progress.info(tr("Laying out the panels."))
    boxes = by_tile((rectangle.as_plane() for rectangle in cut), roofs.owners)
    tiles = boxes if settings.layout.packing is Packing.RECTANGLES else by_tile(suitable, roofs.owners)
    shared = {
        "sky": sky,
        "site": district.site,
        "settings": settings.layout,
        "modules": settings.modules,
        "reach": settings.irradiation.shadow_distance,
    }
    systems = district.records(
        "panels",
        lay_out,
        tiles,
        lambda tile: {"surfaces": tiles[tile], "rectangles": boxes[tile], "dsm": dsm},
        shared,
        progress,
        kinds=(System, Array, Panel, Status, Mounting, Facing, RestingSide),
    )
    return numbered(sorted(systems, key=lambda system: system.building_id), progress)


def _suitable(**arguments: Any) -> list[Suitable]:
    return [suitable_areas(**arguments)]
