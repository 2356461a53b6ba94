from functools import cache
from itertools import combinations

import numpy as np
import pytest
from shapely import box

from heliotect.core.base.progress import SILENT
from heliotect.core.siteplan.facades.blocks import Block
from heliotect.core.siteplan.search.genetic import crossover, evolve, has_settled, look_alikes, random_plans
from heliotect.core.siteplan.search.search import search_plans
from heliotect.core.siteplan.settings import BuildingSize, ExposureSettings, PlotSettings, SearchSettings
from heliotect.core.solar.sky.monthly import monthly_sky
from helpers.data import VALENCIA_GHI
from helpers.site_plans import LAYOUTS, best_by_enumeration, grid_study, never_cancel, paper_study

SEEDS = range(10)
# Harder than the default settings, with which the benchmark repeats these checks.
BRIEF = {"population": 20, "generations": 10}


@cache
def prepared(count, side):
    """A study whose shadows are worked out once for all seeds."""
    study = paper_study(count, side)
    fitness = study.make_fitness()
    study.make_fitness = lambda progress=SILENT: type(fitness)(fitness.rules, fitness.scorer)
    return study


def search(study, **chosen):
    return search_plans(study, [], SearchSettings(runners_up=0, **chosen), SILENT)


def test_quick_scores_of_the_published_layouts_match_the_exact_values():
    plans, mwh = zip(*LAYOUTS.values())
    assert prepared(10, 10).make_fitness().scorer(np.array(plans) - 1) / 1000 == pytest.approx(mwh, rel=0.01)


def test_ten_seeds_reach_the_published_optimum_and_agree():
    study = prepared(10, 10)
    found = [study.total(search(study, seed=seed, **BRIEF)[0][0]) for seed in SEEDS]
    assert min(found) >= max(1000 * LAYOUTS["G"][1], study.total(np.array(LAYOUTS["G"][0]) - 1))
    assert max(found) / min(found) < 1.003


def test_ten_seeds_find_the_optimum_of_a_grid_that_can_be_enumerated():
    study = prepared(4, 5)
    optimum = best_by_enumeration(study, np.array(list(combinations(range(25), 4))))
    mirrored = {cell + 4 - 2 * (cell % 5) for cell in optimum}
    for seed in SEEDS:
        assert set(search(study, seed=seed, **BRIEF)[0][0]) in (optimum, mirrored)


def test_on_a_crowded_grid_evolution_alone_beats_as_many_random_plans():
    study = prepared(30, 8)
    fitness, fallback = study.make_fitness(), study.rules.some_plan(SILENT)
    evolved = evolve(fitness, fallback, SearchSettings(generations=15), SILENT).population.plans[0]
    drawn = random_plans(study.rules, fitness.evaluations, fallback, np.random.default_rng(1), never_cancel)
    luckiest = fitness(drawn, never_cancel).plans[0]
    assert study.total(evolved) > 1.01 * study.total(luckiest)


def test_quick_scores_match_exact_ones_with_sizes_neighbours_roofs_and_diffuse_light():
    sizes = [BuildingSize(2, 20, 20, 8), BuildingSize(2, 10, 18, 40), BuildingSize(3, 20, 8, 20)]
    neighbours = [Block(box(-40, -70, 30, -48), 35.0), Block(box(50, -20, 60, 40), 15.0)]
    sky, grid = monthly_sky(40.0, VALENCIA_GHI, (), 0.2), PlotSettings(20, rotation=-25, rows=3, columns=4)
    objective = ExposureSettings(months=(11, 12, 1, 6), with_roofs=True)
    study = grid_study(sizes, sky, grid, objective, neighbours)
    plans = random_plans(
        study.rules, 4, study.rules.some_plan(SILENT), np.random.default_rng(0), never_cancel
    )
    exact = [study.total(plan) for plan in plans]
    assert study.make_fitness().scorer(plans) == pytest.approx(exact, rel=0.003)


def test_the_best_plan_never_gets_worse_and_the_search_stops_by_its_rule():
    _, course = search(prepared(4, 5), patience=5, local_search=False)
    assert course.settled
    assert len(course.best) < 100
    assert np.all(np.diff(course.best) >= 0)
    assert np.ptp(course.elite_mean[-6:]) <= 5e-4 * course.elite_mean[-1] < np.ptp(course.elite_mean[-7:])


def test_a_settled_elite_does_not_stop_the_search_while_the_best_is_infeasible():
    assert has_settled([5.0] * 4, [0.0] * 4, patience=3)
    assert not has_settled([5.0] * 4, [0.1] * 4, patience=3)
    assert has_settled([5.0] * 10, [0.1] * 10, patience=3)


def test_the_seed_decides_the_course():
    first, again, other = (
        search(prepared(10, 10), seed=s, generations=2, local_search=False) for s in (3, 3, 4)
    )
    assert first[1] == again[1]
    assert first[0][0].tolist() == again[0][0].tolist() != other[0][0].tolist()


def test_a_child_keeps_what_its_parents_share_and_takes_the_rest_from_both():
    rules, rng = prepared(4, 5).rules, np.random.default_rng(0)
    first, second = np.array([0, 3, 7, 9]), np.array([3, 9, 12, 20])
    children = {frozenset(crossover(rules, first, second, rng).tolist()) for _ in range(40)}
    assert children == {frozenset((3, 9, a, b)) for a in (0, 12) for b in (7, 20)}


def test_look_alikes_of_a_better_plan_are_deleted():
    best = np.arange(10)
    plans = np.array([best, [*best[:8], 50, 60], best, [*best[1:], 70]])
    assert look_alikes(prepared(10, 10).rules, plans).tolist() == [False, False, True, True]
