"""Reading rasters window by window, north-up and in ground metres."""

from __future__ import annotations

import threading
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.geo.grid import Grid, Raster, Sliceable, Window
from ....core.geo.heights import (
    EARTH_HEIGHTS,
    Coding,
    Interpolated,
    damaged,
    doubts_about,
    not_heights,
)
from ....core.geo.units import HeightUnit, unit_named
from ..framework.run import Run
from .frame import Frame, crs_wkt, frame_at, height_unit, horizontal, require_crs, vertical_unit

# Left alone, GDAL keeps what was read until it fills a twentieth of the memory.
MAX_CACHE_BYTES = 200_000_000


class Windows:
    """A GDAL dataset sliced like an array. `read` gets the dataset and a window's x, y, width, height."""

    def __init__(self, dataset: Any, read: Callable[..., np.ndarray], name: str) -> None:
        self._dataset, self._read, self._name = dataset, read, name
        self._south_up = dataset.GetGeoTransform()[5] > 0
        self._lock = threading.Lock()

    def __getitem__(self, window: Window) -> np.ndarray:
        top, bottom, _ = window[0].indices(self._dataset.RasterYSize)
        left, right, _ = window[1].indices(self._dataset.RasterXSize)
        height, width = max(bottom - top, 0), max(right - left, 0)
        if not (height and width):
            cell = self[slice(0, 1), slice(0, 1)]
            return np.empty((height, width, *cell.shape[2:]), cell.dtype)
        first = self._dataset.RasterYSize - bottom if self._south_up else top
        with self._lock:
            gdal.ErrorReset()
            try:
                values = self._read(self._dataset, left, first, width, height)
            except (RuntimeError, AttributeError, TypeError) as error:
                # GDAL raises or returns None, as other plugins have set it.
                if gdal.GetLastErrorType() < gdal.CE_Failure and not isinstance(error, RuntimeError):
                    raise
                raise damaged(self._name) from error
            if gdal.GetCacheUsed() > MAX_CACHE_BYTES:
                self._dataset.FlushCache()
        return values[::-1] if self._south_up else values


def raster_frame(run: Run, name: str) -> Frame:
    """Work in a raster's own CRS."""
    layer = run.layer("RasterLayer", name)
    require_crs(layer.crs(), layer.name())
    extent = layer.extent()
    return frame_at(run, layer.crs(), extent.center().x(), extent.center().y(), extent.width())


def open_dataset(layer: Any) -> Any:
    dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    if dataset is None:
        message = tr("{name} is not a raster file. Export it as a GeoTIFF and use that.")
        raise InputError(message.format(name=layer.name()))
    return dataset


def aligned(dataset: Any, layer: Any, frame: Frame, crs: Any = None, **warp: Any) -> tuple[Any, Grid]:
    """The dataset, warped on the fly where it is turned or in another CRS, and its grid."""
    _, dx, row_turn, _, column_turn, _ = dataset.GetGeoTransform()
    crs = crs or (layer.crs() if layer.crs().isValid() else frame.crs)
    if row_turn or column_turn or dx < 0 or horizontal(crs) != frame.crs:
        source = dataset
        dataset = gdal.Warp("", source, format="VRT", srcSRS=_flat(crs), dstSRS=_flat(frame.crs), **warp)
        if dataset is None:
            raise damaged(layer.name())
        # A warped view needs its source to stay open.
        dataset.warped_from = source
    west, dx, _, edge, _, dy = (value * frame.site.metres_per_unit for value in dataset.GetGeoTransform())
    north = max(edge, edge + dy * dataset.RasterYSize)
    return dataset, Grid(west, north, dx, abs(dy), dataset.RasterYSize, dataset.RasterXSize)


def read_band(run: Run, name: str, frame: Frame) -> Raster | None:
    """Band 1 as float32, with NaN for no data. None where the parameter is empty."""
    layer = run.layer("RasterLayer", name)
    return None if layer is None else _band(layer, frame, None, 1.0, Coding.limits)[0]


def read_heights(run: Run, name: str, frame: Frame, unit: HeightUnit = HeightUnit.FROM_FILE) -> Raster | None:
    """A surface or terrain model in metres. Its unit is the one given, else its own, else its CRS's."""
    layer = run.layer("RasterLayer", name)
    if layer is None:
        return None
    heights, doubts = read_surface(
        layer, frame, unit.metres, layer.crs() if layer.crs().isValid() else frame.crs
    )
    # Distant terrain has no roofs to lose.
    for doubt in doubts if name != "TERRAIN" else ():
        run.progress.warn(doubt)
    return heights


def read_surface(layer: Any, frame: Frame, unit: float | None, crs: Any) -> tuple[Raster, list[str]]:
    """The heights in metres of a layer that is in `crs`, and warnings. `unit` overrides its own."""
    dataset = open_dataset(layer)
    if dataset.RasterCount >= 3 and dataset.GetRasterBand(1).DataType == gdal.GDT_Byte:
        raise not_heights(layer.name())
    stated = unit_named(dataset.GetRasterBand(1).GetUnitType()) or vertical_unit(dataset.GetProjection())
    heights, unwarped = _band(layer, frame, crs, unit or stated or height_unit(crs), EARTH_HEIGHTS)
    return heights, doubts_about(layer.name(), unwarped)


def _band(
    layer: Any, frame: Frame, crs: Any, factor: float, limits: tuple[float, float]
) -> tuple[Raster, Raster]:
    """The band in the frame, and the same from the nearest cells with no limits to their values."""
    source = open_dataset(layer)
    band = source.GetRasterBand(1)
    scale, offset = (band.GetScale() or 1.0) * factor, (band.GetOffset() or 0.0) * factor
    ranges = [(item.min(), item.max()) for item in layer.dataProvider().userNoDataValues(1)]
    coding = Coding(scale, offset, ranges, limits)

    def windows(dataset: Any, coding: Coding) -> Windows:
        def read(dataset: Any, *window: int) -> np.ndarray:
            band = dataset.GetRasterBand(1)
            return coding.decoded(band.ReadAsArray(*window), band.GetMaskBand().ReadAsArray(*window) == 0)

        return Windows(dataset, read, layer.name())

    warp = {"outputType": gdal.GDT_Float32, "dstNodata": np.nan}
    nearest, grid = aligned(source, layer, frame, crs, **warp)
    values: Sliceable = windows(nearest, coding)
    if nearest is not source:
        # The nearest cell would turn a smooth slope into steps.
        smooth, _ = aligned(open_dataset(layer), layer, frame, crs, resampleAlg="bilinear", **warp)
        values = Interpolated(windows(smooth, coding), values, grid)
    return Raster(values, grid), Raster(windows(nearest, replace(coding, limits=Coding.limits)), grid)


def _flat(crs: Any) -> str:
    """Without its vertical part, which would make a warp rescale the values."""
    reference = osr.SpatialReference(crs_wkt(crs))
    reference.StripVertical()
    return reference.ExportToWkt(["FORMAT=WKT2"])
