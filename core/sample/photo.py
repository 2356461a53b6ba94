"""An aerial photo of a scene, as if taken straight down on a summer morning."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..base.progress import Progress
from ..geo.directions import direction
from ..geo.grid import Grid
from .scene import Scene

SUN_ZENITH, SUN_AZIMUTH = 36.0, 150.0
# Red, green and blue. Together they are 1 on level ground, and the shade is bluish.
SKYLIGHT = np.array([0.44, 0.48, 0.56], np.float32)
SUNLIGHT = 1 - SKYLIGHT
LEAVES = np.array([[66, 98, 52], [82, 112, 56], [58, 88, 56], [92, 116, 66]], np.float32)
RIB_CONTRAST = 0.06
GRAIN = 2.0
BLUR_PIXELS = 0.65


@dataclass(frozen=True)
class Picture:
    """`rgba` is uint8. `sunlit_face` is the index of the face in each pixel; -1 in shade and under trees."""

    rgba: np.ndarray
    sunlit_face: np.ndarray


def photograph(scene: Scene, grid: Grid, progress: Progress) -> Picture:
    """The scene's picture, one pixel for each cell of the grid."""
    x, y = np.meshgrid(*grid.centres())
    z, seen = scene.surface(grid, x, y)
    progress(0.3)
    crowns, tree = scene.canopy(grid, x, y)
    leafy = crowns > z
    z = np.where(leafy, crowns + 0.22 * _noise(scene, grid, 0.3), z).astype(np.float32)
    progress(0.5)
    colour, rise = _faces(scene, grid, seen, x, y)
    colour[leafy] = LEAVES[tree[leafy] % len(LEAVES)]
    rise[leafy] = np.stack([np.gradient(z, grid.dx, axis=1), np.gradient(z, -grid.dy, axis=0)], -1)[leafy]
    progress(0.7)
    sun = direction(SUN_ZENITH, SUN_AZIMUTH)
    facing = np.maximum(sun[2] - rise @ sun[:2], 0) / np.sqrt(1 + (rise**2).sum(axis=-1)) / sun[2]
    sunlit = ~_shadows(z, grid)
    progress(0.9)
    # The foot of a wall or a tree sees less of the sky.
    openness = 1 - 0.25 * np.clip((ndimage.uniform_filter(z, round(3 / grid.dx)) - z) / 4, 0, 1)
    light = SKYLIGHT * openness[..., None] + SUNLIGHT * (facing * sunlit)[..., None].astype(np.float32)
    rgb = ndimage.gaussian_filter(colour * light, (BLUR_PIXELS, BLUR_PIXELS, 0))
    rgb += GRAIN * scene.rng.standard_normal((*grid.shape, 1), np.float32)
    rgba = np.dstack([rgb.clip(0, 255).astype(np.uint8), np.full(grid.shape, 255, np.uint8)])
    return Picture(rgba, np.where(sunlit & ~leafy, seen, -1))


def _faces(
    scene: Scene, grid: Grid, seen: np.ndarray, x: np.ndarray, y: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each pixel's colour in full sun, and its rise along x and y."""
    materials = [face.material for face in scene.faces]
    rises = np.array([face.rise for face in scene.faces])
    stains = 0.7 * _noise(scene, grid, 1.6) + 0.6 * _noise(scene, grid, 0.25)
    brightness = 1 + np.array([material.mottling for material in materials], np.float32)[seen] * stains
    pitch = np.array([material.ribs_m for material in materials])[seen]
    ribbed = pitch > 0
    uphill = np.arctan2(rises[:, 1], rises[:, 0])[seen[ribbed]]
    level = y[ribbed] * np.cos(uphill) - x[ribbed] * np.sin(uphill)
    brightness[ribbed] += RIB_CONTRAST * np.sin(2 * np.pi * level / pitch[ribbed])
    colours = np.array([material.colour for material in materials], np.float32)
    return colours[seen] * brightness[..., None], rises[seen]


def _shadows(z: np.ndarray, grid: Grid) -> np.ndarray:
    """The sun stands in the south-east, so each pixel looks down the rows and to the right."""
    bearing, climb = math.radians(SUN_AZIMUTH), grid.dx / math.tan(math.radians(SUN_ZENITH))
    skyline = z.copy()
    for step in range(1, math.ceil(np.ptp(z) / climb)):
        down, right = round(-step * math.cos(bearing)), round(step * math.sin(bearing))
        here = skyline[: grid.rows - down, : grid.columns - right]
        np.maximum(here, z[down:, right:] - np.float32(step * climb), out=here)
    return skyline > z


def _noise(scene: Scene, grid: Grid, size_m: float) -> np.ndarray:
    """Blotches of about this size, with a standard deviation of 1."""
    noise = ndimage.gaussian_filter(scene.rng.standard_normal(grid.shape, np.float32), size_m / grid.dx)
    return noise / noise.std()
