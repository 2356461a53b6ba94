"""Cutting a footprint into cells along the borders, by binary space partition.

Each border runs on until it meets an earlier cut, so every cell is closed however short the borders fall.
"""

from __future__ import annotations

import math

import numpy as np
import shapely
from shapely import Polygon

from .borders import Border

# Lines cross by this much, so that rounding leaves no gap at a junction.
OVERSHOOT_M = 1e-4
# Ridges are known exactly, so they cut before steps that are up to this many times longer.
RIDGE_PRIORITY = 1.5
CANDIDATES = 8
# In point spacings: a shorter rest of a border is dropped, and a step this near a cut is that cut.
MIN_REST = 0.4
SAME_LINE = 0.5

Side = tuple[float, float, float]  # the half plane nx x + ny y <= offset


def cut_cells(footprint: Polygon, borders: list[Border], spacing: float) -> np.ndarray:
    """Polygons that tile the footprint, and share their vertices where they touch."""
    west, south, east, north = footprint.bounds
    box = [(1.0, 0.0, east + 1), (-1.0, 0.0, 1 - west), (0.0, 1.0, north + 1), (0.0, -1.0, 1 - south)]
    cuts = []
    waiting = [(box, borders)]
    while waiting:
        sides, inside = waiting.pop()
        if not inside:
            continue
        cut, start, end = _next_cut(inside, sides)
        if start < end:
            cuts.append([_point(cut, start - OVERSHOOT_M), _point(cut, end + OVERSHOOT_M)])
        rest = [border for border in inside if not _lies_on(border, cut, spacing)]
        for side in ((cut.nx, cut.ny, cut.offset), (-cut.nx, -cut.ny, -cut.offset)):
            waiting.append(([*sides, side], _clipped(rest, side, MIN_REST * spacing)))
    if not cuts:
        return np.array([footprint])
    lines = shapely.union_all([footprint.boundary, shapely.multilinestrings(shapely.linestrings(cuts))])
    cells = shapely.get_parts(shapely.polygonize([lines]))
    return cells[shapely.contains_xy(footprint, shapely.get_coordinates(shapely.point_on_surface(cells)))]


def _next_cut(borders: list[Border], sides: list[Side]) -> tuple[Border, float, float]:
    """A long border that has little way to run on, and its span across the cell."""

    def weight(border: Border) -> float:
        return (border.end - border.start) * (RIDGE_PRIORITY if border.is_ridge else 1)

    longest = sorted(borders, key=weight)[-CANDIDATES:]
    spans = [(border, *_span(border, sides, -math.inf, math.inf)) for border in longest]
    return max(spans, key=lambda span: weight(span[0]) ** 2 / max(span[2] - span[1], OVERSHOOT_M))


def _point(border: Border, along: float) -> tuple[float, float]:
    return border.nx * border.offset - border.ny * along, border.ny * border.offset + border.nx * along


def _span(border: Border, sides: list[Side], start: float, end: float) -> tuple[float, float]:
    """The part of a stretch of the border's line within all the half planes."""
    for nx, ny, offset in sides:
        rate = ny * border.nx - nx * border.ny
        room = offset - border.offset * (nx * border.nx + ny * border.ny)
        if rate > 1e-9:
            end = min(end, room / rate)
        elif rate < -1e-9:
            start = max(start, room / rate)
        elif room < 0:
            return 0.0, 0.0
    return start, end


def _clipped(borders: list[Border], side: Side, shortest: float) -> list[Border]:
    """The borders' parts on one side of a cut, without the short tails that overshoot it."""
    parts = []
    for border in borders:
        start, end = _span(border, [side], border.start, border.end)
        if start == border.start and end == border.end:
            parts.append(border)
        elif start < end:
            loose = border.loose_start and start == border.start, border.loose_end and end == border.end
            if end - start > shortest or not any(loose):
                parts.append(Border(*border[:3], start, end, border.is_ridge, *loose))
    return parts


def _lies_on(border: Border, cut: Border, spacing: float) -> bool:
    if abs(border.nx * cut.nx + border.ny * cut.ny) < 0.95:
        return False
    reach = 0.03 if border.is_ridge else SAME_LINE * spacing
    ends = _point(border, border.start), _point(border, border.end)
    return all(abs(cut.nx * x + cut.ny * y - cut.offset) < reach for x, y in ends)
