"""The roofs that an installer leaves free: terraces, balconies, stair and lift heads, and sheds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import shapely
from shapely import Geometry

from ...geo.planes import Plane
from ...geo.site import Site

SHED_M2 = 12.0  # of roof on the whole building
SMALL_M2 = 40.0
# A larger flat area is a terrace too if it is nowhere this wide, as round a set-back top floor.
TERRACE_WIDTH_M = 4.0
# A wall this high can have a door.
STOREY_M = 2.0
# Planes stop short of a wall, so those this close in plan count as meeting at one.
WALL_GAP_M = 1.0
WALL_LENGTH_M = 3.0
# A stair head has a flat roof of so many times its size below it, along this share of its outline.
ROOF_PER_HEAD, HEAD_OUTLINE_SHARE = 2.0, 0.4


@dataclass(frozen=True)
class _Face:
    """All the parts of one `plane_id`."""

    plane: Plane
    plan: Geometry
    flat: bool


def left_free(planes: Sequence[Plane], site: Site, flat_slope: float) -> set[tuple[int, int]]:
    """The `building_id` and `plane_id` of each. Planes without heights are judged by their size alone."""
    buildings: defaultdict[int, defaultdict[int, list[Plane]]] = defaultdict(lambda: defaultdict(list))
    for plane in planes:
        buildings[plane.building_id][plane.plane_id].append(plane)
    free = set()
    for building, parts in buildings.items():
        faces = [_face(own, flat_slope) for own in parts.values()]
        is_shed = sum(part.area_m2 for own in parts.values() for part in own) < SHED_M2
        for face in faces:
            if is_shed or (len(faces) > 1 and _is_terrace_or_head(face, faces, site)):
                free.add((building, face.plane.plane_id))
    return free


def _face(parts: list[Plane], flat_slope: float) -> _Face:
    plan = parts[0].geometry if len(parts) == 1 else shapely.union_all([part.geometry for part in parts])
    return _Face(parts[0], plan, parts[0].slope <= flat_slope)


def _is_terrace_or_head(face: _Face, faces: list[_Face], site: Site) -> bool:
    area = face.plan.area
    small = area < SMALL_M2
    if not (small or (face.flat and _is_narrow(face.plan))):
        return False
    if not face.flat and not any(other.flat and other.plan.area > area for other in faces):
        return False
    above, below = _steps(face, faces, site)
    # A roof beside its own stair head is no terrace: there must be a floor behind the wall.
    floor = sum(other.plan.area for other in faces if other.plane.z_max >= face.plane.z_max + STOREY_M)
    if face.flat and floor >= min(area, SMALL_M2) and _along(face, above) >= WALL_LENGTH_M:
        return True
    below = [other for other in below if other.flat]
    return (
        small
        and sum(other.plan.area for other in below) >= ROOF_PER_HEAD * area
        and _along(face, below) >= HEAD_OUTLINE_SHARE * shapely.length(_rings(face.plan)).sum()
    )


def _is_narrow(plan: Geometry) -> bool:
    filled = shapely.multipolygons(shapely.polygons(_rings(plan)))
    return filled.buffer(-TERRACE_WIDTH_M / 2).is_empty or (
        # A ring round a top floor, but not a roof that is full of vents.
        plan.area < filled.area - SMALL_M2 and plan.buffer(-TERRACE_WIDTH_M / 2).is_empty
    )


def _steps(face: _Face, faces: list[_Face], site: Site) -> tuple[list[_Face], list[_Face]]:
    """The faces beside it that are a storey higher, and lower."""
    above, below = [], []
    near = shapely.distance(face.plan, [other.plan for other in faces]) <= WALL_GAP_M
    for other in (other for other, close in zip(faces, near) if close and other is not face):
        x, y = shapely.get_coordinates(shapely.shortest_line(other.plan, face.plan.centroid))[0]
        step = other.plane.height_at(x, y, site) - face.plane.height_at(x, y, site)
        if step >= STOREY_M:
            above.append(other)
        elif step <= -STOREY_M:
            below.append(other)
    return above, below


def _along(face: _Face, others: list[_Face]) -> float:
    """Metres of its edges that run beside them."""
    if not others:
        return 0.0
    reach = shapely.union_all(shapely.buffer([other.plan for other in others], WALL_GAP_M, quad_segs=2))
    return float(shapely.intersection(face.plan.boundary, reach).length)


def _rings(plan: Geometry) -> Geometry:
    return shapely.get_exterior_ring(shapely.get_parts(plan))
