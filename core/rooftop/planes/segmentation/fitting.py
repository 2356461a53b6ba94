"""Least-squares planes z = a x + b y + c, from sums of the points' moments.

Planes are the rows a, b and c of an array, and points the rows x, y and z.
Sums add up, so regions grow and merge without refitting points.
"""

from __future__ import annotations

import math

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


def sums_by_label(xyz: np.ndarray, labels: np.ndarray, count: int) -> np.ndarray:
    """(10, count) sums of 1, x, y, z, xx, xy, yy, xz, yz and zz, of points (3, n); label -1 is left out."""
    x, y, z = xyz
    slots = labels + 1
    moments = None, x, y, z, x * x, x * y, y * y, x * z, y * z, z * z
    return np.array([np.bincount(slots, moment, count + 1)[1:] for moment in moments], float)


def sums_around(xyz: np.ndarray, around: np.ndarray, counted: np.ndarray | None = None) -> np.ndarray:
    """The same sums (10, n) over each row of indices (n, k), or over those that are `counted`."""
    x, y, z = (axis.take(around) if counted is None else axis.take(around) * counted for axis in xyz)
    count = np.full(len(around), around.shape[1]) if counted is None else counted.sum(axis=1)
    pairs = (x, x), (x, y), (y, y), (x, z), (y, z), (z, z)
    return np.array(
        [
            count,
            *(np.einsum("ij->i", axis) for axis in (x, y, z)),
            *(np.einsum("ij,ij->i", *p) for p in pairs),
        ]
    )


def covariances(sums: np.ndarray) -> tuple[np.ndarray, ...]:
    """Mean x, y, z, then xx, xy, yy, xz, yz, zz."""
    n, sx, sy, sz, sxx, sxy, syy, sxz, syz, szz = sums
    x, y, z = sx / n, sy / n, sz / n
    xx, xy, yy = sxx / n - x * x + RIDGE_M2, sxy / n - x * y, syy / n - y * y + RIDGE_M2
    return x, y, z, xx, xy, yy, sxz / n - x * z, syz / n - y * z, szz / n - z * z


def solve(sums: np.ndarray) -> tuple[np.ndarray, ...]:
    """a, b, c and the mean square distance to the plane."""
    x, y, z, xx, xy, yy, xz, yz, zz = covariances(sums)
    determinant = xx * yy - xy * xy
    a, b = (xz * yy - yz * xy) / determinant, (yz * xx - xz * xy) / determinant
    return a, b, z - a * x - b * y, abs(zz - a * xz - b * yz) / (1 + a * a + b * b)


def height_above(planes: np.ndarray, labels: np.ndarray, xyz: np.ndarray) -> np.ndarray:
    """The signed distance (n,) of points (3, n) from the planes of their labels, along the normal."""
    a, b, c = planes
    rise = xyz[2] - a.take(labels) * xyz[0] - b.take(labels) * xyz[1] - c.take(labels)
    return rise / np.sqrt(1 + a * a + b * b).take(labels)


def regular_planes(sums: np.ndarray, directions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The simplest planes (3, n) that the points allow: level, else square to a wall, else free.

    `directions` (n, k) are the walls'. Also returns which planes are free.
    """
    count = sums[0]
    x, y, z, xx, xy, yy, xz, yz, zz = covariances(sums)
    a, b, _, _ = solve(sums)
    misfit = np.maximum(zz - a * xz - b * yz, 0.0)
    noise = np.maximum(misfit * count / np.maximum(count - 3, 1), MIN_NOISE_M**2 * (1 + a * a + b * b))
    allowed = misfit + np.maximum(STANDARD_ERRORS**2 * noise / count, HARMLESS_M**2)
    uphill = np.arctan2(b, a)
    turn = off_square(directions.T - uphill)
    cos, sin = np.cos(uphill + turn), np.sin(uphill + turn)
    rise = xz * cos + yz * sin
    gradient = rise / (xx * cos * cos + 2 * xy * cos * sin + yy * sin * sin)
    fits = (np.abs(turn) < MAX_SNAP) & (zz - gradient * rise <= allowed)
    first, snaps, level = (fits.argmax(axis=0), np.arange(len(count))), fits.any(axis=0), zz <= allowed
    a = np.where(level, 0.0, np.where(snaps, (gradient * cos)[first], a))
    b = np.where(level, 0.0, np.where(snaps, (gradient * sin)[first], b))
    return np.array([a, b, z - a * x - b * y]), ~(level | snaps)
