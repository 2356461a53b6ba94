"""Which of the points above the ground are roofs: those in planes that the laser does not pass through."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...base.progress import SILENT, Progress
from ...base.ragged import clusters

# The highest point of each cell of this size stands for it.
CELL_M = 0.4
NEIGHBOURS = 9
# Metres of r.m.s. distance from the plane through a point's neighbours. Tiles and ribs stay below it.
MAX_ROUGHNESS_M = 0.07
# A raster's cell holds the height of a point about this far from its centre, which roughens a slope.
STRAY_CELLS = 0.45
MAX_SLOPE = 70.0
# Degrees between neighbours on one surface.
MAX_BEND = 15.0
MIN_PATCH_M2, MIN_PATCH_POINTS = 3.0, 5
# A crown lets more of the pulses through than this.
MAX_EARLY_SHARE = 0.5
# A smooth crown faces every way. A roof has this share of its normals in a few bins of this size.
NORMAL_BIN, MAIN_BINS, MIN_MAIN_SHARE = 0.2, 4, 0.35
# A point is on a patch within so many times its greatest roughness, and this far: in spacings, and at least.
ON_PLANE = 3.0
REACH_SPACINGS, MIN_REACH_M = 2.5, 1.2
PATCHES_TRIED = 6
# A filled gap steps to other high cells along this share of its rim, and to at least so many heights.
FILL_RIM_SHARE, FILL_HEIGHTS, FILL_STEP_M = 0.25, 4, 0.2


@dataclass(frozen=True)
class _Surface:
    """Thinned points (n, 3), each with its neighbours (n, k), and their plane's normal and middle."""

    xyz: np.ndarray
    neighbours: np.ndarray
    normals: np.ndarray
    middles: np.ndarray
    max_roughness: np.ndarray
    flat: np.ndarray


def roof_mask(
    xyz: np.ndarray, early: np.ndarray, spacing: float, progress: Progress = SILENT, *, cells: bool = False
) -> np.ndarray:
    """A mask (n,) of the roof points among `xyz` (n, 3). `early` marks echoes that others followed.

    With `cells` they are the centres of a raster's cells, which are `spacing` metres wide.
    """
    tops = _tops(xyz, ~early)
    if len(tops) < NEIGHBOURS:
        return np.zeros(len(xyz), bool)
    stray, spacing = cells * STRAY_CELLS * spacing, max(spacing, CELL_M)
    surface = _fitted(xyz[tops], spacing, stray)
    progress(0.4)
    covered = np.isin(_cells(xyz[tops]), _cells(xyz[early]))
    if cells:
        surface.flat[_filled_gaps(surface.xyz, spacing)] = False
    seeds = np.flatnonzero(_in_patches(surface, covered, spacing))
    progress(0.6)
    return _on_patches(xyz, surface, seeds, max(REACH_SPACINGS * spacing, MIN_REACH_M))


def _cells(xyz: np.ndarray) -> np.ndarray:
    # Shifted, so that the cell centres of a surface model lie on no edge.
    column, row = np.floor(xyz[:, :2] / CELL_M + 0.0137).astype(np.int64).T
    return (column << 32) + row


def _tops(xyz: np.ndarray, among: np.ndarray) -> np.ndarray:
    order = np.flatnonzero(among)
    order = order[np.argsort(-xyz[order, 2], kind="stable")]
    return order[np.unique(_cells(xyz[order]), return_index=True)[1]]


def _fitted(xyz: np.ndarray, spacing: float, stray: float) -> _Surface:
    distances, neighbours = cKDTree(xyz, balanced_tree=False).query(xyz, NEIGHBOURS)
    x, y, z = (axis[neighbours] for axis in xyz.T)
    middles = np.column_stack([axis.mean(axis=1) for axis in (x, y, z)])
    x, y, z = x - middles[:, :1], y - middles[:, 1:2], z - middles[:, 2:]
    xx, xy, yy, xz, yz, zz = (
        np.einsum("ij,ij->i", a, b) for a, b in ((x, x), (x, y), (y, y), (x, z), (y, z), (z, z))
    )
    spread = xx * yy - xy * xy
    east, north = (np.stack([xz * yy - yz * xy, yz * xx - xz * xy])) / np.maximum(spread, 1e-12)
    length = np.sqrt(1 + east**2 + north**2)
    roughness = np.sqrt(np.abs(zz - east * xz - north * yz) / (NEIGHBOURS - 3)) / length
    limit = np.hypot(MAX_ROUGHNESS_M, stray * np.hypot(east, north) / length)
    flat = (roughness < limit) & (length < 1 / math.cos(math.radians(MAX_SLOPE)))
    # Points in a line, as on a wire or the top of a wall, fit any plane.
    flat &= (spread > 0.03 * (xx + yy) ** 2) & (distances[:, -1] < 4 * spacing)
    normals = np.column_stack([-east, -north, np.ones(len(xyz))]) / length[:, None]
    return _Surface(xyz, neighbours, normals, middles, limit, flat)


