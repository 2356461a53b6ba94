"""Masks at one bit a pixel, so that one operation handles 64 pixels and a city fits in a small file.

A packed mask is an array of 64-bit words, (rows, words). The last bit of every row is clear, so
nothing joins the end of one row to the start of the next.
"""

from __future__ import annotations

import tempfile
import threading
import weakref
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

import numpy as np

from ....base.progress import SILENT, Progress
from ....base.threads import map_threads

T = TypeVar("T")

WORD = np.dtype("<u8")
WORD_BITS = 64
ONE, LAST = np.uint64(1), np.uint64(WORD_BITS - 1)
IN_MEMORY_BYTES = 8_000_000


def words_for(columns: int) -> int:
    """The words in a packed row, with room for its clear last bit."""
    return columns // WORD_BITS + 1


def pack(mask: np.ndarray, words: int | None = None) -> np.ndarray:
    """Pack the last axis."""
    packed = np.zeros((*mask.shape[:-1], 8 * (words or words_for(mask.shape[-1]))), np.uint8)
    packed[..., : (mask.shape[-1] + 7) // 8] = np.packbits(mask, axis=-1, bitorder="little")
    return packed.view(WORD)


def unpack(packed: np.ndarray, columns: int) -> np.ndarray:
    """The boolean mask (..., columns) of a packed one."""
    as_bytes = np.ascontiguousarray(packed).view(np.uint8)
    return np.unpackbits(as_bytes, axis=-1, count=columns, bitorder="little").view(bool)


def from_left(packed: np.ndarray) -> np.ndarray:
    """Each pixel's left neighbour."""
    flat = packed.ravel()
    moved = flat << ONE
    moved[1:] |= flat[:-1] >> LAST
    return moved.reshape(packed.shape)


def dilated(packed: np.ndarray, radius: int) -> np.ndarray:
    """By a 3 × 3 cross, `radius` times. The caller leaves room for it at the ends of the rows."""
    return _spread(packed, radius, np.bitwise_or)


def eroded(packed: np.ndarray, radius: int) -> np.ndarray:
    """A packed mask, eroded by a 3 × 3 cross `radius` times."""
    return _spread(packed, radius, np.bitwise_and)


def opened(packed: np.ndarray, radius: int) -> np.ndarray:
    """A packed mask without what is thinner than twice `radius` pixels."""
    return dilated(eroded(packed, radius), radius)


def closed(packed: np.ndarray, radius: int) -> np.ndarray:
    """A packed mask without gaps thinner than twice `radius` pixels."""
    return eroded(dilated(packed, radius), radius)


def _spread(packed: np.ndarray, radius: int, combine: np.ufunc) -> np.ndarray:
    """Combine each pixel with its four neighbours, reusing three arrays, since new ones cost the most."""
    words = packed.shape[1]
    source = packed.flatten()
    result, moved = np.empty_like(source), np.empty_like(source)
    for _ in range(radius):
        np.left_shift(source, ONE, out=result)
        result[1:] |= np.right_shift(source[:-1], LAST, out=moved[1:])
        combine(result, source, out=result)
        combine(result[words:], source[:-words], out=result[words:])
        combine(result[:-words], source[words:], out=result[:-words])
        np.right_shift(source, ONE, out=moved)
        source <<= LAST
        moved[:-1] |= source[1:]
        combine(result, moved, out=source)
    return source.reshape(packed.shape)


class Bits:
    """A packed mask of any size, which moves to a temporary file once it is large.

    It is worked on in strips of `strip` rows, and no result depends on that number.
    """

    def __init__(self, blocks: Iterable[np.ndarray], strip: int) -> None:
        self.strip, self.height, self.words = strip, 0, 0
        self._file = tempfile.SpooledTemporaryFile(IN_MEMORY_BYTES)  # noqa: SIM115
        self._lock = threading.Lock()
        weakref.finalize(self, self._file.close)
        for block in blocks:
            self._file.write(block.tobytes())
            self.height, self.words = self.height + len(block), block.shape[1]

    @property
    def strips(self) -> list[tuple[int, int]]:
        """The first row of each strip, and the row after its last."""
        return [(top, min(top + self.strip, self.height)) for top in range(0, self.height, self.strip)]

    def each_strip(self, work: Callable[[int, int], T], progress: Progress) -> Iterator[T]:
        """`work(top, bottom)` for each strip in order, on threads where there are several."""
        if self.height <= self.strip:
            return (work(*rows) for rows in progress.each(self.strips))
        return map_threads(lambda rows: work(*rows), self.strips, progress)

    def rows(self, start: int, stop: int) -> np.ndarray:
        """Rows above and below the mask are clear."""
        first, last = max(start, 0), min(stop, self.height)
        with self._lock:
            self._file.seek(first * self.words * WORD.itemsize)
            stored = self._file.read((last - first) * self.words * WORD.itemsize)
        block = np.zeros((stop - start, self.words), WORD)
        block[first - start : last - start] = np.frombuffer(stored, WORD).reshape(-1, self.words)
        return block


def combined(
    work: Callable[..., np.ndarray], *masks: Bits, reach: int = 0, progress: Progress = SILENT
) -> Bits:
    """`work` on the same rows of each mask. A pixel's result may depend on `reach` rows around it."""

    def strip(top: int, bottom: int) -> np.ndarray:
        return work(*(mask.rows(top - reach, bottom + reach) for mask in masks))[reach : reach + bottom - top]

    return Bits(masks[0].each_strip(strip, progress), masks[0].strip)
