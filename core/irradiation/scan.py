"""The steepest rise from every cell to a list of offsets, as a running maximum over shifted views."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .surroundings import VOID

# Below this many values numpy's calls cost more than their work, so all offsets go in one call.
SMALL = 12_000


class Scan:
    """`surfaces` (k, rows, columns) reach `margin` cells beyond `eyes` (m, rows, columns) all round.

    Rows are laid end to end, margins included, because numpy is fastest on one long run.
    """

    def __init__(self, surfaces: np.ndarray, eyes: np.ndarray, margin: int) -> None:
        _, self._rows, self.stride = surfaces.shape
        self._margin, self._shape = margin, eyes.shape
        # A spare row, so that the last run stays inside.
        self._heights = np.concatenate([surfaces.ravel(), np.full(self.stride + 1, VOID)])
        self._eyes = np.pad(eyes, ((0, 0), (0, 0), (0, 2 * margin))).reshape(len(eyes), -1)
        self._runs = sliding_window_view(self._heights, self._eyes.shape[1])
        self._best, self._work = np.empty_like(self._eyes), np.empty_like(self._eyes)

    def starts(self, surface: np.ndarray | int, row: np.ndarray, column: np.ndarray) -> np.ndarray:
        return (surface * self._rows + self._margin + row) * self.stride + self._margin + column

    def steepest(self, starts: np.ndarray, metres: np.ndarray) -> np.ndarray:
        """Tangents in the shape of `eyes`. The next call overwrites them."""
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

    def include(self, start: int, other: int, share: float, metres: float) -> None:
        """Raise the last tangents to a point between two offsets."""
        work = np.subtract(self._runs[other], self._runs[start], out=self._work)
        work *= np.float32(share)
        work += self._runs[start]
        work -= self._eyes
        work *= np.float32(1 / metres)
        np.maximum(self._best, work, out=self._best)
