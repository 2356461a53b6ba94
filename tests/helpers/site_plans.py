"""The published placement case, and a slow, plain ray caster to check facades against."""

from functools import cache
from itertools import combinations, product

import numpy as np
import pandas as pd
import pvlib
import shapely
from shapely import affinity

from heliotect.core.base.progress import SILENT
from heliotect.core.geo.grid import Grid, Raster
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


def minute_suns(latitude, day="03-21", least_altitude=0.0):
    """Unit vectors to the sun for each minute of a day, by pvlib's SPA at Greenwich's longitude.

    A date's declination varies by 0.4° with the year, and Spencer's series stands for the years about 1950.
    """
    sun = pvlib.solarposition.spa_python(
        pd.date_range(f"1951-{day}", periods=1440, freq="1min", tz="UTC"), latitude, 0
    )
    zenith, azimuth = np.radians(sun[sun.elevation > least_altitude][["zenith", "azimuth"]].to_numpy().T)
    return np.column_stack(
        [np.sin(zenith) * np.sin(azimuth), np.sin(zenith) * np.cos(azimuth), np.cos(zenith)]
    )


def cast_hours(point, normal, blocks, suns, ground=None):
    """Hours of sun at a 3D point, minute by minute. `ground` gives heights from x and y."""
    suns = suns[suns @ normal > 0]
    if ground is not None:
        along = point + np.arange(2, 300, 1.0)[:, None, None] * suns / np.hypot(*suns.T[:2])[:, None]
        suns = suns[(along[..., 2] > ground(along[..., 0], along[..., 1])).all(axis=0)]
    return cast(point[None], normal, blocks, suns, 1 / 60 / (suns @ normal))[0]


def cast_window(facade, blocks, suns, ground=None):
    """The hours 1.2 m above the foot of a drawn facade, or above the ground, in its middle."""
    foot, _, end, start, _ = shapely.get_coordinates(facade.geometry, include_z=True)
    normal = np.array([end[1] - start[1], start[0] - end[0], 0]) / np.hypot(*(end - start)[:2])
    x, y, _ = (start + end) / 2 - STAND_OFF * normal
    z = max(foot[2], ground(x, y)) if ground else foot[2]
    return cast_hours(np.array([x, y, z + 1.2]), normal, blocks, suns, ground)


def terrain_of(heights, half=400, cell=4.0):
    """A raster around the origin, from a function of x and y."""
    grid = Grid(-half, half, cell, cell, int(2 * half / cell), int(2 * half / cell))
    return Raster(heights(*np.meshgrid(*grid.centres())).astype(np.float32), grid)


def broken_rules(plan, plot, setback=0.0, distance=0.0, no_build=(), neighbours=()):
    """What shapely alone finds wrong with a plan, with no tolerance."""
    shapes = [building.geometry for building in plan.buildings]
    pairs = [*combinations(shapes, 2), *product(shapes, (block.footprint for block in neighbours))]
    checks = {
        "plot": all(plot.contains(shape) for shape in shapes),
        "setback": all(plot.boundary.distance(shape) >= setback for shape in shapes),
        "no-build": not any(area.intersects(shape) for area, shape in product(no_build, shapes)),
        "distance": all(a.distance(b) >= distance and a.disjoint(b) for a, b in pairs),
    }
    return [rule for rule, kept in checks.items() if not kept]
