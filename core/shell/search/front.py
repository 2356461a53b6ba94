"""A multi-objective swarm: the shapes that trade sun against strain energy, and weight if asked.

As in Coello, Pulido and Lechuga (2004), an archive holds the shapes that no other beats, and leads the
particles. Here each particle has its own blend of the objectives, by which it picks its leader and its best.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.special import logsumexp, softmax

from ...base.progress import Progress
from ..settings import MAX_MEMBERS
from ..structure.analysis import Analysis
from . import pareto
from .descent import descend
from .feasible import Feasible
from .objective import Objective
from .search import DERIVATIVE_STEP
from .swarm import fly

ARCHIVE = 150
# More than the front keeps, since finer elements show a few of them to be beaten.
CANDIDATES = 35
# The blends that are polished, as the sun's share in each. The stiff end comes first, to set the scale.
POLISHED = (0.0, 0.5, 0.85, 0.1, 0.7, 0.25, 0.97)
POLISH_STEPS = 20
# How closely the polish's smooth measure follows the greatest shortfall.
SHARPNESS = 20.0
POLISH_TOLERANCE = 1e-5
# The shares of the settings' iterations that are flown before the polish, and after it to fill the gaps.
EXPLORING, FILLING = 0.3, 0.2
# Smaller differences in a cost are rounding errors.
DECIMALS = 7


class FrontSearch:
    """Costs are the sun as `Objective.parts` gives it, the strain energy's logarithm, and perhaps the area.

    Every shape that it judges keeps the limits.
    """

    def __init__(self, objective: Objective, feasible: Feasible, analysis: Analysis) -> None:
        self._objective, self._feasible, self._analysis = objective, feasible, analysis
        self._net, self._settings = objective.net, objective.net.settings
        self._generator = np.random.default_rng(self._settings.seed)
        self._count = 3 if self._settings.trade_weight else 2
        self._rises, self._costs = np.empty((0, len(self._net))), np.empty((0, self._count))

    def run(self, seeds: list[np.ndarray], fine: Analysis, progress: Progress) -> np.ndarray:
        """The members' rises (members, rises), the best for the sun first. None beats another by `fine`.

        `seeds` are shapes to start from, the optimum for the sun among them.
        """
        swarm = self._settings.swarm
        self._judge(self._feasible.pulled_in(np.array(seeds)), progress.part(0, 0.01))
        self._swarm(math.ceil(EXPLORING * swarm.iterations), progress.part(0.01, 0.25), scatter=0.5)
        if self._settings.polish:
            blends = [[share, 1 - share, 0][: self._count] for share in POLISHED]
            blends += [[0, 0, 1], [0, 0.5, 0.5], [0.4, 0.3, 0.3], [0.5, 0, 0.5]] * (self._count == 3)
            for blend, part in progress.part(0.25, 0.7).parts(blends):
                self._polish(np.array(blend), part)
        self._swarm(math.ceil(FILLING * swarm.iterations), progress.part(0.7, 0.85), scatter=0.0)

        rises = self._rises[pareto.thinned(self._costs, CANDIDATES)]
        costs = self._costs_by(fine, rises, progress.part(0.85, 1))
        kept = pareto.undominated(costs)
        kept = kept[pareto.thinned(costs[kept], MAX_MEMBERS)]
        return rises[kept[np.argsort(costs[kept, 0], kind="stable")]]

    def _swarm(self, iterations: int, progress: Progress, scatter: float) -> None:
        """Particles start between members of the archive, and up to `scatter` of the way to anywhere."""
        swarm, bounds, generator = self._settings.swarm, self._net.bounds, self._generator
        blends = generator.dirichlet(np.ones(self._count), swarm.particles)
        first = self._leaders(blends)
        second = self._leaders(np.abs(blends + generator.normal(0, 0.2, blends.shape)))
        mix, stray = generator.random((2, swarm.particles, 1))
        position = first + mix * (second - first)
        position += scatter * stray * (generator.uniform(*bounds, position.shape) - position)
        velocity, own_best = np.zeros_like(position), position.copy()
        own_costs = np.full(blends.shape, np.inf)
        for _, part in progress.parts(range(iterations + 1)):
            position = self._feasible.repaired(position)
            costs = self._judge(position, part)
            better = self._shortfall(costs, blends) < self._shortfall(own_costs, blends)
            own_best[better], own_costs[better] = position[better], costs[better]
            bests = own_best, self._leaders(blends)
            position, velocity = fly(position, velocity, bests, bounds, swarm, generator)

    def _leaders(self, blends: np.ndarray) -> np.ndarray:
        return self._rises[self._shortfall(self._costs[:, None], blends).argmin(axis=0)]

    def _shortfall(self, costs: np.ndarray, blends: np.ndarray) -> np.ndarray:
        """Chebyshev's measure, which unlike a sum can also reach the hollows of a front."""
        return ((costs - self._costs.min(axis=0)) / self._spans() * blends).max(axis=-1)

    def _spans(self) -> np.ndarray:
        return np.maximum(np.ptp(self._costs, axis=0), 1e-3)

    def _polish(self, blend: np.ndarray, progress: Progress) -> None:
        """Downhill on a smooth form of `_shortfall`, from the archive's best for it."""
        net, step = self._net, DERIVATIVE_STEP * self._settings.height_range
        nudges = np.vstack([np.zeros(len(net)), step * np.eye(len(net))])
        used = np.flatnonzero(blend)
        ideal, weights = self._costs.min(axis=0)[used], SHARPNESS * (blend / self._spans())[used]
        # SLSQP first takes the curvature to be one, and so its first step to be the gradient.
        scale = net.plan.outline.area / 20
        idle = progress.part(0, 0)
        solved: dict[bytes, tuple[np.ndarray, np.ndarray]] = {}

        def solve(rises: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            """The sun, the energy's logarithm and the area; and the shell's moves."""
            if rises.tobytes() not in solved:
                (sun, area), (joules, moves) = self._parts(rises[None], idle), self._analysis.energy(rises)
                solved[rises.tobytes()] = np.r_[sun, np.log(joules), area], moves
                progress(len(solved) / (3 * POLISH_STEPS))
            return solved[rises.tobytes()]

        def shortfalls(rises: np.ndarray) -> np.ndarray:
            return weights * (solve(rises)[0][used] - ideal)

        def gradient(rises: np.ndarray) -> np.ndarray:
            (costs, moves), slopes = solve(rises), np.zeros((3, len(net)))
            slopes[1] = self._analysis.gradient(rises, moves) / np.exp(costs[1])
            if blend[1] < 1:
                nudged = self._parts(rises + nudges, idle)
                slopes[::2] = (nudged[:, 1:] - nudged[:, :1]) / step
            return scale / SHARPNESS * (softmax(shortfalls(rises)) * weights) @ slopes[used]

        def on_step(rises: np.ndarray) -> None:
            kept = self._feasible.pulled_in(np.nan_to_num(rises)[None])
            unmoved = np.allclose(kept, rises, rtol=0, atol=1e-12)
            self._keep(kept, solve(rises if unmoved else kept[0])[0][None, : self._count].round(DECIMALS))

        on_step(
            descend(
                lambda rises: scale / SHARPNESS * logsumexp(shortfalls(rises)),
                gradient,
                self._leaders(blend[None])[0],
                [net.bounds] * len(net),
                self._feasible.for_descent,
                on_step,
                steps=POLISH_STEPS,
                tolerance=scale * POLISH_TOLERANCE,
            )
        )

    def _judge(self, rises: np.ndarray, progress: Progress) -> np.ndarray:
        """The costs (shapes, objectives) of shapes that are then offered to the archive."""
        costs = self._costs_by(self._analysis, rises, progress)
        self._keep(rises, costs)
        return costs

    def _keep(self, rises: np.ndarray, costs: np.ndarray) -> None:
        every, all_costs = np.vstack([self._rises, rises]), np.vstack([self._costs, costs])
        kept = pareto.undominated(all_costs)
        if len(kept) > ARCHIVE:
            kept = kept[pareto.thinned(all_costs[kept], 2 * ARCHIVE // 3)]
        self._rises, self._costs = every[kept], all_costs[kept]

    def _costs_by(self, analysis: Analysis, rises: np.ndarray, progress: Progress) -> np.ndarray:
        sun, area = self._parts(rises, progress.part(0, 0.2))
        energy = [analysis.energy(shape)[0] for shape in progress.part(0.2, 1).each(rises)]
        return np.column_stack([sun, np.log(energy), area])[:, : self._count].round(DECIMALS)

    def _parts(self, rises: np.ndarray, progress: Progress) -> np.ndarray:
        batches = np.array_split(rises, -(-len(rises) // self._objective.batch))
        return np.hstack([self._objective.parts(batch) for batch in progress.each(batches)])
