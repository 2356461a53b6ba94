"""The roofs among polygons in 3D: solids, meshes or loose faces, wound either way.

A roof is what the sky sees, so neither the winding nor a label is trusted.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ..base.progress import SILENT, Progress
from ..base.ragged import clusters, indices_by
from .planes import Plane
from .polygons import SNAP_M, polygons_of, valid_area
from .site import Site

# Degrees. Rounded coordinates tilt a wall a little.
MAX_ROOF_SLOPE = 85.0
# Metres. Faces this near each other touch, and corners this near a plane lie in it.
TOUCH_M, IN_PLANE_M = 0.01, 0.03
# Degrees between a plane and a face that joins it, so that a narrow strip does not bridge two.
MAX_BEND = 10.0
# A face that stays this near the foot of a building's walls is its floor.
FLOOR_M = 0.3
MIN_FACE_M2 = 1e-6
# What overlays and rounding leave of a covered face is narrower than this.
SLIVER_M = 0.05
STRAIGHT_M = 0.002
# Degrees below which a roof is level, and its aspect mere round-off.
LEVEL = 1e-4


@dataclass(frozen=True)
class Faces:
    """Parallel arrays: polygons in 3D, the geometry that each is from, and its normal times its area."""

    shapes: np.ndarray
    source: np.ndarray
    vectors: np.ndarray
    low: np.ndarray
    high: np.ndarray

    @classmethod
    def of(cls, geometries: Sequence[Geometry | None]) -> Faces:
        """The polygons that have heights and an area. Normals point up."""
        parts = [(part, number) for number, item in enumerate(geometries) for part in polygons_of(item)]
        shapes = np.array([part for part, _ in parts], object)
        rings, face = shapely.get_rings(shapes, return_index=True)
        corners, ring = shapely.get_coordinates(rings, include_z=True, return_index=True)
        starts = np.searchsorted(ring, np.arange(len(rings)))
        spokes = corners - corners[starts][ring]
        # Newell's sum. A ring's first and last spokes are zero, so no term spans two rings.
        terms = np.cross(spokes, np.roll(spokes, -1, axis=0)) / 2
        of_ring = np.column_stack([np.bincount(ring, axis, len(rings)) for axis in terms.T])
        outer = np.searchsorted(face, np.arange(len(shapes)))
        vectors = of_ring[outer] * np.where(of_ring[outer, 2:] < 0, -1, 1)
        low, high = (extreme.reduceat(corners[:, 2], starts[outer]) for extreme in (np.minimum, np.maximum))
        kept = np.linalg.norm(vectors, axis=1) > MIN_FACE_M2
        source = np.array([number for _, number in parts], np.intp)
        return cls(shapes[kept], source[kept], vectors[kept], low[kept], high[kept])

    @property
    def walls(self) -> np.ndarray:
        """A mask (n,)."""
        return self.vectors[:, 2] < math.cos(math.radians(MAX_ROOF_SLOPE)) * np.linalg.norm(
            self.vectors, axis=1
        )


@dataclass(frozen=True)
class SolidRoofs:
    """Planes that overlap nowhere, largest first within a building, and each building's foot in metres.

    A `building_id` is the number, from 1, of the building's first geometry, and a `plane_id` that of the
    plane's. Only buildings with walls have a foot.
    """

    planes: list[Plane]
    feet: dict[int, float]


def has_heights(geometry: Geometry | None) -> bool:
    """Whether it is in 3D. Many formats fill an unused Z with zeros."""
    heights = shapely.get_coordinates(geometry, include_z=True)[:, 2]
    return bool(np.isfinite(heights).all() and heights.any())


def fitted(vector: np.ndarray, site: Site) -> tuple[float, float]:
    """Slope and aspect in degrees, for a normal (3,) that points up."""
    slope = round(math.degrees(math.atan2(math.hypot(*vector[:2]), vector[2])), 6)
    aspect = round(float(site.true_azimuth(math.degrees(math.atan2(*vector[:2])))), 6) % 360
    return (slope, aspect) if slope >= LEVEL else (0.0, site.equator_azimuth)


def roofs_of(
    geometries: Sequence[Geometry | None],
    keys: Sequence[object],
    site: Site,
    progress: Progress = SILENT,
    *,
    always_join: bool = False,
) -> SolidRoofs:
    """Geometries with one key are one building. One whose key is None is its own, unless it is a lone face.

    Lone faces that touch are one building if they are a mesh or have walls, or with `always_join`.
    """
    faces = Faces.of(geometries)
    building = _buildings(faces, keys, always_join)
    walls, planes, feet = faces.walls, [], {}
    for own in progress.part(0, 0.6).each(indices_by(building) if len(building) else []):
        number, tops = int(building[own[0]]) + 1, own[~walls[own]]
        if walls[own].any():
            feet[number] = float(faces.low[own].min())
            tops = tops[faces.high[tops] > feet[number] + FLOOR_M]
        planes += [plane for group in _coplanar(faces, tops) for plane in _planes(faces, group, number, site)]
    seen = _seen_from_above(planes, site, progress.part(0.6, 1))
    seen.sort(key=lambda plane: (plane.building_id, -round(plane.area_m2, 2), plane.geometry.bounds))
    return SolidRoofs(seen, feet)


def _buildings(faces: Faces, keys: Sequence[object], always_join: bool) -> np.ndarray:
    """For each face, the index of its building's first geometry."""
    firsts: dict[object, int] = {}
    owner = np.array([n if key is None else firsts.setdefault(key, n) for n, key in enumerate(keys)], np.intp)
    building = owner[faces.source]
    unnamed = np.array([key is None for key in keys], bool)[faces.source]
    # A layer may also hold all the walls of a building as one feature, and its roofs as another.
    walls = faces.walls
    counts, wall_counts = (np.bincount(faces.source, w, len(keys))[faces.source] for w in (None, walls))
    in_pieces = (unnamed & (wall_counts == counts)).any()
    loose = np.flatnonzero(unnamed & ((counts == 1) | (in_pieces & np.isin(wall_counts / counts, (0, 1)))))
    is_mesh = len(loose) and np.mean(shapely.get_num_coordinates(faces.shapes[loose]) == 4) > 0.5
    if len(loose) and (always_join or in_pieces or is_mesh):
        first, second = _touching(shapely.convex_hull(faces.shapes[loose]))
        sources, place = np.unique(faces.source[loose], return_inverse=True)
        label = clusters(len(sources), place[first], place[second])
        building[loose] = sources[np.unique(label, return_index=True)[1]][label[place]]
    return building


