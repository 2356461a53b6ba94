"""Sets of solutions that trade objectives off. Costs are (solutions, objectives), and lower is better."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist


def undominated(costs: np.ndarray) -> np.ndarray:
    """The indices of those that no other matches or beats in every objective; of equals, the first."""
    no_worse = (costs[:, None] <= costs).all(axis=2)
    beats = no_worse & (~no_worse.T | np.triu(no_worse, 1))
    return np.flatnonzero(~beats.any(axis=0))


def scaled(costs: np.ndarray) -> np.ndarray:
    """Each objective from 0 at its best to 1 at its worst."""
    return (costs - costs.min(axis=0)) / np.maximum(np.ptp(costs, axis=0), 1e-12)


def thinned(costs: np.ndarray, count: int) -> np.ndarray:
    """The indices of so many, spread evenly: the best in each objective, then always the farthest."""
    apart = cdist(scaled(costs), scaled(costs))
    kept = np.unique(costs.argmin(axis=0)).tolist()
    while len(kept) < min(count, len(costs)):
        kept.append(int(apart[kept].min(axis=0).argmax()))
    return np.unique(kept)


def knee(costs: np.ndarray) -> int:
    """The one with the least sum of scaled costs: beyond it, each gain costs more than it brings."""
    return int(scaled(costs).sum(axis=1).argmin())
