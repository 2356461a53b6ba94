"""The search for the best plans: evolve, polish, then rank the finalists by their exact worth."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import islice

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ..records import Convergence
from ..rules.rules import Rules
from ..settings import SearchSettings
from ..study import Study
from .fitness import Fitness, Scored
from .genetic import evolve
from .polish import polish

DISTINCT = 0.3  # the share of its buildings that a runner-up has elsewhere
EXTRA_STARTS = 2  # plans that are polished beyond the number of runners-up
CAP_ROUNDS = 5


def search_plans(
    study: Study, baselines: Sequence[np.ndarray], settings: SearchSettings, progress: Progress
) -> tuple[list[np.ndarray], Convergence]:
    """The best plan, then its runners-up. It is no worse than any of the `baselines` that keeps the rules."""
    rules = study.rules
    fallback = rules.some_plan(progress.part(0, 0.01))
    fitness = study.make_fitness(progress.part(0.01, 0.1))
    evolution = evolve(fitness, fallback, settings, progress.part(0.1, 0.6))
    wanted = settings.runners_up + 1
    starts = list(islice(_distinct(rules, evolution.population.plans), wanted + EXTRA_STARTS))
    baselines = [rules.tidy(plan) for plan in baselines if rules.allows(plan)]
    check = partial(progress, 0.6)
    if settings.local_search:
        best_baseline = fitness(np.array(baselines, dtype=int), check).plans[:1]
        polished = progress.part(0.6, 0.85).parts([*starts, *best_baseline])
        # Polishing may lead all starts to one plan, and then the runners-up are the starts themselves.
        starts = starts[1:wanted] + [polish(fitness, plan, part).plans[0] for plan, part in polished]
    finalists = _ranked(study, fitness, [*fitness.best.plans, *starts, *baselines], progress.part(0.85, 0.92))
    allowed = _within_cap(study, fitness, finalists, progress.part(0.92, 1))
    plans = list(islice(_distinct(rules, allowed), wanted))
    final = float(fitness.scorer(plans[0][None])[0])
    return plans, Convergence(
        evolution.best, evolution.elite_mean, final, fitness.evaluations, evolution.settled
    )


def _ranked(study: Study, fitness: Fitness, plans: Sequence[np.ndarray], progress: Progress) -> Scored:
    """By their exact kWh, since quick scores cannot tell near-equals apart."""
    unique = np.unique(plans, axis=0)
    kwh = [study.total(plan, part) for plan, part in progress.parts(unique)]
    excess = fitness.cap.excess(unique) if fitness.cap else np.zeros(len(unique))
    return Scored(unique, np.array(kwh), excess)[np.argsort(np.negative(kwh), kind="stable")]


def _within_cap(
    study: Study, fitness: Fitness, finalists: Scored, progress: Progress
) -> Iterator[np.ndarray]:
    """The finalists that keep to the cap by the exact method, best first.

    Where the estimate let the best one through wrongly, it is corrected and that plan polished again.
    """
    for part in (progress.part(done / CAP_ROUNDS, (done + 1) / CAP_ROUNDS) for done in range(CAP_ROUNDS)):
        hopeful = finalists.ranked().plans[0]
        if fitness.cap is None or not study.excess(hopeful, part.part(0, 0.3)):
            break
        fitness.cap.correct(hopeful, study.assess(hopeful).losses)
        again = polish(fitness, hopeful, part.part(0.3, 0.9)).plans[0]
        finalists = _ranked(study, fitness, [again, *finalists.plans], part.part(0.9, 1))
    found = False
    for plan in finalists.plans:
        if not study.excess(plan, progress.part(1, 1)):
            found = True
            yield plan
    if not found:
        message = tr(
            "No plan was found in which every neighbour loses at most {cap:g} % of its sun; the best reaches "
            "{least:.1f} %. Raise that limit, or use fewer or lower buildings."
        )
        least = min(study.assess(plan).losses.max() for plan in finalists.plans)
        raise InputError(
            message.format(cap=100 * (study.assessor.cap or 0), least=math.ceil(1000 * least) / 10)
        )


def _distinct(rules: Rules, plans: Iterable[np.ndarray]) -> Iterator[np.ndarray]:
    """Those that differ enough from all that were taken before."""
    taken: list[np.ndarray] = []
    for plan in plans:
        if all(rules.moved(plan, other) >= DISTINCT * len(plan) for other in taken):
            taken.append(plan)
            yield plan
