"""The published problem: boxes on the cells of a grid, on level ground."""

from __future__ import annotations

import numpy as np

from ..base.progress import SILENT, Progress
from .assessor import ROUNDING, Assessment, Assessor
from .facades.blocks import Solid
from .rules.rules import Programme, Rules
from .search.fitness import Fitness
from .search.neighbours import LossCap
from .search.samples import Sampler
from .search.scorer import Scorer


class Study:
    """The quick and the exact worth of plans that are given as cells."""

    def __init__(self, programme: Programme, rules: Rules, assessor: Assessor) -> None:
        self.programme, self.rules, self.assessor = programme, rules, assessor

    def make_fitness(self, progress: Progress = SILENT) -> Fitness:
        """The quick score that guides the search."""
        exact, rules = self.assessor, self.rules
        sampler = Sampler(exact.light, exact.objective.with_roofs)
        scorer = Scorer(rules, sampler, exact.walls.edges, progress.part(0, 0.5))
        if exact.cap is None or not exact.around.assessed:
            return Fitness(rules, scorer)
        cap = LossCap(
            exact.cap, rules, sampler, exact.around, exact.walls, exact.before, progress.part(0.5, 1)
        )
        return Fitness(rules, scorer, cap)

    def solids(self, plan: np.ndarray) -> list[Solid]:
        """A plan's buildings, in the order of the user's list."""
        order, grid = np.argsort(self.programme.listed), self.rules.grid
        sizes = self.programme.sizes[self.programme.kinds[order]]
        boxes = grid.boxes(grid.centres[plan[order]], sizes[:, :2])
        return [Solid(box, height) for box, height in zip(boxes, sizes[:, 2].tolist())]

    def total(self, plan: np.ndarray, progress: Progress = SILENT) -> float:
        """The new buildings' exact kWh."""
        return self.assessor.total(self.solids(plan), progress)

    def assess(self, plan: np.ndarray, progress: Progress = SILENT) -> Assessment:
        """The exact kWh of a plan's buildings and of their neighbours."""
        return self.assessor.assess(self.solids(plan), progress)

    def excess(self, plan: np.ndarray, progress: Progress = SILENT) -> float:
        """By what share the neighbour who loses most is over the cap; 0 if none is."""
        if self.assessor.cap is None:
            return 0.0
        return max(self.assess(plan, progress).losses.max(initial=0) - self.assessor.cap - ROUNDING, 0.0)
