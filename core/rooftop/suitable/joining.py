"""Planes that one array can span: the falls of a flat roof, and the facets of a sagging or curved one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ...base.ragged import clusters, indices_by
from ...geo.directions import direction
from ...geo.grid import grown
from ...geo.planes import Plane
from ...geo.polygons import polygons_of
from ...geo.site import Site
from .unrolled import mitred

SEAM_M = 0.05
SHARED_EDGE_M = 1.0
# What racks and rails take up: a step, a fold between pitched planes, and the unevenness of the whole.
STEP_M, FOLD_DEGREES = 0.15, 10.0
FLAT_UNEVENNESS_M, PITCHED_UNEVENNESS_M = 0.5, 0.2
SAMPLE_STEP_M = 1.0


def joined(planes: Sequence[Plane], site: Site, flat_slope: float) -> list[Plane]:
    """Each such group becomes one plane that rests on it, with the id and the place of its largest."""
    links = _links(planes, site, flat_slope)
    if not links:
        return list(planes)
    linked = set(links)
    result = [[plane] for plane in planes]
    for group in indices_by(clusters(len(planes), *np.array(links).T)):
        waiting = sorted(group.tolist(), key=lambda index: -round(planes[index].area_m2, 4))
        while len(waiting) > 1:
            members, whole = _grown(waiting, planes, linked, site, flat_slope)
            for member in members:
                waiting.remove(member)
                result[member] = whole if member == members[0] else []
    return [plane for own in result for plane in own]


def _links(planes: Sequence[Plane], site: Site, flat_slope: float) -> list[tuple[int, int]]:
    """Pairs of one building that meet along an edge, with no step and hardly a fold."""
    if not planes:
        return []
    plans = np.array([plane.geometry for plane in planes])
    building, slope, aspect = np.array([(p.building_id, p.slope, p.aspect) for p in planes]).T
    one, other = shapely.STRtree(plans).query(shapely.box(*grown(shapely.bounds(plans).T, SEAM_M)))
    normal, flat = direction(slope, aspect), slope <= flat_slope
    alike = (normal[one] * normal[other]).sum(axis=1) >= math.cos(math.radians(FOLD_DEGREES))
    tried = (one < other) & (building[one] == building[other]) & (alike | (flat[one] & flat[other]))
    tried[tried] = shapely.distance(plans[one[tried]], plans[other[tried]]) <= SEAM_M
    one, other = one[tried], other[tried]
    seams = shapely.intersection(shapely.boundary(plans[one]), mitred(plans[other], SEAM_M))
    links = []
    for first, second, seam in zip(one.tolist(), other.tolist(), seams):
        if seam.length >= SHARED_EDGE_M:
            x, y = seam.centroid.coords[0]
            step = planes[first].height_at(x, y, site) - planes[second].height_at(x, y, site)
            if abs(step) * normal[first, 2] <= STEP_M:
                links.append((first, second))
    return links


def _grown(
    waiting: list[int], planes: Sequence[Plane], links: set[tuple[int, int]], site: Site, flat_slope: float
) -> tuple[list[int], list[Plane]]:
    """The first, with as many neighbours as keep it even enough; and the planes that they make."""
    members, largest = waiting[:1], planes[waiting[0]]
    limit = FLAT_UNEVENNESS_M if largest.slope <= flat_slope else PITCHED_UNEVENNESS_M
    points, others = _outline(largest, site), waiting[1:]
    while beside := [o for o in others if any((min(o, m), max(o, m)) in links for m in members)]:
        others.remove(beside[0])
        more = np.concatenate([points, _outline(planes[beside[0]], site)])
        if np.ptp(_fitted(more)[1]) <= limit:
            members, points = [*members, beside[0]], more
    if len(members) == 1:
        return members, [largest]
    (east, north), _ = _fitted(points)
    plan = mitred(shapely.union_all(mitred([planes[index].geometry for index in members], SEAM_M)), -SEAM_M)
    top = points[(points[:, 2] - points[:, :2] @ [east, north]).argmax()]
    rise = (shapely.get_coordinates(plan) - top[:2]) @ [east, north]
    whole = replace(
        largest,
        slope=round(math.degrees(math.atan(math.hypot(east, north))), 4),
        aspect=site.true_azimuth(math.degrees(math.atan2(-east, -north))),
        z_max=float(top[2] + rise.max()),
        n_points=sum(planes[index].n_points for index in members),
        geometry=plan,
    )
    return members, [whole.part(part, site) for part in polygons_of(plan)]


def _outline(plane: Plane, site: Site) -> np.ndarray:
    """Points (n, 3) along its edges."""
    x, y = shapely.get_coordinates(shapely.segmentize(plane.geometry, SAMPLE_STEP_M)).T
    return np.column_stack([x, y, plane.height_at(x, y, site)])


def _fitted(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The gradient (2,) of their plane, and their distances from it."""
    centred = points - points.mean(axis=0)
    gradient = np.linalg.lstsq(centred[:, :2], centred[:, 2], rcond=None)[0]
    return gradient, (centred[:, 2] - centred[:, :2] @ gradient) / math.hypot(1, *gradient)
