"""The sun's course through a weather year. Times are hours of UTC since the year began."""

from __future__ import annotations

from functools import cache

import numpy as np
import pandas as pd
from pvlib import solarposition

from ....base.year import TYPICAL_YEAR
from .. import sun

DAY_STARTS = 24.0 * np.arange(-2, 368)


class SunPath:
    """NREL's algorithm runs once a day, which is ample."""

    def __init__(self, longitude: float) -> None:
        self._declination, equation_of_time = _daily()
        self._local = ((longitude + 180) % 360 - 180) / 15
        self._ahead = equation_of_time + self._local

    def declination(self, hours: np.ndarray) -> np.ndarray:
        """Radians."""
        return np.interp(hours, DAY_STARTS, self._declination)

    def ahead(self, hours: np.ndarray) -> np.ndarray:
        """Hours that true solar time is ahead of UTC."""
        return np.interp(hours, DAY_STARTS, self._ahead)

    def day(self, hours: np.ndarray) -> np.ndarray:
        """The local day, 1 to 365."""
        return np.floor((hours + self._local) / 24).astype(int) % 365 + 1

    def hour_angle(self, hours: np.ndarray) -> np.ndarray:
        """Radians since true noon."""
        return np.radians(15 * (hours + self.ahead(hours) - 12))

    def angles(self, latitude: float, hours: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Zenith and azimuth in degrees."""
        return sun.sun_angles(latitude, self.declination(hours), hours + self.ahead(hours))

    def height(self, latitude: float, hours: np.ndarray) -> np.ndarray:
        """The sine of the sun's elevation; 0 at night."""
        return np.maximum(np.cos(np.radians(self.angles(latitude, hours)[0])), 0)


@cache
def _daily() -> tuple[np.ndarray, np.ndarray]:
    times = pd.Timestamp(str(TYPICAL_YEAR), tz="UTC") + pd.to_timedelta(DAY_STARTS, unit="h")
    # At the pole the sun's elevation is its declination.
    found = solarposition.spa_python(times, 90, 0)
    return np.radians(found["elevation"].to_numpy()), found["equation_of_time"].to_numpy() / 60
