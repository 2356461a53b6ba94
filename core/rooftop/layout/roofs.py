"""Gathering surfaces into roofs: the pieces of a building that share one set of rows."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ...base.columns import Columns
from ...base.errors import InputError
from ...base.i18n import tr
from ...base.ragged import clusters, first_rows, members, per_group, starts_of
from ...geo.planes import Plane
from ...geo.site import Site
from .settings import LayoutSettings

MAX_EXTENT_M = 2000
# Pieces this close may be one roof: about the widest gap that the spacing rule asks for.
NEAR_M = 10.0
# They are, if they are low-sloped and nearly on one level, or if they lie in one plane.
LEVEL_M, SAME_PLANE_M, SAME_GRADIENT = 0.5, 0.2, 1e-5


class BadBuilding(InputError):
    """One building cannot be laid out, though the others can."""


@dataclass(frozen=True)
class Pieces(Columns):
    """Surfaces. A position is metres east and north, by true north, of the building's `origin`.

    The height there is `level` + `gradient` · position. Buildings are numbered from 0.
    """

    plane: np.ndarray
    shape: np.ndarray
    building: np.ndarray
    origin: np.ndarray
    slope: np.ndarray
    aspect: np.ndarray
    coplanar: np.ndarray
    level: np.ndarray
    gradient: np.ndarray

    def height_at(self, points: np.ndarray, piece: np.ndarray) -> np.ndarray:
        """Metres (n,) at positions (n, 2) on those pieces."""
        return self.level[piece] + (self.gradient[piece] * points).sum(axis=-1)


@dataclass(frozen=True)
class Roofs:
    """Pieces are in order of building, roof and size, and `main` holds each roof's largest.

    `edges` is (edge, end, axis), in order of piece.
    """

    pieces: Pieces
    piece_roof: np.ndarray
    main: Pieces
    edges: np.ndarray
    edge_piece: np.ndarray
    edge_roof: np.ndarray

    def __len__(self) -> int:
        return len(self.main)


def turned(points: np.ndarray, degrees: float) -> np.ndarray:
    """x and y turned clockwise: by the site's convergence, from the grid to east and north."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    x, y = points[..., 0], points[..., 1]
    return np.stack([x * cos + y * sin, y * cos - x * sin], axis=-1)


def on_grid(points: np.ndarray, origin: np.ndarray, site: Site) -> np.ndarray:
    """From east, north and up to ground metres."""
    return np.concatenate([turned(points, -site.convergence) + origin, points[..., 2:]], axis=-1)


def in_fixed_order(surfaces: Sequence[Plane], site: Site) -> list[Plane]:
    """By building, then by size and place, so that neither the ids nor the order of a layer matter."""
    surfaces = sorted(surfaces, key=lambda surface: surface.building_id)
    building, shapes = _buildings(surfaces), [surface.geometry for surface in surfaces]
    centres = shapely.get_coordinates(shapely.centroid(shapes))
    east, north = turned(centres - per_group(np.minimum, centres, building), site.convergence).T
    keys = east, north if site.latitude >= 0 else -north, -shapely.area(shapes)
    ties = [[getattr(surface, name) for surface in surfaces] for name in ("aspect", "slope", "z_max")]
    rounded = [(key - per_group(np.minimum, key, building)).round(4) for key in keys]
    return [surfaces[index] for index in np.lexsort([*ties, *rounded, building])]


def gather_roofs(surfaces: Sequence[Plane], site: Site, settings: LayoutSettings) -> Roofs:
    """Surfaces come in their fixed order, with heights, and those of a building overlap nowhere."""
    shapes, building = np.array([surface.geometry for surface in surfaces]), _buildings(surfaces)
    rings, ring_piece = shapely.get_rings(shapes, return_index=True)
    corners, ring = shapely.get_coordinates(rings, return_index=True)
    piece = ring_piece[ring]
    origin = np.minimum.reduceat(corners, first_rows(building[piece]))[building]
    corners = turned(corners - origin[piece], site.convergence)

    slope, aspect, top = np.array([(surface.slope, surface.aspect, surface.z_max) for surface in surfaces]).T
    downhill = np.array([np.sin(np.radians(aspect)), np.cos(np.radians(aspect))])
    gradient = (-np.tan(np.radians(slope)) * downhill).T
    rises = np.maximum.reduceat((corners * gradient[piece]).sum(axis=1), first_rows(piece))
    coplanar = slope.round(6) > settings.max_rack_slope
    pieces = Pieces(
        np.array(surfaces), shapes, building, origin, slope, aspect, coplanar, top - rises, gradient
    )

    roof = clusters(len(pieces), *_same_roof(pieces, site)) if settings.align_rows else np.arange(len(pieces))
    order = roof.argsort(kind="stable")
    pieces, roof = pieces.take(order), roof[order]
    starts = np.flatnonzero(ring[:-1] == ring[1:])
    edge_piece, edge = members(piece[starts], order)
    edges = corners[starts[edge, None] + [0, 1]]
    if not (edges[:, 0] - per_group(np.minimum, edges[:, 0], roof[edge_piece])).max() <= MAX_EXTENT_M:
        message = tr("One of its roofs is longer than the limit of {limit} m. Split it, or check the CRS.")
        raise BadBuilding(message.format(limit=MAX_EXTENT_M))
    return Roofs(pieces, roof, pieces.take(starts_of(roof)), edges, edge_piece, roof[edge_piece])


def _buildings(surfaces: Sequence[Plane]) -> np.ndarray:
    return starts_of(np.array([surface.building_id for surface in surfaces])).cumsum() - 1


def _same_roof(pieces: Pieces, site: Site) -> tuple[np.ndarray, np.ndarray]:
    first, second = members(pieces.building, pieces.building)
    alike = (first < second) & (pieces.coplanar[first] == pieces.coplanar[second])
    first, second = first[alike], second[alike]
    apart = pieces.gradient[first] - pieces.gradient[second]
    parallel, racks = abs(apart).max(axis=1, initial=0) < SAME_GRADIENT, ~pieces.coplanar[first]
    gap = np.full(len(first), np.inf)
    tried = parallel | racks
    gap[tried] = shapely.distance(pieces.shape[first[tried]], pieces.shape[second[tried]]).round(4)
    near = gap <= NEAR_M
    first, second, racks = first[near], second[near], racks[near]

    # Between parallel edges the nearest points are a matter of round-off; those nearest a centre are not.
    one, other = pieces.shape[first], pieces.shape[second]
    lines = shapely.shortest_line([one, other], shapely.centroid([other, one]))
    ends = shapely.get_coordinates(lines)[::2].reshape(2, -1, 2)
    between = turned(ends.mean(axis=0) - pieces.origin[first], site.convergence)
    step = abs(pieces.height_at(between, first) - pieces.height_at(between, second)).round(4)
    joined = step <= np.where(racks, LEVEL_M, SAME_PLANE_M)
    return first[joined], second[joined]
