"""Which panels stand together as an array."""

from __future__ import annotations

import numpy as np

from ...base.ragged import clusters, expand, starts_of
from ..energy.panels import Placed
from .cells import cells_of
from .settings import LayoutSettings

# Panels of the same or successive rows belong to one array across a gap this wide.
ARRAY_LINK_M = 1.501


def arrays_of(panels: Placed, settings: LayoutSettings) -> np.ndarray:
    """The array of each panel, numbered from 0 in the order of the panels."""
    first, last = panels.strips(settings.column_gap)
    half = (panels.width[first] + max(ARRAY_LINK_M, settings.aisle_width + 0.01)) / 2
    start, end, side = panels.u[first] - half, panels.u[last] + half, panels.side[first]
    block = starts_of(panels.layout[first], panels.piece[first]).cumsum()
    line = block * (panels.row.max(initial=0) + 2) + panels.row[first]
    one, later = expand(line.searchsorted(line + 1, "right") - np.arange(1, len(line) + 1))
    other = one + later + 1
    linked = (side[one] == side[other]) & (end[one] > start[other]) & (end[other] > start[one])
    return clusters(len(first), one[linked], other[linked]).repeat(last + 1 - first)


def in_arrays(placed: Placed, rows: np.ndarray, settings: LayoutSettings) -> np.ndarray:
    """Those of the rows whose panels form arrays that are large enough, and tidy where that is asked."""
    if settings.practice:
        rows = rows[cells_of(placed.take(rows), settings.column_gap).tidy(settings.min_array_panels)]
    array = arrays_of(placed.take(rows), settings)
    return rows[np.bincount(array)[array] >= settings.min_array_panels]
