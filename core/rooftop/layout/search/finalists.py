"""The few layouts of each roof that are computed panel by panel, and the choice among them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....base.columns import TIE, first_best, leaders, portions
from ....base.progress import Progress
from ....base.ragged import starts_of
from ....base.threads import map_threads
from ...energy.panels import Placed
from ...energy.row_shade import Ridges
from ...energy.settings import Cooling
from ...energy.yields import PANELS_AT_ONCE, Orientations, YieldModel
from ..arrays import in_arrays
from ..compact import within_power
from ..settings import LayoutSettings
from .preference import preferred_designs, preferred_layouts
from .search import Search

# Estimates this close to the best may turn out better than it.
FINAL_SHARE = 0.97
FINAL_MODULES, FINAL_DESIGNS = 2, 2
# A design whose panels would be dropped for their yield is a finalist only for want of others.
LOW_YIELD_WEIGHT = 0.01


@dataclass(frozen=True)
class Outcome:
    """The panels that stay, with their kWh by month and in the open, and the kWh of every finalist.

    Layout number n is that of the design `finalists[n]`. `fitted` are the buildings with room for an array.
    """

    finalists: np.ndarray
    layout_kwh: np.ndarray
    fitted: np.ndarray
    placed: Placed
    monthly: np.ndarray
    unshaded: np.ndarray


def shortlist(search: Search, settings: LayoutSettings, min_yield: float) -> np.ndarray:
    """The finalists among the designs, in order."""
    of = search.designs
    scores = search.kwh * np.where(search.kwh < min_yield * search.panels * of.kwp, LOW_YIELD_WEIGHT, 1)
    if settings.practice:
        return preferred_designs(search, scores, settings)
    best, totals = search.module_scores(scores, settings.mix_modules)
    places = (-totals.round(3)).argsort(axis=1, kind="stable").argsort(axis=1)
    modules = (places < FINAL_MODULES) & (totals > FINAL_SHARE * totals.max(axis=1, keepdims=True))
    design = np.flatnonzero(modules[of.roof, of.module] & (scores > FINAL_SHARE * best[of.roof, of.module]))
    # Designs with equal estimates are mostly one layout under two names.
    group = (of.roof * best.shape[1] + of.module)[design]
    return design[leaders(scores[design], group, FINAL_DESIGNS, distinct=True)]


@dataclass(frozen=True)
class FinalistComparison:
    """`placed` are the panels of all the finalists, and `horizons` theirs."""

    placed: Placed
    horizons: np.ndarray | None
    yield_model: YieldModel
    settings: LayoutSettings
    min_yield: float

    def decide(self, search: Search, finalists: np.ndarray, progress: Progress) -> Outcome:
        """Each roof's best finalist by its panels' own yields, without the panels that yield too little."""
        placed = self.placed
        monthly, unshaded = np.zeros((len(placed), 12)), np.zeros(len(placed))
        fitted = in_arrays(placed, np.arange(len(placed)), self.settings)
        monthly[fitted], unshaded[fitted] = self._energy(fitted, placed.layout, progress.part(0, 0.7))
        kept = self._worth_it(fitted, monthly)
        layout_kwh = np.bincount(placed.layout[kept], monthly[kept].sum(axis=1), len(finalists))
        if self.settings.practice:
            layout_kwp = np.bincount(placed.layout[kept], placed.kwp[kept], len(finalists))
            wins = preferred_layouts(search, finalists, layout_kwh, layout_kwp, self.settings)[placed.layout]
        else:
            wins = _winners(search, finalists, layout_kwh, self.settings)[placed.layout]
        kept, before = kept[wins[kept]], fitted[wins[fitted]]

        # The racks of one roof may shade the panels of another, and a dropped rack shades nothing.
        roofs = placed.building[kept][starts_of(placed.layout[kept])]
        changed = np.union1d(roofs[~starts_of(roofs)], placed.building[np.setdiff1d(before, kept)])
        for share in (progress.part(0.7, 0.9), progress.part(0.9, 0.95)):
            changed = np.intersect1d(changed, placed.building[kept[placed.on_rack[kept]]])
            again = kept[np.isin(placed.building[kept], changed)]
            monthly[again] = self._energy(again, placed.building, share)[0]
            kept, before = self._worth_it(kept, monthly), kept
            changed = placed.building[np.setdiff1d(before, kept)]
        if self.settings.max_kwp is not None:
            kept = self._capped(kept, monthly, progress.part(0.95, 1))
        buildings = np.unique(placed.building[fitted])
        return Outcome(finalists, layout_kwh, buildings, placed.take(kept), monthly[kept], unshaded[kept])

    def _capped(self, rows: np.ndarray, monthly: np.ndarray, progress: Progress) -> np.ndarray:
        """Those of the rows that stay within the largest system. `monthly` loses the shade of the others."""
        placed, kwh = self.placed, monthly[rows].sum(axis=1)
        kept = rows[within_power(placed.take(rows), kwh, self.settings, progress.part(0, 0.5))]
        kept = in_arrays(placed, kept, self.settings)
        gone = np.setdiff1d(rows, kept)
        again = kept[np.isin(placed.building[kept], placed.building[gone[placed.on_rack[gone]]])]
        monthly[again] = self._energy(again, placed.building, progress.part(0.5, 1))[0]
        return kept

    def _energy(
        self, rows: np.ndarray, scene: np.ndarray, progress: Progress
    ) -> tuple[np.ndarray, np.ndarray]:
        """kWh of some panels, where those of a scene shade one another: by month, and yearly in the open."""
        panels, scene = self.placed.take(rows), scene[rows]
        ridges = Ridges(panels, scene, self.settings.column_gap)
        monthly, unshaded = np.empty((len(rows), 12)), np.empty(len(rows))

        def work(part: slice) -> tuple[np.ndarray, np.ndarray]:
            some = panels.take(part)
            new = starts_of(some.layout, some.side)
            close = ~some.on_rack[new] & (self.settings.coplanar_cooling is Cooling.CLOSE)
            faces = Orientations(some.tilt[new], some.azimuth[new], some.gamma_pdc[new], close)
            around = None if self.horizons is None else self.horizons[rows[part]]
            return self.yield_model.specific_yield(
                faces, new.cumsum() - 1, around, ridges.front_rows(some, scene[part])
            )

        parts = portions(np.ones(len(rows)), PANELS_AT_ONCE)
        for part, found in zip(parts, map_threads(work, parts, progress)):
            monthly[part], unshaded[part] = found
        # Rounded, since the last digits of a matrix product depend on which other panels share it.
        return (monthly * panels.kwp[:, None]).round(4), unshaded * panels.kwp

    def _worth_it(self, rows: np.ndarray, monthly: np.ndarray) -> np.ndarray:
        """Those of the rows that yield enough and still form arrays."""
        placed = self.placed
        specific = monthly[rows].sum(axis=1) / placed.kwp[rows]
        # The two panels of an east-west rack stay or go together.
        backs = placed.side[rows] == 1
        fronts = placed.paired[rows] & ~backs
        specific[fronts] = specific[backs] = (specific[fronts] + specific[backs]) / 2
        enough = (specific >= self.min_yield) & (specific > 0)
        return rows if enough.all() else in_arrays(placed, rows[enough], self.settings)


def _winners(search: Search, finalists: np.ndarray, kwh: np.ndarray, settings: LayoutSettings) -> np.ndarray:
    """True for the layout that each roof gets."""
    scores = np.zeros(len(search.designs))
    scores[finalists] = kwh
    totals = search.module_scores(scores, settings.mix_modules)[1]
    module = (totals >= totals.max(axis=1, keepdims=True) * (1 - TIE)).argmax(axis=1)
    roof = search.designs.roof[finalists]
    kwh = kwh * (search.designs.module[finalists] == module[roof])
    wins = np.zeros(len(finalists), bool)
    wins[first_best(kwh, roof)] = True
    return wins & (kwh > 0)
