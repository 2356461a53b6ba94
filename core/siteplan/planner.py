"""Where new buildings should stand so that their facades get the most sun."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
import shapely
from shapely import Geometry

from ..base.i18n import tr
from ..base.progress import SILENT, Progress
from ..geo.site import Site
from ..solar.sky.series import Sky
from .facades.blocks import Block
from .facades.exposure import describe
from .records import Cell, Neighbour, NewBuilding, Placement, Plan
from .rules.comparisons import conventional_plans, listed_plans
from .search.search import search_plans
from .settings import BuildingSize, ExposureSettings, PlotSettings, SearchSettings
from .study import PlanIrradiation, Study


def place_buildings(
    plot: Geometry,
    sizes: Sequence[BuildingSize],
    site: Site,
    sky: Sky,
    settings: PlotSettings | None = None,
    objective: ExposureSettings | None = None,
    search: SearchSettings | None = None,
    *,
    no_build: Sequence[Geometry | None] = (),
    neighbours: Sequence[Block] = (),
    compare: Mapping[str, Sequence[int]] | None = None,
    progress: Progress = SILENT,
) -> Placement:
    """The best site plans, beside the conventional ones and those named in `compare` by cell number.

    `plot` is a polygon in ground metres, or a point at the middle of the settings' rows and columns.
    """
    settings, objective = settings or PlotSettings(), objective or ExposureSettings()
    study = Study(plot, sizes, site, sky, settings, objective, no_build, neighbours, progress.part(0, 0.05))
    listed = listed_plans(compare or {}, study.programme, study.rules)
    _log(study, progress)
    baselines = [*conventional_plans(study.rules).items(), *listed.items()]
    found, convergence = search_plans(
        study, [plan for _, plan in baselines], search or SearchSettings(), progress.part(0.05, 0.85)
    )
    names = [tr("Best plan"), *(tr("Runner-up {number}").format(number=n) for n in range(1, len(found)))]
    named = [*zip(names, found), *baselines]
    plans = [_plan(study, name, plan, part) for (name, plan), part in progress.part(0.85, 0.98).parts(named)]
    sun = study.facade_irradiation(found[0], progress.part(0.98, 1))
    roofs = study.light.open_roof * sum(solid.footprint.area for solid in sun.solids) * objective.with_roofs
    return Placement(
        best=plans[0],
        runners_up=tuple(plans[1 : len(found)]),
        comparisons=tuple(plans[len(found) :]),
        facades=describe(sun, site, objective, progress.part(1, 1)).facades,
        unshaded_kwh=_unshaded_walls(study) + roofs,
        neighbours=_neighbours(study, study.irradiation(found[0])),
        plot=study.grid.plot,
        no_build=shapely.union_all(shapely.intersection(study.grid.plot, study.no_build or [None])),
        cells=_cells(study),
        rotation=round((site.true_azimuth(study.grid.azimuth) + 180) % 360 - 180, 6),
        convergence=convergence,
    )


def _log(study: Study, progress: Progress) -> None:
    grid, usable = study.grid, study.rules.usable.any(axis=0).sum()
    message = tr("The grid has {rows} rows and {columns} columns; a building may stand on {usable} cells.")
    progress.info(message.format(rows=grid.rows, columns=grid.columns, usable=usable))
    if study.no_build and not shapely.intersects(grid.plot, study.no_build).any():
        progress.warn(tr("No no-build area touches the plot."))
    if study.cap is not None and not study.around.assessed:
        progress.warn(tr("No neighbour is near the plot, so the limit on their loss has no effect."))


def _plan(study: Study, name: str, plan: np.ndarray, progress: Progress) -> Plan:
    irradiation, cells = study.irradiation(plan, progress), plan[np.argsort(study.programme.listed)] + 1
    parts = zip(study.programme.buildings, cells.tolist(), irradiation.new.tolist(), study.solids(plan))
    buildings = tuple(
        NewBuilding(number, size.name, cell, size.width, size.depth, size.height, kwh, solid.footprint)
        for number, (size, cell, kwh, solid) in enumerate(parts, 1)
    )
    lost, allowed = (
        float(irradiation.losses @ irradiation.before),
        study.rules.allows(plan) and not study.excess(plan),
    )
    return Plan(name, buildings, lost, 100 * float(irradiation.losses.max(initial=0)), allowed)


def _unshaded_walls(study: Study) -> float:
    """Walls count in full here, also where two buildings touch."""
    width, depth, height = study.programme.sizes[study.programme.kinds].T
    ends, fronts = study.light.open_walls(study.grid.axes) + study.light.open_walls(-study.grid.axes)
    return float(height @ (depth * ends + width * fronts))


def _neighbours(study: Study, irradiation: PlanIrradiation) -> tuple[Neighbour, ...]:
    figures = np.column_stack(
        [irradiation.before, irradiation.before * (1 - irradiation.losses), 100 * irradiation.losses]
    ).tolist()
    return tuple(
        Neighbour(number, solid.height, before, after, loss, solid.footprint)
        for number, solid, (before, after, loss) in zip(study.around.ids, study.around.solids, figures)
    )


def _cells(study: Study) -> tuple[Cell, ...]:
    """Those that touch the plot."""
    grid, usable = study.grid, study.rules.usable.any(axis=0).tolist()
    squares = grid.boxes(grid.centres, np.full(2, grid.cell_size))
    return tuple(
        Cell(index + 1, usable[index], squares[index])
        for index in np.flatnonzero(shapely.intersects(grid.plot, squares)).tolist()
    )
