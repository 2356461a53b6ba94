"""NURBS surfaces."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .splines import SplineSpace, projection


@dataclass(frozen=True)
class Surface:
    """Control `points` are (u.count, v.count, 3), and their `weights` (u.count, v.count).

    Inserting knots, refining and raising a degree keep the shape. Removing knots and lowering a
    degree give the nearest shape, which is the same one wherever that is possible.
    """

    u: SplineSpace
    v: SplineSpace
    points: np.ndarray
    weights: np.ndarray

    def __post_init__(self) -> None:
        shape = (self.u.count, self.v.count)
        if self.points.shape != (*shape, 3) or self.weights.shape != shape:
            raise ValueError(f"These knots and degrees need {shape[0]} by {shape[1]} points and weights.")
        if not (self.weights > 0).all():
            raise ValueError("Weights must be positive.")

    def basis(self, u: Any, v: Any) -> np.ndarray:
        """Each control point's share, in row order, in the surface at pairs of parameters."""
        shares = self.u.basis(u)[..., :, None] * self.v.basis(v)[..., None, :] * self.weights
        shares = shares.reshape(*shares.shape[:-2], self.weights.size)
        return shares / shares.sum(axis=-1, keepdims=True)

    def __call__(self, u: Any, v: Any) -> np.ndarray:
        """Points (..., 3) at pairs of parameters from 0 to 1."""
        return self.basis(u, v) @ self.points.reshape(-1, 3)

    def projected(self, u: SplineSpace, v: SplineSpace) -> Surface:
        """The nearest surface with other knots and degrees."""
        weights = self.weights[..., None]
        old = np.concatenate([self.points * weights, weights], axis=-1)
        new = np.einsum("ai,bj,ijk->abk", projection(self.u, u), projection(self.v, v), old, optimize=True)
        return Surface(u, v, new[..., :3] / new[..., 3:], new[..., 3])

    def with_knots(self, u: Iterable[float] = (), v: Iterable[float] = ()) -> Surface:
        """The same shape with these knots inserted."""
        return self.projected(self.u.with_knots(u), self.v.with_knots(v))

    def without_knots(self, u: Iterable[float] = (), v: Iterable[float] = ()) -> Surface:
        """The nearest shape without these knots."""
        return self.projected(self.u.without_knots(u), self.v.without_knots(v))

    def refined(self) -> Surface:
        """The same shape with a knot in the middle of every span."""
        return self.projected(self.u.refined(), self.v.refined())

    def with_degrees(self, u: int, v: int) -> Surface:
        """The nearest shape of these degrees."""
        return self.projected(self.u.with_degree(u), self.v.with_degree(v))
