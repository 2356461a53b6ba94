"""Building outlines from the roof points alone, for places without footprints."""

from __future__ import annotations

import math

import numpy as np
import shapely
from scipy.spatial import Delaunay, QhullError, cKDTree
from shapely import Geometry, Polygon

from ....base.progress import SILENT, Progress
from ....geo.grid import grown
from ....geo.polygons import polygons_of, valid_area
from ....io.lidar.points import GROUND, Points, of_classes
from ..axes import Axes
from ..index import PointIndex
from ..segmentation.thinning import MIN_POINTS
from ..settings import PlaneSettings
from .groups import dilated, link_for, point_groups
from .squaring import squared

# The spacing is measured between cells of this size, to so many neighbours, at about so many places.
CELL_M = 0.15
SPACING_NEIGHBOURS = 16
SPACING_SAMPLE = 300
# On a large roof it is measured along bands, which hold about this many points.
BAND_POINTS = 4000
CELLS_PER_RADIUS = 4
# The roof spans gaps up to this radius: in point spacings, and at least in metres.
GAP = 1.8
MIN_GAP_M = 0.6
MAX_SPACING_M = 2.5
# The wall lies this many spacings beyond the line through the outermost points.
OVERHANG = 0.45
# A hole with no ground in it is a courtyard from this size, in m² and in points; else glass or chance.
MIN_COURTYARD_M2 = 2.0
BLIND_COURTYARD_M2 = 20.0
BLIND_COURTYARD_POINTS = 25


def outline_buildings(
    points: Points, settings: PlaneSettings, progress: Progress = SILENT, link: float | None = None
) -> list[Polygon]:
    """Regular outlines that do not overlap, largest first. Buildings that share a wall are one.

    Roof points more than `link` metres apart are outlined apart; without it, their spacing decides.
    """
    roof = points[of_classes(points.classification, settings.roof_classes)]
    if len(roof) < MIN_POINTS:
        return []
    xy = np.array([roof.x, roof.y]).T
    ground = PointIndex(points[points.classification == GROUND])
    groups = point_groups(xy, link or link_for(_spacing(xy - xy.min(axis=0))))
    found = [
        shape
        for group, step in progress.parts(groups)
        for shape in _outlines(roof.x[group], roof.y[group], ground, step)
    ]
    outlines: list[Polygon] = []
    for outline in sorted(found, key=lambda shape: -shape.area):
        for index in np.flatnonzero(shapely.intersects(outline, outlines)):
            outline = outline.difference(outlines[index])
        outlines += [part for part in polygons_of(outline) if part.area >= max(settings.min_plane_area, 1)]
    return outlines


def _outlines(x: np.ndarray, y: np.ndarray, ground: PointIndex, progress: Progress) -> list[Geometry]:
    """Of one group. It is worked in its own axes, which move and turn with it."""
    if len(x) < MIN_POINTS:
        return []
    near = ground.within(grown((x.min(), y.min(), x.max(), y.max()), MAX_SPACING_M))
    axes = Axes.of_points(x, y)
    xy, ground_xy = np.array(axes.local_xy(x, y)).T, np.array(axes.local_xy(near.x, near.y)).T
    spacing = _spacing(xy)
    outlines = []
    for shape in _alpha_shapes(xy, ground_xy, spacing, progress):
        progress(0)
        courtyards = [ring for ring in shape.interiors if _is_courtyard(Polygon(ring), ground_xy, spacing)]
        outline = squared(Polygon(shape.exterior, courtyards), spacing, OVERHANG * spacing)
        outline = shapely.transform(outline, axes.to_map)
        outlines.append(outline if outline.is_valid else valid_area(outline))
    return outlines


