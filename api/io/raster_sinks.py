"""A job's raster, in memory and as a file."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ...core.base.errors import InputError
from ...core.base.files import atomic
from ...core.base.i18n import tr
from ...core.geo.grid import Bounds, Raster
from .frames import Frame

NO_DATA = -9999.0


class RasterOutput:
    """`bounds` are in map coordinates."""

    def __init__(
        self, raster: Raster, frame: Frame, unit: str, tags: Mapping[str, str] | None = None
    ) -> None:
        self.values, grid = raster.read()
        west, south, east, north = (edge / frame.site.metres_per_unit for edge in grid.bounds)
        self.bounds: Bounds = west, south, east, north
        self._crs, self._unit, self._tags = frame.crs, unit, dict(tags or {})

    def write(self, path: Path) -> None:
        """As a GeoTIFF, or as a new GeoPackage."""
        import rasterio

        is_package = path.suffix.lower() == ".gpkg"
        if is_package and path.exists():
            raise InputError(
                tr("A raster would replace all that {file} holds. Write a .tif.").format(file=path)
            )
        rows, columns = self.values.shape
        tiff = {"driver": "GTiff", "tiled": True, "compress": "deflate", "bigtiff": "if_safer"}
        profile = {
            **({"driver": "GPKG", "raster_table": path.stem} if is_package else tiff),
            "width": columns,
            "height": rows,
            "count": 1,
            "dtype": "float32",
            "nodata": NO_DATA,
            "crs": self._crs.to_wkt(),
            "transform": rasterio.transform.from_bounds(*self.bounds, columns, rows),
        }
        with atomic(path, path.suffix) as partial, rasterio.open(partial, "w", **profile) as dataset:
            dataset.write(np.nan_to_num(self.values, nan=NO_DATA).astype(np.float32), 1)
            dataset.units = (self._unit,)
            dataset.update_tags(**self._tags)
