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


def preferred_designs(search: Search, scores: np.ndarray, settings: LayoutSettings) -> np.ndarray:
    """The finalists, in order: with its building's module, each roof's best pairs and its best others."""
    of = search.designs
    totals = search.module_scores(scores, settings.mix_modules)[1]
    module = (totals >= totals.max(axis=1, keepdims=True) * (1 - NEAR_TIE)).argmax(axis=1)
    design = np.flatnonzero((of.module == module[of.roof]) & (scores > 0))
    kind = (2 * of.roof + of.paired)[design]
    order = kind.argsort(kind="stable")
    return np.sort(design[order][_first_near_best(scores[design[order]], kind[order])])


def preferred_layouts(
    search: Search, finalists: np.ndarray, kwh: np.ndarray, kwp: np.ndarray, settings: LayoutSettings
) -> np.ndarray:
    """True for the finalist that each roof gets, by the kWh and kWp of their panels that are worth having."""
    roof, paired = search.designs.roof[finalists], search.designs.paired[finalists]
    if settings.max_kwp is not None:
        # Rows give more for each panel, so pairs are only for want of room.
        enough = per_group(np.add, kwp * ~paired, search.roofs.main.building[roof]) >= settings.max_kwp
        kwh = kwh * ~(paired & enough & (per_group(np.maximum, kwh * ~paired, roof) > 0))
    wins = np.zeros(len(finalists), bool)
    wins[_first_near_best(kwh, roof)] = True
    return wins & (kwh > 0)


def _first_near_best(scores: np.ndarray, group: np.ndarray) -> np.ndarray:
    near = np.flatnonzero(scores >= per_group(np.maximum, scores, group) * (1 - NEAR_TIE))
    return near[starts_of(group[near])]
