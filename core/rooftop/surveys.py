"""Each kind of source as a survey, which is what the tiles are cut from."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.progress import Progress
from ..geo.grid import Bounds, hull
from ..geo.polygons import bounds_of
from ..geo.solids import SolidRoofs
from ..io.lidar.cells import BLOCK_CELLS, cell_points
from ..io.lidar.points import BUILDING, unwanted_classes
from ..io.lidar.reading import Selection
from ..io.lidar.survey import BLOCK_M, Survey, SurveyIndex, index_of, nothing_near_area, write_blocks
from ..solar.shading.raster import check_size
from ..tiling.codec import digest, file_digest, fingerprint
from .sources import Sources, SurfaceRaster

NO_POINTS = SurveyIndex(blocks=(), bounds=(0.0, 0.0, 0.0, 0.0), class_counts=(), density=1.0, height=0.0)


def contents_of(
    sources: Sources, chosen: Selection, city: SolidRoofs | None, progress: Progress
) -> dict[str, Any]:
    """What stands for the sources in a fingerprint."""
    contents: dict[str, Any] = {"area": sources.area and digest([sources.area.wkb])}
    if (placed := sources.cloud) is not None:
        across = placed.site.metres_per_unit
        headers = [header for header in placed.cloud.headers if chosen.reaches(header, across)]
        contents["files"] = [file_digest(header.path, part) for header, part in progress.parts(headers)]
        contents["units"] = across, placed.height_units
        contents["named"] = sorted({*chosen.named} & {*unwanted_classes(10, ())})
    if sources.surface is not None:
        heights, grid = sources.surface.heights, sources.surface.heights.grid
        window = chosen.within and grid.window(chosen.within)
        check_size(grid.part(window or grid.whole))
        blocks = progress.each(list(grid.blocks(BLOCK_CELLS, window)))
        contents["surface"] = grid, digest(np.asarray(heights.values[block]).tobytes() for block in blocks)
    if city is not None:
        contents["city"] = digest(fingerprint(item).encode() for item in (*city.planes, *city.feet.items()))
    return contents


def sort_cells(
    surface: SurfaceRaster, within: Bounds | None, folder: Path, progress: Progress
) -> SurveyIndex:
    """Store a surface model's cells as points."""
    grid = surface.heights.grid
    check_size(grid.part(grid.window(within or grid.bounds)))
    blocks = write_blocks(cell_points(surface.heights, within, progress.part(0, 0.9)), folder, surface.name)
    if not blocks and within is not None:
        raise nothing_near_area(surface.name)
    if not blocks:
        message = tr(
            "{name} holds no height that a place on Earth has. Check its no-data value and its unit."
        )
        raise InputError(message.format(name=surface.name))
    return index_of(folder, blocks, progress.part(0.9, 1))


def with_city(survey: Survey, city: SolidRoofs, cell: float) -> Survey:
    """A survey that also spans the city's roofs, to cut tiles from. It cannot be read."""
    plans, index = [plane.geometry for plane in city.planes], survey.index
    blocks = set(index.blocks)
    for west, south, east, north in (
        np.unique(np.floor(shapely.bounds(plans) / BLOCK_M), axis=0).astype(int).tolist()
    ):
        blocks.update(product(range(west, east + 1), range(south, north + 1)))
    if not index.count:
        # As if each cell held a point.
        west, south, east, north = bounds = bounds_of(plans)
        count = math.ceil(min(len(blocks) * BLOCK_M**2, (east - west) * (north - south)) / cell**2)
        height = float(np.median([plane.z_max for plane in city.planes]))
        index = SurveyIndex((), bounds, ((BUILDING, count),), cell**-2, height)
    bounds = hull([index.bounds, bounds_of(plans)])
    return Survey(survey.folder, replace(index, blocks=tuple(sorted(blocks)), bounds=bounds))
