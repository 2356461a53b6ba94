"""What the layout takes from a surface model: missing heights, and horizons."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...base.i18n import tr
from ...base.progress import Progress
from ...base.ragged import first_rows, starts_of
from ...geo.grid import Grid, Raster, overlaps
from ...geo.planes import Plane
from ...geo.site import Site
from ..energy.yields import SECTORS, panel_horizons
from .roofs import Pieces, Roofs, on_grid

HEIGHT_SAMPLES = 10_000
# A roof's typical horizon is the median over a lattice of points at about the height of a rack's middle.
PROBES_ACROSS, PROBE_HEIGHT_M = 4, 0.6
_PROBE_STEPS = (np.arange(PROBES_ACROSS) + 0.4771) / PROBES_ACROSS
_PROBE_LATTICE = np.stack(np.meshgrid(_PROBE_STEPS, _PROBE_STEPS), axis=-1).reshape(-1, 2)


def with_heights(
    surfaces: Sequence[Plane], site: Site, dsm: Raster | None, progress: Progress
) -> tuple[list[Plane], set[int]]:
    """Surfaces that all have a z_max, and the buildings that the surface model could not give one.

    Their surfaces start at 0, and those of one slope and aspect share a plane.
    """
    done = [
        replace(surface, z_max=top_from(dsm, surface, site))
        if dsm is not None and math.isnan(surface.z_max)
        else surface
        for surface in progress.each(surfaces)
    ]
    alike: dict[tuple[int, float, float], list[int]] = {}
    for index, surface in enumerate(done):
        if math.isnan(surface.z_max):
            alike.setdefault((surface.building_id, surface.slope, surface.aspect), []).append(index)
    for (_, slope, _), indices in alike.items():
        gradient = _gradient(done[indices[0]], site) if slope else np.zeros(2)
        rises = [shapely.get_coordinates(done[index].geometry) @ gradient for index in indices]
        lowest = min(rise.min() for rise in rises)
        for index, rise in zip(indices, rises):
            done[index] = replace(done[index], z_max=float(rise.max() - lowest))
    return done, {building for building, _, _ in alike}


@dataclass(frozen=True)
class HorizonFinder:
    """With no surface model there are no horizons, and the `unplaced` buildings get open ones."""

    dsm: Raster | None
    reach: float
    site: Site
    unplaced: Sequence[bool]

    def horizons(
        self, points: np.ndarray, of: Pieces, piece: np.ndarray, progress: Progress
    ) -> np.ndarray | None:
        """Tangents (point, sector by true north), from points that are east, north and up on some pieces."""
        if self.dsm is None:
            return None
        points = on_grid(points, of.origin[piece], self.site)
        points[np.array(self.unplaced)[of.building[piece]], 2] = np.nan
        return panel_horizons(self.dsm, points, self.site, self.reach, progress)

    def typical_horizons(self, roofs: Roofs, progress: Progress) -> np.ndarray | None:
        """(roof, sector). Only racks have a tilt and a direction to choose, so pitched roofs get none."""
        if self.dsm is None:
            return None
        main, corners = roofs.main, roofs.edges[:, 0]
        firsts, largest = first_rows(roofs.edge_piece), starts_of(roofs.piece_roof)
        low, high = (extreme.reduceat(corners, firsts)[largest, None] for extreme in (np.minimum, np.maximum))
        lattice = low + _PROBE_LATTICE * (high - low)
        x, y = on_grid(lattice, main.origin[:, None], self.site).transpose(2, 0, 1)
        roof, probe = np.nonzero(shapely.contains_xy(main.shape[:, None], x, y) & ~main.coplanar[:, None])
        points = np.column_stack(
            [lattice[roof, probe], main.height_at(lattice[roof, probe], roof) + PROBE_HEIGHT_M]
        )
        seen = np.full((len(roofs), len(_PROBE_LATTICE), SECTORS), np.inf, np.float32)
        seen[roof, probe] = self.horizons(points, main, roof, progress)
        middle = np.maximum(np.bincount(roof, minlength=len(roofs)) - 1, 0) // 2
        return np.nan_to_num(np.sort(seen, axis=1)[np.arange(len(roofs)), middle], posinf=0)


def warn_of_gaps(
    surfaces: Sequence[Plane], unplaced: set[int], dsm: Raster | None, progress: Progress
) -> None:
    """Log how many buildings lie off the surface model."""
    if dsm is None:
        return
    off = unplaced | {s.building_id for s in surfaces if not overlaps(s.geometry.bounds, dsm.grid.bounds)}
    if off:
        message = tr(
            "Buildings off the surface model, whose yield may be too high for want of shade: {count}."
        )
        progress.warn(message.format(count=len(off)))


def _gradient(surface: Plane, site: Site) -> np.ndarray:
    normal = surface.normal(site)
    return -normal[:2] / normal[2]


def top_from(dsm: Raster, surface: Plane, site: Site) -> float:
    """The z_max that the model gives, or NaN. It is a median, which chimneys and trees do not move."""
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
