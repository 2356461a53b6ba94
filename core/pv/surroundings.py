"""What the layout takes from a surface model: missing heights, and horizons."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..grid import Grid, Raster
from ..irradiation.horizons import point_horizons
from ..progress import Progress
from ..roofs.records import Plane
from ..site import Site
from .energy import SECTORS
from .roofs import Roof, grid_turn

HEIGHT_SAMPLES = 10_000
# A roof's typical horizon is the median over a lattice of points at about the height of a rack's middle.
PROBES_ACROSS, PROBE_HEIGHT_M = 4, 0.6
_PROBE_STEPS = (np.arange(PROBES_ACROSS) + 0.4771) / PROBES_ACROSS
_PROBE_LATTICE = np.stack(np.meshgrid(_PROBE_STEPS, _PROBE_STEPS), axis=-1).reshape(-1, 2)


def with_heights(surfaces: Sequence[Plane], site: Site, dsm: Raster | None) -> tuple[list[Plane], bool]:
    """Surfaces that all have a z_max, and whether they all stand on the surface model.

    Those with no height from either source start at 0, and those of one slope and aspect share a plane.
    """
    done = [
        replace(surface, z_max=_top_from(dsm, surface, site))
        if dsm is not None and math.isnan(surface.z_max)
        else surface
        for surface in surfaces
    ]
    on_model = dsm is not None
    alike: dict[tuple[float, float], list[int]] = {}
    for index, surface in enumerate(done):
        if math.isnan(surface.z_max):
            alike.setdefault((surface.slope, surface.aspect), []).append(index)
        elif dsm is not None:
            on_model &= all(span.stop > span.start for span in dsm.grid.window(surface.geometry.bounds))
    for members in alike.values():
        normal = done[members[0]].normal(site)
        rises = [shapely.get_coordinates(done[i].geometry) @ (-normal[:2] / normal[2]) for i in members]
        lowest = min(rise.min() for rise in rises)
        for index, rise in zip(members, rises):
            done[index] = replace(done[index], z_max=float(rise.max() - lowest))
    return done, on_model and not alike


def probes(roof: Roof, site: Site) -> np.ndarray:
    """(n, 3) east, north and up. Only racks have a tilt and a direction to choose, so only they get any."""
    if roof.coplanar:
        return np.empty((0, 3))
    corners = roof.edges[roof.edge_piece == 0, 0]
    points = corners.min(axis=0) + _PROBE_LATTICE * np.ptp(corners, axis=0)
    points = points[shapely.contains_xy(roof.pieces[0].geometry, *on_grid(points, roof.origin, site).T)]
    return np.column_stack([points, roof.height_at(points, np.zeros(len(points), np.intp)) + PROBE_HEIGHT_M])


def on_grid(points: np.ndarray, origin: np.ndarray, site: Site) -> np.ndarray:
    """From east and north of an origin to ground metres. Heights stay as they are."""
    moved = points.copy()
    moved[..., :2] = points[..., :2] @ grid_turn(site).T + origin
    return moved


def horizons_of(
    groups: Sequence[np.ndarray], dsm: Raster, site: Site, reach: float, progress: Progress
) -> list[np.ndarray]:
    """(point, sector by true north) for groups of points in ground metres, from one pass over the model."""
    if not groups:
        return []
    x, y, z = np.concatenate(groups).T
    tangents = point_horizons(dsm, x, y, z, SECTORS, reach, progress)
    whole, part = divmod(site.convergence * SECTORS / 360, 1)
    tangents = np.roll(tangents, int(whole), axis=1)
    tangents += np.float32(part) * (np.roll(tangents, 1, axis=1) - tangents)
    return np.split(tangents, np.cumsum([len(group) for group in groups[:-1]]))


def _top_from(dsm: Raster, surface: Plane, site: Site) -> float:
    """The median over the cells, which chimneys and overhanging trees do not move."""
    heights, grid = dsm.read(surface.geometry.bounds)
    x, y, heights = _known_cells(heights, grid)
    inside = shapely.contains_xy(surface.geometry, x, y)
    if inside.any():
        x, y, heights = x[inside], y[inside], heights[inside]
    if not len(heights):
        return math.nan
    return float(np.median(heights - replace(surface, z_max=0.0).height_at(x, y, site)))


def _known_cells(heights: np.ndarray, grid: Grid) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    step = math.isqrt(heights.size // HEIGHT_SAMPLES) + 1
    x, y = np.meshgrid(*(centres[::step] for centres in grid.centres()))
    heights = heights[::step, ::step]
    known = np.isfinite(heights)
    return x[known], y[known], heights[known]
