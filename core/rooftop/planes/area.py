"""The buildings that a user's area asks for."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress

import shapely
from shapely import Geometry

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import grown, hull, overlaps
from ...geo.polygons import bounds_of
from ...tiling.tiles import Tile
from ..district import District
from ..records import Footprint
from ..sources import GAP_MARGIN_M, UNKNOWN_BUILDING_M

# The irradiation takes the roofs this near as planes, not as cells, so these neighbours need theirs.
NEIGHBOUR_CELLS, NEIGHBOUR_M = 32, 4.0


def touching(footprints: Sequence[Footprint], area: Geometry) -> list[Footprint]:
    """Those that touch the area, in order."""
    shapely.prepare(area)
    return list(compress(footprints, shapely.intersects(area, [item.geometry for item in footprints])))


def near_area(
    district: District,
    footprints: Sequence[Footprint],
    area: Geometry,
    with_neighbours: bool,
    progress: Progress,
) -> list[Footprint]:
    """The buildings that touch the area, and on request their next neighbours."""
    chosen = [item.geometry for item in touching(footprints, area)]
    if not chosen:
        raise InputError(tr("No building touches the area. Choose another area, or leave it empty."))
    progress.info(tr("Buildings that touch the area: {count:,}.").format(count=len(chosen)))
    read = district.selection.within
    if read is not None and hull([read, grown(bounds_of(chosen), GAP_MARGIN_M)]) != read:
        message = tr(
            "A building runs far beyond the area, and may be cut off. Draw the area around all of it."
        )
        district.add_caveat(message, progress)
    return touching(footprints, neighbourhood(district, chosen) if with_neighbours else area)


def neighbourhood(district: District, buildings: Sequence[Geometry]) -> Geometry:
    """Where these buildings' next neighbours stand."""
    reach = NEIGHBOUR_CELLS * district.tiling.grid.dx + NEIGHBOUR_M
    return shapely.union_all(shapely.buffer(shapely.convex_hull(buildings), reach, quad_segs=2))


def tiles_near_area(district: District) -> Sequence[Tile]:
    """The tiles where the outline of such a building may begin; all of them without an area."""
    area, tiling = district.sources.area, district.tiling
    if area is None:
        return tiling.tiles
    near = grown(area.bounds, 2 * UNKNOWN_BUILDING_M)
    return [tile for tile in tiling.tiles if overlaps(tiling.part(tile).bounds, near)]
