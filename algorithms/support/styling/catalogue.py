"""Each look that a `Style` may name. Colours and ramps are those of styles/palette.json."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Look:
    """`fill` colours a layer whose style names no field, and `ramp` one whose style does.

    A higher `level` lies on top in the layer panel. Without an `edge`, the edge takes the fill's colour.
    """

    level: int
    fill: str
    ramp: str
    edge: str = ""
    edge_mm: float = 0.15
    opacity: float = 1.0
    # A few large values would leave all the rest in one class of an even scale.
    by_quantiles: bool = False


LOOKS = {
    "plain": Look(1, "building", "yield", edge="muted"),
    "heights": Look(2, "building", "heights"),
    "irradiation": Look(3, "sun", "irradiation"),
    "sun_hours": Look(0, "sun", "heights"),
    "mask": Look(4, "roof", "buildings", opacity=0.6),
    "buildings": Look(5, "building", "buildings", edge="ink", edge_mm=0.25, opacity=0.55, by_quantiles=True),
    "new_buildings": Look(5, "new_building", "buildings", edge="ink", edge_mm=0.25),
    "roofs": Look(6, "roof", "buildings", edge_mm=0.4, opacity=0.25),
    "outlines": Look(6, "ink", "buildings", edge_mm=0.25, opacity=0.05),
    "samples": Look(7, "sample", "buildings", edge_mm=0.5, opacity=0.15),
    "aspect": Look(7, "flat", "aspect", edge="ink", edge_mm=0.1),
    "suitable": Look(8, "suitable", "yield", edge_mm=0.25, opacity=0.6),
    "rectangles": Look(9, "rectangle", "panels", edge="accent", edge_mm=0.3, opacity=0.5),
    "arrays": Look(10, "panel", "yield", edge_mm=0.4, opacity=0.25, by_quantiles=True),
    "panels": Look(11, "panel", "panels", edge="white", edge_mm=0.05),
}
# Walls are thin lines in plan, which any other layer would hide.
WALL_LEVEL = 12
