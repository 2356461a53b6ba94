"""The steepest rise from every cell to a list of offsets, as a running maximum over shifted views."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .pyramid import VOID


class Scan:
    """`surface` reaches `margin` cells beyond `viewpoints` (rows, columns) all round.

    Rows are laid end to end, margins included, because numpy is fastest on one long run. Tangents come
    and go as such runs.
    """

    def __init__(self, surface: np.ndarray, viewpoints: np.ndarray, margin: int) -> None:
        self._margin, self._stride, self._columns = margin, surface.shape[1], viewpoints.shape[1]
        self._eyes = self.laid_out(viewpoints)
        # A spare row, so that the last run stays inside.
        heights = np.concatenate([surface.ravel(), np.full(self._stride + 1, VOID)])
        self._runs = sliding_window_view(heights, len(self._eyes))
        self._work, self._part = np.empty((2, len(self._eyes)), np.float32)

    def laid_out(self, values: np.ndarray) -> np.ndarray:
        """(rows, columns) as a run."""
        return np.pad(values, ((0, 0), (0, 2 * self._margin))).ravel()

    def cells(self, run: np.ndarray) -> np.ndarray:
        """A view of a run as (rows, columns)."""
        return run.reshape(-1, self._stride)[:, : self._columns]

    def steepest(self, rows: np.ndarray, columns: np.ndarray, metres: np.ndarray) -> np.ndarray:
        """Tangents, 0 or more, to the cells at these offsets. The next call overwrites them."""
        best, work = self._part, self._work
        best.fill(0)
        for row, column, inverse in zip(rows.tolist(), columns.tolist(), (1 / metres).astype(np.float32)):
            np.subtract(self._runs[self._start(row, column)], self._eyes, out=work)
            work *= inverse
            np.maximum(best, work, out=best)
        return best

    def raise_to_point(self, best: np.ndarray, down: float, right: float, metres: float) -> None:
        """Raise the tangents `best` to a point between the cell centres."""
        (row, below), (column, beside) = (divmod(round(offset, 9), 1) for offset in (down, right))
        start, work = self._start(int(row), int(column)), self._work
        shares = [share * other / metres for share in (1 - below, below) for other in (1 - beside, beside)]
        np.multiply(self._eyes, np.float32(-1 / metres), out=work)
        for offset, share in zip((0, 1, self._stride, self._stride + 1), shares):
            if share:
                work += np.multiply(self._runs[start + offset], np.float32(share), out=self._part)
        np.maximum(best, work, out=best)

    def _start(self, row: int, column: int) -> int:
        return (self._margin + row) * self._stride + self._margin + column
