"""North-up grids in ground metres, and rasters that may live on disk."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import Any, Protocol

import numpy as np

Bounds = tuple[float, float, float, float]  # west, south, east, north
Window = tuple[slice, slice]  # rows, columns

# A bound this close to a cell's edge, in cells, is on it: units convert with rounding errors.
EDGE_TOLERANCE = 1e-6


class Sliceable(Protocol):
    """An array, or a stand-in that reads `values[rows, columns]` on demand, from any thread."""

    def __getitem__(self, window: Window, /) -> Any: ...


def grown(bounds: Bounds, margin: float) -> Bounds:
    """The bounds with `margin` metres more on every side."""
    west, south, east, north = bounds
    return west - margin, south - margin, east + margin, north + margin


def hull(boxes: Iterable[Bounds]) -> Bounds:
    """The smallest bounds that hold all the boxes."""
    west, south, east, north = zip(*boxes)
    return min(west), min(south), max(east), max(north)


def overlaps(a: Bounds, b: Bounds) -> bool:
    """Whether two bounds touch or overlap."""
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


@dataclass(frozen=True)
class Grid:
    """Row 0 is the northernmost. Cells measure dx by dy, both positive."""

    west: float
    north: float
    dx: float
    dy: float
    rows: int
    columns: int

    @classmethod
    def covering(cls, bounds: Bounds, cell: float) -> Grid:
        """Square cells on multiples of their size, such that every point of `bounds` is in one."""
        west, south, east, north = bounds
        left, top = math.floor(west / cell) * cell, math.ceil(north / cell) * cell
        return cls(left, top, cell, cell, int((top - south) / cell) + 1, int((east - left) / cell) + 1)

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns."""
        return self.rows, self.columns

    @property
    def bounds(self) -> Bounds:
        """The outer edges, in metres."""
        return self.west, self.north - self.rows * self.dy, self.west + self.columns * self.dx, self.north

    @property
    def whole(self) -> Window:
        """The window of all cells."""
        return slice(0, self.rows), slice(0, self.columns)

    def centres(self) -> tuple[np.ndarray, np.ndarray]:
        """x of each column and y of each row."""
        return (
            self.west + (np.arange(self.columns) + 0.5) * self.dx,
            self.north - (np.arange(self.rows) + 0.5) * self.dy,
        )

    def cell_of(self, x: Any, y: Any) -> tuple[np.ndarray, np.ndarray]:
        """Row and column of points, which may fall outside the grid."""
        return (
            np.floor((self.north - y) / self.dy).astype(np.intp),
            np.floor((x - self.west) / self.dx).astype(np.intp),
        )

    def window(self, bounds: Bounds) -> Window:
        """The cells of the grid that `bounds` reaches into; possibly none."""
        west, south, east, north = bounds
        return (
            _span((self.north - north) / self.dy, (self.north - south) / self.dy, self.rows),
            _span((west - self.west) / self.dx, (east - self.west) / self.dx, self.columns),
        )

    def part(self, window: Window) -> Grid:
        """The grid of a window's cells."""
        rows, columns = window
        return replace(
            self,
            west=self.west + columns.start * self.dx,
            north=self.north - rows.start * self.dy,
            rows=rows.stop - rows.start,
            columns=columns.stop - columns.start,
        )

    def blocks(self, size: int, window: Window | None = None) -> Iterator[Window]:
        """Windows of at most size by size cells that cover `window`, or the grid, row by row."""
        spans = window or self.whole
        for top, left in product(*(range(span.start, span.stop, size) for span in spans)):
            yield slice(top, min(top + size, spans[0].stop)), slice(left, min(left + size, spans[1].stop))


@dataclass(frozen=True)
class Raster:
    """Heights and irradiation are float32 with NaN for no data; a photo is uint8 RGBA per cell."""

    values: Sliceable
    grid: Grid

    def read(self, bounds: Bounds | None = None) -> tuple[np.ndarray, Grid]:
        """The cells that `bounds` reaches into, or all of them, with their own grid."""
        window = self.grid.whole if bounds is None else self.grid.window(bounds)
        return np.asarray(self.values[window]), self.grid.part(window)


def _span(first: float, last: float, count: int) -> slice:
    start = min(max(math.floor(first + EDGE_TOLERANCE), 0), count)
    return slice(start, min(max(math.ceil(last - EDGE_TOLERANCE), start), count))


def widened(window: Window, cells: int) -> Window:
    """The window with so many cells more on every side; it may overhang its grid."""
    rows, columns = window
    return slice(rows.start - cells, rows.stop + cells), slice(columns.start - cells, columns.stop + cells)


def within(window: Window, outer: Window) -> Window:
    """The same cells, counted from the corner of `outer`."""
    (rows, columns), top, left = window, outer[0].start, outer[1].start
    return slice(rows.start - top, rows.stop - top), slice(columns.start - left, columns.stop - left)


def shared_part(a: Window, b: Window) -> Window | None:
    """The window of the cells in both, or None."""
    rows, columns = (slice(max(p.start, q.start), min(p.stop, q.stop)) for p, q in zip(a, b))
    return (rows, columns) if rows.start < rows.stop and columns.start < columns.stop else None


def shape_of(window: Window) -> tuple[int, int]:
    """A window's rows and columns."""
    return window[0].stop - window[0].start, window[1].stop - window[1].start
