"""Parameter builders. Labels and help texts come marked with `noop`, and are translated here."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ....core.base.i18n import tr
from ....core.layers.declaration import TABLE, Layer

POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine


def described(parameter: Any, help: str, *, advanced: bool = False) -> Any:
    """Any QGIS parameter, with its help and its place in the dialog."""
    parameter.setHelp(tr(help))
    if advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def vector_input(
    name: str,
    label: str,
    help: str,
    *,
    kinds: tuple[Any, ...] = (POLYGONS,),
    optional: bool = False,
    advanced: bool = False,
) -> Any:
    parameter = QgsProcessingParameterFeatureSource(name, tr(label), list(kinds), optional=optional)
    return described(parameter, help, advanced=advanced)


def raster_input(name: str, label: str, help: str, *, optional: bool = False, advanced: bool = False) -> Any:
    parameter = QgsProcessingParameterRasterLayer(name, tr(label), optional=optional)
    return described(parameter, help, advanced=advanced)


def file_input(
    name: str, label: str, help: str, file_filter: str, *, optional: bool = False, advanced: bool = False
) -> Any:
    filters = f"{tr(file_filter)};;{tr('All files (*)')}"
    parameter = QgsProcessingParameterFile(name, tr(label), optional=optional, fileFilter=filters)
    return described(parameter, help, advanced=advanced)


def raster_output(
    name: str, label: str, help: str, *, optional: bool = False, by_default: bool = True
) -> Any:
    parameter = QgsProcessingParameterRasterDestination(
        name, tr(label), optional=optional, createByDefault=by_default
    )
    return described(parameter, help)


def file_output(
    name: str, label: str, help: str, file_filter: str, *, optional: bool = False, by_default: bool = True
) -> Any:
    parameter = QgsProcessingParameterFileDestination(
        name, tr(label), tr(file_filter), optional=optional, createByDefault=by_default
    )
    return described(parameter, help)


def number_output(name: str, label: str) -> Any:
    return QgsProcessingOutputNumber(name, tr(label))


def layer_output(layer: Layer, *, optional: bool = False, by_default: bool = True) -> Any:
    kind = POLYGONS if layer.geometry != TABLE else QgsProcessing.SourceType.TypeVector
    sink = QgsProcessingParameterFeatureSink(
        layer.name, tr(layer.label), kind, optional=optional, createByDefault=by_default
    )
    return described(sink, layer.help)
