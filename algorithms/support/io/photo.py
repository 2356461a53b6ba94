"""Reading an orthophoto of any kind as RGBA, and the roof colours that go with it."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from osgeo import gdal

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.base.progress import Progress
from ....core.geo.grid import Raster
from ....core.geo.heights import damaged
from ....core.geo.site import check_overlap
from ....core.io.photo_bands import Bands, PhotoFile, find_bands, not_georeferenced
from ....core.options.colour import SMOOTHING
from ....core.rooftop.colour.pixels import check_pixel_size
from ....core.rooftop.colour.settings import MaskSettings
from ..framework.run import Run
from ..parameters.group import read_option
from .frame import Frame, frame_near, layer_frame, require_crs
from .rasters import Windows, aligned, open_dataset

if TYPE_CHECKING:
    from ....core.rooftop.colour.library.roof_types import ColourLibrary
    from .vectors import Features

# Left alone, GDAL's cache would fill a twentieth of the machine's memory with the photo.
CACHE_BYTES = 150_000_000
NO_GEOREFERENCE = (0, 1, 0, 0, 0, 1)


def photo_frame(run: Run, name: str, *others: str) -> Frame:
    """Work in the photo's CRS, or in its UTM zone where that is in degrees or distorts.

    A photo with no CRS is taken to be in that of the first of the `others` that is given.
    """
    layer = _required(run, name)
    _opened(layer)
    crs, centre = layer.crs(), layer.extent().center()
    if not crs.isValid():
        for other in filter(run.given, others):
            if not run.layer("Source", other).sourceCrs().isGeographic():
                return layer_frame(run, other)
    require_crs(crs, layer.name())
    return frame_near(run, crs, centre.x(), centre.y())


def read_photo(run: Run, name: str, frame: Frame) -> Raster | None:
    """uint8 RGBA on demand, with alpha 0 where there is no photo. None where the parameter is empty."""
    layer = run.layer("RasterLayer", name)
    if layer is None:
        return None
    source = _opened(layer)
    try:
        bands = find_bands(_described(source, layer.name()))
        chosen = _chosen(source, bands)
        dataset, grid = aligned(chosen, layer, frame, dstAlpha=True)
    except (RuntimeError, AttributeError) as error:
        # GDAL raises or returns None, as other plugins have set it.
        raise damaged(layer.name()) from error
    check_pixel_size(grid)
    return Raster(Windows(dataset, _Reader(bands, [dataset, chosen, source]), layer.name()), grid)


def require_photo(run: Run, name: str, frame: Frame) -> Raster:
    photo = read_photo(run, name, frame)
    if photo is None:
        raise _missing(run, name)
    return photo


def read_colours(run: Run, photo: Raster | None, frame: Frame) -> ColourLibrary | None:
    """The library in COLOURS with the colours under ROOF_SAMPLES; None with neither."""
    if photo is None:
        if run.given("COLOURS") or run.given("ROOF_SAMPLES"):
            raise InputError(tr("Roof samples and colours need an orthophoto. Give one, or leave them out."))
        return None
    return extended_library(run, run.path("COLOURS"), photo, frame, run.progress.part(0, 0))


def extended_library(
    run: Run, path: Path | None, photo: Raster, frame: Frame, progress: Progress
) -> ColourLibrary | None:
    from ....core.rooftop.colour.library.roof_types import ColourLibrary, build_library
    from ....core.rooftop.colour.library.samples import samples_of

    library = ColourLibrary.load(path) if path else None
    features = features_on_photo(run, "ROOF_SAMPLES", photo, frame)
    if features is None:
        return library
    samples = samples_of(features)
    smoothing = MaskSettings(smoothing_m=read_option(run, SMOOTHING, MaskSettings.smoothing_m)).smoothing_m
    return build_library(photo, samples, library, smoothing, progress)


def features_on_photo(run: Run, name: str, photo: Raster, frame: Frame) -> Features | None:
    """A layer that must overlap the photo; None where the parameter is empty."""
    from .vectors import read_features

    features = read_features(run, name, frame)
    if features is not None:
        check_overlap(features.name, features.bounds, run.label("ORTHOPHOTO"), photo.grid.bounds, frame.site)
    return features


class _Reader:
    """Also keeps open the datasets that the first is a view of."""

    def __init__(self, bands: Bands, datasets: list[Any]) -> None:
        self._bands, self._datasets = bands, datasets
        self._cached = gdal.GetCacheUsed()

    def __call__(self, dataset: Any, *window: int) -> np.ndarray:
        values = dataset.ReadAsArray(*window)
        rgba = self._bands.to_rgba(values.reshape(-1, *values.shape[-2:]))
        if gdal.GetCacheUsed() - self._cached > CACHE_BYTES:
            for each in self._datasets:
                each.FlushCache()
            self._cached = gdal.GetCacheUsed()
        return rgba


def _described(source: Any, name: str) -> PhotoFile:
    bands = [source.GetRasterBand(number + 1) for number in range(source.RasterCount)]
    first, table = source.GetRasterBand(1), source.GetRasterBand(1).GetColorTable()
    return PhotoFile(
        name,
        [gdal.GetColorInterpretationName(band.GetColorInterpretation()).lower() for band in bands],
        source.RasterXSize,
        source.RasterYSize,
        is_bytes=first.DataType == gdal.GDT_Byte,
        no_data=first.GetNoDataValue(),
        has_mask=first.GetMaskFlags() == gdal.GMF_PER_DATASET,
        palette=np.array(list(map(table.GetColorEntry, range(table.GetCount()))), np.uint8)
        if table
        else None,
        read=lambda number, *window: bands[number - 1].ReadAsArray(*window),
    )


def _chosen(source: Any, bands: Bands) -> Any:
    """Only the bands that matter, as plain data, so that a warp copies their values as they are."""
    numbers = [*bands.colours, *([bands.mask] if bands.mask else [])]
    chosen = gdal.Translate("", source, format="VRT", bandList=numbers, noData="none", maskBand="none")
    for number in range(len(numbers)):
        chosen.GetRasterBand(number + 1).SetColorInterpretation(gdal.GCI_Undefined)
    return chosen


def _opened(layer: Any) -> Any:
    source = open_dataset(layer)
    if source.GetGeoTransform() == NO_GEOREFERENCE:
        raise not_georeferenced(layer.name())
    return source


def _required(run: Run, name: str) -> Any:
    layer = run.layer("RasterLayer", name)
    if layer is None:
        raise _missing(run, name)
    return layer


def _missing(run: Run, name: str) -> InputError:
    return InputError(tr("{label} is missing. Choose a layer.").format(label=run.label(name)))
