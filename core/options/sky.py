"""The options of the weather and of the irradiation."""

from __future__ import annotations

from ..base.i18n import noop
from ..solar.shading.settings import IrradiationSettings
from ..solar.sky.settings import SkySettings
from .option import Option, OptionGroup

SKY = OptionGroup(
    SkySettings,
    Option(
        "MONTHLY_GHI",
        noop("Or monthly sunlight (kWh/m² a day)"),
        noop(
            "Twelve means of the daily global horizontal irradiation, from January: 2.8; 3.5; 4.8; … "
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

DOWNLOAD_WEATHER = Option(
    "DOWNLOAD_WEATHER",
    noop("Or download the site's weather from PVGIS"),
    noop(
        "Fetches a typical year from the European Commission's free service, and keeps it for the next run. "
        "Only the site's position is sent. If the download fails, the run stops."
    ),
    advanced=False,
    optional=True,
)
URL = Option(
    "URL",
    noop("Address of PVGIS"),
    noop("Of PVGIS 5, or of a copy of it. An address of PVGIS 6 will not work: its paths differ."),
    optional=True,
)

SHADING = OptionGroup(
    IrradiationSettings,
    Option(
        "SHADOW_DISTANCE",
        noop("Shadow distance (m)"),
        noop("Buildings and trees further away than this cast no shadow. For hills, give a far horizon."),
    ),
)

IRRADIATION_OPTIONS = OptionGroup(
    IrradiationSettings,
    Option("FIRST_DAY", noop("First day (1 to 365)"), noop("Day 1 is 1 January."), advanced=False),
    Option(
        "LAST_DAY",
        noop("Last day (1 to 365)"),
        noop("This day is included. If it comes before the first day, the period spans the new year."),
        advanced=False,
    ),
    Option(
        "DAILY_MEAN",
        noop("Daily mean instead of the total"),
        noop("Divides the irradiation and the hours of sun by the number of days."),
    ),
    *SHADING.options,
    Option(
        "HORIZON_DIRECTIONS",
        noop("Horizon directions"),
        noop("More draw the shadows of thin objects more finely, and take longer. Usually 80."),
    ),
    Option(
        "RSUN_COMPATIBLE",
        noop("Compute as GRASS r.sun does"),
        noop(
            "For comparing with r.sun: its clear sky, time steps and slopes. As in r.sun, the weather is "
            "ignored, nothing blocks diffuse light, and the grid's north is taken for true north."
        ),
    ),
    Option(
        "LINKE_TURBIDITY",
        noop("Linke turbidity, as in r.sun"),
        noop("The haze of r.sun's clear sky: about 2 in mountains and 4 in cities."),
    ),
    Option(
        "TIME_STEP", noop("Time step, as in r.sun (hours)"), noop("The time between r.sun's sun positions.")
    ),
)
