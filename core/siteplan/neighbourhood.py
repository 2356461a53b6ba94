"""The existing buildings around a plot."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ..base.progress import Progress
from .facades.blocks import Block, Solid, repair_blocks, warn_of_left_out
from .facades.ground import Ground, stand_on, warn_of_uncovered
from .facades.rays import REACH

# Neighbours are assessed up to this many times the tallest new building's height from the plot.
ASSESSED_REACH = 6.0


@dataclass(frozen=True)
class Neighbourhood:
    """The first `assessed` solids have their loss worked out; the rest only cast shade.

    `ids` are their places in the user's list, from 1. `occupied` is all ground that is built on.
    """

    solids: list[Solid]
    ids: list[int]
    assessed: int
    occupied: list[Geometry]


def neighbourhood_of(
    neighbours: Sequence[Block], plot: Geometry, tallest: float, ground: Ground | None, progress: Progress
) -> Neighbourhood:
    """The neighbours that matter to new buildings up to `tallest` metres high."""
    solids = stand_on(ground, repair_blocks(neighbours, progress))
    warn_of_left_out(solids, progress)
    distance = shapely.distance(plot, np.array([solid.footprint for solid in solids], dtype=object))
    height = np.array([solid.height if solid.ok else np.nan for solid in solids])
    # Shadows reach further downhill.
    drop = np.maximum((ground.highest_in(plot) if ground else 0) - np.array([s.floor for s in solids]), 0)
    near = np.isfinite(height) & (distance <= ASSESSED_REACH * (tallest + drop))
    shading = ~near & (distance <= ASSESSED_REACH * tallest + REACH * height)
    order = [*np.flatnonzero(near).tolist(), *np.flatnonzero(shading).tolist()]
    warn_of_uncovered(ground, [solids[i] for i in order], progress.part(1, 1))
    # A building whose height is not known casts no shade, but still takes up its ground.
    occupied = [solid.footprint for solid in solids if solid.height != 0 and not solid.footprint.is_empty]
    return Neighbourhood([solids[i] for i in order], [i + 1 for i in order], int(near.sum()), occupied)
