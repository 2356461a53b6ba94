"""What a kWp of each design yields, about, before its panels are placed."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from ..threads import map_threads
from .columns import expand, portions, starts_of
from .designs import RIDGE_GAP_M, Designs
from .energy import PANELS_AT_ONCE, Faces, Screens, Sunlight, cosines_to_sectors


def typical_yields(
    designs: Designs, sunlight: Sunlight, horizons: np.ndarray | None, progress: Progress
) -> np.ndarray:
    """(2, design): kWh per kWp in the front row, and behind an endless row. `horizons` are by roof."""
    design, side = expand(1 + designs.paired)
    of = designs.take(design) if len(design) > len(designs) else designs
    tilt = np.radians(of.tilt)
    gap = (of.pitch - of.depth + of.paired * (of.depth - RIDGE_GAP_M) / 2) / of.length * ~of.coplanar
    height = np.sin(tilt) - (1 - 2 * side) * of.climb * (gap + np.cos(tilt) * ~of.paired)
    # Under the spacing rule all modules of one tilt and direction stand alike.
    keys = [gap.round(6), of.coefficient, of.tilt, 2 * of.view + side, of.coplanar]
    order = np.lexsort(keys)
    new = starts_of(*(key[order] for key in keys))
    alike, kinds = np.empty(len(order), np.intp), order[new]
    alike[order] = new.cumsum() - 1

    def work(part: slice) -> np.ndarray:
        kind = kinds[part]
        faces = Faces(of.tilt[kind], of.azimuth[kind] + 180 * side[kind], of.coefficient[kind])
        each, racks = np.arange(len(kind)), ~of.coplanar[kind]
        around = None if horizons is None or not racks.any() else horizons[of.roof[kind]]
        screens = endless_rows(faces.azimuth, height[kind] * racks, gap[kind]) if racks.any() else None
        behind, front = sunlight.harvest(faces, each, around, screens)
        if around is not None:
            front = sunlight.harvest(faces, each, around, None)[0].sum(axis=1)
        return np.array([front, behind.sum(axis=1)])

    parts = map_threads(work, portions(np.ones(len(kinds)), PANELS_AT_ONCE), progress)
    yields = np.concatenate([np.empty((2, 0)), *parts], axis=1)
    return np.array([np.bincount(design, values[alike], len(designs)) for values in yields]) / (
        1 + designs.paired
    )


def endless_rows(azimuth: np.ndarray, height: np.ndarray, gap: np.ndarray) -> Screens:
    """A parallel top edge this high and this far in front of each panel's foot, in its rising sides."""
    ahead = cosines_to_sectors(azimuth)
    distance = np.maximum(gap, 1e-6)[:, None] / np.maximum(ahead, 1e-3)
    return Screens(np.maximum(height, 0)[:, None] * (ahead > 1e-3), distance)
