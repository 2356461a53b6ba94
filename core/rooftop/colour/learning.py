"""Telling a roof from what stands on it, by the roof's own colours.

Roofing comes in large patches of one colour. Skylights, chimneys and machines are small or narrow.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...base.progress import Progress
from .masks.patches import Patches, grow, shrink
from .pixels import area_in_pixels
from .tones import (
    MIN_TOLERANCE,
    Material,
    commonest_material,
    could_be_shade,
    is_leaf,
    is_water_or_glass,
    to_tones,
    within,
)
from .view import View

# A patch is roofing if it is this large and this wide, or if it fills this share of its plane.
PATCH_M2, PATCH_WIDTH_M, PATCH_SHARE = 12.0, 2.5, 0.2
# Green or blue is a tree, a pool or glass, unless it fills this share of its plane.
PAINTED_SHARE = 0.5
MAX_COLOURS_PER_PLANE = 8
# Two colours blur into each other over this distance from their border.
BLUR_M = 1.0
# A patch whose every pixel is within this much more of the roofing's tone is a stain.
STAIN = MIN_TOLERANCE[:, None] / 2
# A smaller dark patch is a skylight, or marks the chimney that casts it.
SHADOW_M2 = 3.0
# Whatever casts a shadow on a plane stands at its edge, or in one of its holes.
SHADOW_GAP_M = 0.75


def learn_roof(
    view: View, inside: np.ndarray, planes: Sequence[np.ndarray], progress: Progress
) -> tuple[np.ndarray, list[np.ndarray]]:
    """The pixels of `inside` that are roofing, and its tones. `planes` are indices of flattened pixels."""
    roofing = _Roofing(view, inside)
    for zone, step in progress.parts([*sorted(planes, key=len, reverse=True), roofing.pixels]):
        roofing.learn(zone, step)
    return roofing.with_blends(progress.part(1, 1)), [material.tone for material, _ in roofing.found]


def stains(view: View, others: np.ndarray, material: Material) -> np.ndarray:
    """The patches of `others` that nowhere differ clearly from the roofing."""
    pixels = np.flatnonzero(others)
    tones = to_tones(view.rgb.reshape(3, -1).take(pixels, axis=1))
    patches = Patches(others)
    return patches.only(patches.sizes(pixels[~material.matches(tones)]) == 0)


def shadows(view: View, others: np.ndarray, edges: np.ndarray, sunlit: Sequence[np.ndarray]) -> np.ndarray:
    """The patches of `others` that are roofing in shade. `edges` are those of the planes."""
    minimum = area_in_pixels(SHADOW_M2, view.grid)
    dark = np.zeros_like(others)
    if np.count_nonzero(others) < minimum or not sunlit:
        return dark
    tones = to_tones(view.rgb[:, others])
    dark[others] = np.logical_or.reduce([could_be_shade(tones, tone) for tone in sunlit])
    patches = Patches(dark)
    at_edge = patches.sizes(grow(edges, view.pixels(SHADOW_GAP_M))) > 0
    return patches.only(patches.sizes() >= np.where(at_edge, minimum, area_in_pixels(PATCH_M2, view.grid)))


class _Roofing:
    """The roofing that has been found on one building so far. Tones are kept for its `pixels` only."""

    def __init__(self, view: View, inside: np.ndarray) -> None:
        self._view, self._inside = view, inside
        self.pixels = np.flatnonzero(inside)
        self._tones = to_tones(view.rgb.reshape(3, -1).take(self.pixels, axis=1))
        self._patch = area_in_pixels(PATCH_M2, view.grid)
        # From each pixel's tone to that of its material; infinite where it has none.
        self._distance = np.full(len(self.pixels), np.inf, np.float32)
        # Each material, and the pixels near its patches.
        self.found: list[tuple[Material, np.ndarray]] = []

    def learn(self, zone: np.ndarray, progress: Progress) -> None:
        """Try the commonest colours among the zone's pixels that are not yet explained."""
        enough = max(min(self._patch, PATCH_SHARE * len(zone)) / 2, 1)
        waiting = np.searchsorted(self.pixels, zone)
        for _ in progress.each(range(MAX_COLOURS_PER_PLANE)):
            waiting = waiting[np.isinf(self._distance.take(waiting))]
            if len(waiting) < enough:
                return
            tones = self._tones.take(waiting, axis=1)
            material = commonest_material(tones)
            members = material.matches(tones)
            if np.count_nonzero(members) < enough:
                return
            waiting = waiting[~members]
            self._claim(material, zone)

    def with_blends(self, progress: Progress) -> np.ndarray:
        """The roofing, its stains, and the pixels whose tone lies between those of the roofing around."""
        left = np.flatnonzero(np.isinf(self._distance))
        tones = self._tones.take(left, axis=1)
        low, high = np.full_like(tones, np.inf), np.full_like(tones, -np.inf)
        for material, near in progress.each(self.found):
            np.minimum(low, material.low[:, None], out=low, where=near[left])
            np.maximum(high, material.high[:, None], out=high, where=near[left])
        patches = Patches(self._mask_of(left[~within(tones, low, high)]))
        clearly_other = self.pixels[left[~within(tones, low - STAIN, high + STAIN)]]
        return self._inside & ~patches.only(patches.sizes(clearly_other) > 0)

    def _claim(self, material: Material, zone: np.ndarray) -> None:
        """Add the patches of this colour that are roofing, anywhere on the building."""
        distance = material.distance(self._tones)
        # Without the pixels that suit another colour better, or a chimney would borrow its roof's size.
        match = self._mask_of(material.matches(self._tones) & (distance < self._distance))
        is_painted = is_leaf(material.tone) or is_water_or_glass(material.tone)
        of_zone = len(zone) * (PAINTED_SHARE if is_painted else PATCH_SHARE)
        # Pinholes do not make a patch narrow.
        core = shrink(grow(match, 1), self._view.pixels(PATCH_WIDTH_M / 2) + 1) & (not is_painted)
        if not core.any() and np.count_nonzero(match.take(zone)) < of_zone:
            return
        patches = Patches(match)
        large = (patches.sizes() >= self._patch) & (patches.sizes(core) > 0)
        accepted = large | (patches.sizes(zone) >= of_zone)
        if accepted.any():
            claimed = patches.only(accepted)
            np.copyto(self._distance, distance, where=claimed.take(self.pixels))
            self.found.append((material, grow(claimed, max(self._view.pixels(BLUR_M), 1)).take(self.pixels)))

    def _mask_of(self, chosen: np.ndarray) -> np.ndarray:
        mask = np.zeros(self._inside.size, bool)
        mask[self.pixels[chosen]] = True
        return mask.reshape(self._inside.shape)
