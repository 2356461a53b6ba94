"""Tables held as one array per column, so that numpy works on the rows of many roofs at once.

Groups are as `ragged` takes them.
"""

from __future__ import annotations

from typing import Any, TypeVar

import numpy as np

from .ragged import first_rows, per_group, places, starts_of

T = TypeVar("T", bound="Columns")

# Scores this close are a tie, which round-off must not decide.
TIE = 2e-6


class Columns:
    """The base of a dataclass whose fields are arrays of one length."""

    def __len__(self) -> int:
        return len(next(iter(vars(self).values())))

    def take(self: T, rows: Any) -> T:
        """The same table with only these rows: indices, a slice or a mask."""
        return type(self)(*[column[rows] for column in vars(self).values()])


def first_best(scores: np.ndarray, group: np.ndarray) -> np.ndarray:
    """The row with each group's highest score, or the first of those that tie."""
    tied = np.flatnonzero(scores >= per_group(np.maximum, scores, group) * (1 - TIE))
    return tied[starts_of(group[tied])]


def leaders(scores: np.ndarray, group: np.ndarray, most: int, *, distinct: bool = False) -> np.ndarray:
    """The rows with the highest kWh of each group, given in any order. `distinct` skips equal ones."""
    rounded = scores.round(3)
    order = np.lexsort([-rounded, group])
    if distinct:
        order = order[starts_of(group[order], rounded[order])]
    return np.sort(order[places(group[order]) < most])


def portions(costs: np.ndarray, budget: float) -> list[slice]:
    """Successive rows that cost about `budget` together."""
    starts = first_rows(costs.cumsum() // budget).tolist()
    return [slice(start, stop) for start, stop in zip(starts, [*starts[1:], len(costs)])]
