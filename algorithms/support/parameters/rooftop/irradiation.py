"""The parameters of an irradiation map."""

from __future__ import annotations

from .....core.base.i18n import noop
from .....core.solar.shading.settings import IrradiationSettings
from ..group import Option, OptionGroup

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
