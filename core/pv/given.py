"""Making the polygons that a user gives ready for the layout."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import shapely

from ..checks import check_overlap
from ..errors import InputError
from ..grid import Raster
from ..i18n import tr
from ..progress import SILENT, Progress
from ..roofs.records import Plane
from ..roofs.rectangles import find_rectangles
from ..roofs.settings import RectangleSettings
from ..site import Site
from .overlaps import without_overlaps


def prepared(
    surfaces: Sequence[Plane],
    site: Site,
    dsm: Raster | None,
    as_rectangles: bool,
    progress: Progress = SILENT,
) -> list[Plane]:
    """Surfaces that overlap nowhere, even across buildings, and are cut into rectangles if asked."""
    if not surfaces:
        raise InputError(tr("The layer of surfaces has no polygons. Choose another layer."))
    if dsm is None:
        progress.info(tr("There is no surface model, so only the rows shade one another."))
    else:
        west, south, east, north = shapely.total_bounds([surface.geometry for surface in surfaces]).tolist()
        check_overlap(
            tr("The surfaces"), (west, south, east, north), tr("the surface model"), dsm.grid.bounds, site
        )
    apart = without_overlaps(surfaces, site, across_buildings=True)
    shared = sum(s.geometry.area for s in surfaces) - sum(s.geometry.area for s in apart)
    if shared >= 1:
        message = tr("Surfaces overlap on {area:.0f} m². There, only the highest or the first gets panels.")
        progress.warn(message.format(area=shared))
    if not as_rectangles:
        return apart
    whole = [_is_rectangle(surface, site) for surface in apart]
    others = [surface for surface, is_whole in zip(apart, whole) if not is_whole]
    cut = find_rectangles(others, site, RectangleSettings(), progress)
    return [surface for surface, is_whole in zip(apart, whole) if is_whole] + [
        item.as_plane() for item in cut
    ]


def _is_rectangle(surface: Plane, site: Site) -> bool:
    corners = shapely.get_coordinates(surface.geometry)
    if len(corners) != 5:
        return False
    normal, plan = surface.normal(site), np.diff(corners, axis=0)
    sides = np.column_stack([plan, plan @ (-normal[:2] / normal[2])])
    sides /= np.maximum(np.linalg.norm(sides, axis=1, keepdims=True), 1e-9)
    return bool(abs((sides[1:] * sides[:-1]).sum(axis=1)).max() < math.radians(1))
