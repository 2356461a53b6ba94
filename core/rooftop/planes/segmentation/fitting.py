"""Least-squares planes z = a x + b y + c, from sums of the points' moments.

A plane is the array (a, b, c). Sums add up, so regions grow and merge without refitting points.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ....geo.directions import off_square

MAX_GRADIENT = math.tan(math.radians(70))
# Keeps the fit of points in a row finite; in m².
RIDGE_M2 = 1e-6
# An aspect snaps, or a plane is level, within this many standard errors.
STANDARD_ERRORS = 3.0
MAX_SNAP = math.radians(15)
# A snap or a levelling that moves the plane less than this, as a root mean square, is always taken.
HARMLESS_M = 0.02
MIN_NOISE_M = 0.03


def moments_of(xyz: np.ndarray) -> np.ndarray:
    """Per point: 1, x, y, z, xx, xy, yy, xz, yz, zz."""
    x, y, z = xyz.T
    return np.array([np.ones(len(x)), x, y, z, x * x, x * y, y * y, x * z, y * z, z * z]).T.copy()


def sums_by_label(moments: np.ndarray, labels: np.ndarray, count: int) -> np.ndarray:
    """(count, 10) sums; points labelled -1 are left out."""
    slots = (labels[:, None] + 1) * 10 + np.arange(10)
    return np.bincount(slots.ravel(), moments.ravel(), 10 * count + 10).reshape(-1, 10)[1:]


def covariances(sums: Any) -> tuple[Any, ...]:
    """Mean x, y, z, then xx, xy, yy, xz, yz, zz. Takes ten numbers, or ten arrays."""
    n, sx, sy, sz, sxx, sxy, syy, sxz, syz, szz = sums
    x, y, z = sx / n, sy / n, sz / n
    xx, xy, yy = sxx / n - x * x + RIDGE_M2, sxy / n - x * y, syy / n - y * y + RIDGE_M2
    return x, y, z, xx, xy, yy, sxz / n - x * z, syz / n - y * z, szz / n - z * z


def solve(sums: Any) -> tuple[Any, Any, Any, Any]:
    """a, b, c and the mean square distance to the plane. Takes ten numbers, or ten arrays."""
    x, y, z, xx, xy, yy, xz, yz, zz = covariances(sums)
    determinant = xx * yy - xy * xy
    a, b = (xz * yy - yz * xy) / determinant, (yz * xx - xz * xy) / determinant
    return a, b, z - a * x - b * y, abs(zz - a * xz - b * yz) / (1 + a * a + b * b)


def height_above(plane: Any, xyz: np.ndarray) -> np.ndarray:
    """The signed distance of points from one plane, along its normal."""
    a, b, c = plane
    return (xyz @ (-a, -b, 1.0) - c) / math.sqrt(1 + a * a + b * b)


def regular_plane(sums: np.ndarray, directions: np.ndarray) -> tuple[float, float, float]:
    """The simplest plane that the points allow: level, else square to a wall, else free."""
    count = float(sums[0])
    x, y, z, xx, xy, yy, xz, yz, zz = covariances(sums.tolist())
    a, b, c, _ = solve(sums.tolist())
    free = max(zz - a * xz - b * yz, 0.0)
    noise = max(free * count / max(count - 3, 1), MIN_NOISE_M**2 * (1 + a * a + b * b))
    allowed = free + max(STANDARD_ERRORS**2 * noise / count, HARMLESS_M**2)
    if zz <= allowed:
        return 0.0, 0.0, z
    uphill = math.atan2(b, a)
    for turn in off_square(directions - uphill).tolist():
        cos, sin = math.cos(uphill + turn), math.sin(uphill + turn)
        rise = xz * cos + yz * sin
        gradient = rise / (xx * cos * cos + 2 * xy * cos * sin + yy * sin * sin)
        if abs(turn) < MAX_SNAP and zz - gradient * rise <= allowed:
            return gradient * cos, gradient * sin, z - gradient * (x * cos + y * sin)
    return a, b, c
