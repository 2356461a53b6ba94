"""Where a ray samples the surface: every cell near by, then blocks that double in size with distance."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..grid import Grid

# A ray crosses rows or columns 1 to 15 of the cells, then 8 to 15 of each size of block.
FIRST_FAR_STEP = 8
LAST_STEP = 2 * FIRST_FAR_STEP - 1
# Cells or blocks that a ray may reach on each side of its start.
MARGIN = LAST_STEP + 1


@dataclass(frozen=True)
class Ray:
    """One step crosses a whole row or column: `down` rows and `right` columns, `length` metres."""

    east: float
    north: float
    down: float
    right: float
    length: float

    @property
    def crosses_columns(self) -> bool:
        return abs(self.right) >= abs(self.down)

    @property
    def crest(self) -> int:
        """Which line through a block runs most nearly along the ray: see `Level.crests`."""
        if min(abs(self.down), abs(self.right)) < math.tan(math.pi / 8):
            return 0 if self.crosses_columns else 1
        return 2 if self.down * self.right > 0 else 3

    def near_steps(self, reach: float) -> range:
        return range(1, min(LAST_STEP, int(reach / self.length)) + 1)

    def far_steps(self, size: int, reach: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The steps over blocks of `size` cells, and their row and column offsets in blocks."""
        steps = np.arange(FIRST_FAR_STEP, min(LAST_STEP, int(reach / (size * self.length))) + 1)
        return steps, np.rint(steps * self.down).astype(np.intp), np.rint(steps * self.right).astype(np.intp)


def sector_azimuths(sectors: int) -> np.ndarray:
    """The middle of each sector, in radians clockwise from the grid's north."""
    return (np.arange(sectors) + 0.5) * 2 * np.pi / sectors


def make_rays(grid: Grid, sectors: int) -> list[Ray]:
    rays = []
    for azimuth in sector_azimuths(sectors):
        east, north = math.sin(azimuth), math.cos(azimuth)
        down, right = -north / grid.dy, east / grid.dx
        longer = max(abs(down), abs(right))
        rays.append(Ray(east, north, down / longer, right / longer, 1 / longer))
    return rays
