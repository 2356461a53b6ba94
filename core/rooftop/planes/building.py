"""The planes of one polygon of a footprint, in its own axes."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from ...base.progress import Progress
from .faces.borders import find_borders
from .faces.cells import cut_cells
from .faces.clearing import clear_face, points_in, trim_face
from .faces.dormers import absorb_dormers
from .faces.joining import join_cells
from .faces.probes import Probes, within_reach
from .segmentation.fitting import height_above, moments_of, regular_plane
from .segmentation.segments import segment
from .segmentation.thinning import MIN_POINTS, ThinnedPoints, thin_points
from .settings import PlaneSettings

# An obstacle stands at least this many tolerances out, so that noise makes no holes.
NOISE_MARGIN = 1.5
# A face with fewer points keeps the plane of its whole region.
REFIT_POINTS = 50
MIN_FITTING_SHARE = 1 / 3


@dataclass(frozen=True)
class Piece:
    """A face, its parts that are `clear`, its plane (a, b, c), and its points' count, misfit and height."""

    polygon: Polygon
    clear: list[Polygon]
    plane: np.ndarray
    count: int
    rmse: float
    height: float

    @property
    def area(self) -> float:
        """m² on the slope."""
        return float(self.polygon.area * math.hypot(1, self.plane[0], self.plane[1]))


def model_roof(
    footprint: Polygon,
    xyz: np.ndarray,
    roof: np.ndarray,
    directions: np.ndarray,
    settings: PlaneSettings,
    progress: Progress,
) -> tuple[list[Piece], float]:
    """The pieces, and the area without roof points. `xyz` is sorted by x; `roof` marks its roof points."""
    points = xyz[roof]
    within = np.count_nonzero(shapely.contains_xy(footprint, points[:, :2]))
    by_height = points[np.argsort(points[:, 2], kind="stable")]
    thinned = thin_points(by_height, footprint.area * len(points) / within) if within else None
    if thinned is None:
        return [], footprint.area
    area, footprint = footprint.area, within_reach(footprint, thinned)
    probes = Probes.over(footprint, thinned)
    voids = probes.voids(thinned)
    bare = area - footprint.area * (1 - len(voids.xy) / max(len(probes.xy), 1))
    labels, planes = segment(thinned, directions, progress)
    if not len(planes):
        return [], bare
    borders = find_borders(thinned, probes, labels, planes, directions, progress)
    cells = cut_cells(footprint, borders, thinned.spacing)
    flagged = np.column_stack([xyz, roof])
    limit = max(settings.obstacle_height, NOISE_MARGIN * thinned.tolerance)
    gaps, specks = voids.by_size()
    spacing = max(thinned.spacing, voids.step)
    pieces = []
    faces = join_cells(cells, thinned, labels, planes, progress)
    for label, face in absorb_dormers(faces, planes, settings.min_plane_area):
        progress(0)
        smallest = settings.min_plane_area / math.hypot(1, *planes[label, :2])
        if face.area < smallest:
            continue
        inside = points_in(face, flagged)
        own = inside.compress(inside[:, 3] > 0, axis=0)[:, :3]
        plane = _refitted(planes[label], own, thinned, directions)
        for whole in trim_face(face, plane, inside[:, :3], gaps, spacing, limit):
            if whole.area >= smallest:
                parts = clear_face(whole, plane, points_in(whole, inside)[:, :3], specks, spacing, limit)
                clear = [part for part in parts if part.area >= smallest]
                misfits = height_above(plane, points_in(whole, own))
                for polygon, free in _outlines(whole, clear, misfits, limit):
                    pieces += _measured(polygon, free, plane, points_in(polygon, own), limit)
    return pieces, bare


def _refitted(
    plane: np.ndarray, points: np.ndarray, thinned: ThinnedPoints, directions: np.ndarray
) -> np.ndarray:
    """The plane through all its face's points: the thinned ones lie high, and were chosen by their fit."""
    on = points[np.abs(height_above(plane, points)) < NOISE_MARGIN * thinned.tolerance]
    if len(on) < REFIT_POINTS:
        return plane
    return np.array(regular_plane(moments_of(on).sum(axis=0), directions))


def _outlines(
    whole: Polygon, clear: list[Polygon], misfits: np.ndarray, limit: float
) -> list[tuple[Polygon, list[Polygon]]]:
    """Outlines with their clear parts. The plane runs on under obstacles only if its roof points say so."""
    if np.count_nonzero(np.abs(misfits) <= limit) >= MIN_FITTING_SHARE * len(misfits):
        return [(whole, clear)]
    return [(part, [part]) for part in clear]


def _measured(
    polygon: Polygon, clear: list[Polygon], plane: np.ndarray, points: np.ndarray, limit: float
) -> list[Piece]:
    """The piece, unless too few of its points lie on its plane."""
    misfit = height_above(plane, points)
    on = np.abs(misfit) <= limit
    count = int(np.count_nonzero(on))
    if count < MIN_POINTS - 1:
        return []
    rmse = math.sqrt(misfit[on] @ misfit[on] / count)
    return [Piece(polygon, clear, plane, count, rmse, float(points[on, 2].sum() / count))]
