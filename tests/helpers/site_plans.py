"""The published placement case, and a slow, plain ray caster to check facades against."""

from functools import cache

import numpy as np
import shapely
from shapely import affinity

from heliotect.core.base.progress import SILENT
from heliotect.core.geo.site import Site
from heliotect.core.siteplan.assessor import Assessor
from heliotect.core.siteplan.facades.blocks import Block
from heliotect.core.siteplan.facades.exposure import STAND_OFF
from heliotect.core.siteplan.rules.plot import lay_grid
from heliotect.core.siteplan.rules.rules import Programme, Rules
from heliotect.core.siteplan.settings import BuildingSize, ExposureSettings, PlotSettings, SunHoursSettings
from heliotect.core.siteplan.study import Study
from heliotect.core.solar.sky.bins import gather_directions
from heliotect.core.solar.sky.clear import extraterrestrial_sky

PAPER_SITE = Site(latitude=40.0)
UNSHADED = {180: 2308, 90: 1815, 270: 1815, 0: 213}  # kWh/m² by azimuth
LAYOUTS = {  # cells, and MWh by exact ray casting
    "A": ((1, 2, 3, 4, 5, 6, 7, 8, 9, 10), 25405),
    "B": ((1, 11, 21, 31, 41, 51, 61, 71, 81, 91), 32108),
    "C": ((1, 11, 21, 31, 41, 3, 13, 23, 33, 43), 28544),
    "D": ((3, 4, 5, 6, 7, 33, 34, 35, 36, 37), 26541),
    "E": ((1, 12, 23, 34, 45, 56, 67, 78, 89, 100), 33325),
    "F": ((3, 14, 25, 36, 47, 11, 22, 33, 44, 55), 31433),
    "G": ((1, 10, 70, 63, 91, 32, 16, 40, 100, 97), 36212),
}


@cache
def paper_sky(latitude=40.0):
    return extraterrestrial_sky(latitude)


def paper_blocks(cells, columns=10):
    corners = [(30 * ((cell - 1) % columns) + 5, 30 * ((cell - 1) // columns) + 5) for cell in cells]
    return [Block(shapely.box(x, y, x + 20, y + 20), 30.0) for x, y in corners]


def awkward_blocks():
    """Turned and concave, of unequal heights: an L, a U, a courtyard, a tower and a shed."""
    ell = shapely.Polygon([(0, 0), (24, 0), (24, 8), (9, 8), (9, 20), (0, 20)])
    cup = shapely.box(0, 0, 22, 18).difference(shapely.box(7, 6, 15, 18))
    ring = shapely.box(0, 0, 24, 24).difference(shapely.box(6, 6, 18, 18))
    placed = [
        (ell, 23, 0, 0, 18.0),
        (cup, -52, 36, 4, 11.0),
        (ring, 10, 8, 36, 14.0),
        (shapely.box(0, 0, 10, 12), 37, 22, -24, 45.0),
        (shapely.box(0, 0, 12, 6), 75, 46, 38, 5.0),
    ]
    return [
        Block(affinity.translate(affinity.rotate(shape, angle), x, y), height)
        for shape, angle, x, y, height in placed
    ]


def sun_directions(sky, site, degrees):
    """Unit vectors and kWh/m² of the beam."""
    return gather_directions(sky.sun_vectors(site), sky.dni * sky.hours / 1000, degrees)


def cast(points, normal, blocks, suns, energy):
    """kWh/m² at 3D points, testing each ray against each wall of each block."""
    facing = suns @ normal > 0
    suns, energy = suns[facing], (energy * (suns @ normal))[facing]
    blocked = np.zeros((len(points), len(suns)), dtype=bool)
    points = points + 1e-6 * normal
    for block in blocks:
        blocked[shapely.contains_xy(block.footprint, *points.T[:2]) & (points[:, 2] < block.height)] = True
        for ring in shapely.get_rings(shapely.get_parts(block.footprint)):
            corners = shapely.get_coordinates(ring)
            for a, b in zip(corners[:-1], corners[1:]):
                (ex, ey), (dx, dy) = b - a, (a - points[:, :2]).T[:, :, None]
                with np.errstate(divide="ignore", invalid="ignore"):
                    cross = suns[:, 0] * ey - suns[:, 1] * ex
                    travel, along = (dx * ey - dy * ex) / cross, (dx * suns[:, 1] - dy * suns[:, 0]) / cross
                    below = points[:, 2:] + travel * suns[:, 2] < block.height
                blocked |= (travel > 0) & (along >= 0) & (along <= 1) & below
    return ~blocked @ energy


def lattice(count):
    """Evenly spread points of the unit square; `count` should be a Fibonacci number."""
    index = np.arange(count)
    return (index + 0.5) / count, (index * round(count * (5**0.5 - 1) / 2) % count + 0.5) / count


def cast_facade(facade, blocks, suns, energy, count=233):
    """The mean kWh/m² on the wall behind a drawn facade."""
    _, _, end, start, _ = shapely.get_coordinates(facade.geometry)
    normal = np.array([end[1] - start[1], start[0] - end[0], 0]) / np.hypot(*(end - start))
    along, up = lattice(count)
    z = facade.z_min + up * (facade.z_max - facade.z_min)
    points = np.column_stack([start + along[:, None] * (end - start), z]) - STAND_OFF * normal
    return cast(points, normal, blocks, suns, energy).mean()


def grid_study(sizes, sky, settings, objective, neighbours=()):
    programme = Programme(sizes)
    *largest, tallest = programme.sizes.max(axis=0)
    grid = lay_grid(shapely.Point(0, 0), np.array(largest), PAPER_SITE, settings)
    exact = Assessor(grid.plot, tallest, PAPER_SITE, sky, settings, objective, SunHoursSettings(), neighbours)
    return Study(programme, Rules(grid, programme, [], exact.around.occupied, settings, SILENT), exact)


def paper_study(count, side):
    """The published buildings and sky on a square grid."""
    return grid_study(
        [BuildingSize(count)], paper_sky(), PlotSettings(rows=side, columns=side), ExposureSettings()
    )


def never_cancel():
    pass


def best_by_enumeration(study, plans):
    """The cells of the best of all plans: every one whose quick score is within 0.1 % is scored exactly."""
    quick = study.make_fitness().scorer(plans)
    close = plans[quick > 0.999 * quick.max()]
    return set(max(close, key=study.total).tolist())
