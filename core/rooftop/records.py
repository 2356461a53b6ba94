"""What the roof stages hand to one another. Field names are those of the output layers."""

from __future__ import annotations

from dataclasses import dataclass, replace

from shapely import Geometry, Polygon

from ..geo.planes import Plane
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
        return replace(self, whole=replace(self.whole, plane_id=plane_id, building_id=building_id))
