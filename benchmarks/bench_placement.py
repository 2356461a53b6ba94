"""Facade exposure and the search for site plans: their accuracy and their speed."""

from __future__ import annotations

from itertools import combinations

import numpy as np
import shapely
from measure import peak_megabytes, report, seconds

from heliotect.core.base.progress import SILENT
from heliotect.core.siteplan.facades.blocks import Block
from heliotect.core.siteplan.facades.exposure import facade_exposure
from heliotect.core.siteplan.planner import place_buildings
from heliotect.core.siteplan.records import Placement
from heliotect.core.siteplan.search.genetic import random_plans
from heliotect.core.siteplan.settings import BuildingSize, Placing, PlotSettings, SearchSettings
from heliotect.core.solar.sky.monthly import monthly_sky
from helpers import site_plans as paper
from helpers.data import VALENCIA_GHI

SEEDS = range(10)


def search(count: int, side: int, seed: int = 1, placing: Placing = Placing.GRID) -> Placement:
    grid, settings = PlotSettings(rows=side, columns=side, placing=placing), SearchSettings(seed=seed)
    sizes = [BuildingSize(count)]
    return place_buildings(
        shapely.Point(0, 0), sizes, paper.PAPER_SITE, paper.paper_sky(), grid, search=settings
    )


def worst_error(found: list[float], expected: list[float]) -> float:
    return 100 * np.abs(np.divide(found, expected) - 1).max()


def accuracy() -> None:
    site, sky = paper.PAPER_SITE, paper.paper_sky()
    walls = facade_exposure(paper.paper_blocks([1]), site, sky).facades
    error = worst_error([wall.kwh_m2 for wall in walls], [paper.UNSHADED[wall.azimuth] for wall in walls])
    report("Unshaded walls against the exact values, worst", error, "%", at_most=1)
    plans, mwh = zip(*paper.LAYOUTS.values())
    found = [facade_exposure(paper.paper_blocks(cells), site, sky).total_kwh / 1000 for cells in plans]
    report("Layouts A to G against the exact values, worst", worst_error(found, mwh), "%", at_most=1)

    blocks, suns = paper.awkward_blocks(), paper.sun_directions(sky, site, 1.0)
    walls = facade_exposure(blocks, site, sky).facades
    cast = [paper.cast_facade(wall, blocks, *suns, 377) for wall in walls]
    error = worst_error([wall.kwh_m2 for wall in walls], cast)
    report("Concave buildings against a ray caster, worst wall", error, "%", at_most=1)
    error = worst_error([sum(wall.kwh for wall in walls)], [np.dot(cast, [wall.area_m2 for wall in walls])])
    report("Concave buildings against a ray caster, total", error, "%", at_most=1)


def published_case() -> None:
    study = paper.paper_study(10, 10)
    scorer = study.make_fitness().scorer
    plans = random_plans(study.rules, 3000, np.arange(10), np.random.default_rng(0), paper.never_cancel)
    report(
        "Published case: plans scored", len(plans) / seconds(lambda: scorer(plans)), "a second", at_least=1000
    )
    found = []
    times = [seconds(lambda seed=seed: found.append(search(10, 10, seed)), 1) for seed in SEEDS]
    report("Published case: the slowest search of ten seeds", max(times), "s", at_most=20)
    kwh, published = [item.best.total_kwh for item in found], study.total(np.array(paper.LAYOUTS["G"][0]) - 1)
    report("Published case: the worst seed's gain over G", 100 * (min(kwh) / published - 1), "%", at_least=0)
    report("Published case: the spread of ten seeds", 100 * (max(kwh) / min(kwh) - 1), "%", at_most=0.3)


def small_grid() -> None:
    study = paper.paper_study(4, 5)
    optimum = paper.best_by_enumeration(study, np.array(list(combinations(range(25), 4))))
    best = study.total(np.array(sorted(optimum)))
    hits = sum(search(4, 5, seed).best.total_kwh >= best * (1 - 1e-9) for seed in SEEDS)
    report("4 buildings on 25 cells: seeds that find the optimum", hits, "of 10", at_least=10)


def crowded_grid() -> None:
    study, found = paper.paper_study(30, 8), search(30, 8)
    count, rng = found.convergence.evaluations, np.random.default_rng(1)
    drawn = random_plans(study.rules, count, study.rules.some_plan(SILENT), rng, paper.never_cancel)
    luckiest = study.total(study.make_fitness()(drawn, paper.never_cancel).plans[0])
    gain = 100 * (found.best.total_kwh / luckiest - 1)
    report(f"30 buildings on 64 cells: gain over {count} random plans", gain, "%", at_least=0)
    error = worst_error([found.convergence.final], [found.best.total_kwh])
    report("30 buildings on 64 cells: quick score against the exact one", error, "%", at_most=1)


def twelve_slabs() -> None:
    plot, sky, found = shapely.box(0, 0, 185, 160), monthly_sky(40.0, VALENCIA_GHI, (), 0.2), []
    slabs, rules = [BuildingSize(12, 60, 12, 18)], PlotSettings(placing=Placing.ANYWHERE, min_distance=10)
    took = seconds(lambda: found.append(place_buildings(plot, slabs, paper.PAPER_SITE, sky, rules)), 1)
    (placement,) = found
    report("Twelve slabs, placed anywhere", took, "s", at_most=60)
    plans = (placement.best, *placement.runners_up)
    broken = sum(len(paper.broken_rules(plan, plot, distance=10)) for plan in plans)
    report("Twelve slabs: broken rules, by shapely", broken, "rules", at_most=0)
    report("Twelve slabs: gain over plain rows", 100 * placement.gain_over(placement.plain), "%", at_least=0)
    error = worst_error([placement.convergence.final], [placement.best.total_kwh])
    report("Twelve slabs: quick score against the exact one", error, "%", at_most=1)


def published_case_anywhere() -> None:
    kwh = [search(10, 10, seed, Placing.ANYWHERE).best.total_kwh for seed in SEEDS[:5]]
    gain = 100 * (min(kwh) / search(10, 10).best.total_kwh - 1)
    report("Published case, anywhere: the worst seed's gain over the grid", gain, "%", at_least=0)
    report(
        "Published case, anywhere: the spread of five seeds", 100 * (max(kwh) / min(kwh) - 1), "%", at_most=1
    )


def sun_hours() -> None:
    blocks, suns = paper.awkward_blocks(), paper.minute_suns(40.0)
    walls = facade_exposure(blocks, paper.PAPER_SITE, paper.paper_sky()).facades
    error = max(abs(wall.sun_hours - paper.cast_window(wall, blocks, suns)) for wall in walls)
    report("Hours of sun against a ray caster, worst wall", 60 * error, "minutes", at_most=10)


def large_cases() -> None:
    report("50 buildings on 400 cells", seconds(lambda: search(50, 20), 1), "s", at_most=120)
    rng, sky = np.random.default_rng(0), monthly_sky(40.0, VALENCIA_GHI, (), 0.2)
    corners = [(15 * (i % 40) + 12 * (i % 40 // 5), 30 * (i // 40)) for i in range(1000)]
    town = [Block(shapely.box(x, y, x + 15, y + 16), 3.0 * rng.integers(2, 9)) for x, y in corners]
    took = seconds(lambda: facade_exposure(town, paper.PAPER_SITE, sky), 1)
    report("Facades of 1,000 terraced buildings", took, "s")
    report("Peak memory", peak_megabytes(), "MB")


if __name__ == "__main__":
    accuracy()
    published_case()
    small_grid()
    crowded_grid()
    twelve_slabs()
    published_case_anywhere()
    sun_hours()
    large_cases()
