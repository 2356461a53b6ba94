"""Step lines: those that pass between the most pairs of points, by a Hough transform."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ....base.columns import Columns
from ....base.progress import Progress
from ....base.ragged import members
from ..groupwise import highest, lowest_rows, means

# A step in a direction that no wall has must part this many times more pairs, and a few besides.
FREE_HANDICAP = 1.35
FREE_PAIRS = 2
FREE_ANGLES = np.radians(np.arange(7.5, 360, 15))
QUARTERS = np.arange(4) * np.pi / 2
# In point spacings: lines are tried this far apart, a line accounts for the pairs this near it,
# and a free one is turned onto pairs that reach this far along it.
OFFSET_STEP = 0.25
ON_LINE = 0.7
MIN_TURNED = 4.0


@dataclass(frozen=True)
class Pairs(Columns):
    """Points that face each other. A `group`, in rising order, is those of one pair of planes."""

    group: np.ndarray
    here_x: np.ndarray
    here_y: np.ndarray
    there_x: np.ndarray
    there_y: np.ndarray

    def across(self, lines: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """How far the two points lie beyond their group's line. `lines` has the rows nx, ny and offset."""
        nx, ny, offset = lines.take(self.group, axis=1)
        return self.here_x * nx + self.here_y * ny - offset, self.there_x * nx + self.there_y * ny - offset

    def along(self, lines: np.ndarray) -> np.ndarray:
        """Where each pair's middle lies along its group's line."""
        nx, ny, _ = lines.take(self.group, axis=1)
        return ((self.here_y + self.there_y) * nx - (self.here_x + self.there_x) * ny) / 2


def find_steps(
    pairs: Pairs, directions: np.ndarray, spacing: np.ndarray, fewest: np.ndarray, progress: Progress
) -> Iterator[tuple[Pairs, np.ndarray]]:
    """Round by round, a line (3, groups) for each group and the pairs that it parts, until few are left."""
    count = len(spacing)
    square = (directions[:, :, None] + QUARTERS).reshape(count, 4 * directions.shape[1])
    while True:
        sizes = np.bincount(pairs.group, minlength=count)
        pairs = pairs.take((sizes >= fewest)[pairs.group])
        if not len(pairs):
            return
        progress(0)
        hough = _Hough(pairs, OFFSET_STEP * spacing)
        group, place = np.nonzero(np.isfinite(square) & (sizes >= fewest)[:, None])
        scores, lines = hough.best(group, square[group, place])
        needed = np.maximum(scores * FREE_HANDICAP + FREE_PAIRS, fewest - 1)
        group = np.flatnonzero(sizes > needed)
        free_scores, free = hough.best(group.repeat(len(FREE_ANGLES)), np.tile(FREE_ANGLES, len(group)))
        is_free = free_scores > needed
        lines = np.where(is_free, free, lines)
        found = (is_free | (scores >= fewest))[pairs.group]
        near, far = pairs.across(lines)
        between = found & (near < 0) & (far > 0)
        parted = pairs.take(between)
        # Rounding may leave a line with no pair, which ends its group.
        done = np.bincount(parted.group, minlength=count) == 0
        room = highest(np.column_stack([near[between], -far[between]]), parted.group, count)
        room[done] = 0
        lines[2] += (room[:, 0] - room[:, 1]) / 2
        if is_free.any():
            lines = _turned(lines, parted.take(is_free[parted.group]), spacing)
        yield parted, lines
        near, far = pairs.across(lines)
        pairs = pairs.take(
            ~(between | done[pairs.group] | (np.abs(near + far) < 2 * ON_LINE * spacing[pairs.group]))
        )


class _Hough:
    """The pairs about the middle of their group, in units of the step between offsets."""

    def __init__(self, pairs: Pairs, step: np.ndarray) -> None:
        self._group, self._step = pairs.group, step
        self._middle = [means(axis, pairs.group, len(step)) for axis in (pairs.here_x, pairs.here_y)]
        ends = np.array([pairs.here_x, pairs.here_y, pairs.there_x, pairs.there_y])
        self._ends = (ends - np.array(self._middle * 2).take(pairs.group, axis=1)) / step[pairs.group]
        reach = np.maximum(np.hypot(*self._ends[:2]), np.hypot(*self._ends[2:]))
        self._radius = np.maximum(highest(reach, pairs.group, len(step)), 0).astype(np.intp) + 2

    def best(self, group: np.ndarray, angle: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """By group, the most pairs that a line with a normal at one of its angles parts, and that line."""
        scores, lines = np.zeros(len(self._step)), np.zeros((3, len(self._step)))
        if not len(group):
            return scores, lines
        trial, row = members(self._group, group)
        cos, sin, radius = np.cos(angle), np.sin(angle), self._radius[group]
        nx, ny, ends = cos[trial], sin[trial], self._ends.take(row, axis=1)
        low, high = np.floor(ends[0] * nx + ends[1] * ny) + 1, np.ceil(ends[2] * nx + ends[3] * ny)
        starts = np.append(0, (2 * radius).cumsum())
        zero, size = starts[:-1] + radius, starts[-1]
        parts = np.flatnonzero(low < high)
        first, last = (edge[parts].astype(np.intp) + zero[trial[parts]] for edge in (low, high))
        counts = (np.bincount(first, minlength=size) - np.bincount(last, minlength=size)).cumsum()
        won = lowest_rows(-np.maximum.reduceat(counts, starts[:-1]), group)
        line, slot = members(np.arange(len(group)).repeat(2 * radius), won)
        slot = slot[lowest_rows(-counts[slot], line)]
        group, cos, sin = group[won], cos[won], sin[won]
        middle = self._middle[0][group] * cos + self._middle[1][group] * sin
        scores[group], lines[:, group] = (
            counts[slot],
            (cos, sin, middle + (slot - zero[won]) * self._step[group]),
        )
        return scores, lines


def _turned(lines: np.ndarray, pairs: Pairs, spacing: np.ndarray) -> np.ndarray:
    """The lines turned onto their pairs, where these reach far enough to say."""
    group, count = pairs.group, len(spacing)
    along, across = pairs.along(lines), np.add(*pairs.across(lines)) / 2
    far_enough = highest(along, group, count) + highest(-along, group, count) >= MIN_TURNED * spacing
    along = along - means(along, group, count)[group]
    turn = np.arctan2(np.bincount(group, along * across, count), np.bincount(group, along * along, count))
    angle = np.arctan2(lines[1], lines[0]) - turn
    x = means(pairs.here_x + pairs.there_x, group, count) / 2
    y = means(pairs.here_y + pairs.there_y, group, count) / 2
    return np.where(far_enough, [np.cos(angle), np.sin(angle), x * np.cos(angle) + y * np.sin(angle)], lines)
