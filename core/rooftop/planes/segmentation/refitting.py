"""A face's plane through all its points: the thinned ones lie high, and were chosen by their fit."""

from __future__ import annotations

import numpy as np

from ..groupwise import means
from .fitting import height_above, regular_planes, sums_by_label

# A face with fewer points keeps the plane of its whole region.
REFIT_POINTS = 50
# Ribs and corrugations stand no farther than this out of the middle of a sloping face this large.
RELIEF_M = 0.4
MIN_RIBBED_M2 = 25.0
MIN_RIBBED_GRADIENT = 0.09
# In windows of noise, the mean misfit beyond which a face is ribbed; noise alone gives 0.18.
SMOOTH = 0.4
# For each metre of mean misfit beyond that, the window widens and the plane is raised by so much.
WIDENING, LIFT = 8.0, 2.5


def refitted(
    planes: np.ndarray,
    face: np.ndarray,
    xyz: np.ndarray,
    noise: np.ndarray,
    areas: np.ndarray,
    directions: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The planes (3, n) through the points (3, m) of each `face` that lie within its window of `noise`.

    A ribbed face has one plane, which lies on the ribs as panels would. Also returns how far each was raised.
    """
    count = len(areas)
    may_be_ribbed = (areas >= MIN_RIBBED_M2) & (np.hypot(*planes[:2]) > MIN_RIBBED_GRADIENT)
    misfit = np.abs(height_above(planes, face, xyz))

    def relief(misfit: np.ndarray, face: np.ndarray) -> np.ndarray:
        near = misfit < RELIEF_M
        return np.maximum(means(misfit[near], face[near], count) - SMOOTH * noise, 0) * may_be_ribbed

    rough = relief(misfit, face)
    window = np.maximum(np.minimum(noise + WIDENING * rough, RELIEF_M), noise)
    sums = sums_by_label(xyz, np.where(misfit < window[face], face, -1), count)
    many, planes = sums[0] >= REFIT_POINTS, planes.copy()
    planes[:, many] = regular_planes(sums[:, many], directions[many])[0]
    ribbed = np.flatnonzero((rough > 0)[face])
    lift = LIFT * relief(np.abs(height_above(planes, face[ribbed], xyz[:, ribbed])), face[ribbed])
    planes[2] += lift
    return planes, lift
