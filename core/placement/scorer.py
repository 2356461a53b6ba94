"""The quick score of a plan, from shadows that are worked out once for every offset between cells."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..progress import Progress
from .blocks import Solid
from .rays import Edges
from .rules import Rules
from .samples import PER_RAY, Sampler, as_words, count_bits
from .walls import find_walls

MAX_TABLE_BYTES = 400_000_000
WANTED_TABLE_BYTES = 100_000_000
WANTED_PLAN_RAYS = 48_000  # on all buildings together
RAY_COUNTS = (8192, 4096, 2048, 1024)  # for each building; the first that suits the two wishes is used
CACHE_BYTES = 130_000


class Scorer:
    """kWh on the new buildings, with the union of their own shadows and those of the `fixed` walls."""

    def __init__(self, rules: Rules, sampler: Sampler, fixed: Edges, progress: Progress) -> None:
        self._rules = rules
        grid, kinds = rules.grid, len(rules.sizes)
        self.rays = _ray_count(rules)
        self._pairs = np.zeros((kinds, kinds, len(grid.offsets), self.rays // 8), dtype=np.uint64)
        self._fixed = np.zeros((kinds, len(grid), self.rays // 8), dtype=np.uint64)
        parcel_kwh = np.zeros(kinds)
        for kind, part in progress.parts(range(kinds)):
            size, cells = rules.sizes[kind], rules.cells[kind]
            solid = Solid(grid.boxes(np.zeros((1, 2)), size[:2])[0], size[2])
            parcels = sampler.draw(solid, find_walls([solid]).strips, self.rays)
            parcel_kwh[kind] = parcels.kwh
            for other, step in part.part(0, 0.5).parts(range(kinds)):
                found = sampler.behind_boxes(parcels, grid.offsets, rules.sizes[other], grid.axes, step)
                self._pairs[kind, other] = as_words(found)
            found = sampler.behind_edges(parcels, grid.centres[cells], fixed, part.part(0.5, 1))
            self._fixed[kind, cells] = as_words(found)
        self._pairs[:, :, len(grid.offsets) // 2] = 0
        self._parcel_kwh = parcel_kwh[rules.kinds]
        self._pair_loss = np.array(
            [
                [kwh * count_bits(masks).sum(axis=-1) for masks in row]
                for kwh, row in zip(parcel_kwh, self._pairs)
            ]
        )
        self._fixed_loss = np.array([k * count_bits(m).sum(axis=-1) for k, m in zip(parcel_kwh, self._fixed)])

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


def _ray_count(rules: Rules) -> int:
    masks = len(rules.sizes) ** 2 * len(rules.grid.offsets)
    if masks * RAY_COUNTS[-1] > MAX_TABLE_BYTES:
        message = tr(
            "{sizes} different sizes on {cells:,} cells need {needed:,.0f} MB, and the limit is "
            "{limit:,.0f} MB. Use fewer sizes or larger cells."
        )
        needed, limit = masks * RAY_COUNTS[-1] / 1e6, MAX_TABLE_BYTES / 1e6
        raise InputError(
            message.format(sizes=len(rules.sizes), cells=len(rules.grid), needed=needed, limit=limit)
        )
    most = min(WANTED_TABLE_BYTES / masks, WANTED_PLAN_RAYS / len(rules.kinds))
    return next((count for count in RAY_COUNTS if count <= most), RAY_COUNTS[-1])
