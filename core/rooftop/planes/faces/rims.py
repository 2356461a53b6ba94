"""Moving a face's edges in, past what runs along them: parapets, walls, a neighbour's roof."""

from __future__ import annotations

import numpy as np
import shapely
from shapely import Polygon

# An edge moves in by whole steps, and by no more than a metre.
STEP_M = 0.04
STEPS = 25
# A strip must hold this many points off the plane for each one on it.
CLEAR_WEIGHT = 1.7
# Fewer will do close to the edge, where a straight line is worth more than the roof between notches.
SHALLOW_M = 0.2
SHALLOW_SPACINGS = 0.3
SHALLOW_WEIGHT = 0.9
# A strip also pays this much for each point that it is large enough to hold, seen or not.
AREA_WEIGHT = 0.2
# Points this close to an edge are on it, as far as a survey can tell.
ON_EDGE_M = 0.12
OUTSIDE_M = 0.02
# Beyond this many pairs of an edge and a point, the middle of the face is set aside first.
MANY_PAIRS = 200_000


def cut_rims(
    face: Polygon, off: np.ndarray, weights: np.ndarray, on: np.ndarray, spacing: float
) -> tuple[list[Polygon], np.ndarray]:
    """Strips along edges where the points off the plane outweigh those on it; and the points left over."""
    near = np.arange(len(off))
    if (len(off) + len(on)) * shapely.get_num_coordinates(face) > MANY_PAIRS:
        middle = face.buffer(-1.1 * STEPS * STEP_M, join_style="mitre")
        shapely.prepare(middle)
        near, on = near[~shapely.contains_xy(middle, off)], on[~shapely.contains_xy(middle, on)]
    strips = []
    left = np.ones(len(off), bool)
    for index, ring in enumerate(shapely.get_rings(face)):
        corners = shapely.get_coordinates(ring)
        # Walk with the face on the left.
        edges = _RingSides(corners if shapely.is_ccw(ring) == (index == 0) else corners[::-1])
        edge, point, depth = edges.abreast(off[near])
        if len(edge):
            depths = _rim_depths(edges, edges.counts(edge, depth, weights[near[point]]), on, spacing)
            left[near[point[depth <= depths[edge] + ON_EDGE_M]]] = False
            strips += edges.strips(depths)
    return list(shapely.polygons(strips)) if strips else [], off[left]


class _RingSides:
    def __init__(self, corners: np.ndarray) -> None:
        self.corners = corners
        edges = corners[1:] - corners[:-1]
        self.lengths = np.hypot(edges[:, :1], edges[:, 1:])
        self.forward = edges / np.maximum(self.lengths, 1e-9)
        self.inward = self.forward[:, ::-1] * (-1, 1)
        self.start = (self.forward * corners[:-1]).sum(axis=1, keepdims=True)
        self.offset = (self.inward * corners[:-1]).sum(axis=1, keepdims=True)

    def abreast(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Edge, point and depth, for the points within a rim's reach of an edge."""
        along, depth = self.forward @ xy.T - self.start, self.inward @ xy.T - self.offset
        near = (depth >= 0) & (depth < STEPS * STEP_M) & (along >= 0) & (along <= self.lengths)
        edge, point = near.nonzero()
        return edge, point, depth[near]

    def counts(self, edge: np.ndarray, depth: np.ndarray, weights: np.ndarray | None = None) -> np.ndarray:
        """Per edge, the points in each step of depth, after a first column of zeros."""
        slots = edge * (STEPS + 2) + (depth / STEP_M).astype(np.intp) + 1
        return np.bincount(slots, weights, len(self.lengths) * (STEPS + 2)).reshape(-1, STEPS + 2)

    def strips(self, depths: np.ndarray) -> list[list[np.ndarray]]:
        strips = []
        for edge in depths.nonzero()[0].tolist():
            following = (edge + 1) % len(depths)
            forward, inward = self.forward[edge], self.inward[edge]
            back = _run_on(forward @ self.inward[edge - 1], depths[edge], depths[edge - 1])
            ahead = _run_on(self.forward[following] @ inward, depths[edge], depths[following])
            start, end = self.corners[edge] - back * forward, self.corners[edge + 1] + ahead * forward
            out, deep = -OUTSIDE_M * inward, depths[edge] * inward
            strips.append([start + out, end + out, end + deep, start + deep])
        return strips


def _rim_depths(edges: _RingSides, off: np.ndarray, on: np.ndarray, spacing: float) -> np.ndarray:
    """For each edge, the depth that cuts off most of what is off the plane for the least clear roof."""
    shallow = np.arange(STEPS + 2) * STEP_M < SHALLOW_M + SHALLOW_SPACINGS * spacing
    weights = np.where(shallow, SHALLOW_WEIGHT, CLEAR_WEIGHT)
    gains = off - weights * edges.counts(*edges.abreast(on)[::2])
    gains[:, 1:] -= AREA_WEIGHT * edges.lengths * STEP_M / spacing**2
    depths = gains.cumsum(axis=1).argmax(axis=1) * STEP_M
    return np.where(depths > ON_EDGE_M, depths, 0.0)


def _run_on(left_turn: float, depth: float, other_depth: float) -> float:
    """How far a strip runs past a corner: out of the face at a convex one, else to the next strip's side."""
    return depth if left_turn > 0 else other_depth * -left_turn
