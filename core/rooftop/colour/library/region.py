"""A colour region: sampled pixels, their statistics and the four tests that follow from them."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..pixels import HUE_STEPS, to_hsv
from ..tones import to_tones

Colour = tuple[int, int, int]

# A few clicks on an even roof vary less than the roof does. So no band's deviation is taken as less
# than this, and its range reaches at least this many such deviations from the mean.
MIN_DEVIATION, MIN_RANGE = 5.0, 1.5
ROUNDING = 1e-6


@dataclass(frozen=True)
class Statistics:
    """Of three bands. Hue's range is the shortest arc that holds it, so its minimum may be the larger."""

    minimum: np.ndarray
    maximum: np.ndarray
    mean: np.ndarray
    deviation: np.ndarray


@dataclass(frozen=True)
class Region:
    """`pixels` are the sampled colours in order, each with its count."""

    name: str
    pixels: tuple[tuple[Colour, int], ...] = ()

    def with_pixels(self, rgb: np.ndarray) -> Region:
        """With these uint8 colours, (3, n), as well."""
        counts = Counter(dict(self.pixels))
        counts.update(zip(*rgb.tolist()))
        return replace(self, pixels=tuple(sorted(counts.items())))

    @property
    def pixel_count(self) -> int:
        """The sampled pixels, with repeats."""
        return sum(count for _, count in self.pixels)

    @cached_property
    def rgb(self) -> Statistics:
        """From 0 to 255."""
        return _statistics(*self._arrays())

    @cached_property
    def hsv(self) -> Statistics:
        """In the steps of `to_hsv`."""
        colours, counts = self._arrays()
        hsv = to_hsv(colours).astype(float)
        # Cut the circle in its widest gap, and hue can be treated as a line.
        hues = np.unique(hsv[0])
        first = hues[np.diff(hues, prepend=hues[-1] - HUE_STEPS).argmax()]
        hsv[0] = first + (hsv[0] - first) % HUE_STEPS
        found = _statistics(hsv, counts)
        found.maximum[0] %= HUE_STEPS
        found.mean[0] %= HUE_STEPS
        return found

    @cached_property
    def tone(self) -> np.ndarray:
        """The mean colour as a tone, (3,)."""
        return to_tones(np.rint(self.rgb.mean).astype(np.uint8))

    def boxes(self, deviations: float) -> np.ndarray:
        """uint8 (4 tests, 3 bands, first value and span): range and deviations in RGB, then in HSV.

        A value passes if (value - first) % 256 <= span, which lets hue run through red.
        """
        _, saturation, value = self.hsv.mean
        # What the least deviation in RGB amounts to: on a grey, hue is noise.
        chroma = max(saturation * value / 255, 1)
        least_hsv = MIN_DEVIATION * np.array([HUE_STEPS / 6 / chroma, 255 / max(value, 1), 1])
        boxes = []
        for space, least in ((self.rgb, MIN_DEVIATION), (self.hsv, least_hsv)):
            circular = (space is self.hsv, False, False)
            reach = deviations * np.maximum(space.deviation, least)
            below, above = (
                np.maximum((gap + ROUNDING) % 256, MIN_RANGE * least)
                for gap in (space.mean - space.minimum, space.maximum - space.mean)
            )
            boxes.append(list(map(_span, space.mean - below, space.mean + above, circular)))
            boxes.append(list(map(_span, space.mean - reach, space.mean + reach, circular)))
        return np.array(boxes).astype(np.uint8)

    def _arrays(self) -> tuple[np.ndarray, np.ndarray]:
        colours, counts = zip(*self.pixels)
        return np.array(colours, np.uint8).T, np.array(counts, float)


def _statistics(values: np.ndarray, counts: np.ndarray) -> Statistics:
    values = values.astype(float)
    mean = np.average(values, axis=1, weights=counts)
    deviation = np.sqrt(np.average((values - mean[:, None]) ** 2, axis=1, weights=counts))
    return Statistics(values.min(axis=1), values.max(axis=1), mean, deviation)


def _span(low: float, high: float, circular: bool) -> tuple[int, int]:
    low, high = math.ceil(low), math.floor(high)
    if not circular:
        low, high = max(low, 0), min(high, 255)
    return low % 256, min(max(high - low, 0), 255)
