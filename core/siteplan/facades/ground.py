"""The ground under and around the buildings: how high each stands, and the hills that shade it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely
from scipy import ndimage
from shapely import Geometry

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Grid, Raster, grown
from ...geo.polygons import bounds_of
from ...geo.site import Site, check_overlap
from ...solar.shading.terrain import with_terrain_horizon
from ...solar.sky.series import Sky
from .blocks import Solid

# Within this many metres each wall sees the hills for itself. Those beyond are the site's far horizon.
NEAR = 1000.0
MOST_CELLS = 2000  # along a side; a finer model is thinned
READ_CELLS = 1024
LARGEST_GAP = 30.0  # m from a known height; models often have none under buildings
FIRST_STEP = 2.0  # m along a ray; nearer ground is taken to be levelled for the building
STEP_GROWTH = 0.04
OUTLINE_STEP = 2.0  # m
CHUNK = 4000  # rays that are followed at once


class Ground:
    """Heights in metres on a grid, with every gap filled from the nearest known cell."""

    def __init__(self, heights: np.ndarray, grid: Grid) -> None:
        missing, self.grid = ~np.isfinite(heights), grid
        self._heights, self._far_from_known = heights, missing
        if missing.any():
            gap, nearest = ndimage.distance_transform_edt(missing, (grid.dy, grid.dx), return_indices=True)
            self._heights, self._far_from_known = heights[tuple(nearest)], gap > LARGEST_GAP
        steps, reach = [FIRST_STEP], math.hypot(grid.rows * grid.dy, grid.columns * grid.dx)
        while steps[-1] < reach:
            steps.append(steps[-1] + max(min(grid.dx / 2, 5), 1, STEP_GROWTH * steps[-1]))
        self._steps = np.array(steps)

    def at(self, points: np.ndarray) -> np.ndarray:
        """Metres (...) at points (..., 2), interpolated. Off the model, those of its edge."""
        cells = self._cells(points).reshape(2, -1)
        found = ndimage.map_coordinates(self._heights, cells, float, order=1, mode="nearest")
        return found.reshape(points.shape[:-1])

    def covers(self, shape: Geometry) -> bool:
        """Whether there are heights all along the outline of a shape."""
        outline = shapely.get_coordinates(shapely.segmentize(shape, LARGEST_GAP))
        cells = self._cells(outline)
        # Half a cell of grace, for a model that was clipped to the shape.
        if (cells < -1).any() or (self.grid.shape < cells.T).any():
            return False
        row, column = np.clip(cells.T.round().astype(int), 0, np.subtract(self.grid.shape, 1)).T
        return not self._far_from_known[row, column].any()

    def floor_of(self, footprint: Geometry) -> float:
        """The mean height of the ground along a footprint's outline, in metres."""
        count = int(np.clip(footprint.length / OUTLINE_STEP, 8, 200))
        shares = (np.arange(count) + 0.5) / count
        points = shapely.line_interpolate_point(footprint.boundary, shares, normalized=True)
        return float(self.at(shapely.get_coordinates(points)).mean())

    def highest_in(self, area: Geometry) -> float:
        """The greatest height within an area, in metres."""
        x, y = np.meshgrid(*self.grid.part(self.grid.window(area.bounds)).centres())
        outline = shapely.get_coordinates(shapely.segmentize(area, self.grid.dx))
        return float(
            self.at(np.vstack([np.stack([x, y], -1)[shapely.contains_xy(area, x, y)], outline])).max()
        )

    def obstacles(
        self, origins: np.ndarray, directions: np.ndarray, z: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Distance and height (rays, k), in metres, of the ground's horizon from each z (rays, k)."""
        distance, height = np.zeros(z.shape), np.zeros(z.shape)
        for first in range(0, len(z), CHUNK):
            rays = slice(first, first + CHUNK)
            cells = self._cells(origins[rays, None] + self._steps[:, None] * directions[rays, None])
            # The rim of the model is open sky, not a cliff or a plateau.
            profile = ndimage.map_coordinates(self._heights, cells, float, order=1, cval=-1e6)
            step = np.argmax((profile[:, None] - z[rays, :, None]) / self._steps, axis=2)
            distance[rays], height[rays] = self._steps[step], np.take_along_axis(profile, step, axis=1)
        return distance, height

    def skyline(self, origins: np.ndarray, directions: np.ndarray, z: np.ndarray) -> np.ndarray:
        """The tangent (rays,) of the ground's horizon along each ray, 0 or more."""
        distance, height = self.obstacles(origins, directions, z[:, None])
        return np.maximum((height[:, 0] - z) / distance[:, 0], 0)

    def _cells(self, points: np.ndarray) -> np.ndarray:
        grid = self.grid
        return (
            np.stack([(grid.north - points[..., 1]) / grid.dy, (points[..., 0] - grid.west) / grid.dx]) - 0.5
        )


def read_ground(
    terrain: Raster | None, shapes: Sequence[Geometry], site: Site, sky: Sky, progress: Progress
) -> tuple[Ground | None, Sky]:
    """The ground around `shapes`, which it must cover, and the sky behind the hills beyond it."""
    if terrain is None:
        return None, sky
    check_overlap(tr("The terrain model"), terrain.grid.bounds, tr("the site"), bounds_of(shapes), site)
    near = grown(bounds_of(shapes), NEAR)
    window = terrain.grid.window(near)
    heights, grid = _thinned(terrain, window, progress)
    ground = Ground(heights, grid) if np.isfinite(heights).any() else None
    if ground is None or not all(map(ground.covers, progress.part(1, 1).each(shapes))):
        raise InputError(
            tr("The terrain model has no heights for a part of the site. Use one that covers all of it.")
        )
    if window != terrain.grid.whole:
        sky = with_terrain_horizon(sky, terrain, near, site, progress.part(1, 1))
    return ground, sky


def stand_on(ground: Ground | None, solids: Sequence[Solid]) -> list[Solid]:
    """The solids, each with its floor at the height of the ground."""
    return [replace(s, floor=ground.floor_of(s.footprint)) if ground and s.ok else s for s in solids]


def warn_of_uncovered(ground: Ground | None, solids: Sequence[Solid], progress: Progress) -> None:
    """Log how many of the neighbours have no ground of their own."""
    count = sum(s.ok and not ground.covers(s.footprint) for s in progress.each(solids)) if ground else 0
    if count:
        message = tr("Neighbours off the terrain model, which stand at its nearest height: {count}.")
        progress.warn(message.format(count=count))


def _thinned(terrain: Raster, window: tuple[slice, slice], progress: Progress) -> tuple[np.ndarray, Grid]:
    """Every so many cells of the window, read piece by piece."""
    grid = terrain.grid.part(window)
    step = max(-(-max(grid.shape) // MOST_CELLS), 1)
    heights = np.full([-(-count // step) for count in grid.shape], np.nan, np.float32)
    for rows, columns in progress.each(list(terrain.grid.blocks(step * -(-READ_CELLS // step), window))):
        piece = np.asarray(terrain.values[rows, columns])[::step, ::step]
        top, left = (rows.start - window[0].start) // step, (columns.start - window[1].start) // step
        heights[top : top + piece.shape[0], left : left + piece.shape[1]] = piece
    west, north = grid.west - (step - 1) * grid.dx / 2, grid.north + (step - 1) * grid.dy / 2
    return heights, Grid(west, north, step * grid.dx, step * grid.dy, *heights.shape)
