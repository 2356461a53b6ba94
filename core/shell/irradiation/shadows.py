"""The light that a shell's facets catch from given directions, past the shell's own shadows.

Seen from a light source, a vertical section of the shell is a line that climbs and dips. Walking
away from the source, the line is lit exactly where it rises above all that came before, and what it
gains there is the width of the beam that it catches. So shadows are a running maximum along parallel
sections: exact within each, continuous in the heights, and with the same sparse matrices for every shape.
A horizon would have to be found again for each of the thousands of shapes that a search tries.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...base.ragged import ranges
from ..geometry.mesh import Mesh

# Off the middle by no simple fraction, so that no section runs through a vertex of a regular mesh.
OFFSET = 0.48176543


@dataclass(frozen=True)
class Crossings:
    """Where sections cross edges, in order along each section.

    `lift` is the crossing's height as the source sees it, were the shell at zero. Between a crossing and
    the one before lies `facet`, or -1 for none; that stretch stands for `breadth` metres of it.
    `source` numbers the directions.
    """

    source: np.ndarray
    step: np.ndarray
    ends: np.ndarray
    share: np.ndarray
    lift: np.ndarray
    facet: np.ndarray
    breadth: np.ndarray

    def seen(self, place: np.ndarray, vertices: int) -> sparse.csr_matrix:
        """Times heights and a last 1, each crossing's height as its source sees it, at its `place`."""
        values = np.concatenate([1 - self.share, self.share, self.lift])
        columns = np.concatenate([*self.ends.T, np.full(len(place), vertices)])
        return sparse.csr_matrix((values, (np.tile(place, 3), columns)), shape=(len(place), vertices + 1))


class Shadows:
    """For unit vectors (n, 3) that point above the horizon, with sections `spacing` metres apart.

    `gains` (n, facets, k) weigh each direction's light into k sums for each facet.
    """

    def __init__(self, mesh: Mesh, vectors: np.ndarray, gains: np.ndarray, spacing: float) -> None:
        every = crossings(mesh, vectors, spacing)
        place, self._layers = layered(every.step)
        self._seen, count = every.seen(place, len(mesh.points)), len(place)

        stretch = np.flatnonzero(every.facet >= 0)
        rows = np.tile(every.source[stretch] * len(mesh) + every.facet[stretch], 2)
        values = np.concatenate([every.breadth[stretch], -every.breadth[stretch]])
        columns = np.concatenate([place[stretch], place[stretch - 1]])
        caught = sparse.csr_matrix((values, (rows, columns)), shape=(len(vectors) * len(mesh), count))

        self._shape = gains.shape[1:]
        rows = np.arange(gains.size) % gains[0].size
        summed = sparse.csr_matrix((gains.ravel(), (rows, np.arange(gains.size) // gains.shape[2])))
        self._stages = [summed @ caught] if gains.shape[2] == 1 else [caught, summed]

    def __call__(self, heights: np.ndarray) -> np.ndarray:
        """Gain × lit area facing the source, (facets, k, shapes), for heights (vertices, shapes)."""
        seen = self._seen @ np.vstack([heights, np.ones(heights.shape[1])])
        for before, start, count in self._layers:
            layer = seen[start : start + count]
            np.maximum(layer, seen[before : before + count], out=layer)
        for stage in self._stages:
            seen = stage @ seen
        return seen.reshape(*self._shape, -1)


def crossings(mesh: Mesh, vectors: np.ndarray, spacing: float) -> Crossings:
    """Those of sections `spacing` metres apart, for one direction after another."""
    found = [_cross(mesh, vector, spacing, source) for source, vector in enumerate(vectors)]
    return Crossings(*map(np.concatenate, zip(*(vars(one).values() for one in found))))


def _cross(mesh: Mesh, vector: np.ndarray, spacing: float, source: int) -> Crossings:
    azimuth = np.arctan2(vector[0], vector[1])
    away = mesh.points @ [-np.sin(azimuth), -np.cos(azimuth)]
    leftwards = mesh.points @ [np.cos(azimuth), -np.sin(azimuth)]
    sections, widths = _sections(leftwards[mesh.triangles], spacing)

    ends = mesh.edges[0]
    first, last = np.searchsorted(sections, np.sort(leftwards[ends], axis=1)).T
    edge = np.repeat(np.arange(len(ends)), last - first)
    section = ranges(first, last - first)
    a, b = ends[edge].T
    share = (sections[section] - leftwards[a]) / (leftwards[b] - leftwards[a])
    distance = away[a] + share * (away[b] - away[a])
    # An edge that runs to the left has its own left side towards the source.
    facet = mesh.sides[edge, (leftwards[b] < leftwards[a]).astype(int)]

    order = np.lexsort((distance, section))
    edge, section, share, distance, facet = (part[order] for part in (edge, section, share, distance, facet))
    step = ranges(0, np.bincount(section))
    facet[step == 0] = -1
    # Each facet's stretches are scaled to its true area, which makes an unshaded facet exact.
    swept = np.bincount(facet + 1, np.diff(distance, prepend=0) * widths[section], len(mesh) + 1)[1:]
    breadth = widths[section] * (mesh.plan_areas / np.maximum(swept, 1e-300))[facet]
    level = max(float(np.hypot(vector[0], vector[1])), 1e-6)
    lift = distance * vector[2] / level
    return Crossings(np.full(len(step), source), step, ends[edge], share, lift, facet, breadth * level)


def _sections(corners: np.ndarray, spacing: float) -> tuple[np.ndarray, np.ndarray]:
    """Evenly spaced sections, one more through each facet that they miss, and the width of each."""
    lows, highs = corners.min(axis=1), corners.max(axis=1)
    low, high = lows.min(), highs.max()
    count = int(np.ceil((high - low) / spacing))
    sections = low + (np.arange(count) + OFFSET) * (high - low) / count
    inset = 0.05 * (highs - lows)
    missed = np.searchsorted(sections, lows + inset) == np.searchsorted(sections, highs - inset)
    sections = np.union1d(sections, (lows + OFFSET * (highs - lows))[missed])
    return sections, np.diff(np.concatenate([[low], (sections[:-1] + sections[1:]) / 2, [high]]))


def layered(step: np.ndarray) -> tuple[np.ndarray, list[tuple[int, int, int]]]:
    """An order in which every section's first crossing comes first, then every second, and so on.

    With the longest sections first, each layer continues the start of the one before, and the running
    maximum is one operation on whole slices per layer. Gives each crossing's place, and for each later
    layer the start of the one before, its own start and its size.
    """
    section = np.cumsum(step == 0) - 1
    rank = np.argsort(np.argsort(-np.bincount(section), kind="stable"))
    sizes = np.bincount(step)
    starts = np.cumsum(sizes) - sizes
    return starts[step] + rank[section], list(zip(starts.tolist(), starts[1:].tolist(), sizes[1:].tolist()))
