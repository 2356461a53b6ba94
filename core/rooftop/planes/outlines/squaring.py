"""Turning a ragged outline into straight walls, square to one another where the points allow it."""

from __future__ import annotations

import cmath
import math

import numpy as np
import shapely
from shapely import Geometry, Polygon
from shapely.geometry.polygon import orient

from ....geo.directions import off_square
from ....geo.polygons import from_outermost, valid_area
from ..axes import main_directions

# How far a ragged outline strays from its wall: in point spacings, and at least in metres.
STRAY = 1.0
MIN_STRAY_M = 0.35
DIRECTION_WINDOW = math.radians(10)
# In strays: a wall this long sets a direction, and one this short may be a cut corner.
LONG_WALL = 12.0
SHORT_WALL = 6.0
PARALLEL = math.sin(math.radians(15))
# The main direction is sought in so many steps either way.
TURNS = 16
MAX_TURN = math.radians(6)
# The squared outline must agree this well with the ragged one, as intersection over union.
MIN_AGREEMENT = 0.7


class _Wall:
    """A run of an outline's points, as complex numbers, with the building on its left."""

    def __init__(self, points: list[complex], angle: float = 0.0, is_square: bool = False) -> None:
        self.points, self.angle, self.is_square = points, angle, is_square
        self.centre = sum(points) / len(points)
        self.length = abs(points[-1] - points[0])

    @property
    def heading(self) -> complex:
        return cmath.rect(1, self.angle)

    def depth(self, point: complex) -> float:
        """How far inside the wall a point lies."""
        return ((point - self.centre) / self.heading).imag

    def foot(self, point: complex) -> complex:
        """The nearest point on the wall's line."""
        return point - 1j * self.heading * self.depth(point)


def squared(ragged: Polygon, spacing: float, overhang: float) -> Geometry:
    """The outline with straight walls, moved out by `overhang`."""
    stray = max(STRAY * spacing, MIN_STRAY_M)
    rings = [_walls(ring, stray) for ring in shapely.get_rings(orient(ragged))]
    walls = [wall for ring in rings for wall in ring]
    _square(walls, stray)
    shapes = [_polygon(_tidied(ring, stray), stray) for ring in rings]
    outline = shapes[0].difference(shapely.union_all(shapes[1:])) if shapes[1:] else shapes[0]
    shared = outline.intersection(ragged).area
    if shared < MIN_AGREEMENT * (outline.area + ragged.area - shared):
        box = shapely.oriented_envelope(ragged)
        outline = box if ragged.area > box.area / 2 and not ragged.interiors else ragged.simplify(stray / 2)
    return outline.buffer(overhang, join_style="mitre").simplify(stray / 10)


def _walls(ring: Geometry, stray: float) -> list[_Wall]:
    points = shapely.get_coordinates(shapely.segmentize(ring, stray / 2))[:-1]
    points = from_outermost(points, points.mean(axis=0))
    numbered = shapely.linestrings(np.column_stack([points, np.arange(len(points))]))
    simple = shapely.simplify(numbered, stray, preserve_topology=False)
    if shapely.get_num_coordinates(simple) < 5 or simple.coords[0][2]:
        simple = shapely.simplify(numbered, stray)
    corners = shapely.get_coordinates(simple, include_z=True)[:, 2].astype(int)
    run = (points @ (1, 1j)).tolist()
    return [_fitted(run[start : end + 1]) for start, end in zip(corners, corners[1:]) if end > start]


def _fitted(points: list[complex]) -> _Wall:
    # The ends are left out, since they round the corners.
    trim = len(points) // 8
    middle = points[trim : len(points) - trim]
    mean = sum(middle) / len(middle)
    angle = cmath.phase(sum((point - mean) ** 2 for point in middle)) / 2
    return _Wall(points, angle + math.pi * (((points[-1] - points[0]) * cmath.rect(1, -angle)).real < 0))


def _square(walls: list[_Wall], stray: float) -> None:
    """Turn each wall onto a main direction, if that moves its ends little."""
    angles, lengths = np.array([(wall.angle, wall.length) for wall in walls]).T
    found = main_directions(angles, lengths, DIRECTION_WINDOW)
    found[0] = _sharpest(np.array([point for wall in walls for point in wall.points]), found[0], stray)
    long_angles = angles[lengths > LONG_WALL * stray]
    directions = found[:1] + [
        d for d in found[1:] if (np.abs(off_square(long_angles - d)) < DIRECTION_WINDOW).any()
    ]
    for wall in walls:
        for turn in (off_square(direction - wall.angle) for direction in directions):
            if abs(turn) < math.radians(30) and wall.length * abs(math.sin(turn)) < 1.6 * stray:
                wall.angle, wall.is_square = wall.angle + turn, True
                break


