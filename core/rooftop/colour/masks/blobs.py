"""Keeping the blobs of a mask that are large enough, however many strips they cross."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from ....base.progress import SILENT, Progress
from ....base.ragged import clusters
from .bits import Bits
from .runs import Runs, runs_of

Labelled = tuple[Runs, np.ndarray]  # runs, and the number of each one's blob


@dataclass(frozen=True)
class _Seams:
    """A strip's blobs that reach into a neighbouring strip, numbered from 0."""

    sizes: np.ndarray
    first_row: Labelled
    last_row: Labelled
    in_doubt: Labelled  # of the blobs that are too small within this strip


def keep_blobs(mask: Bits, minimum: int, seeds: Bits | None = None, progress: Progress = SILENT) -> Bits:
    """The blobs with at least `minimum` pixels, or with that many of `seeds`, which lie in the mask.

    One pass settles the blobs within each strip. The rest are then joined across the seams.
    """
    if minimum <= (1 if seeds is None else 0):
        return mask
    seams: list[_Seams] = []

    def settle() -> Iterator[np.ndarray]:
        work = partial(_settle_strip, mask, minimum, seeds)
        for block, seam in mask.each_strip(work, progress.part(0, 0.9)):
            seams.append(seam)
            yield block

    settled = Bits(settle(), mask.strip)
    if len(seams) == 1:
        return settled
    totals = _joined_sizes(seams)

    def finish() -> Iterator[np.ndarray]:
        for (top, bottom), seam, total in zip(progress.part(0.9, 1).each(mask.strips), seams, totals):
            runs, blob = seam.in_doubt
            yield settled.rows(top, bottom) ^ runs.only(total[blob] < minimum).packed(bottom - top)

    return Bits(finish(), mask.strip)


def _settle_strip(
    mask: Bits, minimum: int, seeds: Bits | None, top: int, bottom: int
) -> tuple[np.ndarray, _Seams]:
    block = mask.rows(top, bottom)
    runs = runs_of(block)
    count, blob = runs.blobs()
    counted, owner = runs, blob
    if seeds is not None:
        counted = runs_of(seeds.rows(top, bottom))
        owner = blob[np.searchsorted(runs.starts, counted.starts, "right") - 1]
    sizes = np.bincount(owner, counted.ends - counted.starts, count)
    last = bottom - top - 1
    first_row = runs.in_row(0) if top > 0 else slice(0)
    last_row = runs.in_row(last) if bottom < mask.height else slice(0)
    crossing = np.zeros(count, bool)
    crossing[blob[first_row]] = crossing[blob[last_row]] = True
    number = np.cumsum(crossing, dtype=np.int32) - 1
    small = sizes < minimum
    in_doubt = (small & crossing)[blob]
    seams = _Seams(
        sizes[crossing],
        (runs.only(first_row).moved_down(1), number[blob[first_row]]),
        (runs.only(last_row).moved_down(-last), number[blob[last_row]]),
        (runs.only(in_doubt), number[blob[in_doubt]]),
    )
    return block ^ runs.only((small & ~crossing)[blob]).packed(len(block)), seams


def _joined_sizes(seams: list[_Seams]) -> list[np.ndarray]:
    """For each strip, the whole size of each blob that crosses a seam."""
    offsets = np.cumsum([0, *(len(seam.sizes) for seam in seams)])
    if not offsets[-1]:
        return [seam.sizes for seam in seams]
    pairs = []
    for index, (upper, lower) in enumerate(zip(seams, seams[1:])):
        (above, above_blob), (below, below_blob) = upper.last_row, lower.first_row
        counts, touched = below.touching(above)
        pairs.append(
            [above_blob[touched] + offsets[index], np.repeat(below_blob, counts) + offsets[index + 1]]
        )
    links = np.concatenate(pairs, axis=1)
    whole = clusters(offsets[-1], *links)
    totals = np.bincount(whole, np.concatenate([seam.sizes for seam in seams]))
    return np.split(totals[whole], offsets[1:-1])
