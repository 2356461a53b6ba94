"""LiDAR points in ground metres, and the classes that matter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...geo.grid import Bounds

# The ASPRS classes of the LAS specification.
UNCLASSIFIED = (0, 1)
GROUND = 2
VEGETATION = (3, 4, 5)
BUILDING = 6
WATER = 9
OVERLAP = 12
LOW_NOISE = 7
NOISE = (LOW_NOISE, 18)
WIRES = (13, 14, 16)
# Of IGN France's LiDAR HD: echoes from nothing on the ground.
ARTEFACTS = (65,)
# Point formats 0 to 5 give these no meaning, and some surveys use them for all that stands on the ground.
FIRST_NEW_FORMAT = 6
RESERVED_IN_OLD_FORMATS = (13, 14, 16, 18)


def unwanted_classes(point_format: int, named: Sequence[int]) -> tuple[int, ...]:
    """The classes that are noise or wires in a point format, but for those that the user has `named`."""
    kept = (*named, *(RESERVED_IN_OLD_FORMATS if point_format < FIRST_NEW_FORMAT else ()))
    return tuple(code for code in NOISE + WIRES + ARTEFACTS if code not in kept)


def of_classes(classes: np.ndarray, wanted: tuple[int, ...]) -> np.ndarray:
    """A mask (n,) of the points whose class is wanted."""
    table = np.zeros(256, bool)
    table[list(wanted)] = True
    return table[classes]


@dataclass(frozen=True)
class Points:
    """Parallel arrays. Noise, wires and withheld points are dropped when a cloud is read."""

    x: np.ndarray
    y: np.ndarray
    z: np.ndarray
    classification: np.ndarray

    def __len__(self) -> int:
        return len(self.x)

    def __getitem__(self, chosen: Any) -> Points:
        if isinstance(chosen, np.ndarray) and chosen.dtype.kind == "b":
            # Finding the places once is quicker than masking four times.
            chosen = np.flatnonzero(chosen)
        return Points(self.x[chosen], self.y[chosen], self.z[chosen], self.classification[chosen])

    @property
    def bounds(self) -> Bounds:
        """In metres. There must be a point."""
        return float(self.x.min()), float(self.y.min()), float(self.x.max()), float(self.y.max())

    def within(self, bounds: Bounds) -> Points:
        """The points inside the bounds or on them."""
        west, south, east, north = bounds
        return self[(self.x >= west) & (self.x <= east) & (self.y >= south) & (self.y <= north)]

    @classmethod
    def join(cls, parts: Sequence[Points]) -> Points:
        """The points of all the parts, in order."""
        if not parts:
            return cls(np.empty(0), np.empty(0), np.empty(0), np.empty(0, np.uint8))
        return cls(*(np.concatenate(column) for column in zip(*(vars(part).values() for part in parts))))
