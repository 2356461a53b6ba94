"""Cutting a roof by an irradiation raster, with a clean edge."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from scipy import ndimage
from shapely import Geometry, Polygon

from ..errors import InputError
from ..grid import Grid, Raster, grown
from ..i18n import tr
from ..progress import SILENT, Progress
from .contour import positive_region
from .records import Plane
from .unrolled import only_area

PUBLISHED_THRESHOLD = 1000.0  # kWh/m² a year
SHARE_OF_BEST_PLANE = 0.7
# What the sunniest roof of a place can get in a year, in kWh/m².
YEARLY_RANGE = (400.0, 3500.0)
SUNNIEST_PERCENTILE = 98

SMOOTHING_M = 0.5
SMOOTHING_CELLS = 0.6
STRAIGHTENING_M = 0.2
# A cell on a plane's rim takes its slope partly from the wall or the street beside it, and one
# outside is another surface. Each counts only where nothing better is near.
RIM_WEIGHT = 1e-2
OUTSIDE_WEIGHT = 1e-6


def default_threshold(best_plane: float | None) -> float:
    """In kWh/m², from the irradiation of the site's best unshaded plane."""
    if best_plane is None:
        return PUBLISHED_THRESHOLD
    return min(PUBLISHED_THRESHOLD, SHARE_OF_BEST_PLANE * best_plane)


def sunniest_roof(
    planes: Sequence[Plane], irradiation: Raster, name: str, progress: Progress = SILENT
) -> float | None:
    """A stand-in for the best plane, for a raster that does not state it. None if no roof has a value."""
    found = [np.empty(0, np.float32)]
    for plane in progress.each(planes):
        values, grid = irradiation.read(plane.geometry.bounds)
        found.append(values[_centres_in(plane.geometry, grid) & np.isfinite(values)])
    on_roofs = np.concatenate(found)
    if not on_roofs.size:
        return None
    sunniest = float(np.percentile(on_roofs, SUNNIEST_PERCENTILE))
    if not YEARLY_RANGE[0] <= sunniest <= YEARLY_RANGE[1]:
        message = tr(
            "The sunniest roofs have {value:g} in {name}, which cannot be kWh/m² a year. "
            "Choose a yearly irradiation raster, or set the least irradiation in this raster's own unit."
        )
        raise InputError(message.format(value=sunniest, name=name))
    return sunniest


def sunny_part(
    area: Geometry, roof: Polygon, irradiation: Raster, threshold: float
) -> tuple[Geometry, float]:
    """What reaches the threshold of `area`, a part of `roof`; and how much of its plan has no value."""
    cell = max(irradiation.grid.dx, irradiation.grid.dy)
    values, grid = irradiation.read(grown(roof.bounds, cell))
    known = np.isfinite(values)
    if not known.any():
        return Polygon(), area.area
    covered = _covered(area, known, grid)
    unknown = area.area - covered.area
    if not (values < threshold).any():
        return covered, unknown
    surplus = _smoothed(values, known, _centres_in(roof, grid), grid) - threshold
    near = surplus[ndimage.maximum_filter(_centres_in(area, grid), 3)]
    if near.size and near.min() > 0:
        return covered, unknown
    if near.size and near.max() <= 0:
        return Polygon(), unknown
    sunny = shapely.simplify(positive_region(surplus, grid), STRAIGHTENING_M)
    if not sunny.is_valid:
        sunny = shapely.buffer(sunny, 0)
    return only_area(covered & sunny), unknown


def _centres_in(shape: Geometry, grid: Grid) -> np.ndarray:
    x, y = grid.centres()
    return shapely.contains_xy(shape, x[np.newaxis], y[:, np.newaxis])


def _smoothed(values: np.ndarray, known: np.ndarray, inside: np.ndarray, grid: Grid) -> np.ndarray:
    """A local mean of the roof's own cells, which also carries their values across its edges."""
    inner = ndimage.minimum_filter(inside, 3, mode="constant")
    weights = np.where(inner, 1.0, np.where(inside, RIM_WEIGHT, OUTSIDE_WEIGHT)) * known
    sigma = [0.0, *(max(SMOOTHING_M / size, SMOOTHING_CELLS) for size in (grid.dy, grid.dx))]
    layers = np.stack([np.where(known, values, 0) * weights, weights])
    total, weight = ndimage.gaussian_filter(layers, sigma, mode="constant")
    return total / np.maximum(weight, 1e-30)


def _covered(area: Geometry, known: np.ndarray, grid: Grid) -> Geometry:
    """Without what lies off the grid or on cells with no value."""
    extent = shapely.box(*grid.bounds)
    if not known.all():
        steps = np.diff(np.pad(~known, ((0, 0), (1, 1))).astype(np.int8))
        (row, first), (_, last) = np.nonzero(steps > 0), np.nonzero(steps < 0)
        x, y = grid.west + np.stack([first, last]) * grid.dx, grid.north - np.stack([row + 1, row]) * grid.dy
        extent -= shapely.union_all(shapely.box(x[0], y[0], x[1], y[1]))
    if extent.contains(area):
        return area
    return only_area(area & extent)
