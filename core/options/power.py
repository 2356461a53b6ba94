"""The options of the way from light to power."""

from __future__ import annotations

from ..base.i18n import noop
from ..rooftop.energy.settings import YieldSettings
from .option import Option, OptionGroup
from .sky import SHADING

SYSTEM_LOSSES = Option(
    "SYSTEM_LOSSES",
    noop("System losses (%)"),
    noop(
        "Dirt, mismatch, cables, outages and the inverter's efficiency. Shade, reflection, heat, clipping "
        "and ageing over the years are computed apart."
    ),
)
COPLANAR_COOLING = Option(
    "COPLANAR_COOLING",
    noop("Cooling of panels on pitched roofs"),
    noop("Close to a roof, panels run warmer than on racks and give 1 to 3 % less."),
    choices=(noop("As on racks"), noop("Warmer than on racks")),
)
DC_AC_RATIO = Option(
    "DC_AC_RATIO",
    noop("DC/AC ratio"),
    noop(
        "A building's kWp for each kW of its inverters, often 1.1 to 1.3. What the inverters cannot pass in "
        "an hour is lost. Left empty, nothing is clipped."
    ),
)
POWER_OPTIONS = (SYSTEM_LOSSES, DC_AC_RATIO, COPLANAR_COOLING)

YIELD_OPTIONS = OptionGroup(YieldSettings, SYSTEM_LOSSES, DC_AC_RATIO, *SHADING.options)
