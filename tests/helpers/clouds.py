"""Small generated clouds whose truth is known, and LAS files of them."""

import laspy
import numpy as np
import pyproj
import shapely

from heliotect.core.base.progress import SILENT
from heliotect.core.geo.site import Site
from heliotect.core.io.lidar.cloud import Cloud, PlacedCloud
from heliotect.core.io.lidar.points import Points
from heliotect.core.rooftop.district import District, TileOptions
from heliotect.core.tiling.folder import RunFolder

# In Valencia, EPSG:25830.
X0, Y0 = 727_000.0, 4_372_000.0
VALENCIA = Site(39.47, -0.36)

# West, south, east and north from (X0, Y0), eaves' height, and the slope of a gable whose ridge runs east.
HAMLET = (
    (6, 34, 24, 46, 6.0, 30.0),
    (36, 30, 56, 48, 9.0, 0.0),
    (8, 8, 26, 20, 5.0, 0.0),
    (42, 8, 50, 16, 24.0, 0.0),
)


def scatter(side, density, seed=0):
    """Evenly spread, like a scanner's pattern, and so without the holes of a random one."""
    step = density**-0.5
    x, y = (axis.ravel() for axis in np.meshgrid(*[np.arange(step / 2, side, step)] * 2))
    jitter = np.random.default_rng(seed).uniform(-0.4 * step, 0.4 * step, (2, len(x)))
    return x + jitter[0], y + jitter[1]


def ground(side=40, density=8, height=0.0):
    x, y = scatter(side, density)
    return Points(x + X0, y + Y0, np.full(len(x), height), np.full(len(x), 2, np.uint8))


def added(x, y, z, code):
    x, y, z = (np.array(a, float).ravel() for a in np.broadcast_arrays(x, y, z))
    return Points(x + X0, y + Y0, z, np.full(len(x), code, np.uint8))


def hamlet(density=6):
    """A gabled house, two flat roofs, and a tower that shades one of them."""
    x, y = scatter(64, density)
    z, classes = np.zeros(len(x)), np.full(len(x), 2, np.uint8)
    for west, south, east, north, eaves, slope in HAMLET:
        on = (x > west) & (x < east) & (y > south) & (y < north)
        z[on] = eaves + np.tan(np.radians(slope)) * np.minimum(y[on] - south, north - y[on])
        classes[on] = 6
    return Points(x + X0, y + Y0, z + np.random.default_rng(1).normal(0, 0.02, len(x)), classes)


def hamlet_footprints():
    return [shapely.box(w + X0, s + Y0, e + X0, n + Y0) for w, s, e, n, *_ in HAMLET]


def write_las(path, points, crs="EPSG:25830", version="1.4", withheld=None):
    header = laspy.LasHeader(version=version, point_format=6 if version == "1.4" else 1)
    header.scales = [0.001] * 3
    header.offsets = [np.floor(axis.min()) if len(points) else 0 for axis in (points.x, points.y, points.z)]
    if crs:
        header.add_crs(pyproj.CRS(crs))
    data = laspy.LasData(header)
    data.x, data.y, data.z, data.classification = points.x, points.y, points.z, points.classification
    if withheld is not None:
        data.withheld = withheld
    data.write(path)
    return path


def placed(path, site=VALENCIA):
    cloud = Cloud.open(path)
    return PlacedCloud(cloud, site, cloud.height_units(None, 1.0))


def district(path, cell=0.5, tile_cells=None):
    return District(placed(path), cell, TileOptions(RunFolder(), tile_cells=tile_cells), SILENT)


def write_las_in_feet_under_a_metric_code(path, points):
    """As some American surveys do: the code of a CRS in metres, and a key that says US feet."""
    feet = Points(*(axis * 3937 / 1200 for axis in (points.x, points.y, points.z)), points.classification)
    data = laspy.read(write_las(path, feet, version="1.2"))
    (directory,) = data.vlrs.get("GeoKeyDirectoryVlr")
    directory.geo_keys.append(laspy.vlrs.known.GeoKeyEntryStruct(3076, 0, 1, 9003))
    directory.geo_keys_header.number_of_keys += 1
    data.write(path)
    return path
