"""A photo's pixels: their size, the median filter and the colour spaces.

Colours travel as three uint8 planes, (3, rows, columns), since numpy is fastest on those.
"""

from __future__ import annotations

import functools
import math

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...geo.grid import Grid, Raster, Window

MIN_PIXEL_M, MAX_PIXEL_M = 0.005, 2.5
HUE_STEPS = 256  # a full turn, so that uint8 arithmetic wraps as hue does
# A median looks at no more than 5 × 5 pixels, spread over its window, so fine photos cost no more.
MEDIAN_REACH = 2
# Half the width of the thinnest thing that counts: ridge tiles and gutters are narrower.
THIN_M = 0.2


def pixel_size(grid: Grid) -> float:
    """In metres."""
    # Rounded, so that a change of unit cannot tip a count of pixels.
    return round(math.sqrt(grid.dx * grid.dy), 5)


def check_pixel_size(grid: Grid) -> None:
    """Refuse a photo too fine or too coarse to show roofs."""
    if not MIN_PIXEL_M <= pixel_size(grid) <= MAX_PIXEL_M:
        message = tr(
            "The orthophoto's pixels measure {size:.3g} m, but must be between {low:g} and {high:g} m. "
            "Check its CRS, or use another photo."
        )
        raise InputError(message.format(size=pixel_size(grid), low=MIN_PIXEL_M, high=MAX_PIXEL_M))


def length_in_pixels(metres: float, grid: Grid) -> int:
    """To the nearest whole pixel."""
    return int(metres / pixel_size(grid) + 0.49)


def area_in_pixels(square_metres: float, grid: Grid) -> int:
    """Rounded up to whole pixels."""
    return math.ceil(square_metres / pixel_size(grid) ** 2 - 1e-6)


def median_radius(smoothing_m: float, grid: Grid) -> int:
    """Of the odd window that is nearest to `smoothing_m` across."""
    return int(smoothing_m / pixel_size(grid) / 2 - 1e-6)


def planes_of(rgba: np.ndarray) -> np.ndarray:
    """(bands, rows, columns) from (rows, columns, bands)."""
    return np.ascontiguousarray(np.moveaxis(rgba, -1, 0))


def read_padded(photo: Raster, window: Window, margin: int) -> np.ndarray:
    """The four planes of a window and a margin around it. Beyond the photo, its edge is repeated."""
    wanted = [(span.start - margin, span.stop + margin) for span in window]
    found = [(max(start, 0), min(stop, size)) for (start, stop), size in zip(wanted, photo.grid.shape)]
    rgba = np.asarray(photo.values[slice(*found[0]), slice(*found[1])])
    missing = [(have[0] - want[0], want[1] - have[1]) for want, have in zip(wanted, found)]
    return np.pad(planes_of(rgba), [(0, 0), *missing], mode="edge")


def median(planes: np.ndarray, radius: int) -> np.ndarray:
    """The median filter of each plane, which loses `radius` pixels on every side."""
    if radius == 0:
        return planes
    if radius == 1:
        return np.stack([_median_of_nine(plane) for plane in planes])
    offsets = np.unique(np.rint(np.linspace(0, 2 * radius, 2 * MEDIAN_REACH + 1)).astype(int))
    rows, columns = (size - 2 * radius for size in planes.shape[1:])
    result = np.empty((len(planes), rows, columns), np.uint8)
    for plane, filtered in zip(planes, result):
        values = [plane[y : y + rows, x : x + columns] for y in offsets for x in offsets]
        filtered[:] = _middle(values)
    return result


def _median_of_nine(plane: np.ndarray) -> np.ndarray:
    """Each column of three is sorted once, for the three windows that share it."""
    low, middle, high = (
        (values[:, :-2], values[:, 1:-1], values[:, 2:])
        for values in _sorted(plane[:-2], plane[1:-1], plane[2:])
    )
    return _sorted(
        functools.reduce(np.maximum, low), _sorted(*middle)[1], functools.reduce(np.minimum, high)
    )[1]


def _sorted(first: np.ndarray, second: np.ndarray, third: np.ndarray) -> tuple[np.ndarray, ...]:
    low, high = np.minimum(first, second), np.maximum(first, second)
    return np.minimum(low, third), np.maximum(low, np.minimum(high, third)), np.maximum(high, third)


def _middle(values: list[np.ndarray]) -> np.ndarray:
    """Forgetful selection: the least and the greatest of over half the values cannot be the median.

    On whole arrays this is many times faster than scipy's median filter.
    """
    held, waiting = values[: len(values) // 2 + 2], values[len(values) // 2 + 2 :]
    while len(held) > 1:
        low, high = np.minimum(held[0], held[1]), np.maximum(held[0], held[1])
        between = []
        for value in held[2:]:
            low, value = np.minimum(low, value), np.maximum(low, value)
            high, value = np.maximum(high, value), np.minimum(high, value)
            between.append(value)
        held, waiting = between + waiting[:1], waiting[1:]
    return held[0]


def to_hsv(rgb: np.ndarray) -> np.ndarray:
    """Hue in `HUE_STEPS` from red, and saturation and value from 0 to 255."""
    red, green, blue = rgb
    hues, saturations = _hsv_tables()
    high, low = np.maximum(np.maximum(red, green), blue), np.minimum(np.minimum(red, green), blue)
    # Hue depends only on the differences between the bands, each from -255 to 255.
    differences = (red.astype(np.int32) - green + 255) * 511 + (green.astype(np.int32) - blue + 255)
    return np.stack([hues.take(differences), saturations.take(high.astype(np.int32) * 256 + low), high])


@functools.cache
def _hsv_tables() -> tuple[np.ndarray, np.ndarray]:
    red, minus_blue = np.mgrid[-255:256, -255:256]
    green, blue = np.zeros_like(red), -minus_blue
    high = np.maximum.reduce([red, green, blue])
    chroma = np.maximum(high - np.minimum.reduce([red, green, blue]), 1)
    sixths = np.select(
        [high == red, high == green],
        [(green - blue) / chroma, 2 + (blue - red) / chroma],
        4 + (red - green) / chroma,
    )
    high, low = np.mgrid[:256, :256]
    saturations = np.rint(255 * np.maximum(high - low, 0) / np.maximum(high, 1))
    hues = np.rint(sixths * HUE_STEPS / 6) % HUE_STEPS
    return hues.astype(np.uint8).ravel(), saturations.astype(np.uint8).ravel()
