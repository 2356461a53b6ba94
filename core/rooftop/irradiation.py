"""The yearly irradiation of a district, tile by tile."""

from __future__ import annotations

from typing import Any

import shapely

from ..base.i18n import tr
from ..base.progress import Progress
from ..geo.grid import Raster, grown
from ..solar.shading.bands import make_tables
from ..solar.shading.raster import yearly_irradiation
from ..solar.shading.settings import Band, IrradiationSettings
from ..solar.sky.series import Sky
from ..tiling.tiles import Tile
from .district import District
from .planes.stage import DistrictRoofs

# The irradiation smooths the roofs just beyond a tile's edge too.
PLANE_MARGIN_CELLS, PLANE_MARGIN_M = 32, 10.0
# With an area, its buildings get values this far around them.
AROUND_CELLS = 3


def roof_irradiation(
    district: District,
    dsm: Raster,
    roofs: DistrictRoofs,
    sky: Sky,
    settings: IrradiationSettings,
    progress: Progress,
) -> Raster:
    """kWh/m² a year on the surface model's grid, with the roof planes in place of its noise."""
    progress.info(tr("Computing a year of sun and shade."))
    every, area = [*roofs.planes, *roofs.neighbours], district.sources.area
    tree = shapely.STRtree([plane.geometry for plane in every])
    margin = PLANE_MARGIN_CELLS * dsm.grid.dx + PLANE_MARGIN_M
    tables = make_tables(sky, district.site, settings, [Band()])

    def own(tile: Tile) -> dict[str, Any]:
        near = tree.query(shapely.box(*grown(district.tiling.part(tile).bounds, margin)))
        planes = [every[index] for index in sorted(near)]
        return {"dsm": dsm, "window": district.tiling.window(tile), "planes": planes, "tables": tables}

    shared: dict[str, Any] = {"sky": sky, "site": district.site, "settings": settings}
    if area is not None:
        outlines = (
            item.geometry.buffer(AROUND_CELLS * dsm.grid.dx, quad_segs=2) for item in roofs.footprints
        )
        shared["only"] = [shapely.union_all([area, *outlines])]
    return district.raster("irradiation", yearly_irradiation, own, shared, progress)
