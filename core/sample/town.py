"""The plan of the generated quarter: four blocks around a crossing, among orange groves.

Coordinates are metres from its centre, with the avenue along x.
"""

from __future__ import annotations

import itertools

import numpy as np
import shapely
from shapely import Geometry, LineString, Polygon, box

from . import buildings as kinds
from .buildings import flat_block, pitched_house, turned_box
from .scene import UNCLASSIFIED, Face, Material, Point, Scene, Tree

SOIL = Material("soil", (160, 134, 102), 0.06)
GRASS = Material("grass", (104, 126, 72), 0.08)
PAVING = Material("paving", (172, 166, 156))
ASPHALT = Material("asphalt", (92, 94, 98), 0.04)
SAND = Material("sand", (200, 182, 146))
PAINT = Material("paint", (222, 222, 216))
COURT = Material("court", (84, 128, 112), 0.02)
WATER = Material("water", (72, 178, 206))
GLASS = Material("glass", (40, 48, 58))
CAR_COLOURS = ((232, 232, 232), (176, 180, 186), (52, 56, 64), (160, 40, 40), (48, 76, 130), (228, 226, 220))

REACH_M = 125.0
BUILT_UP = box(-81, -59, 81, 58)
CROSS_STREET_X = -6.0
STOREY_M = 3.0


def lay_out(rng: np.random.Generator) -> Scene:
    """The quarter, before it is turned and moved to its place."""
    scene = Scene(rng)
    _paint(scene, SOIL, box(-REACH_M, -REACH_M, REACH_M, REACH_M))
    _paint(scene, PAVING, BUILT_UP)
    for part in (_apartments, _school, _tower_and_terrace, _villas, _streets, _groves):
        part(scene)
    return scene


def _apartments(scene: Scene) -> None:
    """A closed block with party walls, a cut corner, light wells and a courtyard."""
    block = Polygon([(-78, 9), (-18, 9), (-12, 15), (-12, 55), (-78, 55)])
    lots = [(west, 9, east, 25) for west, east in ((-78, -62), (-62, -47), (-47, -31), (-31, -12))]
    lots += [(west, 41, east, 55) for west, east in ((-78, -55), (-55, -35), (-35, -12))]
    lots += [(-78, 25, -65, 41), (-25, 25, -12, 41)]
    materials = itertools.cycle([kinds.TERRACOTTA, kinds.SANDSTONE, kinds.TERRACOTTA, kinds.GRAVEL])
    for (west, south, east, north), storeys in zip(lots, (5, 4, 6, 5, 6, 7, 6, 4, 4)):
        outline = block & box(west, south, east, north)
        if east - west > 18:
            outline -= turned_box((east - 6.5, north - 6), 3.5, 3.5)
        height = storeys * STOREY_M + scene.rng.uniform(0, 1)
        flat_block(scene, outline, height, next(materials), (west + 5.5, north - 4.8))
    _paint(scene, GRASS, box(-62, 28, -28, 38))
    _plant(scene, [(-56, 33), (-46, 34), (-35, 32)], 3.2, 8)


def _school(scene: Scene) -> None:
    flat_block(scene, box(1, 11, 44, 24) | box(1, 11, 15, 54), 7.5, kinds.GRAVEL, (8, 29))
    pitched_house(scene, (63, 21), (28, 20), 0, eaves=7, slope=14, material=kinds.SHEET_METAL)
    flat_block(scene, box(51, 39, 78, 54), 12.5, kinds.SANDSTONE, (64, 49))
    court = box(20, 32, 46, 47)
    lines = [court.exterior, LineString([(33, 32), (33, 47)]), shapely.Point(33, 39.5).buffer(2).exterior]
    _paint(scene, COURT, court.buffer(1.5, join_style="mitre"))
    _paint(scene, PAINT, *shapely.buffer(lines, 0.08))
    _plant(scene, [(22, 53), (31, 53), (41, 53)], 3.0, 7)


def _tower_and_terrace(scene: Scene) -> None:
    """A tower in a park, whose shadow crosses the school, and two rows of town houses."""
    _paint(scene, GRASS, box(0, -57, 36, -10))
    walk = shapely.Point(19, -26).buffer(26).exterior.buffer(1.2) & box(0, -57, 36, -36)
    _paint(
        scene, SAND, walk, box(17.8, -57, 20.2, -30), turned_box((18, -26), 23, 23, 28) & box(0, -57, 36, -10)
    )
    flat_block(scene, turned_box((18, -26), 18, 17, 28), 14 * STOREY_M, kinds.GRAVEL, (16.5, -23), 28)
    _plant(scene, [(4, -41), (12, -45), (27, -44), (33, -38), (5, -54), (30, -54)], 3.8, 10)
    _paint(scene, SAND, box(40, -57, 79, -21))
    tiles = itertools.cycle([kinds.RED_TILE, kinds.PALE_TILE, kinds.RED_TILE])
    for x, eaves in zip((45, 54.5, 64, 73.5), (6.0, 7.2, 6.2, 8.4)):
        pitched_house(scene, (x, -15.5), (9.5, 12), 0, eaves=eaves, slope=22, material=next(tiles))
    for centre, turn in (((48, -45), 98), ((69, -46), -32)):
        pitched_house(scene, centre, (15, 10), turn, eaves=5.5, slope=30, material=next(tiles))
    _plant(scene, [(46, -28), (60, -31), (74, -29), (58, -54)], 2.8, 6)


