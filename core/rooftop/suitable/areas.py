"""The parts of roof planes where panels may stand, and the area that each filter leaves."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ...base.i18n import noop, tr
from ...base.progress import SILENT, Progress
from ...geo.grid import Raster
from ...geo.planes import Plane
from ...geo.polygons import bounds_of, common_area, polygons_of, valid_area
from ...geo.read_ahead import ReadAhead
from ...geo.site import TROPIC_LATITUDE, Site, check_overlap
from .keep_out import KeepOut
from .left_free import left_free
from .light import gets_enough_light
from .settings import SuitableSettings
from .threshold import default_threshold, part_above_threshold
from .unrolled import NOTHING, Unrolled, mitred

COLOUR_STEP = noop("With a roof's colour")
IRRADIATION_STEP = noop("With enough irradiation")
FUNNEL_STEPS = (
    noop("Roof without obstacles"),
    COLOUR_STEP,
    noop("Flat or facing the sun"),
    noop("Within the margins"),
    IRRADIATION_STEP,
    noop("Without slivers and specks"),
)

# The default aspects reach this far past east and west, so that the two faces of a roof whose ridge runs
# about north to south, which yield alike, are never told apart.
PAST_EAST_AND_WEST = 15.0
ANGLE_TOLERANCE = 1e-6
NARROWEST_M = 0.6  # narrower than any usual module
NEGLIGIBLE_M = 1e-6
NEGLIGIBLE_M2 = 1e-4


@dataclass(frozen=True)
class Suitable:
    """`funnel` has the m² on the slope that are left after each of `FUNNEL_STEPS`."""

    areas: tuple[Plane, ...]
    funnel: tuple[float, ...]


def suitable_areas(
    planes: Sequence[Plane],
    site: Site,
    settings: SuitableSettings,
    irradiation: Raster | None = None,
    best_plane: float | None = None,
    roofs: Sequence[Geometry] | None = None,
    progress: Progress = SILENT,
    *,
    keep_out: Sequence[Geometry] = (),
    steepest: Sequence[float] = (),
) -> Suitable:
    """Filter each plane. Only the other planes of its building have a say in it.

    `irradiation` and `best_plane`, that of the site's best unshaded plane, are kWh/m². `roofs` are the
    colour mask's polygons: what lies outside them is dropped, and their holes are obstacles.
    Faces beyond the site's `steepest_slopes`, if given as `steepest`, get too little light.
    """
    planes = [plane for plane in planes if not plane.geometry.is_empty]
    if planes and irradiation is not None:
        check_covers(planes, irradiation, site)
        irradiation = Raster(ReadAhead(irradiation), irradiation.grid)
    mask = (
        None
        if roofs is None
        else shapely.STRtree([valid_area(roof) for roof in progress.part(0, 0).each(roofs)])
    )
    free = left_free(planes, site, settings.flat_slope + ANGLE_TOLERANCE) if settings.practice else set()
    threshold = irradiation_threshold(settings, best_plane)
    filters = _Filters(site, settings, mask, irradiation, threshold, KeepOut(keep_out), free, steepest)
    areas: list[Plane] = []
    funnel, unknown = np.zeros(len(FUNNEL_STEPS)), 0.0
    for plane in progress.each(planes):
        try:
            steps, unknown_plan = filters.apply(plane)
        except shapely.errors.GEOSException:
            progress.warn(broken_outline(plane))
            steps, unknown_plan = [plane.geometry], 0.0
        stretch = 1 / math.cos(math.radians(plane.slope))
        funnel[: len(steps)] += shapely.area(steps) * stretch
        unknown += unknown_plan * stretch
        if len(steps) == len(FUNNEL_STEPS):
            areas += [plane.part(plan, site) for plan in polygons_of(steps[-1])]
    if unknown >= 1:
        message = tr("{area:.0f} m² of roof are left out because the irradiation raster has no value there.")
        progress.warn(message.format(area=unknown))
    return Suitable(tuple(areas), tuple(funnel.tolist()))


def check_covers(planes: Sequence[Plane], irradiation: Raster, site: Site) -> None:
    """Refuse a raster that lies elsewhere."""
    if planes:
        extents = bounds_of(plane.geometry for plane in planes), irradiation.grid.bounds
        check_overlap(tr("The roof planes"), extents[0], tr("the irradiation raster"), extents[1], site)


def irradiation_threshold(settings: SuitableSettings, best_plane: float | None) -> float:
    """The least irradiation that a run keeps, in kWh/m²."""
    return default_threshold(best_plane) if settings.min_irradiation is None else settings.min_irradiation


def faces_the_sun(plane: Plane, site: Site, settings: SuitableSettings) -> bool:
    """Whether its slope and aspect are suitable."""
    if plane.slope > settings.max_suitable_slope + ANGLE_TOLERANCE:
        return False
    if plane.slope <= settings.flat_slope + ANGLE_TOLERANCE:
        return True
    if settings.aspect_from is not None and settings.aspect_to is not None:
        first, span = settings.aspect_from, (settings.aspect_to - settings.aspect_from) % 360 or 360.0
    elif settings.practice or abs(site.latitude) <= TROPIC_LATITUDE:
        return True
    else:
        first, span = site.equator_azimuth - 90 - PAST_EAST_AND_WEST, 180 + 2 * PAST_EAST_AND_WEST
    return (plane.aspect - first + ANGLE_TOLERANCE) % 360 <= span + 2 * ANGLE_TOLERANCE


def broken_outline(plane: Plane) -> str:
    """The warning for a plane that GEOS cannot process."""
    message = tr("Plane {plane} of building {building} is left out: its outline cannot be processed.")
    return message.format(plane=plane.plane_id, building=plane.building_id)


@dataclass(frozen=True)
class _Filters:
    site: Site
    settings: SuitableSettings
    mask: shapely.STRtree | None
    irradiation: Raster | None
    threshold: float
    keep_out: KeepOut
    left_free: set[tuple[int, int]]
    steepest: Sequence[float]

    def apply(self, plane: Plane) -> tuple[list[Geometry], float]:
        """The plan after each step, until nothing is left; and the plan area that has no irradiation."""
        roof = plane.geometry
        mask = None
        if self.mask is not None:
            near = self.mask.geometries[np.sort(self.mask.query(roof, "intersects"))]
            mask = near[0] if len(near) == 1 else shapely.union_all(near)
        coloured = roof if mask is None else common_area(roof, mask)
        if not faces_the_sun(plane, self.site, self.settings) or coloured.is_empty:
            return [roof, coloured], 0.0
        if self.steepest and not gets_enough_light(plane, self.steepest):
            return [roof, coloured], 0.0
        if (plane.building_id, plane.plane_id) in self.left_free:
            return [roof, coloured, coloured], 0.0
        unrolled = Unrolled.of(plane, self.site)
        clear = self.keep_out.cut(self._clear(plane, unrolled, mask, coloured))
        sunny, unknown = clear, 0.0
        if self.irradiation is not None and not clear.is_empty:
            sunny, unknown = part_above_threshold(clear, roof, self.irradiation, self.threshold)
        return [roof, coloured, coloured, clear, sunny, self._without_scraps(sunny, unrolled)], unknown

    def _clear(self, plane: Plane, unrolled: Unrolled, mask: Geometry | None, coloured: Geometry) -> Geometry:
        is_flat = plane.slope <= self.settings.flat_slope + ANGLE_TOLERANCE
        setback = self.settings.flat_edge_setback if is_flat else self.settings.edge_setback
        own = shapely.get_num_interior_rings(plane.geometry)
        outline = shapely.polygons(plane.geometry.exterior) if own else plane.geometry
        clear = mitred(unrolled.on_slope(outline), -setback)
        if clear.is_empty:
            return NOTHING
        obstacles = list(_holes(plane.geometry)) if own else []
        for gaps in map(_holes, polygons_of(mask)):
            # A large gap in the mask may have islands of roof in it.
            obstacles += [gap - mask for gap in gaps[shapely.intersects(outline, gaps)]]
        if obstacles:
            clear -= shapely.union_all(mitred(unrolled.on_slope(obstacles), self.settings.obstacle_clearance))
        clear = _valid(unrolled.on_plan(clear))
        return clear if mask is None else common_area(clear, coloured)

    def _without_scraps(self, plan: Geometry, unrolled: Unrolled) -> Geometry:
        least = max(self.settings.min_suitable_area - NEGLIGIBLE_M2, NARROWEST_M**2)
        if plan.area * unrolled.stretch < least:
            return NOTHING
        shape = _valid(unrolled.on_slope(plan))
        # The long mitre gives a hip's sharp corners back.
        opened = shapely.buffer(
            mitred(shape, -NARROWEST_M / 2), NARROWEST_M / 2 + NEGLIGIBLE_M, join_style="mitre"
        )
        if not opened.contains(shape):
            shape = shapely.simplify(common_area(shape, opened), 10 * NEGLIGIBLE_M)
        elif isinstance(plan, Polygon):
            return plan
        pieces = [piece for piece in polygons_of(shape) if piece.area >= least]
        return _valid(unrolled.on_plan(shapely.MultiPolygon(pieces)))


def _holes(polygon: Polygon) -> np.ndarray:
    return shapely.polygons(shapely.get_rings(polygon))[1:]


def _valid(shape: Geometry) -> Geometry:
    """A change of coordinates can make outlines that touch cross."""
    return shape if shape.is_valid else valid_area(shape)
