"""From free stretches of rows to panels in 3D that stand on the roof."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .columns import Columns, expand, starts_of
from .packing import TOLERANCE_M, Runs, free_runs, row_fronts
from .search import Search
from .settings import LayoutSettings

# From the roof up to the lowest corner of a panel's face.
CLEARANCE_M = 0.1
PHASES_TRIED = 64


@dataclass(frozen=True)
class Placed(Columns):
    """Panels in order of layout, piece, row, side and u. Points and vectors are east, north and up.

    A layout is one design on one roof. `side` is 1 on the back of an east-west rack. A panel's lower edge
    has its middle at `foot` and is the vector `across`; its rising side is the vector `up`.
    """

    layout: np.ndarray
    piece: np.ndarray
    row: np.ndarray
    side: np.ndarray
    u: np.ndarray
    width: np.ndarray
    foot: np.ndarray
    across: np.ndarray
    up: np.ndarray
    tilt: np.ndarray
    azimuth: np.ndarray
    kwp: np.ndarray
    coefficient: np.ndarray
    on_rack: np.ndarray
    paired: np.ndarray

    def strips(self, gap: float) -> tuple[np.ndarray, np.ndarray]:
        """The first and the last panel of each unbroken strip."""
        new = starts_of(self.layout, self.piece, self.row, self.side)
        new[1:] |= self.u[1:] - self.u[:-1] > self.width[1:] + gap + 10 * TOLERANCE_M
        first = np.flatnonzero(new)
        return first, np.append(first[1:], len(new)) - 1

    def corners(self) -> np.ndarray:
        """(panel, 4, 3), from the lower edge's end with the lesser u."""
        left, right = self.foot - self.across / 2, self.foot + self.across / 2
        return np.stack([left, right, right + self.up, left + self.up], axis=1)


def place(search: Search, design: np.ndarray, first_layout: int, settings: LayoutSettings) -> Placed:
    """The panels of some designs of one roof, as layouts numbered from `first_layout`."""
    roof, views = search.roof, search.views
    trials = search.trials(design, search.offset[design])
    runs = free_runs(views, roof.edge_piece, trials, settings)
    step = trials.width[runs.trial] + settings.column_gap
    starts = _lined_up(runs, step, settings.column_gap)

    strip, side = expand(1 + search.designs.paired[design[runs.trial]])
    order = np.lexsort([side, runs.row[strip], runs.piece[strip], runs.trial[strip]])
    member, column = expand(runs.count[strip[order]])
    run, side = strip[order][member], side[order][member]
    trial, piece, row = runs.trial[run], runs.piece[run], runs.row[run]
    of = search.designs.take(design[trial])
    u = starts[run] + column * step[run] + of.width / 2
    v = row_fronts(trials, trial, row, settings) + side * of.depth

    along, back, corner = views.along[of.view], views.back[of.view], views.corner[of.view]
    foot = (u + corner[:, 0])[:, None] * along + (v + corner[:, 1])[:, None] * back
    across, up = along * of.width[:, None], back * of.length[:, None]
    foot[:, 2] = roof.height_at(foot[:, :2], piece) + CLEARANCE_M
    if not roof.coplanar:
        tilt = np.radians(of.tilt)
        up *= ((1 - 2 * side) * np.cos(tilt))[:, None]
        up[:, 2] = of.length * np.sin(tilt)
        # A rack keeps its true tilt on a sloping roof, so its legs make up the difference.
        gradient = roof.gradient[piece]
        sideways, backwards = ((gradient * vector[:, :2]).sum(axis=1) for vector in (across, up))
        foot[:, 2] += abs(sideways) / 2 + np.maximum(backwards - up[:, 2], 0)
    return Placed(
        layout=trial + first_layout,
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
        coefficient=of.coefficient,
        on_rack=np.full(len(u), not roof.coplanar),
        paired=of.paired,
    )


def _lined_up(runs: Runs, step: np.ndarray, gap: float) -> np.ndarray:
    """Where each run's first panel begins. Runs share their columns wherever that costs no panel."""
    slack = runs.end - runs.start - runs.count * step + gap
    starts = runs.start + slack / 2
    waiting = np.flatnonzero(np.bincount(runs.trial)[runs.trial] > 1)
    while len(waiting):
        own = waiting[runs.trial[waiting] == runs.trial[waiting[0]]]
        phases = runs.start[own[:: len(own) // PHASES_TRIED + 1], None]
        shift = (phases - runs.start[own] + TOLERANCE_M) % step[own[0]] - TOLERANCE_M
        fits = shift <= slack[own] + 2 * TOLERANCE_M
        best = (fits @ runs.count[own]).argmax()
        lined, shift = own[fits[best]], shift[best, fits[best]]
        starts[lined] = runs.start[lined] + shift + (slack[lined] - shift).min() / 2
        waiting = np.concatenate([own[~fits[best]], waiting[len(own) :]])
    return starts
