"""Telling a roof from what stands on it, by the roof's own colours.

Roofing comes in large patches of one colour. Skylights, chimneys and machines are small or narrow.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...progress import Progress
from .patches import Patches, grow, shrink
from .pixels import area_in_pixels
from .tones import (
    MODE_VOTERS,
    Material,
    commonest_material,
    could_be_shade,
    is_leaf,
    is_water_or_glass,
    spread_out,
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
BLUR_M = 0.6
# A smaller dark patch is a skylight, or marks the chimney that casts it.
SHADOW_M2 = 3.0
# Whatever casts a shadow on a plane stands at its edge, or in one of its holes.
SHADOW_GAP_M = 0.75

Found = list[tuple[Material, np.ndarray]]


def learn_roof(
    view: View, inside: np.ndarray, planes: Sequence[np.ndarray], progress: Progress
) -> tuple[np.ndarray, list[np.ndarray]]:
    """The pixels of `inside` that are roofing, and its tones. `planes` are indices of flattened pixels."""
    tones = to_tones(view.rgb)
    found: Found = []
    roof = np.zeros_like(inside)
    zones = [*sorted(planes, key=len, reverse=True), np.flatnonzero(inside)]
    for zone, step in progress.parts(zones):
        enough = min(area_in_pixels(PATCH_M2, view.grid), PATCH_SHARE * len(zone))
        waiting = zone
        for _ in step.each(range(MAX_COLOURS_PER_PLANE)):
            waiting = waiting[~roof.take(waiting)]
            if len(waiting) < max(enough, 1):
                break
            left = tones.reshape(3, -1)[:, waiting]
            material = commonest_material(left[:, spread_out(len(waiting), MODE_VOTERS)])
            members = material.matches(left)
            waiting = waiting[~members]
            if members.sum() >= enough:
                patches = _roofing(material, material.matches(tones) & inside, zone, view)
                if patches.any():
                    found.append((material, patches))
                    roof |= patches
    return roof | inside & _blends(tones, found, view, progress), [material.tone for material, _ in found]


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


def _roofing(material: Material, match: np.ndarray, zone: np.ndarray, view: View) -> np.ndarray:
    """The patches of one colour that are roofing, anywhere on the building."""
    in_zone = np.zeros_like(match)
    in_zone.flat[zone] = True
    patches = Patches(match)
    share = patches.sizes(in_zone) / len(zone)
    if is_leaf(material.tone) or is_water_or_glass(material.tone):
        return patches.only(share >= PAINTED_SHARE)
    # Pinholes do not make a patch narrow.
    core = shrink(grow(match, 1), view.pixels(PATCH_WIDTH_M / 2) + 1)
    large = (patches.sizes() >= area_in_pixels(PATCH_M2, view.grid)) & (patches.sizes(core) > 0)
    return patches.only(large | (share >= PATCH_SHARE))


def _blends(tones: np.ndarray, found: Found, view: View, progress: Progress) -> np.ndarray:
    """Pixels whose tone lies between those of the roofing around them."""
    low, high = np.full_like(tones, np.inf), np.full_like(tones, -np.inf)
    for material, patches in progress.part(1, 1).each(found):
        near = grow(patches, max(view.pixels(BLUR_M), 1))
        np.minimum(low, material.low[:, None, None], out=low, where=near)
        np.maximum(high, material.high[:, None, None], out=high, where=near)
    return within(tones, low, high)
