"""Relative errors of the irradiation map against its references, for the tests and the benchmark."""

from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np
import shapely

from heliotect.core.geo.site import Site
from heliotect.core.solar.shading.raster import irradiation_blocks, yearly_irradiation
from heliotect.core.solar.shading.settings import IrradiationSettings
from heliotect.core.solar.shading.slopes import BORDER, edge_aware_slopes
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.references.ray_caster import cast_year, clears_surface, clears_walls, read_hours
from helpers.scenes import raster, slope

DEFAULT = IrradiationSettings()
DELFT = Site(52.0117, 4.3667, 0.0, -0.805)


@dataclass(frozen=True)
class Floor:
    """Level ground of so many metres, sunk into a level roof. A very long one is a street."""

    north_south: int
    east_west: int
    depth: float

    def turned(self):
        return replace(self, north_south=self.east_west, east_west=self.north_south)


CANYON, COURTYARD = Floor(19, 400, 15.0), Floor(29, 35, 12.0)


def all_bands(dsm, sky, site, settings, bands, **options):
    """Of a surface model that fits one block."""
    ((_, values),) = irradiation_blocks(dsm, sky, site, settings, bands, **options)
    return values


@cache
def weather_case(path):
    hours = read_hours(path)
    site = Site(hours.latitude, hours.longitude)
    return hours, make_sky(SkySettings(weather=path), site), site


def plane_errors(path):
    """Tilts 0 to 60° at eight azimuths, laid side by side too far apart to shade each other."""
    hours, sky, site = weather_case(path)
    planes = [(0, 0)] + [(tilt, azimuth) for tilt in (20, 40, 60) for azimuth in range(0, 360, 45)]
    heights = np.hstack([np.pad(slope(*plane).values, 4, constant_values=np.nan) for plane in planes])
    found = yearly_irradiation(raster(heights), sky, site, replace(DEFAULT, shadow_distance=8))[8, 8::17]
    return np.abs(found / [hours.on_plane(*plane) for plane in planes] - 1)


def floor_errors(path, floor, cell=0.5, count=60):
    """At random cells near the floor's middle. A wall stands at the centre of its first cell."""
    hours, sky, site = weather_case(path)
    rows, columns = round(floor.north_south / cell), round(floor.east_west / cell)
    dsm = raster(np.pad(np.zeros((rows, columns)), 21, constant_values=floor.depth), cell)
    top, left = (max(size // 2 - 36, 0) for size in (rows, columns))
    window = slice(21 + top, 21 + rows - top), slice(21 + left, 21 + columns - left)
    found = yearly_irradiation(dsm, sky, site, DEFAULT, window=window)
    errors = []
    for i, j in np.random.default_rng(0).integers(0, found.shape, (count, 2)):
        cells = {0: top + i + 1, 90: columns - left - j, 180: rows - top - i, 270: left + j + 1}
        walls = [(azimuth, distance * cell) for azimuth, distance in cells.items()]
        errors.append(found[i, j] / cast_year(hours, partial(clears_walls, walls, floor.depth)) - 1)
    return np.abs(errors)


def roof_errors(path, dsm, footprints, count=200):
    """At random cells within the footprints. The ray caster is given each cell's slope."""
    hours, sky, site = weather_case(path)
    heights, cell = dsm.values.astype(float), dsm.grid.dx
    east, north = edge_aware_slopes(np.pad(dsm.values, BORDER, constant_values=np.nan), cell, cell)
    tilt, azimuth = np.degrees([np.arctan(np.hypot(east, north)), np.arctan2(-east, -north)], dtype=float)
    roofs = np.argwhere(shapely.contains_xy(shapely.union_all(footprints), *np.meshgrid(*dsm.grid.centres())))
    found = yearly_irradiation(dsm, sky, site, DEFAULT)
    errors = []
    for i, j in np.random.default_rng(0).permutation(roofs)[:count]:
        expected = cast_year(
            hours, partial(clears_surface, heights, cell, i, j), tilt[i, j], azimuth[i, j], 1
        )
        errors.append(found[i, j] / expected - 1)
    return np.abs(errors)


def rsun_errors(found, expected, slopes, heights):
    """Bias, median and 95th percentile, where r.sun is right: on roofs and trees under 35°."""
    compared = (slopes < 35) & (heights > 3)
    errors = np.abs(found / expected - 1)[compared]
    return found[compared].sum() / expected[compared].sum() - 1, np.median(errors), np.percentile(errors, 95)
