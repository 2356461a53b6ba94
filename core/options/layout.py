"""The options of the panel layout."""

from __future__ import annotations

from ..base.i18n import noop
from ..rooftop.layout.settings import LayoutSettings
from .option import Option, OptionGroup
from .power import POWER_OPTIONS

LAYOUT_OPTIONS = OptionGroup(
    LayoutSettings,
    Option(
        "MAX_KWP",
        noop("Largest system on a building (kWp)"),
        noop("Each building gets its best compact blocks up to this power. Left empty, the roof is filled."),
        advanced=False,
    ),
    Option(
        "PACKING",
        noop("Where to lay the rows"),
        noop("Whole areas take more panels. The published method first cuts the areas into rectangles."),
        choices=(noop("On the whole area"), noop("On rectangles")),
    ),
    *POWER_OPTIONS,
    Option(
        "MAX_RACK_SLOPE",
        noop("Steepest roof for racks (°)"),
        noop("On a steeper roof the panels lie in its plane."),
    ),
    Option(
        "TILTS",
        noop("Tilts of the racks (°)"),
        noop("Each is tried. Low ones take more panels and less ballast."),
    ),
    Option(
        "FACINGS",
        noop("Directions of the racks"),
        noop(
            "Each is tried. α faces the side of the roof that is nearest the equator's direction, "
            "and β the next nearest. East–west racks stand back to back, with no gap for shade."
        ),
        choices=(
            noop("Along the building (α)"),
            noop("Across the building (β)"),
            noop("Facing the equator"),
            noop("East–west"),
        ),
    ),
    Option(
        "RESTING_SIDES",
        noop("Resting sides"),
        noop(
            "The side of the module that runs along the row. Each is tried. If not set: landscape on racks, "
            "and either on pitched roofs."
        ),
        choices=(noop("Short side (portrait)"), noop("Long side (landscape)")),
    ),
    Option(
        "EAST_WEST_TILT",
        noop("Tilt of east–west racks (°)"),
        noop("Used if east–west is among the directions."),
    ),
    Option(
        "ROW_PITCH",
        noop("Row pitch of the racks (m)"),
        noop(
            "From the front of one row to the front of the next; not for east–west racks. "
            "Left empty, the gap follows the IDAE rule, or under current practice the noon sun in midwinter."
        ),
    ),
    Option(
        "COPLANAR_GAP",
        noop("Gap between rows on pitched roofs (m)"),
        noop("If not set, it follows the IDAE rule. With 0.02 the rows close up into one block."),
    ),
    Option("COLUMN_GAP", noop("Gap between columns (m)"), noop("Between neighbouring panels of one row.")),
    Option(
        "AISLE_WIDTH",
        noop("Width of maintenance aisles (m)"),
        noop("Aisles cross the rows, and run between rows that are closer than this. 0 leaves none."),
    ),
    Option(
        "AISLE_SPACING",
        noop("Distance between aisles (m)"),
        noop("The longest that a block of panels may be."),
    ),
    Option(
        "MIN_ARRAY_PANELS",
        noop("Fewest panels in an array"),
        noop("Smaller groups of neighbouring panels are left out."),
    ),
    Option(
        "MIN_YIELD",
        noop("Lowest yield of a panel (kWh/kWp a year)"),
        noop(
            "Panels that yield less are left out. Left empty, it is half that of an unshaded, level panel; "
            "under current practice, 70 % of the best unshaded one or 80 % of a level one, whichever is less."
        ),
    ),
    Option(
        "ALIGN_ROWS",
        noop("Align the rows across the pieces of a roof"),
        noop("Otherwise each piece is filled alone, as published, and its rows may shade those of the next."),
    ),
    Option(
        "MIX_MODULES",
        noop("Allow several module types on a building"),
        noop("Each roof then gets the module that suits it best, as published."),
    ),
)
ROOF_LOAD = Option(
    "MAX_ROOF_LOAD",
    noop("Most load to add to a roof (kg/m²)"),
    noop(
        "A number, or the name of a field of the footprints or surfaces. Heavier mountings are left out. "
        "This screens by typical loads, and is no structural check."
    ),
)
