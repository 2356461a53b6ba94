"""Where the energy of each hour goes: to the building, into its battery or to the grid."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

# The year is worked through in so many stretches side by side. It divides 8,760.
STRETCHES = 120


@dataclass(frozen=True)
class Battery:
    """`kwh` is the usable capacity, `kw` the most in or out, and `efficiency` the share returned."""

    kwh: float = 0.0
    kw: float = math.inf
    efficiency: float = 1.0


@dataclass(frozen=True)
class Flows:
    """kWh (..., hour). `self_kwh` is what the panels supply, at once or through the battery."""

    pv_kwh: np.ndarray
    load_kwh: np.ndarray
    self_kwh: np.ndarray
    export_kwh: np.ndarray

    @property
    def import_kwh(self) -> np.ndarray:
        """What the grid supplies."""
        return self.load_kwh - self.self_kwh


def balance(pv: np.ndarray, load: np.ndarray, battery: Battery) -> Flows:
    """For outputs (system, 8760) and one load (8760,).

    The battery begins the year empty, takes any surplus and covers any lack; it never trades with the grid.
    """
    used = np.minimum(pv, load)
    export = pv - used
    if battery.kwh > 0:
        one_way = math.sqrt(battery.efficiency)
        offered = (pv - load).clip(-battery.kw, battery.kw)
        offered *= np.where(offered > 0, one_way, 1 / one_way)
        change = np.diff(_stored(offered, battery.kwh), prepend=0)
        used = np.minimum(used - np.minimum(change, 0) * one_way, load)
        export = np.maximum(export - np.maximum(change, 0) / one_way, 0)
    return Flows(pv, load, used, export)


def _stored(offered: np.ndarray, capacity: float) -> np.ndarray:
    """The running sum of (system, 8760), held between 0 and the capacity after each hour.

    Whatever a stretch begins with, it follows its plain sum, held between its courses from empty and from
    full. So only the stretches' ends need be taken in turn, which spares a loop over 8,760 hours.
    """
    steps = np.ascontiguousarray(offered.reshape(len(offered), STRETCHES, -1).T)
    courses = np.empty((len(steps), 2, *steps.shape[1:]))
    level = np.array([0.0, capacity])[:, None, None]
    for hour, step in enumerate(steps):
        level = np.minimum(np.maximum(level + step, 0), capacity, out=courses[hour])
    sums, starts = steps.cumsum(axis=0), np.zeros(steps.shape[1:])
    for stretch, (total, low, high) in enumerate(zip(sums[-1, :-1], *courses[-1])):
        np.minimum(np.maximum(starts[stretch] + total, low), high, out=starts[stretch + 1])
    return np.minimum(np.maximum(starts + sums, courses[:, 0]), courses[:, 1]).T.reshape(offered.shape)
