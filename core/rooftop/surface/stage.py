"""The surface model of a district, tile by tile."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Grid, Raster
from ...geo.planes import Plane
from ...geo.site import Site
from ...io.lidar.survey import Survey
from ...tiling.tiles import Tile
from ..district import District
from .given import resampled, with_roofs
from .model import surface_of


def surface_model(district: District, progress: Progress) -> Raster:
    """Heights in metres on the district's grid. With a city model alone, only its roofs have any."""
    progress.info(tr("Making the surface model."))
    given, roofs = district.sources.surface, district.city.planes if district.city else []
    tree = shapely.STRtree([roof.geometry for roof in roofs])

    def own(tile: Tile) -> dict[str, Any]:
        grid = district.tiling.part(tile)
        # A worker cannot open the user's raster.
        source = district.survey if given is None else resampled(given.heights, grid)
        near = [roofs[index] for index in sorted(tree.query(shapely.box(*grid.bounds)))]
        return {"source": source, "grid": grid, "roofs": near, "site": district.site}

    return district.raster("surface", _surface_of_tile, own, {}, progress)


def _surface_of_tile(
    source: Survey | np.ndarray, grid: Grid, roofs: Sequence[Plane], site: Site, progress: Progress
) -> np.ndarray:
    heights = surface_of(source, grid, progress) if isinstance(source, Survey) else source
    return with_roofs(heights, grid, roofs, site, progress.part(1, 1)) if roofs else heights
