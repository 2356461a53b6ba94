"""Keeping panels off the rough cells of a surface model.

A raster has too few cells to spare any when the planes are fitted, so trees and walls take part too.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...base.progress import Progress
from ...geo.polygons import polygons_of
from ...io.lidar.points import Points
from ..records import Face
from .roof import Roof
from .settings import PlaneSettings

# Fewer side by side are noise on a steep slope, or an obstacle that the planes know by its height.
MIN_ROUGH_CELLS = 3


def without_rough_cells(
    roofs: Sequence[Roof], rough: Points, cell: float, settings: PlaneSettings, progress: Progress
) -> list[Roof]:
    """The same faces, with the squares of `cell` metres around the `rough` points no longer clear."""
    xy = np.column_stack([rough.x, rough.y])
    rough = rough[cKDTree(xy).query_ball_point(xy, 1.5 * cell, return_length=True) >= MIN_ROUGH_CELLS]
    tree = shapely.STRtree(shapely.points(rough.x, rough.y))
    # A little wider than a cell, so that neighbours leave no crack between them.
    half = 0.501 * cell

    def cleared(face: Face) -> Face:
        parts = []
        for part in face.clear:
            inside = np.sort(tree.query(part, "contains"))
            x, y = rough.x[inside], rough.y[inside]
            cells = shapely.union_all(shapely.box(x - half, y - half, x + half, y + half))
            rest = [
                piece
                for piece in polygons_of(part.difference(cells))
                if piece.area >= settings.min_plane_area
            ]
            parts += rest if len(inside) else [part]
        return replace(face, clear=tuple(parts))

    return [replace(roof, faces=tuple(map(cleared, roof.faces))) for roof in progress.each(roofs)]