def _in_patches(surface: _Surface, covered: np.ndarray, spacing: float) -> np.ndarray:
    """A mask of the flat points that form, with their like, a patch of roof."""
    first = np.flatnonzero(surface.flat).repeat(NEIGHBOURS - 1)
    second = surface.neighbours[surface.flat, 1:].ravel()
    first, second = first[surface.flat[second]], second[surface.flat[second]]
    cosines = np.einsum("ij,ij->i", surface.normals[first], surface.normals[second])
    alike = cosines > np.cos(math.radians(MAX_BEND) * surface.max_roughness[first] / MAX_ROUGHNESS_M)
    patch = clusters(len(surface.xyz), first[alike], second[alike])
    counts = np.bincount(patch)
    good = counts >= max(MIN_PATCH_M2 / spacing**2, MIN_PATCH_POINTS)
    good &= np.bincount(patch, covered) <= MAX_EARLY_SHARE * counts
    good &= _main_counts(patch, surface.normals) >= MIN_MAIN_SHARE * counts
    return good[patch]


def _filled_gaps(xyz: np.ndarray, spacing: float) -> np.ndarray:
    """A mask of the copies of one cell. Models fill water so, in level fans that spread from the trees."""
    tree = cKDTree(xyz[:, :2], balanced_tree=False)
    near = tree.query(xyz[:, :2], NEIGHBOURS, distance_upper_bound=1.5 * spacing)[1].ravel()
    own, heights = np.arange(len(xyz)).repeat(NEIGHBOURS), np.append(xyz[:, 2], np.nan)[near]
    steps = np.abs(heights - xyz[own, 2])
    plateau = clusters(len(xyz), own[steps == 0], near[steps == 0])
    sizes, owner = np.bincount(plateau), plateau[own]
    beside = (steps > FILL_STEP_M) & (sizes[owner] >= MIN_PATCH_POINTS)
    kinds = np.unique(owner[beside] + 1j * heights[beside]).real.astype(np.intp)
    rim, stepped, others = (
        np.bincount(of, minlength=len(sizes)) for of in (owner[steps != 0], owner[beside], kinds)
    )
    return ((stepped > FILL_RIM_SHARE * rim) & (others >= FILL_HEIGHTS))[plateau]


def _main_counts(patch: np.ndarray, normals: np.ndarray) -> np.ndarray:
    """For each patch, the points in its fullest bins of direction."""
    east, north = np.rint((normals[:, :2] + 1) / NORMAL_BIN).astype(np.int64).T
    keys, counts = np.unique((patch.astype(np.int64) << 16) + (east << 8) + north, return_counts=True)
    order = np.lexsort((-counts, keys >> 16))
    owner, counts = (keys >> 16)[order], counts[order]
    return np.bincount(owner, counts * (np.arange(len(owner)) - owner.searchsorted(owner) < MAIN_BINS))


def _on_patches(xyz: np.ndarray, surface: _Surface, seeds: np.ndarray, reach: float) -> np.ndarray:
    """The patches with their ridges and eaves, where no neighbourhood is flat."""
    roof = np.zeros(len(xyz), bool)
    if not len(seeds):
        return roof
    tree = cKDTree(surface.xyz[seeds], balanced_tree=False)
    waiting = np.arange(len(xyz))
    for ranks in ([1], list(range(2, PATCHES_TRIED + 1))):
        found = tree.query(xyz[waiting], ranks, distance_upper_bound=reach)[1]
        near = found[:, 0] < len(seeds)
        waiting, found = waiting[near], found[near]
        seed = seeds[np.where(found < len(seeds), found, found[:, :1])]
        gaps = np.einsum("ijk,ijk->ij", xyz[waiting, None] - surface.middles[seed], surface.normals[seed])
        on = (np.abs(gaps) < ON_PLANE * surface.max_roughness[seed]).any(axis=1)
        roof[waiting[on]] = True
        waiting = waiting[~on]
    return roof
