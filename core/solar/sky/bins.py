"""A year of sun positions gathered into a few directions, for tools that cast exact shadows."""

from __future__ import annotations

import numpy as np


def gather_directions(
    vectors: np.ndarray, energy: np.ndarray, degrees: float
) -> tuple[np.ndarray, np.ndarray]:
    """Sum energy × direction in bins about `degrees` wide; return unit vectors and their energies.

    Summing vectors keeps the total exact for any plane that sees the whole of a bin.
    """
    vectors, energy = vectors[energy > 0], energy[energy > 0]
    ring = np.floor(np.degrees(np.arcsin(np.clip(vectors[:, 2], -1, 1))) / degrees)
    # A multiple of four, so that no bin straddles a wall that runs along the grid.
    sectors = 4 * np.ceil(90 / degrees * np.cos(np.radians(ring * degrees)))
    turn = np.arctan2(vectors[:, 0], vectors[:, 1]) / (2 * np.pi) % 1
    _, index = np.unique(ring + 1j * np.floor(turn * sectors), return_inverse=True)
    sums = np.stack([np.bincount(index, energy * axis) for axis in vectors.T], axis=1)
    lengths = np.linalg.norm(sums, axis=1)
    return sums / lengths[:, None], lengths
