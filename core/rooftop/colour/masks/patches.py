"""Morphology on the small boolean masks of one building."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from .bits import dilated, pack, unpack, words_for

CROSS = ndimage.generate_binary_structure(2, 1)


def grow(mask: np.ndarray, radius: int) -> np.ndarray:
    """Dilate by a 3 × 3 cross, `radius` times."""
    columns = mask.shape[1]
    return unpack(dilated(pack(mask, words_for(columns + radius)), radius), columns)


def shrink(mask: np.ndarray, radius: int) -> np.ndarray:
    """Erode by a 3 × 3 cross, `radius` times."""
    return ~grow(~mask, radius)


class Patches:
    """The connected parts of a mask."""

    def __init__(self, mask: np.ndarray) -> None:
        self._mask = mask
        self._labels, self._count = ndimage.label(mask, CROSS)

    def sizes(self, where: np.ndarray | None = None) -> np.ndarray:
        """Each patch's pixels, or those of them that are in `where`: a mask or flat indices."""
        counted = self._labels.ravel()[(self._mask if where is None else where).ravel()]
        return np.bincount(counted, minlength=self._count + 1)[1:]

    def only(self, chosen: np.ndarray) -> np.ndarray:
        """The mask of the patches that `chosen` (patches,) marks."""
        return np.concatenate([[False], chosen]).take(self._labels)
