"""Cutting footprints into cells along the borders, by binary space partition.

Each border runs on until it meets an earlier cut, so every cell is closed however short the borders fall.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ....base.progress import Progress
from ....base.ragged import first_rows, indices_by, starts_of
from ..groupwise import lowest_rows
from .borders import Borders
from .sides import holders

# Lines cross by this much, so that rounding leaves no gap at a junction.
OVERSHOOT_M = 1e-4
# Ridges are known exactly, so they cut before steps that are up to this many times longer.
RIDGE_PRIORITY = 1.5
# In point spacings: a shorter rest of a border is dropped, and a step this near a cut is that cut.
MIN_REST = 1.2
SAME_LINE = 0.2
SAME_RIDGE_M = 0.03


@dataclass(frozen=True)
class _Waiting(Borders):
    """Borders within a `node` of the partition, across which their lines run from `low` to `high`.

    An end is loose until another border cuts it.
    """

    node: np.ndarray
    low: np.ndarray
    high: np.ndarray
    loose_start: np.ndarray
    loose_end: np.ndarray


class Cells:
    """`polygons` tile the footprints and share their vertices where they touch. Each has its `roof`."""

    def __init__(
        self, footprints: np.ndarray, borders: Borders, spacing: np.ndarray, progress: Progress
    ) -> None:
        cuts, cut_roof = self._partition(footprints, borders, spacing, progress)
        lines = shapely.boundary(footprints)
        for own in progress.part(0, 0).each(indices_by(cut_roof) if len(cuts) else []):
            roof = cut_roof[own[0]]
            lines[roof] = shapely.union(lines[roof], shapely.multilinestrings(cuts[own]))
        polygons, roof = shapely.get_parts(shapely.polygonize(lines[:, None]), return_index=True)
        spots = shapely.get_coordinates(shapely.point_on_surface(polygons)).T
        kept = np.flatnonzero(shapely.contains_xy(footprints[roof], *spots))
        leaf = self._leaves(roof[kept], spots[:, kept])
        # A leaf's largest cell comes first.
        order = np.lexsort((-shapely.area(polygons[kept]), leaf))
        self.polygons, self.roof, self._leaf = polygons[kept[order]], roof[kept[order]], leaf[order]

    def holding(self, roof: np.ndarray, xy: np.ndarray) -> np.ndarray:
        """The cell of each point (2, n) that lies within its roof's footprint, or -1."""
        leaf = self._leaves(roof, xy)
        largest = np.full(len(self._child), -1)
        firsts = first_rows(self._leaf)
        largest[self._leaf[firsts]] = firsts
        cell = largest[leaf]
        # A footprint's bays and yards can part a leaf into several cells.
        others = np.flatnonzero(~starts_of(self._leaf))
        doubtful = np.flatnonzero(np.bincount(self._leaf[others], minlength=len(largest))[leaf])
        found = holders(self.polygons[others], self._leaf[others], leaf[doubtful], xy[:2, doubtful])
        cell[doubtful[found >= 0]] = others[found[found >= 0]]
        return cell

    def _leaves(self, roof: np.ndarray, xy: np.ndarray) -> np.ndarray:
        (nx, ny, offset), leaves = self._lines, np.empty_like(roof)
        point, node, x, y = np.arange(len(roof)), roof, xy[0], xy[1]
        while len(point):
            # A leaf is its own child, so the finished points need not be set aside at every level.
            for _ in range(3):
                node = self._child.take(node) + (nx.take(node) * x + ny.take(node) * y > offset.take(node))
            leaves[point] = node
            going = np.flatnonzero(self._child.take(node) != node)
            point, node, x, y = point[going], node[going], x[going], y[going]
        return leaves

    def _partition(
        self, footprints: np.ndarray, borders: Borders, spacing: np.ndarray, progress: Progress
    ) -> tuple[np.ndarray, np.ndarray]:
        """Grows the tree, whose roots are the roofs, a level at a time. Returns the cuts and their roofs."""
        waiting = _in_boxes(borders.take(np.argsort(borders.roof, kind="stable")), shapely.bounds(footprints))
        levels, count = [], len(footprints)
        while len(waiting):
            progress(0)
            # A long border that has little way to run on.
            weight = (waiting.end - waiting.start) * np.where(waiting.is_ridge, RIDGE_PRIORITY, 1)
            best = lowest_rows(
                -(weight**2) / np.maximum(waiting.high - waiting.low, OVERSHOOT_M), waiting.node
            )
            place = starts_of(waiting.node).cumsum() - 1
            levels.append((waiting.take(best), count + 2 * np.arange(len(best))))
            waiting = _parted(replace(waiting, node=count + 2 * place), waiting.take(best[place]), spacing)
            count += 2 * len(best)
        self._child, self._lines = np.arange(count), np.zeros((3, count))
        ends, roofs = [np.empty((0, 2, 2))], [np.empty(0, np.intp)]
        for cuts, children in levels:
            self._child[cuts.node], self._lines[:, cuts.node] = children, (cuts.nx, cuts.ny, cuts.offset)
            cuts = cuts.take(cuts.low < cuts.high)
            ends.append(np.stack([cuts.at(cuts.low - OVERSHOOT_M), cuts.at(cuts.high + OVERSHOOT_M)], axis=1))
            roofs.append(cuts.roof)
        return shapely.linestrings(np.concatenate(ends)), np.concatenate(roofs)


