"""The areas that a user keeps free of panels."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
import shapely
from shapely import Geometry

from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.planes import Plane
from ...geo.polygons import polygons_of, valid_area
from ...geo.site import Site

# So that no round-off lets a panel touch one.
MARGIN_M = 0.001


class KeepOut:
    """Any polygons, valid or not, in ground metres."""

    def __init__(self, drawn: Iterable[Geometry | None] = ()) -> None:
        self._index = shapely.STRtree([part for shape in drawn for part in polygons_of(valid_area(shape))])

    def on(self, planes: Sequence[Plane]) -> list[Geometry]:
        """The polygons that touch any of the planes."""
        plans = np.array([plane.geometry for plane in planes], object)
        return list(self._index.geometries[np.unique(self._index.query(plans, "intersects")[1])])

    def cut(self, plan: Geometry) -> Geometry:
        """What they leave of a plan."""
        if not len(self._index):
            return plan
        near = self._index.geometries[np.sort(self._index.query(plan, "intersects"))]
        if not len(near):
            return plan
        return plan - shapely.union_all(shapely.buffer(near, MARGIN_M, join_style="mitre"))

    def free_parts(self, planes: Sequence[Plane], site: Site) -> list[Plane]:
        """What they leave of each plane."""
        return [
            plane if part is plane.geometry else plane.part(part, site)
            for plane in planes
            for part in polygons_of(self.cut(plane.geometry))
        ]


def checked_keep_out(
    drawn: Sequence[Geometry | None] | None, planes: Sequence[Plane], progress: Progress
) -> KeepOut:
    """With a warning if something was drawn that keeps nothing free."""
    keep_out = KeepOut(drawn or ())
    if drawn is not None and planes and not keep_out.on(planes):
        progress.warn(tr("No keep-out polygon lies on a roof, so none has any effect. Check their CRS."))
    return keep_out
