"""Which bands of a raster are a photo's colours, how bright they go, and where there is no photo."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal

from ....core.base.errors import InputError
from ....core.base.i18n import tr

RGB = (gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand)
# White in photos that do not state their depth: 0 to 1, then 8, 10, 12, 14 and 16 bits.
WHITES = (1, 255, 1023, 4095, 16383, 65535)
PROBES, PROBE_PIXELS, CORNER_PIXELS = 6, 64, 4
# A fourth band with more of its values between clear and opaque is infrared, whatever its label.
MAX_TRANSLUCENT = 0.5


@dataclass(frozen=True)
class Bands:
    """`colours` are one or three band numbers, and `mask` names a band as gdal.Translate does."""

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


def find_bands(dataset: Any, name: str) -> Bands:
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    roles = [band.GetColorInterpretation() for band in bands]
    table = bands[0].GetColorTable() if bands else None
    if all(role in roles for role in RGB):
        colours = [roles.index(role) + 1 for role in RGB]
    elif len(bands) >= 3:
        colours = [1, 2, 3]
    elif table or (bands and bands[0].DataType == gdal.GDT_Byte):
        colours = [1]
    else:
        message = tr("{name} is not a colour photo. Choose an orthophoto with red, green and blue bands.")
        raise InputError(message.format(name=name))
    chosen = [bands[number - 1] for number in colours]
    mask, no_data = _mask(bands, roles, chosen[0]), chosen[0].GetNoDataValue()
    if table and len(colours) == 1:
        entries = [table.GetColorEntry(index) for index in range(table.GetCount())]
        return Bands(colours, mask, no_data, 255, np.array(entries, np.uint8))
    white = _white(chosen, no_data)
    if mask is None and no_data is None:
        no_data = _collar(chosen, white)
    return Bands(colours, mask, no_data, white, None)


def _mask(bands: list[Any], roles: list[int], first: Any) -> int | str | None:
    if gdal.GCI_AlphaBand in roles:
        number = roles.index(gdal.GCI_AlphaBand) + 1
        values = _probed(bands[number - 1])
        return None if ((values > 0) & (values < values.max())).mean() > MAX_TRANSLUCENT else number
    return "mask" if first.GetMaskFlags() == gdal.GMF_PER_DATASET else None


def _white(bands: list[Any], no_data: float | None) -> float:
    """One value for the whole photo, so that a colour is the same in every window."""
    if bands[0].DataType == gdal.GDT_Byte:
        return 255
    values = np.concatenate([_probed(band) for band in bands])
    values = values[np.isfinite(values) & (values != no_data) & (values > 0)]
    # A glint may pass white.
    brightest = np.percentile(values, 99) if values.size else WHITES[-1]
    return next((white for white in WHITES if brightest <= white), brightest)


def _collar(bands: list[Any], white: float) -> float | None:
    """Pure black or white in a corner is the fill around a photo whose file does not declare it."""
    width, height = min(CORNER_PIXELS, bands[0].XSize), min(CORNER_PIXELS, bands[0].YSize)
    for y in (0, bands[0].YSize - height):
        for x in (0, bands[0].XSize - width):
            corner = np.array([band.ReadAsArray(x, y, width, height) for band in bands], float)
            if corner.min() == corner.max() and corner.max() in (0, white):
                return corner.max()
    return None


def _probed(band: Any) -> np.ndarray:
    """The values in small windows spread over a band, which is quick however large the file."""
    width, height = min(PROBE_PIXELS, band.XSize), min(PROBE_PIXELS, band.YSize)
    lefts = np.linspace(0, band.XSize - width, PROBES).astype(int).tolist()
    tops = np.linspace(0, band.YSize - height, PROBES).astype(int).tolist()
    return np.concatenate([band.ReadAsArray(x, y, width, height).ravel() for y in tops for x in lefts])
