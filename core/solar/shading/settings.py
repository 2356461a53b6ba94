"""What a user says about an irradiation map."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...base.checks import check_range, check_types
from ...base.i18n import tr

# Metres. From this far, a tower of 100 m stands 11° above the horizon.
SHADOW_DISTANCE = 500.0
MAX_SHADOW_DISTANCE = 100_000.0
MAX_SECTORS = 360
SECTORS = 80
# r.sun itself looks only twice an hour.
RSUN_SECTORS = 48
# In a period this short its few sun positions each get a sector, and the empty ones cost nothing.
FEW_DAYS = 7


class Part(Enum):
    GLOBAL = "global"
    BEAM = "beam"
    DIFFUSE = "diffuse"
    REFLECTED = "reflected"
    SUN_HOURS = "sun_hours"
    SKY_VIEW = "sky_view"


@dataclass(frozen=True)
class Band:
    """One map to compute: kWh/m², hours or a share of the sky. `month` 0 is the whole period."""

    part: Part = Part.GLOBAL
    month: int = 0


@dataclass(frozen=True)
class IrradiationSettings:
    """Days run from 1 to 365; a `first_day` after `last_day` spans the new year.

    `linke_turbidity` and `time_step` (hours) apply only with `rsun_compatible`.
    """

    shadow_distance: float = SHADOW_DISTANCE
    horizon_directions: float | None = None
    first_day: int = 1
    last_day: int = 365
    daily_mean: bool = False
    rsun_compatible: bool = False
    linke_turbidity: float = 3.0
    time_step: float = 0.5

    def __post_init__(self) -> None:
        check_types(self)
        check_range(tr("The shadow distance"), self.shadow_distance, 0, MAX_SHADOW_DISTANCE)
        if self.horizon_directions is not None:
            check_range(tr("The number of horizon directions"), self.horizon_directions, 16, MAX_SECTORS)
        check_range(tr("The first day"), self.first_day, 1, 365)
        check_range(tr("The last day"), self.last_day, 1, 365)
        check_range(tr("The Linke turbidity"), self.linke_turbidity, 1, 10)
        check_range(tr("The time step"), self.time_step, 0.01, 4)

    @property
    def sectors(self) -> int:
        """The number of horizon directions in use."""
        if self.horizon_directions is not None:
            return round(self.horizon_directions)
        if not self.rsun_compatible:
            return SECTORS
        return MAX_SECTORS if len(self.days) <= FEW_DAYS else RSUN_SECTORS

    @property
    def days(self) -> np.ndarray:
        """Each day of the period, in order."""
        count = (self.last_day - self.first_day) % 365 + 1
        return (self.first_day - 1 + np.arange(count)) % 365 + 1

    @property
    def is_yearly_total(self) -> bool:
        """Whether the map is in kWh/m² a year."""
        return len(self.days) == 365 and not self.daily_mean
