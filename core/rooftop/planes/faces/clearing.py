"""What is left of the faces once all that is not their plane has been cut out."""

from __future__ import annotations

import numpy as np
import shapely

from ....base.progress import Progress
from ..bins import apart, cell_keys, steps_of, tree_by_owner
from ..groupwise import lowest_rows, marked
from .borders import SLOPED
from .obstacles import outline_obstacles
from .rims import cut_rims
from .sides import Sides, polygon_parts
from .slivers import without_slivers
from .surfaces import Surfaces

# A point below the plane with a roof point this near, in spacings, was seen under the eaves.
UNDER_EAVES = 1.3
MAX_EAVES_M = 0.6
# Panels bridge a gutter or a sag, so a dip must be this many times deeper than an obstacle is high.
SUNKEN_FACTOR = 2.5
# A lone return this far above a roof is a bird or a wire, if the points are no farther apart than this.
AIRBORNE_M = 3.0
AIRBORNE_SPACING_M = 1.0
# In a dense cloud, one or two points that barely stand out, with no others this near, are noise.
STRAY_M = 0.5
STRAY_FACTOR = 1.4
STRAY_POINTS = 2
# A tree or a wall has many returns over each spot of this size, and one of them will do.
SPOT_M = 0.1


def trim_faces(faces: Surfaces, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """The faces without what is no roof: gaps, wells and slivers. Returns polygons, and the face of each."""
    sunken = faces.points(faces.height < -(SUNKEN_FACTOR * faces.limit + faces.lift)[faces.surface])
    # Most have a roof point much nearer, which a short search finds.
    for share in (0.4, 1):
        spots = faces.spots(sunken)
        reach = share * np.minimum(UNDER_EAVES * faces.spacing, MAX_EAVES_M)[spots.surface]
        spot, point = faces.cloud.bins.around(faces.roof[spots.surface], spots.x, spots.y, reach)
        sunken = sunken[~marked(spot[faces.clear_on[point] == spots.surface[spot]], len(sunken))]
    off = np.concatenate([faces.points(faces.cloud.is_gap), sunken])
    return _without(faces, off, True, progress)


def clear_faces(faces: Surfaces, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """Trimmed faces without specks, and without what stands on them or hangs over them; as `trim_faces`."""
    standing = faces.points(faces.height > faces.limit[faces.surface])
    surface, height = faces.surface[standing], faces.height[standing]
    high = np.flatnonzero((height > AIRBORNE_M) & (faces.spacing[surface] < AIRBORNE_SPACING_M))
    xyz, near = faces.cloud.xyz[:, standing], height > AIRBORNE_M / 2
    tree = tree_by_owner(surface[near], *xyz[:, near])
    lone = tree.query(apart(surface[high], *xyz[:, high]), [2], distance_upper_bound=AIRBORNE_M / 2)[0]
    stray = high[np.isinf(lone[:, 0])]
    low = np.flatnonzero((height < STRAY_FACTOR * faces.limit[surface]) & (faces.spacing[surface] < STRAY_M))
    tree = tree_by_owner(surface, *xyz[:2])
    lone = tree.query(tree.data[low], [STRAY_POINTS + 1], distance_upper_bound=STRAY_M)[0]
    standing = np.delete(standing, np.concatenate([stray, low[np.isinf(lone[:, 0])]]))
    off = np.concatenate([faces.points(faces.cloud.is_speck), standing])
    return _without(faces, off, False, progress)


def _without(
    faces: Surfaces, points: np.ndarray, trimming: bool, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    off, sides = faces.spots(points), Sides.of(faces.polygons)
    # A probe counts as the share of a point that would have fallen on its area.
    probe = faces.cloud.probe_m2[faces.roof[off.surface]] / faces.spacing[off.surface] ** 2
    keys = cell_keys(off.surface, steps_of(off.x, SPOT_M), steps_of(off.y, SPOT_M))
    _, spot, crowd = np.unique(keys, return_inverse=True, return_counts=True)
    strips, edged, left = cut_rims(
        faces, sides, off, np.where(np.isnan(faces.height[points]), probe, 1 / crowd[spot]), trimming
    )
    off = off.take(left[np.unique(spot[left], return_index=True)[1]])
    progress(0)
    outlines, under = outline_obstacles(faces, _grain(faces, sides), off)
    cuts, surface = np.concatenate([strips, outlines]), np.concatenate([edged, under])
    rest = faces.polygons.copy()
    order = np.argsort(surface, kind="stable")
    cut, index = np.unique(surface[order], return_inverse=True)
    if len(cut):
        joined = shapely.multipolygons(cuts[order], indices=index)
        several = np.bincount(index) > 1
        # A buffer of no width joins overlapping polygons several times quicker than a union.
        joined[several] = shapely.buffer(joined[several], 0)
        progress(0)
        rest[cut] = shapely.difference(rest[cut], joined)
    progress(0)
    parts, parent = polygon_parts(rest)
    sought = (trimming | marked(cut, len(rest)))[parent]
    wide, index = without_slivers(parts[sought])
    parent = np.concatenate([parent[~sought], parent[sought][index]])
    order = np.argsort(parent, kind="stable")
    return np.concatenate([parts[~sought], wide])[order], parent[order]


def _grain(faces: Surfaces, sides: Sides) -> np.ndarray:
    """The direction (n, 2) that things on a face are built square to: its slope's, or its longest edge's."""
    gradient = faces.planes[:2].T
    steepness = np.hypot(*faces.planes[:2])[:, None]
    longest = sides.heading[lowest_rows(-sides.length, sides.polygon)]
    return np.where(steepness > SLOPED, gradient / np.maximum(steepness, SLOPED), longest)
