"""From a sky and the maps that are wanted to their tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..site import Site
from ..sky.far_horizon import open_share
from ..sky.series import Sky
from ..sky.sun import month_of
from .rsun import rsun_sky, rsun_table, rsun_terms
from .settings import Band, IrradiationSettings, Part
from .tables import Tables, normal_terms, perez_table, sky_view_table, stacked, sum_above


def make_tables(sky: Sky, site: Site, settings: IrradiationSettings, bands: Sequence[Band]) -> Tables:
    if settings.rsun_compatible:
        # r.sun takes the grid's north for true north.
        site = replace(site, convergence=0.0)
        sky = replace(rsun_sky(site, settings, sky.albedo), far_horizon=sky.far_horizon)
    tables = [_table(sky, site, settings, band) for band in bands]
    return stacked(tables, rsun_terms if settings.rsun_compatible else normal_terms)


def _table(sky: Sky, site: Site, settings: IrradiationSettings, band: Band) -> np.ndarray:
    if band.part is Part.SKY_VIEW:
        return sky_view_table(settings.sectors) * open_share(sky.far_horizon)
    days = settings.days
    if band.month:
        days = days[month_of(days) == band.month]
    sky = sky.select(np.isin(sky.day, days))
    if band.part is Part.SUN_HOURS:
        hours = np.c_[np.zeros((len(sky), 3)), sky.hours * sky.sun_is_up()]
        table = sum_above(sky.sun_vectors(site), hours, settings.sectors)
    elif settings.rsun_compatible:
        table = rsun_table(sky, band.part, settings.sectors)
    else:
        table = perez_table(sky, site, band.part, settings.sectors)
    return table / max(len(days), 1) if settings.daily_mean else table