def _touching(plans: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of indices, each both ways round."""
    boxes = shapely.box(*(shapely.bounds(plans) + np.array([-1, -1, 1, 1]) * TOUCH_M).T)
    first, second = shapely.STRtree(plans).query(boxes)
    near = shapely.distance(plans[first], plans[second]) <= TOUCH_M
    return first[near], second[near]


def _coplanar(faces: Faces, chosen: np.ndarray) -> list[np.ndarray]:
    """The faces that touch and lie in one plane, grown from the largest."""
    if len(chosen) < 2:
        return [chosen] * len(chosen)
    vectors = faces.vectors[chosen]
    areas = np.linalg.norm(vectors, axis=1)
    normals, min_cosine = vectors / areas[:, None], math.cos(math.radians(MAX_BEND))
    corners = [shapely.get_coordinates(shape, include_z=True) for shape in faces.shapes[chosen]]
    middles = np.array([points.mean(axis=0) for points in corners])
    first, second = _touching(faces.shapes[chosen])
    neighbours = [second[rows].tolist() for rows in indices_by(first)]
    free, groups = np.ones(len(chosen), bool), []
    for seed in np.argsort(-areas, kind="stable").tolist():
        if not free[seed]:
            continue
        free[seed], group = False, [seed]
        vector, moment, area = vectors[seed].copy(), middles[seed] * areas[seed], areas[seed]
        for member in group:
            for other in neighbours[member]:
                normal = vector / area
                if (
                    free[other]
                    and normals[other] @ normal > min_cosine
                    and np.abs((corners[other] - moment / area) @ normal).max() <= IN_PLANE_M
                ):
                    free[other] = False
                    group.append(other)
                    vector += vectors[other]
                    moment += middles[other] * areas[other]
                    area += areas[other]
        groups.append(chosen[group])
    return groups


def _planes(faces: Faces, group: np.ndarray, building: int, site: Site) -> list[Plane]:
    corners = np.unique(shapely.get_coordinates(faces.shapes[group], include_z=True), axis=0)
    middle, vector = corners.mean(axis=0), faces.vectors[group].sum(axis=0)
    slope, aspect = fitted(vector, site)
    ids = int(faces.source[group].min()) + 1, building
    plan = valid_area(shapely.geometrycollections(faces.shapes[group]))
    if len(group) > 1 and (len(polygons_of(plan)) > 1 or shapely.get_num_interior_rings(plan)):
        # Where a corner of one face meets the side of another, rounding leaves a crack.
        plan = valid_area(plan.buffer(TOUCH_M, join_style="mitre").buffer(-TOUCH_M, join_style="mitre"))
    planes = []
    for part in map(_tidy, polygons_of(plan)):
        top = middle[2] - ((shapely.get_coordinates(part) - middle[:2]) @ vector[:2]).min() / vector[2]
        area = part.area / math.cos(math.radians(slope))
        planes.append(Plane(*ids, slope, aspect, area, round(float(top), 6), 0, 0.0, part))
    return planes


def _tidy(plan: Polygon) -> Polygon:
    """The same ring, however the face was divided and wound."""
    return shapely.normalize(shapely.simplify(shapely.normalize(plan), STRAIGHT_M))


def _seen_from_above(planes: list[Plane], site: Site, progress: Progress) -> list[Plane]:
    """Each plane without what lies under another. Of two that coincide, the first stays."""
    plans = np.array([plane.geometry for plane in planes], object)
    first, second = shapely.STRtree(plans).query(plans)
    first, second = first[first < second], second[first < second]
    overlapping = shapely.relate_pattern(plans[first], plans[second], "T********")
    hidden: dict[int, list[Geometry]] = {}
    for a, b in progress.each(np.column_stack([first, second])[overlapping].tolist()):
        shared = valid_area(shapely.intersection(plans[a], plans[b], grid_size=SNAP_M))
        if shared.area > STRAIGHT_M * shared.length / 2:
            under_b = _where_higher(planes[b], planes[a], shared, site)
            hidden.setdefault(a, []).append(under_b)
            hidden.setdefault(b, []).append(shared.difference(under_b))
    seen = []
    for index, plane in enumerate(planes):
        covers = [cover for cover in hidden.get(index, ()) if cover.area]
        if not covers:
            seen.append(plane)
            continue
        rest = valid_area(shapely.difference(plane.geometry, shapely.union_all(covers), grid_size=SNAP_M))
        rest = rest.buffer(-SLIVER_M / 2, join_style="mitre").buffer(SLIVER_M / 2, join_style="mitre")
        seen += [plane.part(_tidy(part), site) for part in polygons_of(rest)]
    return seen


def _where_higher(upper: Plane, lower: Plane, shared: Geometry, site: Site) -> Geometry:
    """The part of `shared` where the first plane is above the second."""
    corners = shapely.get_coordinates(shared)
    x, y = corners.T
    gaps = upper.height_at(x, y, site) - lower.height_at(x, y, site)
    if gaps.max() <= IN_PLANE_M:
        return Polygon()
    if gaps.min() >= -IN_PLANE_M:
        return shared
    over, under = upper.normal(site), lower.normal(site)
    rise = under[:2] / under[2] - over[:2] / over[2]
    crossing = corners[0] - gaps[0] * rise / (rise @ rise)
    ahead = 2 * shared.envelope.length * rise / np.hypot(*rise)
    aside = np.array([-ahead[1], ahead[0]])
    half = Polygon(crossing + np.array([aside, aside + ahead, ahead - aside, -aside]))
    return valid_area(shapely.intersection(shared, half))
