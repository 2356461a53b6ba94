"""Spaces of B-splines on 0 to 1, and the one projection that moves a curve between any two."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.interpolate import BSpline


@dataclass(frozen=True)
class SplineSpace:
    """Clamped splines of one degree. `inner` are the knots strictly between 0 and 1, sorted."""

    degree: int
    inner: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        if self.degree < 1:
            raise ValueError("The degree must be at least 1.")
        if list(self.inner) != sorted(self.inner) or not all(0 < knot < 1 for knot in self.inner):
            raise ValueError("Inner knots must be sorted, and lie between 0 and 1.")
        if max(Counter(self.inner).values(), default=0) > self.degree:
            raise ValueError("A knot may be repeated only as often as the degree.")

    @classmethod
    def uniform(cls, degree: int, count: int) -> SplineSpace:
        """With `count` control points and evenly spaced knots."""
        if count <= degree:
            raise ValueError("There must be more control points than the degree.")
        spans = count - degree
        return cls(degree, tuple(index / spans for index in range(1, spans)))

    @property
    def count(self) -> int:
        """The number of control points."""
        return len(self.inner) + self.degree + 1

    @property
    def knots(self) -> np.ndarray:
        """All of them, with the repeated ends."""
        ends = self.degree + 1
        return np.array([0.0] * ends + list(self.inner) + [1.0] * ends)

    @property
    def greville(self) -> np.ndarray:
        """The control values of the straight line from 0 to 1."""
        return np.convolve(self.knots[1:-1], np.ones(self.degree), "valid") / self.degree

    def basis(self, at: Any) -> np.ndarray:
        """The value of every basis function, (..., count)."""
        return BSpline(self.knots, np.eye(self.count), self.degree)(at)

    def with_knots(self, knots: Iterable[float]) -> SplineSpace:
        """The space with these knots as well."""
        return SplineSpace(self.degree, tuple(sorted([*self.inner, *knots])))

    def without_knots(self, knots: Iterable[float]) -> SplineSpace:
        """Each mention removes one repeat of a knot."""
        inner = list(self.inner)
        for knot in knots:
            inner.remove(knot)
        return SplineSpace(self.degree, tuple(inner))

    def refined(self) -> SplineSpace:
        """With a knot in the middle of every span."""
        breaks = np.unique(self.knots)
        return self.with_knots(((breaks[:-1] + breaks[1:]) / 2).tolist())

    def with_degree(self, degree: int) -> SplineSpace:
        """As smooth at each knot as before, where the new degree allows it."""
        repeats = Counter(self.inner).items()
        inner = [knot for knot, times in repeats for _ in range(max(times + degree - self.degree, 1))]
        return SplineSpace(degree, tuple(inner))


def projection(source: SplineSpace, target: SplineSpace) -> np.ndarray:
    """The matrix from control values in `source` to those of the nearest spline in `target`.

    Nearest in least squares, with both ends kept. Where `target` holds the spline, as after knot
    insertion or degree elevation, that is the spline itself.
    """
    breaks = np.union1d(source.knots, target.knots)
    nodes, weights = np.polynomial.legendre.leggauss(max(source.degree, target.degree) + 1)
    widths = np.diff(breaks)[:, None]
    at = (breaks[:-1, None] + widths * (nodes + 1) / 2).ravel()
    root = np.sqrt(widths * weights).reshape(-1, 1)
    old, new = root * source.basis(at), root * target.basis(at)

    matrix = np.zeros((target.count, source.count))
    matrix[0, 0] = matrix[-1, -1] = 1
    if target.count > 2:
        matrix[1:-1] = np.linalg.lstsq(new[:, 1:-1], old - new @ matrix, rcond=None)[0]
    return matrix
