"""What QGIS does for the plugin, done for plain Python: settling a cloud's CRS, and changing units."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pyproj

from ..core.base.errors import InputError
from ..core.base.i18n import tr
from ..core.geo.grid import Bounds, Grid, Raster
from ..core.geo.polygons import scaled
from ..core.geo.site import Site, anchor, check_place, unknown_crs
from ..core.geo.units import HeightUnit, height_unit_of, same_unit
from ..core.io.lidar.cloud import Cloud, PlacedCloud
from ..core.io.lidar.geokeys import StatedCrs


def place(cloud: Cloud, crs: Any, heights: HeightUnit) -> tuple[PlacedCloud, pyproj.CRS]:
    """`crs` is anything that pyproj reads, or None for the one that the files state."""
    unit = heights.metres
    if crs is None:
        found = cloud.crs(_resolved)
    else:
        try:
            given = pyproj.CRS.from_user_input(crs)
        except pyproj.exceptions.CRSError as error:
            raise unknown_crs(str(crs)) from error
        found, unit = _horizontal(given), unit or height_unit_of(given.to_wkt())
    site = Site.from_crs(found, *anchor(*cloud.centre, crs_unit(found)))
    code = found.to_epsg()
    area = (pyproj.CRS.from_epsg(code) if code else found).area_of_use
    span = cloud.bounds[2] - cloud.bounds[0]
    check_place(found.name, cloud.centre, (site.longitude, site.latitude), area and area.bounds, span)
    return PlacedCloud(cloud, site, cloud.height_units(unit, crs_unit(found))), found


def crs_unit(crs: pyproj.CRS) -> float:
    return crs.axis_info[0].unit_conversion_factor


def photo_raster(pixels: np.ndarray, bounds: Bounds, site: Site) -> Raster:
    """From rows of 8-bit RGB or RGBA, north first, and their extent in map units."""
    west, south, east, north = (value * site.metres_per_unit for value in bounds)
    shaped = pixels.dtype == np.uint8 and pixels.ndim == 3 and pixels.shape[2] in (3, 4) and pixels.size
    if not (shaped and west < east and south < north):
        raise InputError(
            tr("The orthophoto must be 8-bit rows × columns × RGB, with its west, south, east and north.")
        )
    rows, columns, bands = pixels.shape
    if bands == 3:
        pixels = np.dstack([pixels, np.full((rows, columns), 255, np.uint8)])
    return Raster(pixels, Grid(west, north, (east - west) / columns, (north - south) / rows, rows, columns))


def in_map_units(records: Any, site: Site, crs: pyproj.CRS) -> tuple[Any, ...]:
    across, up = 1 / site.metres_per_unit, 1 / crs_unit(crs)
    return tuple(replace(record, geometry=scaled(record.geometry, across, up)) for record in records)


def _horizontal(crs: pyproj.CRS) -> pyproj.CRS:
    crs = crs.sub_crs_list[0] if crs.is_compound else crs
    return crs.source_crs if crs.is_bound and crs.source_crs else crs


def _resolved(stated: StatedCrs) -> pyproj.CRS | None:
    try:
        crs = _horizontal(pyproj.CRS.from_user_input(stated.text))
    except pyproj.exceptions.CRSError:
        return None
    if stated.unit is None or same_unit(stated.unit, crs_unit(crs)):
        return crs
    parts = crs.to_json_dict()
    parts.pop("id", None)
    for axis in parts["coordinate_system"]["axis"]:
        axis["unit"] = {"type": "LinearUnit", "name": "unit of the file", "conversion_factor": stated.unit}
    return pyproj.CRS.from_json_dict(parts)
