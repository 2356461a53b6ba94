"""Going downhill within the limits, with scipy's SLSQP."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Collection

import numpy as np
from scipy.optimize import minimize

from .limits import Linear, Slope


def descend(
    cost: Callable[[np.ndarray], float],
    gradient: Callable[[np.ndarray], np.ndarray],
    start: np.ndarray,
    bounds: list[tuple[float, float]],
    limits: Collection[Linear | Slope | Slackened],
    on_step: Callable[[np.ndarray], object],
    *,
    steps: int,
    tolerance: float,
) -> np.ndarray:
    """Where the descent ends. That may break a limit slightly, or much if they conflict."""
    constraints = [
        {"type": "ineq", "fun": limit.margins, "jac": limit.jacobian}
        for limit in limits
        if len(limit.margins(start))
    ]
    with warnings.catch_warnings():
        # SLSQP oversteps its bounds by rounding errors, and says so.
        warnings.filterwarnings("ignore", "Values in x were outside bounds")
        found = minimize(
            cost,
            start,
            jac=gradient,
            method="SLSQP",
            bounds=bounds,
            constraints=constraints,
            callback=on_step,
            options={"maxiter": steps, "ftol": tolerance},
        )
    return np.clip(found.x, *np.transpose(bounds)) if np.isfinite(found.x).all() else start


class Slackened:
    """A limit over one more variable, the last: the margin by which it must be kept."""

    def __init__(self, limit: Linear | Slope, share: float = 1.0) -> None:
        self._limit, self._share = limit, share

    def margins(self, values: np.ndarray) -> np.ndarray:
        return self._limit.margins(values[:-1]) - self._share * values[-1]

    def jacobian(self, values: np.ndarray) -> np.ndarray:
        rows = self._limit.jacobian(values[:-1])
        return np.column_stack([rows, np.full(len(rows), -self._share)])
