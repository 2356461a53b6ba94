"""The straight lines between planes: ridges, hips and valleys where they meet, and steps where not."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....base.columns import Columns
from ....base.progress import Progress
from ....base.ragged import first_rows, starts_of
from ....geo.directions import off_square
from ..segmentation.fitting import height_above
from ..segmentation.sample import Sample
from ..segmentation.segments import Segments
from .cloud import RoofCloud
from .steps import Pairs, find_steps

# Planes meet where their intersection passes between two of their points, or this close.
RIDGE_SLACK_M = 0.15
MIN_RIDGE_SHARE = 0.25
# Below this gradient a plane's direction says little about the walls under it.
SLOPED = 0.15
# A gap of this many point spacings breaks a line.
MAX_GAP = 5.0
# A line runs on for this many spacings beyond its last pair.
RUN_ON = 1.2
# A step is moved by up to so many shifts either way, to where it best parts all the roof's points.
SHIFT_M = 0.03
SHIFTS = 14


@dataclass(frozen=True)
class Borders(Columns):
    """Lines nx x + ny y = offset, from `start` to `end` along the direction (-ny, nx)."""

    roof: np.ndarray
    nx: np.ndarray
    ny: np.ndarray
    offset: np.ndarray
    start: np.ndarray
    end: np.ndarray
    is_ridge: np.ndarray

    def at(self, along: np.ndarray) -> np.ndarray:
        """A point (n, 2) on each line."""
        return np.column_stack(
            [self.nx * self.offset - self.ny * along, self.ny * self.offset + self.nx * along]
        )


def find_borders(
    sample: Sample, segments: Segments, facing: np.ndarray, cloud: RoofCloud, progress: Progress
) -> Borders:
    """The lines between planes whose points (2, n) are `facing` each other, in each roof's axes."""
    labels, planes, roofs = segments
    keys = labels[facing[0]] * len(roofs) + labels[facing[1]]
    first, second = facing[:, np.argsort(keys, kind="stable")]
    keys, sizes = np.unique(keys, return_counts=True)
    one, other = np.divmod(keys, len(roofs))
    roof = roofs[one]
    spacing = sample.spacing[roof]
    fewest = np.maximum(1, np.rint(1 / spacing))
    pairs = Pairs(np.arange(len(keys)).repeat(sizes), *sample.xyz[:2, first], *sample.xyz[:2, second])
    ridges, used = _ridges(planes[:, one] - planes[:, other], pairs, spacing, fewest)
    directions = _directions(sample.directions[roof], planes[:, one], planes[:, other])
    found = [
        (pairs.take(used), ridges),
        *find_steps(pairs.take(~used), directions, spacing, fewest, progress),
    ]
    stretches = [_stretches(parted, lines, spacing) for parted, lines in found]
    group, *columns = map(np.concatenate, zip(*stretches))
    borders = Borders(roof[group], *columns, np.arange(len(group)) < len(stretches[0][0]))  # type: ignore[call-arg]
    steps = np.flatnonzero(~borders.is_ridge)
    shifts = np.zeros(len(group))
    shifts[steps] = _shifts(
        borders.take(steps), planes, one[group[steps]], other[group[steps]], sample, cloud
    )
    return replace(borders, offset=borders.offset + shifts)


def _ridges(
    difference: np.ndarray, pairs: Pairs, spacing: np.ndarray, fewest: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The intersections (3, groups) of the planes, and the pairs that they part."""
    steepness = np.hypot(difference[0], difference[1])
    lines = difference / np.maximum(steepness, 0.01) * [[1], [1], [-1]]
    near, far = pairs.across(lines)
    slack = (RIDGE_SLACK_M + 0.25 * spacing)[pairs.group]
    used = (np.minimum(near, far) < slack) & (np.maximum(near, far) > -slack)
    enough = np.minimum(MIN_RIDGE_SHARE * np.bincount(pairs.group), 3 * fewest)
    return lines, used & ((np.bincount(pairs.group, used) >= enough) & (steepness > 0.01))[pairs.group]


def _directions(walls: np.ndarray, one: np.ndarray, other: np.ndarray) -> np.ndarray:
    """Those of the walls and of the two planes' slopes, with NaN for each repeat."""
    slopes = [np.where(np.hypot(a, b) > SLOPED, np.arctan2(b, a), walls[:, 0]) for a, b, _ in (one, other)]
    angles = np.column_stack([walls, *slopes])
    same = np.abs(off_square(angles[:, :, None] - angles[:, None])) < 1e-6
    return np.where(np.tril(same, -1).any(axis=2), np.nan, angles)


def _stretches(pairs: Pairs, lines: np.ndarray, spacing: np.ndarray) -> tuple[np.ndarray, ...]:
    """The parts of each group's line that its pairs lie along: group, nx, ny, offset, start and end."""
    along = pairs.along(lines)
    group, along = pairs.group, along[np.lexsort((along, pairs.group))]
    new = starts_of(group) | (np.diff(along, prepend=0) > MAX_GAP * spacing[group])
    firsts = first_rows(new.cumsum())
    group, run_on = group[firsts], RUN_ON * spacing[group[firsts]]
    return group, *lines[:, group], along[firsts] - run_on, np.maximum.reduceat(along, firsts) + run_on


def _shifts(
    steps: Borders, planes: np.ndarray, one: np.ndarray, other: np.ndarray, sample: Sample, cloud: RoofCloud
) -> np.ndarray:
    """The thinning favours the upper side of a step, by as much as its cells happen to straddle it."""
    reach, count = SHIFTS * SHIFT_M, 2 * SHIFTS + 1
    start = replace(steps, offset=steps.offset + reach).at(steps.start)
    heading, width = np.column_stack([-steps.ny, steps.nx]), np.full(len(steps), 2 * reach - 1e-9)
    step, point, depth = cloud.bins.beside(steps.roof, start, heading, steps.end - steps.start, width)
    xyz, tolerance = cloud.xyz.take(point, axis=1), sample.tolerance[steps.roof][step]
    near, far = (np.abs(height_above(planes, label[step], xyz)) < tolerance for label in (one, other))
    slots = step * count + (depth / SHIFT_M).astype(np.intp) + 1
    gains = np.bincount(slots, 1.0 * far - near, len(steps) * count).reshape(-1, count).cumsum(axis=1)
    return (SHIFTS - (gains.argmax(axis=1) + count - 1 - gains[:, ::-1].argmax(axis=1)) / 2) * SHIFT_M
