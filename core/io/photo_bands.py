"""Which bands of a raster are a photo's colours, how bright they go, and where there is no photo."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError
from ..base.i18n import tr

RGB = ("red", "green", "blue")
# White in photos that do not state their depth: 0 to 1, then 8, 10, 12, 14 and 16 bits.
WHITES = (1, 255, 1023, 4095, 16383, 65535)
PROBES, PROBE_PIXELS, CORNER_PIXELS = 6, 64, 4
# A fourth band with more of its values between clear and opaque is infrared, whatever its label.
MAX_TRANSLUCENT = 0.5


@dataclass(frozen=True)
class PhotoFile:
    """What a raster says of itself. `roles` are GDAL's, in lower case, and `palette` is uint8 RGBA (n, 4).

    `read` gives the values of a band, numbered from 1, in a window: its x, y, width and height.
    """

    name: str
    roles: Sequence[str]
    width: int
    height: int
    is_bytes: bool
    no_data: float | None
    has_mask: bool
    palette: np.ndarray | None
    read: Callable[[int, int, int, int, int], np.ndarray]


@dataclass(frozen=True)
class Bands:
    """`colours` are one or three band numbers. `mask` is one too, or "mask" for the file's own."""

    colours: list[int]
    mask: int | str | None
    no_data: float | None
    white: float
    palette: np.ndarray | None

    def to_rgba(self, values: np.ndarray) -> np.ndarray:
        """From the colour bands, followed by any bands that are zero where there is no photo."""
        colours, masks = values[: len(self.colours)], values[len(self.colours) :]
        covered = (masks != 0).all(axis=0)
        if self.no_data is not None:
            # One band alone often reaches the no-data value, on a bright or a dark roof.
            covered &= (colours != self.no_data).any(axis=0)
        if colours.dtype.kind == "f":
            covered &= np.isfinite(colours).all(axis=0)
            colours = np.where(covered, colours, 0)
        if self.palette is not None:
            entries = self.palette.T.take(colours[0], axis=1, mode="clip")
            colours, covered = entries[:3], covered & (entries[3] > 0)
        elif colours.dtype != np.uint8:
            scale = 255.999 if self.white == 1 else 256 / (self.white + 1)
            colours = np.clip(colours * np.float32(scale), 0, 255)
        planes = np.empty((4, *covered.shape), np.uint8)
        planes[:3], planes[3] = colours, covered * np.uint8(255)
        return np.moveaxis(planes, 0, -1)


def find_bands(file: PhotoFile) -> Bands:
    """How to read the file as a photo. It refuses one that is none."""
    if all(role in file.roles for role in RGB):
        colours = [file.roles.index(role) + 1 for role in RGB]
    elif len(file.roles) >= 3:
        colours = [1, 2, 3]
    elif file.palette is not None or file.is_bytes:
        colours = [1]
    else:
        message = tr("{name} is not a colour photo. Choose an orthophoto with red, green and blue bands.")
        raise InputError(message.format(name=file.name))
    mask, no_data = _mask(file), file.no_data
    if file.palette is not None and len(colours) == 1:
        return Bands(colours, mask, no_data, 255, file.palette)
    white = _white(file, colours)
    if mask is None and no_data is None:
        no_data = _collar(file, colours, white)
    return Bands(colours, mask, no_data, white, None)


def not_georeferenced(name: str) -> InputError:
    """The error for a raster with no place."""
    message = tr("{name} is not georeferenced. Put its world file beside it, or export it as a GeoTIFF.")
    return InputError(message.format(name=name))


def _mask(file: PhotoFile) -> int | str | None:
    if "alpha" in file.roles:
        number = file.roles.index("alpha") + 1
        values = _probed(file, number)
        return None if ((values > 0) & (values < values.max())).mean() > MAX_TRANSLUCENT else number
    return "mask" if file.has_mask else None


def _white(file: PhotoFile, colours: list[int]) -> float:
    """One value for the whole photo, so that a colour is the same in every window."""
    if file.is_bytes:
        return 255
    values = np.concatenate([_probed(file, number) for number in colours])
    values = values[np.isfinite(values) & (values != file.no_data) & (values > 0)]
    # A glint may pass white.
    brightest = np.percentile(values, 99) if values.size else WHITES[-1]
    return next((white for white in WHITES if brightest <= white), brightest)


def _collar(file: PhotoFile, colours: list[int], white: float) -> float | None:
    """Pure black or white in a corner is the fill around a photo whose file does not declare it."""
    width, height = min(CORNER_PIXELS, file.width), min(CORNER_PIXELS, file.height)
    for y in (0, file.height - height):
        for x in (0, file.width - width):
            corner = np.array([file.read(number, x, y, width, height) for number in colours], float)
            if corner.min() == corner.max() and corner.max() in (0, white):
                return corner.max()
    return None


def _probed(file: PhotoFile, number: int) -> np.ndarray:
    """The values in small windows spread over a band, which is quick however large the file."""
    width, height = min(PROBE_PIXELS, file.width), min(PROBE_PIXELS, file.height)
    lefts = np.linspace(0, file.width - width, PROBES).astype(int).tolist()
    tops = np.linspace(0, file.height - height, PROBES).astype(int).tolist()
    return np.concatenate([file.read(number, x, y, width, height).ravel() for y in tops for x in lefts])
