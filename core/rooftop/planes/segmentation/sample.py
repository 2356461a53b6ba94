"""The thinned points of many roofs in one table, each roof in its own axes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..axes import MAX_DIRECTIONS
from .thinning import MIN_POINTS, ThinnedPoints

# Less than this is an obstacle's top, not a plane.
MIN_REGION_M2 = 1.5


class Sample:
    """`xyz`, `roof`, `neighbours` and `local_fits` are by point. The rest is by roof.

    `directions` are the `walls`, padded with the first. `fewest` points make a plane.
    """

    def __init__(self, parts: Sequence[ThinnedPoints], walls: Sequence[np.ndarray]) -> None:
        self.parts, self.walls = parts, walls
        sizes = [part.xyz.shape[1] for part in parts]
        self.starts = np.cumsum([0, *sizes])
        self.roof = np.arange(len(parts)).repeat(sizes)
        self.xyz = np.hstack([part.xyz for part in parts])
        self.local_fits = np.hstack([part.local_fits for part in parts])
        self.neighbours = np.vstack([part.neighbours + start for part, start in zip(parts, self.starts)])
        self.spacing = np.array([part.spacing for part in parts])
        self.tolerance = np.array([part.tolerance for part in parts])
        self.sparse = np.array([part.sparse for part in parts])
        self.fewest = np.maximum(MIN_POINTS, np.rint(MIN_REGION_M2 / self.spacing**2))
        self.directions = np.array([[*own, *[own[0]] * (MAX_DIRECTIONS - len(own))] for own in walls])
