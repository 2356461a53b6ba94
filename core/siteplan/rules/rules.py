"""Which plans may be built, and how to turn one that may not into one that may.

A plan is an array with one cell for each building. Buildings of one size are a kind, and stand
together in it; in a tidy plan their cells ascend, so that each arrangement is written in one way.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from shapely import Geometry

from ...base.checks import check_range
from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.directions import lengths
from ..settings import MAX_BUILDINGS, MAX_KINDS, BuildingSize, PlotSettings
from .plot import SLACK, PlotGrid, usable_cells

REPAIR_CHOICES = 48  # cells that a repair tries for each move
PACKING_ROUNDS = 3  # for each building
PACKING_MOVES = 100  # in each round


class Programme:
    """The buildings to place. `sizes` holds each kind's width, depth and height, the largest first.

    Building i of a plan is of kind `kinds[i]`, and is number `listed[i]` of the user's list.
    """

    def __init__(self, sizes: Sequence[BuildingSize]) -> None:
        check_range(tr("The number of buildings"), sum(size.count for size in sizes), 1, MAX_BUILDINGS)
        self.buildings = [size for size in sizes for _ in range(size.count)]
        boxes = [(size.width, size.depth, size.height) for size in self.buildings]
        distinct = sorted(set(boxes), key=lambda box: (box[0] * box[1], box), reverse=True)
        check_range(tr("The number of different sizes"), len(distinct), 1, MAX_KINDS)
        kinds = np.array([distinct.index(box) for box in boxes])
        self.sizes = np.array(distinct, dtype=float)
        self.listed = np.argsort(kinds, kind="stable")
        self.kinds = kinds[self.listed]


class Rules:
    def __init__(
        self,
        grid: PlotGrid,
        programme: Programme,
        no_build: Sequence[Geometry],
        neighbours: Sequence[Geometry],
        settings: PlotSettings,
        progress: Progress,
    ) -> None:
        self.grid, self.kinds, self.sizes = grid, programme.kinds, programme.sizes
        self.min_distance = settings.min_distance
        plans = self.sizes[:, :2]
        self.usable = np.array(
            [usable_cells(grid, size, no_build, neighbours, settings) for size in progress.each(plans)]
        )
        self.cells = [np.flatnonzero(row) for row in self.usable]
        apart = np.abs(grid.offsets @ grid.axes.T)
        least = settings.min_distance - SLACK
        self._clash = np.array(
            [
                [lengths(np.maximum(apart - (a + b) / 2, 0)) < least for b in plans]
                for a in progress.part(1, 1).each(plans)
            ]
        )
        self._clash[:, :, len(apart) // 2] = True
        self._check_room()

    def keys(self, plans: np.ndarray) -> np.ndarray:
        """One number for each building's kind and cell; they ascend along a tidy plan."""
        return plans + self.kinds * len(self.grid)

    def tidy(self, plans: np.ndarray) -> np.ndarray:
        """Plans (..., buildings) with the cells of each kind in rising order."""
        return np.sort(self.keys(plans), axis=-1) % len(self.grid)

    def moved(self, first: np.ndarray, second: np.ndarray) -> int:
        """How many buildings of one plan stand elsewhere in the other."""
        return len(np.setdiff1d(self.keys(first), self.keys(second)))

    def allows(self, plan: np.ndarray) -> bool:
        """Whether a plan keeps to the usable cells and the distances."""
        return bool(self.usable[self.kinds, plan].all()) and not self._clashes(plan).any()

    def free_cells(self, plan: np.ndarray, building: int) -> np.ndarray:
        """Where one building could go while the others stay."""
        cells = self.cells[self.kinds[building]]
        return cells[~self._clashes_at(plan, building, cells).any(axis=1) & (cells != plan[building])]

    def scatter(self, rng: np.random.Generator) -> np.ndarray:
        """Each building on a random cell that suits it, whatever the others do."""
        counts = np.bincount(self.kinds)
        return np.concatenate([rng.choice(cells, n, replace=False) for cells, n in zip(self.cells, counts)])

    def repair(self, plan: np.ndarray, rng: np.random.Generator, moves: int) -> bool:
        """Move buildings that clash to where they clash least, in place. True once none does."""
        clashes = self._clashes(plan)
        for _ in range(moves):
            clashing = np.flatnonzero(clashes.any(axis=1))
            if not len(clashing):
                break
            building = clashing[rng.integers(len(clashing))]
            cells = self.cells[self.kinds[building]]
            if len(cells) > REPAIR_CHOICES:
                cells = cells[rng.integers(len(cells), size=REPAIR_CHOICES)]
            there = self._clashes_at(plan, building, cells)
            best = np.argmin(there.sum(axis=1) + rng.random(len(cells)) + (cells == plan[building]))
            plan[building] = cells[best]
            clashes[building] = clashes[:, building] = there[best]
        return not clashes.any()

    def fill(self, order: np.ndarray) -> np.ndarray:
        """Each building on the first cell of `order` that is left for it, or on -1."""
        free, plan = self.usable[:, order], np.full(len(self.kinds), -1)
        for building, kind in enumerate(self.kinds):
            if free[kind].any():
                plan[building] = order[np.argmax(free[kind])]
                free &= ~self._clash[kind][:, self.grid.offset_index(plan[building], order)]
        return plan

    def some_plan(self, progress: Progress) -> np.ndarray:
        """Any plan that may be built. It does not depend on the seed, so neither does a refusal."""
        packed = max(map(self.fill, progress.each(list(self._sweeps()))), key=lambda plan: (plan >= 0).sum())
        rng = np.random.default_rng(0)
        plan = np.where(packed >= 0, packed, self.scatter(rng))
        for _ in range(PACKING_ROUNDS * len(plan)):
            progress(1)
            if self.repair(plan, rng, PACKING_MOVES):
                return self.tidy(plan)
        message = tr(
            "No way was found to fit {count} buildings at a minimum distance of {distance:g} m: there is "
            "room for about {room}. Use fewer buildings or a smaller distance."
        )
        raise InputError(
            message.format(count=len(plan), distance=self.min_distance, room=(packed >= 0).sum())
        )

    def _sweeps(self) -> Iterator[np.ndarray]:
        """The cells by rows and by columns, from each corner."""
        cells = np.arange(len(self.grid)).reshape(self.grid.rows, -1)
        for turns in range(4):
            yield np.rot90(cells, turns).ravel()
            yield np.rot90(cells, turns).T.ravel()

    def _clashes(self, plan: np.ndarray) -> np.ndarray:
        found = self._clash[self.kinds[:, None], self.kinds, self.grid.offset_index(plan[:, None], plan)]
        np.fill_diagonal(found, False)
        return found

    def _clashes_at(self, plan: np.ndarray, building: int, cells: np.ndarray) -> np.ndarray:
        found = self._clash[self.kinds[building]][self.kinds, self.grid.offset_index(cells[:, None], plan)]
        found[:, building] = False
        return found

    def _check_room(self) -> None:
        for cells, count, (width, depth, _) in zip(self.cells, np.bincount(self.kinds), self.sizes):
            if len(cells) < count:
                message = tr(
                    "{count} buildings of {width:g} × {depth:g} m do not fit: the plot has {room} cells "
                    "where one may stand. Use fewer or smaller buildings, smaller cells or a smaller setback."
                )
                raise InputError(message.format(count=count, width=width, depth=depth, room=len(cells)))
        room = self.usable.any(axis=0).sum()
        if room < len(self.kinds):
            message = tr(
                "{count} buildings do not fit: the plot has {room} cells where one may stand. "
                "Use fewer or smaller buildings, smaller cells or a smaller setback."
            )
            raise InputError(message.format(count=len(self.kinds), room=room))
