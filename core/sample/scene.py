"""What the generated quarter is made of, and what is seen of it from above."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ..geo.grid import Grid, grown
from ..io.lidar.points import BUILDING, GROUND

Colour = tuple[float, float, float]
Point = tuple[float, float]

UNCLASSIFIED = 1
GROUND_LEVEL_M = 4.0


@dataclass(frozen=True)
class Material:
    """`mottling` is the share by which its brightness varies; `ribs_m` the pitch of ribs down its slope."""

    name: str
    colour: Colour
    mottling: float = 0.03
    ribs_m: float = 0.0


@dataclass(frozen=True)
class Face:
    """The top of something: `height` above the ground at `anchor`, changing by `rise` along x and y."""

    plan: Geometry
    material: Material
    height: float = 0.0
    rise: Point = (0.0, 0.0)
    anchor: Point = (0.0, 0.0)
    classification: int = GROUND
    building_id: int = 0
    is_roof: bool = False

    @property
    def is_obstacle(self) -> bool:
        """Whether it is part of a building, but no roof."""
        return self.classification == BUILDING and not self.is_roof

    def z_at(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Elevations in metres, in the shape of x and y."""
        slope = self.rise[0] * (x - self.anchor[0]) + self.rise[1] * (y - self.anchor[1])
        return GROUND_LEVEL_M + self.height + slope


@dataclass(frozen=True)
class Tree:
    x: float
    y: float
    radius: float
    height: float


@dataclass(frozen=True)
class Building:
    building_id: int
    kind: str
    geometry: Polygon


@dataclass
class Scene:
    """Of two faces at one height, the later is seen. The first is the ground, and covers everything."""

    rng: np.random.Generator
    faces: list[Face] = field(default_factory=list)
    trees: list[Tree] = field(default_factory=list)
    buildings: list[Building] = field(default_factory=list)

    def surface(self, grid: Grid, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The height and the index of the top face, at one point within each cell of the grid."""
        z, seen = self.faces[0].z_at(x, y), np.zeros(grid.shape, np.intp)
        for index, face in enumerate(self.faces[1:], 1):
            near = grid.window(face.plan.bounds)
            heights = face.z_at(x[near], y[near])
            on_top = (heights >= z[near]) & shapely.contains_xy(face.plan, x[near], y[near])
            z[near][on_top], seen[near][on_top] = heights[on_top], index
        return z, seen

    def canopy(self, grid: Grid, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Likewise for the crowns of the trees; the height is -inf where there is none."""
        z, seen = np.full(grid.shape, -np.inf), np.zeros(grid.shape, np.intp)
        for index, tree in enumerate(self.trees):
            near = grid.window(grown((tree.x, tree.y, tree.x, tree.y), tree.radius))
            east, north = x[near] - tree.x, y[near] - tree.y
            bearing = np.arctan2(east, north) + index
            lobes = 0.88 + 0.07 * np.sin((3 + index % 3) * bearing) + 0.05 * np.sin(8 * bearing)
            out = np.hypot(east, north) / (tree.radius * lobes)
            dome = np.sqrt(np.maximum(1 - out**2, 0))
            heights = GROUND_LEVEL_M + tree.height - min(tree.radius, tree.height / 2) * (1 - dome)
            on_top = (out < 1) & (heights > z[near])
            z[near][on_top], seen[near][on_top] = heights[on_top], index
        return z, seen
