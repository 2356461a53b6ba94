"""Where a ray samples the surface: every cell near by, then blocks that double in size with distance."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...geo.grid import Grid

# A ray takes up to this many steps over cells, and then the outer half of as many over each size of block.
MARGIN = 32
# r.sun's own sampling is so coarse that finer blocks bring the result no closer to it.
RSUN_MARGIN = 16
# Further to the side, a whole step is fine enough.
SIDE_LINES = 12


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
        """Whether a step is a whole column, not a whole row."""
        return abs(self.right) >= abs(self.down)

    @property
    def crest(self) -> int:
        """Which line through a block runs most nearly along the ray: see `Level.crests`."""
        if min(abs(self.down), abs(self.right)) < math.tan(math.pi / 8):
            return 0 if self.crosses_columns else 1
        return 2 if self.down * self.right > 0 else 3

    def near_steps(self, margin: int, reach: float) -> np.ndarray:
        """1, 2, … within `margin` steps and `reach` metres."""
        return np.arange(1, min(margin - 1, int(reach / self.length)) + 1)


def far_steps(rays: list[Ray], margin: int, reach: float) -> tuple[np.ndarray, ...]:
    """The steps over blocks (steps, 1), each ray's crest, and as (steps, rays) their rows and columns, and
    which are within `reach`: metres over the blocks' size.
    """
    steps = np.arange(margin // 2, margin)[:, None]
    down, right, length = np.array([(ray.down, ray.right, ray.length) for ray in rays]).T
    rows, columns = (np.rint(steps * pace).astype(np.intp) for pace in (down, right))
    return steps, np.array([ray.crest for ray in rays]), rows, columns, steps <= reach / length


def sector_azimuths(sectors: int) -> np.ndarray:
    """The middle of each sector, in radians clockwise from the grid's north."""
    return (np.arange(sectors) + 0.5) * 2 * np.pi / sectors


def make_rays(grid: Grid, azimuths: np.ndarray) -> list[Ray]:
    """One for each azimuth, in radians from the grid's north."""
    rays = []
    for azimuth in azimuths:
        east, north = math.sin(azimuth), math.cos(azimuth)
        down, right = -north / grid.dy, east / grid.dx
        longer = max(abs(down), abs(right))
        rays.append(Ray(east, north, down / longer, right / longer, 1 / longer))
    return rays
