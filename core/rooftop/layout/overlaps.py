"""Surfaces that cover one another, of which only one can carry panels."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ...geo.planes import Plane
from ...geo.polygons import polygons_of
from ...geo.site import Site

# Neighbours that share an edge overlap by round-off, which is not worth a cut.
NO_OVERLAP_M2 = 1e-5


def without_overlaps(surfaces: Sequence[Plane], site: Site, *, across_buildings: bool) -> list[Plane]:
    """Where surfaces overlap, the highest keeps the area; among equals, the first."""
    shapes = np.array([surface.geometry for surface in surfaces], object)
    first, second = shapely.STRtree(shapes).query(shapes)
    owner = np.array([0 if across_buildings else surface.building_id for surface in surfaces])
    rivals = (first < second) & (owner[first] == owner[second])
    rivals[rivals] = shapely.intersects(shapes[first[rivals]], shapes[second[rivals]])
    first, second = first[rivals], second[rivals]
    real = shapely.area(shapely.intersection(shapes[first], shapes[second])) > NO_OVERLAP_M2
    covers: dict[int, list[int]] = {}
    for a, b in zip(first[real].tolist(), second[real].tolist()):
        lower, upper = (a, b) if round(surfaces[b].z_max - surfaces[a].z_max, 3) > 0 else (b, a)
        covers.setdefault(lower, []).append(upper)
    return [
        part
        for index, surface in enumerate(surfaces)
        for part in (_cut(surface, shapes[covers[index]], site) if index in covers else [surface])
    ]


def _cut(surface: Plane, covers: np.ndarray, site: Site) -> list[Plane]:
    rest = shapely.difference(surface.geometry, shapely.union_all(covers))
    return [surface.part(part, site) for part in polygons_of(rest)]
