"""The straight lines between planes: ridges, hips and valleys where they meet, and steps where not."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....base.progress import Progress
from ..segmentation.thinning import ThinnedPoints
from .probes import Probes

# Planes meet where their intersection passes between two of their points, or this close.
RIDGE_SLACK_M = 0.15
MIN_RIDGE_SHARE = 0.25
# A step in a direction that no wall has must part this many times more pairs, and a few besides.
FREE_HANDICAP = 1.35
FREE_PAIRS = 2
FREE_ANGLES = np.radians(np.arange(7.5, 360, 15))
MAX_OFFSETS = 24
# Below this gradient a plane's direction says little about the walls under it.
SLOPED = 0.15
# A gap of this many point spacings breaks a line.
MAX_GAP = 5.0
# A line runs on for this many spacings beyond its last pair.
RUN_ON = 1.2


class Border(NamedTuple):
    """The line nx x + ny y = offset, from `start` to `end` along the direction (-ny, nx).

    An end is loose until another border cuts it.
    """

    nx: float
    ny: float
    offset: float
    start: float
    end: float
    is_ridge: bool
    loose_start: bool = True
    loose_end: bool = True


def find_borders(
    thinned: ThinnedPoints,
    probes: Probes,
    labels: np.ndarray,
    planes: np.ndarray,
    directions: np.ndarray,
    progress: Progress,
) -> list[Border]:
    """The lines between planes whose points face each other, in the building's axes."""
    if len(planes) < 2:
        return []
    xy = thinned.xyz[:, :2]
    first, second = probes.facing_pairs(thinned, labels)
    keys = labels[first] * len(planes) + labels[second]
    borders: list[Border] = []
    for key in np.unique(keys).tolist():
        progress(0)
        one, other = planes[key // len(planes)], planes[key % len(planes)]
        chosen = keys == key
        here, there = xy[first[chosen]], xy[second[chosen]]
        ridges, used = _ridges(one - other, here, there, thinned.spacing)
        borders += ridges
        if len(used) - np.count_nonzero(used) >= _fewest_pairs(thinned.spacing):
            slopes = [math.atan2(b, a) for a, b, _ in (one, other) if math.hypot(a, b) > SLOPED]
            borders += _steps(here[~used], there[~used], [*directions, *slopes], thinned.spacing)
    return borders


def _fewest_pairs(spacing: float) -> int:
    return max(1, round(1.0 / spacing))


def _ridges(
    difference: np.ndarray, here: np.ndarray, there: np.ndarray, spacing: float
) -> tuple[list[Border], np.ndarray]:
    """The stretches of two planes' intersection that part their points, and the pairs that they part."""
    steepness = math.hypot(difference[0], difference[1])
    if steepness > 0.01:
        nx, ny, offset = (difference / (steepness, steepness, -steepness)).tolist()
        near, far = here @ (nx, ny) - offset, there @ (nx, ny) - offset
        slack = RIDGE_SLACK_M + 0.25 * spacing
        used = (np.minimum(near, far) < slack) & (np.maximum(near, far) > -slack)
        count = np.count_nonzero(used)
        if count >= min(MIN_RIDGE_SHARE * len(used), 3 * _fewest_pairs(spacing)):
            return list(_stretches(nx, ny, offset, (here + there)[used] / 2, spacing, True)), used
    return [], np.zeros(len(here), bool)


def _steps(here: np.ndarray, there: np.ndarray, directions: list[float], spacing: float) -> Iterator[Border]:
    """Lines that pass between the most pairs, one after another until few pairs are left."""
    angles = np.array([angle + turn * math.pi / 2 for angle in directions for turn in range(4)])
    square = len(angles)
    angles = np.concatenate([angles, FREE_ANGLES])
    normals = np.array([np.cos(angles), np.sin(angles)]).T
    fewest = _fewest_pairs(spacing)
    while len(here) >= fewest:
        low, high = normals @ here.T, normals @ there.T
        stride = len(here) // MAX_OFFSETS + 1
        offsets = (low + high)[:, ::stride, None] / 2
        parts = (low[:, None] < offsets) & (offsets < high[:, None])
        scores = np.einsum("ijk->ij", parts, dtype=np.float32)
        scores[square:] = (scores[square:] - FREE_PAIRS) / FREE_HANDICAP
        angle, place = divmod(int(scores.argmax()), scores.shape[1])
        parted = parts[angle, place]
        if np.count_nonzero(parted) < fewest:
            return
        nx, ny = normals[angle].tolist()
        offset = (low[angle, parted].max() + high[angle, parted].min()) / 2
        middles = (here + there) / 2
        if angle >= square:
            nx, ny, offset = _fitted_line(nx, ny, offset, middles[parted], spacing)
        used = parted | (np.abs(middles @ (nx, ny) - offset) < 0.7 * spacing)
        yield from _stretches(nx, ny, float(offset), middles[parted], spacing, False)
        here, there = here[~used], there[~used]


def _fitted_line(nx: float, ny: float, offset: float, xy: np.ndarray, spacing: float) -> tuple[float, ...]:
    """A free line turned onto its points, where they reach far enough to say."""
    centre = xy.mean(axis=0)
    along, across = (xy - centre) @ (-ny, nx), (xy - centre) @ (nx, ny)
    if np.ptp(along) < 4 * spacing:
        return nx, ny, offset
    angle = math.atan2(ny, nx) - math.atan(along @ across / (along @ along))
    return math.cos(angle), math.sin(angle), centre @ (math.cos(angle), math.sin(angle))


def _stretches(
    nx: float, ny: float, offset: float, xy: np.ndarray, spacing: float, is_ridge: bool
) -> Iterator[Border]:
    """The parts of a line that points lie along."""
    along = sorted((xy @ (-ny, nx)).tolist())
    start = along[0]
    for place, following in zip(along, [*along[1:], math.inf]):
        if following - place > MAX_GAP * spacing:
            yield Border(nx, ny, offset, start - RUN_ON * spacing, place + RUN_ON * spacing, is_ridge)
            start = following
