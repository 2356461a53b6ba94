"""The colour mask of a district, tile by tile."""

from __future__ import annotations

from typing import Any

from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Raster
from ...tiling.codec import digest
from ...tiling.tiles import Tile, by_tile
from ..district import District
from ..planes.stage import DistrictRoofs, box_around
from .areas import CONTEXT_M, RoofArea, roof_areas
from .library.roof_types import ColourLibrary
from .settings import MaskSettings

PHOTO_BLOCK = 2048


def colour_mask(
    district: District,
    photo: Raster | None,
    library: ColourLibrary | None,
    roofs: DistrictRoofs,
    settings: MaskSettings,
    progress: Progress,
) -> list[RoofArea] | None:
    """The bare roof of every building, in ground metres; None without a photo."""
    if photo is None:
        return None
    progress.info(tr("Looking for obstacles in the orthophoto."))
    planes = by_tile(roofs.planes, roofs.owners)
    roofed = {plane.building_id for plane in roofs.planes}
    footprints = by_tile((item for item in roofs.footprints if item.building_id in roofed), roofs.owners)

    def own(tile: Tile) -> dict[str, Any]:
        # A worker cannot open the photo, so it gets its cut.
        cut = Raster(*photo.read(box_around(footprints[tile], CONTEXT_M))) if district.elsewhere else photo
        return {"photo": cut, "footprints": footprints[tile], "planes": planes[tile]}

    seen = None
    if district.tile_options.folder.kept and roofed:
        every = [item for group in footprints.values() for item in group]
        part = photo.grid.part(photo.grid.window(box_around(every, CONTEXT_M)))
        blocks = progress.part(0, 0.1).each(list(part.blocks(PHOTO_BLOCK)))
        seen = (photo.grid, digest(photo.read(part.part(block).bounds)[0].tobytes() for block in blocks))
    shared = {"library": library, "settings": settings}
    return district.records(
        "colour", roof_areas, footprints, own, shared, progress.part(0.1, 1), kinds=[RoofArea], also=seen
    )
