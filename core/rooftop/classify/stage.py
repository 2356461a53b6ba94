"""A district's points with their ground and roofs classified, where its source does not say."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Grid, grown
from ...io.lidar.points import BUILDING, GROUND, UNCLASSIFIED, VEGETATION, WATER, Points, of_classes
from ...io.lidar.reading import EARLY_RETURN
from ...io.lidar.survey import (
    BLOCK_M,
    Block,
    Survey,
    SurveyIndex,
    block_bounds,
    index_of,
    sort_into_blocks,
    write_blocks,
)
from ..district import METHODS, District
from .ground import CELL_M, bare_cells, lowest_points, terrain_from
from .roofs import roof_mask

ROUGH = VEGETATION[-1]
# Metres above the terrain: up to the first is ground, and from the second may be roof.
GROUND_M, MIN_ROOF_M = 0.4, 1.5
# Patches of roof are followed this far beyond a block.
MARGIN_M = 8.0
SIDE = round(BLOCK_M / CELL_M)
BLOCKS_KEPT = 1024


def needs_classes(district: District, roof_classes: tuple[int, ...], has_footprints: bool) -> bool:
    """Whether the roofs must be told from the rest by their shape.

    Footprints do that for a cloud. So does a roof class, unless it also holds the ground or the trees.
    """
    if district.sources.surface is not None:
        return True
    found = {code for code, _ in district.survey.index.class_counts}
    named = found.intersection(roof_classes)
    if has_footprints or named == {BUILDING}:
        return False
    if not named:
        # A class that the user asks for in vain is a mistake, which gets its message.
        return BUILDING in roof_classes
    return bool(named & {*UNCLASSIFIED, GROUND}) or GROUND not in found or found <= {*named, GROUND, WATER}


def classified(district: District, roof_classes: tuple[int, ...], progress: Progress) -> Survey:
    """The points as ground, building, `ROUGH` for all else that is high, or unclassified."""
    progress.info(tr("Finding the ground, and telling roofs from trees."))

    def make(folder: Path, progress: Progress) -> SurveyIndex:
        survey, cloud = district.survey, district.sources.cloud
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            if cloud is not None:
                # Only this stage needs the returns, so the district's own points do without.
                units = cloud.site.metres_per_unit, cloud.height_units
                quiet = replace(progress.part(0, 0.2), on_warning=None)
                marked = replace(district.selection, mark_early=True)
                survey = Survey(
                    Path(scratch), sort_into_blocks(cloud.cloud, *units, Path(scratch), quiet, marked)
                )
            chunks = _labelled(survey, roof_classes, cloud is None, progress.part(0.2, 0.95))
            return index_of(folder, write_blocks(chunks, folder, district.name), progress.part(0.95, 1))

    inputs = {"method": METHODS["classes"], "classes": roof_classes}
    survey = district.stored_points("classes", inputs, make, progress)
    _say_so(district, BUILDING in dict(survey.index.class_counts), progress)
    return survey


def _say_so(district: District, has_roofs: bool, progress: Progress) -> None:
    name, is_cloud = Path(district.name).name, district.sources.cloud is not None
    if not has_roofs and is_cloud:
        message = tr(
            "{file} has no building points, and no roof stands out from the ground; its classes are {found}. "
            "Add footprints, or name the class that holds the roofs."
        )
        found = ", ".join(str(code) for code, _ in district.survey.index.class_counts)
        raise InputError(message.format(file=district.name, found=found))
    if not has_roofs:
        message = tr(
            "No roof stands out from the ground in {file}. It may be a terrain model, or too coarse. "
            "Choose a surface model (DSM) that includes the buildings, with cells of 1 m or less."
        )
        raise InputError(message.format(file=district.name))
    message = tr(
        "No class of {file} holds the buildings alone, so roofs were told from ground and trees by their "
        "shape and their returns. Check them on the map, or add footprints."
    )
    if not is_cloud:
        message = tr(
            "{file} is a surface model, so roofs were told from ground and trees by their shape. "
            "Check them on the map."
        )
    district.add_caveat(message.format(file=name), progress)


def _labelled(
    survey: Survey, roof_classes: tuple[int, ...], cells: bool, progress: Progress
) -> Iterator[Points]:
    counts = dict(survey.index.class_counts)
    # A class that holds the ground and the roofs alike says nothing.
    has_ground = GROUND in counts and GROUND not in roof_classes and len(counts.keys() - {EARLY_RETURN}) > 1
    named = tuple(code for code in roof_classes if code in counts and code != GROUND)
    lowest = lru_cache(BLOCKS_KEPT)(partial(_lowest, survey, (GROUND,) if has_ground else None))
    for block, part in progress.parts(survey.index.blocks):
        terrain, grid = _terrain(block, lowest, has_ground, part.part(0, 0.3))
        points = survey.points([grown(block_bounds(block), MARGIN_M)])
        above = points.z - terrain[grid.cell_of(points.x, points.y)]
        given = points.classification
        early = given == EARLY_RETURN
        ground = given == GROUND if has_ground else above < GROUND_M
        possible = of_classes(given, named) if named else ~of_classes(given, (*VEGETATION, WATER))
        high = np.flatnonzero((above >= MIN_ROOF_M) & ~ground & (possible | early))
        xyz = np.column_stack([points.x - grid.west, points.y - grid.north, points.z])[high]
        classes = np.where(above < MIN_ROOF_M, UNCLASSIFIED[1], ROUGH).astype(np.uint8)
        classes[ground] = GROUND
        classes[high[roof_mask(xyz, early[high], survey.spacing, part.part(0.3, 1), cells=cells)]] = BUILDING
        classes[given == BUILDING] = BUILDING
        own = (np.floor(points.x / BLOCK_M) == block[0]) & (np.floor(points.y / BLOCK_M) == block[1])
        yield replace(points, classification=classes)[own]


def _lowest(survey: Survey, classes: tuple[int, ...] | None, block: Block) -> np.ndarray:
    west, south, east, north = block_bounds(block)
    points = survey.points([(west + 0.01, south + 0.01, east - 0.01, north - 0.01)], classes=classes)
    return lowest_points(points, Grid(west, north, CELL_M, CELL_M, SIDE, SIDE))


def _terrain(
    block: Block, lowest: Callable[[Block], np.ndarray], has_ground: bool, progress: Progress
) -> tuple[np.ndarray, Grid]:
    """Of a block and the eight around it."""
    cells = np.block([[lowest((block[0] + x, block[1] + y)) for x in (-1, 0, 1)] for y in (1, 0, -1)])
    west, _, _, north = grown(block_bounds(block), BLOCK_M)
    terrain = terrain_from(cells if has_ground else bare_cells(cells, progress))
    return terrain, Grid(west, north, CELL_M, CELL_M, *cells.shape)
