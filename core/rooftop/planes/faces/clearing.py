"""What is left of a face once all that is not its plane has been cut out."""

from __future__ import annotations

import math
from bisect import bisect_left

import numpy as np
import shapely
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from shapely import Geometry, Polygon

from ....geo.directions import longest_side
from ....geo.polygons import common_area, polygons_of
from ..segmentation.fitting import height_above
from ..segmentation.thinning import CELL_M, highest_per_cell
from .borders import SLOPED
from .obstacles import outline_obstacles
from .probes import Voids
from .rims import cut_rims

# Strips of roof narrower than this are slivers.
MIN_WIDTH_M = 0.5
# Vertices that move an outline less than this are dropped.
DETAIL_M = 0.04
# On a border that two faces share, only vertices this nearly in line are.
STRAIGHT_M = 2e-5
# A point below the plane with a roof point this near, in spacings, was seen under the eaves.
UNDER_EAVES = 1.3
MAX_EAVES_M = 0.6
# A point is clear roof within this share of the obstacle height; up to the whole, it may be either.
CLEAR_SHARE = 0.8
# Panels bridge a gutter or a sag, so a dip must be this many times deeper than an obstacle is high.
SUNKEN_FACTOR = 2.5
# A lone return this far above a roof is a bird or a wire.
AIRBORNE_M = 3.0
# From this many cuts on, it is quicker to join them first.
FEW_CUTS = 8
# Up to this many distances are quicker to measure than a tree is to build.
FEW_PAIRS = 20_000


def points_in(polygon: Polygon, xyz: np.ndarray) -> np.ndarray:
    """The rows of `xyz`, which is sorted by x, that lie in the polygon."""
    west, south, east, north = polygon.bounds
    near = xyz[bisect_left(xyz[:, 0], west) : bisect_left(xyz[:, 0], east)]
    near = near.compress((near[:, 1] > south) & (near[:, 1] < north), axis=0)
    shapely.prepare(polygon)
    return near.compress(shapely.contains_xy(polygon, near[:, 0], near[:, 1]), axis=0)


def trim_face(
    face: Polygon, plane: np.ndarray, inside: np.ndarray, voids: Voids, spacing: float, limit: float
) -> list[Polygon]:
    """The face without what is no roof: `voids`, wells and slivers. `inside` has all its points."""
    heights = height_above(plane, inside)
    on = inside[np.abs(heights) <= CLEAR_SHARE * limit, :2]
    if not len(on):
        return []
    return _without(
        face, plane, _sunken(inside[heights < -SUNKEN_FACTOR * limit, :2], on, spacing), voids, on, spacing
    )


def clear_face(
    face: Polygon, plane: np.ndarray, inside: np.ndarray, voids: Voids, spacing: float, limit: float
) -> list[Polygon]:
    """A trimmed face without `voids`, and without what stands on it or hangs over it."""
    heights = height_above(plane, inside)
    standing = _standing(inside[heights > limit], heights[heights > limit], spacing)
    if not len(standing) and not len(points_in(face, voids.xy)):
        return [face]
    return _without(face, plane, standing, voids, inside[np.abs(heights) <= CLEAR_SHARE * limit, :2], spacing)


def _without(
    face: Polygon, plane: np.ndarray, off: np.ndarray, voids: Voids, on: np.ndarray, spacing: float
) -> list[Polygon]:
    bare = points_in(face, voids.xy) if len(voids.xy) else voids.xy
    off = np.concatenate([bare, off])
    rest: Geometry = face
    if len(off):
        # A probe counts as the share of a point that would have fallen on its area.
        weights = np.where(np.arange(len(off)) < len(bare), (voids.step / spacing) ** 2, 1.0)
        rims, off = cut_rims(face, off, weights, on, spacing)
        cuts = rims + (outline_obstacles(off, on, _grain(face, plane), spacing) if len(off) else [])
        for cut in cuts if len(cuts) < FEW_CUTS else [shapely.union_all(cuts)]:
            rest = shapely.difference(rest, cut)
    return _without_slivers(rest)


def _standing(xyz: np.ndarray, heights: np.ndarray, spacing: float) -> np.ndarray:
    high = heights > AIRBORNE_M
    if high.any() and spacing < 1:
        lone = cKDTree(xyz).query(xyz, 2)[0][:, 1] > AIRBORNE_M / 2
        xyz = xyz[~(high & lone)]
    # A tree has many returns over each spot, and one of them will do.
    return xyz[highest_per_cell(xyz, CELL_M / 3), :2] if len(xyz) > 200 else xyz[:, :2]


def _sunken(xy: np.ndarray, on: np.ndarray, spacing: float) -> np.ndarray:
    if not len(xy):
        return xy
    if len(xy) * len(on) < FEW_PAIRS:
        distance = cdist(xy, on).min(axis=1)
    else:
        distance = cKDTree(on, balanced_tree=False, compact_nodes=False).query(xy)[0]
    return xy[distance > min(UNDER_EAVES * spacing, MAX_EAVES_M)]


def _grain(face: Polygon, plane: np.ndarray) -> float:
    """The direction that things on a face are built square to: its slope's, or its longest edge's."""
    if math.hypot(plane[0], plane[1]) > SLOPED:
        return math.atan2(plane[1], plane[0])
    return math.atan2(*longest_side([shapely.get_coordinates(face.exterior)])[::-1])


def _without_slivers(area: Geometry) -> list[Polygon]:
    if shapely.minimum_clearance(area) > MIN_WIDTH_M:
        return polygons_of(area)
    # GEOS divides by zero on its way to the right mitre of a straight corner, and numpy would warn of it.
    with np.errstate(divide="ignore", invalid="ignore"):
        core = shapely.buffer(area, -MIN_WIDTH_M / 2, join_style="mitre")
    pieces: list[Polygon] = []
    for part in polygons_of(core):
        opened = shapely.simplify(shapely.buffer(part, MIN_WIDTH_M / 2, join_style="mitre"), DETAIL_M)
        opened = common_area(opened, area)
        # The two sides of a neck grow back over each other.
        for piece in pieces:
            opened = shapely.difference(opened, piece) if shapely.intersects(opened, piece) else opened
        pieces += polygons_of(opened)
    return [shapely.simplify(piece, STRAIGHT_M) for piece in pieces]
