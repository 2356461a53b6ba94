"""The roofs that an installer leaves free: terraces, balconies, stair and lift heads, and sheds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry

from ...base.columns import Columns
from ...base.ragged import first_rows, per_group
from ...geo.directions import direction
from ...geo.grid import grown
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
class _Faces(Columns):
    """Each joins the parts of one `plane_id`. Its height is `z_max` at `top`, and rises by `gradient`."""

    building: np.ndarray
    plane_id: np.ndarray
    plan: np.ndarray
    area: np.ndarray
    slope: np.ndarray
    z_max: np.ndarray
    top: np.ndarray
    gradient: np.ndarray

    def height_at(self, points: np.ndarray) -> np.ndarray:
        return self.z_max + ((points - self.top) * self.gradient).sum(axis=1)


def left_free(planes: Sequence[Plane], site: Site, flat_slope: float) -> set[tuple[int, int]]:
    """The `building_id` and `plane_id` of each. Planes without heights are judged by their size alone."""
    if not planes:
        return set()
    faces = _faces(planes, site)
    flat, small, count = faces.slope <= flat_slope, faces.area < SMALL_M2, len(faces)
    free = per_group(np.add, faces.area / np.cos(np.radians(faces.slope)), faces.building) < SHED_M2
    face, other, step = _steps(faces, np.flatnonzero((flat | small) & ~free))

    above = (step >= STOREY_M) & flat[face]
    for index in np.unique(face[above]).tolist():
        free[index] = _is_terrace(faces, index, faces.plan[other[above & (face == index)]])

    below = (step <= -STOREY_M) & flat[other]
    around = np.bincount(face[below], faces.area[other[below]], count)
    for index in np.flatnonzero(small & ~free & (around >= ROOF_PER_HEAD * faces.area)).tolist():
        plan, roofs = faces.plan[index], faces.plan[other[below & (face == index)]]
        free[index] = _along(plan, roofs) >= HEAD_OUTLINE_SHARE * shapely.length(_rings(plan)).sum()
    return set(zip(faces.building[free].tolist(), faces.plane_id[free].tolist()))


def _faces(planes: Sequence[Plane], site: Site) -> _Faces:
    """In order of building."""
    parts: defaultdict[tuple[int, int], list[Plane]] = defaultdict(list)
    for plane in sorted(planes, key=lambda plane: plane.building_id):
        parts[plane.building_id, plane.plane_id].append(plane)
    firsts = [own[0] for own in parts.values()]
    plans = [
        own[0].geometry if len(own) == 1 else shapely.union_all([part.geometry for part in own])
        for own in parts.values()
    ]
    slope, aspect, z_max = np.array([(first.slope, first.aspect, first.z_max) for first in firsts]).T
    normal = direction(slope, site.grid_azimuth(aspect))
    gradient = -normal[:, :2] / normal[:, 2:]
    corners, face = shapely.get_coordinates([first.geometry for first in firsts], return_index=True)
    top = corners[np.lexsort([-(corners * gradient[face]).sum(axis=1), face])[first_rows(face)]]
    building, plane_id = np.array(list(parts)).T
    return _Faces(building, plane_id, np.array(plans), shapely.area(plans), slope, z_max, top, gradient)


def _steps(faces: _Faces, tried: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Pairs of a tried face and another of its building beside it, and how much higher that one is."""
    boxes = shapely.box(*grown(shapely.bounds(faces.plan[tried]).T, WALL_GAP_M))
    face, other = shapely.STRtree(faces.plan).query(boxes)
    pairs = np.array([tried[face], other])
    pairs = pairs[:, (pairs[0] != pairs[1]) & np.equal(*faces.building[pairs])]
    face, other = pairs[:, shapely.distance(*faces.plan[pairs]) <= WALL_GAP_M]
    nearest = shapely.shortest_line(faces.plan[other], shapely.centroid(faces.plan)[face])
    points = shapely.get_coordinates(nearest)[::2]
    return face, other, faces.take(other).height_at(points) - faces.take(face).height_at(points)


def _is_terrace(faces: _Faces, index: int, higher: np.ndarray) -> bool:
    plan, area = faces.plan[index], faces.area[index]
    # A roof beside its own stair head is no terrace: there must be a floor behind the wall.
    upstairs = (faces.building == faces.building[index]) & (faces.z_max >= faces.z_max[index] + STOREY_M)
    return bool(
        faces.area[upstairs].sum() >= min(area, SMALL_M2)
        and (area < SMALL_M2 or _is_narrow(plan))
        and _along(plan, higher) >= WALL_LENGTH_M
    )


def _is_narrow(plan: Geometry) -> bool:
    """A hole as large as a floor counts, but not those of vents and chimneys."""
    filled = shapely.multipolygons(shapely.polygons(_rings(plan)))
    shape = plan if filled.area - plan.area > SMALL_M2 else filled
    return bool(shapely.buffer(shape, -TERRACE_WIDTH_M / 2, quad_segs=2).is_empty)


def _along(plan: Geometry, others: np.ndarray) -> float:
    """Metres of its edges that run beside them."""
    reach = shapely.buffer(shapely.geometrycollections(others), WALL_GAP_M, quad_segs=1)
    return float(shapely.intersection(plan.boundary, reach).length)


def _rings(plan: Geometry) -> np.ndarray:
    return shapely.get_exterior_ring(shapely.get_parts(plan))
