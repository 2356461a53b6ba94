"""The sky summed once, by sector and above every horizon, so that a cell needs only look-ups.

Light on a surface is linear in a few terms of its normal. A table holds the factor of each term, for
all the light that comes from one sector and from above one elevation.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...geo.site import Site
from ..horizons.rays import sector_azimuths
from ..sky.bins import from_above, sector_of, sum_by_bin
from ..sky.components import HORIZON_BAND, ground_view, split_irradiance
from ..sky.series import Sky
from .settings import Part

# Horizons are rounded to this many levels, a quarter to half a degree apart.
LEVELS = 256
# The terms of the default model: the normal's x, y and z, and 1.
X, Y, Z, ONE = range(4)
CHUNK_VALUES = 2**17
GROUND_SECTORS, EVEN_SECTORS = 16, 160


@dataclass(frozen=True)
class Tables:
    """`factors` are (sectors, levels, bands, terms); `terms` turns slopes (2, n) into (terms, n).

    Each sector's horizon is looked for at its azimuth, in radians from the grid's north. `ground` is each
    band's kWh/m² from open ground; where there is any, every sector is kept.
    """

    azimuths: np.ndarray
    factors: np.ndarray
    terms: Callable[[np.ndarray], np.ndarray]
    ground: np.ndarray

    def look_up(self, levels: np.ndarray, slopes: np.ndarray) -> np.ndarray:
        """(bands, n) for cells with these horizon levels (sectors, n)."""
        sectors, _, bands, terms = self.factors.shape
        columns = self.factors.reshape(sectors, LEVELS, -1)
        # numpy gathers rows of up to four numbers several times faster than slightly longer ones.
        width = 4 if bands * terms <= 12 else bands * terms
        groups = [columns[..., first : first + width].copy() for first in range(0, bands * terms, width)]
        result = np.empty((bands, levels.shape[1]), np.float32)
        for start in range(0, levels.shape[1], CHUNK_VALUES // width):
            chunk = slice(start, start + CHUNK_VALUES // width)
            sums = [column for group in groups for column in _summed(group, levels[:, chunk]).T]
            weights = self.terms(slopes[:, chunk])
            for band in range(bands):
                result[band, chunk] = sum(map(np.multiply, sums[band * terms :], weights))
            if self.ground.any():
                result[:, chunk] += self.ground[:, None] * self._ground_view(levels[:, chunk], weights)
        return np.maximum(result, 0, out=result)

    def _ground_view(self, levels: np.ndarray, terms: np.ndarray) -> np.ndarray:
        rows, table = self._few_sectors
        sky_view = sum(map(np.multiply, _summed(table, levels[rows]).T, terms[:ONE]))
        return ground_view(terms[Z], np.minimum(2 * sky_view / (1 + terms[Z]), 1))

    @cached_property
    def _few_sectors(self) -> tuple[np.ndarray, np.ndarray]:
        """Some sectors, with the even sky nearest to each: reflection is a small part of any total."""
        rows = np.unique(np.cos(sector_azimuths(GROUND_SECTORS)[:, None] - self.azimuths).argmax(axis=1))
        nearest = np.cos(sector_azimuths(EVEN_SECTORS)[:, None] - self.azimuths[rows]).argmax(axis=1)
        even = sky_view_table(EVEN_SECTORS)
        return rows, np.array([even[nearest == row].sum(axis=0) for row in range(len(rows))], np.float32)


def _summed(tables: np.ndarray, levels: np.ndarray) -> np.ndarray:
    total = tables[0].take(levels[0], axis=0)
    found = np.empty_like(total)
    for table, level in zip(tables[1:], levels[1:]):
        total += table.take(level, axis=0, out=found, mode="wrap")
    return total


def horizon_levels(tangents: np.ndarray, out: np.ndarray) -> None:
    """Round tangents of 0 or more to levels, using up `tangents`."""
    tangents += 1
    np.divide(np.float32(1 - LEVELS), tangents, out=tangents)
    tangents += np.float32(LEVELS - 0.5)
    out[...] = tangents


def normal_terms(slopes: np.ndarray) -> np.ndarray:
    """(4, n) for slopes (2, n): the unit normal's x, y and z, and 1."""
    up = 1 / np.sqrt(1 + slopes[0] * slopes[0] + slopes[1] * slopes[1])
    return np.stack([-slopes[0] * up, -slopes[1] * up, up, np.ones_like(up)])


