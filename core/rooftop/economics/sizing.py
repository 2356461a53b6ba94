"""How many of a roof's panels are worth the most."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

# Every size of a roof this small is tried.
ALL_SIZES = 16
EVEN_STEPS, GROWTH, FINER_STEPS = 10, 1.6, 4


def values_by_size(
    most: int, value: Callable[[np.ndarray], np.ndarray], *, search: bool
) -> tuple[np.ndarray, np.ndarray]:
    """Numbers of panels from 0 to `most`, rising, and their values. With `search` the best is among them.

    A value may peak more than once, since a kWp gets cheaper with size, so each peak is narrowed down.
    """
    waiting = np.linspace(0, most, EVEN_STEPS + 1)
    if search:
        small = GROWTH ** np.arange(np.log(most) / np.log(GROWTH))
        waiting = np.arange(most + 1.0) if most <= ALL_SIZES else np.append(waiting, small[small < most / 5])
    found = {0: 0.0}
    counts, values = np.zeros(1, int), np.zeros(1)
    while len(new := np.setdiff1d(waiting.round().astype(int), counts)):
        found.update(zip(new.tolist(), value(new).tolist()))
        counts = np.array(sorted(found))
        values = np.array([found[count] for count in counts.tolist()])
        if search:
            padded = np.pad(values, 1, constant_values=-np.inf)
            peak = (values > padded[:-2]) & (values >= padded[2:])
            beside = np.flatnonzero(peak[:-1] | peak[1:])
            waiting = np.linspace(counts[beside], counts[beside + 1], FINER_STEPS).ravel()
    return counts, values
