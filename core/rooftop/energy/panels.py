"""Panels in 3D, as the yield takes them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.columns import Columns
from ...base.ragged import starts_of


@dataclass(frozen=True)
class Placed(Columns):
    """Panels in order of layout, piece, row, side and u. Points and vectors are east, north and up.

    A layout is one design on one roof. `side` is 1 on the back of an east-west rack. A panel's lower edge
    has its middle at `foot` and is the vector `across`; its rising side is the vector `up`.
    """

    building: np.ndarray
    layout: np.ndarray
    piece: np.ndarray
    row: np.ndarray
    side: np.ndarray
    u: np.ndarray
    width: np.ndarray
    foot: np.ndarray
    across: np.ndarray
    up: np.ndarray
    tilt: np.ndarray
    azimuth: np.ndarray
    kwp: np.ndarray
    gamma_pdc: np.ndarray
    on_rack: np.ndarray
    paired: np.ndarray

    def strips(self, gap: float) -> tuple[np.ndarray, np.ndarray]:
        """The first and the last panel of each unbroken strip."""
        new = starts_of(self.layout, self.piece, self.row, self.side)
        new[1:] |= self.u[1:] - self.u[:-1] > self.width[1:] + gap + 10 * TOLERANCE_M
        first = np.flatnonzero(new)
        return first, np.append(first, len(new))[1:] - 1

    def corners(self) -> np.ndarray:
        """(panel, 4, 3), from the lower edge's end with the lesser u."""
        left, right = self.foot - self.across / 2, self.foot + self.across / 2
        return np.stack([left, right, right + self.up, left + self.up], axis=1)


# A panel that fits but for round-off, fits.
TOLERANCE_M = 1e-6
