"""The CRS that a run works in, and its link to core's ground metres."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from statistics import median_low
from typing import Any

from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsPointXY,
    QgsProcessingFeatureSource,
)

from ....core.base.checks import check_range
from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.geo.site import STRAY_SPAN, Site, anchor, check_place, not_projected, outside_crs, utm_code
from ....core.geo.units import height_unit_of
from ..framework.run import Run

WKT2 = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
STRAY_SAMPLE = 1000


@dataclass(frozen=True)
class Frame:
    """Outputs are in `crs`. Their Z values, and heights that state no unit, are in its nominal `unit`.

    `middle` is that of the data in map coordinates, where `site` is measured at a fixed point nearby.
    """

    crs: QgsCoordinateReferenceSystem
    site: Site
    middle: tuple[float, float] | None = field(default=None, compare=False)

    @cached_property
    def unit(self) -> float:
        return nominal_unit(self.crs)


def nominal_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """In metres; 1 for a CRS in degrees, whose heights are metres."""
    if crs.isGeographic() or not crs.isValid():
        return 1.0
    # QGIS 3.22 takes the US survey foot for the international one, which can cost a roof a row of cells.
    return float(osr.SpatialReference(crs_wkt(crs)).GetLinearUnits())


def height_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """Metres per unit of Z: that of the CRS's vertical part, else its nominal unit."""
    return vertical_unit(crs_wkt(crs)) or vertical_unit(crs.authid()) or nominal_unit(crs)


def vertical_unit(text: str) -> float | None:
    """Metres per unit of the heights of a compound CRS, as WKT or EPSG codes. QGIS 3.22 drops that part."""
    if re.fullmatch(r"EPSG:\d+(\+(EPSG:)?\d+)?", text, re.IGNORECASE):
        reference = osr.SpatialReference()
        with suppress(RuntimeError):
            reference.SetFromUserInput(text)
            text = reference.ExportToWkt(["FORMAT=WKT2"])
    return height_unit_of(text or "")


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.authid() or crs.description() or crs.toProj()


def crs_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)


def horizontal(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Without a vertical part, whose unit need not be that of our outputs."""
    reference = osr.SpatialReference(crs_wkt(crs))
    if not reference.IsCompound():
        return crs
    reference.StripVertical()
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2"]))


def require_crs(crs: QgsCoordinateReferenceSystem, name: str) -> None:
    if not crs.isValid():
        raise InputError(tr("{name} has no CRS. Set it in the layer's properties.").format(name=name))


def lonlat(run: Run, crs: QgsCoordinateReferenceSystem, x: float, y: float) -> tuple[float, float]:
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    try:
        point = QgsCoordinateTransform(crs, degrees, run.context.transformContext()).transform(
            QgsPointXY(x, y)
        )
    except QgsCsException as error:
        raise outside_crs(crs_name(crs), x, y) from error
    if not (abs(point.y()) <= 90 and abs(point.x()) <= 360):
        raise outside_crs(crs_name(crs), x, y)
    return point.x(), point.y()


def read_location(run: Run) -> tuple[float, float]:
    """Longitude and latitude of the parameter LOCATION. With no CRS it is in degrees already."""
    point, crs = run.read("Point", "LOCATION"), run.read("PointCrs", "LOCATION")
    longitude, latitude = lonlat(run, crs, point.x(), point.y()) if crs.isValid() else (point.x(), point.y())
    check_range(tr("The latitude"), latitude, -90, 90)
    check_range(tr("The longitude"), longitude, -180, 180)
    return longitude, latitude


def frame_at(
    run: Run, crs: QgsCoordinateReferenceSystem, x: float, y: float, span: float = math.inf
) -> Frame:
    """Work in this CRS, around this point of data `span` wide. For data that is not reprojected."""
    if crs.isGeographic():
        raise not_projected(crs_name(crs))
    _check_place(run, crs, x, y, span)
    return _anchored(run, crs, x, y)


def frame_near(
    run: Run, crs: QgsCoordinateReferenceSystem, x: float, y: float, span: float = math.inf
) -> Frame:
    """The same, but in the point's UTM zone where the CRS is in degrees or distorts."""
    if not crs.isGeographic():
        _check_place(run, crs, x, y, span)
        with suppress(InputError):
            return _anchored(run, crs, x, y)
    frame = utm_frame(run, *lonlat(run, crs, x, y))[0]
    run.progress.info(tr("The work and the outputs are in {crs}.").format(crs=crs_name(frame.crs)))
    return frame


def _check_place(run: Run, crs: QgsCoordinateReferenceSystem, x: float, y: float, span: float) -> None:
    # QGIS's own bounds turn an area across the date line inside out.
    flat, reference = horizontal(crs), osr.SpatialReference()
    by_code = flat.authid().startswith(("EPSG:", "ESRI:", "IGNF:"))
    reference.SetFromUserInput(flat.authid() if by_code else flat.toWkt(WKT2))
    area = reference.GetAreaOfUse()
    bounds = area and (
        area.west_lon_degree,
        area.south_lat_degree,
        area.east_lon_degree,
        area.north_lat_degree,
    )
    known = bounds and abs(bounds[0]) <= 180
    for warning in check_place(
        crs_name(flat), (x, y), lonlat(run, crs, x, y), bounds if known else None, span
    ):
        run.progress.warn(warning)


def _anchored(run: Run, crs: QgsCoordinateReferenceSystem, x: float, y: float) -> Frame:
    return replace(_measured(run, horizontal(crs), *anchor(x, y, nominal_unit(crs))), middle=(x, y))


def _measured(run: Run, crs: QgsCoordinateReferenceSystem, x: float, y: float) -> Frame:
    site = Site.from_projection(
        lambda *point: lonlat(run, crs, *point), x, y, nominal_unit(crs), crs_name(crs)
    )
    return Frame(crs, site)


def utm_frame(run: Run, longitude: float, latitude: float) -> tuple[Frame, float, float]:
    """Work in a place's UTM zone. Also gives the place in ground metres."""
    crs = QgsCoordinateReferenceSystem(utm_code(longitude, latitude))
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    transform = QgsCoordinateTransform(degrees, crs, run.context.transformContext())
    point = transform.transform(QgsPointXY(longitude, latitude))
    frame = _measured(run, crs, point.x(), point.y())
    return frame, point.x() * frame.site.metres_per_unit, point.y() * frame.site.metres_per_unit


def layer_frame(run: Run, name: str, crs: QgsCoordinateReferenceSystem | None = None) -> Frame:
    """Work in a vector layer's CRS, or `crs` in its place, or in its UTM zone as `frame_near` does."""
    source: Any = run.layer("Source", name)
    crs, extent = crs or source.sourceCrs(), source.sourceExtent()
    require_crs(crs, source.sourceName())
    if source.featureCount() == 0 or extent.isNull() or not extent.isFinite():
        raise InputError(tr("{name} has no features. Choose another layer.").format(name=source.sourceName()))
    x, y = extent.center().x(), extent.center().y()
    if not crs.isGeographic() and max(extent.width(), extent.height()) > STRAY_SPAN:
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = source.getFeatures(QgsFeatureRequest().setLimit(STRAY_SAMPLE), unchecked)
        if middles := [item.geometry().boundingBox().center() for item in features if item.hasGeometry()]:
            x, y = median_low(point.x() for point in middles), median_low(point.y() for point in middles)
    return frame_near(run, crs, x, y, extent.width())
