"""Faces that are no planes of their own, and go to the face around them.

Chimney tops, strips and small dormers stand on it. Fragments, such as the panes between ribs, lie in it.
"""

from __future__ import annotations

import numpy as np
import shapely

from ....base.ragged import members
from ..groupwise import highest, lowest_rows, marked, means
from ..segmentation.refitting import MIN_RIBBED_GRADIENT, MIN_RIBBED_M2
from .borders import SLOPED
from .cells import Cells
from .joining import Contacts

# In plan. Within its margins, a smaller dormer has no room for an array.
MAX_DORMER_M2 = 6.0
# Nor has a narrower strip, such as a ridge skylight or a wide parapet, for a panel.
MAX_STRIP_M = 1.0
# The host holds this share of the small face's outline, and is this many times as large.
HOST_SHARE = 0.5
HOST_SIZE = 2.0
# A fragment has this share of its outline on a larger face, and is nowhere farther above or below its plane.
FRAGMENT_SHARE = 0.3
FRAGMENT_ABOVE_M = 0.2
FRAGMENT_BELOW_M = 0.3
# On a slope, where no deck or platform stands, it may be a rib or a pane that is this much farther off.
RIB_M = 0.2
# Its gradient differs by less than this, so that the low half of a small gable is no fragment.
FRAGMENT_BEND = 0.15


def absorb_faces(
    cells: Cells, contacts: Contacts, owners: np.ndarray, planes: np.ndarray, min_area: float
) -> np.ndarray:
    """Each cell's plane, once the small faces have gone to their hosts."""
    areas = shapely.area(cells.polygons)
    while True:
        face = contacts.faces(owners)
        label = np.full(len(owners), -1)
        label[face] = owners
        small, host = _guests(contacts, face, label, np.bincount(face, areas, len(owners)), planes, min_area)
        if not len(small):
            return owners
        # A host that goes itself takes in nothing yet.
        stays = ~marked(small, len(owners))[host]
        label[small[stays]] = label[host[stays]]
        owners = label[face]


def _guests(
    contacts: Contacts,
    face: np.ndarray,
    label: np.ndarray,
    area: np.ndarray,
    planes: np.ndarray,
    min_area: float,
) -> tuple[np.ndarray, np.ndarray]:
    """The faces that go, and the host of each."""
    count, sides = len(face), contacts.sides
    own, other = face[sides.polygon], np.where(contacts.across < 0, -1, face[contacts.across])
    rim = np.flatnonzero((own != other) & (label[own] >= 0))
    rim = rim[np.argsort(own[rim], kind="stable")]
    own, other, length, (x, y) = own[rim], other[rim], sides.length[rim], sides.start[rim].T
    larger = (other >= 0) & (label[other] >= 0) & (area[other] > area[own])
    pairs, index = np.unique((own * count + other)[larger], return_inverse=True)
    small, host = np.divmod(pairs, count)
    perimeter = np.bincount(own, length, count)[small]
    share = np.bincount(index, length[larger]) / perimeter
    pair, corner = members(own, small)
    a, b, c = planes[:, label[small]] - planes[:, label[host]]
    slant = np.hypot(*planes[:2, label[host]])
    rise = (a[pair] * x[corner] + b[pair] * y[corner] + c[pair]) / np.hypot(1, slant)[pair]
    is_sloped = slant > MIN_RIBBED_GRADIENT
    size = area[small]
    # The width of a rectangle of the same area and perimeter.
    is_strip = perimeter / 4 - np.sqrt(np.maximum(perimeter**2 / 16 - size, 0)) < MAX_STRIP_M
    panes = RIB_M * (is_sloped & (share > HOST_SHARE))
    # Panels bridge a sunken pane of any size, but not a large dormer.
    ribs = panes * (is_strip | (size < MAX_DORMER_M2))
    above, below = highest(np.column_stack([rise, -rise]), pair, len(pairs)).T
    is_fragment = (
        (share > FRAGMENT_SHARE) & (above < FRAGMENT_ABOVE_M + ribs) & (below < FRAGMENT_BELOW_M + panes)
    )
    # Two stretches of one slope need only touch.
    is_fragment |= is_sloped & (share > FRAGMENT_SHARE / 3) & (np.maximum(above, below) < FRAGMENT_ABOVE_M)
    # A scrap may lie at any slant, as across the edge of a rib.
    is_scrap = is_sloped & (size < MAX_DORMER_M2) & (area[host] > MIN_RIBBED_M2)
    is_fragment &= (np.hypot(a, b) < FRAGMENT_BEND) | is_scrap
    is_dormer = (slant > SLOPED) & (share > HOST_SHARE)
    may_stand = (size < max(MAX_DORMER_M2, min_area)) & (area[host] > HOST_SIZE * size)
    may_stand &= share == highest(share * may_stand, small, count)[small]
    is_raised = means(rise * length[corner], pair, len(pairs)) > 0
    going = np.flatnonzero(is_fragment | (may_stand & is_raised & (is_dormer | is_strip | (size < min_area))))
    going = going[lowest_rows(-share[going], small[going])]
    return small[going], host[going]
