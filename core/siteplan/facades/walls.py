"""The walls of a set of buildings, and how high each is covered by the building next door."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ...base.progress import SILENT, Progress
from ...base.ragged import first_rows
from ...geo.directions import lengths
from ...geo.polygons import polygons_of
from .blocks import STRAIGHT, Solid
from .rays import ShadingWalls

SHARED_GAP = 0.1  # m; walls that face each other this closely are one shared wall
SHARED_OVERLAP = 3 * STRAIGHT  # m by which straightening can push two such walls into each other
FACING = -0.95  # the cosine between their normals
SHORTEST = 1e-3  # m
CHUNK = 20_000  # sides between two chances to cancel


@dataclass(frozen=True)
class Strips:
    """Stretches of wall that are open to the air from `base` up to `top` over `floor`, in order of `wall`."""

    wall: np.ndarray
    start: np.ndarray
    end: np.ndarray
    normal: np.ndarray
    base: np.ndarray
    top: np.ndarray
    floor: np.ndarray

    def __len__(self) -> int:
        return len(self.wall)

    @property
    def length(self) -> np.ndarray:
        """Metres, (strips,)."""
        return lengths(self.end - self.start)

    def select(self, chosen: np.ndarray) -> Strips:
        """The chosen strips."""
        return Strips(*(values[chosen] for values in vars(self).values()))


@dataclass(frozen=True)
class Walls:
    """In order of `owner`, an index into the solids. Each wall has its building on the left.

    A stretch that the next building covers to the top is no wall: it gets no light, and hides none.
    """

    owner: np.ndarray
    start: np.ndarray
    end: np.ndarray
    normal: np.ndarray
    height: np.ndarray
    floor: np.ndarray
    strips: Strips

    @property
    def edges(self) -> ShadingWalls:
        """The walls as obstructions."""
        return ShadingWalls(self.start, self.end, self.floor + self.height)


def find_walls(solids: Sequence[Solid], progress: Progress = SILENT) -> Walls:
    """The walls of all usable solids, in ground metres."""
    owner, start, end = _sides(solids, progress.part(0, 0.3))
    length = lengths(end - start)
    along = (end - start) / length[:, None]
    normal = along[:, ::-1] * (1, -1)
    height = np.array([solid.height for solid in solids])[owner]
    floor = np.array([solid.floor for solid in solids])[owner]
    side, other = _facing_sides(owner, start, end, normal, progress.part(0.3, 0.6))
    first, last = _shared_stretch(start[side], along[side], length[side], end[other], start[other])
    covered = np.maximum(height[other] + (floor[other] - floor[side]), 0)
    covers = np.column_stack([side, first, last, covered])[last - first > SHORTEST]
    side, first, last, base = _stretches(length, covers, progress.part(0.6, 1))

    is_open = (height[side] - base > SHORTEST) & (last - first > SHORTEST / 2)
    side, first, last, base = side[is_open], first[is_open], last[is_open], base[is_open]
    begins = (np.diff(side, prepend=-1) > 0) | (first - np.roll(last, 1) > SHORTEST)
    near, far = (start[side] + along[side] * distance[:, None] for distance in (first, last))
    strips = Strips(np.cumsum(begins) - 1, near, far, normal[side], base, height[side], floor[side])
    side = side[begins]
    return Walls(
        owner[side], near[begins], far[np.roll(begins, -1)], normal[side], height[side], floor[side], strips
    )


def _sides(solids: Sequence[Solid], progress: Progress) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Owner, start and end of each side, with outlines anticlockwise and courtyards clockwise."""
    found = [np.zeros((0, 5))]
    for index, solid in enumerate(progress.each(solids)):
        for part in polygons_of(solid.footprint) if solid.ok else ():
            for number, ring in enumerate(shapely.get_rings(part)):
                points = shapely.get_coordinates(ring)[:: 1 if ring.is_ccw == (number == 0) else -1]
                found.append(np.column_stack([np.full(len(points) - 1, index), points[:-1], points[1:]]))
    sides = np.concatenate(found)
    sides = sides[lengths(sides[:, 3:] - sides[:, 1:3]) > SHORTEST]
    return sides[:, 0].astype(int), sides[:, 1:3], sides[:, 3:]


def _facing_sides(
    owner: np.ndarray, start: np.ndarray, end: np.ndarray, normal: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of sides, in order of the first, that belong to two buildings and may lie against each other."""
    corners = np.hstack([np.minimum(start, end) - SHARED_GAP, np.maximum(start, end) + SHARED_GAP])
    chunks = np.array_split(np.arange(len(owner)), len(owner) // CHUNK + 1)
    boxes = np.concatenate([shapely.box(*corners[chunk].T) for chunk in progress.part(0, 0).each(chunks)])
    tree, pairs = shapely.STRtree(boxes), []
    for chunk in progress.each(chunks):
        place, other = tree.query(boxes[chunk])
        side = chunk[place]
        facing = (owner[side] != owner[other]) & ((normal[side] * normal[other]).sum(axis=1) < FACING)
        pairs.append(np.column_stack([side, other])[facing])
    side, other = np.concatenate(pairs).T
    return side, other


def _shared_stretch(
    start: np.ndarray, along: np.ndarray, length: np.ndarray, near: np.ndarray, far: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """From and to, in metres along each side, where the line from `near` to `far` lies against it."""
    s0, s1 = (((point - start) * along).sum(axis=1) for point in (near, far))
    gap0, gap1 = (((point - start) * along[:, ::-1]) @ (1, -1) for point in (near, far))
    slope = (gap1 - gap0) / (s1 - s0)
    slope[np.abs(slope) < 1e-12] = 1e-12
    limits = np.sort([s0 + (gap - gap0) / slope for gap in (-SHARED_OVERLAP, SHARED_GAP)], axis=0)
    return np.maximum(np.maximum(s0, limits[0]), 0), np.minimum(np.minimum(s1, limits[1]), length)


def _stretches(
    length: np.ndarray, covers: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Cut every side where its cover changes. In and out go side, from, to and the height covered."""
    free = np.setdiff1d(np.arange(len(length)), covers[:, 0].astype(int))
    found = [np.column_stack([free, np.zeros(len(free)), length[free], np.zeros(len(free))])]
    for group in progress.each(np.split(covers, first_rows(covers[:, 0]))[1:]):
        side, first, last, cover = group.T
        cuts = np.unique([0, length[int(side[0])], *first, *last])
        middle = (cuts[:-1, None] + cuts[1:, None]) / 2
        base = (cover * ((first < middle) & (middle < last))).max(axis=1)
        found.append(np.column_stack([np.full(len(base), side[0]), cuts[:-1], cuts[1:], base]))
    table = np.concatenate(found)
    table = table[np.argsort(table[:, 0], kind="stable")]
    return table[:, 0].astype(int), table[:, 1], table[:, 2], table[:, 3]
