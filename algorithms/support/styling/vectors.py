"""Polygon layers on the map."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtGui import QColor

from ....core.report.palette import colour
from .catalogue import WALL_LEVEL, Look
from .classes import Classes

WALL_MM = 1.0
WALL_SAMPLE = 20
# A polygon whose plan covers less than this share of its perimeter squared stands upright.
UPRIGHT_AREA = 1e-4


def look_for_walls(layer: Any, look: Look) -> Look:
    """Upright polygons have no area in plan, so their look is a thick edge in the fill's colour."""
    request = QgsFeatureRequest().setNoAttributes().setLimit(WALL_SAMPLE)
    shapes = [feature.geometry() for feature in layer.getFeatures(request) if feature.hasGeometry()]
    if shapes and all(shape.area() <= UPRIGHT_AREA * shape.length() ** 2 for shape in shapes):
        return replace(look, level=WALL_LEVEL, edge="", edge_mm=WALL_MM)
    return look


def polygon_renderer(look: Look, classes: Classes | None) -> Any:
    if classes is None:
        renderer = QgsSingleSymbolRenderer(_symbol(look, look.fill))
    elif classes.graduated:
        ranges = [
            QgsRendererRange(s.value, s.up_to, _symbol(look, s.colour), s.label) for s in classes.shades
        ]
        if classes.title:
            # A legend has no heading but a class that holds no feature and draws nothing.
            nothing, below = QgsFillSymbol.createSimple({"style": "no", "outline_style": "no"}), -1e12
            ranges.insert(0, QgsRendererRange(below, below, nothing, classes.title))
        renderer = QgsGraduatedSymbolRenderer(classes.source, ranges)
    else:
        categories = [QgsRendererCategory(s.value, _symbol(look, s.colour), s.label) for s in classes.shades]
        renderer = QgsCategorizedSymbolRenderer(classes.source, categories)
    if look.level == WALL_LEVEL:
        # The storeys of a wall share one line. Show the lowest, which shade affects most.
        lowest_last = QgsFeatureRequest.OrderByClause("z_min($geometry)", False)
        renderer.setOrderBy(QgsFeatureRequest.OrderBy([lowest_last]))
        renderer.setOrderByEnabled(True)
    return renderer


def _symbol(look: Look, fill: str) -> Any:
    symbol = QgsFillSymbol.createSimple({"outline_width": str(look.edge_mm), "joinstyle": "bevel"})
    inside = QColor(colour(fill))
    inside.setAlphaF(look.opacity)
    symbol.setColor(inside)
    symbol.symbolLayer(0).setStrokeColor(QColor(colour(look.edge or fill)))
    return symbol
