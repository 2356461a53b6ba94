"""The light of the chosen period, as a few directions to cast shadows from."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...geo.directions import direction
from ...geo.site import Site
from ...solar.sky.bins import gather_directions
from ...solar.sky.components import Irradiance, split_irradiance
from ...solar.sky.monthly import mean_day_sky
from ...solar.sky.series import Sky
from ...solar.sky.settings import DiffuseModel
from ...solar.sky.sun import MONTH_LENGTHS, month_of
from ..settings import Period, ShellSettings

# 9:00, 12:00 and 15:00 solar time on 1 January and 1 July, from Rincón Gaviria (2013).
INSTANT_DAYS = np.repeat([1, 182], 3)
INSTANT_HOURS = np.tile([9.0, 12.0, 15.0], 2)

# The sun's path is gathered in the narrowest of these bins that leaves few enough directions.
SUN_BIN_DEGREES = (2.5, 4.0, 6.0, 7.5, 9.0, 10.0, 12.0, 15.0)
MAX_SUNS = 130
SKY_BIN_DEGREES = 15.0
FINE_BIN_DEGREES = 2.5


@dataclass(frozen=True)
class Sources:
    """Unit `vectors` along the grid's axes, with the `energy` that a surface facing each one gets.

    The `fine_` pair is the same light in narrow bins, for horizons, which are worked out only once.
    """

    vectors: np.ndarray
    energy: np.ndarray
    fine_vectors: np.ndarray
    fine_energy: np.ndarray


@dataclass(frozen=True)
class PeriodIrradiation:
    """Sums over the period in kWh/m², as `Irradiance` defines them.

    `suns` bring the beam and the circumsolar light. `dome` is an even sky that gives level ground 1.
    With `open_ground`, as published for the six instants, nothing shades the ground.
    """

    suns: Sources
    dome: Sources
    isotropic: float
    horizon: float
    ground: float
    steps: Irradiance
    open_ground: bool = False


def period_sky(sky: Sky, site: Site, settings: ShellSettings) -> Sky:
    """The part of a year's sky that the settings ask for."""
    if settings.period is Period.SIX_INSTANTS:
        sky = _six_instants(sky, site.latitude)
    elif settings.period is Period.MONTHS:
        sky = sky.in_months([int(month) for month in settings.months])
    if not sky.ghi.sum() > 0:
        raise InputError(tr("No sunlight reaches this place in the chosen period. Choose other months."))
    return sky


def period_irradiation(
    sky: Sky, site: Site, model: DiffuseModel, *, open_ground: bool = False
) -> PeriodIrradiation:
    """The sums over all of a sky's steps, with directions on the site's grid."""
    light, kilo_hours = split_irradiance(sky, model), sky.hours / 1000
    vectors, energy = direction(sky.zenith, sky.azimuth), (light.beam + light.circumsolar) * kilo_hours
    few = fine = vectors[energy > 0], energy[energy > 0]
    if len(few[1]) > MAX_SUNS:
        fine = gather_directions(vectors, energy, FINE_BIN_DEGREES)
        for degrees in SUN_BIN_DEGREES:
            few = gather_directions(vectors, energy, degrees)
            if len(few[1]) <= MAX_SUNS:
                break
    return PeriodIrradiation(
        suns=_on_grid(few, fine, site),
        dome=_even_sky(site),
        isotropic=float(light.isotropic @ kilo_hours),
        horizon=float(light.horizon @ kilo_hours),
        ground=float(light.ground @ kilo_hours),
        steps=light,
        open_ground=open_ground,
    )


def _six_instants(sky: Sky, latitude: float) -> Sky:
    """The published equations, fed with this sky's mean days of January and July. Each counts an hour."""
    means = np.bincount(sky.month - 1, sky.ghi * sky.hours, 12) / MONTH_LENGTHS / 1000
    daily = means[month_of(INSTANT_DAYS) - 1]
    instants = mean_day_sky(latitude, INSTANT_DAYS, INSTANT_HOURS, daily, 1.0, sky.albedo)
    # Near the polar circles a month's mean is more than its first day can bring.
    dni = np.minimum(instants.dni, instants.dni_extra)
    return replace(instants, dni=dni, ghi=instants.dhi + dni * np.cos(np.radians(instants.zenith)))


def _even_sky(site: Site) -> Sources:
    step = FINE_BIN_DEGREES / 2
    zenith, azimuth = np.meshgrid(np.arange(step / 2, 90, step), np.arange(step / 2, 360, step))
    vectors, solid_angles = direction(zenith.ravel(), azimuth.ravel()), np.sin(np.radians(zenith.ravel()))
    energy = solid_angles / (solid_angles @ vectors[:, 2])
    few, fine = (gather_directions(vectors, energy, size) for size in (SKY_BIN_DEGREES, FINE_BIN_DEGREES))
    return _on_grid(few, fine, site)


def _on_grid(few: tuple[np.ndarray, np.ndarray], fine: tuple[np.ndarray, np.ndarray], site: Site) -> Sources:
    """Bins are laid out from true north and turned afterwards, so they are the same in every CRS."""
    axes = np.vstack([direction(90, site.grid_azimuth(np.array([90.0, 0.0]))), [0, 0, 1]])
    return Sources(few[0] @ axes, few[1], fine[0] @ axes, fine[1])
