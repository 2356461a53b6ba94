"""Index arithmetic and plane vectors that the shadow code shares."""

from __future__ import annotations

import numpy as np


def spread(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For `counts[i]` items of each owner i: every item's owner, and its place among that owner's."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def run_starts(ordered: np.ndarray) -> np.ndarray:
    """Where each run of equal indices begins."""
    return np.flatnonzero(np.diff(ordered, prepend=-1))


def lengths(vectors: np.ndarray) -> np.ndarray:
    return np.hypot(vectors[..., 0], vectors[..., 1])


def axes(grid_azimuth: float) -> np.ndarray:
    """Rows: the x and y axes, turned clockwise by so many degrees."""
    sin, cos = np.sin(np.radians(grid_azimuth)), np.cos(np.radians(grid_azimuth))
    return np.array([[cos, -sin], [sin, cos]])
