"""The site's clocks, and the year whose hours every series is put on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.i18n import tr
from ...base.progress import Progress
from ...base.year import Year
from ...geo.site import Site
from ..series.zones import Zone


@dataclass(frozen=True)
class Clock:
    """`time_zone` is a name such as Europe/Madrid or UTC+1. Left empty, the file or the site tells it."""

    year: Year
    site: Site
    time_zone: str = ""

    def __post_init__(self) -> None:
        if self.time_zone.strip():
            Zone.named(self.time_zone)

    def zone(self, progress: Progress, usual: str = "") -> Zone:
        """The zone that was given, else the `usual` one of a kind of file, else the site's."""
        name = self.time_zone.strip() or usual
        zone = Zone.named(name) if name else Zone.at(self.site)
        progress.info(tr("Clock times are those of the time zone {zone}.").format(zone=zone.name))
        return zone

    @property
    def ahead(self) -> int:
        """Seconds that the year's own clock is ahead of UTC."""
        return 60 * round(60 * self.year.utc_offset)

    def utc_hours(self, last: int | None = None) -> np.ndarray:
        """(8760,): each hour's start in seconds of UTC; with `last`, on its date in the year up to then."""
        if last is None:
            return self.year.utc_starts().astype("datetime64[s]").astype(np.int64)
        number = int(np.datetime64(last + self.ahead, "s").astype("datetime64[Y]").astype(np.int64)) + 1970
        late, early = (
            Clock(Year(n, self.year.utc_offset), self.site).utc_hours() for n in (number, number - 1)
        )
        return np.where(late <= last, late, early)
