"""Going downhill within the limits, with scipy's SLSQP."""

from __future__ import annotations

import math
import warnings
from collections.abc import Callable, Collection
from typing import Protocol

import numpy as np
from scipy.optimize import minimize

# A step of SLSQP cannot be cancelled, and its time grows as constraints × variables². This much
# takes a fraction of a second.
MAX_WORK = 2e7
MAX_ROUNDS = 20
BROKEN_MARGIN = -1e-9


class Constraint(Protocol):
    """Kept where every margin is zero or more."""

    def margins(self, values: np.ndarray, /) -> np.ndarray:
        """(rows,) for values (variables,)."""

    def jacobian(self, values: np.ndarray, /) -> np.ndarray:
        """(rows, variables): how each margin changes."""


class Slackened:
    """A constraint over one more variable, the last: `share` of it is the margin to keep."""

    def __init__(self, constraint: Constraint, share: float) -> None:
        self._constraint, self._share = constraint, share

    def margins(self, values: np.ndarray) -> np.ndarray:
        """(rows,) for values (variables,)."""
        return self._constraint.margins(values[:-1]) - self._share * values[-1]

    def jacobian(self, values: np.ndarray) -> np.ndarray:
        """(rows, variables): how each margin changes."""
        rows = self._constraint.jacobian(values[:-1])
        return np.column_stack([rows, np.full(len(rows), -self._share)])


class _WorkingSet:
    """An even sample of a constraint's rows, and those that a descent turned out to break."""

    def __init__(self, constraint: Constraint, start: np.ndarray, every: int) -> None:
        self._constraint = constraint
        count = len(constraint.margins(start))
        self.rows = np.arange(0, count, every if count > len(start) else 1)

    def margins(self, values: np.ndarray) -> np.ndarray:
        return self._constraint.margins(values)[self.rows]

    def jacobian(self, values: np.ndarray) -> np.ndarray:
        return self._constraint.jacobian(values)[self.rows]

    def grow(self, values: np.ndarray) -> bool:
        """Take in the rows that are broken the most; False if there are none."""
        margins = self._constraint.margins(values)
        margins[self.rows] = 0
        worst = np.argsort(margins, kind="stable")[: len(values) // 2 + 1]
        worst = worst[margins[worst] < BROKEN_MARGIN]
        self.rows = np.union1d(self.rows, worst)
        return len(worst) > 0


def descend(
    cost: Callable[[np.ndarray], float],
    gradient: Callable[[np.ndarray], np.ndarray],
    start: np.ndarray,
    bounds: list[tuple[float, float]],
    constraints: Collection[Constraint],
    on_step: Callable[[np.ndarray], object],
    *,
    steps: int,
    tolerance: float,
    enough: Callable[[np.ndarray], bool] = lambda _: False,
) -> np.ndarray:
    """Where the descent ends. That may break a constraint slightly, or much if they conflict.

    Many constraints are taken in over several rounds, which stop early at an end that is `enough`.
    """
    rows = sum(len(constraint.margins(start)) for constraint in constraints)
    every = max(math.ceil(rows * len(start) ** 2 / MAX_WORK), 1)
    working = [_WorkingSet(constraint, start, every) for constraint in constraints]
    for _ in range(MAX_ROUNDS):
        with warnings.catch_warnings():
            # SLSQP oversteps its bounds by rounding errors, and says so.
            warnings.filterwarnings("ignore", "Values in x were outside bounds")
            found = minimize(
                cost,
                start,
                jac=gradient,
                method="SLSQP",
                bounds=bounds,
                constraints=[
                    {"type": "ineq", "fun": w.margins, "jac": w.jacobian} for w in working if len(w.rows)
                ],
                callback=on_step,
                options={"maxiter": steps, "ftol": tolerance},
            )
        if not np.isfinite(found.x).all():
            break
        start = np.clip(found.x, *np.transpose(bounds))
        if enough(start) or not sum(one.grow(start) for one in working):
            break
        # Later rounds only mend.
        steps = max(steps // 4, 10)
    return start
