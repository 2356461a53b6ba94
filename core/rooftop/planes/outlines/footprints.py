"""Footprints as users bring them, made valid and free of overlaps."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import shapely
from shapely import Geometry, GeometryType, MultiPolygon, Polygon

from ....base.progress import SILENT, Progress
from ....geo.polygons import common_area, enclosed, polygons_of, valid_area
from ...records import Footprint
from ...status import Status

BATCH = 2000
MIN_AREA_M2 = 0.01
# No map coordinate is this large; a failed reprojection's can be.
MAX_COORDINATE_M = 1e9
# A corner sharper than this is a spike's tip, and what is narrower than this is cut off with it.
SPIKE_ANGLE = math.radians(5)
SPIKE_WIDTH_M = 0.2
# Neighbours that share less than this only touch.
MIN_OVERLAP_M2 = 1e-4
# A footprint that loses most of its area keeps only the parts that are at least this wide.
MIN_REST_WIDTH_M = 1.0


def clean_footprints(geometries: Sequence[Geometry | None], progress: Progress = SILENT) -> list[Footprint]:
    """One footprint per geometry, in order, with `building_id` from 1.

    Where two overlap the smaller keeps the roof, so a building given with its parts yields
    to them. Of two equal ones the first keeps it.
    """
    shapes = np.empty(len(geometries), object)
    shapes[:] = geometries
    for start in progress.part(0, 0.3).each(range(0, len(shapes), BATCH)):
        shapes[start : start + BATCH] = _repaired(shapes[start : start + BATCH])
    statuses = [Status.NO_GEOMETRY if empty else Status.OK for empty in shapely.is_empty(shapes)]
    overlaps = _overlaps(shapes, progress.part(0.3, 0.8))
    for loser, winners in progress.part(0.8, 1).each(overlaps):
        shapes[loser] = _rest(shapes[loser], shapes[winners])
        if shapes[loser].is_empty:
            statuses[loser] = Status.DUPLICATE
    return [Footprint(n, shape, status) for n, (shape, status) in enumerate(zip(shapes, statuses), 1)]


def _repaired(given: np.ndarray) -> np.ndarray:
    shapes = shapely.force_2d(given)
    corners, owner = shapely.get_coordinates(shapes, return_index=True)
    absurd = np.unique(owner[~(np.abs(corners) < MAX_COORDINATE_M).all(axis=1)])
    for index in absurd:
        parts = polygons_of(shapes[index])
        shapes[index] = MultiPolygon(
            [part for part in parts if (np.abs(shapely.get_coordinates(part)) < MAX_COORDINATE_M).all()]
        )
    polygonal = np.isin(shapely.get_type_id(shapes), (GeometryType.POLYGON, GeometryType.MULTIPOLYGON))
    for index in np.flatnonzero(~(polygonal & shapely.is_valid(shapes))):
        shapes[index] = valid_area(enclosed(shapes[index]))
    for index in _spiked(shapes):
        shapes[index] = _opened(shapes[index], SPIKE_WIDTH_M)
    shapes[shapely.area(shapes) < MIN_AREA_M2] = Polygon()
    return shapes


def _spiked(shapes: np.ndarray) -> np.ndarray:
    """Indices of the shapes with a needle-sharp corner."""
    parts, shape_of = shapely.get_parts(shapes, return_index=True)
    rings, part_of = shapely.get_rings(parts, return_index=True)
    corners, ring_of = shapely.get_coordinates(rings, return_index=True)
    edges = np.diff(corners, axis=0)
    lengths = np.hypot(*edges.T)
    real = (ring_of[1:] == ring_of[:-1]) & (lengths > 0)
    headings, ring_of = edges[real] / lengths[real, None], ring_of[1:][real]
    following = np.arange(1, len(ring_of) + 1)
    last = np.diff(ring_of, append=-1) != 0
    following[last] = np.searchsorted(ring_of, ring_of[last])
    turns_back = (headings * headings[following]).sum(axis=1) < -math.cos(SPIKE_ANGLE)
    return np.unique(shape_of[part_of[ring_of[turns_back]]])


def _opened(shape: Geometry, width: float) -> Geometry:
    """Without the parts that are narrower than `width`."""
    core = shapely.buffer(shape, -width / 2, join_style="mitre")
    return valid_area(common_area(shapely.buffer(core, width / 2, join_style="mitre"), shape))


def _overlaps(shapes: np.ndarray, progress: Progress) -> list[tuple[int, list[int]]]:
    """Each shape that must yield, smallest first, with the shapes that it yields to."""
    order = np.argsort(shapely.area(shapes).round(3), kind="stable")
    rank = np.argsort(order)
    tree = shapely.STRtree(shapes)
    winners = defaultdict(list)
    for start in progress.each(range(0, len(shapes), BATCH)):
        large, small = tree.query(shapes[start : start + BATCH])
        large += start
        large, small = large[rank[small] < rank[large]], small[rank[small] < rank[large]]
        shared = shapely.relate_pattern(shapes[large], shapes[small], "T********")
        large, small = large[shared], small[shared]
        shared = shapely.area(shapely.intersection(shapes[large], shapes[small])) > MIN_OVERLAP_M2
        for loser, winner in zip(large[shared].tolist(), small[shared].tolist()):
            winners[loser].append(winner)
    return sorted(winners.items(), key=lambda item: rank[item[0]])


def _rest(shape: Geometry, others: np.ndarray) -> Geometry:
    rest = valid_area(shapely.difference(shape, shapely.union_all(others)))
    if rest.area < shape.area / 2:
        rest = _opened(rest, MIN_REST_WIDTH_M)
    return rest if rest.area >= MIN_AREA_M2 else Polygon()
