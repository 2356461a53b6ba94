"""The steepest rise from every cell to a list of offsets, as a running maximum over shifted views."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .pyramid import VOID

# Below this many values numpy's calls cost more than their work, so all offsets go in one call.
SMALL = 12_000


class Scan:
    """`surfaces` (k, rows, columns) reach `margin` cells beyond `viewpoints` (m, rows, columns) all round.

    Rows are laid end to end, margins included, because numpy is fastest on one long run.
    """

    def __init__(self, surfaces: np.ndarray, viewpoints: np.ndarray, margin: int) -> None:
        _, self._rows, self._stride = surfaces.shape
        self._margin, self._shape = margin, viewpoints.shape
        # A spare row, so that the last run stays inside.
        self._heights = np.concatenate([surfaces.ravel(), np.full(self._stride + 1, VOID)])
        self._eyes = np.pad(viewpoints, ((0, 0), (0, 0), (0, 2 * margin))).reshape(len(viewpoints), -1)
        self._runs = sliding_window_view(self._heights, self._eyes.shape[1])
        self._best, self._work, self._part = np.empty((3, *self._eyes.shape), np.float32)

    def starts(self, surface: Any, row: Any, column: Any) -> Any:
        """Where the views that are shifted by these rows and columns begin."""
        return (surface * self._rows + self._margin + row) * self._stride + self._margin + column

    def steepest(self, starts: np.ndarray, metres: np.ndarray) -> np.ndarray:
        """Tangents in the shape of `viewpoints`. The next call overwrites them."""
        best, work, inverses = self._best, self._work, (1 / metres).astype(np.float32)
        if not len(starts):
            best.fill(VOID)
        elif best.size < SMALL:
            rises = self._runs[starts][:, None] - self._eyes
            rises *= inverses[:, None, None]
            rises.max(axis=0, out=best)
        else:
            np.subtract(self._runs[starts[0]], self._eyes, out=best)
            best *= inverses[0]
            for start, inverse in zip(starts[1:], inverses[1:]):
                np.subtract(self._runs[start], self._eyes, out=work)
                work *= inverse
                np.maximum(best, work, out=best)
        return best.reshape(*self._shape[:2], -1)[..., : self._shape[2]]

    def include(self, down: float, right: float, metres: float) -> None:
        """Raise the last tangents to a point between the cell centres of the first surface."""
        (row, below), (column, beside) = (divmod(round(offset, 9), 1) for offset in (down, right))
        start, work = int(self.starts(0, row, column)), self._work
        shares = np.outer([1 - below, below], [1 - beside, beside]).ravel() / metres
        np.multiply(self._eyes, np.float32(-1 / metres), out=work)
        for offset, share in zip((0, 1, self._stride, self._stride + 1), shares.astype(np.float32)):
            if share:
                work += np.multiply(self._runs[start + offset], share, out=self._part)
        np.maximum(self._best, work, out=self._best)
