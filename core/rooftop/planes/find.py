"""From a cloud and footprints to each building's planes and status."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely import Polygon

from ...base.errors import Cancelled
from ...base.i18n import tr
from ...base.progress import SILENT, Progress
from ...geo.grid import grown
from ...geo.planes import Plane
from ...geo.polygons import polygons_of
from ...geo.site import Site
from ...io.lidar.points import Points, of_classes
from ..records import Face, Footprint
from ..status import Status
from .axes import Axes
from .building import Piece, model_roof
from .classes import NEVER_ROOF, ground_level, lowest_level
from .index import PointIndex
from .overlap import adopt_overlap
from .roof import Roof
from .segmentation.thinning import MIN_POINTS, SPARSE_SPACING_M
from .settings import PlaneSettings

__all__ = ["CONTEXT_M", "Roof", "find_planes"]

# A building's result depends only on the points this close to its footprint's box.
CONTEXT_M = 10.0
# The ground is first sought this close.
NEAR_M = 3.0
# Where points are few, those on the eaves, up to this far outside the footprint, help to fit the planes.
EAVES_M = 0.5
# With more of the footprint than this without roof points, it is only partly covered.
MAX_BARE_SHARE = 0.08
# Unclassified points are tried where they might add this share of the footprint, and kept if they do.
UNCLASSIFIED_GAIN = 0.25
# Among unclassified points are trees, where a few points lie on one plane by chance.
MIN_UNCLASSIFIED_POINTS = 8
# A building with no planes takes the first of these that one of its polygons has.
REASONS = (Status.NO_PLANES, Status.TOO_LOW, Status.NO_POINTS, Status.OUTSIDE_CLOUD)


@dataclass(frozen=True)
class _Part:
    """The result for one polygon of a footprint."""

    status: Status
    bare_m2: float
    faces: list[Face] = field(default_factory=list)


def find_planes(
    points: Points,
    footprints: Sequence[Footprint],
    site: Site,
    settings: PlaneSettings,
    progress: Progress = SILENT,
) -> list[Roof]:
    """One roof per footprint, in order. `points` has every class, in any order."""
    index = PointIndex(points)
    roofs = []
    for footprint, step in progress.parts(footprints):
        try:
            roofs.append(_find_roof(index, footprint, site, settings, step))
        except Cancelled:
            raise
        except Exception as error:
            message = tr("Building {id} could not be analysed: {error}")
            progress.warn(message.format(id=footprint.building_id, error=repr(error)))
            roofs.append(Roof(footprint.building_id, Status.FAILED))
    return roofs


def _find_roof(
    index: PointIndex, footprint: Footprint, site: Site, settings: PlaneSettings, progress: Progress
) -> Roof:
    building = footprint.building_id
    parts = [_find_part(index, part, site, settings, progress) for part in polygons_of(footprint.geometry)]
    if not parts:
        return Roof(building, Status.NO_GEOMETRY if footprint.status is Status.OK else footprint.status)
    statuses = {part.status for part in parts}
    faces = sorted((face for part in parts for face in part.faces), key=lambda face: -face.whole.area_m2)
    if not faces:
        return Roof(building, next(reason for reason in REASONS if reason in statuses))
    status = Status.OK
    if Status.UNCLASSIFIED in statuses:
        status = Status.UNCLASSIFIED
    elif sum(part.bare_m2 for part in parts) > MAX_BARE_SHARE * footprint.geometry.area:
        status = Status.PARTLY_COVERED
    numbered = (face.numbered(n, building) for n, face in enumerate(faces, 1))
    return Roof(building, status, tuple(numbered))


def _find_part(
    index: PointIndex, polygon: Polygon, site: Site, settings: PlaneSettings, progress: Progress
) -> _Part:
    near = index.within(grown(polygon.bounds, NEAR_M))
    inside = near.within(grown(polygon.bounds, EAVES_M))
    axes = Axes.of(polygon)
    outline = shapely.transform(polygon, axes.to_local)
    shapely.prepare(outline)
    xyz = np.column_stack([axes.to_local(np.column_stack([inside.x, inside.y])), inside.z])
    kept = np.flatnonzero(shapely.contains_xy(outline, xyz[:, 0], xyz[:, 1]))
    if not len(kept):
        # A small shed can fall between the points of a sparse cloud.
        hemmed_in = len(near) > 0 and shapely.box(*near.bounds).contains(polygon)
        return _Part(Status.NO_POINTS if hemmed_in else Status.OUTSIDE_CLOUD, polygon.area)
    if len(kept) * SPARSE_SPACING_M**2 < outline.area:
        kept = np.flatnonzero(shapely.contains_xy(outline.buffer(EAVES_M), xyz[:, 0], xyz[:, 1]))
    kept = kept[np.lexsort((inside.classification[kept], *xyz[kept].T[::-1]))]
    xyz, classes = xyz[kept], inside.classification[kept]
    # Sums of squares keep their precision when heights are small.
    datum = float(xyz[:, 2].min())
    xyz[:, 2] -= datum
    lowest = _ground(index, polygon, near) - datum + settings.min_roof_height
    status, pieces, bare = _model(outline, xyz, classes, lowest, axes, settings, progress)
    return _Part(status, bare, [_face(piece, axes, datum, site) for piece in pieces])


def _ground(index: PointIndex, polygon: Polygon, near: Points) -> float:
    level = ground_level(near)
    if level is None:
        around = index.within(grown(polygon.bounds, CONTEXT_M))
        level = ground_level(around)
    if level is None:
        level = lowest_level(around[~shapely.contains_xy(polygon.buffer(NEAR_M / 2), around.x, around.y)])
    return level


def _model(
    outline: Polygon,
    xyz: np.ndarray,
    classes: np.ndarray,
    lowest: float,
    axes: Axes,
    settings: PlaneSettings,
    progress: Progress,
) -> tuple[Status, list[Piece], float]:
    """From the roof classes or, where they leave much of the footprint bare, from all that may be roof."""
    roof = of_classes(classes, settings.roof_classes)
    pieces, bare = model_roof(
        outline, *adopt_overlap(xyz, classes, roof), axes.directions, settings, progress
    )
    high = [piece for piece in pieces if piece.height >= lowest]
    possible = roof | ~of_classes(classes, NEVER_ROOF)
    wider = roof | (possible & (xyz[:, 2] >= lowest))
    gain = UNCLASSIFIED_GAIN * outline.area
    if bare > gain and np.count_nonzero(wider & ~roof) >= MIN_UNCLASSIFIED_POINTS:
        others, other_bare = model_roof(outline, xyz, wider, axes.directions, settings, progress)
        others = [p for p in others if p.height >= lowest and p.count >= MIN_UNCLASSIFIED_POINTS]
        if _plan_area(others) > _plan_area(high) + (gain if high else 0):
            return Status.UNCLASSIFIED, others, other_bare
    if high:
        return Status.OK, high, bare
    possible &= shapely.contains_xy(outline, xyz[:, :2])
    if not possible.any():
        return Status.NO_POINTS, [], bare
    too_low = pieces or np.count_nonzero(possible) >= MIN_POINTS > np.count_nonzero(
        xyz[possible, 2] >= lowest
    )
    return Status.TOO_LOW if too_low else Status.NO_PLANES, [], bare


def _plan_area(pieces: list[Piece]) -> float:
    return sum(part.area for piece in pieces for part in piece.clear)


def _face(piece: Piece, axes: Axes, datum: float, site: Site) -> Face:
    gradient = piece.plane[:2]
    slope = math.degrees(math.atan(math.hypot(*gradient)))
    aspect = float(site.true_azimuth(axes.downhill_azimuth(gradient))) if slope else site.equator_azimuth
    top = float((shapely.get_coordinates(piece.polygon) @ gradient).max() + piece.plane[2] + datum)
    whole = Plane(0, 0, slope, aspect, piece.area, top, piece.count, piece.rmse, _on_map(piece.polygon, axes))
    return Face(whole, tuple(_on_map(part, axes) for part in piece.clear))


def _on_map(polygon: Polygon, axes: Axes) -> Polygon:
    """Rounding there can pinch a polygon, which is then mended."""
    polygon = shapely.transform(polygon, axes.to_map)
    if polygon.is_valid:
        return polygon
    return max(polygons_of(shapely.make_valid(polygon)), key=lambda part: part.area)
