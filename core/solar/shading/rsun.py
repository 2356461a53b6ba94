"""The clear sky and the diffuse model of GRASS's r.sun (Hofierka and Šúri 2002), faults included."""

from __future__ import annotations

import numpy as np
from numpy.polynomial.polynomial import polyval

from ...base.i18n import tr
from ...geo.directions import direction
from ...geo.site import Site
from ..sky import sun
from ..sky.series import DEFAULT_TEMPERATURE, DEFAULT_WIND, Sky, SkyKind
from .settings import IrradiationSettings, Part
from .tables import ONE, Z, normal_terms, sum_above

# Two more terms: Muneer's function of the tilt, and 1 for a cell that is exactly level.
MUNEER, LEVEL = 4, 5
# Both from Hofierka and Šúri (2002).
SHADED_N = 0.252271
LOW_SUN = 0.1  # radians


def rsun_sky(site: Site, settings: IrradiationSettings, albedo: float) -> Sky:
    """r.sun's year, at its time steps."""
    day, hour = sun.year_steps(settings.time_step)
    angle = 2 * np.pi * day / 365.25
    declination = np.arcsin(0.3978 * np.sin(angle - 1.4 + 0.0355 * np.sin(angle - 0.0489)))
    zenith, azimuth = sun.sun_angles(site.latitude, declination, hour)
    up = zenith < 90
    day, zenith, azimuth = day[up], zenith[up], azimuth[up]
    outside = sun.SOLAR_CONSTANT * (1 + 0.03344 * np.cos(angle[up] - 0.048869))
    height = np.radians(90 - zenith)
    dni = outside * _beam_share(height, settings.linke_turbidity, site.altitude or 0.0)
    dhi = outside * _diffuse_share(height, settings.linke_turbidity)
    return Sky(
        kind=SkyKind.CLEAR,
        label=tr("r.sun's clear sky (an upper bound: real weather gives less)"),
        albedo=albedo,
        day=day,
        hours=np.full(len(day), settings.time_step),
        zenith=zenith,
        azimuth=azimuth,
        ghi=dni * np.sin(height) + dhi,
        dni=dni,
        dhi=dhi,
        dni_extra=outside,
        temp_air=np.full(len(day), DEFAULT_TEMPERATURE),
        wind_speed=np.full(len(day), DEFAULT_WIND),
    )


def rsun_terms(slopes: np.ndarray) -> np.ndarray:
    """(6, n) for slopes (2, n): `normal_terms`, then `MUNEER` and `LEVEL`."""
    terms = normal_terms(slopes)
    sine = np.hypot(terms[0], terms[1])
    muneer = sine - np.arctan2(sine, terms[Z]) * terms[Z] - np.float32(np.pi / 2) * (1 - terms[Z])
    return np.concatenate([terms, [muneer, sine == 0]], dtype=np.float32)


def rsun_table(sky: Sky, part: Part, sectors: int) -> np.ndarray:
    """What a cell gets in the shade all the time, plus what each sunlit step adds to that."""
    rays = direction(sky.zenith, sky.azimuth)
    lit, shaded = np.zeros((2, len(sky), 6))
    if part in (Part.GLOBAL, Part.DIFFUSE):
        lit, shaded = _diffuse(sky, rays)
    if part in (Part.GLOBAL, Part.BEAM):
        lit[:, :3] += sky.dni[:, None] * rays
    if part in (Part.GLOBAL, Part.REFLECTED):
        for terms, ground in ((lit, sky.ghi), (shaded, sky.dhi)):
            terms[:, Z] -= sky.albedo * ground / 2
            terms[:, ONE] += sky.albedo * ground / 2
    kilohours = sky.hours[:, None] / 1000
    table = sum_above(rays, (lit - shaded) * kilohours * sky.sun_is_up()[:, None], sectors)
    table[0] += np.sum(shaded * kilohours, axis=0)
    return table


def _diffuse(sky: Sky, rays: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """W/m² per term, in the sun and in the shade."""
    lit, shaded = np.zeros((2, len(sky), 6))
    shaded[:, Z] = shaded[:, ONE] = 0.5
    shaded[:, MUNEER] = SHADED_N
    clearness, height = sky.dni / sky.dni_extra, np.radians(90 - sky.zenith)
    low = direction(90, sky.azimuth) / (LOW_SUN - 0.008 * height)[:, None]
    lit[:, :3] = clearness[:, None] * np.where((height < LOW_SUN)[:, None], low, rays / rays[:, 2:])
    lit[:, [Z, ONE]] += (1 - clearness[:, None]) / 2
    lit[:, MUNEER] = (1 - clearness) * polyval(clearness, (0.00263, -0.712, -0.6883))
    lit[:, LEVEL] = 1 - lit[:, Z] - lit[:, ONE]
    return lit * sky.dhi[:, None], shaded * sky.dhi[:, None]


def _beam_share(height: np.ndarray, linke: float, altitude: float) -> np.ndarray:
    bent = height + 0.061359 * polyval(height, (0.1594, 1.123, 0.065656)) / polyval(
        height, (1, 28.9344, 277.3971)
    )
    mass = np.exp(-altitude / 8434.5) / (np.sin(bent) + 0.50572 * (np.degrees(bent) + 6.07995) ** -1.6364)
    rayleigh = np.where(
        mass <= 20, polyval(mass, (6.6296, 1.7513, -0.1202, 0.0065, -0.00013)), 10.4 + 0.718 * mass
    )
    return np.exp(-0.8662 * linke * mass / rayleigh)


def _diffuse_share(height: np.ndarray, linke: float) -> np.ndarray:
    overhead = polyval(linke, (-0.015843, 0.030543, 0.0003797))
    shape = (
        max(polyval(linke, (0.26463, -0.061581, 0.0031408)), 0.0022 / overhead),
        polyval(linke, (2.04020, 0.018945, -0.011161)),
        polyval(linke, (-1.3025, 0.039231, 0.0085079)),
    )
    return overhead * polyval(np.sin(height), shape)
