"""The plan cut into triangles. Only the heights of their vertices change during a search."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from scipy import sparse
from scipy.spatial import Delaunay

from ...base.errors import InputError
from ...base.i18n import tr
from .plan import Plan

# Inner vertices keep this many sides of a triangle away from the outline, so that none is a sliver.
OUTLINE_CLEARANCE = 0.55
SNAP_M = 1e-6
MAX_SPLITS = 20
MAX_OUTLINE_VERTICES = 4000


@dataclass(frozen=True)
class Mesh:
    """`points` (vertices, 2) in plan, and anticlockwise `triangles` (facets, 3) of their indices.

    Heights are (vertices,) for one shape, or (vertices, shapes) for many.
    """

    points: np.ndarray
    triangles: np.ndarray

    def __len__(self) -> int:
        return len(self.triangles)

    @cached_property
    def plan_areas(self) -> np.ndarray:
        """m², (facets,)."""
        a, b, c = self.points[self.triangles.T]
        return ((b - a)[:, 0] * (c - a)[:, 1] - (b - a)[:, 1] * (c - a)[:, 0]) / 2

    @cached_property
    def centres(self) -> np.ndarray:
        """Metres in plan, (facets, 2)."""
        return self.points[self.triangles].mean(axis=1)

    @cached_property
    def edges(self) -> tuple[np.ndarray, np.ndarray]:
        """Each edge's two vertices, the lower index first, and the three edges of each triangle."""
        pairs = np.stack([self.triangles, np.roll(self.triangles, -1, axis=1)], axis=-1)
        keys = pairs.min(axis=-1) * len(self.points) + pairs.max(axis=-1)
        unique, index = np.unique(keys.ravel(), return_inverse=True)
        return np.column_stack(np.divmod(unique, len(self.points))), index.reshape(-1, 3)

    @cached_property
    def sides(self) -> np.ndarray:
        """The facets to the left and to the right of each edge; -1 beyond the outline."""
        ends, of_triangle = self.edges
        sides = np.full((len(ends), 2), -1)
        backwards = self.triangles > np.roll(self.triangles, -1, axis=1)
        sides[of_triangle, backwards.astype(int)] = np.arange(len(self))[:, None]
        return sides

    @cached_property
    def rim(self) -> np.ndarray:
        """The indices of the vertices on the outline and around its holes."""
        return np.unique(self.edges[0][self.sides.min(axis=1) < 0])

    @cached_property
    def neighbours(self) -> np.ndarray:
        """(vertices, most): those that an edge joins each one to. A short row repeats its last."""
        pairs = np.unique(np.vstack([self.edges[0], self.edges[0][:, ::-1]]), axis=0)
        counts = np.bincount(pairs[:, 0])[:, None]
        return pairs[np.cumsum(counts)[:, None] - np.maximum(counts - np.arange(counts.max()), 1), 1]

    @cached_property
    def mean(self) -> sparse.csr_matrix:
        """Times heights, the height of each facet's centre."""
        return self._per_facet(np.full(self.triangles.shape, 1 / 3))

    @cached_property
    def gradient(self) -> tuple[sparse.csr_matrix, sparse.csr_matrix]:
        """Times heights, each facet's rise per metre along x, and along y."""
        corners = self.points[self.triangles]
        opposite = np.roll(corners, 1, axis=1) - np.roll(corners, -1, axis=1)
        opposite /= 2 * self.plan_areas[:, None, None]
        return self._per_facet(-opposite[..., 1]), self._per_facet(opposite[..., 0])

    def normals(self, heights: np.ndarray) -> np.ndarray:
        """(3, facets, shapes), upwards, each as long as its facet's area in m²."""
        along_x, along_y = (matrix @ heights for matrix in self.gradient)
        return np.stack([-along_x, -along_y, np.ones_like(along_x)]) * self.plan_areas[:, None]

    def areas(self, heights: np.ndarray) -> np.ndarray:
        """m² on the slope, (facets, shapes)."""
        return np.sqrt((self.normals(heights) ** 2).sum(axis=0))

    def volume(self, heights: np.ndarray) -> np.ndarray:
        """m³ between the floor and each shape."""
        return self.plan_areas @ (self.mean @ heights)

    def refined(self) -> Mesh:
        """Every triangle cut into four. The new vertices follow the old, in the order of `edges`."""
        ends, of_triangle = self.edges
        (a, b, c), (ab, bc, ca) = self.triangles.T, (of_triangle + len(self.points)).T
        triangles = np.array([[a, ab, ca], [ab, b, bc], [ca, bc, c], [ab, bc, ca]])
        points = np.vstack([self.points, self.points[ends].mean(axis=1)])
        return Mesh(points, triangles.transpose(2, 0, 1).reshape(-1, 3))

    def _per_facet(self, values: np.ndarray) -> sparse.csr_matrix:
        rows = np.repeat(np.arange(len(self)), 3)
        shape = (len(self), len(self.points))
        return sparse.csr_matrix((values.ravel(), (rows, self.triangles.ravel())), shape=shape)


