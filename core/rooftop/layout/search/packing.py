"""Where whole panels fit along evenly spaced rows, in any polygons with holes.

A row is a band across the outline. Every edge that enters the band blocks the stretch that it
spans; the gaps between such stretches are wholly inside or wholly outside, by the parity of the edges
crossed so far. That is exact, and one sort does it for thousands of trial layouts at once.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....base.columns import Columns
from ....base.ragged import expand, members, starts_of
from ...energy.panels import TOLERANCE_M
from ..settings import LayoutSettings
from .views import OutlineEdges

# Positions along a row are sorted as whole numbers of this.
TICK_M = 2.0**-24


@dataclass(frozen=True)
class Trials(Columns):
    """Layouts to try: the sizes of a design in one view, with its first row at v = `offset`."""

    view: np.ndarray
    width: np.ndarray
    depth: np.ndarray
    pitch: np.ndarray
    offset: np.ndarray


@dataclass(frozen=True)
class Runs(Columns):
    """Free stretches of rows that hold a panel or more, in order of trial, piece, row and u.

    `bay` counts the aisles that cross the row before it.
    """

    trial: np.ndarray
    piece: np.ndarray
    row: np.ndarray
    start: np.ndarray
    end: np.ndarray
    count: np.ndarray
    bay: np.ndarray


def row_fronts(trials: Trials, trial: np.ndarray, row: np.ndarray, settings: LayoutSettings) -> np.ndarray:
    """The v at which rows begin."""
    fronts = trials.offset[trial] + row * trials.pitch[trial]
    if not settings.aisle_width:
        return fronts
    rows, extra = _blocks(trials.depth, trials.pitch, settings)
    return fronts + row // rows[trial] * extra[trial]


def free_runs(edges: OutlineEdges, trials: Trials, settings: LayoutSettings) -> Runs:
    """Where panels fit in each trial's rows, in metres along u."""
    trial, edge = members(edges.view, trials.view)
    piece, offset = edges.piece[edge], trials.offset[trial]
    bottom, top = edges.v[edge] - offset, edges.top[edge] - offset
    # Rows are tested a hair inside their front and back, so that they may lie right against an edge.
    limits = np.array([bottom - TOLERANCE_M, top - TOLERANCE_M, bottom + TOLERANCE_M - trials.depth[trial]])
    below, last, passed = _last_row(limits, trials, trial, settings)
    first = np.maximum(passed + 1, 0)
    pair, row = expand(np.maximum(last + 1 - first, 0))
    row += first[pair]
    crosses_front = row > below[pair]
    line = starts_of(trial, piece).cumsum()[pair] * (row.max(initial=0) + 1) + row

    trial, edge = trial[pair], edge[pair]
    left, right = _blocked(edges, edge, row_fronts(trials, trial, row, settings), trials.depth[trial])
    band = line * (right.max(initial=0) + 2)
    left += band
    order = left.argsort()
    left, right = left[order], np.maximum.accumulate((right + band)[order])

    inside = np.flatnonzero(np.logical_xor.accumulate(crosses_front[order]))
    length = (left[inside + 1] - right[inside]) * TICK_M
    count = _fitting(length, trials.width[trial[order[inside]]], settings)
    holds = np.flatnonzero(count > 0)
    inside, length, count = inside[holds], length[holds], count[holds]
    source = order[inside]
    start = (right[inside] - band[source]) * TICK_M
    runs = Runs(
        trial[source], edges.piece[edge[source]], row[source], start, start + length, count, 0 * count
    )
    return _with_aisles(runs, trials, settings) if settings.aisle_width else runs


def _blocked(
    edges: OutlineEdges, edge: np.ndarray, front: np.ndarray, depth: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The stretch of u, in ticks, that each edge spans within its row."""
    u, v, run = edges.u[edge], edges.v[edge], edges.run[edge]
    rise, to_front = np.maximum(edges.top[edge] - v, 1e-12), front - v
    enters = u + run * ((to_front + TOLERANCE_M) / rise).clip(0, 1)
    leaves = u + run * ((to_front + depth - TOLERANCE_M) / rise).clip(0, 1)
    left, right = np.minimum(enters, leaves), np.maximum(enters, leaves)
    return (left / TICK_M).astype(np.int64), (right / TICK_M).astype(np.int64)


def _last_row(v: np.ndarray, trials: Trials, trial: np.ndarray, settings: LayoutSettings) -> np.ndarray:
    """The last row that begins at or before these distances from the first row."""
    pitch = trials.pitch[trial]
    if not settings.aisle_width:
        return np.floor(v / pitch).astype(np.int64)
    rows, extra = (value[trial] for value in _blocks(trials.depth, trials.pitch, settings))
    block, within = np.divmod(v, rows * pitch + extra)
    return (block * rows + np.minimum(within // pitch, rows - 1)).astype(np.int64)


def _blocks(size: np.ndarray, step: np.ndarray, settings: LayoutSettings) -> tuple[np.ndarray, np.ndarray]:
    """How many rows or columns lie between aisles, and how much wider than the usual gap an aisle is."""
    count = np.maximum((settings.aisle_spacing + TOLERANCE_M - size) // step + 1, 1)
    return count, np.maximum(settings.aisle_width - (step - size), 0)


def _fitting(length: np.ndarray, width: np.ndarray, settings: LayoutSettings) -> np.ndarray:
    gap = settings.column_gap
    return np.floor((length + (gap + TOLERANCE_M)) / (width + gap)).astype(np.intp)


def _with_aisles(runs: Runs, trials: Trials, settings: LayoutSettings) -> Runs:
    """Aisles cross all the rows in straight lines."""
    width = trials.width[runs.trial]
    columns, extra = _blocks(width, width + settings.column_gap, settings)
    period = columns * (width + settings.column_gap) + extra
    first = runs.start // period
    run, block = expand((runs.end // period - first + 1).astype(np.intp))
    opens = (first[run] + block) * period[run]
    start = np.maximum(runs.start[run], opens)
    end = np.minimum(runs.end[run], opens + (period - extra)[run] - settings.column_gap)
    count = _fitting(end - start, width[run], settings)
    bay = first[run].astype(np.intp) + block
    return Runs(runs.trial[run], runs.piece[run], runs.row[run], start, end, count, bay).take(count > 0)
