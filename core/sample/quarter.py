"""The generated quarter as a survey would deliver it, with the truth beside it."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np
import shapely
from scipy import ndimage
from shapely import Geometry, Polygon

from ..base.checks import check_range
from ..base.i18n import tr
from ..base.progress import SILENT, Progress
from ..geo.grid import Grid, Raster
from ..geo.planes import Plane
from ..io.lidar.points import VEGETATION, Points
from .buildings import turned_box
from .photo import Picture, photograph
from .place import CENTRE, SITE
from .scene import GROUND_LEVEL_M, Building, Point, Scene, Tree
from .settings import SampleSettings
from .town import lay_out

BOUNDS = (CENTRE[0] - 95, CENTRE[1] - 76, CENTRE[0] + 95, CENTRE[1] + 76)
TURN = math.radians(12.0)
POINTS_PER_M2 = 9
HEIGHT_NOISE_M = 0.03
STOPPED_BY_LEAVES = 0.8
VEGETATION_HEIGHTS_M = (0.5, 2.0)  # between low, medium and high
PIXEL_M = 0.2
SAMPLE_SIDE_M = 1.6
SAMPLES_PER_MATERIAL = 8


@dataclass(frozen=True)
class SamplePatch:
    """A patch of bare roof in the sun."""

    roof_type: str
    region: str
    geometry: Polygon


@dataclass(frozen=True)
class Quarter:
    """In the CRS and at the site of `place`. `obstacles` are the plans of chimneys and parapets."""

    points: Points
    footprints: tuple[Building, ...]
    planes: tuple[Plane, ...]
    obstacles: tuple[Geometry, ...]
    trees: tuple[Tree, ...]
    photo: Raster
    samples: tuple[SamplePatch, ...]


def make_quarter(seed: int = SampleSettings.seed, progress: Progress = SILENT) -> Quarter:
    """The streets are always the same; the seed varies heights, slopes, chimneys, trees and noise."""
    check_range(tr("The seed"), seed, 0)
    scene = _on_the_map(lay_out(np.random.default_rng(seed)))
    progress(0.1)
    points, hits = _scan(scene)
    progress(0.3)
    grid = _grid(PIXEL_M)
    picture = photograph(scene, grid, progress.part(0.3, 0.9))
    progress(0.9)
    return Quarter(
        points=points,
        footprints=tuple(scene.buildings),
        planes=_true_planes(scene, hits),
        obstacles=tuple(face.plan for face in scene.faces if face.is_obstacle),
        trees=tuple(scene.trees),
        photo=Raster(picture.rgba, grid),
        samples=_samples(scene, picture, grid),
    )


def _on_the_map(scene: Scene) -> Scene:
    """Turned a little, as real streets are, and moved to its place."""
    turn = np.array([[math.cos(TURN), math.sin(TURN)], [-math.sin(TURN), math.cos(TURN)]])

    def moved(shape: Geometry) -> Geometry:
        return shapely.transform(shape, lambda corners: corners @ turn + CENTRE)

    def at(point: Point, origin: Point = CENTRE) -> Point:
        x, y = (np.array(point) @ turn + origin).tolist()
        return x, y

    trees = [Tree(*at((tree.x, tree.y)), tree.radius, tree.height) for tree in scene.trees]
    return Scene(
        scene.rng,
        [replace(f, plan=moved(f.plan), rise=at(f.rise, (0, 0)), anchor=at(f.anchor)) for f in scene.faces],
        [
            tree
            for tree in trees
            if shapely.box(*BOUNDS).distance(shapely.Point(tree.x, tree.y)) < tree.radius
        ],
        [replace(building, geometry=moved(building.geometry)) for building in scene.buildings],
    )


def _grid(cell: float) -> Grid:
    west, south, east, north = BOUNDS
    return Grid(west, north, cell, cell, round((north - south) / cell), round((east - west) / cell))


def _scan(scene: Scene) -> tuple[Points, np.ndarray]:
    """One return from a random place in each cell of a fine grid; and the number of returns on each face."""
    grid, rng = _grid(POINTS_PER_M2**-0.5), scene.rng
    x, y = (
        centre + rng.uniform(-0.48, 0.48, grid.shape) * grid.dx for centre in np.meshgrid(*grid.centres())
    )
    z, seen = scene.surface(grid, x, y)
    crowns = scene.canopy(grid, x, y)[0] - rng.exponential(0.3, grid.shape)
    leafy = (crowns > z) & (rng.random(grid.shape) < STOPPED_BY_LEAVES)
    classes = np.array([face.classification for face in scene.faces], np.uint8)[seen]
    classes[leafy] = np.array(VEGETATION)[np.digitize(crowns[leafy] - GROUND_LEVEL_M, VEGETATION_HEIGHTS_M)]
    z = np.where(leafy, crowns, z) + rng.normal(0, HEIGHT_NOISE_M, grid.shape)
    points = Points(x.round(3).ravel(), y.round(3).ravel(), z.round(3).ravel(), classes.ravel())
    return points, np.bincount(seen[~leafy], minlength=len(scene.faces))


def _true_planes(scene: Scene, hits: np.ndarray) -> tuple[Plane, ...]:
    planes: list[Plane] = []
    for index, face in enumerate(scene.faces):
        if not face.is_roof:
            continue
        later = [other.plan for other in scene.faces[index + 1 :] if other.building_id == face.building_id]
        plan = reduce(shapely.difference, filter(face.plan.contains_properly, later), face.plan)
        steepness = math.hypot(*face.rise)
        downhill = SITE.true_azimuth(math.degrees(math.atan2(-face.rise[0], -face.rise[1])))
        planes.append(
            Plane(
                plane_id=len(planes) + 1,
                building_id=face.building_id,
                slope=round(math.degrees(math.atan(steepness)), 6),
                aspect=downhill if steepness else SITE.equator_azimuth,
                area_m2=plan.area * math.hypot(1, steepness),
                z_max=float(face.z_at(*shapely.get_coordinates(plan).T).max()),
                n_points=int(hits[index]),
                rmse_m=HEIGHT_NOISE_M,
                geometry=plan,
            )
        )
    return tuple(planes)


def _samples(scene: Scene, picture: Picture, grid: Grid) -> tuple[SamplePatch, ...]:
    """On the largest roofs of each material, where a careful user would put them."""
    samples, taken = [], Counter[str]()
    roofs = [(index, face) for index, face in enumerate(scene.faces) if face.is_roof]
    for index, face in sorted(roofs, key=lambda roof: -round(roof[1].plan.area, 3)):
        near = grid.window(face.plan.bounds)
        room = ndimage.distance_transform_edt(np.pad(picture.sunlit_face[near] == index, 1))[1:-1, 1:-1]
        if room.max() * grid.dx > SAMPLE_SIDE_M and taken[face.material.name] < SAMPLES_PER_MATERIAL:
            taken[face.material.name] += 1
            row, column = np.unravel_index(room.argmax(), room.shape)
            x, y = grid.part(near).centres()
            patch = turned_box((x[column], y[row]), SAMPLE_SIDE_M, SAMPLE_SIDE_M)
            samples.append(SamplePatch("pitched" if any(face.rise) else "flat", face.material.name, patch))
    return tuple(samples)
