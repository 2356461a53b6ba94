"""Making the polygons that a user gives ready for the layout."""

from __future__ import annotations

import math
import statistics
from collections.abc import Sequence
from itertools import compress

import shapely

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.grid import Raster
from ...geo.planes import Plane
from ...geo.polygons import bounds_of
from ...geo.site import Site, check_overlap
from ..suitable.keep_out import KeepOut
from ..suitable.rectangles import find_rectangles
from ..suitable.settings import RectangleSettings
from .horizons import top_from
from .overlaps import without_overlaps

HEIGHTS_CHECKED, HEIGHT_MISMATCH_M = 25, 2.0


def prepared(
    surfaces: Sequence[Plane],
    site: Site,
    dsm: Raster | None,
    as_rectangles: bool,
    progress: Progress = SILENT,
    keep_out: KeepOut | None = None,
) -> list[Plane]:
    """Surfaces that overlap nowhere, even across buildings, and are cut into rectangles if asked."""
    if not surfaces:
        raise InputError(tr("The layer of surfaces has no polygons. Choose another layer."))
    if dsm is None:
        progress.info(tr("There is no surface model, so only the rows shade one another."))
    else:
        bounds = bounds_of(surface.geometry for surface in surfaces)
        check_overlap(tr("The surfaces"), bounds, tr("the surface model"), dsm.grid.bounds, site)
        _check_heights(surfaces, site, dsm, progress)
    apart = without_overlaps(surfaces, site, across_buildings=True)
    shared = sum(s.geometry.area for s in surfaces) - sum(s.geometry.area for s in apart)
    if shared >= 1:
        message = tr("Surfaces overlap on {area:.0f} m². There, only the highest or the first gets panels.")
        progress.warn(message.format(area=shared))
    if keep_out is not None:
        apart = keep_out.free_parts(apart, site)
    if not as_rectangles:
        return apart
    whole = [is_rectangle(surface, site) for surface in apart]
    others = [surface for surface, is_whole in zip(apart, whole) if not is_whole]
    return [*compress(apart, whole), *cut_into_rectangles(others, site, progress)]


def cut_into_rectangles(surfaces: Sequence[Plane], site: Site, progress: Progress) -> list[Plane]:
    """The surfaces' rectangles by the default settings, as planes."""
    return [item.as_plane() for item in find_rectangles(surfaces, site, RectangleSettings(), progress)]


def is_rectangle(surface: Plane, site: Site) -> bool:
    """On the slope, to within a degree."""
    corners = shapely.get_coordinates(surface.geometry).tolist()
    if len(corners) != 5:
        return False
    aspect, fall = math.radians(site.grid_azimuth(surface.aspect)), math.tan(math.radians(surface.slope))
    points = [(x, y, -fall * (x * math.sin(aspect) + y * math.cos(aspect))) for x, y in corners]
    for before, corner, after in zip(points, points[1:], points[2:]):
        one, other = math.dist(before, corner), math.dist(corner, after)
        if abs(one**2 + other**2 - math.dist(before, after) ** 2) >= 2 * one * other * math.radians(1):
            return False
    return True


def _check_heights(surfaces: Sequence[Plane], site: Site, dsm: Raster, progress: Progress) -> None:
    """Heights on another datum would bury the panels, or lift them out of all shade."""
    known = [surface for surface in surfaces if not math.isnan(surface.z_max)]
    sample = known[:: len(known) // HEIGHTS_CHECKED + 1]
    gaps = [gap for surface in sample if not math.isnan(gap := surface.z_max - top_from(dsm, surface, site))]
    if gaps and abs(statistics.median(gaps)) > HEIGHT_MISMATCH_M:
        message = tr(
            "The heights of the surfaces differ from the surface model's by about {gap:+.0f} m. Unless they "
            "are planned roofs, the shade is wrong: check the units, or remove their Z and 'z_max'."
        )
        progress.warn(message.format(gap=statistics.median(gaps)))
