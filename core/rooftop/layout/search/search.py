"""The search: count the panels of every design on every roof, and estimate what they yield."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....base.columns import TIE, first_best, leaders, portions
from ....base.progress import Progress
from ....base.ragged import per_group, starts_of
from ....base.threads import map_threads
from ...energy.panels import TOLERANCE_M
from ..roofs import Roofs
from ..settings import LayoutSettings
from .blocks import in_blocks
from .designs import Designs
from .packing import Runs, Trials, free_runs, row_fronts
from .views import OutlineEdges, Views

# Every design tries a few positions of its rows; those that may yet win try many.
FEW_OFFSETS, MANY_OFFSETS, ANCHOR_EDGES = 3, 24, 6
# What a better position may add, besides one panel, and how many designs of each module try for it.
HOPED_GAIN, CONTENDERS = 0.15, 4
# Rows that start from an edge keep this far from it, so that round-off never puts a panel outside.
EDGE_MARGIN_M = 0.001
# Of equally full positions on a pitched roof, current practice takes the highest, which has the least shade.
HEIGHT_BONUS = 1e-4
PAIRS_AT_ONCE = 60_000


@dataclass(frozen=True)
class Search:
    """For each design, the best offset of its rows, the panels that fit and their estimated kWh a year.

    `yields` is (2, design): kWh per kWp in the front row, and behind another.
    """

    roofs: Roofs
    views: Views
    designs: Designs
    yields: np.ndarray
    offset: np.ndarray
    panels: np.ndarray
    kwh: np.ndarray

    def trials(self, design: np.ndarray, offset: np.ndarray) -> Trials:
        """Those designs, with their first rows at `offset` metres."""
        of = self.designs
        return Trials(of.view[design], of.width[design], of.depth[design], of.pitch[design], offset)

    def module_scores(self, scores: np.ndarray, mixed: bool) -> tuple[np.ndarray, np.ndarray]:
        """The best score by (roof, module), and its sum over the roofs that must share one module."""
        of = self.designs
        best = np.zeros((len(self.roofs), of.module.max(initial=0) + 1))
        np.maximum.at(best, (of.roof[scores > 0], of.module[scores > 0]), scores[scores > 0])
        return best, best if mixed else per_group(np.add, best, self.roofs.main.building)


def search_roofs(
    roofs: Roofs,
    views: Views,
    designs: Designs,
    yields: np.ndarray,
    settings: LayoutSettings,
    progress: Progress,
) -> Search:
    """Each design's best offset, panels and kWh. `yields` is as in `Search`."""
    size = len(designs)
    search = Search(roofs, views, designs, yields, np.zeros(size), np.zeros(size, np.intp), np.zeros(size))
    room = views.size[designs.view, 1] - designs.depth
    has_room = room > -TOLERANCE_M
    may_move = has_room & ~_plain_views(views.edges, settings)[designs.view]

    design = np.flatnonzero(has_room)
    offsets = _first_offsets(room[design], designs.pitch[design])
    tried = may_move[design, None] | (np.arange(offsets.shape[1]) == 0)
    _try(search, design, offsets, tried, settings, progress.part(0, 0.7))

    design = _contenders(search, may_move, settings)
    offsets = _more_offsets(views.edges, designs.take(design), room[design])
    _try(search, design, offsets, offsets <= room[design, None], settings, progress.part(0.7, 1))
    return search


def usable_runs(edges: OutlineEdges, trials: Trials, settings: LayoutSettings) -> Runs:
    """The stretches of each trial's rows that the rules give panels."""
    runs = free_runs(edges, trials, settings)
    return in_blocks(runs, trials, settings) if settings.practice else runs


def _plain_views(edges: OutlineEdges, settings: LayoutSettings) -> np.ndarray:
    """Those that see one upright rectangle, where centred rows are as many as can be."""
    askew = np.minimum(abs(edges.run), edges.top - edges.v) > TOLERANCE_M / 4
    return (np.bincount(edges.view) == 4) & (np.bincount(edges.view, askew) == 0) & (not settings.aisle_width)


def _contenders(search: Search, may_move: np.ndarray, settings: LayoutSettings) -> np.ndarray:
    of = search.designs
    best, totals = search.module_scores(search.kwh, settings.mix_modules)
    # Blocks come and go whole.
    least = settings.min_array_panels if settings.practice else 1
    added = np.maximum(settings.min_array_panels - search.panels, least) * of.kwp * search.yields[0]
    hope = np.where(may_move, search.kwh * (1 + HOPED_GAIN) + added, search.kwh)
    hoped_totals = search.module_scores(hope, settings.mix_modules)[1]
    in_the_race = hoped_totals >= totals.max(axis=1, keepdims=True)
    design = np.flatnonzero(may_move & (hope > best[of.roof, of.module]) & in_the_race[of.roof, of.module])
    # With no panel so far, the shallowest rows are the likeliest to find room.
    promise = np.where(search.kwh > 0, search.kwh, -of.depth)[design]
    return design[leaders(promise, (of.roof * best.shape[1] + of.module)[design], CONTENDERS)]


