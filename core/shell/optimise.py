"""From a plan to the shell that takes the least, or the most, sun."""

from __future__ import annotations

import numpy as np
from shapely import Geometry

from ..base.i18n import tr
from ..base.numbers import number
from ..base.progress import SILENT, Progress
from ..geo.grid import Raster
from ..geo.site import Site
from ..solar.sky.series import Sky
from .geometry.mesh import make_mesh
from .geometry.net import Net
from .geometry.plan import make_plan
from .irradiation.exposure import Exposure
from .irradiation.neighbours import Neighbours
from .irradiation.period import period_irradiation, period_sky
from .result import Roof, ShellResult
from .search.baselines import domes, vaults
from .search.feasible import Feasible
from .search.objective import Objective
from .search.search import Search
from .settings import Goal, Period, ShellSettings
from .summary import beats_flat, caveats, comparison_with_flat, sky_note

DEFAULTS = ShellSettings()


def optimise_shell(
    footprint: Geometry,
    site: Site,
    sky: Sky,
    settings: ShellSettings = DEFAULTS,
    dsm: Raster | None = None,
    progress: Progress = SILENT,
) -> ShellResult:
    """Find the best roof over a polygon in ground metres, under a whole year's `sky`.

    With a surface model, its buildings and trees shade the shell, except those on the plan itself.
    """
    warnings: list[str] = []
    plan = make_plan(footprint, site, Progress(on_warning=warnings.append))
    net, mesh = Net(plan, settings), make_mesh(plan, settings.facets)
    light = period_irradiation(
        period_sky(sky, site, settings),
        site,
        settings.diffuse_model,
        open_ground=settings.period is Period.SIX_INSTANTS,
    )
    neighbours = None if dsm is None else Neighbours(dsm, plan, site, settings)
    if neighbours is not None:
        progress.info(
            tr("The floor is at an elevation of {level} m.").format(level=number(neighbours.floor, 2))
        )
    for warning in warnings:
        progress.warn(warning)

    feasible = Feasible(net, mesh, progress.part(0, 0.02))
    objective = Objective(net, Exposure(mesh, light, neighbours, progress.part(0.02, 0.08)))
    flat, dome, vault = np.zeros(len(net)), domes(net, mesh), vaults(net, mesh)
    search = Search(objective, feasible)
    search.run([flat, *dome, *vault], progress.part(0.08, 0.85))
    finer = Objective(net, Exposure(mesh.refined(), light, neighbours, progress.part(0.85, 1)))

    def shape(rises: np.ndarray) -> Roof:
        return _shape(objective, rises, feasible.holds(rises))

    def best_of(baselines: list[np.ndarray]) -> Roof | None:
        choose = min if settings.goal is Goal.MINIMISE else max
        return choose(map(shape, baselines), key=lambda baseline: baseline.score, default=None)

    result = ShellResult(
        site=site,
        settings=settings,
        sky_label=sky.label,
        sky_kind=sky.kind,
        plan=plan,
        mesh=mesh,
        floor=(settings.floor_level or 0.0) if neighbours is None else neighbours.floor,
        shaded_by_neighbours=neighbours is not None,
        best=shape(search.best),
        flat=shape(flat),
        start=shape(search.start),
        dome=best_of(dome),
        vault=best_of(vault),
        finer_score=_shape(finer, search.best, True).score,
        history=tuple((count, objective.as_score(cost)) for count, cost in search.history),
        warnings=tuple(warnings),
    )
    _announce(result, progress)
    return result


def _announce(result: ShellResult, progress: Progress) -> None:
    progress.info(sky_note(result))
    (progress.info if beats_flat(result) else progress.warn)(comparison_with_flat(result))
    for caveat in caveats(result):
        progress.warn(caveat)


def _shape(objective: Objective, rises: np.ndarray, keeps_limits: bool) -> Roof:
    heights, mesh = objective.heights(rises[None]), objective.mesh
    found = objective.exposure(heights)
    steepest = np.hypot(*(matrix @ heights for matrix in mesh.gradient)).max()
    return Roof(
        surface=objective.net.surface(rises),
        heights=heights[:, 0],
        facet_area_m2=found.area_m2[:, 0],
        facet_kwh_m2=found.kwh_m2[:, 0],
        facet_unshaded_kwh_m2=objective.exposure.unshaded(heights).kwh_m2[:, 0],
        score=float(objective.scores(found)[0]),
        volume_m3=float(mesh.volume(heights)[0]),
        max_slope=float(np.degrees(np.arctan(steepest))),
        keeps_limits=keeps_limits,
    )
