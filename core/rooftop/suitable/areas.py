"""The parts of roof planes where panels may stand, and the area that each filter leaves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ...base.i18n import noop, tr
from ...base.progress import SILENT, Progress
from ...base.ragged import indices_by
from ...geo.grid import Raster
from ...geo.planes import Plane
from ...geo.polygons import bounds_of, common_area, polygons_of, valid_area
from ...geo.read_ahead import ReadAhead
from ...geo.site import TROPIC_LATITUDE, Site, check_overlap
from .joining import joined
from .keep_out import KeepOut
from .left_free import left_free
from .light import get_enough_light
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
PLANES_AT_ONCE, BUILDINGS_AT_ONCE = 200, 100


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
    free: set[tuple[int, int]] = set()
    if settings.practice:
        planes, free = _as_installers_see(planes, site, settings, progress.part(0, 0))
    threshold = irradiation_threshold(settings, best_plane)
    filters = _Filters(site, settings, mask, irradiation, threshold, KeepOut(keep_out), free, steepest)
    areas: list[Plane] = []
    funnel, unknown = np.zeros(len(FUNNEL_STEPS)), 0.0
    batches = [planes[start : start + PLANES_AT_ONCE] for start in range(0, len(planes), PLANES_AT_ONCE)]
    for batch, share in progress.parts(batches):
        steps, unknown_plan = filters.safely(batch, share)
        stretch = 1 / np.cos(np.radians([plane.slope for plane in batch]))
        funnel += shapely.area(steps) @ stretch
        unknown += unknown_plan @ stretch
        areas += [
            plane.part(part, site) for plane, plan in zip(batch, steps[-1]) for part in polygons_of(plan)
        ]
    if unknown >= 1:
        message = tr("{area:.0f} m² of roof are left out because the irradiation raster has no value there.")
        progress.warn(message.format(area=unknown))
    return Suitable(tuple(areas), tuple(funnel.tolist()))


def _as_installers_see(
    planes: list[Plane], site: Site, settings: SuitableSettings, progress: Progress
) -> tuple[list[Plane], set[tuple[int, int]]]:
    """The planes, joined where an array can span them, and those that are `left_free`."""
    flat_slope, found, free = settings.flat_slope + ANGLE_TOLERANCE, [], set()
    building = np.unique([plane.building_id for plane in planes], return_inverse=True)[1]
    for rows in progress.each(indices_by(building // BUILDINGS_AT_ONCE)):
        some = [planes[row] for row in rows]
        try:
            some = joined(some, site, flat_slope)
            free |= left_free(some, site, flat_slope)
        except shapely.errors.GEOSException:
            message = tr(
                "The terraces of buildings {first} to {last} could not be found, and may get panels."
            )
            progress.warn(
                message.format(first=min(p.building_id for p in some), last=max(p.building_id for p in some))
            )
        found += some
    return found, free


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

    def safely(self, planes: Sequence[Plane], progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """The plans after each step (step, plane), and the plan area of each that has no irradiation."""
        try:
            return self._steps(planes, progress)
        except shapely.errors.GEOSException:
            if len(planes) == 1:
                progress.warn(broken_outline(planes[0]))
                return _untouched(planes), np.zeros(1)
        steps, unknown = zip(*(self.safely([plane], share) for plane, share in progress.parts(planes)))
        return np.hstack(steps), np.concatenate(unknown)

    def _steps(self, planes: Sequence[Plane], progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        steps, unknown = _untouched(planes), np.zeros(len(planes))
        roofs, coloured, facing, clear, sunny, final = steps
        masks = np.array([self._mask_on(roof) for roof in progress.part(0, 0).each(roofs)], object)
        coloured[:] = [roof if mask is None else common_area(roof, mask) for roof, mask in zip(roofs, masks)]
        lit = get_enough_light(planes, self.steepest)
        lit &= [faces_the_sun(plane, self.site, self.settings) for plane in planes]
        facing[lit] = coloured[lit]

        free = np.array([(plane.building_id, plane.plane_id) in self.left_free for plane in planes])
        rows, unrolled = np.flatnonzero(~shapely.is_empty(facing) & ~free), Unrolled.of(planes, self.site)
        flat = np.array([plane.slope for plane in planes]) <= self.settings.flat_slope + ANGLE_TOLERANCE
        clear[rows] = self._clear(roofs[rows], flat[rows], unrolled.take(rows), masks[rows])
        for row in progress.each(np.flatnonzero(~shapely.is_empty(clear))):
            if masks[row] is not None:
                clear[row] = common_area(clear[row], coloured[row])
            sunny[row] = clear[row] = self.keep_out.cut(clear[row])
            if self.irradiation is not None and not clear[row].is_empty:
                cut = part_above_threshold(clear[row], roofs[row], self.irradiation, self.threshold)
                sunny[row], unknown[row] = cut

        least = max(self.settings.min_suitable_area - NEGLIGIBLE_M2, NARROWEST_M**2)
        large = shapely.area(sunny) * unrolled.stretch >= least
        final[large] = _without_scraps(sunny[large], unrolled.take(large), least)
        return steps, unknown

    def _mask_on(self, roof: Polygon) -> Geometry | None:
        if self.mask is None:
            return None
        near = self.mask.geometries[np.sort(self.mask.query(roof, "intersects"))]
        return near[0] if len(near) == 1 else shapely.union_all(near)

    def _clear(
        self, roofs: np.ndarray, flat: np.ndarray, unrolled: Unrolled, masks: np.ndarray
    ) -> np.ndarray:
        setback = np.where(flat, self.settings.flat_edge_setback, self.settings.edge_setback)
        outlines = shapely.polygons(shapely.get_exterior_ring(roofs))
        clear = mitred(unrolled.on_slope(outlines), -setback)
        may_have_holes = (shapely.get_num_interior_rings(roofs) > 0) | shapely.is_geometry(masks)
        for row in np.flatnonzero(may_have_holes & ~shapely.is_empty(clear)):
            obstacles = list(_holes(roofs[row]))
            for gaps in map(_holes, polygons_of(masks[row])):
                # A large gap in the mask may have islands of roof in it.
                obstacles += [gap - masks[row] for gap in gaps[shapely.intersects(outlines[row], gaps)]]
            if obstacles:
                on_slope = unrolled.take([row] * len(obstacles)).on_slope(obstacles)
                clear[row] -= shapely.union_all(mitred(on_slope, self.settings.obstacle_clearance))
        return _valid(unrolled.on_plan(clear))


def _untouched(planes: Sequence[Plane]) -> np.ndarray:
    """(step, plane), with nothing after the first step."""
    steps = np.full((len(FUNNEL_STEPS), len(planes)), NOTHING)
    steps[0] = [plane.geometry for plane in planes]
    return steps


def _without_scraps(plans: np.ndarray, unrolled: Unrolled, least: float) -> np.ndarray:
    shapes = _valid(unrolled.on_slope(plans))
    # The long mitre gives a hip's sharp corners back.
    opened = shapely.buffer(
        mitred(shapes, -NARROWEST_M / 2), NARROWEST_M / 2 + NEGLIGIBLE_M, join_style="mitre"
    )
    narrowed = ~shapely.contains(opened, shapes)
    for row in np.flatnonzero(narrowed):
        shapes[row] = shapely.simplify(common_area(shapes[row], opened[row]), 10 * NEGLIGIBLE_M)
    changed = narrowed | (shapely.get_type_id(plans) != shapely.GeometryType.POLYGON)
    for row in np.flatnonzero(changed):
        shapes[row] = shapely.MultiPolygon([part for part in polygons_of(shapes[row]) if part.area >= least])
    plans[changed] = _valid(unrolled.take(changed).on_plan(shapes[changed]))
    return plans


def _holes(polygon: Polygon) -> np.ndarray:
    return shapely.polygons(shapely.get_rings(polygon))[1:]


def _valid(shapes: np.ndarray) -> np.ndarray:
    """A change of coordinates can make outlines that touch cross."""
    for row in np.flatnonzero(~shapely.is_valid(shapes)):
        shapes[row] = valid_area(shapes[row])
    return shapes
