"""Opening what the roofs come from: a point cloud, a surface model or a city model, and the area."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
import shapely

from ...core.base.checks import wrong_value
from ...core.base.i18n import tr
from ...core.base.progress import Progress
from ...core.geo.grid import overlaps
from ...core.geo.units import height_unit_of, same_unit
from ...core.io.city.files import read_city_file
from ...core.io.features import Features
from ...core.io.lidar.cloud import Cloud, PlacedCloud
from ...core.io.lidar.geokeys import StatedCrs
from ...core.rooftop.sources import Sources, SurfaceRaster, no_source
from ..arguments import about, existing, is_blank, is_path
from .frames import Frame, crs_unit, frame_at, given_crs, horizontal
from .rasters import open_raster
from .vectors import LAYER_NAME, Source, open_vector, read_features


def read_sources(
    given: dict[str, Any],
    crs: pyproj.CRS | None,
    unit: float | None,
    footprints: Source | None,
    log: Progress,
) -> tuple[Sources, Frame, Features | None]:
    """Also the frame, and the city model's features. `crs` and `unit` are the survey's, else the model's."""
    cloud = surface = frame = city = None
    unit = unit or (height_unit_of(crs.to_wkt()) if crs else None)
    if not is_blank(given["point_cloud"]):
        cloud, frame = read_cloud(given["point_cloud"], crs, unit, footprints, log)
    if not is_blank(given["surface_model"]):
        frame, raster = open_raster("surface_model", given["surface_model"]).placed(crs, log)
        heights, doubts = raster.heights(frame, unit)
        surface = SurfaceRaster(raster.name, heights, tuple(doubts))
    if not is_blank(given["city_model"]):
        source = _open_city(given["city_model"], log)
        if frame is None:
            frame, source = source.frame(crs, log), replace(source, crs=crs or source.crs)
        city = source.within(frame, None if cloud or surface else unit)
    if frame is None:
        with about("point_cloud"):
            raise no_source()
    area = read_features("area", given["area"], frame)
    with about(", ".join(name for name, value in given.items() if not is_blank(value))):
        return Sources.with_layers(frame.site, cloud, surface, city, area), frame, city


def read_cloud(
    value: Any, crs: pyproj.CRS | None, unit: float | None, footprints: Source | None, log: Progress
) -> tuple[PlacedCloud, Frame]:
    accepted = tr("a LAS or LAZ file, a folder of them, or a list")
    if not isinstance(value, Iterable) and not is_path(value):
        raise wrong_value("point_cloud", value, accepted)
    paths = [
        existing("point_cloud", item, accepted, or_folder=True)
        for item in ([value] if is_path(value) else value)
    ]
    with about("point_cloud"):
        cloud = Cloud.open(paths, log.part(0, 0))
    return place_cloud(cloud, crs, unit, footprints, log)


def place_cloud(
    cloud: Cloud, crs: pyproj.CRS | None, unit: float | None, footprints: Source | None, log: Progress
) -> tuple[PlacedCloud, Frame]:
    """The CRS is the one given, else the files', else that of footprints which lie over the cloud."""
    with about("crs"):
        found = crs or cloud.crs(_resolved, lambda: _footprints_crs(footprints, cloud, log))
        frame = frame_at(found, *cloud.centre, cloud.bounds[2] - cloud.bounds[0], log)
    return PlacedCloud(cloud, frame.site, cloud.height_units(unit, crs_unit(frame.crs))), frame


def _open_city(value: Any, log: Progress) -> Source:
    model = None
    if is_path(value) and LAYER_NAME not in str(value) and Path(value).is_file():
        with about("city_model"):
            model = read_city_file(Path(value), log.part(0, 0))
    if model is None:
        return open_vector("city_model", value)
    crs, shapes = given_crs(model.crs), np.array(model.geometries, object)
    if crs is not None and crs.is_geographic:
        # Both formats keep the register's order, latitude first.
        shapes = shapely.transform(shapes, lambda xyz: xyz[:, [1, 0, 2]], include_z=True)
    return Source("city_model", Path(value).name, crs, shapes, model.attributes)


def _footprints_crs(footprints: Source | None, cloud: Cloud, log: Progress) -> pyproj.CRS | None:
    if footprints is None or footprints.crs is None or not len(footprints.shapes):
        return None
    if not overlaps(cloud.bounds, tuple(shapely.total_bounds(footprints.shapes))):
        return None
    message = tr("The point cloud states no usable CRS, so it takes that of the footprints, {crs}.")
    log.warn(message.format(crs=footprints.crs.to_string()))
    return horizontal(footprints.crs)


def _resolved(stated: StatedCrs) -> pyproj.CRS | None:
    try:
        crs = horizontal(
            pyproj.CRS.from_user_input(_of_geotiff(stated.geotiff) if stated.geotiff else stated.text)
        )
    except pyproj.exceptions.CRSError:
        return None
    if stated.unit is None or same_unit(stated.unit, crs_unit(crs)):
        return crs
    parts = crs.to_json_dict()
    parts.pop("id", None)
    for axis in parts["coordinate_system"]["axis"]:
        axis["unit"] = {"type": "LinearUnit", "name": "unit of the file", "conversion_factor": stated.unit}
    return pyproj.CRS.from_json_dict(parts)


def _of_geotiff(content: bytes) -> str:
    """WKT; empty where the keys make no projection."""
    import warnings

    import rasterio

    with warnings.catch_warnings(), rasterio.MemoryFile(content) as file:
        warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
        with file.open() as dataset:
            return dataset.crs.to_wkt() if dataset.crs and dataset.crs.is_projected else ""
