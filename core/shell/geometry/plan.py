"""The plan that a shell covers, and the four-sided patch that the surface is spanned on."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Geometry, Polygon, affinity
from shapely.geometry.polygon import orient

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.directions import direction
from ...geo.polygons import from_outermost, polygons_of, valid_area
from ...geo.site import Site
from ..settings import MAX_SIDE_M, MIN_SIDE_M, PlanSize

# Details smaller than this share of the plan's size are dropped: slits, spikes, the steps of an arc.
DETAIL = 0.0005
MAX_DRAWN_PARTS, MAX_DRAWN_POINTS = 500, 20_000
MAX_OUTLINE_POINTS = 500
# The most that a plan's length may be, in mean widths.
MAX_SLENDERNESS = 200
# An outline that turns less is a curve there, not a corner.
CORNER_DEGREES = 25.0
# A patch with a straighter corner would fold there.
MIN_PATCH_TURN_DEGREES = 5.0


@dataclass(frozen=True)
class Plan:
    """Coordinates are ground metres from `origin`, along the grid's axes.

    `patch` holds the corners at (u, v) = (0, 0), (1, 0), (1, 1) and (0, 1). It is the outline itself
    unless the plan is `trimmed`, and then the smallest rectangle around it.
    """

    origin: tuple[float, float]
    outline: Polygon
    patch: np.ndarray
    trimmed: bool

    @property
    def ground_outline(self) -> Polygon:
        """The outline in the site's ground metres."""
        return affinity.translate(self.outline, *self.origin)

    @property
    def sides(self) -> tuple[float, float]:
        """The patch's mean size along u and along v."""
        lengths = np.linalg.norm(np.roll(self.patch, -1, axis=0) - self.patch, axis=1)
        return float(lengths[::2].mean()), float(lengths[1::2].mean())

    def position(self, shares: np.ndarray) -> np.ndarray:
        """The points (..., 2) that lie these shares of the way along and across the patch."""
        a, b, c, d = self.patch
        s, t = shares[..., :1], shares[..., 1:]
        return a + s * (b - a) + t * (d - a) + s * t * (a - b + c - d)

    def shares(self, points: np.ndarray) -> np.ndarray:
        """The inverse of `position` for points (n, 2), by Newton's method."""
        a, b, c, d = self.patch
        shares, twist = np.full(points.shape, 0.5), a - b + c - d
        for _ in range(30):
            jacobian = np.stack([b - a + shares[:, 1:] * twist, d - a + shares[:, :1] * twist], axis=-1)
            step = np.linalg.solve(jacobian, (points - self.position(shares))[..., None])[..., 0]
            shares += step
            if np.abs(step).max(initial=0) < 1e-12:
                break
        return shares

    def corners(self) -> np.ndarray:
        """The outer corners; for a rounded plan, its points nearest to the patch's corners."""
        hull = shapely.get_coordinates(orient(self.outline.convex_hull))[:-1]
        sharp = hull[_turns(hull) > CORNER_DEGREES]
        if len(sharp) >= 3 and Polygon(sharp).area > self.outline.area / 2:
            return sharp
        links = shapely.shortest_line(shapely.points(self.patch), self.outline)
        return np.unique(np.vstack([sharp, shapely.get_coordinates(links)[1::2]]), axis=0)


def rectangle(size: PlanSize, site: Site, x: float = 0.0, y: float = 0.0) -> Polygon:
    """A plan of this size around a point in ground metres."""
    box = shapely.box(x - size.length / 2, y - size.width / 2, x + size.length / 2, y + size.width / 2)
    return affinity.rotate(box, 90 - site.grid_azimuth(size.rotation), origin=(x, y))


