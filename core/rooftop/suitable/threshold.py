"""Cutting a roof by an irradiation raster, with a clean edge."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import shapely
from scipy import ndimage
from shapely import Geometry, Polygon

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.contour import positive_region
from ...geo.grid import Grid, Raster, grown
from ...geo.planes import Plane
from ...geo.polygons import common_area
from ...geo.rasterise import centres_in
from ...geo.site import Site
from .unrolled import NOTHING

# The threshold is from Pic Munuera (2024); the share is our judgement.
PUBLISHED_THRESHOLD = 1000.0  # kWh/m² a year
SHARE_OF_BEST_PLANE = 0.7
# Bounds on what the sunniest roof of a place gets in a year, in kWh/m². The upper one shrinks with the
# root of the latitude's cosine, which keeps it above a clear sky's and below most figures in Wh/m² a day.
YEARLY_LEAST = 400.0
YEARLY_MOST_AT_EQUATOR = 3800.0
SUNNIEST_PERCENTILE = 98

SMOOTHING_M = 0.5
SMOOTHING_CELLS = 0.6
STRAIGHTENING_M = 0.2
# A cell on a plane's rim takes its slope partly from the wall or the street beside it, and one
# outside is another surface. Each counts only where nothing better is near.
RIM_WEIGHT = 1e-2
OUTSIDE_WEIGHT = 1e-6
# A mean of values that equal the threshold must reach it.
ROUNDING = 1e-9


def default_threshold(best_plane: float | None) -> float:
    """In kWh/m², from the irradiation of the site's best unshaded plane."""
    if best_plane is None:
        return PUBLISHED_THRESHOLD
    return min(PUBLISHED_THRESHOLD, SHARE_OF_BEST_PLANE * best_plane)


def sunniest_roof(
    planes: Sequence[Plane], site: Site, irradiation: Raster, name: str, progress: Progress = SILENT
) -> float | None:
    """A stand-in for the best plane, for a raster that does not state it. None if no roof has a value."""
    found = [np.empty(0, np.float32)]
    for plane in progress.each(planes):
        values, grid = irradiation.read(plane.geometry.bounds)
        found.append(values[centres_in(plane.geometry, grid) & np.isfinite(values)])
    on_roofs = np.concatenate(found)
    if not on_roofs.size:
        return None
    sunniest = float(np.percentile(on_roofs, SUNNIEST_PERCENTILE))
    most = YEARLY_MOST_AT_EQUATOR * math.sqrt(math.cos(math.radians(site.latitude)))
    if not YEARLY_LEAST <= sunniest <= most:
        message = tr(
            "The sunniest roofs have {value:g} in {name}, which cannot be kWh/m² a year. "
            "Choose a yearly irradiation raster, or set the least irradiation in this raster's own unit."
        )
        raise InputError(message.format(value=sunniest, name=name))
    return sunniest


def part_above_threshold(
    area: Geometry, roof: Polygon, irradiation: Raster, threshold: float
) -> tuple[Geometry, float]:
    """What reaches the threshold of `area`, a part of `roof`; and how much of its plan has no value."""
    cell = max(irradiation.grid.dx, irradiation.grid.dy)
    values, grid = irradiation.read(grown(roof.bounds, cell))
    known = np.isfinite(values)
    if not known.any():
        return NOTHING, area.area
    covered = _covered(area, known, grid)
    unknown = 0.0 if covered is area else area.area - covered.area
    inside = centres_in(roof, grid)
    on_roof = values[inside & known]
    if on_roof.size and on_roof.min() >= threshold:
        return covered, unknown
    if on_roof.size and on_roof.max() < threshold:
        return NOTHING, unknown
    surplus = _smoothed(values, known, inside, grid) - threshold + ROUNDING
    near = surplus[_with_neighbours(centres_in(area, grid), np.logical_or)]
    if near.size and near.min() > 0:
        return covered, unknown
    if near.size and near.max() <= 0:
        return NOTHING, unknown
    sunny = shapely.simplify(positive_region(surplus, grid), STRAIGHTENING_M)
    if not sunny.is_valid:
        sunny = shapely.buffer(sunny, 0)
    return common_area(covered, sunny), unknown


def _smoothed(values: np.ndarray, known: np.ndarray, inside: np.ndarray, grid: Grid) -> np.ndarray:
    """A local mean of the roof's own cells, which also carries their values across its edges."""
    inner = _with_neighbours(inside, np.logical_and)
    weights = np.where(inner, 1.0, np.where(inside, RIM_WEIGHT, OUTSIDE_WEIGHT)) * known
    layers = np.array([np.where(known, values, 0) * weights, weights])
    for axis, cell in ((1, grid.dy), (2, grid.dx)):
        layers = ndimage.correlate1d(layers, _bell(cell), axis, mode="constant")
    return layers[0] / np.maximum(layers[1], 1e-30)


@lru_cache(maxsize=8)
def _bell(cell: float) -> np.ndarray:
    sigma = max(SMOOTHING_M / cell, SMOOTHING_CELLS)
    reach = math.ceil(4 * sigma)
    return np.exp(-0.5 * (np.arange(-reach, reach + 1) / sigma) ** 2)


def _with_neighbours(cells: np.ndarray, combine: np.ufunc) -> np.ndarray:
    """Each cell combined with the eight around it. On windows this small scipy's filters cost far more."""
    padded = np.zeros((cells.shape[0] + 2, cells.shape[1] + 2), bool)
    padded[1:-1, 1:-1] = cells
    tall = combine(combine(padded[:-2], padded[1:-1]), padded[2:])
    return combine(combine(tall[:, :-2], tall[:, 1:-1]), tall[:, 2:])


def _covered(area: Geometry, known: np.ndarray, grid: Grid) -> Geometry:
    """Without what lies off the grid or on cells with no value."""
    (west, south, east, north), reach = grid.bounds, area.bounds
    if known.all() and west <= reach[0] and south <= reach[1] and east >= reach[2] and north >= reach[3]:
        return area
    extent = shapely.box(west, south, east, north)
    if not known.all():
        steps = np.diff(np.pad(~known, ((0, 0), (1, 1))).astype(np.int8))
        (row, first), (_, last) = np.nonzero(steps > 0), np.nonzero(steps < 0)
        x, y = grid.west + np.stack([first, last]) * grid.dx, grid.north - np.stack([row + 1, row]) * grid.dy
        extent -= shapely.union_all(shapely.box(x[0], y[0], x[1], y[1]))
    return area if extent.contains(area) else common_area(area, extent)
