"""The mask of a library's colours: four tests for each region, their clean-up and their fusion.

All the masks of a stage lie side by side in one packed mask, with clear words between them, so each
step runs once whatever the number of regions.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.progress import SILENT, Progress
from ...geo.grid import Grid
from .masks.bits import WORD, WORD_BITS, Bits, closed, combined, dilated, opened, pack, words_for
from .masks.blobs import keep_blobs
from .pixels import THIN_M, area_in_pixels, length_in_pixels, to_hsv
from .settings import MaskSettings

TESTS = 4
# Every mask has one clear word on each side, which a closing must not outgrow.
MAX_RADIUS = WORD_BITS - 2


@dataclass(frozen=True)
class Sizes:
    """The settings in pixels."""

    thin: int
    closing: int
    speck: int
    blob: int

    @classmethod
    def of(cls, settings: MaskSettings, grid: Grid) -> Sizes:
        """For a photo on this grid."""
        thin, closing = (min(length_in_pixels(m, grid), MAX_RADIUS) for m in (THIN_M, settings.closing_m))
        speck, blob = (area_in_pixels(m2, grid) for m2 in (settings.speck_m2, settings.blob_m2))
        return cls(thin, closing, speck, blob)


def passed_tests(rgb: np.ndarray, boxes: np.ndarray) -> np.ndarray:
    """Which pixels pass each of the regions' `boxes`: packed, (rows, regions × 4, words)."""
    spaces = rgb, to_hsv(rgb)
    passed = np.empty((rgb.shape[1], len(boxes) * TESTS, words_for(rgb.shape[2])), WORD)
    for index, box in enumerate(boxes.reshape(-1, 3, 2)):
        bands = spaces[index % TESTS // 2]
        first, second, third = (band - low <= span for band, (low, span) in zip(bands, box))
        passed[:, index] = pack(first & second & third)
    return passed


def side_by_side(passed: np.ndarray) -> np.ndarray:
    """(rows, masks, words) as one packed mask."""
    spaced = np.zeros((*passed.shape[:2], passed.shape[2] + 2), WORD)
    spaced[:, :, 1:-1] = passed
    return spaced.reshape(len(passed), -1)


def matching_mask(
    tests: Bits, columns: int, sizes: Sizes, keep_obstacles: bool, progress: Progress = SILENT
) -> Bits:
    """The roofs, from the tests of all regions side by side."""
    words = words_for(columns) + 2

    def split(block: np.ndarray, *groups: int) -> np.ndarray:
        return block.reshape(len(block), -1, *groups, words)

    def join(fused: np.ndarray, passed: np.ndarray) -> np.ndarray:
        roof = np.bitwise_or.reduce(split(fused), axis=1)
        if keep_obstacles:
            # Closing covers chimneys too, so what a colour space rejects is cut out, unless it is thin.
            in_space = np.bitwise_or.reduce(split(passed, 2, 2), axis=3)
            matched = split(fused) & np.bitwise_and.reduce(in_space, axis=2)
            other = ~np.bitwise_or.reduce(matched, axis=1)
            roof = closed(roof, sizes.thin) & ~(dilated(opened(other, sizes.thin), 1) & other)
        return roof[:, 1:-1]

    mask = _cleaned(tests, sizes, progress.part(0, 0.7))
    # First the two tests of each colour space, then the two spaces.
    for step in (progress.part(0.7, 0.87), progress.part(0.87, 0.97)):
        mask = _fused(mask, words, step)
    return combined(join, mask, tests, reach=2 * sizes.thin + 1, progress=progress.part(0.97, 1))


def _cleaned(tests: Bits, sizes: Sizes, progress: Progress) -> Bits:
    mask = combined(
        lambda block: opened(block, sizes.thin), tests, reach=2 * sizes.thin, progress=progress.part(0, 0.1)
    )
    rounds = (sizes.speck, sizes.closing // 2), (sizes.blob, sizes.closing)
    for (minimum, radius), step in progress.part(0.1, 1).parts(rounds):
        mask = keep_blobs(mask, minimum, progress=step.part(0, 0.8))
        mask = _closed(mask, radius, step.part(0.8, 1))
    return mask


def _closed(mask: Bits, radius: int, progress: Progress) -> Bits:
    return combined(lambda block: closed(block, radius), mask, reach=2 * radius, progress=progress)


def _fused(mask: Bits, words: int, progress: Progress) -> Bits:
    """Of each pair of masks, the blobs of either that touch the other."""

    def pairs(block: np.ndarray) -> list[np.ndarray]:
        paired = block.reshape(len(block), -1, 2, words)
        return [paired[:, :, which].reshape(len(block), -1) for which in (0, 1)]

    def contacts(block: np.ndarray) -> np.ndarray:
        first, second = pairs(block)
        return first & dilated(second, 1)

    either = combined(lambda block: np.bitwise_or(*pairs(block)), mask, progress=progress.part(0, 0.1))
    seeds = combined(contacts, mask, reach=1, progress=progress.part(0.1, 0.2))
    return keep_blobs(either, 1, seeds, progress.part(0.2, 1))
