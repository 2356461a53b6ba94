"""The shell optimiser: its speed, and the figures under "Accuracy" in docs/methods/shell-roofs.md.

Name some of its parts, such as `front`, to run only those.
"""

from __future__ import annotations

import sys
from dataclasses import replace

import numpy as np
import shapely
from measure import peak_megabytes, report, seconds

from heliotect.core.geo.site import Site
from heliotect.core.shell.geometry.net import Net
from heliotect.core.shell.geometry.plan import make_plan
from heliotect.core.shell.optimise import optimise_shell
from heliotect.core.shell.result import ShellResult
from heliotect.core.shell.search.objective import Objective
from heliotect.core.shell.settings import THESIS_SWARM, Period, ShellSettings, SwarmSettings, Target
from heliotect.core.solar.sky.monthly import monthly_sky
from helpers.data import VALENCIA_GHI
from helpers.references import shell_cases
from helpers.shells import (
    CANOPY,
    L_PLAN,
    THESIS,
    THESIS_PLAN,
    THESIS_SITE,
    even_year,
    exposure_of,
    folds,
    ray_cast,
    six_instants,
    tilted_plane,
)

VALENCIA = Site(39.47, -0.34)
YEAR = monthly_sky(VALENCIA.latitude, VALENCIA_GHI, (), 0.2)
SUMMER = ShellSettings(period=Period.MONTHS, months=(6, 7, 8), min_headroom=2.2)
SWARMS = 50


def evaluations() -> None:
    """The thesis's 24 facets as 24 triangles, and as 24 quadrilaterals of two triangles each."""
    net = Net(make_plan(THESIS_PLAN, THESIS_SITE), THESIS)
    swarms = np.random.default_rng(0).uniform(*net.bounds, (SWARMS, THESIS.swarm.particles, len(net)))
    for facets in (24, 48):
        exposure = exposure_of(THESIS_PLAN, facets, six_instants())
        objective = Objective(net, exposure.mesh, lambda heights, on=exposure: on(heights).total_kwh)
        rate = swarms[..., 0].size / seconds(lambda costs=objective.costs: list(map(costs, swarms)))
        report(f"Evaluations: {facets} facets, six instants, shadows on", rate, "a second", at_least=2000)


def whole_year() -> None:
    results = []
    took = seconds(lambda: results.append(optimise_shell(THESIS_PLAN, VALENCIA, YEAR, ShellSettings())), 1)
    report(f"A shell of {len(results[0].mesh)} facets over a whole year", took, "s", at_most=60)
    report("  its change on four times the facets", 100 * results[0].mesh_error, "%", at_most=2)
    report("  peak memory", peak_megabytes(), "MB")


def thesis() -> None:
    for day, published in ((17, 4278), (198, 3586)):
        report(
            f"The tilted plane on day {day}, by the equations {published}", 1000 * tilted_plane(day), "Wh/m²"
        )
    sky = even_year()

    def ten_seeds(settings: ShellSettings) -> list[ShellResult]:
        return [optimise_shell(THESIS_PLAN, THESIS_SITE, sky, replace(settings, seed=n)) for n in range(10)]

    runs = ten_seeds(THESIS)
    scores = [run.best.score for run in runs]
    report("The flat roof, by the equations 61.27", runs[0].flat.score, "kW")
    report("Ten seeds: the worst", max(scores), "kW", at_most=runs[0].flat.score)
    report("  their spread", 100 * (max(scores) / min(scores) - 1), "%", at_most=0.5)
    report("  the largest change on four times the facets", 100 * max(r.mesh_error for r in runs), "%")
    # The last entry of a history is the comparison with the flat roof, which that swarm does not reach.
    runs = ten_seeds(replace(THESIS, swarm=THESIS_SWARM, coarse_to_fine=False, polish=False))
    report("Ten seeds of the thesis's swarm: mean start", np.mean([run.start.score for run in runs]), "kW")
    report("  mean end", np.mean([run.history[-2][1] for run in runs]), "kW")
    result = optimise_shell(THESIS_PLAN, THESIS_SITE, sky, replace(THESIS, facets=192, min_volume=95))
    for name, roof in (("optimum", result.best), ("dome", result.dome), ("barrel vault", result.vault)):
        report(f"Enclosing 95 m³: the {name}", roof.score, "kW")


