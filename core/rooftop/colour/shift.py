"""Finding how far a roof is displaced in the photo, since tall buildings lean in an orthophoto."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from scipy import ndimage
from shapely import Geometry

from ...base.progress import Progress
from .pixels import pixel_size
from .tones import spread_out, to_tones
from .view import View

MAX_PROBES = 400
DIRECTIONS = 8
# A change of tone across an edge, per pixel, that counts as half a match.
HALF_CONTRAST = 0.05
# A shift must match this share more of the outline than no shift does, and a little more per metre.
MIN_GAIN, GAIN_PER_M = 0.08, 0.01


def find_shift(
    view: View, outlines: Sequence[Geometry], limit_m: float, progress: Progress
) -> tuple[float, float]:
    """Metres east and north from the outlines to where the photo has edges of their shape."""
    grid = view.grid
    points, normals = _probes(outlines, pixel_size(grid))
    reach = view.pixels(limit_m)
    rows, columns = grid.cell_of(*points.T)
    seen = (
        (rows >= reach) & (rows < grid.rows - reach) & (columns >= reach) & (columns < grid.columns - reach)
    )
    if not reach or seen.mean() < 0.5:
        return 0.0, 0.0
    tones = ndimage.gaussian_filter(to_tones(view.rgb), (0, 0.7, 0.7))
    # The border of the photo is no roof's edge.
    usable = ndimage.minimum_filter(view.covered, 7)
    down, across = (np.gradient(tones, axis=axis) * usable for axis in (1, 2))
    points, normals = np.stack([rows, columns], axis=1)[seen], normals[seen]
    facing = np.rint(np.arctan2(*normals.T) * DIRECTIONS / (2 * np.pi)).astype(int) % DIRECTIONS
    matches = np.zeros((DIRECTIONS, 2 * reach + 1, 2 * reach + 1))
    for (row, column), (east, north), side in progress.each(list(zip(points, normals, facing))):
        near = np.s_[:, row - reach : row + reach + 1, column - reach : column + reach + 1]
        contrast = np.sqrt(((across[near] * east - down[near] * north) ** 2).sum(axis=0))
        # Saturating, so that a whole faint outline beats one side of a deep shadow.
        matches[side] += contrast / (contrast + HALF_CONTRAST)
    score = _on_both_sides(matches, np.bincount(facing, minlength=DIRECTIONS))
    steps = np.arange(-reach, reach + 1)
    east, north = np.meshgrid(steps * grid.dx, -steps * grid.dy)
    distance = np.hypot(east, north)
    gain = np.where(distance <= limit_m, score - score[reach, reach] - GAIN_PER_M * distance, -np.inf)
    best = gain.argmax()
    return (float(east.flat[best]), float(north.flat[best])) if gain.max() >= MIN_GAIN else (0.0, 0.0)


def _on_both_sides(matches: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """The share of the outline that matches, where an edge counts only as much as the one opposite.

    Otherwise a footprint that is smaller than its roof would be pulled into one of the roof's corners.
    """
    shares = (matches / np.maximum(counts, 1)[:, None, None]).reshape(2, -1, *matches.shape[1:])
    weights = counts.reshape(2, -1).min(axis=0)
    return np.tensordot(weights, shares.min(axis=0), 1) / max(weights.sum(), 1)


def _probes(outlines: Sequence[Geometry], spacing: float) -> tuple[np.ndarray, np.ndarray]:
    """Points along the outer rings, and the unit normal at each."""
    shells = shapely.get_exterior_ring(shapely.normalize(shapely.get_parts(outlines)))
    spacing = max(spacing, shapely.length(shells).sum() / MAX_PROBES / 4)
    corners, ring = shapely.get_coordinates(shapely.segmentize(shells, spacing), return_index=True)
    along = np.diff(corners, axis=0)
    length = np.hypot(*along.T)
    sides = np.flatnonzero((ring[1:] == ring[:-1]) & (length > 0))
    sides = sides[spread_out(len(sides), MAX_PROBES)]
    return corners[sides] + along[sides] / 2, along[sides, ::-1] * [1, -1] / length[sides, None]
