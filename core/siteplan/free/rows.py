"""Buildings in straight rows: spread evenly over the plot, or packed as tightly as the rules allow."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from ...base.progress import Progress
from ...geo.directions import axes, lengths
from ...geo.polygons import polygons_of
from ..rules.names import Rule
from ..rules.plot import SIDE_TOLERANCE
from .designs import EMPTY, Layout, Schedule, placed
from .room import Room

# The places across the plot at which a row is tried, closer together near its edges.
SCAN = (1 - np.cos(np.linspace(0, np.pi, 41))) / 2
FULLNESS = (0.0, 0.6, 0.95)  # the least length of the outer rows, as shares of the longest
MOST_ROWS = 30
PACKING_STEPS = 120
PLOT_SIDES = 3  # whose directions packing tries
GAP_TRIALS = 600  # random poses for a building that found no place in a row
ROUNDING = 1e-7  # m

Span = tuple[float, float]


class Rows:
    """Rows along x once the map is turned by `angle`. Each building is as square to them as it may be."""

    def __init__(self, room: Room, angle: float, area: Geometry | None = None) -> None:
        self.room, self._axes = room, axes(angle)
        self._area = shapely.transform(room.area if area is None else area, lambda xy: xy @ self._axes.T)
        self._area = shapely.make_valid(self._area)
        self._west, self._south, self._east, self._north = self._area.bounds
        kinds = np.arange(len(room.designs))
        self._angles = room.allowed_angles(kinds, np.full(len(kinds), angle))
        outlines = np.array([design.outline for design in room.designs], dtype=object)
        poses = np.column_stack([np.zeros((len(kinds), 2)), self._angles - angle])
        self._bounds = shapely.bounds(placed(outlines, poses))
        self._width, self._depth = (self._bounds[:, 2:] - self._bounds[:, :2]).T
        self._gap = room.limits.min_distance + room.margin

    @property
    def counts(self) -> range:
        """The numbers of rows that may fit."""
        room = (self._north - self._south + self._gap) / (self._depth.max() + self._gap)
        return range(1, min(int(np.nan_to_num(room) + ROUNDING), MOST_ROWS) + 1)

    def spread(self, kinds: np.ndarray, count: int, fullness: float, stagger: bool = False) -> Layout | None:
        """The buildings evenly in `count` rows, if they fit so. With `stagger`, every other row is offset."""
        places, length = self._scan
        usable, depth = places[length > fullness * length.max()], self._depth.max()
        if not len(usable) or np.ptp(usable) < (count - 1) * (depth + self._gap) - ROUNDING:
            return None
        ys = np.linspace(usable[0], usable[-1], count) if count > 1 else usable[[len(usable) // 2]]
        spans = [(row, span) for row, free in enumerate(self._spans(ys, depth)) for span in free]
        left = np.array([east - west + self._gap for _, (west, east) in spans])
        members: list[list[int]] = [[] for _ in spans]
        for kind in kinds[np.argsort(-self._width[kinds], kind="stable")]:
            spare = (left - self._width[kind] - self._gap) / [len(member) + 1 for member in members]
            if spare.max(initial=-1) < -ROUNDING:
                return None
            members[np.argmax(spare)].append(kind)
            left[np.argmax(spare)] -= self._width[kind] + self._gap
        layout = EMPTY
        for (row, (west, _)), member, spare in zip(spans, members, left):
            lead = 0.0 if len(member) > 1 else spare / 2
            extra = spare / max(len(member) - 1, 1)
            if stagger:
                extra = spare / (len(member) - 0.5)
                lead = row % 2 * extra / 2
            # The outer rows stand flush with the plot's edges, whatever each building's depth.
            inset = (depth - self._depth[member]) * row / max(count - 1, 1)
            layout += self._row(np.array(member, dtype=int), west + lead, ys[row] + inset, self._gap + extra)
        return layout if len(self.room.lawful_part(layout)) == len(kinds) else None

    def packed(self, kinds: np.ndarray, progress: Progress) -> Layout:
        """As many of the buildings as fit in rows from one side, the deepest first."""
        waiting, layout, y = sorted(kinds.tolist(), key=lambda kind: -self._depth[kind]), EMPTY, self._south
        while waiting:
            progress(0)
            head = waiting[0]
            found = self._next_row(y, head)
            if found is None:
                waiting = [kind for kind in waiting if kind != head]
                continue
            y, spans = found
            for west, east in spans:
                member, left = [], east - west + ROUNDING
                for kind in list(waiting):
                    if self._width[kind] <= left:
                        member.append(waiting.pop(waiting.index(kind)))
                        left -= self._width[kind] + self._gap
                layout += self._row(np.array(member, dtype=int), west, y, self._gap)
            y += self._depth[head] + self._gap
        return layout

    @cached_property
    def _scan(self) -> tuple[np.ndarray, np.ndarray]:
        """Places for a row's lower edge, and the length that is free for buildings at each."""
        places = self._south + SCAN * (self._north - self._south - self._depth.max())
        spans, least = self._spans(places, self._depth.max()), self._width.min() - ROUNDING
        return places, np.array([sum(b - a for a, b in free if b - a >= least) for free in spans])

    def _next_row(self, y: float, kind: int) -> tuple[float, list[Span]] | None:
        last = self._north - self._depth[kind]
        if not y <= last + ROUNDING:
            return None
        for place in y + max(last - y, 0) * np.linspace(0, 1, PACKING_STEPS) ** 2:
            (spans,) = self._spans(np.array([place]), self._depth[kind])
            if any(east - west >= self._width[kind] - ROUNDING for west, east in spans):
                return place, spans
        return None

    def _spans(self, ys: np.ndarray, depth: float) -> list[list[Span]]:
        """For each row, the stretches of x over which all its depth may be built on."""
        strips = shapely.box(self._west - 1, ys + ROUNDING, self._east + 1, ys + depth - ROUNDING)
        found = []
        for blocked in shapely.difference(strips, self._area):
            bounds = shapely.bounds(shapely.get_parts(blocked))
            west, _, east, _ = bounds[np.argsort(bounds[:, 0])].T
            found.append([(a, b) for a, b in zip(np.maximum.accumulate(east), west[1:]) if b > a])
        return found

    def _row(self, kinds: np.ndarray, x: float, y: float | np.ndarray, gap: float) -> Layout:
        pitch = self._width[kinds] + gap
        corners = np.column_stack([x + np.cumsum(pitch) - pitch, y + np.zeros(len(kinds))])
        middles = (corners - self._bounds[kinds, :2]) @ self._axes
        return Layout(kinds, np.column_stack([middles, self._angles[kinds]]))


