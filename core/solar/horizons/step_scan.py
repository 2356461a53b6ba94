"""The steepest rise from every cell along many rays at once, in whole numbers.

All rays are the same number of steps away at each step, so the heights are divided by it once for all.
That leaves a subtraction and a maximum, on 16 bits: half of what floats would cost.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

# Heights count in this many parts of a step, so a tangent is as fine as the levels of the tables.
PARTS = 256
MAX_PARTS = 2**29
# Below this many values numpy's calls cost more than their work, so all rays go in one call.
SMALL = 24_000
NOWHERE = -1


class StepScan:
    """`surfaces` (k, rows, columns) reach `margin` cells beyond `eyes` (m, rows, columns) all round.

    No step is shorter than `metres`. Eyes may be NaN. Rows are laid end to end, as in `Scan`.
    """

    def __init__(self, surfaces: np.ndarray, eyes: np.ndarray, margin: int, metres: float) -> None:
        _, self._rows, self._stride = surfaces.shape
        self._margin, self._shape, self.unit = margin, eyes.shape, metres / PARTS
        lowest = np.nan_to_num(np.fmin.reduce(eyes, axis=None))
        # What lies below every eye hides nothing.
        heights, levels = (self._in_parts(np.fmax(values, lowest)) for values in (surfaces, eyes))
        self._datum = int(levels.min())
        fits = max(heights.max(), levels.max()) - self._datum + margin < 2**16
        kind = np.uint16 if fits else np.uint32
        # A spare row, so that the last run stays inside.
        self._values = np.zeros(heights.size + self._stride + 1 + eyes[..., 0].size * self._stride, kind)
        self._values[: heights.size] = (heights - self._datum).ravel()
        self._eyes_of(self._values).reshape(*eyes.shape[:2], -1)[..., : eyes.shape[2]] = levels - self._datum

    def starts(self, surface: Any, row: Any, column: Any) -> Any:
        """Where the views that are shifted by these rows and columns begin."""
        return (surface * self._rows + self._margin + row) * self._stride + self._margin + column

    def steepest(self, steps: Sequence[int], starts: np.ndarray) -> np.ndarray:
        """The rise per step, in `unit`s and 0 or more, as (rays, m, rows, stride).

        `steps` are 2 or more. `starts` is (steps, rays), and NOWHERE once a ray has ended.
        """
        divided, kind = np.empty_like(self._values), self._values.dtype.type
        signed = divided.view(np.int16 if kind is np.uint16 else np.int32)
        eyes = self._eyes_of(signed)
        runs, work = sliding_window_view(signed, eyes.shape[1]), np.empty_like(eyes)
        best = np.zeros((starts.shape[1], *eyes.shape), signed.dtype)
        for step, row in zip(steps, starts):
            # With the remainder, the rounding does not depend on the datum, and so not on the tile.
            np.add(self._values, kind(self._datum % step), out=divided)
            np.floor_divide(divided, kind(step), out=divided)
            if eyes.size < SMALL:
                rises = runs[row][:, None] - eyes
                rises[row == NOWHERE] = 0
                np.maximum(best, rises, out=best)
                continue
            for seen, start in zip(best, row.tolist()):
                if start != NOWHERE:
                    np.maximum(seen, np.subtract(runs[start], eyes, out=work), out=seen)
        return best.reshape(len(best), *self._shape[:2], -1)

    def _in_parts(self, heights: np.ndarray) -> np.ndarray:
        limit = np.float32(MAX_PARTS * self.unit)
        return np.rint(heights.clip(-limit, limit) * np.float32(1 / self.unit)).astype(np.int32)

    def _eyes_of(self, values: np.ndarray) -> np.ndarray:
        return values[-self._shape[0] * self._shape[1] * self._stride :].reshape(self._shape[0], -1)
