"""The planes of many footprints at once, each in its own axes and the same whatever the others are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ...base.progress import Progress
from .bins import Bins
from .faces.absorbing import absorb_faces
from .faces.borders import find_borders
from .faces.cells import Cells
from .faces.clearing import clear_faces, trim_faces
from .faces.cloud import RoofCloud
from .faces.houses import house_of_cells
from .faces.joining import Contacts, cell_owners, join_cells
from .faces.probes import Probes, within_reach
from .faces.surfaces import Surfaces
from .groupwise import means
from .segmentation.fitting import height_above
from .segmentation.refitting import refitted
from .segmentation.sample import Sample
from .segmentation.segments import Segments, segment
from .segmentation.thinning import MIN_POINTS, ThinnedPoints, height_order, thin_points
from .settings import AttachedHouses, PlaneSettings

# An obstacle stands at least this many tolerances out, so that noise makes no holes.
NOISE_MARGIN = 1.5
MIN_FITTING_SHARE = 1 / 3


@dataclass(frozen=True)
class Plot:
    """One polygon of a footprint, its walls' directions, and its points (n, 3) of every class.

    With `eaves`, some of the points lie outside it.
    """

    outline: Polygon
    directions: np.ndarray
    xyz: np.ndarray
    is_roof: np.ndarray
    eaves: bool


@dataclass(frozen=True)
class Piece:
    """A face, its parts that are `clear`, its plane (a, b, c), and its points' count, misfit and height.

    `area` is m² on the slope, and `share` that of the roof points over it that are counted.
    """

    polygon: Polygon
    clear: list[Polygon]
    house: int
    plane: list[float]
    area: float
    count: int
    share: float
    rmse: float
    height: float


class Model(NamedTuple):
    """A plot's pieces, its area without roof points, and its houses by number if they were told apart."""

    pieces: list[Piece]
    bare_m2: float
    houses: dict[int, Polygon]


class _Probed(NamedTuple):
    footprint: Geometry
    thinned: ThinnedPoints
    probes: Probes
    xyz: np.ndarray
    flags: np.ndarray
    bare_m2: float


def model_roofs(plots: Sequence[Plot], settings: PlaneSettings, progress: Progress) -> list[Model]:
    """One model for each plot, in order."""
    probed = [_probed(plot) for plot in progress.part(0, 0.2).each(plots)]
    models = [Model([], each.bare_m2 if each else plot.outline.area, {}) for plot, each in zip(plots, probed)]
    usable = [index for index, each in enumerate(probed) if each]
    if not usable:
        return models
    roofs = [each for each in probed if each]
    sample = Sample([roof.thinned for roof in roofs], [plots[index].directions for index in usable])
    segments = segment(sample, progress.part(0.2, 0.2))
    faces, houses = _faces(roofs, sample, segments, settings, progress.part(0.4, 0.4))
    for number, (roof, outline) in enumerate(houses):
        models[usable[roof]].houses[number] = outline
    for roof, piece in _pieces(faces, settings, progress.part(0.7, 0.7)) if faces else ():
        models[usable[roof]].pieces.append(piece)
    return models


def _probed(plot: Plot) -> _Probed | None:
    order = height_order(plot.xyz.T)
    xyz, is_roof = plot.xyz.T.take(order, axis=1), plot.is_roof[order]
    inside = shapely.contains_xy(plot.outline, xyz[0], xyz[1]) if plot.eaves else np.ones(len(order), bool)
    area, points, within = (
        plot.outline.area,
        xyz.compress(is_roof, axis=1),
        np.count_nonzero(inside & is_roof),
    )
    thinned = thin_points(points, area * points.shape[1] / within) if within else None
    if thinned is None:
        return None
    footprint = within_reach(plot.outline, thinned)
    if footprint is not plot.outline:
        shapely.prepare(footprint)
        inside = shapely.contains_xy(footprint, xyz[0], xyz[1])
    probes = Probes.over(footprint, thinned)
    voids, is_gap = probes.voids(thinned)
    flags = np.zeros((4, len(order) + len(voids)), bool)
    flags[:2, : len(order)], flags[1:, len(order) :] = (is_roof, inside), (is_gap | True, is_gap, ~is_gap)
    xyz = np.hstack([xyz, [*voids.T, np.full(len(voids), np.nan)]])
    bare = area - footprint.area * (1 - len(voids) / max(len(probes.xy), 1))
    return _Probed(footprint, thinned, probes, xyz, flags, bare)


def _cloud(roofs: Sequence[_Probed]) -> RoofCloud:
    xyz = np.hstack([roof.xyz for roof in roofs])
    owner = np.arange(len(roofs)).repeat([roof.xyz.shape[1] for roof in roofs])
    is_roof, is_inside, is_gap, is_speck = np.hstack([roof.flags for roof in roofs])
    probe_m2 = np.array([roof.probes.step**2 for roof in roofs])
    return RoofCloud(xyz, owner, is_roof, is_inside, is_gap, is_speck, probe_m2, Bins(owner, xyz[0], xyz[1]))


