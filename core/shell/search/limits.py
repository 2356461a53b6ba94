"""The limits that make a shape a design. All but drainage are convex in the control points' rises."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from typing import Union

import numpy as np
import shapely

from ...base.errors import InputError
from ...base.i18n import tr
from ..geometry.mesh import Mesh
from ..geometry.net import Net
from ..settings import Supports
from .drains import Drains, make_drains

# A trimmed surface cannot follow an arbitrary outline exactly, so it may miss its supports by this much.
SUPPORT_TOLERANCE_M = {Supports.CORNERS: 0.001, Supports.EDGES: 0.05}
# Rounding errors, as a share of the range of heights.
ROUNDING = 1e-9
DERIVATIVE_STEP_M = 1e-5


class Kind(Enum):
    HEIGHTS = "heights"
    SUPPORTS = "supports"
    HEADROOM = "headroom"
    VOLUME = "volume"
    SLOPE = "slope"
    DRAINS = "drains"


@dataclass(frozen=True)
class Linear:
    """rows @ rises >= least. `unit` is the margin that counts as ample."""

    rows: np.ndarray
    least: np.ndarray
    unit: np.ndarray

    def margins(self, rises: np.ndarray) -> np.ndarray:
        """(..., rows), zero or more where the limit is kept."""
        return (rises @ self.rows.T - self.least) / self.unit

    def jacobian(self, rises: np.ndarray) -> np.ndarray:
        """(rows, rises): how each margin changes."""
        return self.rows / self.unit[:, None]

    def reach(self, start: np.ndarray, steps: np.ndarray) -> np.ndarray:
        """The share of each step from a feasible `start` that stays feasible, up to 1."""
        room = np.maximum(self.margins(start), 0) + ROUNDING / 2
        return 1 / (-(steps @ self.rows.T) / (self.unit * room)).max(axis=1, initial=1)


@dataclass(frozen=True)
class Slope:
    """`along_x` and `along_y` give the gradient at each point, as a share of the steepest allowed."""

    along_x: np.ndarray
    along_y: np.ndarray

    def margins(self, rises: np.ndarray) -> np.ndarray:
        """(..., rows), zero or more where the limit is kept."""
        return (1 - (rises @ self.along_x.T) ** 2 - (rises @ self.along_y.T) ** 2) / 2

    def jacobian(self, rises: np.ndarray) -> np.ndarray:
        """(rows, rises): how each margin changes."""
        along_x, along_y = (rows * (rows @ rises)[:, None] for rows in (self.along_x, self.along_y))
        return -along_x - along_y

    def reach(self, start: np.ndarray, steps: np.ndarray) -> np.ndarray:
        """The share of each step from a feasible `start` that stays feasible, up to 1."""
        dx, dy = steps @ self.along_x.T, steps @ self.along_y.T
        outwards = dx * (self.along_x @ start) + dy * (self.along_y @ start)
        room = 2 * np.maximum(self.margins(start), 0) + ROUNDING / 2
        # The inverse of the positive root of |start + t step|² = 1.
        return 1 / ((outwards + np.sqrt(outwards**2 + (dx**2 + dy**2) * room)) / room).max(axis=1, initial=1)


Limits = dict[Kind, Union[Linear, Slope, Drains]]


def make_limits(net: Net, mesh: Mesh) -> Limits:
    """The limits that the settings ask for, on the facets and on the smooth surface alike."""
    settings = net.settings
    limits: Limits = {}
    if net.plan.trimmed:
        rows = net.influence(np.vstack([mesh.points, net.samples.points]))
        low, high = settings.min_height, settings.max_height
        limits[Kind.HEIGHTS] = _between(
            net, rows, low - settings.support_height, high - settings.support_height
        )
        limits[Kind.SUPPORTS] = _supports(net, mesh)
    if settings.min_headroom:
        rows = net.influence(headroom_points(net, mesh))
        limits[Kind.HEADROOM] = _at_least(net, rows, settings.min_headroom - settings.support_height)
    if settings.min_volume:
        flat = settings.support_height * mesh.plan_areas.sum()
        limits[Kind.VOLUME] = _at_least(net, volume_rows(net, mesh), settings.min_volume - flat)
    if settings.max_slope is not None and settings.max_slope < 90:
        steepest = math.tan(math.radians(settings.max_slope))
        limits[Kind.SLOPE] = Slope(*(rows / steepest for rows in gradient_rows(net, mesh)))
    if settings.drains:
        limits[Kind.DRAINS] = make_drains(net, mesh)
    return limits


def broken(limits: Limits, rises: np.ndarray, tolerance: float = 10 * ROUNDING) -> list[Kind]:
    """The kinds of limit that one shape does not keep."""
    return [kind for kind, limit in limits.items() if limit.margins(rises).min(initial=0) < -tolerance]


def support_points(net: Net, mesh: Mesh) -> np.ndarray:
    """Metres in plan, (n, 2)."""
    if net.settings.supports is Supports.CORNERS:
        return net.plan.corners()
    return np.vstack([one.points[one.rim] for one in (mesh, net.samples)])


def headroom_points(net: Net, mesh: Mesh) -> np.ndarray:
    """Points all over the part of the plan that lies beyond the margin."""
    points, margin = np.vstack([mesh.points, net.samples.points]), net.settings.headroom_margin
    if not margin:
        return points
    inner = net.plan.outline.buffer(-margin)
    if inner.is_empty:
        message = tr("The headroom's margin, {margin:g} m, leaves nothing of the plan. Make it narrower.")
        raise InputError(message.format(margin=margin))
    rim = shapely.get_coordinates(shapely.segmentize(inner, math.sqrt(net.samples.plan_areas.mean())))
    return np.vstack([points[shapely.contains_xy(inner, *points.T)], rim])


def volume_rows(net: Net, mesh: Mesh) -> np.ndarray:
    """Times the rises, the volume above the supports: under the facets, and under the smooth surface."""
    ends, of_triangle = net.samples.edges
    # The middles of a triangle's edges integrate a quadratic exactly.
    weights = np.bincount(of_triangle.ravel(), np.repeat(net.samples.plan_areas / 3, 3))
    smooth = weights @ net.influence(net.samples.points[ends].mean(axis=1))
    return np.stack([mesh.volume(net.influence(mesh.points)), smooth])


def gradient_rows(net: Net, mesh: Mesh) -> list[np.ndarray]:
    """Times the rises, the gradient along x and along y: of the facets, then of the smooth surface."""
    at_vertices = net.influence(mesh.points)
    # Slightly towards the patch's middle, because the surface ends at its rim.
    points = net.samples.points + 1e-3 * (net.plan.patch.mean(axis=0) - net.samples.points)
    return [
        np.vstack(
            [
                facets @ at_vertices,
                (net.influence(points + step) - net.influence(points - step)) / (2 * DERIVATIVE_STEP_M),
            ]
        )
        for facets, step in zip(mesh.gradient, np.eye(2) * DERIVATIVE_STEP_M)
    ]


def _supports(net: Net, mesh: Mesh) -> Linear:
    rows, tolerance = net.influence(support_points(net, mesh)), SUPPORT_TOLERANCE_M[net.settings.supports]
    count = 2 * len(rows)
    return Linear(np.vstack([rows, -rows]), np.full(count, -tolerance), np.full(count, tolerance))


def _between(net: Net, rows: np.ndarray, low: float, high: float) -> Linear:
    return _at_least(net, np.vstack([rows, -rows]), np.repeat([low, -high], len(rows)))


def _at_least(net: Net, rows: np.ndarray, least: np.ndarray | float) -> Linear:
    """Without the rows that the bounds on the control points already keep."""
    least, pull = np.broadcast_to(least, len(rows)), np.abs(rows).sum(axis=1)
    worst = np.minimum(*(rows * bound for bound in net.bounds)).sum(axis=1)
    needed = worst < least - ROUNDING
    return Linear(rows[needed], least[needed], np.maximum(pull[needed], 1e-3) * net.settings.height_range)
