"""The search on one roof: count every design's panels, estimate its yield, and name the finalists."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .columns import expand, starts_of
from .designs import RIDGE_GAP_M, Catalogue, Designs
from .energy import Faces, Screens, Sunlight, cosines_to_sectors
from .packing import TOLERANCE_M, Trials, free_runs
from .roofs import Roof
from .settings import LayoutSettings
from .views import Views

# Every design tries a few positions of its rows; those that come near the best try many.
FEW_OFFSETS, MANY_OFFSETS, ANCHOR_EDGES = 4, 24, 6
CONTENDER_SHARE, CONTENDERS = 0.8, 16
# Rows that start from an edge keep this far from it, so that round-off never puts a panel outside.
EDGE_MARGIN_M = 0.001
PAIRS_AT_ONCE, FACES_AT_ONCE = 200_000, 500


@dataclass(frozen=True)
class Search:
    """For each design, the best offset of its rows, the panels that fit and their estimated kWh a year."""

    roof: Roof
    views: Views
    designs: Designs
    offset: np.ndarray
    panels: np.ndarray
    kwh: np.ndarray
    kwh_per_kwp: np.ndarray

    def trials(self, design: np.ndarray, offset: np.ndarray) -> Trials:
        of = self.designs
        return Trials(of.view[design], of.width[design], of.depth[design], of.pitch[design], offset)


def search_roof(
    roof: Roof,
    views: Views,
    catalogue: Catalogue,
    sunlight: Sunlight,
    horizon: np.ndarray | None,
    tick: Callable[[], None],
) -> Search:
    """`horizon` is a typical one for the roof. `tick` is called often, and may cancel."""
    designs, settings = catalogue.designs(roof, views), catalogue.settings
    front, behind = _typical_yields(designs, roof.coplanar, sunlight, horizon, tick)
    size = len(designs)
    search = Search(roof, views, designs, np.zeros(size), np.zeros(size, np.intp), np.zeros(size), front)
    room = views.v.max(axis=(1, 2))[designs.view] - designs.depth
    plain = _plain_views(views, settings)[designs.view]

    design = np.flatnonzero(room > -TOLERANCE_M)
    offsets = _first_offsets(room[design], designs.pitch[design])
    tried = np.ones(offsets.shape, bool)
    tried[plain[design], 1:] = False
    _try(search, design, offsets, tried, behind, settings, tick)

    # With no panel so far, the smallest designs are the likeliest to find room.
    order = design[
        np.lexsort([(designs.depth * designs.width)[design].round(6), -search.kwh[design].round(3)])
    ]
    design = order[search.kwh[order] >= CONTENDER_SHARE * search.kwh.max(initial=0)][:CONTENDERS]
    design = np.sort(design[~plain[design]])
    if len(design):
        offsets = _more_offsets(views, designs.take(design), room[design])
        _try(search, design, offsets, offsets <= room[design, None], behind, settings, tick)
    return search


def _plain_views(views: Views, settings: LayoutSettings) -> np.ndarray:
    """Those that see one upright rectangle, where centred rows are as many as can be."""
    if views.u.shape[1] != 4 or settings.aisle_width:
        return np.zeros(len(views.u), bool)
    run, rise = abs(views.u[..., 1] - views.u[..., 0]), views.v[..., 1] - views.v[..., 0]
    return np.minimum(run, rise).max(axis=1) < TOLERANCE_M / 4


def _first_offsets(room: np.ndarray, pitch: np.ndarray) -> np.ndarray:
    """(design, offset): as many rows as can be, centred, and then a few even steps."""
    centred = ((room + TOLERANCE_M) % pitch - TOLERANCE_M) / 2
    steps = np.minimum(room, pitch)[:, None] * (np.arange(FEW_OFFSETS) / FEW_OFFSETS) + EDGE_MARGIN_M
    return np.concatenate([centred[:, None], steps], axis=1)


def _more_offsets(views: Views, designs: Designs, room: np.ndarray) -> np.ndarray:
    """(design, offset): fine even steps, and a row against either side of each long edge along the rows."""
    run, rise = abs(views.u[..., 1] - views.u[..., 0]), views.v[..., 1] - views.v[..., 0]
    order = np.lexsort([views.v[..., 1].round(4), views.v[..., 0].round(4), (4 * rise - run).round(4)])
    v = views.v[designs.view[:, None], order[designs.view, :ANCHOR_EDGES]]
    anchors = [v[..., 1] + EDGE_MARGIN_M, v[..., 0] - designs.depth[:, None] - EDGE_MARGIN_M]
    steps = np.minimum(room, designs.pitch)[:, None] * ((np.arange(MANY_OFFSETS) + 0.5) / MANY_OFFSETS)
    return np.concatenate([steps, *anchors], axis=1) % designs.pitch[:, None]


def _try(
    search: Search,
    design: np.ndarray,
    offsets: np.ndarray,
    tried: np.ndarray,
    behind: np.ndarray,
    settings: LayoutSettings,
    tick: Callable[[], None],
) -> None:
    """Keep each design's best offset, where it beats what the design had."""
    if not len(design):
        return
    views, designs, of = search.views, search.designs, design[np.nonzero(tried)[0]]
    trials, sides = search.trials(of, offsets[tried]), 1 + designs.paired[of]
    crossings = (views.v[..., 1] - views.v[..., 0]).sum(axis=1).max() / trials.pitch.min()
    step = max(int(PAIRS_AT_ONCE / (views.v.shape[1] + crossings)), 1)
    counts = []
    for first in range(0, len(trials), step):
        tick()
        part = slice(first, first + step)
        counts.append(_count(search, trials.take(part), sides[part], settings))
    total, shaded = np.concatenate(counts, axis=1)

    panels, kwh = np.zeros((2, *offsets.shape))
    panels[tried] = total
    kwh[tried] = ((total - shaded) * search.kwh_per_kwp[of] + shaded * behind[of]) * designs.kwp[of]
    best = np.arange(len(design)), (kwh >= kwh.max(axis=1, keepdims=True) * (1 - 1e-9)).argmax(axis=1)
    better = kwh[best] > search.kwh[design] * (1 + 1e-9)
    for kept, found in ((search.offset, offsets), (search.panels, panels), (search.kwh, kwh)):
        kept[design[better]] = found[best][better]