def shading() -> None:
    # Every 53rd step visits all hours and seasons, and keeps the ray caster to a few seconds.
    year = YEAR.select(np.arange(len(YEAR)) % 53 == 7)
    for name, site, sky in (("six instants", THESIS_SITE, six_instants()), ("a year", VALENCIA, year)):
        exposure = exposure_of(THESIS_PLAN, 192, sky, site)
        heights = folds(exposure.mesh.points)
        found = exposure(heights[:, None])
        cast, unshaded = ray_cast(np.c_[exposure.mesh.points, heights][exposure.mesh.triangles], sky)
        areas, errors = found.area_m2[:, 0], np.abs(found.kwh_m2[:, 0] - cast) / cast.mean()
        error = abs(found.total_kwh[0] / (areas @ cast) - 1)
        report(f"A folded shell against a ray caster, {name}", 100 * error, "%", at_most=1)
        report("  single facets, 95th percentile", 100 * np.percentile(errors, 95), "%")
        report("  lost to shade", 100 * (1 - areas @ cast / (areas @ unshaded)), "%")


def floor() -> None:
    for drains in (False, True):
        result = optimise_shell(CANOPY, VALENCIA, YEAR, replace(SUMMER, target=Target.FLOOR, drains=drains))
        gain = 100 * result.gain_over(result.flat)
        report(f"A summer canopy{' that drains' * drains}: less sun on its floor", gain, "%", at_least=15)
    summer = YEAR.in_months([6, 7, 8])
    corners = np.c_[result.mesh.points, result.best.heights][result.mesh.triangles]
    cast = CANOPY.area * shell_cases.floor_by_rays(result.plan.outline, corners, summer)[1].mean()
    report("  against a ray caster", 100 * abs(result.best.floor_kwh / cast - 1), "%", at_most=2)
    result = optimise_shell(CANOPY, VALENCIA, YEAR, SUMMER)
    report(
        "The least sun on its roof: more on its floor",
        100 * (result.best.floor_kwh / result.flat.floor_kwh - 1),
        "%",
    )


def drainage() -> None:
    settings = replace(THESIS, drains=True, facets=200, swarm=SwarmSettings(particles=10, iterations=5))
    plans = {"a rectangle": CANOPY, "an L": L_PLAN, "a circle": shapely.Point(0, 0).buffer(6, 16)}
    for name, plan in plans.items():
        targets = enumerate([Target.ROOF, Target.FLOOR] * 5)
        runs = [
            optimise_shell(plan, VALENCIA, YEAR, replace(settings, seed=seed, target=target))
            for seed, target in targets
        ]
        on_facets = max(shell_cases.pond_on_facets(run.mesh, run.best.heights) for run in runs)
        smooth = max(shell_cases.pond_on_surface(run.best.surface, run.plan.outline, 151) for run in runs)
        report(f"Ten seeds on {name}: the deepest pond on the facets", 1000 * on_facets, "mm", at_most=0)
        report("  on the exact surface", 1000 * smooth, "mm", at_most=1)


def structure() -> None:
    for count in (400, 1600, 6400):
        error = shell_cases.scordelis_lo(count) / shell_cases.SCORDELIS_LO - 1
        report(f"The Scordelis-Lo roof on {count} elements, against 0.3024", 100 * error, "%")
    for count in (32, 128, 512):
        error = shell_cases.navier(count) / shell_cases.NAVIER - 1
        report(f"Navier's plate on {count} elements, against 0.00406", 100 * error, "%")


def front() -> None:
    results, settings = [], ShellSettings(drains=True)
    traded = replace(settings, trade_off=True)
    took = seconds(lambda: results.append(optimise_shell(CANOPY, VALENCIA, YEAR, traded)), 1)
    report("The front of a canopy that drains, over a whole year", took, "s", at_most=60)
    found, alone = results[0].front, optimise_shell(CANOPY, VALENCIA, YEAR, replace(settings, seed=2))
    report("  its members", len(found.members), "", at_least=15)
    report(
        "  its sunny end over another seed's optimum",
        100 * (found.members[0].score / alone.best.score - 1),
        "%",
        at_most=2,
    )
    share = found.members[found.stiffest].structure.strain_energy_j / alone.flat.structure.strain_energy_j
    report("  its stiff end's share of a flat slab's strain energy", 100 * share, "%", at_most=33)


if __name__ == "__main__":
    for part in (evaluations, whole_year, thesis, shading, floor, drainage, structure, front):
        if part.__name__ in sys.argv or len(sys.argv) == 1:
            part()
