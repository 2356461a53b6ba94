"""The sky's parameters, the same in every algorithm that needs one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....core.base.i18n import noop
from ....core.solar.sky.settings import SkySettings
from ..framework.run import Run
from .builders import file_input
from .group import Option, OptionGroup

SKY = OptionGroup(
    SkySettings,
    Option(
        "MONTHLY_GHI",
        noop("Or twelve monthly means of sunlight (kWh/m² a day)"),
        noop(
            "Daily global horizontal irradiation from January to December, such as 2.8; 3.5; 4.8; … "
            "With neither this nor a weather file the sky is clear all year, which gives an upper bound."
        ),
        advanced=False,
    ),
    Option(
        "MONTHLY_TEMPERATURE",
        noop("Twelve monthly air temperatures (°C)"),
        noop("Means from January to December, for the yield of panels where there is no weather file."),
    ),
    Option(
        "ALBEDO", noop("Ground albedo (0 to 1)"), noop("The share of light that the surroundings reflect.")
    ),
)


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
    yield from SKY.parameters()
    yield file_input(
        "HORIZON",
        noop("Far horizon file"),
        noop("Distant hills: PVGIS's horizon file, or azimuths from north and elevations, in degrees."),
        noop("Horizon files (*.csv *.json *.txt *.hor *.CSV *.JSON *.TXT)"),
        optional=True,
        advanced=True,
    )


def read_sky(run: Run) -> SkySettings:
    return SKY.read(run, weather=run.path("WEATHER"), horizon=run.path("HORIZON"))
