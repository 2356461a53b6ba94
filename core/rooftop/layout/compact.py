"""The best compact blocks of a building's panels, up to a limit of power."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...base.progress import Progress
from ...base.ragged import indices_by
from ..energy.panels import Placed
from .cells import Cells, cells_of
from .settings import LayoutSettings

# Each side of a panel that has no neighbour counts against it by this share of its energy.
OPEN_SIDE_COST = 0.04
CORNERS_TRIED, CELLS_AT_ONCE = 64, 1_000_000
ROUND_OFF = 1e-9

# The kWh less the cost of open sides, and the rows of the panels.
Choice = tuple[float, np.ndarray]


def within_power(panels: Placed, kwh: np.ndarray, settings: LayoutSettings, progress: Progress) -> np.ndarray:
    """The rows, in order, of the panels that stay under `max_kwp` on each building. `kwh` is each one's."""
    limit = settings.max_kwp or math.inf
    kept = np.bincount(panels.building, panels.kwp)[panels.building] <= limit + ROUND_OFF
    over, cells = np.flatnonzero(~kept), cells_of(panels, settings.column_gap)
    for own in progress.each(indices_by(panels.building[over]) if len(over) else []):
        pieces = [over[own[rows]] for rows in indices_by(cells.grid[over[own]] // 2)]
        blocks = [_Block.of(rows, panels, cells, kwh, settings.min_array_panels) for rows in pieces]
        kept[_best_plan(blocks, limit)] = True
    return np.flatnonzero(kept)


@dataclass(frozen=True)
class _Block:
    """The panels of one piece. `rows` is (side, cell): the two of an east-west rack go together."""

    rows: np.ndarray
    cells: Cells
    kwh: np.ndarray
    kwp: float
    fewest: int
    known: dict[int, Choice] = field(default_factory=dict)

    @classmethod
    def of(cls, rows: np.ndarray, panels: Placed, cells: Cells, kwh: np.ndarray, fewest: int) -> _Block:
        rows = rows[panels.side[rows].argsort(kind="stable")].reshape(1 + panels.paired[rows[0]], -1)
        return cls(rows, cells.take(rows[0]), kwh[rows].sum(axis=0), panels.kwp[rows[:, 0]].sum(), fewest)

    def room(self, kwp: float) -> int:
        return int(kwp / self.kwp + ROUND_OFF)

    def best(self, count: int) -> Choice:
        """The best tidy part of at most `count` cells."""
        count = min(count, len(self.cells))
        if count < self.fewest:
            return 0.0, np.empty(0, np.intp)
        if count not in self.known:
            row, column = self.cells.row, self.cells.column
            parts = [self._best_window(*axes, count) for axes in ((row, column), (column, row))]
            self.known[count] = max(parts, key=lambda part: round(part[0], 3))
        return self.known[count]

    def _best_window(self, across: np.ndarray, along: np.ndarray, count: int) -> Choice:
        """Bands of several widths are filled from a corner cell onwards, until they hold `count`."""
        order = np.lexsort([across, along])
        across, along = across[order], along[order]
        widths = np.unique(np.ceil(math.sqrt(count) * np.array([0.3, 0.5, 0.65, 0.8, 1.0])))
        tried = min(CORNERS_TRIED, CELLS_AT_ONCE // len(order) // len(widths) + 1) * (count < len(order))
        corner = np.unique(np.linspace(0, len(order) - 1, tried).astype(np.intp)).repeat(len(widths))
        side = across - across[corner, None]
        inside = (
            (side >= 0) & (side < np.resize(widths, len(corner))[:, None]) & (along >= along[corner, None])
        )
        inside = np.vstack([inside, np.ones(len(order), bool)])
        window, cell = np.nonzero(inside & (inside.cumsum(axis=1) <= count))
        tidy = Cells(window, across[cell], along[cell]).tidy(self.fewest)
        window, cell = window[tidy], cell[tidy]
        links = (Cells(window, across[cell], along[cell]).neighbours()[:, :-1] < len(cell)).sum(axis=0)
        worth = self.kwh[order[cell]] * (1 - OPEN_SIDE_COST * (4 - 2 * links))
        scores = np.bincount(window, worth, len(inside)).round(3)
        return float(scores.max()), self.rows[:, order[cell[window == scores.argmax()]]].ravel()


def _best_plan(blocks: Sequence[_Block], limit: float) -> np.ndarray:
    """One block alone, or several from the best down."""
    alone = [block.best(block.room(limit)) for block in blocks]
    per_kwp = [
        worth / (block.kwp * max(len(rows), 1) / len(block.rows))
        for block, (worth, rows) in zip(blocks, alone)
    ]
    ranked = [blocks[index] for index in np.argsort(-np.round(per_kwp, 3), kind="stable")]
    plans = [*alone, *(_in_turn(ranked, limit, leave_room) for leave_room in (False, True))]
    return max(plans, key=lambda plan: round(plan[0], 3))[1]


def _in_turn(blocks: Sequence[_Block], kwp: float, leave_room: bool) -> Choice:
    """With `leave_room`, a block gives up panels where the rest would be too few for another array."""
    total, chosen = 0.0, []
    for block in blocks:
        count = block.room(kwp)
        if leave_room and 0 < count - len(block.cells) < block.fewest:
            count -= block.fewest
        worth, rows = block.best(count)
        total, kwp = total + worth, kwp - block.kwp * len(rows) / len(block.rows)
        chosen.append(rows)
    return total, np.concatenate(chosen)
