"""From a sky and the maps that are wanted to their tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial

import numpy as np

from ...geo.site import Site
from ..horizons.rays import sector_azimuths
from ..sky.bins import sector_of
from ..sky.far_horizon import open_share
from ..sky.series import Sky
from ..sky.sun import month_of
from .rsun import rsun_sky, rsun_table, rsun_terms
from .settings import Band, IrradiationSettings, Part
from .tables import Tables, X, Y, Z, normal_terms, perez_table, sky_view_table, stacked, sum_above

# A sector is dim below this share of the mean. Its light is mostly diffuse, and has no sharp shadows.
DIM = 0.6


def make_tables(sky: Sky, site: Site, settings: IrradiationSettings, bands: Sequence[Band]) -> Tables:
    """The look-up tables of those bands, by the settings' sky model."""
    if not settings.rsun_compatible:
        table_of = cache(partial(_table, sky, site, settings))
        tables, azimuths = [table_of(band) for band in bands], sector_azimuths(settings.sectors)
        if settings.horizon_directions is None:
            # By all the light, so that a band does not depend on which others are asked for.
            firsts = _dim_pairs_joined(table_of(Band())[0])
            tables = [(np.add.reduceat(table, firsts), ground) for table, ground in tables]
            azimuths = np.add.reduceat(azimuths, firsts) / np.diff(firsts, append=len(azimuths))
        return stacked(tables, azimuths, normal_terms)
    # r.sun takes the grid's north for true north.
    site = replace(site, convergence=0.0)
    sky = replace(rsun_sky(site, settings, sky.albedo), far_horizon=sky.far_horizon)
    tables = [_table(sky, site, settings, band) for band in bands]
    return stacked(tables, _sun_azimuths(sky, settings), rsun_terms)


def _dim_pairs_joined(table: np.ndarray) -> np.ndarray:
    """The first sector of each ray. Two sectors that the sun hardly reaches share one."""
    light = table[:, 0, Z] + np.hypot(table[:, 0, X], table[:, 0, Y]) / 2
    shared = np.zeros(len(light), bool)
    shared[1::2] = light[::2] + light[1::2] < 2 * DIM * light.mean()
    return np.flatnonzero(~shared)


def _sun_azimuths(sky: Sky, settings: IrradiationSettings) -> np.ndarray:
    """Where the beam comes from in each sector: on a single day, the very sun position that r.sun tests."""
    azimuth, beam = np.radians(sky.azimuth % 360), sky.dni * np.isin(sky.day, settings.days)
    sector, middle = sector_of(sky.azimuth, settings.sectors), sector_azimuths(settings.sectors)
    aside = (azimuth - middle[sector] + np.pi) % (2 * np.pi) - np.pi
    total, moment = (np.bincount(sector, weights, settings.sectors) for weights in (beam, beam * aside))
    return middle + moment / np.maximum(total, 1e-9)


def _table(sky: Sky, site: Site, settings: IrradiationSettings, band: Band) -> tuple[np.ndarray, float]:
    if band.part is Part.SKY_VIEW:
        return sky_view_table(settings.sectors) * open_share(sky.far_horizon), 0.0
    days, ground = settings.days, 0.0
    if band.month:
        days = days[month_of(days) == band.month]
    sky = sky.select(np.isin(sky.day, days))
    if band.part is Part.SUN_HOURS:
        hours = np.c_[np.zeros((len(sky), 3)), sky.hours * sky.sun_is_up()]
        table = sum_above(sky.sun_vectors(site), hours, settings.sectors)
    elif settings.rsun_compatible:
        table = rsun_table(sky, band.part, settings.sectors)
    else:
        table, ground = perez_table(sky, site, band.part, settings.sectors)
    count = max(len(days), 1) if settings.daily_mean else 1
    return table / count, ground / count