def plain_rows(room: Room, kinds: np.ndarray, angle: float, progress: Progress) -> Iterator[Layout]:
    """Each way of spreading the buildings in even rows at this angle."""
    rows = Rows(room, angle)
    for count in progress.each(rows.counts[: len(kinds)]):
        yield from filter(None, (rows.spread(kinds, count, fullness) for fullness in FULLNESS))


def pack(room: Room, schedule: Schedule, progress: Progress) -> Layout:
    """All the buildings, or as many as were found to fit. No seed changes it, and so none a refusal."""
    best, angles = EMPTY, _packing_angles(room)
    for angle in progress.each(angles):
        best = max(
            best, room.lawful_part(Rows(room, angle).packed(schedule.kinds, progress.part(0, 0))), key=len
        )
        if len(best) == len(schedule.kinds):
            return best
    # What is left of the plot may hold rows in another direction, and then single buildings.
    for angle in angles:
        taken = shapely.buffer(
            room.shapes(best), room.limits.min_distance + 2 * abs(room.margin), join_style="mitre"
        )
        rest = Rows(room, angle, room.area - shapely.union_all(taken) if len(best) else None)
        best = room.lawful_part(best + rest.packed(schedule.missing(best), progress.part(1, 1)))
    rng, hopeless = np.random.default_rng(0), set()
    for kind in progress.part(1, 1).each(schedule.missing(best).tolist()):
        if kind not in hopeless:
            poses = room.fitting(kind, room.anywhere(kind, GAP_TRIALS, best, rng), room.shapes(best))[:1]
            best += Layout(np.full(len(poses), kind), poses)
            hopeless |= set() if len(poses) else {kind}
    return best


def what_stops(room: Room, schedule: Schedule, fitted: int, progress: Progress) -> list[Rule]:
    """The rule without which most buildings would fit, or those that only stop one more together."""
    limits = room.limits
    lifted: dict[Rule, dict] = {
        Rule.DISTANCE: {"min_distance": 0.0},
        Rule.SETBACK: {"setback": 0.0},
        Rule.NO_BUILD: {"no_build": []},
        Rule.NEIGHBOURS: {"occupied": []},
        Rule.ANGLES: {"turn": 180.0},
    }

    def fit_without(rules: list[Rule]) -> int:
        eased = replace(limits, **{name: value for rule in rules for name, value in lifted[rule].items()})
        return len(pack(Room(eased, room.designs, room.spare), schedule, progress.part(0, 0)))

    active = [rule for rule, change in lifted.items() if replace(limits, **change) != limits]
    counts = [fit_without([rule]) for rule in active]
    if max(counts, default=0) > fitted:
        return [active[np.argmax(counts)]]
    if len(active) < 2 or fit_without(active) <= fitted:
        return [Rule.PLOT]
    for rule in list(active):
        rest = [other for other in active if other is not rule]
        active = rest if len(rest) > 1 and fit_without(rest) > fitted else active
    return active


def _packing_angles(room: Room) -> list[float]:
    """From each of four sides: square to the plot's axis, to its longest sides and to the first design."""
    outline = room.limits.plot.simplify(SIDE_TOLERANCE)
    sides = np.vstack([np.diff(shapely.get_coordinates(p.exterior), axis=0) for p in polygons_of(outline)])
    longest = sides[np.argsort(-lengths(sides), kind="stable")[:PLOT_SIDES]]
    squares = np.r_[room.limits.axis, np.degrees(np.arctan2(*longest.T)), room.homes[0]]
    first = np.sort(np.unique((squares % 90).round(4) % 90, return_index=True)[1])
    return [angle + quarter for angle in squares[first].tolist() for quarter in (0, 90, 180, 270)]