def make_mesh(plan: Plan, facets: int) -> Mesh:
    """About this many triangles; more where the outline's detail needs them."""
    return _trimmed_mesh(plan, facets) if plan.trimmed else _patch_mesh(plan, facets)


def _patch_mesh(plan: Plan, facets: int) -> Mesh:
    length, width = plan.sides
    # Whole divisors give exactly the count that was asked for, and are worth a slightly oblong cell.
    ideal = math.sqrt(facets / 2 * width / length)
    choices = {max(math.floor(ideal), 1), math.ceil(ideal)}
    across = min(choices, key=lambda rows: (facets % (2 * rows) > 0, abs(rows - ideal)))
    along = max(round(facets / 2 / across), 1)
    shares = np.stack(np.meshgrid(np.linspace(0, 1, along + 1), np.linspace(0, 1, across + 1)), axis=-1)
    row, column = np.divmod(np.arange(along * across), along)
    a = row * (along + 1) + column
    b, c, d = a + 1, a + along + 2, a + along + 1
    # Diagonals point to the nearest corner, so that the mesh favours no side.
    rising = (2 * row < across) == (2 * column < along)
    triangles = np.where(rising, [[a, b, c], [a, c, d]], [[a, b, d], [b, c, d]])
    return Mesh(plan.position(shares).reshape(-1, 2), triangles.transpose(2, 0, 1).reshape(-1, 3))


def _trimmed_mesh(plan: Plan, facets: int) -> Mesh:
    """Delaunay's triangles, with the outline's pieces split until each is an edge of one."""
    side = math.sqrt(4 / math.sqrt(3) * plan.outline.area / facets)
    inner = _lattice(plan, side)
    # Without these, points in line on the hull give triangles of no area.
    far = 3 * plan.patch - 2 * plan.patch.mean(axis=0)
    points, pieces = _outline_pieces(plan, side)
    for _ in range(MAX_SPLITS):
        everything = np.vstack([points, inner, far])
        mesh = Mesh(everything, Delaunay(everything).simplices.astype(np.intp))
        key = [len(everything), 1]
        missing = ~np.isin(np.sort(pieces, axis=1) @ key, mesh.edges[0] @ key)
        if not missing.any():
            kept = mesh.triangles[shapely.contains_xy(plan.outline, *mesh.centres.T)]
            used, triangles = np.unique(kept.ravel(), return_inverse=True)
            return Mesh(everything[used], triangles.reshape(-1, 3))
        if len(points) > MAX_OUTLINE_VERTICES:
            break
        (starts, ends), middles = pieces[missing].T, len(points) + np.arange(missing.sum())
        points = np.vstack([points, _split(points, starts, ends)])
        pieces = np.vstack([pieces[~missing], np.c_[starts, middles], np.c_[middles, ends]])
    raise InputError(tr("The plan's outline is too intricate to cut into facets. Simplify it."))


def _split(points: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """Points near the middles, a power of two from the older end: at a sharp corner, halves of unequal
    pieces would get in each other's way for ever."""
    older, newer = points[np.minimum(starts, ends)], points[np.maximum(starts, ends)]
    length = np.linalg.norm(newer - older, axis=1, keepdims=True)
    return older + (newer - older) / length * 2 ** np.round(np.log2(length / 2))


def _outline_pieces(plan: Plan, side: float) -> tuple[np.ndarray, np.ndarray]:
    """Points along every ring, and the pairs of them that follow each other."""
    # Where the outline touches itself, both passes must share one point.
    lines = shapely.union_all(shapely.get_rings(plan.outline), grid_size=SNAP_M)
    rings = [np.array(line.coords) for line in shapely.get_parts(shapely.segmentize(lines, side))]
    ends = np.vstack([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings]).reshape(-1, 2)
    points, index = np.unique(ends, axis=0, return_inverse=True)
    return points, index.reshape(-1, 2)


def _lattice(plan: Plan, side: float) -> np.ndarray:
    """The corners of equilateral triangles that lie well inside the outline."""
    length, width = plan.sides
    step_u, step_v = side / length, side * math.sqrt(3) / 2 / width
    columns, rows = math.ceil(0.5 / step_u), math.ceil(0.5 / step_v)
    column, row = np.meshgrid(np.arange(-columns, columns + 1), np.arange(-rows, rows + 1))
    shares = 0.5 + np.stack([(column + row % 2 / 2) * step_u, row * step_v], axis=-1)
    points = plan.position(shares).reshape(-1, 2)
    return points[shapely.contains_xy(plan.outline.buffer(-OUTLINE_CLEARANCE * side), *points.T)]
