"""The irradiation of every facet, for many shapes over one mesh at a time."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.progress import SILENT, Progress
from ...solar.sky.components import ground_view
from ..geometry.mesh import Mesh
from .neighbours import Horizons, Neighbours
from .period import PeriodIrradiation, Sources
from .shadows import Shadows

# Directions are worked in groups whose arrays fit the processor's cache.
FACET_DIRECTIONS_AT_ONCE = 4000
# Sections across the width of one facet. The errors of many directions cancel; those of few do not.
SECTIONS, SECTIONS_FOR_FEW = 1.5, 6.0
FEW_DIRECTIONS = 20


@dataclass(frozen=True)
class Irradiation:
    """Arrays of (facets, shapes): the area on the slope, and kWh/m² over the period."""

    area_m2: np.ndarray
    kwh_m2: np.ndarray

    @property
    def total_kwh(self) -> np.ndarray:
        """Over all facets, (shapes,)."""
        return (self.area_m2 * self.kwh_m2).sum(axis=0)


class Exposure:
    """Called with heights (vertices, shapes) above the floor. Only the upper side counts."""

    def __init__(
        self,
        mesh: Mesh,
        light: PeriodIrradiation,
        neighbours: Neighbours | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self.mesh, self.light = mesh, light
        split = 0.0 if neighbours is None else 0.6
        horizons = None if neighbours is None else neighbours.horizons(mesh.centres, progress.part(0, split))
        self._levels = np.zeros(1) if horizons is None else horizons.levels
        rest = progress.part(split, 1)
        self._suns = _cast(mesh, light.suns, horizons, rest.part(0, 0.5))
        self._dome = _cast(mesh, light.dome, horizons, rest.part(0.5, 1))

    def __call__(self, heights: np.ndarray) -> Irradiation:
        normals = self.mesh.normals(heights)
        area = np.sqrt((normals**2).sum(axis=0))
        blend = self._blend(heights)
        sun, dome = (
            (sum(shadows(heights) for shadows in groups) * blend).sum(axis=1)
            for groups in (self._suns, self._dome)
        )
        # The patches give only the share of the sky that is open, so an unshaded plane stays exact.
        open_sky = dome / _facing(normals, self.light.dome)

        return Irradiation(area, sun / area + self._scattered(normals[2] / area, open_sky))

    def unshaded(self, heights: np.ndarray) -> Irradiation:
        """As if each facet stood alone."""
        normals = self.mesh.normals(heights)
        area = np.sqrt((normals**2).sum(axis=0))
        sun = _facing(normals, self.light.suns)
        return Irradiation(area, sun / area + self._scattered(normals[2] / area, 1.0))

    def _scattered(self, cos_tilt: np.ndarray, open_sky: np.ndarray | float) -> np.ndarray:
        light, tilt = self.light, np.degrees(np.arccos(np.minimum(cos_tilt, 1)))
        sky = light.isotropic * (1 + cos_tilt) / 2 + light.horizon * light.steps.horizon_factor(tilt)
        ground = ground_view(cos_tilt, 1.0 if light.open_ground else open_sky)
        return np.maximum(sky, 0) * open_sky + light.ground * ground

    def _blend(self, heights: np.ndarray) -> np.ndarray:
        """The part that each level of the horizons has in each facet, (facets, levels, shapes)."""
        numbers = np.arange(len(self._levels))
        between = np.interp(self.mesh.mean @ heights, self._levels, numbers)
        return np.maximum(1 - np.abs(between[:, None] - numbers[:, None]), 0)


def _cast(mesh: Mesh, sources: Sources, horizons: Horizons | None, progress: Progress) -> list[Shadows]:
    """The shadows of these sources, in groups."""
    count = len(sources.energy)
    shares = np.ones((count, len(mesh), 1))
    if horizons is not None:
        shares = horizons.open_shares(sources, progress.part(0, 0.3))
    sections = SECTIONS_FOR_FEW if count <= FEW_DIRECTIONS else SECTIONS
    spacing = math.sqrt(2 * mesh.plan_areas.mean()) / sections
    size = max(FACET_DIRECTIONS_AT_ONCE // len(mesh), 4)
    groups = [slice(start, start + size) for start in range(0, count, size)]
    return [
        Shadows(mesh, sources.vectors[group], sources.energy[group, None, None] * shares[group], spacing)
        for group in progress.part(0.3, 1).each(groups)
    ]


def _facing(normals: np.ndarray, sources: Sources) -> np.ndarray:
    """The sum over the sources of energy × the area that faces each."""
    columns = normals.reshape(3, -1)
    total = np.empty(columns.shape[1])
    for start in range(0, len(total), 500):
        facing = sources.vectors @ columns[:, start : start + 500]
        total[start : start + 500] = sources.energy @ np.maximum(facing, 0, out=facing)
    return total.reshape(normals.shape[1:])
