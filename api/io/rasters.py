"""Rasters from a file or an array, read window by window, north-up and in ground metres."""

from __future__ import annotations

import threading
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Union

import numpy as np
import pyproj

from ...core.base.checks import is_number, wrong_value
from ...core.base.errors import InputError
from ...core.base.i18n import tr
from ...core.base.progress import Progress
from ...core.geo.grid import Bounds, Grid, Raster, Window
from ...core.geo.heights import EARTH_HEIGHTS, Coding, damaged, doubts_about, not_heights
from ...core.geo.units import height_unit_of, unit_named
from ...core.io.photo_bands import PhotoFile, find_bands, not_georeferenced
from ...core.rooftop.colour.pixels import check_pixel_size
from ..arguments import PathLike, about, existing, is_blank, is_path
from .frames import Frame, frame_near, height_unit, horizontal, no_crs, transformer

RasterInput = Union[PathLike, tuple[np.ndarray, Bounds]]
# Takes a window's x, y, width and height.
Read = Callable[[int, int, int, int], np.ndarray]


@dataclass(frozen=True)
class RasterSource:
    """`corner` is GDAL's six numbers. It is an open `dataset`, or else the array `values`."""

    argument: str
    name: str
    crs: pyproj.CRS | None
    corner: tuple[float, ...]
    shape: tuple[int, int]
    dataset: Any = None
    values: Any = None
    tags: Mapping[str, str] = field(default_factory=dict)

    def placed(self, crs: pyproj.CRS | None, progress: Progress) -> tuple[Frame, RasterSource]:
        """The frame around it, and it with `crs` in place of its own."""
        if (stated := crs or self.crs) is None:
            raise no_crs(self.argument)
        x, y = self.point(self.shape[1] / 2, self.shape[0] / 2)
        with about(self.argument):
            return frame_near(stated, x, y, abs(self.corner[1]) * self.shape[1], progress), replace(
                self, crs=stated
            )

    def point(self, column: Any, row: Any) -> tuple[Any, Any]:
        """In its own coordinates."""
        west, dx, row_turn, north, column_turn, dy = self.corner
        return west + column * dx + row * row_turn, north + column * column_turn + row * dy

    def band(self, frame: Frame, factor: float = 1.0, limits: tuple[float, float] = Coding.limits) -> Raster:
        """The first, times `factor`, as float32 with NaN for no data."""
        return self._aligned(self._decoder(factor, limits), frame, smooth=True)

    def heights(self, frame: Frame, unit: float | None) -> tuple[Raster, list[str]]:
        """In metres, and warnings. `unit` overrides its own."""
        dataset, crs = self.dataset, self.crs or frame.stated
        with about(self.argument):
            if dataset is not None and dataset.count >= 3 and dataset.dtypes[0] == "uint8":
                raise not_heights(self.name)
            stated = dataset and (
                unit_named(dataset.units[0] or "") or height_unit_of(str(self.tags.get("crs")))
            )
            factor = unit or stated or height_unit(crs)
            raw = self._aligned(self._decoder(factor, Coding.limits), frame, smooth=False)
            return self.band(frame, factor, EARTH_HEIGHTS), doubts_about(self.name, raw)

    def photo(self, frame: Frame) -> Raster:
        """As uint8 RGBA."""
        with about(self.argument):
            read = self._array_photo() if self.dataset is None else self._file_photo()
            photo = self._aligned(read, frame, smooth=False)
            check_pixel_size(photo.grid)
        return photo

    def _decoder(self, factor: float, limits: tuple[float, float]) -> Read:
        dataset = self.dataset
        if dataset is None:
            if self.values.ndim != 2 or self.values.dtype.kind not in "iuf":
                raise wrong_value(self.argument, self.values, tr("rows × columns of numbers"))
            coding = Coding(factor, limits=limits)
            return lambda x, y, width, height: coding.decoded(self.values[y : y + height, x : x + width])
        coding = Coding(dataset.scales[0] * factor, dataset.offsets[0] * factor, limits=limits)
        return lambda *box: coding.decoded(
            dataset.read(1, window=_spans(*box)), dataset.read_masks(1, window=_spans(*box)) == 0
        )

    def _array_photo(self) -> Read:
        pixels = self.values
        if not (pixels.dtype == np.uint8 and pixels.ndim == 3 and pixels.shape[2] in (3, 4)):
            message = tr(
                "The orthophoto must be 8-bit rows × columns × RGB, with its west, south, east and north."
            )
            raise InputError(message)
        if pixels.shape[2] == 3:
            pixels = np.dstack([pixels, np.full(self.shape, 255, np.uint8)])
        return lambda x, y, width, height: pixels[y : y + height, x : x + width]

    def _file_photo(self) -> Read:
        dataset = self.dataset
        roles = [role.name for role in dataset.colorinterp]
        palette = np.array(list(dataset.colormap(1).values()), np.uint8) if roles[0] == "palette" else None
        bands = find_bands(
            PhotoFile(
                self.name,
                roles,
                dataset.width,
                dataset.height,
                is_bytes=dataset.dtypes[0] == "uint8",
                no_data=dataset.nodata,
                has_mask=[flag.name for flag in dataset.mask_flag_enums[0]] == ["per_dataset"],
                palette=palette,
                read=lambda number, *box: _whole(
                    self.name, lambda: dataset.read(number, window=_spans(*box))
                ),
            )
        )

        def read(*box: int) -> np.ndarray:
            window = _spans(*box)
            values = dataset.read(
                [*bands.colours, *[bands.mask] * isinstance(bands.mask, int)], window=window
            )
            masks = [dataset.read_masks([1], window=window)] if bands.mask == "mask" else []
            return bands.to_rgba(np.concatenate([values, *masks]))

        return read

    def _aligned(self, read: Read, frame: Frame, smooth: bool) -> Raster:
        west, dx, row_turn, north, column_turn, dy = self.corner
        crs, unit = horizontal(self.crs or frame.stated), frame.site.metres_per_unit
        if not (row_turn or column_turn) and dx > 0 > dy and crs == frame.crs:
            grid = Grid(west * unit, north * unit, dx * unit, -dy * unit, *self.shape)
            return Raster(_Windows(read, self.shape, self.name), grid)
        from .warping import warped

        return warped(self, _Windows(read, self.shape, self.name), transformer(crs, frame.crs), frame, smooth)