def _in_boxes(borders: Borders, bounds: np.ndarray) -> _Waiting:
    west, south, east, north = bounds[borders.roof].T
    low, high, loose = (
        np.full(len(borders), -np.inf),
        np.full(len(borders), np.inf),
        np.ones(len(borders), bool),
    )
    for side in ((1, 0, east + 1), (-1, 0, 1 - west), (0, 1, north + 1), (0, -1, 1 - south)):
        first, last = _span(borders, *side)
        low, high = np.maximum(low, first), np.minimum(high, last)
    return _Waiting(
        **vars(borders), node=borders.roof, low=low, high=high, loose_start=loose, loose_end=loose
    )


def _span(
    borders: Borders, nx: np.ndarray | int, ny: np.ndarray | int, offset: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """From where to where each border's line lies in the half plane nx x + ny y <= offset."""
    rate = ny * borders.nx - nx * borders.ny
    room = offset - borders.offset * (nx * borders.nx + ny * borders.ny)
    crossing = room / np.where(np.abs(rate) > 1e-9, rate, 1e-30)
    return np.where(rate < -1e-9, crossing, -np.inf), np.where(rate < -1e-9, np.inf, crossing)


def _parted(waiting: _Waiting, cuts: Borders, spacing: np.ndarray) -> _Waiting:
    """The borders' parts on either side of their cuts, without those on a cut and short tails."""
    reach = np.where(waiting.is_ridge, SAME_RIDGE_M, SAME_LINE * spacing[waiting.roof])
    on_cut = np.abs(waiting.nx * cuts.nx + waiting.ny * cuts.ny) >= 0.95
    for x, y in (waiting.at(waiting.start).T, waiting.at(waiting.end).T):
        on_cut &= np.abs(cuts.nx * x + cuts.ny * y - cuts.offset) < reach
    rows = np.tile(np.flatnonzero(~on_cut), 2)
    beyond = np.arange(len(rows)) >= len(rows) // 2
    both, sign = waiting.take(rows), np.where(beyond, -1, 1)
    first, last = _span(both, sign * cuts.nx[rows], sign * cuts.ny[rows], sign * cuts.offset[rows])
    whole = (first <= both.start) & (last >= both.end)
    both = replace(
        both,
        node=both.node + beyond,
        start=np.maximum(both.start, first),
        end=np.minimum(both.end, last),
        low=np.maximum(both.low, first),
        high=np.minimum(both.high, last),
        loose_start=both.loose_start & (first <= both.start),
        loose_end=both.loose_end & (last >= both.end),
    )
    shortest = MIN_REST * spacing[both.roof] * (~whole & (both.loose_start | both.loose_end))
    kept = np.flatnonzero(both.end - both.start > shortest)
    return both.take(kept[np.argsort(both.node[kept], kind="stable")])
