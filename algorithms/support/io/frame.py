"""The CRS that a run works in, and its link to core's ground metres."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
)

from ....core.base.checks import check_range
from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.geo.site import Site, anchor, not_projected, outside_crs
from ..framework.run import Run


@dataclass(frozen=True)
class Frame:
    """Outputs are in `crs`. Their Z values, and heights that state no unit, are in its nominal `unit`."""

    crs: QgsCoordinateReferenceSystem
    site: Site

    @cached_property
    def unit(self) -> float:
        return nominal_unit(self.crs)


def nominal_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """In metres; 1 for a CRS in degrees, whose heights are metres."""
    if crs.isGeographic() or not crs.isValid():
        return 1.0
    # QGIS 3.22 takes the US survey foot for the international one, which can cost a roof a row of cells.
    return float(osr.SpatialReference(crs_wkt(crs)).GetLinearUnits())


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


def frame_at(run: Run, crs: QgsCoordinateReferenceSystem, x: float, y: float) -> Frame:
    """Work in this CRS, around this point. For clouds and rasters, which are not reprojected."""
    if crs.isGeographic():
        raise not_projected(crs_name(crs))
    return _measured(run, crs, *anchor(x, y, nominal_unit(crs)))


def _measured(run: Run, crs: QgsCoordinateReferenceSystem, x: float, y: float) -> Frame:
    site = Site.from_projection(
        lambda *point: lonlat(run, crs, *point), x, y, nominal_unit(crs), crs_name(crs)
    )
    return Frame(crs, site)


def utm_frame(run: Run, longitude: float, latitude: float) -> tuple[Frame, float, float]:
    """Work in a place's UTM zone. Also gives the place in ground metres."""
    zone = int((longitude + 180) % 360 // 6) + 1
    crs = QgsCoordinateReferenceSystem(f"EPSG:{(32600 if latitude >= 0 else 32700) + zone}")
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    transform = QgsCoordinateTransform(degrees, crs, run.context.transformContext())
    point = transform.transform(QgsPointXY(longitude, latitude))
    frame = _measured(run, crs, point.x(), point.y())
    return frame, point.x() * frame.site.metres_per_unit, point.y() * frame.site.metres_per_unit


def layer_frame(run: Run, name: str) -> Frame:
    """Work in a vector layer's CRS, or in its UTM zone where that CRS is in degrees or distorts."""
    source: Any = run.layer("Source", name)
    crs, extent = source.sourceCrs(), source.sourceExtent()
    require_crs(crs, source.sourceName())
    if source.featureCount() == 0 or extent.isNull() or not extent.isFinite():
        raise InputError(tr("{name} has no features. Choose another layer.").format(name=source.sourceName()))
    x, y = extent.center().x(), extent.center().y()
    try:
        return frame_at(run, crs, x, y)
    except InputError:
        frame = utm_frame(run, *lonlat(run, crs, x, y))[0]
    run.progress.info(tr("The work and the outputs are in {crs}.").format(crs=crs_name(frame.crs)))
    return frame
