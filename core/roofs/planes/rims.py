"""Moving a face's edges in, past what runs along them: parapets, walls, a neighbour's roof."""

from __future__ import annotations

import numpy as np
import shapely
from shapely import Polygon

MAX_RIM_M = 1.0
# The new edge lies this far inside the rim's last point, or halfway to the roof's first.
MARGIN_M = 0.05
# Points this close to an edge are on it, as far as a survey can tell.
ON_EDGE_M = 0.08
OUTSIDE_M = 0.02


def cut_rims(face: Polygon, off: np.ndarray, on: np.ndarray) -> tuple[list[Polygon], np.ndarray]:
    """Strips along edges where points off the plane outnumber those on it; and the points left over."""
    strips = []
    left = np.ones(len(off), bool)
    for ring_index, ring in enumerate(shapely.get_rings(face)):
        corners = shapely.get_coordinates(ring)
        # Walk with the face on the left.
        if shapely.is_ccw(ring) != (ring_index == 0):
            corners = corners[::-1]
        starts, edges = corners[:-1], corners[1:] - corners[:-1]
        lengths = np.hypot(*edges.T)
        forward = edges / np.maximum(lengths, 1e-9)[:, None]
        inward = forward[:, ::-1] * (-1, 1)
        depths = np.zeros(len(edges))
        off_depths = _depths(off, starts, forward, inward, lengths)
        for edge in np.flatnonzero((off_depths < MAX_RIM_M).any(axis=1)).tolist():
            one = slice(edge, edge + 1)
            on_depths = _depths(on, starts[one], forward[one], inward[one], lengths[one])[0]
            depths[edge] = _rim_depth(off_depths[edge], on_depths)
        left &= (off_depths > np.maximum(depths, ON_EDGE_M)[:, None]).all(axis=0)
        for edge in np.flatnonzero(depths).tolist():
            following = (edge + 1) % len(edges)
            back = _run_on(forward[edge] @ inward[edge - 1], depths[edge], depths[edge - 1])
            ahead = _run_on(forward[following] @ inward[edge], depths[edge], depths[following])
            start, end = corners[edge] - back * forward[edge], corners[edge + 1] + ahead * forward[edge]
            out, deep = -OUTSIDE_M * inward[edge], depths[edge] * inward[edge]
            strips.append([start + out, end + out, end + deep, start + deep])
    return list(shapely.polygons(strips)) if strips else [], off[left]


def _depths(
    xy: np.ndarray, starts: np.ndarray, forward: np.ndarray, inward: np.ndarray, lengths: np.ndarray
) -> np.ndarray:
    """How far inside each edge each point lies, (edges, points); infinite if it is not abreast of it."""
    along = forward @ xy.T - (forward * starts).sum(axis=1)[:, None]
    depth = inward @ xy.T - (inward * starts).sum(axis=1)[:, None]
    depth[(depth < 0) | (along < 0) | (along > lengths[:, None])] = np.inf
    return depth


def _rim_depth(off: np.ndarray, on: np.ndarray) -> float:
    off, on = np.sort(off[off < MAX_RIM_M]), np.sort(on[on < MAX_RIM_M + 2 * MARGIN_M])
    lost = np.searchsorted(on, off)
    gains = np.arange(1, len(off) + 1) - lost
    best = len(gains) - 1 - int(gains[::-1].argmax())
    if gains[best] < 1 or off[best] < OUTSIDE_M:
        return 0.0
    room = on[lost[best]] - off[best] if lost[best] < len(on) else np.inf
    return float(off[best] + min(MARGIN_M, room / 2) + 1e-6)


def _run_on(left_turn: float, depth: float, other_depth: float) -> float:
    """How far a strip runs past a corner: out of the face at a convex one, else to the next strip's side."""
    return 2 * depth if left_turn > 0 else other_depth * -left_turn
