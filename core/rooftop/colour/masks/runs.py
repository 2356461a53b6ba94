"""Masks as runs of set pixels, whose cost follows the length of the outlines and not the area."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components
from shapely import Geometry

from ....base.ragged import ranges
from ....geo.grid import Grid
from .bits import LAST, ONE, WORD, WORD_BITS, from_left, unpack, words_for


@dataclass(frozen=True)
class Runs:
    """In reading order. A position is row × `width` + column, and a run stops before its end."""

    starts: np.ndarray
    ends: np.ndarray
    width: int

    def __len__(self) -> int:
        return len(self.starts)

    def only(self, chosen: np.ndarray | slice) -> Runs:
        """The chosen runs."""
        return Runs(self.starts[chosen], self.ends[chosen], self.width)

    def moved_down(self, rows: int) -> Runs:
        """The same runs, so many rows further on."""
        return Runs(self.starts + rows * self.width, self.ends + rows * self.width, self.width)

    def followed_by(self, other: Runs) -> Runs:
        """These runs, and then those of later rows."""
        starts, ends = np.concatenate([self.starts, other.starts]), np.concatenate([self.ends, other.ends])
        return Runs(starts, ends, self.width)

    def in_row(self, row: int) -> slice:
        """The slice of the runs that lie in one row."""
        return slice(*np.searchsorted(self.starts, [row * self.width, (row + 1) * self.width]))

    def touching(self, above: Runs) -> tuple[np.ndarray, np.ndarray]:
        """For each run, how many runs of `above` it touches in the row before; then their indices."""
        first = np.searchsorted(above.ends, self.starts - self.width, "right")
        counts = np.searchsorted(above.starts, self.ends - self.width, "left") - first
        return counts, ranges(first, counts)

    def blobs(self) -> tuple[int, np.ndarray]:
        """The number of blobs and each run's blob. Pixels that share a side are joined."""
        if not len(self):
            return 0, np.empty(0, np.int32)
        counts, others = self.touching(self)
        offsets = np.concatenate([[0], np.cumsum(counts)]).astype(np.int32)
        graph = csr_matrix((np.ones(len(others)), others.astype(np.int32), offsets), (len(self), len(self)))
        return connected_components(graph, directed=False)

    def packed(self, rows: int) -> np.ndarray:
        """The packed mask (rows, words)."""
        return _toggled(np.stack([self.starts, self.ends], axis=1).ravel(), rows, self.width // WORD_BITS)


def runs_of(packed: np.ndarray) -> Runs:
    """The runs of a packed mask."""
    changes = (packed ^ from_left(packed)).astype(WORD, copy=False).ravel().view(np.uint8)
    busy = np.flatnonzero(changes != 0)
    found = np.flatnonzero(np.unpackbits(changes[busy], bitorder="little").view(bool))
    positions = (busy[found >> 3] << 3) + (found & 7)
    return Runs(positions[::2].copy(), positions[1::2].copy(), packed.shape[1] * WORD_BITS)


def burn(area: Geometry | np.ndarray, grid: Grid) -> np.ndarray:
    """The pixels whose centres lie in an area, or in an array of areas that do not overlap."""
    return unpack(burn_packed(area, grid, words_for(grid.columns)), grid.columns)


def burn_packed(area: Geometry | np.ndarray, grid: Grid, words: int) -> np.ndarray:
    """A packed mask (rows, words), by scan lines: on a photo, tens of times faster than `centres_in`."""
    points, ring = shapely.get_coordinates(shapely.get_rings(shapely.get_parts(area)), return_index=True)
    # Rounded, so that an edge through pixel centres falls on the same side in every window.
    x = np.round((points[:, 0] - grid.west) / grid.dx - 0.5, 4)
    y = np.round((grid.north - points[:, 1]) / grid.dy - 0.5, 4)
    next_row = np.clip(np.ceil(y), 0, grid.rows).astype(np.int64)
    counts = abs(np.diff(next_row)) * (ring[1:] == ring[:-1])
    row = ranges(np.minimum(next_row[1:], next_row[:-1]), counts)
    edge = np.repeat(np.arange(len(counts)), counts)
    crossing = x[edge] + (row - y[edge]) * (x[edge + 1] - x[edge]) / (y[edge + 1] - y[edge])
    column = np.clip(np.ceil(crossing - 1e-7), 0, grid.columns).astype(np.int64)
    return _toggled(np.sort(row * words * WORD_BITS + column), grid.rows, words)


def _toggled(positions: np.ndarray, rows: int, words: int) -> np.ndarray:
    """The mask that switches between clear and set at each of these sorted positions."""
    flat = np.zeros(rows * words, WORD)
    if len(positions):
        word = positions >> 6
        firsts = np.flatnonzero(np.concatenate([[True], word[1:] != word[:-1]]))
        switches = np.bitwise_xor.reduceat(ONE << (positions & 63).astype(WORD), firsts)
        for step in (1, 2, 4, 8, 16, 32):
            switches ^= switches << np.uint64(step)
        flat[word[firsts]] = switches
        # A word that follows an odd number of switches starts set.
        flat[1:] ^= np.bitwise_xor.accumulate(flat[:-1] >> LAST) * ~np.uint64(0)
    return flat.reshape(rows, words)
