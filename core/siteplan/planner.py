"""Where new buildings should stand so that their facades get the most sun."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import shapely
from shapely import Geometry

from ..base.i18n import tr
from ..base.progress import SILENT, Progress
from ..geo.directions import lengths
from ..geo.grid import Raster, grown
from ..geo.polygons import valid_area
from ..geo.site import Site
from ..solar.sky.series import Sky
from .assessor import Assessor
from .facades.blocks import Block, Solid, repair_blocks
from .facades.exposure import describe
from .facades.ground import stand_on
from .facades.sun_hours import ground_hours
from .facades.walls import find_walls
from .free.designs import Layout, Schedule, schedule_of_drawing, schedule_of_sizes
from .free.room import CellRoom, Limits, Room
from .free.search import FreeSearch
from .records import Cell, Convergence, Neighbour, NewBuilding, Placement, Plan
from .rules.comparisons import conventional_plans, listed_plans
from .rules.names import Rule
from .rules.plot import SLACK, PlotGrid, lay_grid, plot_and_axis, usable_cells
from .rules.rules import Programme, Rules
from .search.scorer import check_table_size
from .search.search import search_plans
from .settings import BuildingSize, ExposureSettings, Placing, PlotSettings, SearchSettings, SunHoursSettings
from .study import Study


@dataclass(frozen=True)
class _Job:
    """What both searches start from. `judge` allows for limits that are not drawn exactly."""

    site: Site
    settings: PlotSettings
    schedule: Schedule
    judge: Room
    exact: Assessor
    grid: PlotGrid | None


@dataclass(frozen=True)
class _Found:
    """The best layout and its runners-up, and the conventional ones by name."""

    best: list[Layout]
    plain: dict[str, Layout]
    convergence: Convergence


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
    drawn: Sequence[Block] = (),
    terrain: Raster | None = None,
    sun: SunHoursSettings | None = None,
    ground_map: bool = False,
    compare: Mapping[str, Sequence[int]] | None = None,
    progress: Progress = SILENT,
) -> Placement:
    """The best site plans, beside plain ones, the `drawn` one and those named in `compare` by cell number.

    `plot` is a polygon in ground metres, or a point at the middle of the settings' rows and columns.
    `drawn` buildings take the place of `sizes`. `terrain` holds the ground's heights in metres. With
    `ground_map`, the hours of sun on the ground around the best plan are found too.
    """
    settings, objective = settings or PlotSettings(), (objective or ExposureSettings()).at(site)
    search, sun, start = search or SearchSettings(), sun or SunHoursSettings(), progress.part(0, 0)
    area, axis = plot_and_axis(plot, site, settings)
    schedule = schedule_of_drawing(drawn, start) if drawn else schedule_of_sizes(sizes, axis)
    on_grid, grid, others = settings.placing is Placing.GRID, None, {}
    if on_grid or compare:
        grid = lay_grid(plot, np.max([design.size for design in schedule.designs], axis=0), site, settings)
        cells = listed_plans(compare or {}, len(schedule.kinds), grid)
        others = {name: _on_cells(schedule, grid, plan) for name, plan in cells.items()}
    tallest = max(design.height for design in schedule.designs)
    exact = Assessor(
        area, tallest, site, sky, settings, objective, sun, neighbours, terrain, progress.part(0, 0.05)
    )
    barred = [valid_area(shape) for shape in progress.part(0.05, 0.05).each(no_build)]
    rules = (settings.setback, settings.min_distance, settings.turn, settings.right_angles)
    limits = Limits(area, axis, site.grid_azimuth(0.0), barred, exact.around.occupied, *rules)
    job = _Job(site, settings, schedule, Room(limits, schedule.designs, -SLACK), exact, grid)
    _warn(job, progress)

    find = partial(_search_grid, grid) if grid and on_grid else _search_anywhere
    found = find(job, list(others.values()), search, progress.part(0.05, 0.8))
    names = [tr("Best plan"), *(tr("Runner-up {number}").format(number=n) for n in range(1, len(found.best)))]
    named = [*zip(names, found.best), *found.plain.items(), *others.items()]
    named += [(tr("As drawn"), schedule.drawn)] if schedule.drawn else []
    plans = [_plan(job, name, layout, part) for (name, layout), part in progress.part(0.8, 0.9).parts(named)]
    comparisons, solids = plans[len(names) :], schedule.solids(found.best[0], exact.ground)

    walls = exact.irradiation(solids, progress.part(0.9, 0.91))
    facades = describe(walls, site, objective, exact.path, exact.ground, progress.part(0.91, 0.92)).facades
    affected, hours = _neighbours(job, solids, progress.part(0.92, 0.94)), None
    if ground_map:
        every, bounds = solids + exact.around.solids, grown(area.bounds, tallest)
        edges, last = walls.walls.edges, progress.part(0.94, 1)
        hours = ground_hours(bounds, every, edges, exact.path, exact.ground, sun.ground_cell, last)
    return Placement(
        best=plans[0],
        runners_up=tuple(plans[1 : len(names)]),
        comparisons=tuple(comparisons),
        facades=facades,
        unshaded_kwh=sum(_unshaded(exact, solid) for solid in solids),
        neighbours=affected,
        plot=area,
        no_build=shapely.union_all(shapely.intersection(area, barred or [None])),
        cells=_cells(job),
        rotation=_rotation(site, axis),
        convergence=found.convergence,
        settings=settings,
        sun=sun,
        plain=max(comparisons[: len(found.plain)], key=lambda p: (p.allowed, p.total_kwh), default=None),
        drawn=comparisons[-1] if schedule.drawn else None,
        ground_sun=hours,
    )


def _search_anywhere(job: _Job, listed: list[Layout], settings: SearchSettings, progress: Progress) -> _Found:
    room = Room(job.judge.limits, job.schedule.designs)
    search = FreeSearch(room, job.schedule, job.exact, job.settings, progress.part(0, 0.03))
    plain = search.plain_plans(progress.part(0.03, 0.05))
    given = [layout for layout in (*listed, job.schedule.drawn) if layout and not job.judge.broken(layout)]
    given = [layout for layout in given if _within_angles(room, layout)]
    starts = [*plain.values(), *given] or [job.schedule.in_order(search.packed(progress.part(0.05, 0.05)))]
    best, convergence = search.run(starts, settings, progress.part(0.05, 1))
    return _Found(best, plain, convergence)


def _search_grid(
    grid: PlotGrid, job: _Job, listed: list[Layout], settings: SearchSettings, progress: Progress
) -> _Found:
    schedule, exact, limits = job.schedule, job.exact, job.judge.limits
    designs = [schedule.designs[kind] for kind in schedule.kinds]
    programme = Programme([BuildingSize(1, d.size[0], d.size[1], d.height) for d in designs])
    # Shadows can be stored for each offset between cells only for boxes on level ground.
    stored = exact.ground is None and not exact.min_hours and schedule.drawn is None
    if stored:
        check_table_size(len(programme.sizes), grid)
    rules = Rules(grid, programme, limits.no_build, limits.occupied, job.settings, progress.part(0, 0.01))
    message = tr("The grid has {rows} rows and {columns} columns; a building may stand on {usable} cells.")
    progress.info(message.format(rows=grid.rows, columns=grid.columns, usable=rules.usable.any(axis=0).sum()))

    def layout_of(plan: np.ndarray) -> Layout:
        return _on_cells(schedule, grid, plan[np.argsort(programme.listed)])

    conventional = conventional_plans(rules)
    baselines = [*conventional.values(), *(_cells_of(grid, layout)[programme.listed] for layout in listed)]
    if stored:
        plans, convergence = search_plans(
            Study(programme, rules, exact), baselines, settings, progress.part(0.01, 1)
        )
        best = [layout_of(plan) for plan in plans]
    else:
        starts = [*filter(rules.allows, baselines), rules.some_plan(progress.part(0.01, 0.02))]
        room = CellRoom(limits, schedule.designs, -SLACK, grid)
        search = FreeSearch(room, schedule, exact, job.settings, progress.part(0.02, 0.05))
        best, convergence = search.run([layout_of(plan) for plan in starts], settings, progress.part(0.05, 1))
    return _Found(best, {name: layout_of(plan) for name, plan in conventional.items()}, convergence)


def _warn(job: _Job, progress: Progress) -> None:
    limits, settings = job.judge.limits, job.settings
    if limits.no_build and not shapely.intersects(limits.plot, limits.no_build).any():
        progress.warn(tr("No no-build area touches the plot."))
    if job.exact.cap is not None and not job.exact.around.assessed:
        progress.warn(tr("No neighbour is near the plot, so the limit on their loss has no effect."))
    if settings.placing is Placing.GRID and (settings.max_turn or settings.right_angles):
        progress.warn(tr("On the grid all buildings are turned alike. Place them anywhere to let them turn."))


def _within_angles(room: Room, layout: Layout) -> bool:
    return bool(
        np.allclose(room.allowed_angles(layout.kinds, layout.poses[:, 2]), layout.poses[:, 2], atol=1e-3)
    )


def _on_cells(schedule: Schedule, grid: PlotGrid, cells: np.ndarray) -> Layout:
    return Layout(schedule.kinds, np.column_stack([grid.centres[cells], np.full(len(cells), grid.azimuth)]))


def _cells_of(grid: PlotGrid, layout: Layout) -> np.ndarray:
    """The index of the cell in whose middle each building stands, or -1."""
    apart = lengths(layout.poses[:, None, :2] - grid.centres)
    return np.where(apart.min(axis=1) < 1e-6, apart.argmin(axis=1), -1)


def _rotation(site: Site, angle: float) -> float:
    return round(float(site.true_azimuth(angle) + 180) % 360 - 180, 6)


def _plan(job: _Job, name: str, layout: Layout, progress: Progress) -> Plan:
    exact, schedule, broken = job.exact, job.schedule, job.judge.broken(layout)
    solids = scored = schedule.solids(layout, exact.ground)
    if layout is schedule.drawn and {Rule.DISTANCE, Rule.OVERLAP} & set(broken):
        scored = stand_on(exact.ground, repair_blocks([Block(s.footprint, s.height) for s in solids]))
    found = exact.assess(scored, progress)
    cells = _cells_of(job.grid, layout) + 1 if job.grid else np.zeros(1)
    buildings = []
    for index, (solid, kind) in enumerate(zip(solids, layout.kinds)):
        width, depth = schedule.designs[kind].size
        building = NewBuilding(
            building_id=index + 1,
            name=schedule.names[index],
            cell=int(cells[index]) if cells.all() else None,
            width_m=width,
            depth_m=depth,
            height_m=solid.height,
            kwh=float(found.new[index]),
            rotation=_rotation(job.site, layout.poses[index, 2]),
            sun_hours=float(found.hours[index]),
            ground_m=solid.floor if exact.ground else np.nan,
            geometry=solid.footprint,
        )
        buildings.append(building)
    lost, worst = float(found.losses @ found.before), 100 * float(found.losses.max(initial=0))
    return Plan(name, tuple(buildings), lost, worst, broken + exact.broken(scored))


def _unshaded(exact: Assessor, solid: Solid) -> float:
    """Walls count in full here, also where two buildings touch."""
    strips, light = find_walls([solid]).strips, exact.light
    roof = light.open_roof * solid.footprint.area * exact.objective.with_roofs
    return float(light.open_walls(strips.normal) @ strips.length * solid.height + roof)


def _neighbours(job: _Job, solids: list[Solid], progress: Progress) -> tuple[Neighbour, ...]:
    exact, found = job.exact, job.exact.assess(solids)
    assessed = np.arange(exact.around.assessed)
    hours = [exact.hours(new, len(new) + assessed, part) for new, part in progress.parts([[], solids])]
    figures = np.column_stack([found.before, found.before * (1 - found.losses), 100 * found.losses, *hours])
    return tuple(
        Neighbour(number, solid.height, *row, solid.footprint)  # type: ignore[call-arg]
        for number, solid, row in zip(exact.around.ids, exact.around.solids, figures.tolist())
    )


def _cells(job: _Job) -> tuple[Cell, ...]:
    """Those that touch the plot."""
    grid, room = job.grid, job.judge
    if grid is None:
        return ()
    usable = np.zeros(len(grid), dtype=bool)
    for size in {design.size for design in room.designs}:
        usable |= usable_cells(grid, np.array(size), room.limits.no_build, room.limits.occupied, job.settings)
    squares = grid.boxes(grid.centres, np.full(2, grid.cell_size))
    return tuple(
        Cell(index + 1, bool(usable[index]), squares[index])
        for index in np.flatnonzero(shapely.intersects(grid.plot, squares)).tolist()
    )
