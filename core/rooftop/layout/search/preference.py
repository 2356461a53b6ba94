"""The choice among layouts under current practice, where a fixed order settles near-ties.

That order is the designs' own: along the building before across it, rows before east-west pairs, the lower
tilt, the more powerful module, portrait before landscape.
"""

from __future__ import annotations

import numpy as np

from ....base.ragged import per_group, starts_of
from ..settings import LayoutSettings
from .search import Search

# The survey's noise moves a layout's energy about this much, so less must not decide.
NEAR_TIE = 0.02
# Estimates know no shade, in which a layout of this share of the best may win.
RIVAL_SHARE = 0.8


def preferred_designs(search: Search, scores: np.ndarray, settings: LayoutSettings) -> np.ndarray:
    """The finalists, in order: with its building's module, each roof's best of each kind and resting side."""
    of = search.designs
    totals = search.module_scores(scores, settings.mix_modules)[1]
    module = (totals >= totals.max(axis=1, keepdims=True) * (1 - NEAR_TIE)).argmax(axis=1)
    scores = scores * (of.module == module[of.roof])
    rivals = scores >= RIVAL_SHARE * per_group(np.maximum, scores, of.roof)
    design = np.flatnonzero((scores > 0) & (rivals | ~of.coplanar))
    kind = (4 * of.roof + 2 * of.paired + of.short_side)[design]
    order = kind.argsort(kind="stable")
    return np.sort(design[order][_first_near_best(scores[design[order]], kind[order])])


def preferred_layouts(
    search: Search, finalists: np.ndarray, kwh: np.ndarray, kwp: np.ndarray, settings: LayoutSettings
) -> np.ndarray:
    """True for the finalist that each roof gets, by the kWh and kWp of their panels that are worth having."""
    roof, paired = search.designs.roof[finalists], search.designs.paired[finalists]
    building = search.roofs.main.building[roof]
    # A building has one kind of rack, unless a mix gives clearly more.
    plans = np.array([_best_of(kwh, roof, kind) for kind in (~paired, paired, paired | ~paired)])
    totals = per_group(np.add, (plans * kwh).T, building)
    plan = (totals >= totals.max(axis=1, keepdims=True) * (1 - NEAR_TIE)).argmax(axis=1)
    if settings.max_kwp is not None:
        # Rows give more for each panel, so pairs are only for want of room.
        plan[per_group(np.add, plans[0] * kwp, building) >= settings.max_kwp] = 0
    return plans[plan, np.arange(len(plan))]


def _best_of(kwh: np.ndarray, roof: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """True for each roof's best layout among the wanted, or among the others if none of those has panels."""
    kwh = kwh * (wanted | (per_group(np.maximum, kwh * wanted, roof) == 0))
    wins = np.zeros(len(kwh), bool)
    wins[_first_near_best(kwh, roof)] = True
    return wins & (kwh > 0)


def _first_near_best(scores: np.ndarray, group: np.ndarray) -> np.ndarray:
    near = np.flatnonzero(scores >= per_group(np.maximum, scores, group) * (1 - NEAR_TIE))
    return near[starts_of(group[near])]
