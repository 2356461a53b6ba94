"""Writing rasters window by window."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ....core.base.i18n import tr
from ....core.base.progress import Progress
from ....core.geo.grid import Grid, Raster, Window
from ....core.layers.declaration import Style
from ..framework.run import Run
from ..framework.staging import check_written, not_written
from ..styling.styles import style_when_loaded
from .frame import Frame, crs_wkt

NO_DATA = -9999.0
NO_DATA_BYTE = 255
BLOCK = 1024
# More than is left over in a disk's last block.
SPARE_BYTES = 2**18
TIFF_OPTIONS = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER", "INTERLEAVE=BAND"]

Write = Callable[[Window, np.ndarray], None]


@contextmanager
def raster_sink(
    run: Run,
    name: str,
    grid: Grid,
    frame: Frame,
    bands: Sequence[tuple[str, str]],
    style: Style,
    *,
    note: str = "",
    metadata: Mapping[str, str] | None = None,
    as_bytes: bool = False,
) -> Iterator[Write | None]:
    """Yield `write(window, values)`, or None where the output is skipped.

    `bands` are names and units. Values are (rows, columns) or (bands, rows, columns), NaN for no data.
    """
    destination = run.read("OutputLayer", name)
    if not destination:
        yield None
        return
    path = run.staging.stand_in(Path(destination))
    driver = QgsRasterFileWriter.driverForExtension(path.suffix.lower()) or "GTiff"
    # Most other formats can only be written as a copy of a whole raster.
    tiff = path if driver == "GTiff" else path.with_name(f"{path.name}.tif")
    kind, no_data = (gdal.GDT_Byte, NO_DATA_BYTE) if as_bytes else (gdal.GDT_Float32, NO_DATA)

    def write(window: Window, values: np.ndarray) -> None:
        gdal.ErrorReset()
        for number, band in enumerate(values.reshape(-1, *values.shape[-2:]), 1):
            filled = np.where(np.isnan(band), no_data, band).astype(np.float32)
            dataset.GetRasterBand(number).WriteArray(filled, window[1].start, window[0].start)
        # Otherwise GDAL's cache holds on to a twentieth of the machine's memory.
        dataset.FlushCache()
        check_written(destination)

    try:
        gdal.ErrorReset()
        creator = gdal.GetDriverByName("GTiff")
        dataset = creator.Create(str(tiff), grid.columns, grid.rows, len(bands), kind, TIFF_OPTIONS)
        check_written(destination)
        transform = np.array([grid.west, grid.dx, 0, grid.north, 0, -grid.dy]) / frame.site.metres_per_unit
        dataset.SetGeoTransform(transform.tolist())
        dataset.SetProjection(crs_wkt(frame.crs))
        dataset.SetMetadata({**({"TIFFTAG_IMAGEDESCRIPTION": note} if note else {}), **(metadata or {})})
        for number, (title, unit) in enumerate(bands, 1):
            dataset.GetRasterBand(number).SetDescription(title)
            dataset.GetRasterBand(number).SetUnitType(unit)
            dataset.GetRasterBand(number).SetNoDataValue(no_data)
        yield write
        gdal.ErrorReset()
        if tiff != path:
            gdal.Translate(
                str(path), dataset, format=driver, callback=lambda *_: not run.feedback.isCanceled()
            )
            run.progress(0)
    except RuntimeError as error:
        # GDAL may report a cancel as an error.
        run.progress(0)
        raise not_written(destination, str(error)) from error
    finally:
        dataset = None
    check_written(destination)
    if not (_is_whole(tiff) and (tiff == path or _had_room(path))):
        raise not_written(destination, tr("the file is cut short"))
    if tiff != path:
        tiff.unlink()
    run.results[name] = destination
    style_when_loaded(run, destination, style, run.label(name), {}, note)


def _is_whole(tiff: Path) -> bool:
    """Whether every block lies within the file. GDAL 3.10 can close a truncated one without an error."""
    try:
        dataset, size = gdal.Open(str(tiff)), tiff.stat().st_size
    except RuntimeError:
        return False
    if dataset is None:
        return False
    for band in map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1)):
        width, height = band.GetBlockSize()
        for x, y in np.ndindex(-(-band.XSize // width), -(-band.YSize // height)):
            start = int(band.GetMetadataItem(f"BLOCK_OFFSET_{x}_{y}", "TIFF") or 0)
            length = int(band.GetMetadataItem(f"BLOCK_SIZE_{x}_{y}", "TIFF") or 0)
            if not length or start + length > size:
                return False
    return True


def _had_room(path: Path) -> bool:
    """Whether the file can still grow. Several of GDAL's drivers miss a full disk at their last write."""
    if not path.is_file():
        return path.is_dir()
    size = path.stat().st_size
    try:
        with path.open("ab") as file:
            file.write(bytes(SPARE_BYTES))
    except OSError:
        return False
    os.truncate(path, size)
    return True


def copy_raster(raster: Raster, write: Write | None, progress: Progress) -> None:
    """Stream a raster into a sink of the same grid."""
    if write is not None:
        for window in progress.each(list(raster.grid.blocks(BLOCK))):
            write(window, raster.values[window])
