"""The options of the suitable areas and their rectangles."""

from __future__ import annotations

from ..base.i18n import noop
from ..rooftop.suitable.settings import RectangleSettings, SuitableSettings
from .option import Option, OptionGroup

SUITABLE_OPTIONS = OptionGroup(
    SuitableSettings,
    Option(
        "MIN_IRRADIATION",
        noop("Least irradiation (kWh/m² a year)"),
        noop(
            "Roof that gets less is left out. If not set: the lower of 1,000 kWh/m² "
            "and 70 % of what the site's best unshaded plane gets. Current practice instead judges "
            "each panel by its own yield."
        ),
    ),
    Option(
        "FLAT_SLOPE",
        noop("Roofs count as flat up to (°)"),
        noop("A flat roof is suitable whichever way it drains."),
    ),
    Option("MAX_SUITABLE_SLOPE", noop("Steepest suitable slope (°)"), noop("Steeper planes get no panels.")),
    Option(
        "ASPECT_FROM",
        noop("Suitable aspects from (° from north)"),
        noop(
            "East is 90, south 180 and west 270. If not set: within 105° of the equator's direction, "
            "and every aspect within the tropics. Current practice goes by the light that a face gets."
        ),
    ),
    Option(
        "ASPECT_TO",
        noop("Suitable aspects clockwise to (° from north)"),
        noop("From 0 to 360 keeps every direction, and leaves the choice to the irradiation."),
    ),
    Option(
        "EDGE_SETBACK",
        noop("Setback from the edges of pitched roofs (m)"),
        noop(
            "Kept free along eaves, verges, ridges and valleys. Local wind and fire rules may ask for more."
        ),
    ),
    Option(
        "FLAT_EDGE_SETBACK",
        noop("Setback from the edges of flat roofs (m)"),
        noop("Kept free along edges, parapets and walls. Local wind and fire rules may ask for more."),
    ),
    Option(
        "OBSTACLE_CLEARANCE",
        noop("Clearance around obstacles (m)"),
        noop("Kept free around chimneys and other holes in a roof plane."),
    ),
    Option("MIN_SUITABLE_AREA", noop("Smallest suitable area (m²)"), noop("Smaller pieces are left out.")),
)

RECTANGLE_OPTIONS = OptionGroup(
    RectangleSettings,
    Option(
        "RECTANGLE_CELL",
        noop("Cell of the rectangles' grid (m)"),
        noop("The sides of a rectangle are multiples of this. The published method uses 0.5."),
    ),
    Option(
        "MIN_RECTANGLE_AREA",
        noop("Smallest rectangle (m²)"),
        noop("Smaller rectangles are left out. The published method uses 10."),
    ),
    Option("MIN_RECTANGLE_WIDTH", noop("Narrowest rectangle (m)"), noop("Narrower rectangles are left out.")),
)
