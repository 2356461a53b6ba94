"""Writing layers and photos to given paths, for an algorithm whose output is a folder."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsVectorFileWriter, QgsWkbTypes

from ....core.geo.grid import Raster
from ....core.layers.declaration import Layer
from ..framework.compat import make_field
from ..framework.run import Run
from ..framework.staging import check_written, not_written
from .frame import Frame, crs_wkt

PHOTO_OPTIONS = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=2", "PHOTOMETRIC=RGB"]


def write_geopackage(
    run: Run, path: Path, layer: Layer, rows: Iterable[Mapping[str, Any]], frame: Frame
) -> None:
    """Rows have the layer's fields, and a `geometry` in the frame's map coordinates."""
    fields = QgsFields()
    for field in layer.fields:
        fields.append(make_field(field.name, field.kind))
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    writer = QgsVectorFileWriter.create(
        str(run.staging.stand_in(path)),
        fields,
        QgsWkbTypes.parseType(layer.geometry),
        frame.crs,
        run.context.transformContext(),
        options,
    )
    try:
        if writer.hasError():
            raise not_written(str(path), writer.errorMessage())
        for row in rows:
            feature = QgsFeature(fields)
            feature.setAttributes([field.kind(row[field.name]) for field in layer.fields])
            feature.setGeometry(QgsGeometry.fromWkt(row["geometry"].wkt))
            if not writer.addFeature(feature):
                raise not_written(str(path), writer.errorMessage())
    finally:
        gdal.ErrorReset()
        del writer
    check_written(str(path))


def write_photo(run: Run, path: Path, photo: Raster, frame: Frame) -> None:
    """Red, green and blue as a GeoTIFF, from a photo that fits in memory."""
    rgba, grid = photo.read()
    source = gdal_array.OpenArray(np.ascontiguousarray(rgba[..., :3].transpose(2, 0, 1)))
    source.SetGeoTransform(
        [value / frame.site.metres_per_unit for value in (grid.west, grid.dx, 0, grid.north, 0, -grid.dy)]
    )
    source.SetProjection(crs_wkt(frame.crs))
    gdal.ErrorReset()
    try:
        gdal.GetDriverByName("GTiff").CreateCopy(
            str(run.staging.stand_in(path)), source, options=PHOTO_OPTIONS
        )
    except RuntimeError as error:
        raise not_written(str(path), str(error)) from error
    check_written(str(path))
