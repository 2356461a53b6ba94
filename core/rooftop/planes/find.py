"""From a cloud and footprints to each building's planes and status."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Union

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
from .axes import DECIMALS, Axes
from .building import Model, Piece, Plot, model_roofs
from .classes import NEVER_ROOF, ground_level, lowest_level
from .faces.lattice import points_in
from .groupwise import highest
from .index import PointIndex
from .overlap import adopt_overlap
from .roof import House, Roof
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
# So a plane with fewer than this many must also fit this share of the points over it.
SURE_POINTS, MIN_UNCLASSIFIED_SHARE = 50, 0.5
# A building with no planes takes the first of these that one of its polygons has.
REASONS = (Status.NO_PLANES, Status.TOO_LOW, Status.NO_POINTS, Status.OUTSIDE_CLOUD)
# Buildings are worked together until they have this many points, or their boxes this area.
BATCH_POINTS = 150_000
BATCH_M2 = 100_000


@dataclass(frozen=True)
class _Part:
    """The result for one polygon of a footprint."""

    status: Status
    bare_m2: float
    faces: list[Face] = field(default_factory=list)
    houses: tuple[House, ...] = ()


@dataclass(frozen=True)
class _Gathered:
    """One polygon of a footprint, with heights from `datum`. No roof is lower than `lowest`."""

    plot: Plot
    classes: np.ndarray
    axes: Axes
    datum: float
    lowest: float


_Building = tuple[Footprint, list[Union[_Gathered, _Part]]]


def find_planes(
    points: Points,
    footprints: Sequence[Footprint],
    site: Site,
    settings: PlaneSettings,
    progress: Progress = SILENT,
) -> list[Roof]:
    """One roof per footprint, in order. `points` has every class, in any order."""
    roofs: list[Roof] = []
    for batch in _batches(PointIndex(points), footprints, settings, progress):
        step = progress.part(len(roofs) / len(footprints), (len(roofs) + len(batch)) / len(footprints))
        roofs += _roofs_or_failures(batch, site, settings, step)
    return roofs


def _batches(
    index: PointIndex, footprints: Sequence[Footprint], settings: PlaneSettings, progress: Progress
) -> Iterator[list[_Building]]:
    batch: list[_Building] = []
    load = 0.0
    for done, footprint in enumerate(footprints, 1):
        progress((done - 1 - len(batch)) / len(footprints))
        try:
            parts = [_gather(index, polygon, settings) for polygon in polygons_of(footprint.geometry)]
        except Exception as error:
            _warn(footprint, error, progress)
            footprint, parts = replace(footprint, status=Status.FAILED), []
        batch.append((footprint, parts))
        for plot in (part.plot for part in parts if isinstance(part, _Gathered)):
            load += max(len(plot.xyz) / BATCH_POINTS, plot.outline.envelope.area / BATCH_M2)
        if load >= 1 or done == len(footprints):
            yield batch
            batch, load = [], 0.0


def _roofs_or_failures(
    batch: list[_Building], site: Site, settings: PlaneSettings, progress: Progress
) -> list[Roof]:
    """A batch that fails is halved until the building at fault is alone."""
    try:
        gathered = [part for _, parts in batch for part in parts if isinstance(part, _Gathered)]
        found = iter(_modelled(gathered, site, settings, progress))
        return [
            _roof(footprint, [part if isinstance(part, _Part) else next(found) for part in parts])
            for footprint, parts in batch
        ]
    except Cancelled:
        raise
    except Exception as error:
        if len(batch) == 1:
            _warn(batch[0][0], error, progress)
            return [Roof(batch[0][0].building_id, Status.FAILED)]
    halves = batch[: len(batch) // 2], batch[len(batch) // 2 :]
    return [roof for half in halves for roof in _roofs_or_failures(half, site, settings, progress.part(1, 1))]


def _warn(footprint: Footprint, error: Exception, progress: Progress) -> None:
    message = tr("Building {id} could not be analysed: {error}")
    progress.warn(message.format(id=footprint.building_id, error=repr(error)))


def _roof(footprint: Footprint, parts: list[_Part]) -> Roof:
    building = footprint.building_id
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
    houses = (replace(house, status=status if house.plane_ids else house.status) for house in parts[0].houses)
    return Roof(building, status, tuple(numbered), tuple(houses) if len(parts) == 1 else ())


def _gather(index: PointIndex, polygon: Polygon, settings: PlaneSettings) -> _Gathered | _Part:
    near = index.within(grown(polygon.bounds, NEAR_M))
    axes = Axes.of(polygon)
    outline = shapely.transform(polygon, axes.to_local)
    shapely.prepare(outline)
    x, y = axes.local_xy(near.x, near.y)
    west, south, east, north = grown(outline.bounds, EAVES_M)
    boxed = np.flatnonzero((x > west) & (x < east) & (y > south) & (y < north))
    kept = boxed[points_in(outline, x[boxed], y[boxed])]
    if not len(kept):
        # A small shed can fall between the points of a sparse cloud.
        hemmed_in = len(near) > 0 and shapely.box(*near.bounds).contains(polygon)
        return _Part(Status.NO_POINTS if hemmed_in else Status.OUTSIDE_CLOUD, polygon.area)
    eaves = len(kept) * SPARSE_SPACING_M**2 < outline.area
    if eaves:
        kept = boxed[shapely.contains_xy(outline.buffer(EAVES_M), x[boxed], y[boxed])]
    # Sums of squares keep their precision when heights are small.
    z, classes = near.z[kept], near.classification[kept]
    datum = float(z.min())
    xyz = np.array([x[kept], y[kept], (z - datum).round(DECIMALS)]).T
    plot = Plot(outline, axes.directions, xyz, of_classes(classes, settings.roof_classes), eaves)
    return _Gathered(
        plot, classes, axes, datum, _ground(index, polygon, near) - datum + settings.min_roof_height
    )


def _ground(index: PointIndex, polygon: Polygon, near: Points) -> float:
    level = ground_level(near)
    if level is None:
        around = index.within(grown(polygon.bounds, CONTEXT_M))
        level = ground_level(around)
    if level is None:
        level = lowest_level(around[~shapely.contains_xy(polygon.buffer(NEAR_M / 2), around.x, around.y)])
    return level


def _modelled(
    gathered: list[_Gathered], site: Site, settings: PlaneSettings, progress: Progress
) -> list[_Part]:
    """From the roof classes or, where they leave much of the footprint bare, from all that may be roof."""
    adopted = (adopt_overlap(each.plot.xyz, each.classes, each.plot.is_roof) for each in gathered)
    plots = [replace(each.plot, xyz=xyz, is_roof=roof) for each, (xyz, roof) in zip(gathered, adopted)]
    models = model_roofs(plots, settings, progress)
    wider = {n: plot for n, each in enumerate(gathered) if (plot := _widened(each, models[n]))}
    others = dict(zip(wider, model_roofs(list(wider.values()), settings, progress.part(1, 1))))
    parts = []
    for n, each in enumerate(progress.part(1, 1).each(gathered)):
        status, model = _chosen(each, models[n], others.get(n))
        model.pieces.sort(key=lambda piece: -piece.area)
        faces = _faces(model.pieces, each.axes, each.datum, site)
        parts.append(_Part(status, model.bare_m2, faces, _houses(model, each.axes)))
    return parts


def _houses(model: Model, axes: Axes) -> tuple[House, ...]:
    """In order along the building."""
    if len(model.houses) < 2:
        return ()
    numbers = sorted(model.houses, key=lambda number: model.houses[number].bounds)
    outlines = _on_map(np.array([model.houses[number] for number in numbers], object), axes)
    return tuple(
        House(
            outline,
            Status.NO_PLANES,
            tuple(n for n, piece in enumerate(model.pieces, 1) if piece.house == number),
        )
        for number, outline in zip(numbers, outlines)
    )


def _possible(gathered: _Gathered) -> np.ndarray:
    return gathered.plot.is_roof | ~of_classes(gathered.classes, NEVER_ROOF)


def _widened(gathered: _Gathered, model: Model) -> Plot | None:
    plot = gathered.plot
    if model.bare_m2 <= UNCLASSIFIED_GAIN * plot.outline.area:
        return None
    more = _possible(gathered) & (plot.xyz[:, 2] >= gathered.lowest) & ~plot.is_roof
    return replace(plot, is_roof=plot.is_roof | more) if more.sum() >= MIN_UNCLASSIFIED_POINTS else None


def _chosen(gathered: _Gathered, model: Model, wider: Model | None) -> tuple[Status, Model]:
    plot, lowest = gathered.plot, gathered.lowest
    high = [piece for piece in model.pieces if piece.height >= lowest]
    if wider:
        others = [p for p in wider.pieces if p.height >= lowest and p.count >= MIN_UNCLASSIFIED_POINTS]
        others = [p for p in others if p.count >= SURE_POINTS or p.share >= MIN_UNCLASSIFIED_SHARE]
        if _plan_area(others) > _plan_area(high) + (UNCLASSIFIED_GAIN * plot.outline.area if high else 0):
            return Status.UNCLASSIFIED, wider._replace(pieces=others)
    kept = model._replace(pieces=high)
    if high:
        return Status.OK, kept
    heights = plot.xyz[_possible(gathered) & shapely.contains_xy(plot.outline, plot.xyz[:, :2]), 2]
    if not len(heights):
        return Status.NO_POINTS, kept
    too_low = model.pieces or len(heights) >= MIN_POINTS > np.count_nonzero(heights >= lowest)
    return Status.TOO_LOW if too_low else Status.NO_PLANES, kept


def _plan_area(pieces: list[Piece]) -> float:
    return sum(part.area for piece in pieces for part in piece.clear)


def _faces(pieces: list[Piece], axes: Axes, datum: float, site: Site) -> list[Face]:
    if not pieces:
        return []
    local = np.array(
        [*(piece.polygon for piece in pieces), *(part for p in pieces for part in p.clear)], object
    )
    placed = _on_map(local, axes)
    corners, owner = shapely.get_coordinates(local[: len(pieces)], return_index=True)
    a, b, c = np.array([piece.plane for piece in pieces]).T
    tops = highest(corners[:, 0] * a[owner] + corners[:, 1] * b[owner], owner, len(pieces)) + c + datum
    slopes = np.degrees(np.arctan(np.hypot(a, b)))
    aspects = np.where(slopes > 0, site.true_azimuth(axes.downhill_azimuths(a, b)), site.equator_azimuth)
    clear = iter(placed[len(pieces) :])
    return [
        Face(
            Plane(0, 0, slope, aspect, piece.area, top, piece.count, piece.rmse, polygon),
            tuple(next(clear) for _ in piece.clear),
        )
        for piece, polygon, slope, aspect, top in zip(
            pieces, placed, slopes.tolist(), aspects.tolist(), tops.tolist()
        )
    ]


def _on_map(polygons: np.ndarray, axes: Axes) -> np.ndarray:
    """Rounding there can pinch a polygon, which is then mended."""
    polygons = shapely.transform(polygons, axes.to_map)
    for index in np.flatnonzero(~shapely.is_valid(polygons)):
        polygons[index] = max(polygons_of(shapely.make_valid(polygons[index])), key=lambda part: part.area)
    return polygons
