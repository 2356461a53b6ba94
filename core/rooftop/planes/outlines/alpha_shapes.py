"""Building outlines from the roof points alone, for places without footprints."""

from __future__ import annotations

import numpy as np
import shapely
from scipy import ndimage
from scipy.spatial import Delaunay, QhullError, cKDTree
from shapely import Polygon

from ....base.progress import SILENT, Progress
from ....geo.polygons import polygons_of, valid_area
from ....io.lidar.points import GROUND, Points, of_classes
from ..segmentation.thinning import MIN_POINTS, mean_spacing
from ..settings import PlaneSettings
from .squaring import squared

# Points are merged within cells of this size, which also takes the weight off walls.
CELL_M = 0.15
# The roof spans gaps up to this radius: in point spacings, and at least in metres.
GAP = 1.8
MIN_GAP_M = 0.6
MAX_SPACING_M = 2.5
# The wall lies this many spacings beyond the line through the outermost points.
OVERHANG = 0.45
# A hole with no ground in it is a courtyard from this size, in m² and in points; else glass or chance.
MIN_COURTYARD_M2 = 2.0
BLIND_COURTYARD_M2 = 20.0
BLIND_COURTYARD_POINTS = 25


def outline_buildings(points: Points, settings: PlaneSettings, progress: Progress = SILENT) -> list[Polygon]:
    """Regular outlines that do not overlap, largest first. Buildings that share a wall are one."""
    roof = points[of_classes(points.classification, settings.roof_classes)]
    if len(roof) < MIN_POINTS:
        return []
    origin = np.array(roof.bounds[:2])
    xy = _thinned(np.column_stack([roof.x, roof.y]) - origin)
    if len(xy) < MIN_POINTS:
        return []
    ground = points[points.classification == GROUND]
    ground_xy = np.column_stack([ground.x, ground.y]) - origin
    spacing = min(mean_spacing(xy), MAX_SPACING_M)
    progress(0.1)
    shapes = sorted(_alpha_shapes(xy, ground_xy, spacing), key=lambda shape: -shape.area)
    outlines: list[Polygon] = []
    for shape in progress.part(0.5, 1).each(shapes):
        courtyards = [ring for ring in shape.interiors if _is_courtyard(Polygon(ring), ground_xy, spacing)]
        outline = squared(Polygon(shape.exterior, courtyards), spacing, OVERHANG * spacing)
        outline = valid_area(shapely.transform(outline, lambda corners: corners + origin))
        for index in np.flatnonzero(shapely.intersects(outline, outlines)):
            outline = outline.difference(outlines[index])
        outlines += [part for part in polygons_of(outline) if part.area >= max(settings.min_plane_area, 1)]
    return outlines


def _thinned(xy: np.ndarray) -> np.ndarray:
    """The mean of each cell's points, rounded so that their order does not matter."""
    column, row = (xy / CELL_M).astype(np.int64).T
    _, cell, counts = np.unique((column << 32) + row, return_inverse=True, return_counts=True)
    return np.column_stack([np.bincount(cell, np.rint(axis * 1e4)) / counts / 1e4 for axis in xy.T])


def _alpha_shapes(xy: np.ndarray, ground: np.ndarray, spacing: float) -> list[Polygon]:
    """The union of the small Delaunay triangles, less the wide ones that have ground under them."""
    radius = max(GAP * spacing, MIN_GAP_M)
    # Only the rim is triangulated: points whose cell has occupied cells all around are left out.
    cells = (xy / radius).astype(np.intp) + 1
    occupied = np.zeros(cells.max(axis=0) + 2, bool)
    occupied[tuple(cells.T)] = True
    rim = xy[~ndimage.binary_erosion(occupied, np.ones((3, 3)))[tuple(cells.T)]]
    try:
        mesh = Delaunay(rim)
    except QhullError:
        return []
    corners = rim[mesh.simplices]
    centres = _circumcentres(corners)
    radii = np.hypot(*(centres - corners[:, 0]).T)
    centre_cells = np.clip(np.floor(centres / radius) + 1, 0, np.array(occupied.shape) - 1).astype(np.intp)
    kept = (radii < radius) | occupied[tuple(centre_cells.T)]
    wide = np.flatnonzero(kept & (radii > radius / 2))
    if len(ground) and len(wide):
        middles = corners[wide].mean(axis=1)
        to_ground = cKDTree(ground, balanced_tree=False).query(middles, distance_upper_bound=radius)[0]
        to_roof = cKDTree(xy, balanced_tree=False).query(middles)[0]
        kept[wide[(to_ground < to_roof / 2) & (to_roof > radius / 3)]] = False
    triangle, side = np.nonzero(kept[:, None] & ~np.append(kept, False)[mesh.neighbors])
    if not len(triangle):
        return []
    edges = np.stack([corners[triangle, (side + 1) % 3], corners[triangle, (side + 2) % 3]], axis=1)
    return polygons_of(valid_area(shapely.build_area(shapely.multilinestrings(shapely.linestrings(edges)))))


def _circumcentres(corners: np.ndarray) -> np.ndarray:
    (ax, ay), (bx, by) = (corners[:, 1] - corners[:, 0]).T, (corners[:, 2] - corners[:, 0]).T
    twice = 2 * (ax * by - ay * bx)
    twice[np.abs(twice) < 1e-12] = 1e-12
    a, b = ax * ax + ay * ay, bx * bx + by * by
    return corners[:, 0] + np.column_stack([by * a - ay * b, ax * b - bx * a]) / twice[:, None]


def _is_courtyard(hole: Polygon, ground: np.ndarray, spacing: float) -> bool:
    if hole.area > max(BLIND_COURTYARD_M2, BLIND_COURTYARD_POINTS * spacing**2):
        return True
    if hole.area < max(MIN_COURTYARD_M2, 4 * spacing**2):
        return False
    west, south, east, north = hole.bounds
    near = ground[((ground > (west, south)) & (ground < (east, north))).all(axis=1)]
    return bool(shapely.contains_xy(hole, near).any())
