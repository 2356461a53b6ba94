"""References for shells: two published cases for finite elements, a flood fill, and rays from the floor."""

import heapq

import numpy as np
import shapely
from scipy.stats import qmc

from heliotect.core.geo.site import Site
from heliotect.core.shell.geometry.mesh import make_mesh
from heliotect.core.shell.geometry.plan import make_plan
from heliotect.core.shell.structure.elements import Section
from heliotect.core.shell.structure.solver import Loads, Solver
from helpers.references.ray_caster import GOLDEN, unit

SCORDELIS_LO = 0.3024
NAVIER = 0.00406


def mesh_over(length, width, facets):
    return make_mesh(make_plan(shapely.box(0, 0, length, width), Site(0)), facets)


def scordelis_lo(facets):
    """How far the middle of a free edge sinks. The curved ends rest on diaphragms."""
    mesh = mesh_over(50, 50 * np.sin(np.radians(40)), facets)
    x, y = mesh.points.T
    held = np.zeros((len(x), 6), bool)
    held[np.abs(x) > 25 - 1e-6, 1:3] = True
    # Nothing else keeps the roof from sliding along its axis.
    held[0, 0] = True
    solver = Solver(mesh.points, mesh.triangles, held, Section(0.25, 4.32e8, 0), Loads(on_slope=90))
    sinking, edge = -solver.solve(np.sqrt(25**2 - y**2)).moves[:, 2], y > y.max() - 1e-6
    return np.interp(0, x[edge], sinking[edge])


def navier(facets):
    """How far the centre of a simply supported square sinks, in units of q a⁴ / D."""
    mesh = mesh_over(10, 10, facets)
    held = np.zeros((len(mesh.points), 6), bool)
    held[np.abs(mesh.points).max(axis=1) > 5 - 1e-6, :3] = True
    solver = Solver(mesh.points, mesh.triangles, held, Section(0.1, 2e11, 0.3), Loads(in_plan=1000))
    rigidity = 2e11 * 0.1**3 / (12 * (1 - 0.3**2))
    return -solver.solve(np.zeros(len(held))).moves[:, 2].min() * rigidity / (1000 * 10**4)


def deepest_pond(heights, links, outlets):
    """Metres, by flooding inwards from the outlets, lowest first. `links` are pairs of indices."""
    beside = [[] for _ in heights]
    for a, b in links.tolist():
        beside[a].append(b)
        beside[b].append(a)
    heights, seen, deepest = heights.tolist(), set(outlets.tolist()), 0.0
    queue = sorted((heights[at], at) for at in seen)
    while queue:
        level, at = heapq.heappop(queue)
        deepest = max(deepest, level - heights[at])
        for other in set(beside[at]) - seen:
            seen.add(other)
            heapq.heappush(queue, (max(level, heights[other]), other))
    return deepest


def pond_on_facets(mesh, heights):
    """Water leaves by the edges that only one triangle has."""
    sides = np.sort(mesh.triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2))
    links, uses = np.unique(sides, axis=0, return_counts=True)
    return deepest_pond(heights, links, links[uses == 1].ravel())


def pond_on_surface(surface, outline, count=101):
    """On a grid over the exact surface, where water passes to eight neighbours and off the plan."""
    x, y, z = surface(*np.meshgrid(*[np.linspace(0, 1, count)] * 2)).reshape(-1, 3).T
    outlets = np.flatnonzero(~shapely.contains_xy(outline.buffer(-1e-6), x, y))
    at = np.arange(count**2).reshape(count, count)
    pairs = [
        (at[1:], at[:-1]),
        (at[:, 1:], at[:, :-1]),
        (at[1:, 1:], at[:-1, :-1]),
        (at[1:, :-1], at[:-1, 1:]),
    ]
    return deepest_pond(z, np.vstack([np.c_[a.ravel(), b.ravel()] for a, b in pairs]), outlets)


def floor_by_rays(outline, corners, sky, count=3000, sky_rays=300, clears=None):
    """Points of the floor, and their kWh/m² from each step's sun and from an even sky, as in Hay's model.

    `corners` are the roof's triangles. `clears(points, ray)` says whether the surroundings let a ray pass.
    """
    west, south, east, north = outline.bounds
    points = qmc.Halton(2, scramble=False).random(count) * [east - west, north - south] + [west, south]
    points = points[shapely.contains_xy(outline, *points.T)]

    def lit(ray):
        shadows = shapely.polygons(corners[..., :2] - corners[..., 2:] * ray[:2] / ray[2])
        found = np.ones(len(points), bool) if clears is None else clears(points, ray)
        found[tree.query(shadows, "intersects")[1]] = False
        return found

    tree = shapely.STRtree(shapely.points(points))
    near_sun, suns = sky.dhi * sky.dni / sky.dni_extra, unit(sky.zenith, sky.azimuth)
    direct = (sky.dni * suns[:, 2] + near_sun) * sky.hours
    total = sum(energy * lit(sun) for energy, sun in zip(direct, suns) if energy > 0)
    # Evenly spread over the disc under the sky, so that each ray brings level ground the same light.
    index = np.arange(sky_rays) + 0.5
    rays = unit(np.degrees(np.arcsin(np.sqrt(index / sky_rays))), 360 * GOLDEN * index)
    return points, (
        total + (sky.dhi - near_sun) @ sky.hours * np.mean([lit(ray) for ray in rays], axis=0)
    ) / 1000
