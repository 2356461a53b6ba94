"""The field that carries a plane's obstacles to the later stages, as "EPSG:code;WKT" of what is clear.

It travels in the plane's own row, so that no one can lay panels on the planes and forget the chimneys.
"""

from __future__ import annotations

import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.geo.planes import Plane
from ....core.geo.polygons import common_area, polygons_of, scaled, valid_area
from ....core.rooftop.records import Face
from ..framework.run import Run
from .frame import Frame
from .vectors import to_shapely

SHORT_TEXT_FORMATS = (".shp", ".tab", ".mif", ".dxf")
# A part that sticks out of its plane by less than this is taken as it is.
SLACK_M2 = 1e-3


def clear_text(face: Face, frame: Frame) -> str | None:
    """None where the whole face is clear."""
    if face.clear == (face.whole.geometry,):
        return None
    clear = scaled(
        shapely.multipolygons(face.clear) if face.clear else shapely.MultiPolygon(),
        1 / frame.site.metres_per_unit,
    )
    code = frame.crs.authid()
    return (f"{code};" if code.startswith("EPSG:") else "") + shapely.to_wkt(clear, rounding_precision=-1)


def clear_parts(run: Run, planes: list[Plane], text: str, frame: Frame) -> list[Plane]:
    """What is clear of one feature's planes, which the user may have cut or reprojected since."""
    code, _, wkt = text.rpartition(";")
    if wkt.endswith("EMPTY"):
        return []
    crs = QgsCoordinateReferenceSystem(code) if code else frame.crs
    transform = QgsCoordinateTransform(crs, frame.crs, run.context.transformContext())
    # QGIS reads what it can of a text that is cut short.
    clear = to_shapely(QgsGeometry.fromWkt(wkt), transform) if wkt.count("(") == wkt.count(")") else None
    parts = polygons_of(None if clear is None else scaled(clear, frame.site.metres_per_unit))
    parts = [piece for part in parts for piece in polygons_of(valid_area(part))]
    found = []
    for plane in planes:
        for part in parts:
            within = common_area(part, plane.geometry)
            pieces = [part] if part.area - within.area < SLACK_M2 else polygons_of(within)
            found += [plane.part(piece, frame.site) for piece in pieces if piece.area > SLACK_M2]
    if planes and not found:
        raise InputError(
            tr(
                "Its field 'clear_wkt' is cut short or lies elsewhere. Save the planes as a GeoPackage, "
                "or empty the field if the plane has no obstacles."
            )
        )
    return found