def sum_above(sun: np.ndarray, amounts: np.ndarray, sectors: int) -> np.ndarray:
    """(sectors, levels, terms): the `amounts` (n, terms) of the sun positions above each level."""
    sector = sector_of(np.arctan2(sun[:, 0], sun[:, 1]), sectors, 2 * np.pi)
    level = (LEVELS - 1) * sun[:, 2] / (sun[:, 2] + np.hypot(sun[:, 0], sun[:, 1]))
    index = sector * LEVELS + np.maximum(np.ceil(level).astype(np.intp) - 1, 0)
    return from_above(sum_by_bin(index, amounts, sectors * LEVELS).reshape(sectors, LEVELS, -1))


def sky_view_table(sectors: int) -> np.ndarray:
    """An even sky that gives 1 on open, level ground."""
    elevation, width = _elevations(), 2 * np.pi / sectors
    sideways = np.sin(width / 2) * (np.pi / 2 - elevation - np.sin(2 * elevation) / 2) / np.pi
    return _all_round(sectors, sideways, np.cos(elevation) ** 2 / sectors)


def perez_table(sky: Sky, site: Site, part: Part, sectors: int) -> tuple[np.ndarray, float]:
    """kWh/m² for a part that is irradiation: (sectors, levels, terms), and what open ground reflects."""
    light, kilohours = split_irradiance(sky), sky.hours / 1000
    beam, diffuse = (part in (Part.GLOBAL, own) for own in (Part.BEAM, Part.DIFFUSE))
    sun = sky.sun_vectors(site)
    energy = (beam * light.beam + diffuse * light.circumsolar) * kilohours
    table = sum_above(sun, np.c_[sun * energy[:, None], np.zeros(len(sky))], sectors)
    if diffuse:
        # A ring of level vectors gives an open plane exactly Perez's sin(tilt).
        ring = np.sin(np.pi / sectors) * np.maximum(1 - _elevations() / np.radians(HORIZON_BAND), 0)
        table += np.sum(light.isotropic * kilohours) * sky_view_table(sectors)
        table += np.sum(light.horizon * kilohours) * _all_round(sectors, ring, np.zeros(LEVELS))
    return table, float(light.ground @ kilohours) * (part in (Part.GLOBAL, Part.REFLECTED))


def stacked(
    bands: Sequence[tuple[np.ndarray, float]], azimuths: np.ndarray, terms: Callable[[np.ndarray], np.ndarray]
) -> Tables:
    """Sectors from which nothing comes are left out, and need no horizon."""
    tables, ground = zip(*bands)
    count = len(terms(np.zeros((2, 1), np.float32)))
    factors = np.zeros((len(tables[0]), LEVELS, len(tables), count), np.float32)
    for band, table in enumerate(tables):
        factors[:, :, band, : table.shape[2]] = table
    needed = (factors != factors[:, :1]).any(axis=(1, 2, 3)) | any(ground)
    needed[np.argmax(needed)] = True
    kept = factors[needed]
    kept[0] += factors[~needed].sum(axis=0)
    return Tables(azimuths[needed], kept, terms, np.array(ground, np.float32))


def _elevations() -> np.ndarray:
    level = np.arange(LEVELS)
    return np.arctan2(level, LEVELS - 1 - level)


def _all_round(sectors: int, sideways: np.ndarray, up: np.ndarray) -> np.ndarray:
    azimuth = sector_azimuths(sectors)[:, None]
    table = np.zeros((sectors, LEVELS, 4))
    table[..., X], table[..., Y], table[..., Z] = np.sin(azimuth) * sideways, np.cos(azimuth) * sideways, up
    return table