def _sharpest(points: np.ndarray, angle: float, stray: float) -> float:
    """The direction near `angle` along and across which the outline's points line up best.

    Unlike a mean of the walls' directions, this does not depend on where the outline was cut into walls.
    """
    points = points - points.mean()
    step = stray / 3
    radius = np.abs(points).max() / step
    turns = np.linspace(-1, 1, 2 * TURNS + 1) * min(MAX_TURN, TURNS / radius)
    turned = points * np.exp(-1j * (angle + turns))[:, None] / step
    size = 2 * int(radius) + 12
    places = np.concatenate([turned.real, turned.imag]) + size * (np.arange(2 * len(turns))[:, None] + 0.5)
    slots = places.astype(np.intp).ravel()
    upper = places.ravel() - slots
    counts = np.bincount(slots, 1 - upper, 2 * len(turns) * size) + np.bincount(
        slots + 1, upper, 2 * len(turns) * size
    )
    energy = (np.convolve(counts, (1, 2, 1), "same") ** 2).reshape(2, len(turns), size).sum(axis=(0, 2))
    best = int(energy.argmax())
    if best in (0, 2 * TURNS):
        return angle
    before, peak, after = energy[best - 1 : best + 2]
    return float(
        angle
        + turns[best]
        + (turns[1] - turns[0]) * (before - after) / (2 * (before - 2 * peak + after) - 1e-9)
    )


def _tidied(walls: list[_Wall], stray: float) -> list[_Wall]:
    """Without cut corners and dents, and with walls in one line joined."""
    walls = list(walls)
    for wall in sorted(walls, key=lambda wall: wall.length):
        if len(walls) > 4 and wall.length < SHORT_WALL * stray:
            place = next(index for index, other in enumerate(walls) if other is wall)
            if _is_spare(walls[place - 1], wall, walls[(place + 1) % len(walls)], stray):
                del walls[place]
    place = 0
    while place < len(walls) and len(walls) > 3:
        before, wall = walls[place - 1], walls[place]
        if _in_line(before, wall, stray):
            points = before.points + wall.points
            longer = before if before.length > wall.length else wall
            walls[place - 1] = _Wall(points, longer.angle, True) if longer.is_square else _fitted(points)
            del walls[place]
        else:
            place += 1
    return walls


def _in_line(one: _Wall, other: _Wall, stray: float) -> bool:
    short, long = sorted((one, other), key=lambda wall: wall.length)
    ends = (short.centre + short.heading * short.length * side for side in (-0.5, 0.5))
    return math.cos(one.angle - other.angle) > 0.8 and all(abs(long.depth(end)) < stray for end in ends)


def _is_spare(before: _Wall, wall: _Wall, after: _Wall, stray: float) -> bool:
    corner = _crossing(before, after)
    if corner is None:
        return not wall.is_square and math.cos(before.angle - after.angle) > 0 and wall.length < 3 * stray
    reach = 0.7 * stray if wall.is_square else 2.2 * stray
    return abs(wall.depth(corner)) < reach and abs(corner - wall.centre) < wall.length + stray


def _crossing(one: _Wall, other: _Wall) -> complex | None:
    sine = math.sin(other.angle - one.angle)
    return None if abs(sine) < PARALLEL else one.centre + one.heading * other.depth(one.centre) / sine


def _polygon(walls: list[_Wall], stray: float) -> Geometry:
    corners = []
    for before, wall in zip(walls[-1:] + walls[:-1], walls):
        joint = (before.points[-1] + wall.points[0]) / 2
        corner = _crossing(before, wall)
        reach = 3 * stray + abs(before.points[-1] - wall.points[0])
        if corner is not None and abs(corner - joint) < reach:
            corners.append(corner)
        else:
            corners += [before.foot(joint), wall.foot(joint)]
    polygon = shapely.polygons([(z.real, z.imag) for z in corners]) if len(corners) > 2 else Polygon()
    return polygon if polygon.is_valid else valid_area(polygon)
