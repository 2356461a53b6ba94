"""The walls of a set of buildings, and how high each is covered by the building next door."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry import polygons_of
from ..progress import SILENT, Progress
from .arrays import lengths, run_starts
from .blocks import STRAIGHT, Solid
from .rays import Edges

SHARED_GAP = 0.1  # m; walls that face each other this closely are one shared wall
SHARED_OVERLAP = 3 * STRAIGHT  # m by which straightening can push two such walls into each other
FACING = -0.95  # the cosine between their normals
SHORTEST = 1e-3  # m


@dataclass(frozen=True)
class Strips:
    """Stretches of wall that are open to the air from `base` up to `top`, in order of `wall`."""

    wall: np.ndarray
    start: np.ndarray
    end: np.ndarray
    normal: np.ndarray
    base: np.ndarray
    top: np.ndarray

    def __len__(self) -> int:
        return len(self.wall)

    @property
    def length(self) -> np.ndarray:
        return lengths(self.end - self.start)

    def select(self, chosen: np.ndarray) -> Strips:
        return Strips(*(values[chosen] for values in vars(self).values()))


@dataclass(frozen=True)
class Walls:
    """In order of `owner`, an index into the solids. Each wall has its building on the left."""

    owner: np.ndarray
    start: np.ndarray
    end: np.ndarray
    normal: np.ndarray
    height: np.ndarray
    strips: Strips

    @property
    def edges(self) -> Edges:
        """A wall that is covered to its top hides nothing that its cover does not."""
        standing = np.unique(self.strips.wall)
        return Edges(self.start[standing], self.end[standing], self.height[standing])


def find_walls(solids: Sequence[Solid], progress: Progress = SILENT) -> Walls:
    owner, start, end = _sides(solids, progress.part(0, 0.5))
    along = (end - start) / lengths(end - start)[:, None]
    normal = along[:, ::-1] * (1, -1)
    height = np.array([solid.height for solid in solids])[owner]
    wall, other, first, last = _shared_stretches(owner, start, end, along, normal)
    wall, first, last, base = _stretches(
        lengths(end - start), wall, first, last, height[other], progress.part(0.5, 1)
    )
    ends = (start[wall] + along[wall] * distance[:, None] for distance in (first, last))
    strips = Strips(wall, next(ends), next(ends), normal[wall], base, height[wall])
    is_open = (strips.top - strips.base > SHORTEST) & (last - first > SHORTEST / 2)
    return Walls(owner, start, end, normal, height, strips.select(is_open))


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


def _shared_stretches(
    owner: np.ndarray, start: np.ndarray, end: np.ndarray, along: np.ndarray, normal: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Each wall, a wall of another building against it, and the metres along it where that holds."""
    corners = np.hstack([np.minimum(start, end) - SHARED_GAP, np.maximum(start, end) + SHARED_GAP])
    boxes = shapely.box(*corners.T)
    wall, other = shapely.STRtree(boxes).query(boxes)
    facing = (owner[wall] != owner[other]) & ((normal[wall] * normal[other]).sum(axis=1) < FACING)
    wall, other = wall[facing], other[facing]
    # The other wall runs backwards, so its end comes first.
    near, far = end[other] - start[wall], start[other] - start[wall]
    s0, s1 = (near * along[wall]).sum(axis=1), (far * along[wall]).sum(axis=1)
    gap0, gap1 = (near * normal[wall]).sum(axis=1), (far * normal[wall]).sum(axis=1)
    slope = (gap1 - gap0) / (s1 - s0)
    slope[np.abs(slope) < 1e-12] = 1e-12
    limits = np.sort([s0 + (gap - gap0) / slope for gap in (-SHARED_OVERLAP, SHARED_GAP)], axis=0)
    first = np.maximum(np.maximum(s0, limits[0]), 0)
    last = np.minimum(np.minimum(s1, limits[1]), lengths(end - start)[wall])
    real = last - first > SHORTEST
    return wall[real], other[real], first[real], last[real]


def _stretches(
    length: np.ndarray,
    wall: np.ndarray,
    first: np.ndarray,
    last: np.ndarray,
    cover: np.ndarray,
    progress: Progress,
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Cut every wall where its cover changes: wall, from, to and the height covered."""
    free = np.setdiff1d(np.arange(len(length)), wall)
    found = [np.column_stack([free, np.zeros(len(free)), length[free], np.zeros(len(free))])]
    for group in progress.each(np.split(np.arange(len(wall)), run_starts(wall))[1:]):
        index = wall[group[0]]
        cuts = np.unique([0, length[index], *first[group], *last[group]])
        middle = (cuts[:-1, None] + cuts[1:, None]) / 2
        base = (cover[group] * ((first[group] < middle) & (middle < last[group]))).max(axis=1)
        found.append(np.column_stack([np.full(len(base), index), cuts[:-1], cuts[1:], base]))
    table = np.concatenate(found)
    table = table[np.argsort(table[:, 0], kind="stable")]
    return table[:, 0].astype(int), table[:, 1], table[:, 2], table[:, 3]
