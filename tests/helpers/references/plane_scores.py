"""The real sites without QGIS, and how well planes agree with Delft's reference faces."""

import sqlite3
from contextlib import closing
from functools import cache
from typing import NamedTuple

import laspy
import numpy as np
import shapely

from heliotect.core.geo.directions import direction
from heliotect.core.geo.site import Site
from heliotect.core.io.lidar.points import NOISE, Points

SITE = Site(latitude=52.0)
MIN_FACE_M2 = 10.0
ENVELOPE_BYTES = (0, 32, 48, 48, 64)


class Score(NamedTuple):
    area_within_5deg: float
    faces_matched: float
    median_vertices: float


@cache
def read_points(folder):
    parts = [laspy.read(path) for path in sorted(folder.rglob("*.laz"))]
    points = Points.join([Points(*map(np.array, (las.x, las.y, las.z, las.classification))) for las in parts])
    return points[~np.isin(points.classification, NOISE)]


def thinned(points, seed, share=0.05):
    return points[np.random.default_rng(seed).random(len(points)) < share]


def read_geopackage(path, table, *columns):
    """The geometries, then each column."""
    with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True)) as database:
        blobs, *values = zip(*database.execute(f"SELECT {', '.join(['geom', *columns])} FROM {table}"))
    shapes = shapely.from_wkb([blob[8 + ENVELOPE_BYTES[blob[3] >> 1 & 7] :] for blob in blobs])
    return shapely.make_valid(shapely.force_2d(shapes)), *map(np.array, values)


def reference_faces(delft):
    """Polygons and unit normals of the faces that are large enough to count."""
    faces, tilts, azimuths = read_geopackage(
        delft / "reference_faces.gpkg", "faces", "tilt_deg", "azimuth_deg"
    )
    large = shapely.area(faces) >= MIN_FACE_M2
    return faces[large], direction(tilts, azimuths)[large]


def score(roofs, delft):
    """A face is matched by a plane with an intersection over union of a half or more."""
    planes = [face.whole for roof in roofs for face in roof.faces]
    polygons = np.array([plane.geometry for plane in planes])
    faces, normals = reference_faces(delft)
    face, plane = shapely.STRtree(polygons).query(faces)
    shared = shapely.area(shapely.intersection(faces[face], polygons[plane]))
    cosines = (normals[face] * np.array([each.normal(SITE) for each in planes])[plane]).sum(axis=1)
    matches = shared >= 0.5 * (shapely.area(faces[face]) + shapely.area(polygons[plane]) - shared)
    return Score(
        shared[cosines >= np.cos(np.radians(5))].sum() / shapely.area(faces).sum(),
        matches.sum() / len(faces),
        np.median(shapely.get_num_coordinates(polygons[plane[matches]])),
    )
