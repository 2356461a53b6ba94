"""Roofs and skies for the panel layout, and the checks that every layout must pass."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pvlib
import shapely
from shapely import affinity

from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.geo.planes import Plane
from heliotect.core.geo.site import Site
from heliotect.core.rooftop.energy.modules import BUILT_IN, CURRENT
from heliotect.core.rooftop.layout.layout import lay_out
from heliotect.core.rooftop.layout.settings import Facing, LayoutSettings, RestingSide
from heliotect.core.rooftop.rules import Rules, following
from heliotect.core.solar.sky.monthly import monthly_sky
from helpers.data import VALENCIA_GHI, VALENCIA_TEMPERATURE

SITE = Site(39.0)
LARGEST = BUILT_IN[-1:]
# Tilt, row pitch (None for the rule's) and turn from south.
SHED_CASES = [(35, None, 0), (25, 3.0, 0), (45, 3.0, 0), (30, 3.5, 40)]


@cache
def valencia_sky():
    return monthly_sky(39.47, VALENCIA_GHI, VALENCIA_TEMPERATURE, 0.2)


@cache
def quick_sky():
    """Every 23rd step, each standing for 23: enough where the exact kWh do not matter."""
    sky = valencia_sky().select(np.arange(0, len(valencia_sky()), 23))
    return replace(sky, hours=23 * sky.hours)


def surface(shape, slope=0.0, aspect=180.0, building=1, z=10.0):
    area = shape.area / math.cos(math.radians(slope))
    return Plane(building, building, slope, aspect, area, z, 0, 0.0, shape)


def pieces_of(whole, shapes, site=SITE):
    """Surfaces in the plane of another."""
    tops = [float(whole.height_at(*shapely.get_coordinates(shape).T, site).max()) for shape in shapes]
    return [replace(whole, geometry=shape, z_max=top) for shape, top in zip(shapes, tops)]


def rectangle(along, across, turn=0.0, at=(725_000.0, 4_372_000.0)):
    return affinity.translate(affinity.rotate(shapely.box(0, 0, along, across), turn, origin=(0, 0)), *at)


def random_outline(rng, size=14.0):
    """A star-shaped or a stepped outline with holes, turned at random."""
    if rng.random() < 0.5:
        angles = np.sort(rng.uniform(0, 2 * np.pi, rng.integers(5, 14)))
        radii = rng.uniform(0.4, 1, len(angles)) * size
        shape = shapely.Polygon(np.c_[radii * np.cos(angles), radii * np.sin(angles)]).buffer(0)
    else:
        shape = shapely.union_all(
            [shapely.box(*-rng.uniform(1, size, 2), *rng.uniform(1, size, 2)) for _ in range(3)]
        )
    for x, y in rng.uniform(-size / 2, size / 2, (rng.integers(0, 5), 2)):
        shape -= rectangle(*rng.uniform(0.1, 2, 2), rng.uniform(0, 90), (x, y))
    largest = max(shapely.get_parts(shape), key=lambda part: part.area)
    return affinity.rotate(largest, rng.uniform(0, 360), origin=(0, 0))


def lay(surfaces, modules=BUILT_IN, dsm=None, site=SITE, sky=None, **settings):
    """The system of one building."""
    [system] = lay_out(surfaces, sky or quick_sky(), site, LayoutSettings(**settings), modules, dsm)
    return system


def lay_today(surfaces, modules=CURRENT, dsm=None, site=SITE, sky=None, **settings):
    """The system of one building under current practice."""
    rules = following(LayoutSettings(**settings), Rules.CURRENT_PRACTICE)
    [system] = lay_out(surfaces, sky or quick_sky(), site, rules, modules, dsm)
    return system


def surface_model(*blocks, bounds=(-60, -60, 80, 80), cell=0.5):
    """Level ground at 0 with (shape, height) blocks on it."""
    grid = Grid.covering(bounds, cell)
    x, y = np.meshgrid(*grid.centres())
    heights = np.zeros(grid.shape, np.float32)
    for shape, height in blocks:
        heights[shapely.contains_xy(shape, x, y)] = height
    return Raster(heights, grid)


def corners_of(panels):
    """(panel, 4, 3); the first two are the lower edge."""
    return shapely.get_coordinates([panel.geometry for panel in panels], include_z=True).reshape(-1, 5, 3)[
        :, :4
    ]


def row_spans(panels, azimuth):
    """(row, front and back) in plan, for panels that face a grid azimuth."""
    back = -np.array([math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))])
    corners = corners_of(panels)[..., :2]
    v = (corners - corners[0, 0]) @ back
    spans = np.c_[v.min(axis=1), v.max(axis=1)]
    spans = spans[spans[:, 0].argsort()]
    return spans[np.r_[True, np.diff(spans[:, 0]) > 1e-3]]


def check_buildable(system, surfaces, site=SITE, modules=BUILT_IN):
    """Every panel is inside one surface, stands on it, has its true size and angles, and overlaps none."""
    if not system.panels:
        return
    corners = corners_of(system.panels)
    plans = shapely.polygons(corners[..., :2])
    inside = shapely.covers(shapely.buffer([s.geometry for s in surfaces], 1e-5)[:, None], plans)
    assert inside.any(axis=0).all()
    for under, own in zip(surfaces, inside):
        above = corners[own, :, 2] - under.height_at(corners[own, :, 0], corners[own, :, 1], site)
        np.testing.assert_allclose(above.min(axis=1), 0.1, atol=1e-3)

    sides = np.roll(corners, -1, axis=1) - corners
    sizes = {module.name: [module.width] * 2 + [module.length] * 2 for module in modules}
    true_sizes = [sizes[panel.module] for panel in system.panels]
    np.testing.assert_allclose(np.sort(np.linalg.norm(sides, axis=2), axis=1), true_sizes, atol=1e-6)
    np.testing.assert_allclose((sides[:, 0] * sides[:, 1]).sum(axis=1), 0, atol=1e-5)
    normals = np.cross(sides[:, 0], sides[:, 1])
    tilt, azimuth = np.radians([(panel.tilt, site.grid_azimuth(panel.azimuth)) for panel in system.panels]).T
    stated = np.c_[np.sin(tilt) * np.sin(azimuth), np.sin(tilt) * np.cos(azimuth), np.cos(tilt)]
    np.testing.assert_allclose(normals / np.linalg.norm(normals, axis=1, keepdims=True), stated, atol=1e-4)

    one, other = shapely.STRtree(plans).query(plans, "intersects")
    assert (shapely.area(shapely.intersection(plans[one], plans[other]))[one != other] < 1e-5).all()


def valencia_yields(tilts, azimuths):
    """kWh per kWp of unshaded panels, with no system losses."""
    roofs = [
        surface(rectangle(4, 4, at=(10 * number, 0)), tilt, azimuth, number)
        for number, (tilt, azimuth) in enumerate(zip(tilts, azimuths))
    ]
    systems = lay_out(roofs, valencia_sky(), Site(39.47), LayoutSettings(system_losses=0))
    return np.array([system.kwh_year / system.kwp for system in systems])


def row_losses(tilt, pitch, turn):
    """The percentage lost in the middle of a long array: ours, and that of pvlib's infinite sheds."""
    sky, rows = quick_sky(), {"facings": (Facing.ALPHA,), "resting_sides": (RestingSide.SHORT,)}
    system = lay([surface(rectangle(90, 22, turn))], LARGEST, tilts=(tilt,), row_pitch=pitch, **rows)
    centres = corners_of(system.panels).mean(axis=1)
    middle = system.panels[np.linalg.norm(centres - centres.mean(axis=0), axis=1).argmin()]

    def sheds(pitch):
        height = 0.1 + 1.192 * math.sin(math.radians(tilt))
        light = pvlib.bifacial.infinite_sheds.get_irradiance_poa(
            *(tilt, middle.azimuth, sky.zenith, sky.azimuth, 2.384 / pitch, height, pitch),
            *(sky.ghi, sky.dhi, sky.dni, sky.albedo),
            model="haydavies",
            dni_extra=sky.dni_extra,
        )
        return light["poa_global"].sum()

    return middle.shade_loss, 100 * (1 - sheds(system.arrays[0].row_pitch_m) / sheds(2000))
