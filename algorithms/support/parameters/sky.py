"""The sky's parameters, the same in every algorithm that needs one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....core.base.i18n import noop
from ....core.options.sky import SKY
from ....core.solar.sky.settings import SkySettings
from ..framework.run import Run
from .builders import file_input
from .group import group_parameters, read_group


def sky_parameters() -> Iterator[Any]:
    yield file_input(
        "WEATHER",
        noop("Weather file"),
        noop(
            "A year of weather: EPW, TMY3, PVGIS, NSRDB, CTE .met, DWD .dat, or a table with the columns "
            "time and ghi, and optionally dni, dhi, temp_air and wind_speed."
        ),
        noop("Weather files (*.epw *.csv *.json *.met *.dat *.txt *.xlsx *.EPW *.CSV *.JSON *.MET *.DAT)"),
        optional=True,
    )
    yield from group_parameters(SKY)
    yield file_input(
        "HORIZON",
        noop("Far horizon file"),
        noop("Distant hills: PVGIS's horizon file, or azimuths from north and elevations, in degrees."),
        noop("Horizon files (*.csv *.json *.txt *.hor *.CSV *.JSON *.TXT)"),
        optional=True,
        advanced=True,
    )


def read_sky(run: Run) -> SkySettings:
    return read_group(run, SKY, weather=run.path("WEATHER"), horizon=run.path("HORIZON"))
