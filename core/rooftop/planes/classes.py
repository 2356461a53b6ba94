"""Which points cannot be roof, and where the ground is."""

from __future__ import annotations

import math

import numpy as np

from ...io.lidar.points import BUILDING, GROUND, LOW_NOISE, VEGETATION, WATER, Points

# Wires and high noise are gone by now, unless their codes mean something else in this survey.
NEVER_ROOF = (GROUND, *VEGETATION, WATER, LOW_NOISE)
MIN_GROUND_POINTS = 3


def quantile(values: np.ndarray, share: float) -> float:
    """The nearest-rank quantile; ten times quicker than numpy's on a few hundred values."""
    rank = int(share * len(values))
    return float(np.partition(values, rank)[rank])


def ground_level(points: Points) -> float | None:
    """The lower quartile of the ground points, so that a house on a hillside keeps its roof."""
    heights = points.z[points.classification == GROUND]
    return quantile(heights, 0.25) if len(heights) >= MIN_GROUND_POINTS else None


def lowest_level(around: Points) -> float:
    """The ground of an unclassified cloud, from the points around a building; else minus infinity."""
    if len(around) < MIN_GROUND_POINTS or (around.classification == BUILDING).any():
        return -math.inf
    return quantile(around.z, 0.02)
