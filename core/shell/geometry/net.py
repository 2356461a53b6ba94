"""The control net over a plan: which of its heights are free, and what each does to the roof."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ..settings import ShellSettings, Supports
from .mesh import make_mesh
from .nurbs import Surface
from .plan import Plan
from .splines import SplineSpace, projection

# Limits are checked on the smooth surface at the vertices of a mesh with this many facets per control point.
SAMPLE_FACETS_PER_POINT = 30
MIN_SAMPLE_FACETS = 1000
# A control point with less than this share in every point of a trimmed plan stays where it is.
MIN_INFLUENCE = 1e-3
BISECTIONS = 48


class Net:
    """A shape is its `rises`: the metres by which each free control point stands above the supports.

    Control points never move in plan, so the height anywhere is linear in the rises.
    """

    def __init__(self, plan: Plan, settings: ShellSettings) -> None:
        self.plan, self.settings = plan, settings
        u = SplineSpace.uniform(settings.degree_u, settings.points_u)
        v = SplineSpace.uniform(settings.degree_v, settings.points_v)
        self._weights = (
            np.array(settings.weights_u or [1.0] * u.count),
            np.array(settings.weights_v or [1.0] * v.count),
        )
        places = plan.position(np.stack(np.meshgrid(u.greville, v.greville, indexing="ij"), axis=-1))
        points = np.dstack([places, np.full((u.count, v.count), settings.support_height)])
        self.flat = Surface(u, v, points, np.outer(*self._weights))
        self.samples = make_mesh(plan, max(SAMPLE_FACETS_PER_POINT * u.count * v.count, MIN_SAMPLE_FACETS))
        self.free = self.unsupported(u, v)
        if plan.trimmed:
            self.free = self._shares(self.samples.points).max(axis=0) > MIN_INFLUENCE
        if not self.free.any():
            raise InputError(
                tr("The supports hold every control point, so the roof cannot move. Add control points.")
            )

    def __len__(self) -> int:
        return int(self.free.sum())

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and the greatest rise.

        A surface stays between its control points. A trimmed one needs points beyond the bounds to
        come down to its outline, so there `Limits` bounds the surface itself.
        """
        settings = self.settings
        slack = settings.height_range if self.plan.trimmed else 0.0
        return (
            settings.min_height - settings.support_height - slack,
            settings.max_height - settings.support_height + slack,
        )

    def unsupported(self, u: SplineSpace, v: SplineSpace) -> np.ndarray:
        """Which points of a net over this plan, in row order, are not held by a support."""
        free = np.ones((u.count, v.count), bool)
        if not self.plan.trimmed:
            free[:: u.count - 1, :: v.count - 1] = False
            if self.settings.supports is Supports.EDGES:
                free[[0, -1]] = free[:, [0, -1]] = False
        return free.ravel()

    def influence(self, points: np.ndarray) -> np.ndarray:
        """Times the rises, the surface's height above the supports at points (n, 2) of the plan."""
        return self._shares(points)[:, self.free]

    def surface(self, rises: np.ndarray) -> Surface:
        """The NURBS surface of one shape."""
        points = self.flat.points.reshape(-1, 3).copy()
        points[self.free, 2] += rises
        return replace(self.flat, points=points.reshape(self.flat.points.shape))

    def coarser(self) -> list[tuple[SplineSpace, SplineSpace]]:
        """Smaller nets whose shapes this one holds, the smallest first: a quadratic patch, then one
        of the full degree."""
        u, v = self.flat.u, self.flat.v
        spaces = [
            (SplineSpace(min(u.degree, 2)), SplineSpace(min(v.degree, 2))),
            (SplineSpace(u.degree), SplineSpace(v.degree)),
        ]
        return [pair for pair in dict.fromkeys(spaces) if pair != (u, v) and self.unsupported(*pair).any()]

    def _shares(self, points: np.ndarray) -> np.ndarray:
        along, across = self.plan.shares(points).T
        return self.flat.basis(
            _parameter(self.flat.u, self._weights[0], along),
            _parameter(self.flat.v, self._weights[1], across),
        )


def carry(source: tuple[SplineSpace, SplineSpace], target: tuple[SplineSpace, SplineSpace]) -> np.ndarray:
    """The matrix from all the heights of one net to those of another, both in row order."""
    return np.kron(projection(source[0], target[0]), projection(source[1], target[1]))


def _parameter(space: SplineSpace, weights: np.ndarray, share: np.ndarray) -> np.ndarray:
    """The parameter at which the surface has come this share of the way. Unequal weights bend the pace."""
    if np.ptp(weights) == 0:
        return np.clip(share, 0, 1)
    found = np.full(len(share), 0.5)
    for step in 0.5 ** np.arange(2, BISECTIONS):
        pulls = space.basis(found) * weights
        found += step * np.sign(share - pulls @ space.greville / pulls.sum(axis=1))
    return found
