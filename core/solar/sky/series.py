"""The sky as a series of short daylight steps, whatever its source."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum

import numpy as np

from ...base.year import Year
from ...geo.directions import direction
from ...geo.site import Site
from .far_horizon import elevation_at
from .sun import month_of

# Where the source gives no weather: the conditions at which a module's operating temperature is rated.
DEFAULT_TEMPERATURE = 20.0
DEFAULT_WIND = 1.0


class SkyKind(Enum):
    WEATHER = "weather"
    MONTHLY = "monthly"
    CLEAR = "clear"
    EXTRATERRESTRIAL = "extraterrestrial"


@dataclass(frozen=True)
class Sky:
    """Parallel arrays, one item per step with the sun up. A step brings irradiance × `hours` in Wh/m².

    `label` names the source for logs and reports. Days run from 1 to 365, azimuths from true north,
    irradiances are W/m², `temp_air` is °C and `wind_speed` m/s. The irradiances are those under an
    open sky: `split_irradiance` takes away what `far_horizon` hides. `time` is each step's middle,
    in hours since `year` began.
    """

    kind: SkyKind
    label: str
    albedo: float
    day: np.ndarray
    hours: np.ndarray
    zenith: np.ndarray
    azimuth: np.ndarray
    ghi: np.ndarray
    dni: np.ndarray
    dhi: np.ndarray
    dni_extra: np.ndarray
    temp_air: np.ndarray
    wind_speed: np.ndarray
    far_horizon: tuple[float, ...] = ()
    time: np.ndarray | None = None
    year: Year = field(default_factory=Year)

    def __len__(self) -> int:
        return len(self.day)

    @property
    def month(self) -> np.ndarray:
        """1 to 12."""
        return month_of(self.day)

    def sun_vectors(self, site: Site) -> np.ndarray:
        """Unit vectors to the sun along the grid's x, y and up."""
        return direction(self.zenith, site.grid_azimuth(self.azimuth))

    def sun_is_up(self) -> np.ndarray:
        """Whether the sun is above the far horizon."""
        return 90 - self.zenith >= elevation_at(self.far_horizon, self.azimuth)

    def with_temperatures(self, monthly: Sequence[float]) -> Sky:
        """With each month's air temperature, in °C."""
        return replace(self, temp_air=np.asarray(monthly, float)[self.month - 1])

    def select(self, chosen: np.ndarray) -> Sky:
        """Only the chosen steps."""
        arrays = {name: value[chosen] for name, value in vars(self).items() if isinstance(value, np.ndarray)}
        return replace(self, **arrays)

    def in_months(self, months: Collection[int]) -> Sky:
        """Only the steps of those months, 1 to 12."""
        return self.select(np.isin(self.month, list(months)))
