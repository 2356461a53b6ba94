"""How outputs look once QGIS has loaded them."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsEditorWidgetSetup,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ....core.layers.declaration import Style
from ..framework.run import Run
from .catalogue import LOOKS
from .classes import STATUS_FIELD, classify, status_labels
from .layer_tree import LEVEL_PROPERTY, ResultGroup
from .rasters import mask_renderer, ramp_renderer
from .vectors import look_for_walls, polygon_renderer


def style_layer(layer: Any, style: Style, aliases: Mapping[str, str] | None = None, note: str = "") -> None:
    """Give a raster, a polygon layer or a table its look. `aliases` and `note` come translated."""
    layer.setCustomProperty(LEVEL_PROPERTY, LOOKS[style.look].level)
    if isinstance(layer, QgsRasterLayer):
        _style_raster(layer, style)
    else:
        _name_fields(layer, aliases or {})
        if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
            _style_polygons(layer, style)
    if note:
        metadata = layer.metadata()
        metadata.setAbstract(note)
        layer.setMetadata(metadata)
    layer.triggerRepaint()


def style_when_loaded(
    run: Run, destination: str, style: Style, title: str, aliases: Mapping[str, str], note: str
) -> None:
    """Style an output if QGIS is to load it. A name that the user gave goes before `title`."""
    if not run.context.willLoadLayerOnCompletion(destination):
        return
    details = run.context.layerToLoadOnCompletionDetails(destination)
    details.name = details.name or title
    if hasattr(details, "layerSortKey"):
        details.layerSortKey = LOOKS[style.look].level
    run.result_group.outputs.add(details.outputName)
    styler = _Styler(style, aliases, note, run.result_group, details.outputName)
    with _stylers_lock:
        _stylers[:] = [*(kept for kept in _stylers if not sip.isdeleted(kept)), styler]
    details.setPostProcessor(styler)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(
        self, style: Style, aliases: Mapping[str, str], note: str, group: ResultGroup, output: str
    ) -> None:
        super().__init__()
        self.style, self.aliases, self.note, self.group, self.output = style, aliases, note, group, output

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        style_layer(layer, self.style, self.aliases, self.note)
        if context.project() is not None:
            self.group.place(context.project().layerTreeRoot(), layer, self.output)


# QGIS holds no Python reference to a post-processor, and would call a collected one. It deletes
# the C++ half with the run's context, and from then on the Python half may go too.
_stylers: list[_Styler] = []
_stylers_lock = threading.Lock()


def _style_raster(layer: Any, style: Style) -> None:
    if style.look != "plain":
        make = mask_renderer if style.look == "mask" else ramp_renderer
        layer.setRenderer(make(layer, LOOKS[style.look]))


def _style_polygons(layer: Any, style: Style) -> None:
    look = look_for_walls(layer, LOOKS[style.look])
    classes = classify(layer, style.field, look)
    layer.setCustomProperty(LEVEL_PROPERTY, look.level)
    layer.setRenderer(polygon_renderer(look, classes))
    if style.in_3d:
        try:
            from .scene import scene_renderer
        except ImportError:
            return
        layer.setRenderer3D(scene_renderer(layer, look, classes, style.height_field))


def _name_fields(layer: Any, aliases: Mapping[str, str]) -> None:
    for index, name in enumerate(layer.fields().names()):
        if name in aliases:
            layer.setFieldAlias(index, aliases[name])
        if name == STATUS_FIELD:
            choices = [{label: code} for code, label in status_labels().items()]
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": choices}))
