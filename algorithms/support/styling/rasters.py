"""Rasters on the map, by their first band."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalettedRasterRenderer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ....core.base.numbers import number, ticks
from ....core.report.palette import RAMPS, colour
from .catalogue import Look

SAMPLE_SIDE = 200
# The percentiles that the scale spans.
SPAN = (0.5, 99.8)
ROUNDING_STEPS = 40


def mask_renderer(layer: Any, look: Look) -> Any:
    """Cells of 1 are tinted, and the photo shows through the rest."""
    # QGIS names a band "Band 1: " and then its description.
    label = layer.bandName(1).partition(": ")[2] or "1"
    marked = QgsPalettedRasterRenderer.Class(1, QColor(colour(look.fill)), label)
    renderer = QgsPalettedRasterRenderer(layer.dataProvider(), 1, [marked])
    renderer.setOpacity(look.opacity)
    return renderer


def ramp_renderer(layer: Any, look: Look) -> Any:
    low, high = _range(layer)
    colours = [QColor(stop) for stop in RAMPS[look.ramp]]
    shares = [index / (len(colours) - 1) for index in range(len(colours))]
    values = [low + (high - low) * share for share in shares]
    stops = [QgsGradientStop(share, stop) for share, stop in zip(shares, colours)]
    # With its source ramp, a user can classify again in the layer's properties.
    shading = QgsColorRampShader(low, high, QgsGradientColorRamp(colours[0], colours[-1], False, stops[1:-1]))
    shading.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(value, stop, number(value)) for value, stop in zip(values, colours)]
    )
    legend = QgsColorRampLegendNodeSettings()
    legend.setSuffix(f" {_unit(layer)}")
    shading.setLegendSettings(legend)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(shading)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    return renderer


def _unit(layer: Any) -> str:
    dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    return dataset.GetRasterBand(1).GetUnitType() if dataset else ""


def _range(layer: Any) -> tuple[float, float]:
    """From a sample of cells: QGIS's own histogram is coarse, and leaves a file beside the raster."""
    columns, rows = min(layer.width(), SAMPLE_SIDE), min(layer.height(), SAMPLE_SIDE)
    block = layer.dataProvider().block(1, layer.extent(), columns, rows)
    cells = [(row, column) for row in range(rows) for column in range(columns)]
    values = np.array([block.value(*cell) for cell in cells if not block.isNoData(*cell)])
    values = values[np.isfinite(values)]
    if not len(values):
        return 0.0, 1.0
    low, high = np.percentile(values, SPAN)
    marks = ticks(float(low), float(high), ROUNDING_STEPS)
    return marks[0], marks[-1]
