"""Groups of roof points that lie together, found so that no grid decides them."""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ....base.ragged import clusters, indices_by

# Points this close are one group: in metres, and in the survey's point spacings.
MIN_LINK_M = 1.5
LINK_SPACINGS = 3.0
# With cells this many to a link, points in touching cells are linked for certain.
CELLS_PER_LINK = 3


def link_for(spacing: float) -> float:
    """Metres within which points are one group. A multiple of half a metre, which is exact in binary."""
    return round(2 * max(MIN_LINK_M, LINK_SPACINGS * spacing)) / 2


def point_groups(xy: np.ndarray, link: float) -> list[np.ndarray]:
    """Indices of the groups of points (n, 2) that are joined by steps shorter than `link`."""
    xy = xy - (xy[:, 0].min(), xy[:, 1].min())
    column, row = (xy * (CELLS_PER_LINK / link)).astype(np.intp).T
    occupied = np.zeros((column.max() + 1, row.max() + 1), bool)
    occupied[column, row] = True
    patches, count = ndimage.label(occupied, np.ones((3, 3)))
    if count == 1:
        return [np.arange(len(xy))]
    # Only where two patches come close are the points themselves measured.
    size = 2 * CELLS_PER_LINK + 1
    highest = ndimage.maximum_filter(patches, size)
    lowest = ndimage.minimum_filter(np.where(occupied, patches, count), size)
    patch, near = patches[column, row] - 1, np.flatnonzero((highest != lowest)[column, row])
    # Surveys store whole millimetres, so many pairs are exactly a link apart, but for rounding.
    pairs = cKDTree(xy[near], balanced_tree=False).query_pairs(link - 1e-6, output_type="ndarray")
    first, second = patch[near[pairs]].T
    return indices_by(clusters(count, first[first != second], second[first != second])[patch])


def dilated(mask: np.ndarray, radius: float) -> np.ndarray:
    """The cells within `radius` cells of a set one. Many times quicker than scipy's dilation."""
    result, wide, width = np.zeros_like(mask), mask.copy(), 0
    for step in range(int(radius), -1, -1):
        while width < int(math.sqrt(radius * radius - step * step)):
            width += 1
            wide[:, width:] |= mask[:, :-width]
            wide[:, :-width] |= mask[:, width:]
        result[step:] |= wide[: len(mask) - step]
        result[: len(mask) - step] |= wide[step:]
    return result
