"""Shapely geometries as SVG. Later shapes cover earlier ones.

For a perspective, project the faces, sort them from far to near and give them to `picture`.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from ..base.numbers import round_step
from ..base.progress import SILENT, Progress
from .markup import FULL, macros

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

    @property
    def is_line(self) -> bool:
        """Whether it has nothing to fill."""
        return shapely.get_dimensions(self.geometry) == 1


def picture(shapes: Iterable[Shape], *, width: int = FULL, max_height: int = MAX_HEIGHT) -> str:
    """Shapes in any unit, scaled to fit."""
    return macros("drawing.html").picture(_View(shapes, width, max_height), SILENT)


def plan(
    shapes: Iterable[Shape],
    *,
    convergence: float = 0.0,
    width: int = FULL,
    max_height: int = MAX_HEIGHT,
    progress: Progress = SILENT,
) -> str:
    """Shapes in ground metres, with a scale bar and an arrow to true north (see `Site.convergence`)."""
    view = _View(shapes, width, max_height - PLAN_FOOT)
    metres = round_step(width / 8 / view.scale)
    return macros("drawing.html").plan(view, progress, view.height + PLAN_FOOT, metres, convergence)


class _View:
    """Shapes fitted into a width, and centred."""

    def __init__(self, shapes: Iterable[Shape], width: int, max_height: int) -> None:
        shapes = list(shapes)
        boxes = shapely.bounds([shape.geometry for shape in shapes]).reshape(-1, 4)
        self.shapes = [shape for shape, finite in zip(shapes, np.isfinite(boxes).all(axis=1)) if finite]
        bounds = shapely.total_bounds([s.geometry for s in self.shapes]) if self.shapes else np.zeros(4)
        size = bounds[2:] - bounds[:2]
        room = np.array([width, max_height]) - 2 * MARGIN
        self.scale = 1 / (float(np.max(size / room)) or 1.0)
        self.height = float(size[1] * self.scale + 2 * MARGIN)
        self.width, self._middle = width, (bounds[:2] + bounds[2:]) / 2
        self._centre = np.array([width, self.height]) / 2

    def pixels(self, geometry: Geometry) -> np.ndarray:
        return (shapely.get_coordinates(geometry) - self._middle) * [self.scale, -self.scale] + self._centre

    def path(self, shape: Shape) -> str:
        return "".join(_outline(points, closed) for points, closed in self._strokes[id(shape)])

    @cached_property
    def _strokes(self) -> defaultdict[int, list[tuple[np.ndarray, bool]]]:
        """Of all the shapes at once, by their `id`."""
        shapes = list({id(shape): shape for shape in self.shapes}.values())
        parts, owner = _strokes([shape.geometry for shape in shapes])
        points, ends = self.pixels(parts), shapely.get_num_coordinates(parts).cumsum().tolist()
        rings = (shapely.get_type_id(parts) == shapely.GeometryType.LINEARRING).tolist()
        strokes = defaultdict(list)
        for number, start, end, ring in zip(owner.tolist(), [0, *ends], ends, rings):
            strokes[id(shapes[number])].append((points[start:end], ring))
        return strokes


def _strokes(geometries: list[Geometry]) -> tuple[np.ndarray, np.ndarray]:
    """Each ring, line and point, in order, and the number of its geometry."""
    parts, owner = np.array(geometries, object), np.arange(len(geometries))
    while (shapely.get_type_id(parts) > shapely.GeometryType.POLYGON).any():
        parts, whole = shapely.get_parts(parts, return_index=True)
        owner = owner[whole]
    rings, polygon = shapely.get_rings(parts, return_index=True)
    others = np.flatnonzero((shapely.get_dimensions(parts) < 2) & ~shapely.is_empty(parts))
    part = np.append(polygon, others)
    order = np.argsort(part, kind="stable")
    return np.concatenate([rings, parts[others]])[order], owner[part[order]]


def _outline(points: np.ndarray, closed: bool) -> str:
    if len(points) == 1:
        half = f"a{DOT_RADIUS} {DOT_RADIUS} 0 1 0 "
        x, y = points[0]
        return f"M{x - DOT_RADIUS:.1f} {y:.1f}{half}{2 * DOT_RADIUS} 0{half}{-2 * DOT_RADIUS} 0Z"
    # Vertices within a tenth of a pixel are written once, which keeps a town's map small.
    corners = [f"{x:.1f} {y:.1f}" for x, y in points[: -1 if closed else None].tolist()]
    kept = (corner for corner, before in zip(corners, ["", *corners]) if corner != before)
    return "M" + " ".join(kept) + "Z" * closed