def _faces(
    roofs: Sequence[_Probed], sample: Sample, segments: Segments, settings: PlaneSettings, progress: Progress
) -> tuple[Surfaces | None, list[tuple[int, Polygon]]]:
    """The faces that tile the footprints, before anything is cut out; and each house with its roof."""
    labels, planes, _ = segments
    if not planes.size:
        return None, []
    cloud = _cloud(roofs)
    facing = [
        roof.probes.facing_pairs(roof.thinned, labels[start : start + roof.thinned.tree.n]) + start
        for roof, start in zip(progress.each(roofs), sample.starts)
    ]
    borders = find_borders(sample, segments, np.hstack(facing), cloud, progress)
    cells = Cells(np.array([roof.footprint for roof in roofs], object), borders, sample.spacing, progress)
    cell = np.where(cloud.is_inside, cells.holding(cloud.roof, cloud.xyz), -1)
    firsts = cloud.roof.searchsorted(np.arange(len(roofs)))
    kept = np.concatenate(
        [np.flatnonzero(r.flags[0])[r.thinned.kept] + first for r, first in zip(roofs, firsts)]
    )
    voters = np.array([cell[kept], labels]).compress((labels >= 0) & (cell[kept] >= 0), axis=1)
    if not voters.size:
        return None, []
    contacts = Contacts(cells)
    owners = cell_owners(contacts, voters, planes, sample.spacing[cells.roof], progress)
    owners = absorb_faces(cells, contacts, owners, planes, settings.min_plane_area)
    polygons, face = join_cells(cells, contacts, owners)
    first = np.unique(face, return_index=True)[1][-len(polygons) :]
    house, houses = np.zeros_like(face), []
    if settings.attached_houses == AttachedHouses.APART:
        outlines, house = join_cells(cells, contacts, house_of_cells(cells, contacts, owners, planes))
        houses = list(zip(cells.roof[np.unique(house, return_index=True)[1][-len(outlines) :]], outlines))
    roof, surface = cells.roof[first], np.append(face, -1)[cell]
    noise, own = NOISE_MARGIN * sample.tolerance[roof], np.flatnonzero(cloud.is_roof & (surface >= 0))
    xyz, areas = cloud.xyz.take(own, axis=1), shapely.area(polygons)
    planes, lift = refitted(
        planes[:, owners[first]], surface[own], xyz, noise, areas, sample.directions[roof]
    )
    spacing = np.array([each.thinned.full_spacing for each in roofs])[roof]
    limit, heights = np.maximum(settings.obstacle_height, noise), height_above(planes, surface, cloud.xyz)
    return Surfaces(
        polygons, roof, house[first], planes, spacing, limit, lift, cloud, surface, heights
    ), houses


def _pieces(faces: Surfaces, settings: PlaneSettings, progress: Progress) -> list[tuple[int, Piece]]:
    """Each piece with its roof."""

    def large(faces: Surfaces, polygons: np.ndarray, parent: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        kept = shapely.area(polygons) * _stretch(faces)[parent] >= settings.min_plane_area
        return polygons[kept], parent[kept]

    seen = np.flatnonzero(np.bincount(faces.clear_on + 1)[1:])
    faces = faces.parted(*large(faces, faces.polygons[seen], seen))
    if len(faces.roof):
        faces = faces.parted(*large(faces, *trim_faces(faces, progress)))
    if not len(faces.roof):
        return []
    parts, parent = large(faces, *clear_faces(faces, progress))
    clear: list[list[Polygon]] = [[] for _ in faces.roof]
    for part, index in zip(parts, parent.tolist()):
        clear[index].append(part)
    # The plane runs on under obstacles only if its roof points say so.
    own = faces.points(faces.cloud.is_roof)
    fitting = np.abs(faces.height[own]) <= faces.limit[faces.surface[own]]
    runs_on = means(fitting, faces.surface[own], len(clear)) >= MIN_FITTING_SHARE
    outlines = [
        (index, polygon, free)
        for index, whole in enumerate(faces.polygons)
        for polygon, free in ([(whole, clear[index])] if runs_on[index] else [(p, [p]) for p in clear[index]])
    ]
    if not outlines:
        return []
    indices, polygons, frees = zip(*outlines)
    return _measured(faces.parted(np.array(polygons, object), np.array(indices)), frees)


def _stretch(faces: Surfaces) -> np.ndarray:
    """Each one's area on the slope, for a square metre in plan."""
    return np.sqrt(1 + faces.planes[0] ** 2 + faces.planes[1] ** 2)


def _measured(faces: Surfaces, clear: Sequence[list[Polygon]]) -> list[tuple[int, Piece]]:
    """The pieces, but for those with too few points on their plane."""
    own = faces.points(faces.cloud.is_roof)
    fits = np.abs(faces.height[own]) <= faces.limit[faces.surface[own]]
    on = own[fits]
    surface, count = faces.surface[on], len(clear)
    columns = (
        faces.house,
        faces.planes.T,
        shapely.area(faces.polygons) * _stretch(faces),
        np.bincount(surface, minlength=count),
        means(fits, faces.surface[own], count),
        np.sqrt(means(faces.height[on] ** 2, surface, count)),
        means(faces.cloud.xyz[2, on], surface, count),
    )
    pieces = map(Piece, faces.polygons, clear, *(column.tolist() for column in columns))
    return [
        (roof, piece) for roof, piece in zip(faces.roof.tolist(), pieces) if piece.count >= MIN_POINTS - 1
    ]
