"""The genetic algorithm, with a pose for each building in place of a cell."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice

import numpy as np

from ...base.progress import Progress
from ..settings import SearchSettings
from .designs import EMPTY, Layout, Schedule
from .fitness import Fitness, Scored
from .room import CellRoom, Room
from .rows import FULLNESS, Rows

SETTLED = 0.015  # the share by which the elite's mean may still change; the polish does the fine work
STUCK = 0.5  # the same for the excess, while the best layout breaks a rule on sun
LOOK_ALIKE = 0.2  # layouts that differ in no more than this share of the buildings
ROW_ANGLES = np.arange(0, 180, 15)
ROW_ATTEMPTS = 5  # for each place in the population
TRIALS = 16  # random poses for a building that needs a place
SCATTER_TRIALS = 48


@dataclass(frozen=True)
class Evolution:
    """The last generation, ranked; and for each generation the best score and the elite's mean, in kWh."""

    population: list[Scored]
    best: tuple[float, ...]
    elite_mean: tuple[float, ...]
    settled: bool


def evolve(
    room: Room,
    schedule: Schedule,
    fitness: Fitness,
    starts: Sequence[Layout],
    settings: SearchSettings,
    progress: Progress,
) -> Evolution:
    """From the `starts`, of which there is at least one, from rows at many angles and from random layouts."""
    rng, size = np.random.default_rng(settings.seed), settings.population
    elite, first = max(1, round(settings.elite_share * size)), progress.part(0, 0)
    rows = islice(_in_rows(room, schedule, ROW_ATTEMPTS * size, rng, first), 2 * size)
    scattered = (
        _completed(room, schedule, EMPTY, EMPTY, SCATTER_TRIALS, rng) for _ in first.each(range(size // 2))
    )
    population = _survivors(room, [fitness(layout) for layout in first.each([*starts, *rows])], size // 2)
    population += [fitness(layout) for layout in scattered if layout is not None]
    best, means, excesses = [], [], []
    while True:
        population = _survivors(room, population, size)
        best.append(population[0].kwh if population[0].excess == 0 else np.nan)
        means.append(float(np.mean([scored.kwh for scored in population[:elite]])))
        excesses.append(population[0].excess)
        settled = _has_settled(excesses if excesses[-1] else means, settings.patience, excesses[-1] > 0)
        if settled or len(best) > settings.generations:
            return Evolution(population, tuple(best), tuple(means), settled)
        inside, outside = population[:elite], population[elite:] or population[:]
        for _ in range(size - elite):
            progress(len(best) / settings.generations)
            mother, father = (group[rng.integers(len(group))].layout for group in (inside, outside))
            crossed = crossover(mother, father, rng)
            child = _completed(room, schedule, room.lawful_part(crossed), crossed, TRIALS, rng)
            child = _mutated(room, child or mother, settings.mutation, rng)
            # Crossover gives the buildings in another order.
            if not any(np.array_equal(*np.sort([child.poses, p.poses], axis=1)) for p in (mother, father)):
                population.append(fitness(child))


def crossover(first: Layout, second: Layout, rng: np.random.Generator) -> Layout:
    """The first's buildings on one side of a random line, and as many of the second's from the other."""
    angle = rng.uniform(0, 2 * np.pi)
    ahead, behind = (layout.poses[:, :2] @ (np.cos(angle), np.sin(angle)) for layout in (first, second))
    own = first[ahead >= rng.choice(ahead)]
    order = np.lexsort((behind, second.kinds))
    kinds = second.kinds[order]
    lacking = np.bincount(kinds) - np.bincount(own.kinds, minlength=kinds[-1] + 1)
    return own + second[order[np.arange(len(kinds)) - np.searchsorted(kinds, kinds) < lacking[kinds]]]


def _has_settled(course: list[float], patience: int, breaks_rules: bool) -> bool:
    share = STUCK if breaks_rules else SETTLED
    return len(course) > patience and bool(np.ptp(course[-1 - patience :]) <= share * course[-1])


def _in_rows(
    room: Room, schedule: Schedule, attempts: int, rng: np.random.Generator, progress: Progress
) -> Iterator[Layout]:
    rows_at = cache(lambda angle: Rows(room, angle))
    angles = np.r_[
        room.limits.axis + ROW_ANGLES,
        room.limits.axis + np.array([0, 90] * 2),
        room.limits.north + np.array([0, 90]),
    ]
    for _ in progress.each(range(0 if isinstance(room, CellRoom) else attempts)):
        rows = rows_at(rng.choice(angles))
        counts = rows.counts[: len(schedule.kinds)]
        if counts:
            kinds = rng.permutation(schedule.kinds)
            layout = rows.spread(kinds, rng.choice(counts), rng.choice(FULLNESS), rng.random() < 0.5)
            yield from filter(None, [layout])


def _completed(
    room: Room, schedule: Schedule, layout: Layout, wanted: Layout, trials: int, rng: np.random.Generator
) -> Layout | None:
    """With each missing building near where it is `wanted`, or else anywhere; None if one finds no place."""
    if len(layout) == len(schedule.kinds):
        return layout
    shapes = room.shapes(layout)
    homeless = wanted[~(wanted.poses[:, None] == layout.poses).all(axis=2).any(axis=1)]
    for kind in schedule.missing(layout):
        poses, own = room.anywhere(kind, trials, layout, rng), homeless.poses[homeless.kinds == kind]
        if len(own):
            step = room.radius[kind] * rng.uniform(0.1, 1)
            poses = np.vstack([rng.permutation(room.near(kind, rng.choice(own), step, rng)), poses])
        found = Layout(np.array([kind]), room.fitting(kind, poses, shapes)[:1])
        if not len(found.poses):
            return None
        layout, shapes = layout + found, np.append(shapes, room.shapes(found))
    return layout


def _mutated(room: Room, layout: Layout, mutation: float, rng: np.random.Generator) -> Layout:
    """Some buildings move a little, or to anywhere, where there is room."""
    for building in np.flatnonzero(rng.random(len(layout)) < mutation / len(layout)):
        kind, others = layout.kinds[building], layout.without(building)
        if rng.random() < 0.3:
            poses = room.anywhere(kind, TRIALS, others, rng)
        else:
            poses = room.near(kind, layout.poses[building], room.radius[kind] * 2 ** rng.uniform(-3, 1), rng)
        poses = room.fitting(kind, poses, room.shapes(others))
        layout = layout.moved(building, rng.choice(poses)) if len(poses) else layout
    return layout


def _survivors(room: Room, population: Sequence[Scored], count: int) -> list[Scored]:
    """The best, ranked, without those that are nearly the same as a better one."""
    kept: list[tuple[Scored, set[bytes]]] = []
    for scored in sorted(population, key=lambda scored: scored.rank):
        kinds, poses = scored.layout.kinds, scored.layout.poses
        rough = np.column_stack(
            [kinds, poses[:, :2] // room.radius[kinds, None], (poses[:, 2] + 10) % 180 // 30]
        )
        places = {row.tobytes() for row in rough}
        if all(len(places - other) > LOOK_ALIKE * len(places) for _, other in kept):
            kept.append((scored, places))
        if len(kept) == count:
            break
    return [scored for scored, _ in kept]
