"""What the roof stages hand to one another. Field names are those of the output layers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ..base.progress import SILENT, Progress
from ..geo.planes import BATCH, Plane, PlaneSet
from ..geo.site import Site
from .status import Status


@dataclass(frozen=True)
class Footprint:
    """A building's outline: valid, flat, overlapping no other; empty if nothing usable was given."""

    building_id: int
    geometry: Geometry
    status: Status = Status.OK


@dataclass(frozen=True)
class Face:
    """A roof plane as a surveyor draws it, running on under chimneys, parapets, dormers and trees.

    The later stages work on what is `clear` of those.
    """

    whole: Plane
    clear: tuple[Polygon, ...]

    def clear_planes(self, site: Site) -> list[Plane]:
        """Each clear part as a plane of its own."""
        return [self.whole.part(plan, site) for plan in self.clear]

    def numbered(self, plane_id: int, building_id: int) -> Face:
        """The same face under these ids."""
        # Not `replace`, which takes three times as long.
        whole = Plane(**{**vars(self.whole), "plane_id": plane_id, "building_id": building_id})
        return Face(**{**vars(self), "whole": whole})


def clear_planes_of(faces: Sequence[Face], site: Site, progress: Progress = SILENT) -> list[Plane]:
    """`Face.clear_planes` of all the faces, joined."""
    planes = []
    for start in progress.each(range(0, len(faces), BATCH)):
        batch = faces[start : start + BATCH]
        owner = np.arange(len(batch)).repeat([len(face.clear) for face in batch])
        plans = np.array([plan for face in batch for plan in face.clear], object)
        tops = PlaneSet([face.whole for face in batch], site).highest(owner, plans)
        for number, plan, area, top in zip(
            owner.tolist(), plans, shapely.area(plans).tolist(), tops.tolist()
        ):
            whole = batch[number].whole
            area /= math.cos(math.radians(whole.slope))
            planes.append(Plane(**{**vars(whole), "geometry": plan, "area_m2": area, "z_max": top}))
    return planes
