"""A lattice over the footprint that finds the voids, and which planes face each other."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from scipy import ndimage
from scipy.spatial import cKDTree
from shapely import Geometry, Polygon

from ....geo.grid import grown
from ....geo.polygons import valid_area
from ..segmentation.thinning import CELL_M, ThinnedPoints
from .lattice import nodes_in

MAX_STEP_M = 0.5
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
class Probes:
    """The lattice's nodes that are `inside` the footprint, each with the sample's nearest point."""

    step: float
    inside: np.ndarray
    xy: np.ndarray
    nearest: np.ndarray
    distance: np.ndarray

    @classmethod
    def over(cls, footprint: Geometry, thinned: ThinnedPoints) -> Probes:
        """Only the nodes whose cells hold no point need a search."""
        west, south, east, north = footprint.bounds
        step = MAX_STEP_M if thinned.sparse else CELL_M
        step = max(step, math.sqrt((east - west) * (north - south) / MAX_PROBES))
        left, bottom = math.ceil(west / step) - 1, math.ceil(south / step) - 1
        x, y = np.arange(left, east / step + 1) * step, np.arange(bottom, north / step + 1) * step
        inside = nodes_in(footprint, x, y)
        column, row = np.floor(thinned.xyz[:2] / step + 0.5).astype(np.intp) - [[left], [bottom]]
        held = np.flatnonzero((column >= 0) & (column < len(x)) & (row >= 0) & (row < len(y)))
        lattice = np.full(inside.shape, -1)
        lattice[column[held], row[held]] = held
        column, row = inside.nonzero()
        xy, nearest, distance = np.column_stack([x[column], y[row]]), lattice[inside], np.zeros(len(row))
        empty = np.flatnonzero(nearest < 0)
        distance[empty], nearest[empty] = thinned.tree.query(xy[empty])
        return cls(step, inside, xy, nearest, distance)

    def voids(self, thinned: ThinnedPoints) -> tuple[np.ndarray, np.ndarray]:
        """The probes (n, 2) with no roof points around, and which of them are gaps in the roof.

        A gap lies beyond the cloud or in a yard. The rest are specks, such as a skylight.
        """
        spacing = np.maximum(thinned.local_spacing[self.nearest], thinned.spacing)
        spacing *= thinned.full_spacing / thinned.spacing
        empty = self.distance > np.minimum(np.maximum(EMPTY_SPACINGS * spacing, MIN_EMPTY_M), MAX_EMPTY_M)
        if not empty.any():
            return self.xy[:0], empty[:0]
        # The probes that are surely empty mark only a void's middle: widen it to the points around.
        overhang = min(OVERHANG * thinned.full_spacing, MAX_EMPTY_M)
        bare = self.distance > overhang
        gap, centre = cKDTree(self.xy[empty]).query(self.xy[bare], distance_upper_bound=self.distance.max())
        bare[bare] = gap < np.append(self.distance[empty], 0)[centre] - overhang / 2
        lattice = np.zeros_like(self.inside)
        lattice[self.inside] = bare
        void = ndimage.label(lattice, np.ones((3, 3)))[0][lattice]
        return self.xy[bare], np.bincount(void)[void] * self.step**2 > MAX_SPECK_M2

    def facing_pairs(self, thinned: ThinnedPoints, labels: np.ndarray) -> np.ndarray:
        """Points (2, n) of different planes whose Voronoi cells touch, the one with the lower label first."""
        labelled = np.flatnonzero(labels >= 0)
        if not len(labelled) or labels[labelled].min() == labels.max():
            return np.empty((2, 0), np.intp)
        nearest = self.nearest.copy()
        stray = labels[nearest] < 0
        if stray.any():
            tree = cKDTree(thinned.tree.data[labelled], balanced_tree=False, compact_nodes=False, leafsize=32)
            nearest[stray] = labelled[tree.query(self.xy[stray])[1]]
        # The lattice's rim is outside, so that no pair wraps from one column to the next.
        lattice = np.full(self.inside.size, -1, np.int64)
        nodes = np.flatnonzero(self.inside)
        lattice[nodes] = nearest
        first, second = (
            np.tile(nearest, 2),
            lattice[np.concatenate([nodes - 1, nodes - self.inside.shape[1]])],
        )
        differ = (labels[first] != labels[second]) & (second >= 0)
        first, second = first[differ], second[differ]
        swap = labels[first] > labels[second]
        pairs = np.where(swap, second * len(labels) + first, first * len(labels) + second)
        return np.array(np.divmod(np.unique(pairs), len(labels)))


def within_reach(footprint: Polygon, thinned: ThinnedPoints) -> Geometry:
    """The footprint, less what lies far beyond the points: a town's limits may be given by mistake."""
    reach = shapely.box(*grown((*thinned.tree.mins, *thinned.tree.maxes), 2 * MAX_EMPTY_M))
    return footprint if reach.contains(footprint) else valid_area(footprint.intersection(reach))
