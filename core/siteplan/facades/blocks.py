"""Buildings as flat-topped blocks, repaired so that no two share any ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ...base.i18n import noop, tr
from ...base.progress import SILENT, Progress
from ...geo.directions import lengths
from ...geo.polygons import valid_area
from ..settings import MAX_HEIGHT
from .status import BlockStatus

THINNEST = 0.04  # m; anything thinner is a spike or a sliver
STRAIGHT = 0.01  # m; a vertex this close to its neighbours' line does not end a wall
FURTHEST = 100_000.0  # m from the other buildings, beyond which their sky does not hold


@dataclass(frozen=True)
class Block:
    """A footprint in ground metres, and its height in metres. `storeys` is 0 where it is not known."""

    footprint: Geometry | None
    height: float | None
    storeys: int = 0


LEFT_OUT = {
    BlockStatus.NO_GEOMETRY: noop("Buildings left out for having no usable footprint: {count}."),
    BlockStatus.NO_HEIGHT: noop("Buildings left out for having no usable height: {count}."),
    BlockStatus.NOT_ABOVE_GROUND: noop("Buildings left out for having nothing above ground: {count}."),
    BlockStatus.DUPLICATE: noop("Buildings left out for lying within another as tall or taller: {count}."),
    BlockStatus.TOO_FAR: noop("Buildings left out for lying over 100 km from the rest: {count}."),
}


@dataclass(frozen=True)
class Solid:
    """A repaired block. Unless its status is OK it has no walls and casts no shadow.

    Its `height` counts from its `floor`, which is the terrain's height in metres, or 0 on level ground.
    """

    footprint: Geometry
    height: float
    storeys: int = 0
    status: BlockStatus = BlockStatus.OK
    floor: float = 0.0

    @property
    def top(self) -> float:
        """The height of its roof, on the scale of `floor`."""
        return self.floor + self.height

    @property
    def ok(self) -> bool:
        """Whether it has walls and casts a shadow."""
        return self.status is BlockStatus.OK


def repair_blocks(blocks: Sequence[Block], progress: Progress = SILENT) -> list[Solid]:
    """One solid for each block. Where two overlap, the taller keeps the ground; of equals, the first."""
    solids = _without_strays([_solid(block) for block in progress.part(0, 0.3).each(blocks)])
    shapes = np.array([solid.footprint if solid.ok else None for solid in solids], dtype=object)
    tree = shapely.STRtree(shapes)
    rank = np.argsort(np.argsort([-solid.height for solid in solids], kind="stable"))
    for index in progress.part(0.3, 1).each(np.flatnonzero([solid.ok for solid in solids])):
        near = tree.query(shapes[index])
        solids[index] = _trimmed(solids[index], shapes[near[rank[near] < rank[index]]])
    return solids


def warn_of_left_out(solids: Sequence[Solid], progress: Progress) -> None:
    """Log how many solids have each fault."""
    for status, message in LEFT_OUT.items():
        count = sum(solid.status is status for solid in solids)
        if count:
            progress.warn(tr(message).format(count=count))


def middle_of(shapes: Sequence[Geometry]) -> np.ndarray:
    """A corner of the most central shape, so that strays, however far, do not move it."""
    corners = shapely.bounds(shapes)[:, :2]
    return corners[np.argmin(lengths(corners - np.median(corners, axis=0)))]


def _solid(block: Block) -> Solid:
    try:
        footprint = valid_area(block.footprint)
    except shapely.errors.ShapelyError:
        footprint = Polygon()
    height = np.nan if block.height is None else float(block.height)
    usable = 0 <= height <= MAX_HEIGHT
    status = BlockStatus.OK
    if footprint.area < THINNEST**2:
        status = BlockStatus.NO_GEOMETRY
    elif not usable:
        status = BlockStatus.NO_HEIGHT
    elif height == 0:
        status = BlockStatus.NOT_ABOVE_GROUND
    return Solid(footprint, height if usable else np.nan, block.storeys, status)


def _without_strays(solids: list[Solid]) -> list[Solid]:
    shapes = [solid.footprint for solid in solids if solid.ok]
    if not shapes:
        return solids
    middle = np.tile(middle_of(shapes), 2)
    far = np.abs(shapely.bounds([solid.footprint for solid in solids]) - middle).max(axis=1) > FURTHEST
    return [
        replace(solid, status=BlockStatus.TOO_FAR) if solid.ok and stray else solid
        for solid, stray in zip(solids, far)
    ]


def _trimmed(solid: Solid, taller: np.ndarray) -> Solid:
    """Less what taller buildings cover, and without spikes, slivers and vertices in mid-wall."""
    try:
        rest = solid.footprint.difference(shapely.union_all(taller)) if len(taller) else solid.footprint
        opened = rest.buffer(-THINNEST / 2, join_style="mitre").buffer(THINNEST / 2, join_style="mitre")
        # GEOS can lose a whole part in a negative buffer.
        if abs(opened.area - rest.area) > THINNEST * rest.length:
            opened = rest
        footprint = valid_area(opened.simplify(STRAIGHT))
    except shapely.errors.ShapelyError:
        return replace(solid, status=BlockStatus.NO_GEOMETRY)
    if footprint.is_empty:
        return replace(solid, status=BlockStatus.DUPLICATE if len(taller) else BlockStatus.NO_GEOMETRY)
    return replace(solid, footprint=footprint)
