"""What a kWp of each design yields, about, before its panels are placed."""

from __future__ import annotations

import numpy as np

from ....base.columns import portions
from ....base.progress import Progress
from ....base.ragged import expand, starts_of
from ....base.threads import map_threads
from ...energy.yields import PANELS_AT_ONCE, FrontRows, Orientations, YieldModel, cosines_to_sectors
from .designs import RIDGE_GAP_M, Designs


def typical_yields(
    designs: Designs, yield_model: YieldModel, horizons: np.ndarray | None, progress: Progress
) -> np.ndarray:
    """(2, design): kWh per kWp in the front row, and behind an endless row. `horizons` are by roof."""
    design, side = expand(1 + designs.paired)
    of = designs.take(design) if len(design) > len(designs) else designs
    tilt = np.radians(of.tilt)
    gap = (of.pitch - of.depth + of.paired * (of.depth - RIDGE_GAP_M) / 2) / of.length * ~of.coplanar
    height = np.sin(tilt) - (1 - 2 * side) * of.climb * (gap + np.cos(tilt) * ~of.paired)
    # Under the spacing rule all modules of one tilt and direction stand alike.
    keys = [gap.round(6), of.gamma_pdc, of.tilt, 2 * of.view + side, of.coplanar]
    order = np.lexsort(keys)
    new = starts_of(*(key[order] for key in keys))
    alike, kinds = np.empty(len(order), np.intp), order[new]
    alike[order] = new.cumsum() - 1

    def work(part: slice) -> np.ndarray:
        kind = kinds[part]
        faces = Orientations(of.tilt[kind], of.azimuth[kind] + 180 * side[kind], of.gamma_pdc[kind])
        each, racks = np.arange(len(kind)), ~of.coplanar[kind]
        around = None if horizons is None or not racks.any() else horizons[of.roof[kind]]
        front_rows = endless_rows(faces.azimuth, height[kind] * racks, gap[kind]) if racks.any() else None
        behind, front = yield_model.specific_yield(faces, each, around, front_rows)
        if around is not None:
            front = yield_model.specific_yield(faces, each, around, None)[0].sum(axis=1)
        return np.array([front, behind.sum(axis=1)])

    parts = map_threads(work, portions(np.ones(len(kinds)), PANELS_AT_ONCE), progress)
    yields = np.concatenate([np.empty((2, 0)), *parts], axis=1)
    return np.array([np.bincount(design, values[alike], len(designs)) for values in yields]) / (
        1 + designs.paired
    )


def endless_rows(azimuth: np.ndarray, height: np.ndarray, gap: np.ndarray) -> FrontRows:
    """A parallel top edge this high and this far in front of each panel's foot, in its rising sides."""
    ahead = cosines_to_sectors(azimuth)
    distance = np.maximum(gap, 1e-6)[:, None] / np.maximum(ahead, 1e-3)
    return FrontRows(np.maximum(height, 0)[:, None] * (ahead > 1e-3), distance)
