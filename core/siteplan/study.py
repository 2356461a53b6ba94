"""One plot with its buildings, rules, neighbours and sky, and the exact worth of any plan on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely import Geometry

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.progress import SILENT, Progress
from ..geo.polygons import valid_area
from ..geo.site import Site
from ..solar.sky.series import Sky
from .facades.blocks import Block, Solid
from .facades.exposure import FacadeIrradiation, facade_irradiation
from .facades.sectors import sector_irradiation
from .facades.walls import find_walls
from .rules.plot import lay_grid
from .rules.rules import Programme, Rules
from .search.fitness import Fitness
from .search.neighbours import LossCap, neighbourhood_of
from .search.samples import Sampler
from .search.scorer import Scorer, check_table_size
from .settings import BuildingSize, ExposureSettings, PlotSettings

NO_LOSS = 1e-9  # a share of a neighbour's sun that is only rounding


@dataclass(frozen=True)
class PlanIrradiation:
    """The kWh of each new building, and of each assessed neighbour before and after they are built."""

    new: np.ndarray
    before: np.ndarray
    after: np.ndarray

    @property
    def losses(self) -> np.ndarray:
        """The share that each neighbour loses."""
        lost = np.maximum(self.before - self.after, 0)
        return np.divide(lost, self.before, out=np.zeros(len(lost)), where=self.before > 0)


class Study:
    def __init__(
        self,
        plot: Geometry,
        sizes: Sequence[BuildingSize],
        site: Site,
        sky: Sky,
        settings: PlotSettings,
        objective: ExposureSettings,
        no_build: Sequence[Geometry | None] = (),
        neighbours: Sequence[Block] = (),
        progress: Progress = SILENT,
    ) -> None:
        self.objective, self.programme = objective, Programme(sizes)
        largest = self.programme.sizes.max(axis=0)
        self.grid = lay_grid(plot, largest[:2], site, settings)
        check_table_size(len(self.programme.sizes), self.grid)
        self.no_build = [valid_area(area) for area in progress.part(0, 0).each(no_build)]
        self.around = neighbourhood_of(neighbours, self.grid.plot, largest[2], progress.part(0, 0.2))
        self.rules = Rules(
            self.grid, self.programme, self.no_build, self.around.occupied, settings, progress.part(0.2, 0.3)
        )
        self.light = sector_irradiation(sky, site, objective.months)
        if not len(self.light):
            raise InputError(tr("The sun does not rise here in the chosen months. Choose other months."))
        self.cap = None if settings.max_neighbour_loss is None else settings.max_neighbour_loss / 100
        self._whole_walls = replace(objective, by_storey=False)
        self._before = self._kwh(self.around.solids, self.around.assessed, progress.part(0.3, 1))
        self._known: dict[bytes, PlanIrradiation] = {}
        self._totals: dict[bytes, float] = {}

    def make_fitness(self, progress: Progress = SILENT) -> Fitness:
        """The quick score that guides the search."""
        sampler = Sampler(self.light, self.objective.with_roofs)
        walls = find_walls(self.around.solids, progress.part(0, 0.05))
        scorer = Scorer(self.rules, sampler, walls.edges, progress.part(0.05, 0.5))
        if self.cap is None or not self.around.assessed:
            return Fitness(self.rules, scorer)
        cap = LossCap(self.cap, self.rules, sampler, self.around, walls, self._before, progress.part(0.5, 1))
        return Fitness(self.rules, scorer, cap)

    def solids(self, plan: np.ndarray) -> list[Solid]:
        """A plan's buildings, in the order of the user's list."""
        order = np.argsort(self.programme.listed)
        sizes = self.programme.sizes[self.programme.kinds[order]]
        boxes = self.grid.boxes(self.grid.centres[plan[order]], sizes[:, :2])
        return [Solid(box, height) for box, height in zip(boxes, sizes[:, 2].tolist())]

    def facade_irradiation(self, plan: np.ndarray, progress: Progress = SILENT) -> FacadeIrradiation:
        """Exactly as `facade_exposure` finds it, on the new buildings alone."""
        return facade_irradiation(
            self.solids(plan) + self.around.solids, len(plan), self.light, self.objective, progress
        )

    def total(self, plan: np.ndarray, progress: Progress = SILENT) -> float:
        """The new buildings' kWh, without the time that the neighbours' would take."""
        if plan.tobytes() not in self._totals:
            kwh = self._kwh(self.solids(plan) + self.around.solids, len(plan), progress)
            self._totals[plan.tobytes()] = float(kwh.sum())
        return self._totals[plan.tobytes()]

    def irradiation(self, plan: np.ndarray, progress: Progress = SILENT) -> PlanIrradiation:
        """The exact kWh of a plan's buildings and of their neighbours."""
        if plan.tobytes() not in self._known:
            solids = self.solids(plan) + self.around.solids
            kwh = self._kwh(solids, len(plan) + self.around.assessed, progress)
            self._known[plan.tobytes()] = PlanIrradiation(kwh[: len(plan)], self._before, kwh[len(plan) :])
        return self._known[plan.tobytes()]

    def excess(self, plan: np.ndarray, progress: Progress = SILENT) -> float:
        """By what share the neighbour who loses most is over the cap; 0 if none is."""
        if self.cap is None:
            return 0.0
        return max(self.irradiation(plan, progress).losses.max(initial=0) - self.cap - NO_LOSS, 0.0)

    def _kwh(self, solids: Sequence[Solid], count: int, progress: Progress) -> np.ndarray:
        if not count:
            return np.zeros(0)
        return facade_irradiation(solids, count, self.light, self._whole_walls, progress).building_kwh
