"""The shell optimiser: its speed, and the figures under "Accuracy" in docs/methods/shell-roofs.md."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from measure import peak_megabytes, report, seconds

from heliotect.core.geo.site import Site
from heliotect.core.shell.geometry.net import Net
from heliotect.core.shell.geometry.plan import make_plan
from heliotect.core.shell.optimise import optimise_shell
from heliotect.core.shell.result import ShellResult
from heliotect.core.shell.search.objective import Objective
from heliotect.core.shell.settings import THESIS_SWARM, ShellSettings
from heliotect.core.solar.sky.monthly import monthly_sky
from helpers.data import VALENCIA_GHI
from helpers.shells import (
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
SWARMS = 50


def evaluations() -> None:
    """The thesis's 24 facets as 24 triangles, and as 24 quadrilaterals of two triangles each."""
    net = Net(make_plan(THESIS_PLAN, THESIS_SITE), THESIS)
    swarms = np.random.default_rng(0).uniform(*net.bounds, (SWARMS, THESIS.swarm.particles, len(net)))
    for facets in (24, 48):
        objective = Objective(net, exposure_of(THESIS_PLAN, facets, six_instants()))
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


if __name__ == "__main__":
    evaluations()
    whole_year()
    thesis()
    shading()