def _spacing(xy: np.ndarray) -> float:
    """Of the cells that hold points, so that points on walls, one above another, count once."""
    x, y = xy.T
    guess = math.sqrt(np.ptp(x) * np.ptp(y) / len(x))
    width = max(2.0, 4 * min(guess, MAX_SPACING_M))
    period = 2 * width * (len(x) // BAND_POINTS + 1)
    off_band = np.abs(x - period * np.rint(x / period)) * (len(x) >= BAND_POINTS)
    if np.count_nonzero(off_band < width / 4) < MIN_POINTS:
        off_band[:] = 0
    banded = np.flatnonzero(off_band < width)
    column, row = (np.floor(axis[banded] / CELL_M).astype(np.int64) for axis in (x, y))
    keys = (column << 32) + row - row.min()
    centres, asked = (
        np.column_stack(np.divmod(np.unique(chosen), 1 << 32))
        for chosen in (keys, keys[off_band[banded] < width / 4])
    )
    if len(centres) < 2:
        return CELL_M
    # The mean of the middle half moves less than a median of distances on a lattice does.
    count = min(SPACING_NEIGHBOURS, len(centres) - 1)
    reach = np.sort(_tree(centres).query(asked[:: len(asked) // SPACING_SAMPLE + 1], [count + 1])[0][:, 0])
    middle = reach[len(reach) // 4 : len(reach) - len(reach) // 4].mean()
    return min(float(middle) * CELL_M * math.sqrt(math.pi / count), MAX_SPACING_M)


def _alpha_shapes(xy: np.ndarray, ground: np.ndarray, spacing: float, progress: Progress) -> list[Polygon]:
    """The union of the small Delaunay triangles, less the wide ones that have ground under them."""
    radius = max(GAP * spacing, MIN_GAP_M)
    cover = _Cover(xy, radius)
    ground = ground[cover.reached[cover.cells(ground)]]
    # Only the points nearest to a gap can lie on the outline, and only they are triangulated.
    gaps, is_rim = cover.gaps(ground)
    rim = _tree(xy[is_rim[cover.cells(xy)]])
    exposed = np.unique(rim.data[np.unique(rim.query(gaps)[1])] @ (1, 1j))
    exposed = np.column_stack([exposed.real, exposed.imag])
    progress(0)
    try:
        mesh = Delaunay(exposed)
    except (QhullError, ValueError):
        return []
    corners = exposed[mesh.simplices]
    centres = _circumcentres(corners)
    radii = np.hypot(*(centres - corners[:, 0]).T)
    kept = (radii < radius) | cover.reached[cover.cells(centres)]
    middles = (corners[:, 0] + corners[:, 1] + corners[:, 2]) / 3
    wide = np.flatnonzero(kept & (radii > radius / 2) & is_rim[cover.cells(middles)])
    if len(ground) and len(wide):
        to_roof = rim.query(middles[wide])[0]
        wide, to_roof = wide[to_roof > radius / 3], to_roof[to_roof > radius / 3]
        kept[wide[_tree(ground).query(middles[wide], distance_upper_bound=radius)[0] < to_roof / 2]] = False
    triangle, side = np.nonzero(kept[:, None] & ~np.append(kept, False)[mesh.neighbors])
    if not len(triangle):
        return []
    edges = np.stack([corners[triangle, (side + 1) % 3], corners[triangle, (side + 2) % 3]], axis=1)
    area = shapely.build_area(shapely.multilinestrings(shapely.linestrings(edges)))
    return polygons_of(area if area.is_valid else valid_area(area))


class _Cover:
    """A raster of the spots that are `reached`: surely within the radius of a roof point."""

    def __init__(self, xy: np.ndarray, radius: float) -> None:
        self._cell = radius / CELLS_PER_RADIUS
        self._low = [math.floor(axis.min() / self._cell) - 2 * CELLS_PER_RADIUS for axis in xy.T]
        high = [math.ceil(axis.max() / self._cell) + 2 * CELLS_PER_RADIUS for axis in xy.T]
        self._occupied = np.zeros(np.subtract(high, self._low), bool)
        self._occupied[self.cells(xy)] = True
        self.reached = dilated(self._occupied, CELLS_PER_RADIUS - math.sqrt(2))

    def cells(self, xy: np.ndarray) -> tuple[np.ndarray, ...]:
        places = (axis / self._cell - low for axis, low in zip(xy.T, self._low))
        return tuple(
            place.clip(0, size - 1).astype(np.intp) for place, size in zip(places, self._occupied.shape)
        )

    def gaps(self, ground: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Spots (n, 2) just out of reach, or on ground seen in an alley; and the cells near them."""
        gaps = np.zeros_like(self.reached)
        gaps[self.cells(ground)] = True
        gaps = dilated(gaps & ~dilated(self._occupied, 1), 1) & ~self._occupied
        gaps |= dilated(self.reached, 1) & ~self.reached
        cells = np.column_stack(np.divmod(np.flatnonzero(gaps), gaps.shape[1]))
        return (cells + self._low + 0.5) * self._cell, dilated(gaps, CELLS_PER_RADIUS + 0.5)


def _tree(xy: np.ndarray) -> cKDTree:
    return cKDTree(xy, balanced_tree=False, compact_nodes=False)


def _circumcentres(corners: np.ndarray) -> np.ndarray:
    (ax, ay), (bx, by) = (corners[:, 1] - corners[:, 0]).T, (corners[:, 2] - corners[:, 0]).T
    twice = 2 * (ax * by - ay * bx)
    twice[np.abs(twice) < 1e-12] = 1e-12
    a, b = ax * ax + ay * ay, bx * bx + by * by
    return corners[:, 0] + np.column_stack([by * a - ay * b, ax * b - bx * a]) / twice[:, None]


def _is_courtyard(hole: Polygon, ground: np.ndarray, spacing: float) -> bool:
    if hole.area > max(BLIND_COURTYARD_M2, BLIND_COURTYARD_POINTS * spacing**2):
        return True
    if hole.area < max(MIN_COURTYARD_M2, 4 * spacing**2):
        return False
    west, south, east, north = hole.bounds
    x, y = ground.T
    near = ground[np.flatnonzero((x > west) & (x < east) & (y > south) & (y < north))]
    return bool(shapely.contains_xy(hole, near).any())
