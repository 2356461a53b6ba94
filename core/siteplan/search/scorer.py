"""The quick score of a plan, from shadows that are worked out once for every offset between cells."""

from __future__ import annotations

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.progress import Progress
from ..facades.blocks import Solid
from ..facades.rays import ShadingWalls
from ..facades.walls import find_walls
from ..rules.plot import PlotGrid
from ..rules.rules import Rules
from .samples import PER_RAY, Sampler, as_words, count_bits

MAX_TABLE_BYTES = 400_000_000
WANTED_TABLE_BYTES = 100_000_000
WANTED_PLAN_RAYS = 48_000  # on all buildings together
RAY_COUNTS = (8192, 4096, 2048, 1024)  # for each building; the first that suits the two wishes is used
CACHE_BYTES = 130_000


class Scorer:
    """kWh on the new buildings, with the union of their own shadows and those of the `fixed` walls."""

    def __init__(self, rules: Rules, sampler: Sampler, fixed: ShadingWalls, progress: Progress) -> None:
        self._rules = rules
        grid, kinds = rules.grid, len(rules.sizes)
        self.rays = _ray_count(rules)
        self._pairs = np.zeros((kinds, kinds, len(grid.offsets), self.rays // 8), dtype=np.uint64)
        self._fixed = np.zeros((kinds, len(grid), self.rays // 8), dtype=np.uint64)
        self._pair_loss, self._fixed_loss = np.zeros(self._pairs.shape[:-1]), np.zeros(self._fixed.shape[:-1])
        self._parcel_kwh = np.zeros(len(rules.kinds))
        for kind, part in progress.parts(range(kinds)):
            size, cells = rules.sizes[kind], rules.cells[kind]
            solid = Solid(grid.boxes(np.zeros((1, 2)), size[:2])[0], size[2])
            sampled = sampler.draw(solid, find_walls([solid]).strips, self.rays)
            self._parcel_kwh[rules.kinds == kind] = sampled.kwh
            for other, step in part.part(0, 0.5).parts(range(kinds)):
                found = sampler.behind_boxes(sampled, grid.offsets, rules.sizes[other], grid.axes, step)
                found[len(found) // 2] = 0  # with no offset, the other building is this one
                self._pairs[kind, other] = as_words(found)
                self._pair_loss[kind, other] = sampled.kwh * count_bits(self._pairs[kind, other]).sum(axis=1)
            found = sampler.behind_edges(sampled, grid.centres[cells], fixed, part.part(0.5, 1))
            self._fixed[kind, cells] = as_words(found)
            self._fixed_loss[kind] = sampled.kwh * count_bits(self._fixed[kind]).sum(axis=1)

    @property
    def plan_bytes(self) -> int:
        """What scoring one plan costs."""
        return len(self._rules.kinds) ** 2 * self.rays

    def __call__(self, plans: np.ndarray) -> np.ndarray:
        step = max(1, CACHE_BYTES // (plans.shape[1] * self.rays))
        lost = np.concatenate([self._lost(plans[i : i + step]) for i in range(0, len(plans), step)])
        return ((self.rays * PER_RAY - lost) * self._parcel_kwh).sum(axis=1)

    def rough_loss(self, plan: np.ndarray, building: int, cells: np.ndarray) -> np.ndarray:
        """The shade that one building would cast and get on each cell, with overlaps counted twice."""
        kinds, others = self._rules.kinds, np.arange(len(plan)) != building
        offset = self._rules.grid.offset_index(cells[:, None], plan[others])
        got = self._pair_loss[kinds[building], kinds[others], offset]
        cast = self._pair_loss[kinds[others], kinds[building], -1 - offset]
        return (got + cast).sum(axis=1) + self._fixed_loss[kinds[building], cells]

    def _lost(self, plans: np.ndarray) -> np.ndarray:
        """(plans, buildings) parcels."""
        kinds, (count, _, offsets, words) = self._rules.kinds, self._pairs.shape
        rows = self._rules.grid.offset_index(plans[:, :, None], plans[:, None, :])
        rows += (kinds[:, None] * count + kinds) * offsets
        pairs, stopped = self._pairs.reshape(-1, words), self._fixed[kinds, plans]
        for other in range(len(kinds)):
            stopped |= pairs.take(rows[:, :, other], axis=0)
        return count_bits(stopped).sum(axis=-1)


def check_table_size(kinds: int, grid: PlotGrid) -> None:
    """Refuse a grid whose stored shadows would not fit in memory."""
    needed = kinds**2 * len(grid.offsets) * RAY_COUNTS[-1]
    if needed > MAX_TABLE_BYTES:
        message = tr(
            "{sizes} different sizes on {cells} cells need {needed:.0f} MB, and the limit is {limit:.0f} MB. "
            "Use fewer sizes or larger cells."
        )
        raise InputError(
            message.format(sizes=kinds, cells=len(grid), needed=needed / 1e6, limit=MAX_TABLE_BYTES / 1e6)
        )


def _ray_count(rules: Rules) -> int:
    masks = len(rules.sizes) ** 2 * len(rules.grid.offsets)
    most = min(WANTED_TABLE_BYTES / masks, WANTED_PLAN_RAYS / len(rules.kinds))
    return next((count for count in RAY_COUNTS if count <= most), RAY_COUNTS[-1])
