"""A sky's steps as the 8,760 hours of its year."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ...base.year import HOURS, Year
from .series import Sky


def at_longitude(sky: Sky, longitude: float) -> Sky:
    """A sky that was made for Greenwich, on the standard time nearest to a longitude."""
    offset = round(longitude / 15)
    return replace(sky, time=_time(sky) + offset - longitude / 15, year=Year(utc_offset=offset))


def hour_of(sky: Sky) -> np.ndarray:
    """(steps,): the hour of `sky.year`, 0 to 8759, in which each step falls."""
    return np.floor(_time(sky)).astype(np.intp) % HOURS


def by_hour(sky: Sky, amounts: np.ndarray) -> np.ndarray:
    """(..., 8760): energies of the sky's steps (..., steps), summed by the hour of `sky.year`."""
    steps = np.arange(len(sky))
    into_hours = sparse.csr_matrix((np.ones(len(sky)), (hour_of(sky), steps)), (HOURS, len(sky)))
    return (into_hours @ amounts.reshape(-1, len(sky)).T).T.reshape(*amounts.shape[:-1], HOURS)


def _time(sky: Sky) -> np.ndarray:
    if sky.time is None:
        raise ValueError("This sky's steps have no time.")
    return sky.time
