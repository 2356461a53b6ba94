"""Checks on rasters of heights, whoever reads them: no data that is not declared, and odd units."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError
from ..base.i18n import tr
from .grid import Grid, Raster, Sliceable, Window, shared_part, widened, within
from .site import Site

# A raster is judged from at most this many patches a side, of this many cells a side.
SAMPLE_PATCHES = 8
SAMPLE_CELLS = 128
USUAL_NO_DATA = (9999, -9999, 32767, -32767, -32768, 65535, 99999, -99999)
# Metres: below the Dead Sea's shore, and above Everest.
EARTH_HEIGHTS = (-500.0, 9000.0)
# Steps matter only in cells that are small enough to show a roof.
MAX_ROOF_CELL_M = 5.0
MIN_STEPS = 20
# Where one in fifty of the steps between cells is higher than this, in metres, the unit is wrong.
MAX_WALL_M, WALL_QUANTILE = 150.0, 0.98
MIN_WALL_HEIGHTS = 5


@dataclass(frozen=True)
class Coding:
    """How a band stores its values. `no_data` are ranges of stored values, both ends included."""

    scale: float = 1.0
    offset: float = 0.0
    no_data: Sequence[tuple[float, float]] = ()
    limits: tuple[float, float] = (-np.inf, np.inf)

    def decoded(self, stored: np.ndarray, masked: np.ndarray | bool = False) -> np.ndarray:
        """float32, with NaN where `masked`, for a usual code of no data, and beyond the `limits`."""
        if stored.dtype.kind == "f":
            largest = np.abs(stored) > 1e30
        else:
            largest = (stored == np.iinfo(stored.dtype).max) & (stored.itemsize > 1)
        missing = masked | largest | np.isin(stored, USUAL_NO_DATA)
        values = np.where(missing, np.float32(np.nan), stored).astype(np.float32, copy=False)
        for low, high in self.no_data:
            values[(values >= np.float32(low)) & (values <= np.float32(high))] = np.nan
        values = values * np.float32(self.scale) + np.float32(self.offset)
        values[(values < self.limits[0]) | (values > self.limits[1])] = np.nan
        return values


@dataclass(frozen=True)
class Interpolated:
    """A warped raster: `smooth`, but `nearest` beside no data, whose code the warp would have blended in."""

    smooth: Sliceable
    nearest: Sliceable
    grid: Grid

    def __getitem__(self, window: Window) -> np.ndarray:
        rows, columns = (slice(*span.indices(size)[:2]) for span, size in zip(window, self.grid.shape))
        inner = shared_part((rows, columns), self.grid.whole)
        wide = inner and shared_part(widened(inner, 2), self.grid.whole)
        if inner is None or wide is None:
            return self.nearest[window]
        nearest = self.nearest[wide]
        doubtful = np.isnan(nearest)
        for view in (doubtful, doubtful.T) * 2:
            view[1:] |= view[:-1].copy()
            view[:-1] |= view[1:].copy()
        place = within(inner, wide)
        return np.where(doubtful[place], nearest[place], self.smooth[inner])


def sample_of(raster: Raster) -> np.ndarray:
    """The known values (n,) of a small raster, or of patches spread evenly over a large one."""
    values = np.concatenate([patch.ravel() for patch in _patches(raster)])
    return values[np.isfinite(values)]


def doubts_about(name: str, heights: Raster) -> list[str]:
    """Warnings about a surface model in metres, from a sample of it, neither interpolated nor limited."""
    if max(heights.grid.dx, heights.grid.dy) > MAX_ROOF_CELL_M:
        return []
    steps = np.concatenate(
        [np.abs(np.diff(patch, axis=axis)).ravel() for patch in _patches(heights) for axis in (0, 1)]
    )
    steps = steps[steps > 0]
    if len(steps) < MIN_STEPS:
        return []
    if np.quantile(steps, WALL_QUANTILE) > MAX_WALL_M and len(np.unique(steps)) >= MIN_WALL_HEIGHTS:
        message = tr(
            "{name} has many steps of more than {height:.0f} m from one cell to the next. If its heights are "
            "centimetres, choose that as the unit of the heights; if a value stands for no data, declare it."
        )
        return [message.format(name=name, height=MAX_WALL_M)]
    # Level blocks of whole heights are exact. Only slopes turn into stairs.
    if np.allclose(steps, steps.round(), rtol=0, atol=1e-3) and np.count_nonzero(steps < 1.5) >= MIN_STEPS:
        message = tr(
            "The heights of {name} are rounded to whole metres. That turns a sloping roof into steps, which "
            "lose 10 to 20 % of its irradiation and hide its planes. Use a model with decimals."
        )
        return [message.format(name=name)]
    return []


def _patches(raster: Raster) -> Iterator[np.ndarray]:
    spans = []
    for count in raster.grid.shape:
        step = max(SAMPLE_CELLS, -(-count // SAMPLE_PATCHES))
        starts = range((step - SAMPLE_CELLS) // 2, count, step)
        spans.append([slice(start, min(start + SAMPLE_CELLS, count)) for start in starts])
    return (np.asarray(raster.values[rows, columns]) for rows in spans[0] for columns in spans[1])


def not_heights(name: str) -> InputError:
    """The error for a photo that is given as a model of heights."""
    message = tr(
        "{name} is a picture, not a model of heights. Choose a raster with heights in its first band."
    )
    return InputError(message.format(name=name))


def site_at(site: Site, dsm: Raster) -> Site:
    """The site at the median height of a surface model, from a bounded sample of it."""
    heights = sample_of(dsm)
    return site.at_height(float(np.median(heights))) if len(heights) else site


def damaged(name: str) -> InputError:
    """The error for a raster that is cut short."""
    return InputError(tr("{name} cannot be read to its end. Download or export it again.").format(name=name))


def no_heights(name: str) -> InputError:
    """The error for a model that is all no data."""
    message = tr("{name} has no heights in the area to compute. Check its no-data value and its extent.")
    return InputError(message.format(name=name))
