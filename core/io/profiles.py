"""Standard profiles of consumption: those of the German BDEW, from demandlib."""

from __future__ import annotations

from enum import Enum
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from ..base.progress import SILENT, Progress

if TYPE_CHECKING:
    from .meters.clock import Clock

QUARTER_SECONDS = 900
WEEK = 7 * 96


class Profile(Enum):
    HOME = "home"
    OFFICE = "office"
    SHOP = "shop"
    PLANT = "plant"


# Households; businesses open on weekdays from 8 to 18; shops; businesses that run day and night.
BDEW = {Profile.HOME: "h0_dyn", Profile.OFFICE: "g1", Profile.SHOP: "g4", Profile.PLANT: "g3"}


def standard_profile(profile: Profile, clock: Clock, progress: Progress = SILENT) -> np.ndarray:
    """(8760,): each hour's share of the year's consumption, by the site's clocks, weekdays and seasons."""
    quarters = _quarters(clock.year.number)[profile]
    utc = (clock.utc_hours()[:, None] + QUARTER_SECONDS * np.arange(4)).ravel()
    new_year = np.datetime64(f"{clock.year.number:04d}-01-01", "s").astype(np.int64)
    place = (utc + clock.zone(progress).offsets(utc) - new_year) // QUARTER_SECONDS
    # Moving by whole weeks keeps the weekday: half a year for southern seasons, and back into the year.
    place += 26 * WEEK * (clock.site.latitude < 0)
    place += 52 * WEEK * ((place < 0).astype(int) - (place >= len(quarters)))
    hourly = quarters[place].reshape(-1, 4).sum(axis=1)
    return hourly / hourly.sum()


@lru_cache(maxsize=2)
def _quarters(year: int) -> dict[Profile, np.ndarray]:
    from demandlib import bdew

    table = bdew.ElecSlp(year).slp_frame
    return {profile: table[name].to_numpy(float) for profile, name in BDEW.items()}
