"""A raster that is turned, or in another CRS, as if it lay on the frame's grid."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from rasterio.transform import Affine
from rasterio.warp import Resampling, reproject

from ...core.geo.grid import Grid, Raster, Sliceable, Window, shape_of
from .frames import Frame, horizontal

if TYPE_CHECKING:
    from .rasters import RasterSource

EDGE_POINTS = 21
MARGIN_CELLS = 3


def warped(source: RasterSource, values: Sliceable, to_frame: Any, frame: Frame, smooth: bool) -> Raster:
    """With square cells, as many along its diagonal as it had. `values` are its own, already decoded."""
    rows, columns = source.shape
    x, y = source.point(*_lattice(columns, rows))
    x, y = np.array(to_frame.transform(x, y) if to_frame else (x, y)) * frame.site.metres_per_unit
    cell = math.hypot(x[-1] - x[0], y[-1] - y[0]) / math.hypot(rows, columns)
    x, y = x[np.isfinite(x)], y[np.isfinite(y)]
    grid = Grid(
        x.min(), y.max(), cell, cell, max(round(np.ptp(y) / cell), 1), max(round(np.ptp(x) / cell), 1)
    )
    return Raster(_Warp(source, values, to_frame, frame, grid, smooth), grid)


@dataclass(frozen=True)
class _Warp:
    source: RasterSource
    values: Sliceable
    to_frame: Any
    frame: Frame
    grid: Grid
    smooth: bool

    def __getitem__(self, window: Window) -> np.ndarray:
        rows, columns = (slice(*span.indices(size)[:2]) for span, size in zip(window, self.grid.shape))
        part, unit = self.grid.part((rows, columns)), self.frame.site.metres_per_unit
        target = Affine(part.dx / unit, 0, part.west / unit, 0, -part.dy / unit, part.north / unit)
        own = Affine.from_gdal(*self.source.corner)
        x, y = target @ _lattice(part.columns, part.rows)
        places = ~own @ (self.to_frame.transform(x, y, direction="INVERSE") if self.to_frame else (x, y))
        across, down = (
            slice(
                *np.clip([place.min() - MARGIN_CELLS, place.max() + MARGIN_CELLS], 0, size)
                .astype(int)
                .tolist()
            )
            for place, size in zip(places, self.source.shape[::-1])
        )
        found = np.asarray(self.values[down, across])
        bands = np.moveaxis(np.atleast_3d(found), 2, 0)
        empty = np.nan if found.ndim == 2 else 0
        result = np.full((len(bands), *np.maximum(shape_of((rows, columns)), 0)), empty, found.dtype)
        if found.size and result.size:
            reproject(
                np.ascontiguousarray(bands),
                result,
                src_transform=own @ Affine.translation(across.start, down.start),
                src_crs=horizontal(self.source.crs or self.frame.stated).to_wkt(),
                dst_transform=target,
                dst_crs=self.frame.crs.to_wkt(),
                # The nearest cell would turn a smooth slope into steps.
                resampling=Resampling.bilinear if self.smooth else Resampling.nearest,
                **({"src_nodata": empty, "dst_nodata": empty} if found.ndim == 2 else {}),
            )
        return result[0] if found.ndim == 2 else np.moveaxis(result, 0, 2)


def _lattice(columns: int, rows: int) -> tuple[np.ndarray, np.ndarray]:
    """Places in cells, from the first corner to the opposite one."""
    across, down = np.meshgrid(np.linspace(0, columns, EDGE_POINTS), np.linspace(0, rows, EDGE_POINTS))
    return across.ravel(), down.ravel()
