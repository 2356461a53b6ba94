"""From the free stretches of rows to tidy blocks, whose columns are in line."""

from __future__ import annotations

import numpy as np

from ....base.columns import first_best, leaders
from ....base.ragged import expand, first_rows, members, per_group, places, starts_of
from ...energy.panels import TOLERANCE_M
from ..cells import Cells
from ..settings import LayoutSettings
from .packing import Runs, Trials

PHASES_TRIED = 12
# In a grid of few panels, the columns that hold the most may still leave scraps, so several are tidied.
FEW_PANELS, PHASES_TIDIED = 30, 3


def in_blocks(runs: Runs, trials: Trials, settings: LayoutSettings) -> Runs:
    """The strips of panels that stay when each piece, between aisles, has one set of columns."""
    runs = runs.take(np.lexsort([runs.bay, runs.piece, runs.trial]) if runs.bay.any() else slice(None))
    grid = starts_of(runs.trial, runs.piece, runs.bay).cumsum()
    enough = np.bincount(grid, runs.count)[grid] >= settings.min_array_panels
    runs, grid = runs.take(enough), grid[enough]
    width = trials.width[runs.trial]
    step = width + settings.column_gap

    # Columns can slide until one meets the start of a run, so the best begin at one of those.
    anchor = _anchors(runs, grid, step)
    phase, run = members(grid, grid[anchor])
    origin = runs.start[anchor[phase]]
    first = np.ceil((runs.start[run] - origin - TOLERANCE_M) / step[run]).astype(np.intp)
    last = np.floor((runs.end[run] - width[run] - origin + TOLERANCE_M) / step[run]).astype(np.intp)
    count = np.maximum(last + 1 - first, 0)
    tidied = _promising(np.bincount(phase, count), grid[anchor], settings.min_array_panels)

    strip, place = expand(count * tidied[phase])
    cells = Cells(phase[strip], runs.row[run[strip]], first[strip] + place)
    kept = cells.tidy(settings.min_array_panels)
    best = np.zeros(len(anchor), bool)
    best[first_best(np.bincount(cells.grid, kept, len(anchor)), grid[anchor])] = True
    kept &= best[cells.grid]

    strip, column = strip[kept], cells.column[kept]
    leads = first_rows(strip, column - np.arange(len(column)))
    count, strip = np.diff(leads, append=len(column)), strip[leads]
    source = run[strip]
    start = origin[strip] + column[leads] * step[source]
    end = start + count * step[source] - settings.column_gap
    before, after = (
        per_group(np.minimum, spare, grid[source])
        for spare in (start - runs.start[source], runs.end[source] - end)
    )
    centring, of = (after - before) / 2, runs.take(source)
    strips = Runs(of.trial, of.piece, of.row, start + centring, end + centring, count, of.bay)
    return strips.take(np.lexsort([of.row, of.piece, of.trial]) if of.bay.any() else slice(None))


def _anchors(runs: Runs, grid: np.ndarray, step: np.ndarray) -> np.ndarray:
    """For each grid, the longest of its runs whose starts give different columns."""
    phase = (runs.start % step).round(4)
    order = np.lexsort([-runs.count, phase, grid])
    order = order[starts_of(grid[order], phase[order])]
    order = order[np.lexsort([order, -runs.count[order], grid[order]])]
    return order[places(grid[order]) < PHASES_TRIED]


def _promising(panels: np.ndarray, grid: np.ndarray, fewest: int) -> np.ndarray:
    """True for the sets of columns that are worth tidying."""
    chosen = np.zeros(len(panels), bool)
    chosen[leaders(panels, grid, PHASES_TIDIED)] = True
    chosen &= per_group(np.maximum, panels, grid) < FEW_PANELS
    chosen[first_best(panels, grid)] = True
    return chosen & (panels >= fewest)
