"""The search: a swarm on ever finer nets, and then a polish."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...base.progress import Progress
from ..geometry.net import carry
from ..geometry.splines import SplineSpace
from .descent import descend
from .feasible import Feasible
from .objective import Objective
from .swarm import minimise

# On a finer net, particles start up to this share of the range of heights from the best shape so far.
SCATTER = 0.5
POLISH_STEPS = 120
POLISH_TOLERANCE = 1e-7
# As a share of the range of heights.
DERIVATIVE_STEP = 1e-6

Spaces = tuple[SplineSpace, SplineSpace]


class Search:
    """Holds the `best` rises so far, and in `history` the number of evaluations with the best cost by then.

    Every shape that it judges keeps the limits.
    """

    def __init__(self, objective: Objective, feasible: Feasible) -> None:
        self._objective, self._feasible, self._net = objective, feasible, objective.net
        self._settings = objective.net.settings
        self._generator = np.random.default_rng(self._settings.seed)
        self._progress, self._done = Progress(), 0.0
        self.best = self.start = feasible.anchor
        self.cost = np.inf
        self.history: list[tuple[int, float]] = []

    def run(self, baselines: Iterable[np.ndarray], progress: Progress) -> None:
        """`baselines` are plain shapes. The swarm does not know them, but the result is never worse."""
        share = 0.6 if self._settings.polish else 1.0
        self._swarm(progress.part(0, share))
        if self._settings.polish:
            self._polish(progress.part(share, 0.9))
        before = self.cost
        for baseline in filter(self._feasible.holds, baselines):
            self._evaluate(baseline[None])
        if self._settings.polish and self.cost < before:
            self._polish(progress.part(0.9, 1))

    def _swarm(self, progress: Progress) -> None:
        net = self._net
        finest = net.flat.u, net.flat.v
        levels = [*(net.coarser() if self._settings.coarse_to_fine else []), finest]
        best = None
        for index, (spaces, part) in enumerate(progress.parts(levels)):
            best = self._run_swarm(
                spaces, None if best is None else carry(levels[index - 1], spaces) @ best, part
            )

    def _run_swarm(self, spaces: Spaces, best: np.ndarray | None, progress: Progress) -> np.ndarray:
        """One swarm on one net. Takes and gives the rises of all that net's points, supports included."""
        net, swarm = self._net, self._settings.swarm
        free = net.unsupported(*spaces)
        to_finest = carry(spaces, (net.flat.u, net.flat.v))[net.free][:, free].T
        start = self._generator.uniform(*net.bounds, (swarm.particles, free.sum()))
        if best is None:
            self.start = self._feasible.repaired(start[:1] @ to_finest)[0]
            self._evaluate(self.start[None])
        else:
            start = best[free] + np.linspace(0, SCATTER, len(start))[:, None] * (start - best[free])

        def cost(positions: np.ndarray) -> np.ndarray:
            self._done += 1 / (swarm.iterations + 1)
            return self._evaluate(self._feasible.repaired(positions @ to_finest))

        self._progress, self._done = progress, 0.0
        found = np.zeros(len(free))
        found[free] = minimise(cost, start, net.bounds, swarm, self._generator).position
        return found

    def _polish(self, progress: Progress) -> None:
        net, span = self._net, self._settings.height_range
        nudges = np.vstack([np.zeros(len(net)), np.eye(len(net))]) * DERIVATIVE_STEP * span
        # SLSQP first takes the curvature to be one. This is about the cost's: that of a slope, squared.
        scale = 3 * net.plan.outline.area

        def gradient(rises: np.ndarray) -> np.ndarray:
            costs = self._costs(rises + nudges)
            return scale * (costs[1:] - costs[0]) / (DERIVATIVE_STEP * span)

        def on_step(rises: np.ndarray) -> None:
            self._done += 1 / POLISH_STEPS
            self._evaluate(self._feasible.pulled_in(np.nan_to_num(rises)[None]))

        self._progress, self._done = progress, 0.0
        on_step(
            descend(
                lambda rises: scale * self._costs(rises[None])[0],
                gradient,
                self.best,
                [net.bounds] * len(net),
                self._feasible.for_descent,
                on_step,
                steps=POLISH_STEPS,
                tolerance=scale * POLISH_TOLERANCE,
            )
        )

    def _evaluate(self, rises: np.ndarray) -> np.ndarray:
        costs = self._costs(rises)
        if costs.min() < self.cost:
            self.best, self.cost = rises[costs.argmin()], float(costs.min())
        self.history.append((self._objective.evaluations, self.cost))
        return costs

    def _costs(self, rises: np.ndarray) -> np.ndarray:
        costs = []
        for batch in np.array_split(rises, -(-len(rises) // self._objective.batch)):
            self._progress(self._done)
            costs.append(self._objective.costs(batch))
        return np.concatenate(costs)
