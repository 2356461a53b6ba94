"""A year of sun positions summed by direction, so that its cost does not grow with the sky's steps."""

from __future__ import annotations

import numpy as np


def sector_of(azimuth: np.ndarray, sectors: int, full_turn: float = 360.0) -> np.ndarray:
    """The sector, from 0 at north, of each azimuth. Radians have a `full_turn` of 2π."""
    return (azimuth * sectors // full_turn).astype(np.intp) % sectors


def sum_by_bin(bins: np.ndarray, amounts: np.ndarray, count: int) -> np.ndarray:
    """(count, terms): the `amounts` (n, terms) of the steps that fall in each bin."""
    return np.stack([np.bincount(bins, amount, count) for amount in amounts.T], axis=1)


def from_above(table: np.ndarray) -> np.ndarray:
    """For sums by (sector, elevation, ...), what comes from each elevation or higher."""
    return np.cumsum(table[:, ::-1], axis=1, dtype=float)[:, ::-1]


def mean_directions(
    vectors: np.ndarray, energy: np.ndarray, bins: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Unit vectors (bins, 3) and energies of the summed energy × direction in bins numbered from 0.

    Summing vectors keeps the total exact for any plane that sees the whole of a bin.
    """
    sums = sum_by_bin(bins, vectors * energy[:, None], 0)
    lengths = np.linalg.norm(sums, axis=1)
    return sums / lengths[:, None], lengths


def gather_directions(
    vectors: np.ndarray, energy: np.ndarray, degrees: float
) -> tuple[np.ndarray, np.ndarray]:
    """The `mean_directions` of sky patches about `degrees` wide, for tools that cast exact shadows."""
    vectors, energy = vectors[energy > 0], energy[energy > 0]
    ring = np.floor(np.degrees(np.arcsin(np.clip(vectors[:, 2], -1, 1))) / degrees)
    # A multiple of four, so that no bin straddles a wall that runs along the grid.
    sectors = 4 * np.ceil(90 / degrees * np.cos(np.radians(ring * degrees)))
    turn = np.arctan2(vectors[:, 0], vectors[:, 1]) / (2 * np.pi) % 1
    return mean_directions(
        vectors, energy, np.unique(ring + 1j * np.floor(turn * sectors), return_inverse=True)[1]
    )
