"""Time zones and their summer time. Times are seconds since 1970."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import timedelta, timezone, tzinfo

import numpy as np
import pandas as pd

from ...base.errors import InputError
from ...base.i18n import tr
from ...geo.site import Site
from .cells import DAY, parse_offset


@dataclass(frozen=True)
class Zone:
    name: str
    rules: tzinfo

    @classmethod
    def named(cls, name: str) -> Zone:
        """Such as Europe/Madrid; or UTC+1, for a clock that never changes."""
        name = name.strip()
        offset = parse_offset(name) if name.upper() != "CET" else math.nan
        if math.isfinite(offset):
            return cls(name, timezone(timedelta(seconds=offset)))
        for spelling in (name, name.title().replace(" ", "_")):
            try:
                return cls(spelling, pd.Timestamp(0, tz=spelling).tzinfo)
            except (LookupError, ValueError, OSError):
                continue
        message = tr(
            "The time zone '{name}' is not known. Write it like Europe/Madrid or UTC-5, or leave it empty."
        )
        raise InputError(message.format(name=name[:60]))

    @classmethod
    def at(cls, site: Site) -> Zone:
        """The zone whose clocks the site keeps."""
        import tzfpy

        return cls.named(tzfpy.get_tz(site.longitude, site.latitude) or f"UTC{round(site.longitude / 15):+d}")

    def offsets(self, utc: np.ndarray) -> np.ndarray:
        """Seconds that the clocks are ahead of UTC at these times."""
        times = pd.DatetimeIndex(utc.astype("datetime64[s]").astype("datetime64[ns]"), tz="UTC")
        local = times.tz_convert(self.rules).tz_localize(None).to_numpy()
        return local.astype("datetime64[s]").astype(np.int64) - utc

    def to_utc(self, wall: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The first and the last time at which the clocks show `wall`, and whether they ever do."""
        before, after = wall - self.offsets(wall - DAY), wall - self.offsets(wall + DAY)
        early, late = (times + self.offsets(times) == wall for times in (before, after))
        return np.where(early | ~late, before, after), np.where(late, after, before), early | late
