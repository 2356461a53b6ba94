"""Core's inputs without QGIS, through the library's readers."""

import pyproj

from heliotect.api.io.frames import Frame, given_crs
from heliotect.api.io.rasters import read_photo
from heliotect.api.io.sources import place_cloud
from heliotect.core.base.progress import SILENT


def place(cloud, crs, heights):
    """The placed cloud, and its CRS."""
    placed, frame = place_cloud(cloud, given_crs(crs), heights.metres, None, SILENT)
    return placed, frame.crs


def photo_raster(pixels, bounds, site):
    crs = pyproj.CRS("EPSG:25830")
    return read_photo((pixels, bounds), Frame(crs, site, bounds[:2], crs))
