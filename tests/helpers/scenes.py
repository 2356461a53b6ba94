"""Made-up surface models for tests of irradiation, and a weather file that pvlib ships."""

from functools import cache
from pathlib import Path

import numpy as np
import pvlib
import shapely
from scipy.spatial import cKDTree

from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.geo.planes import Plane
from heliotect.core.geo.site import Site
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky

TMY3 = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
GREENSBORO = Site(36.1, -79.95, 250.0)


@cache
def greensboro_sky():
    return make_sky(SkySettings(weather=TMY3), GREENSBORO)


def raster(heights, dx=1.0, dy=None):
    """With its south-west corner at the origin."""
    rows, columns = np.shape(heights)
    return Raster(np.asarray(heights, np.float32), Grid(0.0, rows * (dy or dx), dx, dy or dx, rows, columns))


def rise(x, y, tilt, azimuth):
    """Heights of a plane through the origin."""
    return -np.tan(np.radians(tilt)) * (x * np.sin(np.radians(azimuth)) + y * np.cos(np.radians(azimuth)))


def slope(tilt, azimuth, cells=9, dx=1.0, dy=None):
    x, y = np.meshgrid(*raster(np.zeros((cells, cells)), dx, dy).grid.centres())
    return raster(rise(x, y, tilt, azimuth), dx, dy)


def town(cells=96, seed=0):
    """Heights of boxes on a gentle hill."""
    random = np.random.default_rng(seed)
    heights = np.add.outer(np.linspace(0, 3, cells), np.linspace(0, 2, cells))
    for _ in range(cells * cells // 500):
        (row, column), (rows, columns) = random.integers(0, cells, 2), random.integers(4, 14, 2)
        heights[row : row + rows, column : column + columns] = random.uniform(8, 25)
    return heights.astype(np.float32)


def surveyed_roof(tilt, azimuth, density, cell=0.5, seed=0):
    """A lone pitched roof of 16 × 16 m, as a survey's highest point per cell, and its true plane."""
    random = np.random.default_rng(seed)
    plan, grid = shapely.box(7, 7, 23, 23), raster(np.zeros((round(30 / cell),) * 2), cell).grid
    x, y = random.uniform(0, 30, (2, round(900 * density)))
    on_roof = shapely.contains_xy(plan, x, y)
    z = np.where(on_roof, 20 + rise(x - 15, y - 15, tilt, azimuth), 0) + random.normal(0, 0.03, len(x))
    heights = np.full(grid.shape, -np.inf)
    np.maximum.at(heights, grid.cell_of(x, y), z)
    empty = np.isinf(heights)
    nearest = cKDTree(np.argwhere(~empty)).query(np.argwhere(empty))[1]
    heights[empty] = heights[~empty][nearest]
    top = 20 + rise(*(shapely.get_coordinates(plan).T - 15), tilt, azimuth).max()
    area = plan.area / np.cos(np.radians(tilt))
    return raster(heights, cell), Plane(1, 1, tilt, azimuth, area, top, int(on_roof.sum()), 0.03, plan)
