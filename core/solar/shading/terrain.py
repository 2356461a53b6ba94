"""The far horizon of a site, from a coarse model of the terrain around it.

One point looks 50 km out over the Earth's curve, which the flat rays of `horizons` leave out.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.grid import Bounds, Raster, grown
from ...geo.site import Site, check_overlap
from ..sky.far_horizon import elevation_at
from ..sky.series import Sky

DIRECTIONS = 360
# Metres. The radius is the Earth's, lengthened by the usual bending of light.
TERRAIN_REACH = 50_000.0
APPARENT_EARTH_RADIUS = 7_323_000.0
EYE_HEIGHT = 10.0
# Closer than this, a coarse model shows the steps of its own cells rather than hills.
NEAREST_CELLS = 3
STEP_GROWTH = 1.01
READ_CELLS = 1024


def with_terrain_horizon(
    sky: Sky, terrain: Raster, bounds: Bounds, site: Site, progress: Progress = SILENT
) -> Sky:
    """The sky behind the hills that are seen from roof height in the middle of `bounds`.

    Terrain inside `bounds` is left to the surface model. A horizon that the sky has already stays.
    """
    check_overlap(tr("The terrain model"), terrain.grid.bounds, tr("the site"), bounds, site)
    west, south, east, north = bounds
    x, y, cell = (west + east) / 2, (south + north) / 2, max(terrain.grid.dx, terrain.grid.dy)
    below = terrain.read(grown((x, y, x, y), cell / 2))[0]
    if not np.isfinite(below).any():
        raise InputError(
            tr("The terrain model has no height in the middle of the site. Use one that covers it.")
        )
    nearest = NEAREST_CELLS * cell
    distance = nearest * STEP_GROWTH ** np.arange(math.log(max(TERRAIN_REACH / nearest, 2), STEP_GROWTH))
    azimuth = np.arange(DIRECTIONS) * 360 / DIRECTIONS
    turn = np.radians(site.grid_azimuth(azimuth))[:, None]
    xs, ys = x + distance * np.sin(turn), y + distance * np.cos(turn)
    rise = _heights_at(terrain, xs, ys, progress) - np.nanmean(below) - EYE_HEIGHT
    tangent = rise / distance - distance / (2 * APPARENT_EARTH_RADIUS)
    tangent[(west <= xs) & (xs <= east) & (south <= ys) & (ys <= north)] = 0
    elevation = np.degrees(np.arctan(np.fmax.reduce(tangent, axis=1, initial=0)))
    progress.info(
        tr("The far horizon from the terrain model rises to {degrees:.1f}°.").format(degrees=elevation.max())
    )
    return replace(
        sky, far_horizon=tuple(np.maximum(elevation, elevation_at(sky.far_horizon, azimuth)).tolist())
    )


def _heights_at(terrain: Raster, x: np.ndarray, y: np.ndarray, progress: Progress) -> np.ndarray:
    """NaN off the model, which is read piece by piece."""
    row, column = terrain.grid.cell_of(x, y)
    inside = (row >= 0) & (row < terrain.grid.rows) & (column >= 0) & (column < terrain.grid.columns)
    piece = np.where(inside, row // READ_CELLS * terrain.grid.columns + column // READ_CELLS, -1)
    heights = np.full(x.shape, np.nan)
    for number in progress.each(np.unique(piece[inside])):
        here = piece == number
        rows, columns = row[here], column[here]
        top, left = rows.min(), columns.min()
        values = terrain.values[
            slice(int(top), int(rows.max()) + 1), slice(int(left), int(columns.max()) + 1)
        ]
        heights[here] = values[rows - top, columns - left]
    return heights
