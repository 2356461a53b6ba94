"""The field that carries a plane's obstacles to the later stages, as "EPSG:code;WKT" of what is clear.

It travels in the plane's own row, so that no one can lay panels on the planes and forget the chimneys.
"""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry

from ....core.geo.planes import Plane
from ....core.geo.polygons import scaled
from ....core.rooftop.drawn import clear_of
from ..framework.run import Run
from .frame import Frame
from .vectors import to_shapely

SHORT_TEXT_FORMATS = (".shp", ".tab", ".mif", ".dxf")


def clear_parts(run: Run, planes: list[Plane], text: str, frame: Frame) -> list[Plane]:
    """What is clear of one feature's planes, which the user may have cut or reprojected since."""
    code, _, wkt = text.rpartition(";")
    if wkt.endswith("EMPTY"):
        return []
    crs = QgsCoordinateReferenceSystem(code) if code else frame.crs
    transform = QgsCoordinateTransform(crs, frame.crs, run.context.transformContext())
    # QGIS reads what it can of a text that is cut short.
    clear = to_shapely(QgsGeometry.fromWkt(wkt), transform) if wkt.count("(") == wkt.count(")") else None
    return clear_of(planes, None if clear is None else scaled(clear, frame.site.metres_per_unit), frame.site)
