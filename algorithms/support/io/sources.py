"""Opening what the roofs come from: a point cloud, a surface model or a city model, and the area."""

from __future__ import annotations

from dataclasses import replace

import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFields,
    QgsGeometry,
    QgsProcessingUtils,
)

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.geo.polygons import bounds_of, scaled
from ....core.io.city.files import read_city_file
from ....core.io.city.model import CityFile
from ....core.rooftop.sources import Sources, SurfaceRaster, no_source
from ..framework.compat import make_field
from ..framework.run import Run
from ..parameters.heights import read_height_unit
from .clouds import chosen_crs, chosen_height_unit, read_cloud
from .frame import Frame, frame_near, height_unit, horizontal, layer_frame, vertical_unit
from .rasters import read_surface
from .vectors import Features, read_features, require_features, to_shapely


def read_sources(run: Run) -> tuple[Sources, Frame, Features | None]:
    """Also the frame, and the city model's features. The work is in the survey's CRS, else the model's."""
    cloud = surface = frame = features = None
    if run.given("POINT_CLOUD"):
        cloud, frame = read_cloud(run)
    if run.given("SURFACE_MODEL"):
        surface, frame = _surface(run)
    if run.given("CITY_MODEL"):
        features, frame = _city(run, frame)
    if frame is None:
        raise no_source()
    area = read_features(run, "AREA", frame)
    return Sources.with_layers(frame.site, cloud, surface, features, area), frame, features


def _surface(run: Run) -> tuple[SurfaceRaster, Frame]:
    layer = run.layer("RasterLayer", "SURFACE_MODEL")
    crs, extent = chosen_crs(run) or layer.crs(), layer.extent()
    if not crs.isValid():
        raise _no_crs(layer.name())
    frame = frame_near(run, crs, extent.center().x(), extent.center().y(), extent.width())
    heights, doubts = read_surface(layer, frame, read_height_unit(run).metres or chosen_height_unit(run), crs)
    return SurfaceRaster(layer.name(), heights, tuple(doubts)), frame


def _city(run: Run, survey: Frame | None) -> tuple[Features, Frame]:
    """The parameters for the CRS and the unit of heights are the survey's, where there is one."""
    path = run.staging.plain_file("CITY_MODEL")
    unit = None if survey else read_height_unit(run).metres or chosen_height_unit(run)
    # A selection is of GDAL's features.
    selected = getattr(run.parameters["CITY_MODEL"], "selectedFeaturesOnly", False)
    if path is not None and not selected and (model := read_city_file(path, run.progress.part(0, 0))):
        return _city_file(run, path.name, model, survey, unit)
    source = run.layer("Source", "CITY_MODEL")
    crs = _city_crs(run, source.sourceCrs(), survey, source.sourceName())
    frame = survey or layer_frame(run, "CITY_MODEL", crs)
    return require_features(run, "CITY_MODEL", frame, crs, unit), frame


def _city_file(
    run: Run, name: str, model: CityFile, frame: Frame | None, unit: float | None
) -> tuple[Features, Frame]:
    stated = QgsCoordinateReferenceSystem(model.crs.partition("+")[0])
    layer = QgsProcessingUtils.mapLayerFromString(run.text("CITY_MODEL"), run.context, False)
    crs = _city_crs(run, layer.crs() if layer and not stated.isValid() else stated, frame, name)
    unit = unit or vertical_unit(model.crs) or height_unit(crs)
    if stated.isGeographic():
        # Both formats keep the register's order, latitude first.
        swapped = shapely.transform(model.geometries, lambda xyz: xyz[:, [1, 0, 2]], include_z=True)
        model = replace(model, geometries=list(swapped))
    west, south, east, north = bounds_of(model.geometries)
    frame = frame or frame_near(run, crs, (west + east) / 2, (south + north) / 2, east - west)
    transform = QgsCoordinateTransform(horizontal(crs), frame.crs, run.context.transformContext())
    geometries = []
    for shape in run.progress.part(0, 0).each(model.geometries):
        if not transform.isShortCircuited():
            geometry = QgsGeometry()
            geometry.fromWkb(shapely.to_wkb(shape, flavor="iso"))
            shape = to_shapely(geometry, transform)
        geometries.append(shape and scaled(shape, frame.site.metres_per_unit, unit))
    fields = QgsFields()
    for field, kind in model.fields.items():
        fields.append(make_field(field, kind, large=True))
    return Features(name, model.attributes, geometries, fields), frame


def _city_crs(
    run: Run, stated: QgsCoordinateReferenceSystem, survey: Frame | None, name: str
) -> QgsCoordinateReferenceSystem:
    if survey is not None:
        return stated if stated.isValid() else survey.crs
    crs = chosen_crs(run) or stated
    if not crs.isValid():
        raise _no_crs(name)
    return crs


def _no_crs(name: str) -> InputError:
    return InputError(tr("{file} has no CRS. Give its CRS, for example EPSG:25830.").format(file=name))