def _first_offsets(room: np.ndarray, pitch: np.ndarray) -> np.ndarray:
    """(design, offset): as many rows as can be, centred, and then even steps from the front to the back."""
    spare = (room + TOLERANCE_M) % pitch - TOLERANCE_M
    steps = np.minimum(room, pitch)[:, None] * (np.arange(FEW_OFFSETS) / FEW_OFFSETS) + EDGE_MARGIN_M
    return np.column_stack([spare / 2, steps, spare - EDGE_MARGIN_M])


def _more_offsets(edges: OutlineEdges, designs: Designs, room: np.ndarray) -> np.ndarray:
    """(design, offset): fine even steps, and a row against either side of each long edge along the rows."""
    unfit = 4 * (edges.top - edges.v) - abs(edges.run)
    order = np.lexsort([edges.top.round(4), edges.v.round(4), unfit.round(4), edges.view])
    order = order[starts_of(edges.view[order], edges.v[order].round(4), edges.top[order].round(4))]
    first, end = (edges.view[order].searchsorted(designs.view, side)[:, None] for side in ("left", "right"))
    edge = order[np.minimum(first + np.arange(ANCHOR_EDGES), end - 1)]
    anchors = [edges.top[edge] + EDGE_MARGIN_M, edges.v[edge] - designs.depth[:, None] - EDGE_MARGIN_M]
    steps = np.minimum(room, designs.pitch)[:, None] * ((np.arange(MANY_OFFSETS) + 0.5) / MANY_OFFSETS)
    return np.concatenate([steps, *anchors], axis=1) % designs.pitch[:, None]


def _try(
    search: Search,
    design: np.ndarray,
    offsets: np.ndarray,
    tried: np.ndarray,
    settings: LayoutSettings,
    progress: Progress,
) -> None:
    """Keep each design's best offset, where it beats what the design had."""
    edges, designs = search.views.edges, search.designs
    design, offset = design[np.nonzero(tried)[0]], offsets[tried]
    view = designs.view[design]
    rises = np.bincount(edges.view, edges.top - edges.v)[view]
    costs = 2 * np.bincount(edges.view)[view] + rises / designs.pitch[design]

    def work(part: slice) -> np.ndarray:
        return _count(edges, search.trials(design[part], offset[part]), settings)

    counts = map_threads(work, portions(costs, PAIRS_AT_ONCE), progress)
    total, behind, rise = np.concatenate([np.empty((3, 0)), *counts], axis=1) * (1 + designs.paired[design])
    kwh = ((total - behind) * search.yields[0, design] + behind * search.yields[1, design]) * designs.kwp[
        design
    ]
    if settings.practice:
        kwh *= 1 + HEIGHT_BONUS * designs.coplanar[design] * rise / search.views.size[view, 1]
    best = first_best(kwh, design)
    best = best[kwh[best] > search.kwh[design[best]] * (1 + TIE)]
    for kept, found in ((search.offset, offset), (search.panels, total), (search.kwh, kwh)):
        kept[design[best]] = found[best]


def _count(edges: OutlineEdges, trials: Trials, settings: LayoutSettings) -> np.ndarray:
    """(3, trial): all panels, about how many of them stand behind another, and their mean v."""
    runs = usable_runs(edges, trials, settings)
    # Runs of one piece in the same or successive rows might form an array; others cannot.
    new = starts_of(runs.trial, runs.piece)
    new[1:] |= runs.row[1:] > runs.row[:-1] + 1
    block = new.cumsum() - 1
    count = runs.count * (np.bincount(block, runs.count)[block] >= settings.min_array_panels)
    rows = runs.row.max(initial=0) + 1
    by_row = np.bincount(runs.row * len(trials) + runs.trial, count, rows * len(trials)).reshape(rows, -1)
    total, fronts = by_row.sum(axis=0), row_fronts(trials, runs.trial, runs.row, settings)
    mean_v = np.bincount(runs.trial, count * fronts, len(trials)) / np.maximum(total, 1)
    return np.array([total, np.minimum(by_row[1:], by_row[:-1]).sum(axis=0), mean_v])
