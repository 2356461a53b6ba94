"""From a plan to the best shell for the sun, with its floor, its ponds and its structure."""

from __future__ import annotations

import numpy as np
from shapely import Geometry

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.numbers import number
from ..base.progress import SILENT, Progress
from ..geo.grid import Raster
from ..geo.site import Site
from ..solar.sky.series import Sky
from . import summary
from .geometry.mesh import make_mesh
from .geometry.net import Net
from .geometry.plan import make_plan
from .irradiation.neighbours import Neighbours
from .irradiation.sunlight import Sunlight, make_lights
from .ponds import find_ponds
from .result import Front, Roof, ShellResult
from .search.baselines import arched, domes, vaults
from .search.feasible import Feasible
from .search.front import FrontSearch
from .search.objective import Objective
from .search.search import Search
from .settings import Goal, ShellSettings
from .structure.analysis import ELEMENTS, SEARCH_ELEMENTS, Analysis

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
    The result has all the numbers and facets, and is what `export` and the report write.
    """
    warnings: list[str] = []
    plan = make_plan(footprint, site, Progress(on_warning=warnings.append))
    net, mesh = Net(plan, settings), make_mesh(plan, settings.facets)
    lights = make_lights(sky, site, settings)
    neighbours = None if dsm is None else Neighbours(dsm, plan, site, settings)
    if neighbours is not None:
        progress.info(
            tr("The floor is at an elevation of {level} m.").format(level=number(neighbours.floor, 2))
        )
    for warning in warnings:
        progress.warn(warning)

    searched = 0.2 if settings.trade_off else 0.85
    first = progress.part(0, searched)
    feasible = Feasible(net, mesh, first.part(0, 0.02))
    sunlight = Sunlight(mesh, lights, neighbours, first.part(0.02, 0.1))
    objective = Objective(net, mesh, sunlight)
    flat, dome, vault = np.zeros(len(net)), domes(net, mesh), vaults(net, mesh)
    search = Search(objective, feasible)
    search.run([flat, *dome, *vault], first.part(0.1, 1))
    coarse, fine = Analysis(net, SEARCH_ELEMENTS), Analysis(net, ELEMENTS)

    def roof(rises: np.ndarray) -> Roof:
        return _roof(objective, sunlight, fine, rises, feasible.holds(rises))

    def best_of(baselines: list[np.ndarray]) -> Roof | None:
        choose = min if settings.goal is Goal.MINIMISE else max
        return choose(map(roof, baselines), key=lambda baseline: baseline.score, default=None)

    front = None
    if settings.trade_off:
        seeds = [search.best, feasible.anchor, flat, *dome, *vault, *arched(net)]
        members = FrontSearch(objective, feasible, coarse).run(seeds, fine, progress.part(searched, 0.78))
        front = Front(tuple(map(roof, progress.part(0.78, 0.85).each(members))), settings)
    best = roof(search.best) if front is None else _chosen(front, settings.member)
    finer_sun = Sunlight(mesh.refined(), lights, neighbours, progress.part(0.85, 0.98), only_target=True)
    finer = Objective(net, finer_sun.mesh, finer_sun)

    result = ShellResult(
        site=site,
        settings=settings,
        sky_label=sky.label,
        sky_kind=sky.kind,
        plan=plan,
        mesh=mesh,
        floor=(settings.floor_level or 0.0) if neighbours is None else neighbours.floor,
        shaded_by_neighbours=neighbours is not None,
        best=best,
        flat=roof(flat),
        start=roof(search.start),
        dome=best_of(dome),
        vault=best_of(vault),
        front=front,
        open_floor_kwh=sunlight.floor.open_kwh,
        finer_score=float(finer.scores(finer.heights(best.rises[None]))[0]),
        coarser_deflection_mm=coarse(best.rises, mesh).deflection_mm,
        history=tuple((count, objective.as_score(cost)) for count, cost in search.history),
        warnings=tuple(warnings),
    )
    _announce(result, progress)
    return result


def _chosen(front: Front, member: int) -> Roof:
    if member > len(front.members):
        message = tr(
            "There is no member {member}: the front ends at {count}. Choose another, or 0 for its knee."
        )
        raise InputError(message.format(member=member, count=len(front.members)))
    return front.members[member - 1 if member else front.knee]


def _announce(result: ShellResult, progress: Progress) -> None:
    progress.info(summary.sky_note(result))
    if result.front is not None:
        progress.info(summary.front_note(result, result.front))
    (progress.warn if summary.disappoints(result) else progress.info)(summary.comparison_with_flat(result))
    for note in (*summary.floor_notes(result), summary.structure_note(result)):
        progress.info(note)
    for caveat in summary.caveats(result):
        progress.warn(caveat)


def _roof(
    objective: Objective, sunlight: Sunlight, analysis: Analysis, rises: np.ndarray, keeps_limits: bool
) -> Roof:
    heights, mesh, net = objective.heights(rises[None]), objective.mesh, objective.net
    found, structure = sunlight.roof(heights), net.settings.structure
    steepest = np.hypot(*(matrix @ heights for matrix in mesh.gradient)).max()
    return Roof(
        rises=rises,
        surface=net.surface(rises),
        heights=heights[:, 0],
        facet_area_m2=found.area_m2[:, 0],
        facet_kwh_m2=found.kwh_m2[:, 0],
        facet_unshaded_kwh_m2=sunlight.roof.unshaded(heights).kwh_m2[:, 0],
        floor_kwh_m2=sunlight.floor.under_facets(heights[:, 0]),
        floor_kwh=float(sunlight.floor(heights)[0]),
        season_floor_kwh_m2=tuple(floor.under_facets(heights[:, 0]) for floor in sunlight.seasons),
        sun_kwh=float(sunlight(heights)[0]),
        score=float(objective.scores(heights)[0]),
        volume_m3=float(mesh.volume(heights)[0]),
        max_slope=float(np.degrees(np.arctan(steepest))),
        keeps_limits=keeps_limits,
        ponds=find_ponds(mesh, heights[:, 0]),
        weight_kg=float(found.area_m2.sum() * structure.thickness * structure.properties[2]),
        structure=analysis(rises, mesh),
    )
