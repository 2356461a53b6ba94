"""Declaring an output layer: its fields, its geometry and its look."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSink, QgsWkbTypes

from ....core.base.i18n import tr
from ..parameters.builders import POLYGONS, described
from ..styling.styles import Style

POLYGON = QgsWkbTypes.Type.Polygon
POLYGON_Z = QgsWkbTypes.Type.PolygonZ
MULTIPOLYGON = QgsWkbTypes.Type.MultiPolygon
TABLE = QgsWkbTypes.Type.NoGeometry


@dataclass(frozen=True)
class Field:
    name: str
    kind: type  # int, float or str
    alias: str


@dataclass(frozen=True)
class Layer:
    """Label, help and aliases come marked with `noop`."""

    name: str
    label: str
    help: str
    geometry: Any
    fields: tuple[Field, ...]
    style: Style

    def parameter(self, *, optional: bool = False, by_default: bool = True) -> Any:
        kind = POLYGONS if self.geometry != TABLE else QgsProcessing.SourceType.TypeVector
        sink = QgsProcessingParameterFeatureSink(
            self.name, tr(self.label), kind, optional=optional, createByDefault=by_default
        )
        return described(sink, self.help)
