"""The time base of every hourly series: a year of 365 days on a clock that never changes."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import timedelta, timezone

import numpy as np

HOURS = 8760
MONTH_LENGTHS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
# For a typical year, which is no year in particular: one halfway between two leap years.
TYPICAL_YEAR = 2022
MINUTE = np.timedelta64(1, "m")


@dataclass(frozen=True)
class Year:
    """Hour 0 begins on 1 January of `number` at 00:00, `utc_offset` hours ahead of UTC.

    There is no summer time, and 29 February is left out.
    """

    number: int = TYPICAL_YEAR
    utc_offset: float = 0.0

    def months(self) -> np.ndarray:
        """(8760,): each hour's month, 1 to 12."""
        return np.repeat(np.arange(1, 13), 24 * MONTH_LENGTHS)

    def starts(self) -> np.ndarray:
        """(8760,) datetime64: when each hour begins, on the year's own clock."""
        months = np.datetime64(f"{self.number:04d}-01") + self.months() - 1
        within = np.concatenate([np.arange(24 * days) for days in MONTH_LENGTHS])
        return months.astype("datetime64[m]") + 60 * within * MINUTE

    def utc_starts(self) -> np.ndarray:
        """(8760,) datetime64: when each hour begins in UTC."""
        return self.starts() - round(60 * self.utc_offset) * MINUTE

    def iso_times(self) -> list[str]:
        """Each hour's start in ISO 8601, such as 2022-01-01T00:00:00+01:00."""
        zone = timezone(timedelta(minutes=round(60 * self.utc_offset)))
        return [start.replace(tzinfo=zone).isoformat() for start in self.starts().tolist()]


def hours_into_year(times: np.ndarray) -> np.ndarray:
    """Hours from 1 January to datetime64 `times` by their date, whatever their year. NaN on 29 February."""
    months = times.astype("datetime64[M]")
    month = months.astype(np.int64) % 12
    within = (times - months) / np.timedelta64(1, "h")
    before = 24 * (np.cumsum(MONTH_LENGTHS) - MONTH_LENGTHS)[month]
    return np.where(within < 24 * MONTH_LENGTHS[month], before + within, np.nan)


def by_month(hourly: np.ndarray) -> np.ndarray:
    """(..., 12): the sums of each month's hours (..., 8760)."""
    return np.add.reduceat(hourly, 24 * (np.cumsum(MONTH_LENGTHS) - MONTH_LENGTHS), axis=-1)