def make_plan(drawn: Geometry | None, site: Site, progress: Progress = SILENT) -> Plan:
    """Repair what was drawn, in ground metres. Of separate parts, the largest is the plan."""
    _check_amount(drawn)
    whole = valid_area(drawn)
    if whole.is_empty:
        raise InputError(tr("The plan has no area: it is empty, a point or a line. Draw a polygon."))
    _check_extent(whole)
    # Far from zero, the buffers below would lose digits.
    x, y = _largest(whole).centroid.coords[0]
    parts = _without_details(affinity.translate(whole, -x, -y))
    outline = _simplified(_largest(parts))
    _check_size(outline)
    if len(polygons_of(parts)) > 1:
        message = tr(
            "The plan has {count} separate parts. The shell covers only the largest, "
            "{area:.1f} of {total:.1f} m²; select another part to cover that one."
        )
        progress.warn(message.format(count=len(polygons_of(parts)), area=outline.area, total=parts.area))
    ring = shapely.get_coordinates(outline)[:-1]
    trimmed = len(ring) != 4 or bool(_turns(ring).min() < MIN_PATCH_TURN_DEGREES)
    patch = shapely.get_coordinates(orient(outline.minimum_rotated_rectangle))[:-1] if trimmed else ring
    return Plan((x, y), outline, _from_south_west(patch, site), trimmed)


def _check_amount(drawn: Geometry | None) -> None:
    """A whole town's layer is a likely slip, and would take minutes to repair."""
    if len(polygons_of(drawn)) > MAX_DRAWN_PARTS or shapely.get_num_coordinates(drawn) > MAX_DRAWN_POINTS:
        message = tr(
            "The plan may have at most {parts} polygons and {points} vertices. "
            "Select the one polygon to roof over, or simplify it."
        )
        raise InputError(message.format(parts=MAX_DRAWN_PARTS, points=MAX_DRAWN_POINTS))


def _check_extent(whole: Geometry) -> None:
    """Of all the parts: the site of parts that lie far apart would be that of none."""
    length = 2 * shapely.minimum_bounding_radius(whole)
    if length > MAX_SIDE_M * math.sqrt(2):
        message = tr(
            "The plan is {length:.0f} m across, and the limit is {limit:g} m a side. "
            "Select the one polygon to roof over, and check its CRS."
        )
        raise InputError(message.format(length=length, limit=MAX_SIDE_M))


def _largest(area: Geometry) -> Polygon:
    return max(polygons_of(area), key=lambda part: part.area)


def _without_details(area: Geometry) -> Geometry:
    """Close hairline gaps between neighbouring parts, and cut off hairline spikes."""
    detail = DETAIL * math.sqrt(_largest(area).area)
    cleaned = area
    for distance in (detail, -2 * detail, detail):
        cleaned = cleaned.buffer(distance, join_style="mitre", mitre_limit=50)
    return area if cleaned.is_empty else cleaned


def _simplified(polygon: Polygon) -> Polygon:
    ring = from_outermost(shapely.get_coordinates(polygon.exterior)[:-1], np.zeros(2))
    return orient(Polygon(ring, polygon.interiors).simplify(DETAIL * math.sqrt(polygon.area)))


def _check_size(outline: Polygon) -> None:
    length = 2 * shapely.minimum_bounding_radius(outline)
    width = outline.area / length
    if outline.area < 0.99 * MIN_SIDE_M**2 or length > MAX_SLENDERNESS * width:
        message = tr(
            "The plan, about {length:.3g} by {width:.3g} m, is too small or too thin to carry a shell. "
            "Check the drawing and its CRS."
        )
        raise InputError(message.format(length=length, width=width))
    points = shapely.get_num_coordinates(outline)
    if points > MAX_OUTLINE_POINTS:
        message = tr("The plan's outline has {count} corners, and the limit is {limit}. Simplify it.")
        raise InputError(message.format(count=points, limit=MAX_OUTLINE_POINTS))


def _turns(ring: np.ndarray) -> np.ndarray:
    """Degrees to the left at each point of an open ring."""
    leaving = (np.roll(ring, -1, axis=0) - ring) @ [1, 1j]
    return np.degrees(np.angle(leaving / np.roll(leaving, 1)))


def _from_south_west(patch: np.ndarray, site: Site) -> np.ndarray:
    """Start so that u runs along the longer side and eastwards, however the plan was drawn."""
    edges = np.roll(patch, -1, axis=0) - patch
    along = edges - np.roll(edges, 2, axis=0)
    lengths = np.linalg.norm(along, axis=1)
    # Off due east, so that a plan that runs exactly north to south is no tie.
    eastwards = along @ direction(90, site.grid_azimuth(83.0))[:2]
    start = np.argmax(np.where(lengths > 0.99 * lengths.max(), eastwards, -np.inf))
    return np.roll(patch, -int(start), axis=0)
