"""Shapely geometries as SVG, for `page.figure`. Later shapes cover earlier ones.

    ramp = Ramp("irradiation", 0, 1800)
    shapes = [Shape(roof.geometry, ramp(roof.kwh_m2)) for roof in roofs]
    figure(tr("Roofs"), plan(shapes, convergence=site.convergence), ramp_legend(ramp, "kWh/m²"))

For a perspective, project the faces, sort them from far to near and give them to `picture`.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from shapely import Geometry

from ..base.i18n import tr
from ..base.numbers import number, round_step
from ..base.progress import SILENT, Progress
from .legends import ramp_legend, swatch_legend
from .markup import FULL, Html, join, svg, svg_text, tag
from .palette import Ramp, colour

__all__ = ["Ramp", "Shape", "picture", "plan", "ramp_legend", "swatch_legend"]

# Sizes in pixels.
MAX_HEIGHT = 560
MARGIN = 12
PLAN_FOOT = 44
DOT_RADIUS = 3


@dataclass(frozen=True)
class Shape:
    """Polygons, lines or points, with y upwards. Colours are the palette's names, "#rrggbb" or "none".

    Without a `stroke`, the edge takes the fill's colour: that hides the seams of a mesh, and colours
    a line. `label` is written on the shape, and `hint` shows under the pointer.
    """

    geometry: Geometry
    fill: str = "building"
    stroke: str = ""
    stroke_width: float = 0.6
    label: str = ""
    hint: str = ""


def picture(shapes: Iterable[Shape], *, width: int = FULL, max_height: int = MAX_HEIGHT) -> Html:
    """Shapes in any unit, scaled to fit."""
    view = _View(shapes, width, max_height)
    return svg(width, view.height, view.drawn())


def plan(
    shapes: Iterable[Shape],
    *,
    convergence: float = 0.0,
    width: int = FULL,
    max_height: int = MAX_HEIGHT,
    progress: Progress = SILENT,
) -> Html:
    """Shapes in ground metres, with a scale bar and an arrow to true north (see `Site.convergence`)."""
    view = _View(shapes, width, max_height - PLAN_FOOT)
    height = view.height + PLAN_FOOT
    return svg(
        width,
        height,
        tag("rect", width=width, height=height, fill=colour("ground")),
        view.drawn(progress),
        _scale_bar(view.scale, width, height - 14) if view.shapes else None,
        _north_arrow(width - 26, height - 24, convergence),
    )


class _View:
    """Shapes fitted into a width, and centred."""

    def __init__(self, shapes: Iterable[Shape], width: int, max_height: int) -> None:
        self.shapes = [shape for shape in shapes if np.isfinite(shapely.bounds(shape.geometry)).all()]
        bounds = shapely.total_bounds([s.geometry for s in self.shapes]) if self.shapes else np.zeros(4)
        size = bounds[2:] - bounds[:2]
        room = np.array([width, max_height]) - 2 * MARGIN
        self.scale = 1 / (float(np.max(size / room)) or 1.0)
        self.height = float(size[1] * self.scale + 2 * MARGIN)
        self._middle = (bounds[:2] + bounds[2:]) / 2
        self._centre = np.array([width, self.height]) / 2

    def drawn(self, progress: Progress = SILENT) -> Html:
        bodies = (self._body(shape) for shape in progress.each(self.shapes))
        labels = (self._label(shape) for shape in self.shapes if shape.label)
        return join(tag("g", *bodies, fill_rule="evenodd", stroke_linejoin="round"), *labels)

    def _pixels(self, geometry: Geometry) -> np.ndarray:
        return (shapely.get_coordinates(geometry) - self._middle) * [self.scale, -self.scale] + self._centre

    def _body(self, shape: Shape) -> Html:
        is_line = shapely.get_dimensions(shape.geometry) == 1
        return tag(
            "path",
            tag("title", shape.hint) if shape.hint else None,
            d="".join(_outline(self._pixels(part), closed) for part, closed in _strokes(shape.geometry)),
            fill="none" if is_line else colour(shape.fill),
            stroke=colour(shape.stroke or shape.fill),
            stroke_width=shape.stroke_width,
        )

    def _label(self, shape: Shape) -> Html:
        x, y = self._pixels(shape.geometry.centroid)[0]
        return svg_text(shape.label, x, y + 4, kind="halo")


def _strokes(geometry: Any) -> Iterator[tuple[Geometry, bool]]:
    """Each ring, line and point, and whether it is a ring."""
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from _strokes(part)
    elif isinstance(geometry, shapely.Polygon):
        yield from ((ring, True) for ring in shapely.get_rings(geometry))
    elif not geometry.is_empty:
        yield geometry, False


def _outline(points: np.ndarray, closed: bool) -> str:
    if len(points) == 1:
        half = f"a{DOT_RADIUS} {DOT_RADIUS} 0 1 0 "
        x, y = points[0]
        return f"M{x - DOT_RADIUS:.1f} {y:.1f}{half}{2 * DOT_RADIUS} 0{half}{-2 * DOT_RADIUS} 0Z"
    # Vertices within a tenth of a pixel are written once, which keeps a town's map small.
    corners = [f"{x:.1f} {y:.1f}" for x, y in points[: -1 if closed else None].tolist()]
    kept = (corner for corner, before in zip(corners, ["", *corners]) if corner != before)
    return "M" + " ".join(kept) + "Z" * closed


def _scale_bar(scale: float, width: int, y: float) -> Html:
    metres = round_step(width / 8 / scale)
    length = metres * scale
    bar = tag("path", d=f"M{MARGIN} {y - 5:.1f}v5h{length:.1f}v-5", fill="none", stroke=colour("ink"))
    return join(bar, svg_text(f"{number(metres)} m", MARGIN + length / 2, y - 6))


def _north_arrow(x: float, y: float, convergence: float) -> Html:
    # The grid's north points `convergence` east of true north, so true north lies that far to the left.
    return tag(
        "g",
        tag("path", d="M0 -4L6 16L0 11L-6 16Z", fill=colour("ink")),
        svg_text(tr("N"), 0, -7),
        transform=f"translate({x:.1f} {y:.1f}) rotate({-convergence:.1f})",
    )
