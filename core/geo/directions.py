"""Directions: unit vectors, turned axes, and those that an outline follows."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import shapely
from shapely import Geometry

from .polygons import polygons_of

QUARTER_TURN = math.pi / 2
MAX_SIDES = 200


def direction(zenith: Any, azimuth: Any) -> np.ndarray:
    """Unit vectors (..., 3) along x, y and up: a sun's, or the normal of a slope and aspect."""
    zenith, azimuth = np.broadcast_arrays(np.radians(zenith), np.radians(azimuth))
    sideways = np.sin(zenith)
    return np.stack([sideways * np.sin(azimuth), sideways * np.cos(azimuth), np.cos(zenith)], axis=-1)


def lengths(vectors: np.ndarray) -> np.ndarray:
    """The length (...) of each vector (..., 2)."""
    return np.hypot(vectors[..., 0], vectors[..., 1])


def axes(grid_azimuth: float) -> np.ndarray:
    """Rows: the x and y axes, turned clockwise by so many degrees."""
    sin, cos = np.sin(np.radians(grid_azimuth)), np.cos(np.radians(grid_azimuth))
    return np.array([[cos, -sin], [sin, cos]])


def off_square(angle: Any) -> Any:
    """The signed angle to the nearest multiple of a quarter turn, in radians."""
    return (angle + QUARTER_TURN / 2) % QUARTER_TURN - QUARTER_TURN / 2


def longest_side_azimuth(area: Geometry, tolerance: float) -> float:
    """The grid azimuth of the longest side of an outline, once it is straightened by `tolerance` metres."""
    rings = [shapely.get_coordinates(part.exterior) for part in polygons_of(area.simplify(tolerance))]
    return float(np.degrees(np.arctan2(*longest_side(rings))))


def longest_side(rings: list[np.ndarray]) -> np.ndarray:
    """The vector (2,) of the longest side among closed rings of corners (n, 2)."""
    sides = np.concatenate([np.diff(ring, axis=0) for ring in rings])
    return sides[np.argmax(lengths(sides))]


def parallel_sides(
    angles: np.ndarray, sizes: np.ndarray, window: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Which sides are parallel or square, within `window`, to each of the longest. Angles are radians.

    Returns the longest sides' indices in order, and as (longest, sides) that mask and the angles off square.
    Round `sizes`, so that the order of equal sides does not depend on how the outline is turned.
    """
    longest = np.argsort(-sizes, kind="stable")[:MAX_SIDES]
    offsets = off_square(angles - angles[longest, None])
    return longest, np.abs(offsets) < window, offsets
