"""One house of 12 × 10 m with a 30° gable roof, in each form that users bring it."""

import json
import struct

import laspy
import numpy as np
import shapely

from helpers.clouds import X0, Y0, scatter

CORNER = np.array([X0, Y0, 0.0])
EAVES, RIDGE = 6.0, 6 + 5 * np.tan(np.radians(30))
FACE_M2 = 12 * 5 / np.cos(np.radians(30))
FLOOR = [(0, 0, 0), (0, 10, 0), (12, 10, 0), (12, 0, 0)]
ROOF = [
    [(0, 0, 6), (12, 0, 6), (12, 5, RIDGE), (0, 5, RIDGE)],
    [(0, 5, RIDGE), (12, 5, RIDGE), (12, 10, 6), (0, 10, 6)],
]
WALLS = [
    [(0, 0, 0), (12, 0, 0), (12, 0, 6), (0, 0, 6)],
    [(12, 10, 0), (0, 10, 0), (0, 10, 6), (12, 10, 6)],
    [(12, 0, 0), (12, 10, 0), (12, 10, 6), (12, 5, RIDGE), (12, 0, 6)],
    [(0, 10, 0), (0, 0, 0), (0, 0, 6), (0, 5, RIDGE), (0, 10, 6)],
]
SOLID = [FLOOR, *WALLS, *ROOF]


def triangles(faces):
    return [[face[0], a, b] for face in faces for a, b in zip(face[1:], face[2:])]


def block(west, south, east, north, top, foot=0.0):
    plan = [(west, south), (east, south), (east, north), (west, north)]
    walls = [[(*a, foot), (*b, foot), (*b, top), (*a, top)] for a, b in zip(plan, plan[1:] + plan[:1])]
    return [[(*corner, foot) for corner in plan[::-1]], *walls, [(*corner, top) for corner in plan]]


# The features of a layer, each a list of faces.
FORMS = {
    "roof faces": [ROOF],
    "solid": [SOLID],
    "inside out": [[face[::-1] for face in SOLID]],
    "roof triangles": [triangles(ROOF)],
    "mesh": [triangles(SOLID)],
    "loose faces": [[face] for face in SOLID],
    "loose triangles": [[face] for face in triangles(ROOF)],
    "by kind of surface": [[FLOOR], WALLS, ROOF],
}


def placed_face(face, turn=0, lift=0.0):
    """Turned about the corner and rounded to millimetres, as files are."""
    c, s = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    return (np.array(face, float) @ [[c, s, 0], [-s, c, 0], [0, 0, 1]] + CORNER + [0, 0, lift]).round(3)


def shapes(features, turn=0, lift=0.0):
    return [
        shapely.MultiPolygon([shapely.Polygon(placed_face(f, turn, lift)) for f in faces])
        for faces in features
    ]


def write_geojson(path, geometries, **columns):
    features = [
        {
            "type": "Feature",
            "geometry": shapely.geometry.mapping(geometry),
            "properties": {name: values[index] for name, values in columns.items()},
        }
        for index, geometry in enumerate(geometries)
    ]
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25830"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return path


def cityjson(turn=0, crs="https://www.opengis.net/def/crs/EPSG/0/25830"):
    """A building with a footprint of its own, and a part that is both a block and the house."""
    vertices = []

    def rings(faces):
        found = []
        for face in faces:
            found.append([list(range(len(vertices), len(vertices) + len(face)))])
            vertices.extend(np.rint((placed_face(face, turn) - CORNER) * 1000).astype(int).tolist())
        return found

    objects = {
        "ES.1": {
            "type": "Building",
            "attributes": {"year": 1974, "owner": {"kind": "city"}, "register": 5_000_000_001},
            "children": ["ES.1-0"],
            "geometry": [{"type": "MultiSurface", "lod": "0", "boundaries": rings([FLOOR])}],
        },
        "ES.1-0": {
            "type": "BuildingPart",
            "parents": ["ES.1"],
            "geometry": [
                {"type": "Solid", "lod": "2.2", "boundaries": [rings(SOLID)]},
                {"type": "Solid", "lod": "1.2", "boundaries": [rings(block(0, 0, 12, 10, 9))]},
            ],
        },
        "square": {
            "type": "Road",
            "geometry": [
                {"type": "MultiSurface", "lod": "1", "boundaries": rings(block(20, 0, 40, 20, 0.1)[-1:])}
            ],
        },
    }
    return {
        "type": "CityJSON",
        "version": "2.0",
        "transform": {"scale": [0.001] * 3, "translate": CORNER.tolist()},
        "metadata": {"referenceSystem": crs} if crs else {},
        "CityObjects": objects,
        "vertices": vertices,
    }


def height(x, y):
    inside = (x > 0) & (x < 12) & (y > 0) & (y < 10)
    return np.where(inside, EAVES + (5 - abs(y - 5)) * np.tan(np.radians(30)), 0)


def house_points(density=8):
    """x, y and z (n, 3) from the corner, and their classes."""
    x, y = (axis - 14 for axis in scatter(40, density))
    z = height(x, y)
    return np.c_[x, y, z + np.random.default_rng(1).normal(0, 0.02, len(x))], np.where(z > 0, 6, 2)


def write_cloud(path, xyz, classes, point_format=1, keys=None, doubles=(), early=None):
    """`keys` are GeoTIFF's, by number; EPSG:25830 if not given."""
    cloud = laspy.create(point_format=point_format, file_version="1.4" if point_format > 5 else "1.2")
    cloud.header.offsets, cloud.header.scales = np.floor(xyz.min(axis=0)), [0.001] * 3
    cloud.x, cloud.y, cloud.z = xyz.T
    cloud.classification = classes
    if early is not None:
        cloud.return_number, cloud.number_of_returns = np.ones(len(xyz), int), 1 + early
    keys = keys or {1024: 1, 3072: 25830}
    rows = [
        (key, *value) if isinstance(value, tuple) else (key, 0, 1, value)
        for key, value in sorted(keys.items())
    ]
    cloud.vlrs.append(
        laspy.VLR("LASF_Projection", 34735, "", np.array([(1, 1, 0, len(rows)), *rows], "<u2").tobytes())
    )
    if doubles:
        cloud.vlrs.append(laspy.VLR("LASF_Projection", 34736, "", struct.pack(f"<{len(doubles)}d", *doubles)))
    cloud.write(path)
    return path


def model_cells(cell=0.5, surface=height):
    return surface(*np.meshgrid(np.arange(-14, 26, cell) + cell / 2, np.arange(26, -14, -cell) - cell / 2))


def write_model(path, values, cell=0.5, **options):
    from helpers.qgis_io import write_tiff  # core's tests run without QGIS

    return write_tiff(path, values, (X0 - 14, cell, 0, Y0 + 26, 0, -cell), **options)


def crown(x, y, centre=(19, 17), radius=5.0):
    """A smooth tree, as a drone's model shows it."""
    squares = radius**2 - (x - centre[0]) ** 2 - (y - centre[1]) ** 2
    return np.where(squares > 0, 5 + np.sqrt(np.abs(squares)), 0)
