"""The kinds of building in the generated quarter."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import shapely
from shapely import Polygon, affinity

from ..io.lidar.points import BUILDING
from .scene import Building, Face, Material, Point, Scene

RED_TILE = Material("red tile", (176, 108, 84), 0.05, 0.55)
PALE_TILE = Material("pale tile", (196, 146, 110), 0.05, 0.55)
TERRACOTTA = Material("terracotta", (182, 123, 112))
SANDSTONE = Material("sandstone", (199, 170, 150))
GRAVEL = Material("gravel", (178, 177, 168))
SHEET_METAL = Material("sheet metal", (158, 172, 178), 0.015, 1.1)
WHITEWASH = Material("whitewash", (238, 235, 226), 0.01)
SOOT = Material("soot", (74, 70, 68))

PARAPET_WIDTH_M = 0.4
PARAPET_HEIGHT_M = 0.9
STAIR_HEAD_M = (4.0, 5.0, 2.7)
ROOF_PER_CHIMNEY_M2 = 110.0


def turned_box(centre: Point, length: float, width: float, turn: float = 0.0) -> Polygon:
    """`length` runs along x before the box is turned, in degrees anticlockwise."""
    shape = affinity.rotate(shapely.box(-length / 2, -width / 2, length / 2, width / 2), turn, (0, 0))
    return affinity.translate(shape, *centre)


def flat_block(
    scene: Scene, outline: Polygon, height: float, material: Material, stairs: Point, turn: float = 0.0
) -> None:
    """A flat roof behind a parapet, with a stair head and chimneys."""
    roof = _new_roof(scene, "flat", outline, material, height)
    deck = outline.buffer(-PARAPET_WIDTH_M, join_style="mitre")
    head = turned_box(stairs, *STAIR_HEAD_M[:2], turn)
    scene.faces += [
        replace(roof, plan=deck),
        replace(
            roof, plan=outline - deck, height=height + PARAPET_HEIGHT_M, material=WHITEWASH, is_roof=False
        ),
        replace(
            roof,
            plan=head,
            height=height + STAIR_HEAD_M[2],
            material=SANDSTONE if material is GRAVEL else GRAVEL,
        ),
    ]
    free = (deck - head).buffer(-1.6)
    for _ in range(min(math.ceil(deck.area / ROOF_PER_CHIMNEY_M2), 4)):
        spot = _somewhere_in(free, scene.rng)
        _chimney(scene, roof, spot, scene.rng.uniform(1.0, 1.6), turn)
        free -= shapely.Point(spot).buffer(3.0)


def pitched_house(
    scene: Scene,
    centre: Point,
    size: Point,
    turn: float,
    *,
    eaves: float,
    slope: float,
    material: Material,
    hipped: bool = False,
) -> None:
    """A gabled or hipped roof, with its ridge along the first of the two sizes. A tiled one has a chimney."""
    outline = turned_box(centre, *size, turn)
    roof = _new_roof(scene, "hipped" if hipped else "gabled", outline, material, eaves)
    along, across = (np.array([math.cos(a), math.sin(a)]) for a in np.radians([turn, turn + 90]))
    half, deep = size[0] / 2, size[1] / 2
    ridge = half - deep if hipped else half
    sides = [(across, along, deep, half, ridge, 0.0)]
    if hipped:
        sides.append((along, across, half, deep, 0.0, ridge))
    faces = []
    for (outward, level, reach, eave, top, top_reach), sign in ((side, s) for side in sides for s in (-1, 1)):
        ends = dict.fromkeys([(reach, -eave), (reach, eave), (top_reach, top), (top_reach, -top)])
        corners = [centre + sign * out * outward + run * level for out, run in ends]
        rise = -sign * math.tan(math.radians(slope)) * outward
        faces.append(replace(roof, plan=Polygon(corners), rise=tuple(rise), anchor=tuple(corners[0])))
    scene.faces += faces
    if material is not SHEET_METAL:
        face = faces[scene.rng.integers(2)]
        _chimney(scene, face, _somewhere_in(face.plan.buffer(-1.3), scene.rng), 0.9, turn)


def _new_roof(scene: Scene, kind: str, outline: Polygon, material: Material, height: float) -> Face:
    number = len(scene.buildings) + 1
    scene.buildings.append(Building(number, kind, outline))
    red, green, blue = np.array(material.colour) * scene.rng.uniform(0.96, 1.04)
    weathered = replace(material, colour=(red, green, blue))
    return Face(outline, weathered, height, classification=BUILDING, building_id=number, is_roof=True)


def _chimney(scene: Scene, roof: Face, spot: Point, length: float, turn: float) -> None:
    above = float(np.dot(roof.rise, np.subtract(spot, roof.anchor))) + scene.rng.uniform(1.1, 1.6)
    stack = replace(roof, height=roof.height + above, rise=(0.0, 0.0), is_roof=False)
    scene.faces += [
        replace(stack, plan=turned_box(spot, length, 0.9, turn), material=WHITEWASH),
        replace(stack, plan=turned_box(spot, length - 0.45, 0.45, turn), material=SOOT),
    ]


def _somewhere_in(area: shapely.Geometry, rng: np.random.Generator) -> Point:
    tries = rng.uniform(area.bounds[:2], area.bounds[2:], (200, 2))
    x, y = tries[shapely.contains_xy(area, *tries.T).argmax()]
    return float(x), float(y)
