"""Gathering a building's surfaces into roofs: the pieces that share one set of rows."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..errors import InputError
from ..geometry import polygons_of
from ..i18n import tr
from ..roofs.records import Plane
from ..site import Site
from .clusters import clusters
from .settings import LayoutSettings

MAX_SURFACES = 2000
MAX_AREA_M2 = 250_000
MAX_EXTENT_M = 2000
# Low-sloped pieces are one roof where they come this close, at nearly one level.
NEAR_M, LEVEL_M = 6.0, 0.5
# Pieces of one plane are one roof over a longer way.
SAME_PLANE_NEAR_M, SAME_PLANE_LEVEL_M, SAME_GRADIENT = 30.0, 0.2, 1e-5
# Neighbours that share an edge overlap by round-off, which is not worth a cut.
NO_OVERLAP_M2 = 1e-5


@dataclass(frozen=True)
class Roof:
    """Pieces in order of size. Coordinates are metres east and north of `origin`, by true north.

    `edges` is (edge, end, axis), and a piece's height is `level` + `gradient` · position.
    """

    pieces: tuple[Plane, ...]
    coplanar: bool
    origin: np.ndarray
    edges: np.ndarray
    edge_piece: np.ndarray
    areas: np.ndarray
    level: np.ndarray
    gradient: np.ndarray

    def height_at(self, points: np.ndarray, piece: np.ndarray) -> np.ndarray:
        return self.level[piece] + (self.gradient[piece] * points).sum(axis=-1)


def grid_turn(site: Site) -> np.ndarray:
    """Rows of x and y along the grid, times this, are east and north; its transpose turns them back."""
    cos, sin = math.cos(math.radians(site.convergence)), math.sin(math.radians(site.convergence))
    return np.array([[cos, -sin], [sin, cos]])


def check_size(surfaces: Sequence[Plane]) -> None:
    if len(surfaces) > MAX_SURFACES or not sum(surface.geometry.area for surface in surfaces) <= MAX_AREA_M2:
        message = tr(
            "It exceeds the limit of {count} surfaces or {area} m². Split it into several buildings."
        )
        raise InputError(message.format(count=MAX_SURFACES, area=MAX_AREA_M2))


def without_overlaps(surfaces: Sequence[Plane], site: Site) -> list[Plane]:
    """Where surfaces overlap, the highest keeps the area; among equals, the first."""
    kept = list(surfaces)
    if len(kept) < 2:
        return kept
    shapes = np.array([surface.geometry for surface in kept])
    first, second = shapely.STRtree(shapes).query(shapes, "intersects")
    first, second = first[first < second], second[first < second]
    shared = shapely.intersection(shapes[first], shapes[second])
    real = shapely.area(shared) > NO_OVERLAP_M2
    covers: dict[int, list[int]] = {}
    for a, b in zip(first[real].tolist(), second[real].tolist()):
        lower, upper = (a, b) if round(kept[b].z_max - kept[a].z_max, 3) > 0 else (b, a)
        covers.setdefault(lower, []).append(upper)
    return [
        part
        for index, surface in enumerate(kept)
        for part in (_cut(surface, shapes[covers[index]], site) if index in covers else [surface])
    ]


def in_fixed_order(surfaces: Sequence[Plane], site: Site) -> list[Plane]:
    """By size, then by place, so that neither ids nor the order of a layer matter."""
    if len(surfaces) < 2:
        return list(surfaces)
    shapes = [surface.geometry for surface in surfaces]
    centres = shapely.get_coordinates(shapely.centroid(shapes))
    east, north = ((centres - centres.min(axis=0)) @ grid_turn(site)).T
    polewards = north if site.latitude >= 0 else -north
    keys = [(key - key.min()).round(4) for key in (east, polewards, -shapely.area(shapes))]
    ties = [[getattr(surface, name) for surface in surfaces] for name in ("aspect", "slope", "z_max")]
    return [surfaces[index] for index in np.lexsort([*ties, *keys])]


def gather_roofs(surfaces: Sequence[Plane], site: Site, settings: LayoutSettings) -> list[Roof]:
    """Surfaces come in their fixed order, with heights, and overlap nowhere. All roofs share one origin."""
    shapes = np.array([surface.geometry for surface in surfaces])
    rings, ring_piece = shapely.get_rings(shapes, return_index=True)
    corners, ring = shapely.get_coordinates(rings, return_index=True)
    origin, turn = corners[0], grid_turn(site)
    corners, piece = (corners - origin) @ turn, ring_piece[ring]

    slope, aspect, top = np.array([(surface.slope, surface.aspect, surface.z_max) for surface in surfaces]).T
    downhill = np.array([np.sin(np.radians(aspect)), np.cos(np.radians(aspect))])
    gradient = (-np.tan(np.radians(slope)) * downhill).T
    rises = (corners * gradient[piece]).sum(axis=1)
    level = top - np.maximum.reduceat(rises, piece.searchsorted(np.arange(len(shapes))))
    coplanar = slope.round(6) > settings.max_rack_slope

    label = np.arange(len(shapes))
    if settings.align_rows and len(shapes) > 1:
        first, second = _same_roof(shapes, coplanar, gradient, level, origin, turn)
        label = clusters(len(shapes), first, second)
    is_edge = ring[:-1] == ring[1:]
    edges, piece = np.stack([corners[:-1], corners[1:]], axis=1)[is_edge], piece[:-1][is_edge]
    areas, roofs = shapely.area(shapes), []
    for number in range(label.max() + 1):
        members, own = np.flatnonzero(label == number), label[piece] == number
        if np.ptp(edges[own, 0], axis=0).max() > MAX_EXTENT_M:
            message = tr(
                "One of its roofs is longer than the limit of {limit} m. Split it, or check the CRS."
            )
            raise InputError(message.format(limit=MAX_EXTENT_M))
        roofs.append(
            Roof(
                pieces=tuple(surfaces[index] for index in members),
                coplanar=bool(coplanar[members[0]]),
                origin=origin,
                edges=edges[own],
                edge_piece=members.searchsorted(piece[own]),
                areas=areas[members],
                level=level[members],
                gradient=gradient[members],
            )
        )
    return roofs


def _same_roof(
    shapes: np.ndarray,
    coplanar: np.ndarray,
    gradient: np.ndarray,
    level: np.ndarray,
    origin: np.ndarray,
    turn: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    parallel = abs(gradient[:, None] - gradient).max(axis=2) < SAME_GRADIENT
    racks = ~coplanar[:, None] & ~coplanar
    first, second = np.nonzero(np.triu(racks | (parallel & (coplanar[:, None] == coplanar)), 1))
    gap = shapely.distance(shapes[first], shapes[second]).round(4)
    near = gap <= SAME_PLANE_NEAR_M
    first, second, gap = first[near], second[near], gap[near]
    # Between parallel edges the nearest points are a matter of round-off; those nearest a centre are not.
    centres = shapely.centroid(shapes)
    ends = [shapely.shortest_line(shapes[a], centres[b]) for a, b in ((first, second), (second, first))]
    between = (sum(shapely.get_coordinates(lines)[::2] for lines in ends) / 2 - origin) @ turn
    step = abs(level[first] - level[second] + ((gradient[first] - gradient[second]) * between).sum(axis=1))
    step = step.round(4)
    joined = parallel[first, second] & (step <= SAME_PLANE_LEVEL_M)
    joined |= racks[first, second] & (gap <= NEAR_M) & (step <= LEVEL_M)
    return first[joined], second[joined]


def _cut(surface: Plane, covers: np.ndarray, site: Site) -> list[Plane]:
    return [
        replace(
            surface,
            geometry=part,
            area_m2=part.area / math.cos(math.radians(surface.slope)),
            z_max=float(surface.height_at(*shapely.get_coordinates(part).T, site).max()),
        )
        for part in polygons_of(shapely.difference(surface.geometry, shapely.union_all(covers)))
    ]
