"""Cloudless skies: upper bounds for any real weather."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import pandas as pd
import pvlib

from ...base.i18n import tr
from ...geo.site import Site
from . import sun
from .series import DEFAULT_TEMPERATURE, DEFAULT_WIND, Sky, SkyKind


def clear_sky(site: Site, albedo: float) -> Sky:
    """Ineichen's clear sky with the Linke turbidity of pvlib's climatology."""
    # Cooper's declination averages zero, where the real sun is a week longer in the north.
    sky = extraterrestrial_sky(site.latitude, 1 / 6, pvlib.solarposition.declination_spencer71)
    altitude = site.altitude
    if altitude is None:
        altitude = pvlib.location.lookup_altitude(site.latitude, site.longitude)
    days = pd.date_range("2023-01-01", periods=365)
    linke = pvlib.clearsky.lookup_linke_turbidity(days, site.latitude, site.longitude).to_numpy()
    airmass = pvlib.atmosphere.get_absolute_airmass(
        pvlib.atmosphere.get_relative_airmass(sky.zenith), pvlib.atmosphere.alt2pres(altitude)
    )
    light = pvlib.clearsky.ineichen(sky.zenith, airmass, linke[sky.day - 1], altitude, sky.dni_extra)
    label = tr("clear sky (an upper bound: real weather gives less)")
    return replace(sky, kind=SkyKind.CLEAR, label=label, albedo=albedo, **light)


def extraterrestrial_sky(
    latitude: float,
    step_hours: float = 1 / 15,
    declination: Callable[[np.ndarray], np.ndarray] = sun.declination,
) -> Sky:
    """The beam outside the atmosphere, in steps of one degree of hour angle."""
    day, hour = sun.year_steps(step_hours)
    zenith, azimuth = sun.sun_angles(latitude, declination(sun.DAYS)[day - 1], hour)
    beam = sun.extraterrestrial(day)
    return Sky(
        kind=SkyKind.EXTRATERRESTRIAL,
        label=tr("beam outside the atmosphere (for comparing plans, not a real irradiation)"),
        albedo=0.0,
        day=day,
        hours=np.full(len(day), step_hours),
        zenith=zenith,
        azimuth=azimuth,
        ghi=beam * np.cos(np.radians(zenith)),
        dni=beam,
        dhi=np.zeros(len(day)),
        dni_extra=beam,
        temp_air=np.full(len(day), DEFAULT_TEMPERATURE),
        wind_speed=np.full(len(day), DEFAULT_WIND),
        time=sun.mean_time(day, hour),
    ).select(zenith < 90)
