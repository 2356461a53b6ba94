"""Generated orthophotos, whose roofs and obstacles are known exactly, and labels for a real one."""

import numpy as np
import shapely
import shapely.affinity
from scipy import ndimage

from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.geo.planes import Plane
from heliotect.core.rooftop.records import Footprint

WEST, SOUTH = 725_000.0, 4_372_000.0  # in Valencia, in EPSG:25830
TILE, TILE_IN_SHADE, PALE_TILE = (190, 120, 100), (78, 56, 56), (205, 185, 155)
GREY, GREY_IN_SHADE, WHITE = (170, 168, 162), (62, 68, 84), (240, 240, 238)
GRASS, GLASS, POOL = (80, 112, 62), (40, 52, 78), (90, 190, 225)

# Model-labelled on the Montpellier orthophoto: the six largest dark chimneys, and the paler roof.
PHOTO_BOX = shapely.box(770549.8, 6277549.8, 770600.2, 6277600.2)
CHIMNEYS = shapely.MultiPoint(
    np.array([(50.7, 86.6), (53.3, 86.6), (58.2, 82.1), (71.5, 70.2), (79.8, 62.7), (84.7, 58.2)])
    + np.array([770500, 6277500])
)
PALE_ROOF = shapely.Polygon(
    np.array([(72.2, 65.1), (74.7, 67.9), (79.0, 64.2), (76.1, 61.6)]) + np.array([770500, 6277500])
)


def box(x, y, width, depth):
    """In metres from the photo's south-west corner."""
    return shapely.box(WEST + x, SOUTH + y, WEST + x + width, SOUTH + y + depth)


def point(x, y):
    return shapely.Point(WEST + x, SOUTH + y)


def paint(shapes, size=(40, 30), pixel=0.2, ground=GRASS, noise=3.0, seed=0):
    """A photo of (polygon, colour) pairs, later ones on top, with a lens's blur and a sensor's noise."""
    grid = Grid(WEST, SOUTH + size[1], pixel, pixel, round(size[1] / pixel), round(size[0] / pixel))
    rgb = np.full((*grid.shape, 3), ground, np.float32)
    for shape, colour in shapes:
        window = grid.window(shape.bounds)
        rgb[window][shapely.contains_xy(shape, *np.meshgrid(*grid.part(window).centres()))] = colour
    rgb = ndimage.gaussian_filter(rgb, (0.6, 0.6, 0)) + np.random.default_rng(seed).normal(
        0, noise, rgb.shape
    )
    return Raster(np.dstack([rgb.clip(1, 254).round(), np.full(grid.shape, 255)]).astype(np.uint8), grid)


def town(pixel=0.25, blocks=4, seed=0):
    """A photo of blocks of 32 m, each with two turned houses that carry skylights; and their outlines."""
    rng = np.random.default_rng(seed)
    shapes, houses = [], []
    for x in range(0, 32 * blocks, 32):
        for y in range(0, 32 * blocks, 16):
            sunlit, shaded = [(TILE, TILE_IN_SHADE), (GREY, GREY_IN_SHADE), (PALE_TILE, TILE)][
                rng.integers(3)
            ]
            parts = [(box(x + 6, y + 3.5, 20, 9), sunlit), (box(x + 6, y + 8, 20, 4.5), shaded)]
            parts += [(box(x + at, y + 5, 1.2, 1.4), GLASS) for at in rng.uniform(7, 23, 2)]
            turn = rng.uniform(-15, 15)
            parts = [(shapely.affinity.rotate(part, turn, point(x + 16, y + 8)), c) for part, c in parts]
            shapes += parts
            houses.append(parts[0][0])
    return paint(shapes, (32 * blocks, 32 * blocks), pixel, seed=seed), houses


def footprints(*outlines):
    return [Footprint(number, outline) for number, outline in enumerate(outlines, 1)]


def planes(*plans, building_id=1):
    return [
        Plane(n, building_id, 0.0, 180.0, plan.area, 9.0, 99, 0.0, plan) for n, plan in enumerate(plans, 1)
    ]


def share_kept(areas, shape):
    """How much of a shape the roof areas cover."""
    return sum(area.geometry.intersection(shape).area for area in areas) / shape.area
