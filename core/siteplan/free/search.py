"""The search among poses: evolve, polish, then hold the finalists to the rules by the exact method."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.directions import lengths
from ..assessor import Assessor
from ..facades.blocks import Solid
from ..records import Convergence
from ..rules.names import Rule, in_words
from ..search.search import DISTINCT, EXTRA_STARTS
from ..settings import PlotSettings, SearchSettings
from .designs import Layout, Schedule
from .fitness import COARSE, FINE, Fitness
from .gauges import Obstacles
from .genetic import evolve
from .polish import best_pose, polish
from .room import Room
from .rows import pack, plain_rows, what_stops

# The first and the last step of a polish, in metres.
FINE_STEPS = (2.0, 0.15)
LAST_COARSE_STEP = 1.0
CORRECTIONS = 5
ELSEWHERE = 0.5  # of a building's radius, by which it must move to count as standing elsewhere
RETURN_TRIALS = 200


class FreeSearch:
    """Finds layouts of a schedule within a room."""

    def __init__(
        self, room: Room, schedule: Schedule, exact: Assessor, settings: PlotSettings, progress: Progress
    ) -> None:
        self.room, self.schedule, self.exact, self.settings = room, schedule, exact, settings
        self._obstacles = Obstacles(schedule.designs, exact, room.spots)
        self.coarse = Fitness(self._obstacles, exact, COARSE, progress.part(0, 0.3))
        self.fine = Fitness(self._obstacles, exact, FINE, progress.part(0.3, 1))

    def solids(self, layout: Layout) -> list[Solid]:
        """A layout's buildings on the ground."""
        return self.schedule.solids(layout, self.exact.ground)

    def plain_plans(self, progress: Progress) -> dict[str, Layout]:
        """The best even rows along the plot's axis and across it, where the buildings fit so."""
        found, axis = {}, self.room.limits.axis
        for (name, angle), part in progress.parts(
            [(tr("Plain rows"), axis), (tr("Plain rows, turned"), axis + 90)]
        ):
            scored = [self.fine(layout) for layout in plain_rows(self.room, self.schedule.kinds, angle, part)]
            if scored:
                found[name] = self.schedule.in_order(min(scored, key=lambda plan: plan.rank).layout)
        return found

    def packed(self, progress: Progress) -> Layout:
        """Any layout that keeps the rules on the ground, or an error that says what stops it."""
        layout, count = pack(self.room, self.schedule, progress), len(self.schedule.kinds)
        if len(layout) < count:
            # They may still fit to the millimetre.
            self.room = Room(self.room.limits, self.room.designs, 0.0)
            layout = max(layout, pack(self.room, self.schedule, progress.part(1, 1)), key=len)
        if len(layout) < count:
            raise self._no_room(
                layout, what_stops(self.room, self.schedule, len(layout), progress.part(1, 1))
            )
        return layout

    def run(
        self, starts: Sequence[Layout], settings: SearchSettings, progress: Progress
    ) -> tuple[list[Layout], Convergence]:
        """The best layout, then its runners-up. It is no worse than any of the `starts` that keeps the rules.

        The starts keep the rules on the ground, and there is at least one.
        """
        rng, wanted = np.random.default_rng(settings.seed), settings.runners_up + 1
        evolution = evolve(self.room, self.schedule, self.coarse, starts, settings, progress.part(0, 0.5))
        evolved = [scored.layout for scored in evolution.population]
        hopefuls = list(islice(self._distinct(evolved), wanted + EXTRA_STARTS * settings.local_search))
        if settings.local_search:
            hopefuls.append(min(map(self.coarse, starts), key=lambda scored: scored.rank).layout)
            rough = [
                self.fine(polish(self.room, self.coarse, layout, self._coarse_steps, rng, part).layout)
                for layout, part in progress.part(0.5, 0.7).parts(hopefuls)
            ]
            # Polishing may lead all starts to one layout, and then the runners-up are the starts themselves.
            ranked = [scored.layout for scored in sorted(rough, key=lambda scored: scored.rank)]
            hopefuls = [
                polish(self.room, self.fine, layout, FINE_STEPS, rng, part).layout
                for layout, part in progress.part(0.7, 0.9).parts(
                    list(islice(self._distinct(ranked + hopefuls), wanted))
                )
            ]
        finalists = [
            self._corrected(self.schedule.in_order(layout), rng, part)
            for layout, part in progress.part(0.9, 0.97).parts(hopefuls)
        ]
        every = [*finalists, *starts]
        kwh = {
            index: self.exact.total(self.solids(every[index]), part)
            for index, part in progress.part(0.97, 1).parts(range(len(every)))
            if not self.exact.broken(self.solids(every[index]), part.part(0, 0))
        }
        # A start may win, but as a runner-up it would only repeat a plan that is shown anyway.
        order = sorted(kwh, key=lambda index: -kwh[index])
        allowed = [every[index] for index in order if index < len(finalists) or index == order[0]]
        best = list(islice(self._distinct(allowed), wanted))
        best = best or [self._rescued(finalists[0], rng, progress.part(1, 1))]
        final, count = self.fine(best[0]).kwh, self.coarse.evaluations + self.fine.evaluations
        return best, Convergence(evolution.best, evolution.elite_mean, final, count, evolution.settled)

    @cached_property
    def _coarse_steps(self) -> tuple[float, float]:
        return max(float(self.room.radius.max()), FINE_STEPS[0]), LAST_COARSE_STEP

    def _corrected(self, layout: Layout, rng: np.random.Generator, progress: Progress) -> Layout:
        """Where the estimate let a layout through wrongly, it is corrected and that layout polished again."""
        for attempt, part in progress.parts(range(1, CORRECTIONS + 1)):
            if not self.exact.broken(self.solids(layout), part.part(0, 0.3)):
                break
            self.fine.correct(layout, self.exact.assess(self.solids(layout)), attempt)
            steps = FINE_STEPS[0] * attempt, FINE_STEPS[1] * attempt**2
            again = polish(self.room, self.fine, layout, steps, rng, part.part(0.3, 1))
            layout = again.layout
            if again.excess and attempt > 1:
                break
        self.fine.forget()
        return layout

    def _rescued(self, layout: Layout, rng: np.random.Generator, progress: Progress) -> Layout:
        """Take buildings away until the rules on sun hold, and put back what can be. All, or an error."""
        broken = self.exact.broken(self.solids(layout), progress)
        while len(layout) and (still := self.exact.broken(self.solids(layout), progress)):
            broken = still
            # The quick estimate leads the way for as long as it sees the fault.
            while len(layout):
                fewer = [self.coarse(layout.without(i)) for i in progress.each(range(len(layout)))]
                layout = min(fewer, key=lambda scored: scored.rank).layout
                if not self.coarse(layout).excess:
                    break
        for kind in self.schedule.missing(layout):
            poses = self.room.anywhere(kind, RETURN_TRIALS, layout, rng)
            pose = best_pose(self.room, self.coarse, layout, kind, poses)
            if pose is None:
                break
            more = layout + Layout(np.array([kind]), pose[None])
            if self.coarse(more).excess:
                more = polish(self.room, self.coarse, more, self._coarse_steps, rng, progress).layout
            more = self._corrected(more, rng, progress)
            if still := self.exact.broken(self.solids(more), progress):
                broken = still
                break
            layout = more
        if len(layout) < len(self.schedule.kinds):
            raise self._no_room(layout, broken)
        return self.schedule.in_order(layout)

    def _no_room(self, fitted: Layout, rules: Iterable[Rule]) -> InputError:
        width, depth = self.schedule.designs[self.schedule.missing(fitted)[0]].size
        message = tr(
            "Room was found for {fitted} of the {count} buildings. What stops the next, "
            "of {width:g} × {depth:g} m: {rules}. Ease that, or use fewer or smaller buildings."
        )
        return InputError(
            message.format(
                fitted=len(fitted),
                count=len(self.schedule.kinds),
                width=round(width, 1),
                depth=round(depth, 1),
                rules=in_words(rules, self.settings),
            )
        )

    def _distinct(self, layouts: Iterable[Layout]) -> Iterator[Layout]:
        """Those that differ enough from all that were taken before."""
        taken: list[Layout] = []
        for layout in layouts:
            if all(self._moved(layout, other) >= DISTINCT * len(layout) for other in taken):
                taken.append(layout)
                yield layout

    def _moved(self, first: Layout, second: Layout) -> int:
        apart = first.poses[:, None] - second.poses
        swing = np.radians(np.abs((apart[..., 2] + 90) % 180 - 90))
        same = lengths(apart) / self.room.radius[first.kinds, None] + swing < ELSEWHERE
        return int((~(same & (first.kinds[:, None] == second.kinds)).any(axis=1)).sum())
