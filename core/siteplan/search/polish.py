"""The local search: move one building, or swap two of different sizes, for as long as that helps."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...base.progress import Progress
from .fitness import Fitness, Scored

# A building's trial moves may cost this much to score, within the two counts below.
TRIAL_BYTES = 8_000_000
FEWEST_TRIALS = 6
MOST_TRIALS = 100
MAX_SWEEPS = 12


def polish(fitness: Fitness, plan: np.ndarray, progress: Progress) -> Scored:
    """The best plan that is reached from this one."""
    best = fitness(plan[None], partial(progress, 0))
    trials = int(np.clip(TRIAL_BYTES // fitness.scorer.plan_bytes, FEWEST_TRIALS, MOST_TRIALS))
    steps, unchanged = MAX_SWEEPS * len(plan), 0
    for step in range(steps):
        plan, building = best.plans[0], step % len(plan)
        progress(step / steps)
        changes = np.vstack(
            [_moves(fitness, plan, building, trials), _swaps(fitness, plan, building, trials)]
        )
        found = fitness(changes, partial(progress, step / steps))
        best, unchanged = (found[:1], 0) if len(found) and found.beats(best) else (best, unchanged + 1)
        if unchanged == len(plan):
            break
    return best


def _moves(fitness: Fitness, plan: np.ndarray, building: int, trials: int) -> np.ndarray:
    """The plan with one building on each of its most promising free cells."""
    cells = fitness.rules.free_cells(plan, building)
    cells = cells[np.argsort(fitness.scorer.rough_loss(plan, building, cells), kind="stable")]
    if fitness.cap is not None and len(cells) > trials:
        cells = fitness.cap.mildest(plan, building, cells, trials)
    cells = cells[:trials]
    plans = np.tile(plan, (len(cells), 1))
    plans[:, building] = cells
    return plans


def _swaps(fitness: Fitness, plan: np.ndarray, building: int, trials: int) -> np.ndarray:
    """The plan with one building in the place of each of the nearest of another size, and they in its."""
    rules = fitness.rules
    others = np.flatnonzero(rules.kinds != rules.kinds[building])
    apart = rules.grid.centres[plan[others]] - rules.grid.centres[plan[building]]
    others = others[np.argsort((apart**2).sum(axis=1).round(3), kind="stable")[:trials]]
    plans = np.tile(plan, (len(others), 1))
    plans[:, building], plans[np.arange(len(others)), others] = plan[others], plan[building]
    return plans[np.array([rules.allows(swapped) for swapped in plans], dtype=bool)]
