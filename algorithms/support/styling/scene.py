"""Polygon layers in the 3D view. Only importable where QGIS was built with it."""

from __future__ import annotations

from typing import Any

from qgis import _3d
from qgis.core import Qgis, QgsAbstract3DSymbol, QgsExpression, QgsProperty, QgsWkbTypes
from qgis.PyQt.QtGui import QColor

from ....core.report.palette import blend
from ..io.frame import nominal_unit
from .catalogue import Look
from .classes import Classes


def scene_renderer(layer: Any, look: Look, classes: Classes | None, height_field: str) -> Any:
    """With the colours of the map."""
    if classes is None:
        return _3d.QgsVectorLayer3DRenderer(_symbol(layer, look.fill, height_field))
    is_field = classes.source in layer.fields().names()
    source = QgsExpression.quotedColumnRef(classes.source) if is_field else classes.source
    root, above = _3d.QgsRuleBased3DRenderer.Rule(None), ""
    for shade in classes.shades:
        if classes.graduated:
            condition, above = f"{above}{source} <= {shade.up_to!r}", f"{source} > {shade.up_to!r} AND "
        else:
            condition = f"{source} = {QgsExpression.quotedValue(shade.value)}"
        symbol = _symbol(layer, shade.colour, height_field)
        root.appendChild(_3d.QgsRuleBased3DRenderer.Rule(symbol, condition, shade.label))
    return _3d.QgsRuleBased3DRenderer(root)


def _symbol(layer: Any, fill: str, height_field: str) -> Any:
    # Mostly ambient: the default light is overhead, and would leave walls too dark to read.
    material = _3d.QgsPhongMaterialSettings()
    material.setDiffuse(QColor(blend(fill, "#000000", 0.6)))
    material.setAmbient(QColor(blend(fill, "#000000", 0.15)))
    material.setSpecular(QColor("black"))
    symbol = _3d.QgsPolygon3DSymbol()
    (symbol.setMaterialSettings if hasattr(symbol, "setMaterialSettings") else symbol.setMaterial)(material)
    # Both sides of a face are lit, and only the one that faces the camera is drawn.
    symbol.setAddBackFaces(True)
    symbol.setCullingMode(_3d.Qgs3DTypes.CullingMode.Back)
    if QgsWkbTypes.hasZ(layer.wkbType()):
        symbol.setAltitudeClamping(_absolute())
    if height_field:
        # The field is in metres, and the scene in the unit of the map.
        height = f"{QgsExpression.quotedColumnRef(height_field)} / {nominal_unit(layer.crs())!r}"
        properties = symbol.dataDefinedProperties()
        key = QgsAbstract3DSymbol.Property.PropertyExtrusionHeight
        properties.setProperty(key, QgsProperty.fromExpression(height))
        symbol.setDataDefinedProperties(properties)
    return symbol


def _absolute() -> Any:
    if hasattr(Qgis, "AltitudeClamping"):
        return Qgis.AltitudeClamping.Absolute
    return _3d.Qgs3DTypes.AltitudeClamping.AltClampAbsolute
