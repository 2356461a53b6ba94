"""The limit that water runs from every point of the roof to an edge.

Each point of a dense sample, and each inner vertex of the facets, must have a lower neighbour: then a way
leads downhill from all of them, and can end only on the outline. That neighbour must be lower by the minimum
slope, except on a crown or a ridge. A smooth roof is level there, so it must curve down enough instead.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..geometry.mesh import Mesh
from ..geometry.net import Net

NEIGHBOURS = 14
# The directions in which a crown may curve down.
CROWN_DIRECTIONS = 6
# A crown curves enough if that would bring it to the minimum slope within this share of the plan's width.
CROWN_REACH = 1 / 8
# The share of the minimum slope by which even a crown falls to its neighbour.
CROWN_FALL = 0.05
# A ring of points lies this share of their spacing inside the outline, so that no gutter hides just there.
INSET = 0.2
# Along a fold, for each control point.
FOLD_POINTS = 8
SPARE = 0.002
BISECTIONS = 7
SHAPES_AT_ONCE = 16


@dataclass(frozen=True)
class Drains:
    """Kept where, for each point, one of its `options` (options, points, rises) times the rises is `least`.

    `unit` is the excess that counts as ample.
    """

    options: np.ndarray
    unit: float
    least: float = 1.0

    def margins(self, rises: np.ndarray) -> np.ndarray:
        """(points,), zero or more where the limit is kept."""
        return (self._values(rises).max(axis=0) - self.least) / self.unit

    def jacobian(self, rises: np.ndarray) -> np.ndarray:
        """(points, rises), by each point's best option: a step that keeps those keeps the limit."""
        best = self._values(rises).argmax(axis=0)
        return self.options[best, np.arange(len(best))] / self.unit

    def reach(self, start: np.ndarray, steps: np.ndarray) -> np.ndarray:
        """A share of each step from a draining `start` that drains too: all of it, wherever that does."""
        before = self._values(start)
        batches = np.array_split(steps, -(-len(steps) // SHAPES_AT_ONCE))
        return np.array([self._reach(before, change) for batch in batches for change in self._values(batch)])

    def tighter(self) -> Drains:
        """With a little to spare."""
        return replace(self, least=self.least + SPARE)

    def _values(self, rises: np.ndarray) -> np.ndarray:
        values = rises @ self.options.reshape(-1, rises.shape[-1]).T
        return values.reshape(*rises.shape[:-1], *self.options.shape[:2])

    def _reach(self, before: np.ndarray, change: np.ndarray) -> float:
        # An option that holds at both ends holds all the way.
        doubtful = np.minimum(before, before + change).max(axis=0) < self.least
        before, change = before[:, doubtful], change[:, doubtful]
        kept, share = 0.0, 1.0
        for halving in range(1, BISECTIONS + 2):
            if (before + share * change >= self.least).any(axis=0).all():
                kept = share
            if kept == 1:
                break
            share = kept + 0.5**halving
        return kept


def make_drains(net: Net, mesh: Mesh) -> Drains:
    """The limit for the settings' minimum slope, on the smooth surface and on the facets."""
    outline, slope = net.plan.outline, math.tan(math.radians(net.settings.min_slope))
    spacing, width = math.sqrt(2 * net.samples.plan_areas.mean()), _width(outline)
    inset = INSET * min(spacing, width / 2)
    inside = outline.buffer(-inset, join_style="mitre")
    folds = _within(inside, _fold_points(net))
    ring = shapely.get_coordinates(shapely.segmentize(inside, spacing))
    inner = np.vstack([folds, ring, _within(inside, net.samples.points)])
    inner = np.delete(inner, KDTree(inner).query_pairs(inset / 10, output_type="ndarray")[:, 1], axis=0)
    points = np.vstack([inner, net.samples.points[net.samples.rim]])
    nearest = KDTree(points).query(inner, NEIGHBOURS + 1)[1][:, 1:]
    falls = _falls(net, points, np.arange(len(inner)), nearest) / slope

    turns = np.pi * np.arange(CROWN_DIRECTIONS) / CROWN_DIRECTIONS
    here = net.influence(inner)
    steps = 0.9 * inset * np.c_[np.cos(turns), np.sin(turns)]
    curves = np.array([2 * here - net.influence(inner + s) - net.influence(inner - s) for s in steps])
    crowns = curves / (0.9 * inset) ** 2 * CROWN_REACH * width / slope

    vertices = np.setdiff1d(np.arange(len(mesh.points)), mesh.rim)
    on_facets = _falls(net, mesh.points, vertices, mesh.neighbours[vertices]) / slope
    groups = [np.concatenate([falls, crowns]), falls / CROWN_FALL, on_facets / CROWN_FALL]
    if len(folds):
        # In a fold, a step to a neighbour could pass over the brim of a small pond.
        beside = np.array([net.influence(folds + step) for step in _along_folds(net, folds, 0.9 * inset)])
        groups.append((net.influence(folds) - beside) / (0.9 * inset * slope * CROWN_FALL))
    most = max(map(len, groups))
    options = np.concatenate([group[np.arange(most) % len(group)] for group in groups], axis=1)
    return Drains(options, max(net.settings.height_range / width / slope, 1))


def draining_shapes(net: Net) -> list[np.ndarray]:
    """Rises to look for a draining shape from: a cushion, one whose edges sag, and a fall to each side."""
    points = net.samples.points
    rows, (low, high) = net.influence(points), net.bounds
    inwards = shapely.distance(shapely.points(points), net.plan.outline.boundary)
    cushion = 1 - (1 - inwards / inwards.max()) ** 2
    along, across = (2 * net.plan.shares(points) - 1).T
    patterns = np.column_stack([cushion, cushion - 1, across, -across, along, -along])
    # Slightly damped, or a control point outside a trimmed plan could go anywhere.
    fitted = np.linalg.solve(rows.T @ rows + 0.01 * np.eye(len(net)), rows.T @ patterns)
    return list(np.clip(fitted.T * net.settings.height_range / 4, low, high))


def _width(outline: shapely.Polygon) -> float:
    """A square's side or a circle's diameter; up to twice the width of a long strip."""
    return 4 * outline.area / outline.length


def _within(area: shapely.Geometry, points: np.ndarray) -> np.ndarray:
    return points[shapely.contains_xy(area, *points.T)]


def _fold_points(net: Net) -> np.ndarray:
    """Where a roof of degree 1 can have its pits, (n, 2): along its folds, or where they cross."""
    spaces = net.flat.u, net.flat.v
    if min(space.degree for space in spaces) > 1:
        return np.empty((0, 2))
    u, v = (one.greville if one.degree == 1 else np.linspace(0, 1, FOLD_POINTS * one.count) for one in spaces)
    return net.flat(*np.meshgrid(u, v))[..., :2].reshape(-1, 2)


def _along_folds(net: Net, points: np.ndarray, length: float) -> np.ndarray:
    """Steps of this length from each point, both ways along u and along v, (4, n, 2)."""
    shares = net.plan.shares(points) + 1e-3 * np.vstack([np.eye(2), -np.eye(2)])[:, None]
    steps = net.plan.position(shares) - points
    return length * steps / np.linalg.norm(steps, axis=-1, keepdims=True)


def _falls(net: Net, points: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """Times the rises, the slope down from each start to each of its ends, (ends, starts, rises)."""
    rows = net.influence(points)
    return (rows[starts] - rows[ends.T]) / np.linalg.norm(points[starts] - points[ends.T], axis=-1)[..., None]
