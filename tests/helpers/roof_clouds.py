"""Generated roofs with known faces, and the clouds that a survey would give of them."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon, affinity, box

from heliotect.core.geo.directions import direction
from heliotect.core.geo.site import Site
from heliotect.core.io.lidar.points import BUILDING, GROUND, Points
from heliotect.core.rooftop.planes.find import find_planes
from heliotect.core.rooftop.planes.outlines.footprints import clean_footprints
from heliotect.core.rooftop.planes.settings import PlaneSettings

ORIGIN = (725_000.0, 4_372_000.0)
EAVES = 6.0
VALENCIA = Site(latitude=39.5)


@dataclass(frozen=True)
class Face:
    """`anchor` is one point (x, y, z) of the face's plane."""

    polygon: Polygon
    slope: float
    aspect: float
    anchor: tuple

    def height(self, x, y):
        nx, ny, nz = direction(self.slope, self.aspect)
        return self.anchor[2] - (nx * (x - self.anchor[0]) + ny * (y - self.anchor[1])) / nz


def level(polygon, height):
    return Face(polygon, 0, 0, (0, 0, height))


def pitched(corners, slope, aspect):
    """A face whose first corner is on the eaves."""
    return Face(Polygon(corners), slope, aspect, (*corners[0], EAVES))


GABLE = [
    pitched([(0, 0), (16, 0), (16, 5), (0, 5)], 30, 180),
    pitched([(16, 10), (0, 10), (0, 5), (16, 5)], 30, 0),
]
# Later faces lie on top of earlier ones.
ROOFS = {
    "flat": [level(box(0, 0, 16, 10), EAVES)],
    "shed": [pitched([(0, 0), (14, 0), (14, 8), (0, 8)], 15, 180)],
    "gable": GABLE,
    "hip": [
        pitched([(0, 0), (20, 0), (14, 6), (6, 6)], 30, 180),
        pitched([(20, 12), (0, 12), (6, 6), (14, 6)], 30, 0),
        pitched([(0, 12), (0, 0), (6, 6)], 30, 270),
        pitched([(20, 0), (20, 12), (14, 6)], 30, 90),
    ],
    "l_shaped": [
        pitched([(0, 0), (20, 0), (20, 4), (4, 4)], 35, 180),
        pitched([(20, 8), (8, 8), (4, 4), (20, 4)], 35, 0),
        pitched([(0, 20), (0, 0), (4, 4), (4, 20)], 35, 270),
        pitched([(8, 8), (8, 20), (4, 20), (4, 4)], 35, 90),
    ],
    "dormer": [*GABLE, Face(box(6, 1, 10, 4), 8, 180, (0, 4, float(GABLE[0].height(0, 4))))],
}


def placed(geometry, rotation=0.0):
    """On the map, turned clockwise about the roof's own origin."""
    return affinity.translate(affinity.rotate(geometry, -rotation, origin=(0, 0)), *ORIGIN)


def footprint_of(faces, rotation=0.0):
    return placed(shapely.union_all([face.polygon for face in faces]).simplify(0), rotation)


def visible(faces):
    """Each face's polygon without what lies on top of it."""
    return [
        face.polygon.difference(shapely.union_all([Polygon(), *(later.polygon for later in faces[n + 1 :])]))
        for n, face in enumerate(faces)
    ]


def survey(faces, density, rotation=0.0, seed=0, noise=0.05, pattern="scan"):
    """Roof and ground points, in a jittered lattice along the map's axes ("scan") or at "random"."""
    random = np.random.default_rng(seed)
    west, south, east, north = footprint_of(faces, rotation).buffer(6).bounds
    step = density**-0.5
    x, y = np.mgrid[west:east:step, south:north:step].reshape(2, -1)
    if pattern == "random":
        x, y = random.uniform(west, east, len(x)), random.uniform(south, north, len(x))
    else:
        x, y = (x, y) + step * (random.uniform(-0.3, 0.3, (2, len(x))) + random.random((2, 1)))
    cos, sin = np.cos(np.radians(rotation)), np.sin(np.radians(rotation))
    u, v = cos * (x - ORIGIN[0]) - sin * (y - ORIGIN[1]), sin * (x - ORIGIN[0]) + cos * (y - ORIGIN[1])
    z, classes = np.zeros(len(x)), np.full(len(x), GROUND, np.uint8)
    for face in faces:
        hit = shapely.contains_xy(face.polygon, u, v)
        z[hit], classes[hit] = face.height(u[hit], v[hit]), BUILDING
    return Points(x, y, z + random.normal(0, noise, len(x)), classes)


def face_errors(faces, planes, rotation=0.0):
    """Per face: the slope and aspect errors of the plane that covers most of it, and their IoU."""
    errors = []
    for face, polygon in zip(faces, visible(faces)):
        polygon = placed(polygon, rotation)
        plane = max(planes, key=lambda plane: plane.geometry.intersection(polygon).area)
        turn = abs((plane.aspect - face.aspect - rotation + 180) % 360 - 180) if face.slope else 0.0
        iou = plane.geometry.intersection(polygon).area / plane.geometry.union(polygon).area
        errors.append((abs(plane.slope - face.slope), turn, iou))
    return np.array(errors)


class Found(NamedTuple):
    """`planes` are the parts of the `faces` that are clear of obstacles."""

    status: object
    faces: tuple
    planes: tuple


def find_roof(points, footprint, site=VALENCIA, **settings):
    (roof,) = find_planes(points, clean_footprints([footprint]), site, PlaneSettings(**settings))
    return Found(
        roof.status, roof.faces, tuple(plane for face in roof.faces for plane in face.clear_planes(site))
    )


def covered(roof):
    return shapely.union_all([plane.geometry for plane in roof.planes])


def highest_through(planes, points, site=VALENCIA, margin=0.15):
    """How far any point sticks up through any plane, `margin` or more inside its outline."""
    highest = 0.0
    for plane in planes:
        near = points.within(plane.geometry.bounds)
        near = near[shapely.contains_xy(plane.geometry.buffer(-margin), near.x, near.y)]
        heights = (near.z - plane.height_at(near.x, near.y, site)) * plane.normal(site)[2]
        highest = max(highest, heights.max(initial=0))
    return highest


def assert_sound(planes, footprint):
    """Valid single polygons within the footprint that do not overlap, with areas on the slope."""
    polygons = [plane.geometry for plane in planes]
    assert all(isinstance(polygon, Polygon) and polygon.is_valid for polygon in polygons)
    union = shapely.union_all(polygons)
    assert shapely.area(polygons).sum() - union.area < 1e-3 * len(polygons) + 1e-9
    assert union.difference(footprint).area < 1e-3 * len(polygons) + 1e-9
    for plane in planes:
        assert abs(plane.area_m2 * np.cos(np.radians(plane.slope)) / plane.geometry.area - 1) < 1e-6
