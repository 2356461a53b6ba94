"""The shade of a surface model on a shell, worked out once for a few heights above each facet."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely
from scipy import sparse

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ...geo.grid import Raster, Window
from ...geo.rasterise import centres_in
from ...geo.site import Site, check_overlap
from ...solar.horizons.point_horizons import point_horizons
from ...solar.sky.bins import sector_of
from ..geometry.plan import Plan
from ..settings import ShellSettings
from .period import Sources

SECTORS = 144
REACH_M = 500.0
LEVEL_STEP_M = 0.5
MAX_LEVELS = 13
# The floor is at this percentile of the heights under the plan: the lowest, but for pits and noise.
FLOOR_PERCENTILE = 5
FLOOR_SAMPLES = 200
POINTS_AT_ONCE = 1000


@dataclass(frozen=True)
class Horizons:
    """`tangents` (levels, facets, sectors) of the horizon, at `levels` in metres above the floor."""

    levels: np.ndarray
    tangents: np.ndarray

    def open_shares(self, sources: Sources, progress: Progress) -> np.ndarray:
        """The share of each direction's light that clears the horizon, (directions, facets, levels)."""
        levels, facets, sectors = self.tangents.shape
        if not len(sources.energy):
            return np.empty((0, facets, levels))
        x, y, z = sources.fine_vectors.T
        sector = sector_of(np.arctan2(x, y), sectors, 2 * np.pi)
        rise = z / np.maximum(np.hypot(x, y), 1e-9)
        # Each wide bin is judged by the narrow ones nearest to it, and never by none.
        closeness = sources.vectors @ sources.fine_vectors.T
        members = closeness == closeness.max(axis=0)
        members[np.arange(len(members)), closeness.argmax(axis=1)] = True
        weights = members * sources.fine_energy
        mixer = sparse.csr_matrix((weights / weights.sum(axis=1, keepdims=True)).astype(np.float32))

        tangents = self.tangents.reshape(-1, sectors).T
        starts = progress.each(range(0, levels * facets, POINTS_AT_ONCE))
        shares = [mixer @ (rise[:, None] > tangents[sector, i : i + POINTS_AT_ONCE]) for i in starts]
        return np.hstack(shares).reshape(-1, levels, facets).transpose(0, 2, 1)


class Neighbours:
    """A surface model without whatever stands on the plan today, which the shell replaces or covers."""

    def __init__(self, dsm: Raster, plan: Plan, site: Site, settings: ShellSettings) -> None:
        self._dsm, self._origin, outline = dsm, plan.origin, plan.ground_outline
        check_overlap(tr("The plan"), outline.bounds, tr("the surface model"), dsm.grid.bounds, site)
        # A cell that straddles the outline may hold the old building's wall.
        self._cleared = outline.buffer(math.hypot(dsm.grid.dx, dsm.grid.dy) / 2)
        self.floor = self._lowest(outline) if settings.floor_level is None else settings.floor_level
        count = min(math.ceil(settings.height_range / LEVEL_STEP_M) + 1, MAX_LEVELS)
        self._levels = np.linspace(settings.min_height, settings.max_height, count)
        # The flat roof, which every result is compared with, needs no interpolation.
        self._levels = np.union1d(self._levels.round(6), round(settings.support_height, 6))

    def __getitem__(self, window: Window) -> np.ndarray:
        heights = np.array(self._dsm.values[window], np.float32)
        grid = self._dsm.grid
        rows, columns = (slice(*span.indices(size)[:2]) for span, size in zip(window, grid.shape))
        part = grid.part((rows, columns))
        near = part.window(self._cleared.bounds)
        heights[near][centres_in(self._cleared, part.part(near))] = np.nan
        return heights

    def horizons(self, centres: np.ndarray, progress: Progress, *, on_floor: bool = False) -> Horizons:
        """Above points (n, 2) of the plan: over the roof's range of heights, or on the floor."""
        levels = np.zeros(1) if on_floor else self._levels
        x, y = np.tile(centres + self._origin, (len(levels), 1)).T
        z = np.repeat(self.floor + levels, len(centres))
        tangents = point_horizons(Raster(self, self._dsm.grid), x, y, z, SECTORS, REACH_M, progress)
        return Horizons(levels, tangents.reshape(len(levels), len(centres), SECTORS))

    def _lowest(self, outline: shapely.Polygon) -> float:
        heights, grid = self._dsm.read(outline.bounds)
        every = max(1, min(grid.shape) // FLOOR_SAMPLES)
        heights, (x, y) = heights[::every, ::every], grid.centres()
        known = np.isfinite(heights)
        for area in (outline, self._cleared):
            under = heights[known & shapely.contains_xy(area, x[::every], y[::every, None])]
            if len(under):
                return float(np.percentile(under, FLOOR_PERCENTILE))
        raise InputError(tr("The surface model has no heights under the plan. Give the floor's elevation."))