class _Windows:
    def __init__(self, read: Read, shape: tuple[int, int], name: str) -> None:
        self._read, self._shape, self._name, self._lock = read, shape, name, threading.Lock()

    def __getitem__(self, window: Window) -> np.ndarray:
        (top, bottom, _), (left, right, _) = (span.indices(size) for span, size in zip(window, self._shape))
        height, width = max(bottom - top, 0), max(right - left, 0)
        box = (left, top, width, height) if height and width else (0, 0, 1, 1)
        with self._lock:
            values = _whole(self._name, lambda: self._read(*box))
        return values if height and width else np.empty((height, width, *values.shape[2:]), values.dtype)


def open_raster(argument: str, value: Any) -> RasterSource:
    accepted = tr("a raster file, or an array with its (west, south, east, north)")
    if is_path(value):
        return _open_file(argument, value, accepted)
    values, bounds = value if isinstance(value, (tuple, list)) and len(value) == 2 else (None, ())
    is_box = (
        isinstance(bounds, (tuple, list, np.ndarray)) and len(bounds) == 4 and all(map(is_number, bounds))
    )
    if not (isinstance(values, np.ndarray) and values.ndim > 1 and values.size and is_box):
        raise wrong_value(argument, value, accepted)
    west, south, east, north = map(float, bounds)
    if not (west < east and south < north):
        raise wrong_value(argument, tuple(bounds), accepted)
    rows, columns = values.shape[:2]
    corner = (west, (east - west) / columns, 0, north, 0, (south - north) / rows)
    return RasterSource(argument, argument, None, corner, (rows, columns), values=values)


def read_heights(
    argument: str, value: Any, frame: Frame, unit: float | None, progress: Progress
) -> Raster | None:
    """A surface model, or with the argument `terrain` a model of the ground. None where there is none."""
    if is_blank(value):
        return None
    heights, doubts = open_raster(argument, value).heights(frame, unit)
    for doubt in doubts if argument != "terrain" else ():
        progress.warn(doubt)
    return heights


def read_photo(value: Any, frame: Frame) -> Raster | None:
    return None if is_blank(value) else open_raster("orthophoto", value).photo(frame)


def _open_file(argument: str, value: Any, accepted: str) -> RasterSource:
    import rasterio

    path = existing(argument, value, accepted, or_folder=True)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            dataset = rasterio.open(path)
    except rasterio.errors.RasterioIOError as error:
        raise wrong_value(argument, str(path), accepted) from error
    if not dataset.count:
        raise wrong_value(argument, str(path), accepted)
    with about(argument):
        if dataset.transform.is_identity:
            raise not_georeferenced(path.name)
    wkt = dataset.crs.to_wkt(version="WKT2_2019") if dataset.crs else ""
    crs, tags = pyproj.CRS(wkt) if wkt else None, {**dataset.tags(), "crs": wkt}
    return RasterSource(
        argument, path.name, crs, dataset.transform.to_gdal(), dataset.shape, dataset, tags=tags
    )


def _spans(x: int, y: int, width: int, height: int) -> tuple[tuple[int, int], tuple[int, int]]:
    return (y, y + height), (x, x + width)


def _whole(name: str, read: Callable[[], np.ndarray]) -> np.ndarray:
    try:
        return read()
    except OSError as error:
        raise damaged(name) from error
