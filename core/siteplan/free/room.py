"""Where a building may stand: the rules on the ground, measured from wall to wall."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np
import shapely
from shapely import Geometry

from ...geo.directions import lengths
from ...geo.polygons import polygons_of
from ..rules.names import Rule
from ..rules.plot import PlotGrid
from .designs import Design, Layout, as_complex, as_points, placed

SPARE = 0.005  # m that the search leaves beyond each limit, so that no rounding in a file breaks it
HAIR = 1e-5  # m by which an outline is shrunk, so that touching is not overlapping
SPOTS = 20_000  # random points in the box around each part of the plot, in all
COMPASS = np.exp(0.25j * np.pi * np.arange(8))
RANDOM_STEPS = 8
NEAREST_CELLS = 12


@dataclass(frozen=True)
class Limits:
    """In metres and degrees. `axis` is the grid azimuth of the plot's sides, and `north` true north's."""

    plot: Geometry
    axis: float
    north: float
    no_build: Sequence[Geometry]
    occupied: Sequence[Geometry]
    setback: float
    min_distance: float
    turn: float
    right_angles: bool


class Room:
    """Tests poses, and suggests some. With a negative `spare`, a building may cross a limit by that much."""

    def __init__(self, limits: Limits, designs: Sequence[Design], spare: float = SPARE) -> None:
        self.limits, self.designs, self.spare = limits, designs, spare
        outlines = [design.outline for design in designs]
        self._outlines = shapely.buffer(outlines, min(spare, -HAIR), join_style="mitre")
        self.radius = np.array([lengths(shapely.get_coordinates(outline)).max() for outline in outlines])
        self.homes = np.array([design.home for design in designs])
        shapely.prepare(limits.plot)
        rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(polygons_of(limits.plot))]
        sides = shapely.linestrings(np.vstack([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings]))
        self._barriers = {
            Rule.SETBACK: (sides, limits.setback),
            Rule.NO_BUILD: (self._near_plot(limits.no_build, 0), 0.0),
            Rule.NEIGHBOURS: (self._near_plot(limits.occupied, limits.min_distance), limits.min_distance),
        }

    @property
    def margin(self) -> float:
        """The metres to add to a limit so that a building that touches it passes the tests."""
        return 1.5 * self.spare if self.spare > 0 else -HAIR / 3

    @cached_property
    def area(self) -> Geometry:
        """The ground that may be built on, with its rounded corners squared off to the safe side."""
        area = self.limits.plot.buffer(-self.limits.setback - self.margin, join_style="mitre")
        for shapes, gap in (self._barriers[rule] for rule in (Rule.NO_BUILD, Rule.NEIGHBOURS)):
            if len(shapes):
                area -= shapely.union_all(shapely.buffer(shapes, gap + self.margin, join_style="mitre"))
        return area

    @cached_property
    def spots(self) -> np.ndarray:
        """Points (n, 2) all over the area, in no order."""
        rng, parts = np.random.default_rng(0), polygons_of(self.area) or polygons_of(self.limits.plot)
        boxes, found = shapely.area(shapely.envelope(parts)), []
        for part, share in zip(parts, boxes / boxes.sum()):
            points = rng.uniform(part.bounds[:2], part.bounds[2:], (int(SPOTS * share), 2))
            found += [points[shapely.contains_xy(part, *points.T)], part.representative_point().coords]
        return rng.permutation(np.vstack(found))

    def shapes(self, layout: Layout) -> np.ndarray:
        """The polygons (n,) that the tests take."""
        return placed(self._outlines[layout.kinds], layout.poses)

    def on_site(self, shapes: np.ndarray) -> np.ndarray:
        """Whether each keeps to the plot, its setback, the no-build areas and the neighbours' distance."""
        fits = shapely.covers(self.limits.plot, shapes)
        for barriers, gap in self._barriers.values():
            if len(barriers):
                fits[fits] = ~self._too_close(shapes[fits], barriers, gap).any(axis=1)
        return fits

    def clashes(self, shapes: np.ndarray, others: np.ndarray) -> np.ndarray:
        """(shapes, others): which pairs are too close."""
        return self._too_close(shapes, others, self.limits.min_distance)

    def fitting(self, kind: int, poses: np.ndarray, others: np.ndarray) -> np.ndarray:
        """The poses at which a building of this kind may join the `others`, which are shapes."""
        shapes = self.shapes(Layout(np.full(len(poses), kind), poses))
        fits = self.on_site(shapes)
        fits[fits] = ~self.clashes(shapes[fits], others).any(axis=1)
        return poses[fits]

    def lawful_part(self, layout: Layout) -> Layout:
        """Without the buildings that break a rule; of two that clash, the first stays."""
        shapes = self.shapes(layout)
        kept, clashes = self.on_site(shapes), np.tril(self.clashes(shapes, shapes), -1)
        for building in np.flatnonzero(clashes.any(axis=1)):
            kept[building] &= not (clashes[building] & kept).any()
        return layout[kept]

    def broken(self, layout: Layout) -> tuple[Rule, ...]:
        """The rules on the ground that a layout does not keep."""
        shapes = self.shapes(layout)
        close = {rule: self._too_close(shapes, *barrier).any() for rule, barrier in self._barriers.items()}
        checks = {
            Rule.PLOT: not shapely.covers(self.limits.plot, shapes).all(),
            Rule.SETBACK: close[Rule.SETBACK] and self.limits.setback,
            Rule.NO_BUILD: close[Rule.NO_BUILD],
        }
        apart = not close[Rule.NEIGHBOURS] and not np.tril(self.clashes(shapes, shapes), -1).any()
        checks[Rule.DISTANCE if self.limits.min_distance else Rule.OVERLAP] = not apart
        return tuple(rule for rule, broken in checks.items() if broken)

    def allowed_angles(self, kinds: int | np.ndarray, angles: np.ndarray) -> np.ndarray:
        """The nearest angles that the user allows."""
        period = 90 if self.limits.right_angles else 360
        off = (angles - self.homes[kinds] + period / 2) % period - period / 2
        return angles - off + np.clip(off, -self.limits.turn, self.limits.turn)

    def anywhere(self, kind: int, count: int, like: Layout, rng: np.random.Generator) -> np.ndarray:
        """Random poses (count, 3). Half are square to the plot or to a building of `like`."""
        square = rng.choice(np.append(like.poses[:, 2], self.limits.axis), count)
        square += 90 * rng.choice(4, count, p=(0.6, 0.15, 0.1, 0.15))
        spread = 180 if self.limits.right_angles else self.limits.turn
        angles = np.where(
            np.arange(count) % 2, square, self.homes[kind] + rng.uniform(-spread, spread, count)
        )
        return np.column_stack(
            [self.spots[rng.integers(len(self.spots), size=count)], self.allowed_angles(kind, angles)]
        )

    def near(self, kind: int, pose: np.ndarray, step: float, rng: np.random.Generator) -> np.ndarray:
        """Poses (n, 3) at which a wall has moved by up to about `step` metres."""
        frame = np.exp(-1j * np.radians(pose[2] if rng.random() < 0.5 else self.limits.axis))
        shifts = step * np.r_[COMPASS * frame, 0, 0, as_complex(rng.normal(0, 0.6, (RANDOM_STEPS, 2)))]
        swings = np.r_[np.zeros(len(COMPASS)), -1, 1, rng.normal(0, 0.6, RANDOM_STEPS)]
        angles = self.allowed_angles(kind, pose[2] + np.degrees(swings * step / self.radius[kind]))
        return np.column_stack([pose[:2] + as_points(shifts), angles])

    def aligned(self, kind: int, pose: np.ndarray, others: Layout, step: float) -> np.ndarray:
        """Poses (n, 3) close by that are square to the plot or to another building, or in line with one."""
        nearest = others[np.argsort(lengths(others.poses[:, :2] - pose[:2]))[:4]]
        off = (np.append(nearest.poses[:, 2], self.limits.axis) - pose[2] + 45) % 90 - 45
        angles = np.unique(self.allowed_angles(kind, pose[2] + off[[np.argmin(np.abs(off)), -1]]).round(9))
        found = []
        for angle, along in product(angles, (0, 1)):
            frame = np.exp(-1j * np.radians(self.limits.axis if along else angle))
            apart = as_complex(others.poses[:, :2] - pose[:2]) / frame
            x, y = (min(part, key=abs, default=0.0) for part in (apart.real, apart.imag))
            shifts = np.r_[
                0, x, 1j * y, x + 1j * y, step * COMPASS[::2] * (along and abs(angle - pose[2]) > 1e-6)
            ]
            found.append(np.column_stack([pose[:2] + as_points(shifts * frame), np.full(len(shifts), angle)]))
        return np.vstack(found)

    def _near_plot(self, shapes: Sequence[Geometry], gap: float) -> np.ndarray:
        every = np.array([part for shape in shapes for part in polygons_of(shape)], dtype=object)
        return every[shapely.distance(self.limits.plot, every) <= gap + SPARE]

    def _too_close(self, shapes: np.ndarray, others: np.ndarray, gap: float) -> np.ndarray:
        gap += max(self.spare, 0)
        a, b = shapely.bounds(shapes)[:, None], shapely.bounds(others)
        close = ((a[..., :2] - gap <= b[:, 2:]) & (b[:, :2] - gap <= a[..., 2:])).all(axis=2)
        first, second = np.nonzero(close)
        close[first, second] = shapely.distance(shapes[first], others[second]) <= gap
        return close


class CellRoom(Room):
    """Suggests only the middles of a grid's cells, with every building turned as the grid is."""

    def __init__(self, limits: Limits, designs: Sequence[Design], spare: float, grid: PlotGrid) -> None:
        super().__init__(limits, designs, spare)
        every = np.column_stack([grid.centres, np.full(len(grid), grid.azimuth)])
        self._cells = [self.fitting(kind, every, np.zeros(0, dtype=object)) for kind in range(len(designs))]

    def allowed_angles(self, kinds: int | np.ndarray, angles: np.ndarray) -> np.ndarray:
        return np.full(np.shape(angles), self.limits.axis)

    def anywhere(self, kind: int, count: int, like: Layout, rng: np.random.Generator) -> np.ndarray:
        return rng.permutation(self._cells[kind])[:count]

    def near(self, kind: int, pose: np.ndarray, step: float, rng: np.random.Generator) -> np.ndarray:
        cells = self._cells[kind]
        return cells[np.argsort(lengths(cells[:, :2] - pose[:2]), kind="stable")[:NEAREST_CELLS]]

    def aligned(self, kind: int, pose: np.ndarray, others: Layout, step: float) -> np.ndarray:
        return np.zeros((0, 3))
