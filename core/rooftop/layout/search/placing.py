"""From free stretches of rows to panels in 3D that stand on the roof."""

from __future__ import annotations

import numpy as np

from ....base.columns import first_best
from ....base.ragged import expand, members, per_group, places
from ...energy.panels import TOLERANCE_M, Placed
from ..settings import LayoutSettings
from .packing import Runs, row_fronts
from .search import Search, usable_runs

# From the roof up to the lowest corner of a panel's face.
CLEARANCE_M = 0.1
PHASES_TRIED = 32


def place(search: Search, design: np.ndarray, settings: LayoutSettings) -> Placed:
    """The panels of some designs. Layout number n is that of `design[n]`."""
    pieces, views = search.roofs.pieces, search.views
    trials = search.trials(design, search.offset[design])
    runs = usable_runs(views.edges, trials, settings)
    step = trials.width[runs.trial] + settings.column_gap
    starts = runs.start if settings.practice else _lined_up(runs, step, settings.column_gap)

    strip, side = expand(1 + search.designs.paired[design[runs.trial]])
    order = np.lexsort([side, runs.row[strip], runs.piece[strip], runs.trial[strip]])
    member, column = expand(runs.count[strip[order]])
    run, side = strip[order][member], side[order][member]
    layout, piece, row = runs.trial[run], runs.piece[run], runs.row[run]
    of = search.designs.take(design[layout])
    u = starts[run] + column * step[run] + of.width / 2
    v = row_fronts(trials, layout, row, settings) + side * of.depth

    along, back, corner = views.along[of.view], views.back[of.view], views.corner[of.view]
    foot = (u + corner[:, 0])[:, None] * along + (v + corner[:, 1])[:, None] * back
    raised = np.radians(of.tilt * ~of.coplanar)
    across, up = along * of.width[:, None], back * ((1 - 2 * side) * of.length * np.cos(raised))[:, None]
    up[:, 2] += of.length * np.sin(raised)
    # A rack keeps its true tilt on a sloping roof, so its legs make up the difference.
    sideways, backwards = (
        (pieces.gradient[piece] * edge[:, :2]).sum(axis=1) - edge[:, 2] for edge in (across, up)
    )
    legs = abs(sideways) / 2 + np.maximum(backwards, 0)
    foot[:, 2] = pieces.height_at(foot[:, :2], piece) + legs + CLEARANCE_M
    return Placed(
        building=pieces.building[piece],
        layout=layout,
        piece=piece,
        row=row,
        side=side,
        u=u,
        width=of.width,
        foot=foot,
        across=across,
        up=up,
        tilt=of.tilt,
        azimuth=(of.azimuth + 180 * side) % 360,
        kwp=of.kwp,
        gamma_pdc=of.gamma_pdc,
        on_rack=~of.coplanar,
        paired=of.paired,
    )


def _lined_up(runs: Runs, step: np.ndarray, gap: float) -> np.ndarray:
    """Where each run's first panel begins. Runs share their columns wherever that costs no panel."""
    slack = runs.end - runs.start - runs.count * step + gap
    starts, waiting = runs.start.copy(), np.arange(len(runs))
    while len(waiting):
        trial = runs.trial[waiting]
        # Each tried run sets the columns from its own start; the one that suits most panels wins.
        tried = waiting[places(trial) % (np.bincount(trial)[trial] // PHASES_TRIED + 1) == 0]
        phase, other = members(trial, runs.trial[tried])
        run = waiting[other]
        shift = (runs.start[tried[phase]] - runs.start[run] + TOLERANCE_M) % step[run] - TOLERANCE_M
        fits = shift <= slack[run] + 2 * TOLERANCE_M
        best = first_best(np.bincount(phase, fits * runs.count[run]), runs.trial[tried])
        lined = fits & np.isin(phase, best)
        run, shift = run[lined], shift[lined]
        starts[run] += shift + per_group(np.minimum, slack[run] - shift, runs.trial[run]) / 2
        waiting = np.delete(waiting, other[lined])
    return starts
