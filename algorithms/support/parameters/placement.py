"""The options of the two algorithms on facades."""

from __future__ import annotations

from ....core.base.i18n import noop
from ....core.siteplan.settings import BuildingSize, ExposureSettings, PlotSettings, SearchSettings
from .group import Option, OptionGroup

EXTRATERRESTRIAL = Option(
    "EXTRATERRESTRIAL",
    noop("Use the beam outside the atmosphere instead"),
    noop("The sky of the published method. It serves to compare plans; real walls get far less."),
)

EXPOSURE_OPTIONS = OptionGroup(
    ExposureSettings,
    Option(
        "MONTHS",
        noop("Months"),
        noop(
            "Only the light of these months counts. Choose the winter's to favour sun when it is most wanted."
        ),
        choices=(
            *(noop("January"), noop("February"), noop("March"), noop("April"), noop("May"), noop("June")),
            *(
                noop("July"),
                noop("August"),
                noop("September"),
                noop("October"),
                noop("November"),
                noop("December"),
            ),
        ),
    ),
    Option("WITH_ROOFS", noop("Count the roofs too"), noop("Adds the light on the flat roofs to the total.")),
    Option("BY_STOREY", noop("Split the walls by storey"), noop("One facade for each storey of each wall.")),
    Option(
        "STOREY_HEIGHT",
        noop("Storey height (m)"),
        noop("Turns a number of storeys into a height, and a height into a number of storeys."),
    ),
)

SIZE_OPTIONS = OptionGroup(
    BuildingSize,
    Option(
        "COUNT", noop("Number of buildings"), noop("Each stands in the middle of a cell."), advanced=False
    ),
    Option("WIDTH", noop("Building width (m)"), noop("Along the rows of the grid."), advanced=False),
    Option("DEPTH", noop("Building depth (m)"), noop("Along the columns of the grid."), advanced=False),
    Option("HEIGHT", noop("Building height (m)"), noop("From the ground to the flat roof."), advanced=False),
)

PLOT_OPTIONS = OptionGroup(
    PlotSettings,
    Option(
        "CELL_SIZE",
        noop("Cell size (m)"),
        noop("The spacing of the places that are tried. It must be at least a building's longer side."),
        advanced=False,
    ),
    Option(
        "MIN_DISTANCE",
        noop("Minimum distance between buildings (m)"),
        noop("From wall to wall, also to the existing buildings."),
        advanced=False,
    ),
    Option("SETBACK", noop("Setback (m)"), noop("The least distance from a wall to the plot's boundary.")),
    Option(
        "ROTATION",
        noop("Rotation of the grid (° clockwise from true north)"),
        noop("Left empty, the grid follows the plot's longest side. The buildings turn with it."),
    ),
    Option("ROWS", noop("Rows, without a plot"), noop("The number of cells from south to north.")),
    Option("COLUMNS", noop("Columns, without a plot"), noop("The number of cells from west to east.")),
    Option(
        "MAX_NEIGHBOUR_LOSS",
        noop("The most sun that any neighbour may lose (%)"),
        noop("It holds for each existing building on its own. Left empty, the loss is only reported."),
    ),
)

SEARCH_OPTIONS = OptionGroup(
    SearchSettings,
    Option("SEED", noop("Random seed"), noop("The same inputs and seed give the same plans.")),
    Option("RUNNERS_UP", noop("Runners-up"), noop("How many other good plans to look for.")),
    Option("POPULATION", noop("Plans in each generation"), noop("More search more widely, and take longer.")),
    Option(
        "ELITE_SHARE", noop("Share of the elite (0 to 1)"), noop("The best plans, which live on unchanged.")
    ),
    Option(
        "MUTATION", noop("Mutation"), noop("The mean number of buildings that move at random in a new plan.")
    ),
    Option(
        "PATIENCE",
        noop("Generations without change"),
        noop("The search stops once the elite's mean has stayed the same for so many generations."),
    ),
    Option("GENERATIONS", noop("Most generations"), noop("The search stops here in any case.")),
    Option(
        "LOCAL_SEARCH",
        noop("Finish with a local search"),
        noop("Moves one building at a time while that helps. The published method does not."),
    ),
)
