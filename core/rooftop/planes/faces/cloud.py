"""All the points over many roofs in one table, each roof in its own axes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..bins import Bins


@dataclass(frozen=True)
class RoofCloud:
    """Points (3, n) of every class, and among them the probes that found no roof, whose height is NaN.

    Such a probe is in a gap or in a speck, and stands for its roof's `probe_m2`.
    `roof` is the index of each point's roof, and `is_roof` tells whether it may lie on a plane.
    """

    xyz: np.ndarray
    roof: np.ndarray
    is_roof: np.ndarray
    is_inside: np.ndarray
    is_gap: np.ndarray
    is_speck: np.ndarray
    probe_m2: np.ndarray
    bins: Bins