def _count(search: Search, trials: Trials, sides: np.ndarray, settings: LayoutSettings) -> np.ndarray:
    """(2, trial): all panels, and about how many of them stand behind another."""
    runs = free_runs(search.views, search.roof.edge_piece, trials, settings)
    # Runs of one piece in the same or successive rows might form an array; others cannot.
    new = starts_of(runs.trial, runs.piece)
    new[1:] |= runs.row[1:] > runs.row[:-1] + 1
    block = new.cumsum() - 1
    count = runs.count * (np.bincount(block, runs.count)[block] >= settings.min_array_panels)
    rows = runs.row.max(initial=0) + 1
    by_row = np.bincount(runs.trial * rows + runs.row, count, len(trials) * rows).reshape(-1, rows)
    return np.array([by_row.sum(axis=1), np.minimum(by_row[:, 1:], by_row[:, :-1]).sum(axis=1)]) * sides


def _typical_yields(
    designs: Designs, coplanar: bool, sunlight: Sunlight, horizon: np.ndarray | None, tick: Callable[[], None]
) -> np.ndarray:
    """(2, design): kWh per kWp in the front row, and behind an endless row."""
    design, side = expand(1 + designs.paired)
    of = designs.take(design) if len(design) > len(designs) else designs
    tilt, flip = np.radians(of.tilt), 1 - 2 * side
    gap = (of.pitch - of.depth + of.paired * (of.depth - RIDGE_GAP_M) / 2) / of.length
    height = np.sin(tilt) - flip * of.climb * (gap + np.where(of.paired, 0, np.cos(tilt)))
    # Under the spacing rule all modules of one tilt and direction stand alike.
    keys = [of.coefficient, of.tilt, of.view + side / 2] + ([] if coplanar else [gap.round(9)])
    order = np.lexsort(keys)
    new = starts_of(*(key[order] for key in keys))
    alike, kinds = np.empty(len(order), np.intp), order[new]
    alike[order] = new.cumsum() - 1

    yields = np.empty((2, len(kinds)))
    for first in range(0, len(kinds), FACES_AT_ONCE):
        tick()
        part = slice(first, first + FACES_AT_ONCE)
        kind = kinds[part]
        faces = Faces(of.tilt[kind], of.azimuth[kind] + 180 * side[kind], of.coefficient[kind])
        screens = None if coplanar else endless_rows(faces.azimuth, height[kind], gap[kind])
        yields[:, part] = _front_and_behind(faces, screens, sunlight, horizon)
    return np.array([np.bincount(design, values[alike], len(designs)) for values in yields]) / (
        1 + designs.paired
    )


def endless_rows(azimuth: np.ndarray, height: np.ndarray, gap: np.ndarray) -> Screens:
    """A parallel top edge this high and this far in front of each panel's foot, in its rising sides."""
    ahead = cosines_to_sectors(azimuth)
    distance = np.maximum(gap, 1e-6)[:, None] / np.maximum(ahead, 1e-3)
    return Screens(np.maximum(height, 0)[:, None] * (ahead > 1e-3), distance)


def _front_and_behind(
    faces: Faces, screens: Screens | None, sunlight: Sunlight, horizon: np.ndarray | None
) -> tuple[np.ndarray, np.ndarray]:
    each = np.arange(len(faces))
    horizons = None if horizon is None else np.broadcast_to(horizon, (len(faces), len(horizon)))
    behind, front = sunlight.harvest(faces, each, horizons, screens)
    if horizons is not None:
        front = sunlight.harvest(faces, each, horizons, None)[0].sum(axis=1)
    return front, behind.sum(axis=1)
