"""The directions that a roof's outline follows."""

from __future__ import annotations

import math
from typing import Any

import numpy as np


def off_square(angle: np.ndarray | float) -> np.ndarray:
    """How far an angle is from a multiple of 90°, in radians."""
    return np.abs((angle + math.pi / 4) % (math.pi / 2) - math.pi / 4)


def direction(zenith: Any, azimuth: Any) -> np.ndarray:
    """Unit vectors (..., 3) along x, y and up: a sun's, or the normal of a slope and aspect."""
    zenith, azimuth = np.broadcast_arrays(np.radians(zenith), np.radians(azimuth))
    sideways = np.sin(zenith)
    return np.stack([sideways * np.sin(azimuth), sideways * np.cos(azimuth), np.cos(zenith)], axis=-1)
