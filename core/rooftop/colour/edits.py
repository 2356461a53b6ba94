"""Polygons that a user draws to add roof to the mask, or to remove it."""

from __future__ import annotations

from collections.abc import Iterable

import shapely
from shapely import Geometry

from ...geo.grid import Bounds
from ...geo.polygons import valid_area


class Drawn:
    """Polygons in any state, which may overlap."""

    def __init__(self, geometries: Iterable[Geometry | None] = ()) -> None:
        self._tree = shapely.STRtree([valid_area(geometry) for geometry in geometries])

    def __bool__(self) -> bool:
        return len(self._tree) > 0

    def near(self, bounds: Bounds) -> Geometry:
        """Those that reach into the bounds, as one valid area."""
        return shapely.union_all(self._tree.geometries[sorted(self._tree.query(shapely.box(*bounds)))])


NOTHING = Drawn()