def _villas(scene: Scene) -> None:
    """Houses in gardens, at several angles along a bending lane."""
    _paint(scene, GRASS, box(-79, -57, -12, -10))
    x = np.linspace(-80, -8, 25)
    lane = LineString(np.c_[x, -33.5 + 3 * np.sin((x + 46) / 14)])
    _paint(scene, PAVING, lane.buffer(3.2, cap_style="flat"))
    _paint(scene, ASPHALT, lane.buffer(2.2, cap_style="flat"))
    houses = [((-68, -22), -10, True), ((-45, -20), 14, False), ((-22, -19), -4, True)]
    houses += [((-69, -48), 24, False), ((-46, -47), 40, True), ((-22, -45), -20, True)]
    for number, (centre, turn, hipped) in enumerate(houses):
        size = scene.rng.uniform(14, 15.5), scene.rng.uniform(9, 10)
        _paint(scene, SAND, turned_box(centre, size[0] + 2, size[1] + 2, turn))
        pitched_house(
            scene,
            centre,
            size,
            turn,
            eaves=(3.5, 6.0)[number % 2],
            slope=round(scene.rng.uniform(20, 32)),
            material=kinds.PALE_TILE if number % 3 == 1 else kinds.RED_TILE,
            hipped=hipped,
        )
    for pool, turn in (((-56.5, -17), 84), ((-34.5, -52), 70)):
        _paint(scene, PAINT, turned_box(pool, 7.6, 4.2, turn))
        _paint(scene, WATER, turned_box(pool, 6.6, 3.2, turn))
    _plant(scene, [(-57, -27), (-34, -24), (-57, -54), (-76, -13), (-33, -39), (-15, -55)], 3.2, 9)


def _streets(scene: Scene) -> None:
    x = CROSS_STREET_X
    _paint(scene, PAVING, box(-REACH_M, -9, REACH_M, 9), box(x - 6, -REACH_M, x + 6, REACH_M))
    _paint(scene, ASPHALT, box(-REACH_M, -5.5, REACH_M, 5.5), box(x - 3.7, -REACH_M, x + 3.7, REACH_M))
    along = [at for at in np.arange(-105.0, 105, 5.5) if abs(at - x) > 13]
    _paint(scene, PAINT, *(turned_box((at, 0), 2.5, 0.16) for at in along))
    for side in (-8, 8):
        _paint(scene, PAINT, *(turned_box((x + side, at), 3, 0.5) for at in range(-4, 5)))
        _paint(scene, PAINT, *(turned_box((x + at, side), 0.5, 3) for at in range(-3, 4)))
    bays = [((at, side), 0) for at in along for side in (-4.4, 4.4) if abs(at) < 80]
    bays += [((x + 2.6, at), 90) for at in along if 14 < abs(at) < 58]
    for centre, turn in bays:
        if scene.rng.random() < 0.5:
            _car(scene, centre, turn)
    _plant(scene, [(at, side) for at in along[::2] for side in (-6.9, 6.6)], 2.2, 6)


def _car(scene: Scene, centre: Point, turn: float) -> None:
    paint = Material("car", CAR_COLOURS[scene.rng.integers(len(CAR_COLOURS))], 0.0)
    for length, width, height, material in (
        (4.2, 1.8, 0.9, paint),
        (2.7, 1.6, 1.2, GLASS),
        (1.5, 1.5, 1.45, paint),
    ):
        shape = turned_box(centre, length - 0.6, width - 0.6, turn).buffer(0.3, quad_segs=2)
        scene.faces.append(Face(shape, material, height, classification=UNCLASSIFIED))


def _groves(scene: Scene) -> None:
    x, y = np.meshgrid(np.arange(-110, 110, 5.0), np.arange(-95, 95, 5.5))
    free = ~shapely.contains_xy(BUILT_UP.buffer(2.5), x, y) & (abs(y) > 11) & (abs(x - CROSS_STREET_X) > 8)
    free &= scene.rng.random(x.shape) < 0.95
    _plant(scene, list(zip(x[free].tolist(), y[free].tolist())), 2.0, 3.2)


def _paint(scene: Scene, material: Material, *shapes: Geometry) -> None:
    scene.faces += [Face(shape, material) for shape in shapes]


def _plant(scene: Scene, spots: list[Point], radius: float, height: float) -> None:
    for x, y in spots:
        growth, (east, north) = scene.rng.uniform(0.8, 1.15), scene.rng.uniform(-0.25, 0.25, 2)
        scene.trees.append(Tree(x + east, y + north, radius * growth, height * growth))
