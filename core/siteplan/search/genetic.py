"""The genetic algorithm of António, Monteiro and Afonso: one cell number for each building."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy import sparse

from ...base.progress import Progress
from ..rules.rules import Rules
from ..settings import SearchSettings
from .fitness import Fitness, Scored

SETTLED = 5e-4  # the share by which the elite's mean may still change
LOOK_ALIKE = 0.1  # plans that differ in no more than this share of the buildings
REPAIR_MOVES = 2  # for each building
# While the best plan is over the cap the search goes on, but only for so many times its patience.
INFEASIBLE_PATIENCE = 3


@dataclass(frozen=True)
class Evolution:
    """The last generation, ranked; and for each generation the best score and the elite's mean, in kWh."""

    population: Scored
    best: tuple[float, ...]
    elite_mean: tuple[float, ...]
    settled: bool


def evolve(fitness: Fitness, fallback: np.ndarray, settings: SearchSettings, progress: Progress) -> Evolution:
    """`fallback` is a plan that may be built; it stands in for random ones that cannot be repaired."""
    rules, rng = fitness.rules, np.random.default_rng(settings.seed)
    elite = max(1, round(settings.elite_share * settings.population))
    check = partial(progress, 0)
    population = fitness(random_plans(rules, settings.population, fallback, rng, check), check)
    best, means, excesses = [population.kwh[0]], [population.kwh[:elite].mean()], [population.excess[0]]
    settled = False
    while not settled and len(best) <= settings.generations:
        check = partial(progress, len(best) / settings.generations)
        children = _offspring(rules, population.plans, elite, settings.mutation, rng, check)
        population = (population[:elite] + fitness(children, check)).ranked()
        population = population[~look_alikes(rules, population.plans)]
        immigrants = random_plans(rules, settings.population - len(population), fallback, rng, check)
        population = (population + fitness(immigrants, check)).ranked()
        best.append(population.kwh[0])
        means.append(population.kwh[:elite].mean())
        excesses.append(population.excess[0])
        settled = has_settled(means, excesses, settings.patience)
    allowed = np.where(np.equal(excesses, 0), best, np.nan)
    return Evolution(population, tuple(allowed.tolist()), tuple(map(float, means)), settled)


def has_settled(means: list[float], excesses: list[float], patience: int) -> bool:
    """The published rule: the elite's mean has stayed put for some generations, and the best is feasible."""
    if excesses[-1] > 0:
        wait = INFEASIBLE_PATIENCE * patience
        return len(excesses) > wait and excesses[-1] >= excesses[-1 - wait]
    return len(means) > patience and bool(np.ptp(means[-1 - patience :]) <= SETTLED * means[-1])


def random_plans(
    rules: Rules, count: int, fallback: np.ndarray, rng: np.random.Generator, check: Callable[[], None]
) -> np.ndarray:
    """Cells (count, buildings) of plans that may be built."""
    plans = np.zeros((count, len(fallback)), dtype=int)
    for index in range(count):
        check()
        plans[index] = _repaired(rules, rules.scatter(rng), fallback, rng)
    return plans


def crossover(rules: Rules, first: np.ndarray, second: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """The cells that two tidy plans share stay; each other building takes its cell from either."""
    same = rules.keys(first)[:, None] == rules.keys(second)
    own, other = ~same.any(axis=1), ~same.any(axis=0)
    child = first.copy()
    child[own] = np.where(rng.random(own.sum()) < 0.5, first[own], second[other])
    return child


def look_alikes(rules: Rules, plans: np.ndarray) -> np.ndarray:
    """Which of the ranked plans are nearly the same as a better one."""
    count, buildings = plans.shape
    rows = sparse.csr_matrix(
        (np.ones(plans.size), rules.keys(plans).ravel(), buildings * np.arange(count + 1))
    )
    shared = (rows @ rows.T).toarray()
    return np.tril(buildings - shared <= LOOK_ALIKE * buildings, -1).any(axis=1)


def _offspring(
    rules: Rules,
    plans: np.ndarray,
    elite: int,
    mutation: float,
    rng: np.random.Generator,
    check: Callable[[], None],
) -> np.ndarray:
    """One child for each place outside the elite, from one parent inside it and one outside."""
    children = np.zeros_like(plans[elite:])
    for index in range(len(children)):
        check()
        first, second = plans[rng.integers(elite)], plans[rng.integers(elite, len(plans))]
        child = crossover(rules, first, second, rng)
        for building in np.flatnonzero(rng.random(len(child)) < mutation / len(child)):
            cells = rules.cells[rules.kinds[building]]
            child[building] = cells[rng.integers(len(cells))]
        children[index] = _repaired(rules, child, first, rng)
    return children


def _repaired(rules: Rules, plan: np.ndarray, fallback: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    return plan if rules.repair(plan, rng, REPAIR_MOVES * len(plan)) else fallback
