"""Connected groups in graphs so small that setting up scipy's sparse matrices would cost more."""

from __future__ import annotations

import numpy as np


def clusters(count: int, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A label for each of `count` items, numbered in order of first appearance, that linked items share."""
    parent = list(range(count))

    def root(item: int) -> int:
        while parent[item] != item:
            parent[item] = item = parent[parent[item]]
        return item

    for a, b in zip(first.tolist(), second.tolist()):
        parent[root(b)] = root(a)
    labels: dict[int, int] = {}
    return np.array([labels.setdefault(root(item), len(labels)) for item in range(count)], np.intp)
