"""The sun and the sky's light that reach the floor under an open canopy. The floor is the plan itself.

Along one of the vertical sections of `shadows`, an unbroken piece of the shell shades the floor from its
lowest point, as the source sees it, to its highest. So the shade is exact within each section, is continuous
in the heights, and lets light pass under one wing to another.
"""

from __future__ import annotations

import math

import numpy as np

from ...base.progress import SILENT, Progress
from ...base.ragged import ranges
from ..geometry.mesh import Mesh
from .exposure import FEW_DIRECTIONS, SECTIONS
from .neighbours import Horizons
from .period import PeriodIrradiation, Sources
from .shadows import crossings, layered

# The least number of sections across the plan. The errors of many directions cancel; those of few do not.
ACROSS, ACROSS_FOR_FEW = 8, 100
FACET_DIRECTIONS_AT_ONCE = 8000
# A share of the open floor's light that is only a rounding error.
ROUNDING = 1e-9


class Floor:
    """Called with heights (vertices, shapes), it gives the kWh on the whole floor, (shapes,).

    `horizons` are those of the floor under each facet. `open_kwh` is what the floor would get with no roof.
    """

    def __init__(
        self,
        mesh: Mesh,
        light: PeriodIrradiation,
        horizons: Horizons | None = None,
        progress: Progress = SILENT,
    ) -> None:
        self._mesh = mesh
        self._groups = [
            *_cast(mesh, light.suns, 1.0, horizons, progress.part(0, 0.5)),
            *_cast(mesh, light.dome, light.isotropic, horizons, progress.part(0.5, 1)),
        ]
        self.open_kwh = float(sum(group.open_kwh for group in self._groups))

    def __call__(self, heights: np.ndarray) -> np.ndarray:
        lit = self.open_kwh - sum(group.shaded(heights) for group in self._groups)
        return np.where(lit > ROUNDING * self.open_kwh, lit, 0.0)

    def under_facets(self, heights: np.ndarray) -> np.ndarray:
        """kWh/m² of the floor under each facet, (facets,), for one shape (vertices,)."""
        lit = np.sum([group.lit(heights, len(self._mesh)) for group in self._groups], axis=0)
        return np.where(lit > ROUNDING * self.open_kwh, lit, 0.0) / self._mesh.plan_areas


class _FloorShadows:
    """For unit vectors (n, 3), with the `gains` (n, facets) that a surface facing each gets on the floor.

    All sections are laid end to end on one axis, in heights as their sources see them. `_light` is the
    kWh that the open floor gets up to each of the `_places` on it.
    """

    def __init__(self, mesh: Mesh, vectors: np.ndarray, gains: np.ndarray, spacing: float) -> None:
        every = crossings(mesh, vectors, spacing)
        self._facet, opens = every.facet, every.facet < 0
        lengths = np.where(every.step > 0, np.maximum(np.diff(every.lift, prepend=0), 0), 0)
        self._places = np.cumsum(lengths)
        self._light = np.cumsum(~opens * lengths * every.breadth * gains[every.source, every.facet])
        self.open_kwh = self._light[-1]

        piece, firsts = np.cumsum(opens) - 1, np.flatnonzero(opens)
        place, self._layers = layered(ranges(0, np.bincount(piece)))
        self._seen, self._rows = every.seen(place, len(mesh.points)), place[firsts]
        self._shift = (self._places - every.lift)[firsts, None]
        section = np.cumsum(every.step == 0) - 1
        self._ends = self._places[np.cumsum(np.bincount(section)) - 1][section[firsts], None]
        self._starts = self._places[firsts, None]
        self._broken = len(firsts) > section[-1] + 1

    def shaded(self, heights: np.ndarray) -> np.ndarray:
        """kWh, (shapes,)."""
        starts, ends = (np.interp(side.T, self._places, self._light) for side in self._shadows(heights))
        return (ends - starts).sum(axis=1)

    def lit(self, heights: np.ndarray, facets: int) -> np.ndarray:
        """kWh under each facet, for one shape."""
        starts, ends = np.interp(np.hstack(self._shadows(heights[:, None])).T, self._places, self._light)
        lost = np.cumsum(ends - starts)
        edges, totals = np.c_[starts, ends].ravel(), np.c_[lost - (ends - starts), lost].ravel()
        lit = np.diff(self._light - np.interp(self._light, edges, totals), prepend=0)
        return np.bincount(self._facet + 1, lit, facets + 1)[1:]

    def _shadows(self, heights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Where shadows start and end on the axis, (pieces, shapes): in order, and without overlaps."""
        seen = self._seen @ np.vstack([heights, np.ones(heights.shape[1])])

        def extreme(pick: np.ufunc) -> np.ndarray:
            found = seen[: len(self._rows)].copy()
            for _, start, count in self._layers:
                pick(found[:count], seen[start : start + count], out=found[:count])
            return np.clip(found[self._rows] + self._shift, self._starts, self._ends)

        starts = extreme(np.minimum)
        if not self._broken:
            return starts, self._ends
        order = np.argsort(starts, axis=0, kind="stable")
        starts, ends = (np.take_along_axis(side, order, 0) for side in (starts, extreme(np.maximum)))
        ends = np.maximum.accumulate(ends)
        starts[1:] = np.maximum(starts[1:], ends[:-1])
        return starts, ends


def _cast(
    mesh: Mesh, sources: Sources, scale: float, horizons: Horizons | None, progress: Progress
) -> list[_FloorShadows]:
    count = len(sources.energy)
    gains = np.outer(scale * sources.energy, np.ones(len(mesh)))
    if horizons is not None:
        gains *= horizons.open_shares(sources, progress.part(0, 0.2))[..., 0]
    across = ACROSS_FOR_FEW if count <= FEW_DIRECTIONS else ACROSS
    spacing = min(math.sqrt(2 * mesh.plan_areas.mean()) / SECTIONS, math.sqrt(mesh.plan_areas.sum()) / across)
    size = max(FACET_DIRECTIONS_AT_ONCE // len(mesh), 4)
    groups = [slice(start, start + size) for start in range(0, count, size)]
    return [
        _FloorShadows(mesh, sources.vectors[group], gains[group], spacing)
        for group in progress.part(0.2, 1).each(groups)
    ]
