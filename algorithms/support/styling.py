"""How outputs look once QGIS has loaded them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingLayerPostProcessorInterface

from .run import Run


@dataclass(frozen=True)
class Style:
    """`look` names an entry of the shared palette. `field` picks the colour; a raster uses band 1.

    With `in_3d` the layer shows in the 3D view at its own Z, extruded by `height_field` if given.
    """

    look: str
    field: str = ""
    in_3d: bool = False
    height_field: str = ""


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style, aliases: Mapping[str, str], note: str) -> None:
        super().__init__()
        self.style, self.aliases, self.note = style, aliases, note

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        for name, alias in self.aliases.items():
            layer.setFieldAlias(layer.fields().indexOf(name), alias)
        metadata = layer.metadata()
        metadata.setAbstract(self.note)
        layer.setMetadata(metadata)


# QGIS holds no Python reference to a post-processor, and would call a collected one.
_stylers: list[_Styler] = []


def style_when_loaded(
    run: Run, destination: str, style: Style, title: str, aliases: Mapping[str, str], note: str
) -> None:
    if run.context.willLoadLayerOnCompletion(destination):
        _stylers.append(_Styler(style, aliases, note))
        run.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_stylers[-1])
