"""Cutting roofs into few, large rectangles, on a grid that is turned to each roof."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Polygon

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.directions import off_square
from ...geo.planes import Plane
from ...geo.polygons import polygons_of
from ...geo.site import Site
from .areas import broken_outline
from .cells import merge_cells, shifted_grids, whole_cells
from .directions import edges_of, main_directions, medianera
from .settings import RectangleSettings
from .unrolled import Unrolled, mitred

__all__ = ["Rectangle", "find_rectangles", "medianera", "numbered"]

MAX_CELLS = 8_000_000
DIRECTIONS_TRIED = 3
# The grid is shifted in steps of this size along each axis, as long as the cells tried stay few.
SHIFT_M = 0.125
MAX_SHIFTS = 4
CELLS_TRIED = 40_000
# One more rectangle must gain this much to be worth it.
RECTANGLE_COST_M2 = 1.0
# Above this slope panels lie on the roof, and their rows must look level. From Pic Munuera (2024).
PITCHED_SLOPE = 12.0
MAX_SKEW = math.radians(3.0)
TOLERANCE = 1e-6


@dataclass(frozen=True)
class Rectangle:
    """A true rectangle on the slope. `geometry` is its plan, clockwise from the southernmost vertex."""

    rect_id: int
    plane_id: int
    building_id: int
    length_m: float
    width_m: float
    area_m2: float
    slope: float
    aspect: float
    medianera: float
    z_max: float
    geometry: Polygon

    def as_plane(self) -> Plane:
        """As a surface to lay panels on."""
        return Plane(
            self.plane_id,
            self.building_id,
            self.slope,
            self.aspect,
            self.area_m2,
            self.z_max,
            0,
            0.0,
            self.geometry,
        )


def find_rectangles(
    surfaces: Sequence[Plane], site: Site, settings: RectangleSettings, progress: Progress = SILENT
) -> list[Rectangle]:
    """The rectangles of each surface, found on its own, and numbered from north to south."""
    found = []
    for surface, share in progress.parts(surfaces):
        if surface.geometry.is_empty:
            continue
        unrolled = Unrolled.of([surface], site)
        try:
            boxes = _cover(
                unrolled.on_slope([surface.geometry])[0], surface.slope > PITCHED_SLOPE, settings, share
            )
        except shapely.errors.GEOSException:
            progress.warn(broken_outline(surface))
            continue
        found += [_rectangle(box, surface, unrolled, site) for box in boxes]
    return numbered(found, progress)


def numbered(rectangles: Iterable[Rectangle], progress: Progress = SILENT) -> list[Rectangle]:
    """Sorted and numbered from 1 by their centres: north to south, then west to east."""

    def place(rectangle: Rectangle) -> tuple[float, float]:
        progress(1)
        west, south, east, north = rectangle.geometry.bounds
        return -round((south + north) / 2, 4), (west + east) / 2

    ordered = progress.part(1, 1).each(sorted(rectangles, key=place))
    return [replace(item, rect_id=number) for number, item in enumerate(ordered, 1)]


def _cover(
    shape: Polygon, pitched: bool, settings: RectangleSettings, progress: Progress
) -> list[np.ndarray]:
    """Corners of rectangles. What the best grid leaves gets a grid of its own."""
    least = max(settings.min_rectangle_area, settings.rectangle_cell**2) - TOLERANCE
    boxes, waiting = [], [shape]
    while waiting:
        part = waiting.pop()
        if part.area < least:
            continue
        angles = main_directions(part, DIRECTIONS_TRIED)
        if pitched:
            angles = [angle for angle in angles if abs(off_square(angle)) < MAX_SKEW][:1] or [0.0]
        edges = edges_of(part)
        grids = [_on_grid(edges, angle, settings, progress) for angle in angles]
        _, best = max(grids, key=lambda grid: round(grid[0], 6))
        areas = shapely.area(shapely.polygons(best))
        if len(angles) > 1 and len(best):
            # The small ones may be steps across a wing that runs at another angle.
            large = areas > areas.max() / 2 + TOLERANCE
            best, areas = best[large], areas[large]
        boxes += list(best)
        if len(best) and part.area - areas.sum() >= least:
            waiting += _remainder(part, best, settings)
    return boxes


def _remainder(part: Polygon, boxes: np.ndarray, settings: RectangleSettings) -> list[Polygon]:
    """What is left and is wide enough for a rectangle, in pieces."""
    left = part - shapely.union_all(mitred(shapely.polygons(boxes), TOLERANCE / 100))
    reach = max(settings.min_rectangle_width, settings.rectangle_cell) / 2 - 1e-3
    wide = mitred(mitred(left, -reach), reach + TOLERANCE)
    return polygons_of(shapely.simplify(wide & left, TOLERANCE / 10))


def _on_grid(
    edges: np.ndarray, angle: float, settings: RectangleSettings, progress: Progress
) -> tuple[float, np.ndarray]:
    """The worth, in m², and the corners (n, 4, 2) of the rectangles of the best grid at this angle."""
    cell = settings.rectangle_cell
    axes = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
    edges = edges @ axes.T / cell
    origin = _origin(edges)
    columns, rows = np.ceil(edges.max(axis=(0, 1)) - origin).astype(int).clip(1).tolist()
    if rows * columns > MAX_CELLS:
        message = tr(
            "A surface of {length:.0f} × {width:.0f} m is beyond the limit of {limit} grid cells. "
            "Check that the layer holds roofs and has the right CRS, or use larger cells."
        )
        raise InputError(message.format(length=columns * cell, width=rows * cell, limit=MAX_CELLS))
    steps = max(min(math.isqrt(CELLS_TRIED // (rows * columns)), round(cell / SHIFT_M), MAX_SHIFTS), 1)
    fine = whole_cells((edges - origin) * steps, (rows + 1) * steps - 1, (columns + 1) * steps - 1)
    least_area = max(settings.min_rectangle_area / cell**2 - TOLERANCE, 1)
    merged = merge_cells(
        shifted_grids(fine, steps), least_area, settings.min_rectangle_width / cell - TOLERANCE, progress
    )
    cost = min(RECTANGLE_COST_M2, least_area * cell**2 / 2)
    worth = [sum(block[2] * block[3] * cell**2 - cost for block in blocks) for blocks in merged]
    best = int(np.argmax(np.round(worth, 6)))
    y, x, height, width = np.array(merged[best], float).reshape(-1, 4).T
    corners = np.array([[x, y], [x, y + height], [x + width, y + height], [x + width, y]]).transpose(2, 0, 1)
    return worth[best], (corners + origin + np.array([best % steps, best // steps]) / steps) * cell @ axes


def _origin(edges: np.ndarray) -> np.ndarray:
    """A corner below and left of the edges, such that the grid's lines fall on the longest ones."""
    low = edges.min(axis=(0, 1))
    spans = np.abs(edges[:, 1] - edges[:, 0])
    on_line = np.where(spans < TOLERANCE, spans[:, ::-1], 0).round(5)
    longest = np.where(on_line == on_line.max(axis=0), edges[:, 0], np.inf).min(axis=0)
    anchor = np.where(on_line.any(axis=0), longest, low)
    return anchor - np.ceil(anchor - low - TOLERANCE / 10)


def _rectangle(box: np.ndarray, surface: Plane, unrolled: Unrolled, site: Site) -> Rectangle:
    width, length = sorted(round(math.dist(box[1], corner), 6) for corner in (box[0], box[2]))
    plan = box @ unrolled.to_plan[0] + unrolled.origin[0]
    southernmost = plan[:, 1] <= plan[:, 1].min() + TOLERANCE
    first = int(np.where(southernmost, plan[:, 0], np.inf).argmin())
    geometry = shapely.polygons(np.roll(plan, -first, axis=0))
    return Rectangle(
        rect_id=0,
        plane_id=surface.plane_id,
        building_id=surface.building_id,
        length_m=length,
        width_m=width,
        area_m2=length * width,
        slope=surface.slope,
        aspect=surface.aspect,
        medianera=medianera(geometry, site),
        z_max=float(surface.height_at(plan[:, 0], plan[:, 1], site).max()),
        geometry=geometry,
    )
