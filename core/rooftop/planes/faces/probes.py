"""A lattice over the footprint that finds the voids, and which planes face each other."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import cKDTree
from shapely import Geometry, Polygon

from ....geo.grid import grown
from ....geo.polygons import valid_area
from ..segmentation.thinning import ThinnedPoints
from .obstacles import linked_groups

STEP_M = (0.33, 0.5)
MAX_PROBES = 1_000_000
# Random points leave a circle of this many spacings empty once in three thousand times.
EMPTY_SPACINGS = 1.6
MIN_EMPTY_M = 0.6
# Whatever the density, no plane reaches farther than this from a point.
MAX_EMPTY_M = 4.0
# The roof is taken to reach this many spacings beyond its last point.
OVERHANG = 0.7
MAX_SPECK_M2 = 4.0


@dataclass(frozen=True)
class Voids:
    """Places without roof points, sorted by x and `step` apart."""

    xy: np.ndarray
    step: float

    def by_size(self) -> tuple[Voids, Voids]:
        """Gaps in the roof, and specks on it: a skylight, or where a chimney or a wall hid it."""
        large = np.zeros(len(self.xy), bool)
        for group in linked_groups(self.xy, 1.5 * self.step) if len(self.xy) else ():
            large[group] = len(group) * self.step**2 > MAX_SPECK_M2
        return Voids(self.xy[large], self.step), Voids(self.xy[~large], self.step)


@dataclass(frozen=True)
class Probes:
    """The lattice's nodes that are `inside` the footprint, each with the sample's nearest point."""

    step: float
    inside: np.ndarray
    xy: np.ndarray
    nearest: np.ndarray
    distance: np.ndarray

    @classmethod
    def over(cls, footprint: Polygon, thinned: ThinnedPoints) -> Probes:
        """At about the points' spacing."""
        west, south, east, north = footprint.bounds
        step = min(max(thinned.spacing, STEP_M[0]), STEP_M[1])
        step = max(step, math.sqrt((east - west) * (north - south) / MAX_PROBES))
        x, y = _ticks(west, east, step), _ticks(south, north, step)
        inside = shapely.contains_xy(footprint, x[:, None], y)
        column, row = inside.nonzero()
        xy = np.column_stack([x[column], y[row]])
        distance, nearest = thinned.tree.query(xy)
        return cls(step, inside, xy, nearest, distance)

    def voids(self, thinned: ThinnedPoints) -> Voids:
        """The probes with no roof points around: beyond the cloud, on glass, in a yard."""
        spacing = np.maximum(thinned.local_spacing[self.nearest], thinned.spacing)
        empty = self.distance > np.minimum(np.maximum(EMPTY_SPACINGS * spacing, MIN_EMPTY_M), MAX_EMPTY_M)
        if not empty.any():
            return Voids(self.xy[:0], self.step)
        # The probes that are surely empty mark only a void's middle: widen it to the points around.
        overhang = min(OVERHANG * thinned.spacing, MAX_EMPTY_M)
        bare = self.xy[self.distance > overhang]
        gap, centre = cKDTree(self.xy[empty]).query(bare)
        return Voids(bare[gap < self.distance[empty][centre] - overhang / 2], self.step)

    def facing_pairs(self, thinned: ThinnedPoints, labels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Points of different planes whose Voronoi cells touch, the one with the lower label first."""
        nearest = self.nearest.copy()
        stray = labels[nearest] < 0
        if stray.any():
            labelled = np.flatnonzero(labels >= 0)
            tree = cKDTree(thinned.xyz[labelled, :2], balanced_tree=False, compact_nodes=False)
            nearest[stray] = labelled[tree.query(self.xy[stray])[1]]
        lattice = np.full(self.inside.shape, -1, np.int64)
        lattice[self.inside] = nearest
        first = np.concatenate([lattice[1:].ravel(), lattice[:, 1:].ravel()])
        second = np.concatenate([lattice[:-1].ravel(), lattice[:, :-1].ravel()])
        differ = (labels[first] != labels[second]) & (first >= 0) & (second >= 0)
        first, second = first[differ], second[differ]
        swap = labels[first] > labels[second]
        pairs = np.where(swap, second * len(labels) + first, first * len(labels) + second)
        return np.divmod(np.unique(pairs), len(labels))


def within_reach(footprint: Polygon, thinned: ThinnedPoints) -> Geometry:
    """The footprint, less what lies far beyond the points: a town's limits may be given by mistake."""
    reach = shapely.box(*grown((*thinned.tree.mins, *thinned.tree.maxes), 2 * MAX_EMPTY_M))
    return footprint if reach.contains(footprint) else valid_area(footprint.intersection(reach))


def _ticks(low: float, high: float, step: float) -> np.ndarray:
    count = math.ceil((high - low) / step)
    return low + (np.arange(count) + 0.5) * (high - low) / count
