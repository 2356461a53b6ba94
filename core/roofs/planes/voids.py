"""The parts of a footprint that have no roof points: beyond the cloud, glass, yards, a wrong outline."""

from __future__ import annotations

import math

import numpy as np
import shapely
from scipy.spatial import cKDTree
from shapely import Polygon

from .sample import Sample

# Random points leave a circle of this many spacings empty once in three thousand times.
EMPTY_SPACINGS = 1.6
MIN_EMPTY_M = 0.6
# Whatever the density, no plane reaches farther than this from a point.
MAX_EMPTY_M = 4.0
# The roof is taken to reach this many spacings beyond its last point.
OVERHANG = 0.7
MIN_STEP_M = 0.35
MAX_PROBES = 1_000_000


def find_voids(footprint: Polygon, sample: Sample) -> tuple[np.ndarray, float]:
    """Places (n, 2) that fill the voids, and the area of the voids."""
    west, south, east, north = footprint.bounds
    step = max(0.8 * sample.spacing, MIN_STEP_M, math.sqrt((east - west) * (north - south) / MAX_PROBES))
    x, y = _ticks(west, east, step), _ticks(south, north, step)
    probes = np.array([np.repeat(x, len(y)), np.tile(y, len(x))]).T
    probes = probes[shapely.contains_xy(footprint, probes)]
    distance, nearest = sample.tree.query(probes)
    spacing = np.maximum(sample.local_spacing[nearest], sample.spacing)
    empty = distance > np.clip(EMPTY_SPACINGS * spacing, MIN_EMPTY_M, MAX_EMPTY_M)
    if not empty.any():
        return probes[:0], 0.0
    # The probes that are surely empty mark only a void's middle: widen it to the points around.
    bare = probes[distance > OVERHANG * sample.spacing]
    gap, centre = cKDTree(probes[empty]).query(bare)
    voids = bare[gap < distance[empty][centre]]
    return voids, len(voids) / len(probes) * footprint.area


def _ticks(low: float, high: float, step: float) -> np.ndarray:
    count = math.ceil((high - low) / step)
    return low + (np.arange(count) + 0.5) * (high - low) / count
