"""Tones: lightness, red over green and yellow over blue, all as logarithms.

A change of light moves the first and hardly the others, and a difference means the same on a dark
roof as on a pale one.
"""

from __future__ import annotations

import functools
from dataclasses import dataclass

import numpy as np

# Added to each band, so that noise in the darkest pixels does not read as colour.
BLACK_LEVEL = 24
LOGARITHM = np.log(np.arange(256) + BLACK_LEVEL).astype(np.float32)
# How far a pixel may lie from its material's tone: for an even material, and for the most mottled.
MIN_TOLERANCE = np.array([0.14, 0.07, 0.08], np.float32)
MAX_TOLERANCE = np.array([0.35, 0.11, 0.14], np.float32)
TOLERANCE_DEVIATIONS = 3.0
MAD_TO_DEVIATION = 1.4826
# Shade has only the sky's light. Where it is this much darker than the sunlit roof, it may have lost
# the roof's colour, and be this much less red and less yellow than grey.
DEEP_SHADE, SKY_TINT = 0.6, (0.08, 0.24)
LEAF_GREEN = 0.08
WATER_BLUE = 0.42
MODE_CANDIDATES, MODE_VOTERS = 24, 300


@dataclass(frozen=True)
class Material:
    """A box of tones."""

    tone: np.ndarray
    tolerance: np.ndarray

    @property
    def low(self) -> np.ndarray:
        """The box's least tone, (3,)."""
        return self.tone - self.tolerance

    @property
    def high(self) -> np.ndarray:
        """The box's greatest tone, (3,)."""
        return self.tone + self.tolerance

    def matches(self, tones: np.ndarray) -> np.ndarray:
        """A mask of the tones (3, ...) within the box."""
        return within(tones, self.low, self.high)

    def distance(self, tones: np.ndarray) -> np.ndarray:
        """Squared, in tolerances of an even material."""
        first, second, third = (
            ((band - centre) / unit) ** 2 for band, centre, unit in zip(tones, self.tone, MIN_TOLERANCE)
        )
        return first + second + third


def to_tones(rgb: np.ndarray) -> np.ndarray:
    """From uint8 (3, ...) to float32 of the same shape."""
    red, green, blue = LOGARITHM.take(rgb)
    return np.stack([(red + green + blue) / 3, red - green, (red + green) / 2 - blue])


def within(tones: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
    """Bounds are three numbers, or three planes."""
    inside = (tones[0] >= low[0]) & (tones[0] <= high[0])
    for band in (1, 2):
        inside &= (tones[band] >= low[band]) & (tones[band] <= high[band])
    return inside


def spread_out(count: int, most: int) -> np.ndarray:
    """At most `most` indices below `count`, evenly spaced."""
    return np.arange(min(count, most)) * count // min(count, most)


def commonest_material(tones: np.ndarray) -> Material:
    """The densest cluster among tones (3, n), with a tolerance that follows its own spread."""
    voters = tones[:, spread_out(tones.shape[1], MODE_VOTERS)]
    candidates = voters[:, spread_out(voters.shape[1], MODE_CANDIDATES)]
    gaps = (
        abs(ours[:, None] - theirs) / unit for ours, theirs, unit in zip(candidates, voters, MIN_TOLERANCE)
    )
    # The nearer the voters, the lower the sum.
    remoteness = np.minimum(functools.reduce(np.maximum, gaps), 1).sum(axis=1)
    material = Material(candidates[:, remoteness.argmin()], MIN_TOLERANCE)
    for _ in range(3):
        members = voters[:, material.matches(voters)]
        if not members.size:
            break
        tone = _middle(members)
        deviation = MAD_TO_DEVIATION * _middle(abs(members - tone[:, None]))
        settled = material.tolerance
        material = Material(
            tone, np.minimum(np.maximum(TOLERANCE_DEVIATIONS * deviation, MIN_TOLERANCE), MAX_TOLERANCE)
        )
        if (material.tolerance <= settled).all():
            break
    return material


def could_be_shade(tones: np.ndarray, sunlit: np.ndarray) -> np.ndarray:
    """Where tones are what the tone `sunlit` may turn into out of the sun."""
    depth = np.minimum((sunlit[0] - tones[0]) / DEEP_SHADE, 1)
    shade = (depth >= 0) & ~is_leaf(tones)
    for band, own, tint, noise in zip(tones[1:], sunlit[1:], SKY_TINT, MIN_TOLERANCE[1:]):
        shade &= band >= own - noise - depth * (max(own, 0) + tint)
        shade &= band <= own + noise - depth * min(own, 0)
    return shade


def is_leaf(tones: np.ndarray) -> np.ndarray:
    """A mask of the tones (3, ...) that are as green as foliage."""
    _, red, yellow = tones
    green_over_others = yellow / 2 - 0.75 * red
    return (red < 0) & (green_over_others > LEAF_GREEN)


def is_water_or_glass(tones: np.ndarray) -> np.ndarray:
    """Bluer than any shade, as pools, glazing and many solar panels are."""
    _, red, yellow = tones
    return red / 2 + yellow < -WATER_BLUE


def _middle(values: np.ndarray) -> np.ndarray:
    return np.sort(values, axis=1)[:, values.shape[1] // 2]
