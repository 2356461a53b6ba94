"""The buildings to place, each as an outline around its own middle.

A pose is x, y and an angle: where that middle stands, and by how many degrees the outline is turned
clockwise on the map.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ...base.checks import check_range
from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.directions import axes, longest_side_azimuth
from ...geo.polygons import polygons_of
from ..facades.blocks import STRAIGHT, Block, Solid, repair_blocks, warn_of_left_out
from ..facades.ground import Ground, stand_on
from ..settings import MAX_BUILDINGS, BuildingSize

ALIKE = 1e-4  # m and degrees within which two drawn buildings are copies


@dataclass(frozen=True)
class Design:
    """One kind of building, in metres. `home` is the angle from which its allowed turn counts."""

    outline: Polygon
    height: float
    home: float
    storeys: int = 0

    @property
    def size(self) -> tuple[float, float]:
        """The width and depth of the box around it."""
        west, south, east, north = self.outline.bounds
        return round(east - west, 6), round(north - south, 6)


@dataclass(frozen=True)
class Layout:
    """Buildings (n,) by their kind, with their poses (n, 3). It may lack some of the programme."""

    kinds: np.ndarray
    poses: np.ndarray

    def __len__(self) -> int:
        return len(self.kinds)

    def __getitem__(self, chosen: np.ndarray | slice) -> Layout:
        return Layout(self.kinds[chosen], self.poses[chosen])

    def __add__(self, other: Layout) -> Layout:
        return Layout(np.append(self.kinds, other.kinds), np.vstack([self.poses, other.poses]))

    def without(self, building: int) -> Layout:
        """All the others."""
        return self[np.arange(len(self)) != building]

    def moved(self, building: int | np.ndarray, pose: np.ndarray) -> Layout:
        """With a building, or several, standing elsewhere."""
        poses = self.poses.copy()
        poses[building] = pose
        return replace(self, poses=poses)


EMPTY = Layout(np.zeros(0, dtype=int), np.zeros((0, 3)))


@dataclass(frozen=True)
class Schedule:
    """The designs, and in the order of the user's list each building's kind and name."""

    designs: Sequence[Design]
    kinds: np.ndarray
    names: Sequence[str]
    drawn: Layout | None = None

    def solids(self, layout: Layout, ground: Ground | None) -> list[Solid]:
        """The buildings where they stand."""
        designs = [self.designs[kind] for kind in layout.kinds]
        shapes = placed(np.array([design.outline for design in designs], dtype=object), layout.poses)
        return stand_on(ground, [Solid(shape, d.height, d.storeys) for shape, d in zip(shapes, designs)])

    def missing(self, layout: Layout) -> np.ndarray:
        """The kinds of the buildings that a layout lacks, the largest first."""
        lacking = np.bincount(self.kinds) - np.bincount(layout.kinds, minlength=len(self.designs))
        order = np.argsort([-design.outline.area for design in self.designs], kind="stable")
        return np.repeat(order, lacking[order])

    def in_order(self, layout: Layout) -> Layout:
        """A whole layout in the order of the user's list."""
        poses = np.zeros_like(layout.poses)
        poses[np.argsort(self.kinds, kind="stable")] = layout.poses[np.argsort(layout.kinds, kind="stable")]
        return Layout(self.kinds, poses)


def placed(outlines: np.ndarray, poses: np.ndarray) -> np.ndarray:
    """Polygons (n,): each outline at its pose."""
    counts = shapely.get_num_coordinates(outlines)
    turn, middle = np.repeat(turns(poses), counts), np.repeat(poses[:, :2], counts, axis=0)
    return shapely.transform(outlines, lambda points: as_points(as_complex(points) * turn) + middle)


def turns(poses: np.ndarray) -> np.ndarray:
    """The factors (n,) that turn complex points by each pose's angle."""
    return np.exp(-1j * np.radians(poses[:, 2]))


def as_complex(points: np.ndarray) -> np.ndarray:
    """x + iy (...) of points (..., 2), which turn by one multiplication."""
    return points[..., 0] + 1j * points[..., 1]


def as_points(numbers: np.ndarray) -> np.ndarray:
    """The reverse of `as_complex`."""
    return np.stack([numbers.real, numbers.imag], axis=-1)


def schedule_of_sizes(sizes: Sequence[BuildingSize], home: float) -> Schedule:
    """Boxes, which are unturned at the grid azimuth `home`."""
    check_range(tr("The number of buildings"), sum(size.count for size in sizes), 1, MAX_BUILDINGS)
    buildings = [size for size in sizes for _ in range(size.count)]
    boxes = [(size.width, size.depth, size.height) for size in buildings]
    distinct = list(dict.fromkeys(boxes))
    designs = [Design(shapely.box(-w / 2, -d / 2, w / 2, d / 2), float(h), home) for w, d, h in distinct]
    return Schedule(designs, np.array([distinct.index(box) for box in boxes]), [b.name for b in buildings])


def schedule_of_drawing(blocks: Sequence[Block], progress: Progress) -> Schedule:
    """One building for each polygon that has a height."""
    check_range(tr("The number of buildings"), len(blocks), 1, MAX_BUILDINGS)
    # One by one, since buildings that overlap as drawn are whole once they are moved apart.
    solids = [repair_blocks([block])[0] for block in progress.each(blocks)]
    warn_of_left_out(solids, progress)
    parts = [(part, solid) for solid in solids if solid.ok for part in polygons_of(solid.footprint)]
    if not parts:
        raise InputError(tr("No building has both a footprint and a height above ground. Check the layer."))
    check_range(tr("The number of buildings"), len(parts), 1, MAX_BUILDINGS)
    designs: list[Design] = []
    kinds, poses = [], []
    for part, solid in parts:
        outline, pose = _around_its_middle(part)
        design = Design(outline, solid.height, pose[2], solid.storeys)
        kinds.append(next((i for i, other in enumerate(designs) if _is_copy(design, other)), len(designs)))
        designs += [design] * (kinds[-1] == len(designs))
        poses.append(pose)
    return Schedule(designs, np.array(kinds), [""] * len(kinds), Layout(np.array(kinds), np.array(poses)))


def _around_its_middle(footprint: Geometry) -> tuple[Polygon, tuple[float, float, float]]:
    """The outline with its longest side along x, and the pose that puts it back."""
    angle = round(longest_side_azimuth(footprint, STRAIGHT), 9) % 180 - 90
    origin, frame = shapely.get_coordinates(footprint)[0], axes(angle)
    corners = (shapely.get_coordinates(footprint) - origin) @ frame.T
    middle = (corners.min(axis=0) + corners.max(axis=0)) / 2
    x, y = origin + middle @ frame
    return shapely.transform(footprint, lambda _: corners - middle), (x, y, angle)


def _is_copy(first: Design, second: Design) -> bool:
    return (
        (first.height, first.storeys) == (second.height, second.storeys)
        and abs(first.home - second.home) < ALIKE
        and first.outline.hausdorff_distance(second.outline) < ALIKE
    )
