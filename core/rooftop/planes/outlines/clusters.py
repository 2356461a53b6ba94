"""Outlining the buildings of one tile, each whole although its points may run into other tiles."""

from __future__ import annotations

import numpy as np
import shapely
from scipy import ndimage
from shapely import Geometry, Polygon

from ....base.progress import SILENT, Progress
from ....geo.grid import Bounds, Grid, grown, hull
from ....io.lidar.points import GROUND, of_classes
from ....io.lidar.survey import Survey
from ....tiling.tiles import Tile, Tiling
from ..index import PointIndex
from ..settings import PlaneSettings
from .alpha_shapes import outline_buildings
from .groups import link_for

FIRST_MARGIN_M = 40.0
SURROUNDINGS_M = 5.0


def outline_tile(
    survey: Survey,
    tiling: Tiling,
    tile: Tile,
    settings: PlaneSettings,
    progress: Progress = SILENT,
    *,
    near: Geometry | None = None,
    done: Geometry | None = None,
) -> list[Polygon]:
    """The outlines of the clusters whose first cell lies in this tile.

    With `near`, only of those whose surroundings touch it and do not touch `done`.
    """
    labels, grid, owned = _clusters(survey, tiling, tile, settings, progress.part(0, 0.1))
    areas = {label: grown(box, SURROUNDINGS_M) for label, box in owned.items()}
    if near is not None:
        boxes = {label: shapely.box(*area) for label, area in areas.items()}
        areas = {n: areas[n] for n, box in boxes.items() if box.intersects(near) and not box.intersects(done)}
    if not areas:
        return []
    classes = (*settings.roof_classes, GROUND)
    index = PointIndex(survey.points(list(areas.values()), progress.part(0.1, 0.2), classes))
    outlines = []
    for (label, area), part in progress.part(0.2, 1).parts(areas.items()):
        points = index.within(area)
        keep = ~of_classes(points.classification, settings.roof_classes)
        keep[~keep] = labels[_cells(grid, points.x[~keep], points.y[~keep])] == label
        outlines += outline_buildings(points[keep], settings, part, link_for(survey.spacing))
    return outlines


def _clusters(
    survey: Survey, tiling: Tiling, tile: Tile, settings: PlaneSettings, progress: Progress
) -> tuple[np.ndarray, Grid, dict[int, Bounds]]:
    # Roof points in touching cells are one cluster, so no group of linked points is ever parted.
    cell = link_for(survey.spacing)
    margin = FIRST_MARGIN_M
    bounds = grown(tiling.part(tile).bounds, margin)
    while True:
        grid = Grid.covering(bounds, cell)
        occupied = np.zeros(grid.shape, bool)
        for roof in survey.chunks([grid.bounds], progress, settings.roof_classes):
            occupied[_cells(grid, roof.x, roof.y)] = True
        labels, _ = ndimage.label(occupied, np.ones((3, 3)))
        x, y = grid.centres()
        owned = {}
        for label, (rows, columns) in enumerate(ndimage.find_objects(labels), 1):
            first = columns.start + np.argmax(labels[rows.start, columns] == label)
            if tiling.owner(x[first], y[rows.start]) == tile:
                owned[label] = grid.part((rows, columns)).bounds
        rim = np.concatenate([labels[:2], labels[-2:], labels[:, :2], labels[:, -2:]], axis=None)
        cut = owned.keys() & set(rim.tolist())
        if not cut:
            return labels, grid, owned
        margin *= 2
        bounds = hull([bounds, *(grown(owned[label], margin) for label in cut)])


def _cells(grid: Grid, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    row, column = grid.cell_of(x, y)
    return np.clip(row, 0, grid.rows - 1), np.clip(column, 0, grid.columns - 1)
