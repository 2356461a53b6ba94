"""The rise per metre of each cell towards the east and the north."""

from __future__ import annotations

import math
from itertools import product

import numpy as np

# Cells that `edge_aware_slopes` needs around those it answers for.
BORDER = 2
# Metres, and shares of a cell's size: a 3 × 3 patch with a larger r.m.s. misfit is not one surface.
MAX_MISFIT = 0.1
MAX_MISFIT_CELLS = 0.25
# A patch beside the cell must fit this many times better than the one around it to take its place.
CENTRE_PREFERENCE = 2.0
WALL_RISE = math.tan(math.radians(60))


def horn_slopes(heights: np.ndarray, dx: float, dy: float) -> np.ndarray:
    """(2, rows, columns) inside `BORDER`, as `r.slope.aspect -e`: a missing neighbour is level."""
    near = _neighbours(heights[1:-1, 1:-1])
    rise = {place: np.nan_to_num(values - near[0, 0]) for place, values in near.items()}
    east = sum((2 - abs(i)) * (rise[i, 1] - rise[i, -1]) for i in (-1, 0, 1)) / np.float32(8 * dx)
    north = sum((2 - abs(j)) * (rise[-1, j] - rise[1, j]) for j in (-1, 0, 1)) / np.float32(8 * dy)
    return np.stack([east, north])


def edge_aware_slopes(heights: np.ndarray, dx: float, dy: float) -> np.ndarray:
    """(2, rows, columns) inside `BORDER`, from the flattest of the nine 3 × 3 patches that hold a cell.

    One of them lies wholly on the cell's own side of a ridge, an eave or a wall.
    """
    east, north, misfit = (_neighbours(values) for values in _patch_planes(heights, dx, dy))
    limit = max(MAX_MISFIT, MAX_MISFIT_CELLS * max(dx, dy))
    best = np.full(misfit[0, 0].shape, limit, np.float32)
    slopes = _gentler_side(heights[1:-1, 1:-1], dx, dy)
    for place in misfit:
        score = misfit[place]
        if place == (0, 0):
            score = np.where(score < limit, score / np.float32(CENTRE_PREFERENCE), score)
        better = score < best
        np.fmin(best, score, out=best)
        slopes = np.where(better, np.stack([east[place], north[place]]), slopes)
    return slopes


def _neighbours(values: np.ndarray) -> dict[tuple[int, int], np.ndarray]:
    """Views of all but the outer cells, shifted by (rows, columns)."""
    rows, columns = values.shape
    return {
        (i, j): values[1 + i : rows - 1 + i, 1 + j : columns - 1 + j]
        for i, j in product((0, -1, 1), repeat=2)
    }


def _patch_planes(heights: np.ndarray, dx: float, dy: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The least-squares plane of each 3 × 3 patch, and its r.m.s. misfit; NaN where a cell is missing."""
    near = _neighbours(heights)
    rise = {place: values - near[0, 0] for place, values in near.items() if place != (0, 0)}
    right = np.sum([rise[i, 1] - rise[i, -1] for i in (-1, 0, 1)], axis=0) / np.float32(6)
    up = np.sum([rise[-1, j] - rise[1, j] for j in (-1, 0, 1)], axis=0) / np.float32(6)
    squares = sum(values * values for values in rise.values())
    left_over = squares - sum(rise.values()) ** 2 / np.float32(9) - 6 * (right * right + up * up)
    return right / np.float32(dx), up / np.float32(dy), np.sqrt(np.abs(left_over) / np.float32(9))


def _gentler_side(heights: np.ndarray, dx: float, dy: float) -> np.ndarray:
    """For cells on no plane, such as chimneys and narrow ledges: level unless both sides agree on a slope."""
    near = _neighbours(heights)
    slopes = []
    for ahead, behind, size in ((near[0, 1], near[0, -1], dx), (near[-1, 0], near[1, 0], dy)):
        sides = np.stack([ahead - near[0, 0], near[0, 0] - behind]) / np.float32(size)
        sides[np.abs(sides) > WALL_RISE] = np.nan
        low, high = np.fmin(*sides), np.fmax(*sides)
        slopes.append(np.fmax(low, 0) + np.fmin(high, 0))
    return np.stack(slopes)
