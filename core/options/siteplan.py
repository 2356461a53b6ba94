"""The options of site plans and of the sun on facades."""

from __future__ import annotations

from ..base.i18n import noop
from ..siteplan.settings import (
    BuildingSize,
    ExposureSettings,
    Placing,
    PlotSettings,
    SearchSettings,
    SunHoursSettings,
)
from .option import Option, OptionGroup

EXTRATERRESTRIAL = Option(
    "EXTRATERRESTRIAL",
    noop("Use the beam outside the atmosphere instead"),
    noop("The sky of the published method. It serves to compare plans; real walls get far less."),
)

MONTH_NAMES = (
    *(noop("January"), noop("February"), noop("March"), noop("April"), noop("May"), noop("June")),
    *(noop("July"), noop("August"), noop("September"), noop("October"), noop("November"), noop("December")),
)

EXPOSURE_OPTIONS = OptionGroup(
    ExposureSettings,
    Option(
        "SEASON",
        noop("Sun that counts"),
        noop(
            "Winter is December to February, or June to August south of the equator. It overrides the months."
        ),
        choices=(noop("Yearly sun, or that of the chosen months"), noop("Winter sun")),
        advanced=False,
        optional=True,
    ),
    Option(
        "MONTHS",
        noop("Months"),
        noop("Only the light of these months counts."),
        choices=MONTH_NAMES,
    ),
    Option("WITH_ROOFS", noop("Count the roofs too"), noop("Adds the light on the flat roofs to the total.")),
    Option("BY_STOREY", noop("Split the walls by storey"), noop("One facade for each storey of each wall.")),
    Option(
        "STOREY_HEIGHT",
        noop("Storey height (m)"),
        noop("Turns a number of storeys into a height, and a height into a number of storeys."),
    ),
)

SUN_HOURS_OPTIONS = OptionGroup(
    SunHoursSettings,
    Option(
        "SUN_MONTH",
        noop("Month of the day for hours of sun"),
        noop(
            "Hours of sun are counted on one cloudless day. EN 17037 takes one from 1 February to 21 March."
        ),
        "month",
        MONTH_NAMES,
        optional=True,
    ),
    Option(
        "SUN_DAY",
        noop("Day of that month"),
        noop("The day on which hours of sun are counted."),
        "day",
        optional=True,
    ),
    Option(
        "MIN_ALTITUDE",
        noop("Least altitude of the sun (°)"),
        noop("Lower sun does not count towards the hours of sun. Each country sets its own value."),
        optional=True,
    ),
    Option(
        "GROUND_CELL",
        noop("Cell size of the map of the ground (m)"),
        noop("Left empty, it is 1 m, or more for a large site."),
    ),
)

SIZE_OPTIONS = OptionGroup(
    BuildingSize,
    Option("COUNT", noop("Number of buildings"), noop("All of them must find a place."), advanced=False),
    Option(
        "WIDTH",
        noop("Building width (m)"),
        noop("From west to east, before the building is turned."),
        advanced=False,
    ),
    Option(
        "DEPTH",
        noop("Building depth (m)"),
        noop("From south to north, before the building is turned."),
        advanced=False,
    ),
    Option("HEIGHT", noop("Building height (m)"), noop("From the ground to the flat roof."), advanced=False),
)

PLOT_OPTIONS = OptionGroup(
    PlotSettings,
    Option(
        "PLACING",
        noop("Placing"),
        noop(
            "Anywhere: each building takes its own position and angle. The grid is the published method, "
            "and is what a script gets unless it chooses."
        ),
        choices=(noop("In the cells of a grid"), noop("Anywhere on the plot")),
        in_dialog=Placing.ANYWHERE,
        advanced=False,
        optional=True,
    ),
    Option(
        "CELL_SIZE",
        noop("Cell size (m)"),
        noop("On the grid, the spacing of the places that are tried: at least a building's longer side."),
    ),
    Option(
        "MIN_DISTANCE",
        noop("Minimum distance between buildings (m)"),
        noop("From wall to wall, also to the existing buildings."),
        advanced=False,
    ),
    Option(
        "SETBACK",
        noop("Setback (m)"),
        noop("The least distance from a wall to the plot's boundary."),
        advanced=False,
    ),
    Option(
        "MIN_SUN_HOURS",
        noop("Least hours of sun"),
        noop(
            "Each new building must have a facade that gets them at its ground floor, and no neighbour that "
            "has them may lose them. EN 17037 gives 1.5 as the minimum, 3 as medium and 4 as high."
        ),
        advanced=False,
    ),
    Option(
        "ROTATION",
        noop("Rotation (° clockwise from true north)"),
        noop(
            "Of the grid, or of all buildings. Left empty, the grid follows the plot's longest side, and "
            "buildings that are placed anywhere take any angle."
        ),
    ),
    Option(
        "MAX_TURN",
        noop("The most that a building may turn (°)"),
        noop(
            "Each way from the rotation, or else from the plot's sides; for a drawn building, from how it "
            "was drawn. With 0, none turns."
        ),
    ),
    Option(
        "RIGHT_ANGLES",
        noop("Turn buildings by right angles"),
        noop("They may make quarter turns, and depart from those only by the most that they may turn."),
        optional=True,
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
        noop("Moves or turns one building at a time while that helps. The published method does not."),
    ),
)

COMPARE = Option(
    "COMPARE",
    noop("Plans to compare, by cell number"),
    noop(
        "For example 'Mine: 1 12 23; Theirs: 4 5 6'. Cells count row by row from the south-west, "
        "and the report shows their numbers."
    ),
)


def _height_options(prefix: str, labels: tuple[str, str, str], advanced: bool = False) -> tuple[Option, ...]:
    helps = {
        "HEIGHT_FIELD": noop(
            "In the unit of the layer's CRS, unless the field's name ends in one, as height_m does."
        ),
        "FLOORS_FIELD": noop(
            "The storeys above ground, for buildings with no height. Cadastral GML needs no choice."
        ),
        "HEIGHT": noop("For the buildings that have no value in the fields above."),
    }
    return tuple(
        Option(prefix + name, label, helps[name], advanced=advanced) for name, label in zip(helps, labels)
    )


# Of a layer of buildings: a field of heights, a field of storeys, and one height.
BUILDING_HEIGHT_OPTIONS = _height_options(
    "",
    (noop("Field with heights"), noop("Or field with numbers of storeys"), noop("Or one height for all (m)")),
)
NEIGHBOUR_HEIGHT_OPTIONS = _height_options(
    "NEIGHBOUR_",
    (
        noop("Field with the neighbours' heights"),
        noop("Or field with the neighbours' numbers of storeys"),
        noop("Or one height for all neighbours (m)"),
    ),
    advanced=True,
)
DRAWN_HEIGHT_OPTIONS = _height_options(
    "DRAWN_",
    (
        noop("Field with the drawn buildings' heights"),
        noop("Or field with the drawn buildings' numbers of storeys"),
        noop("Or one height for all drawn buildings (m)"),
    ),
)


def describe_search(rules: PlotSettings, search: SearchSettings, has_grid: bool) -> list[tuple[str, str]]:
    """The label and the value of each option, for the report, which has the grid as it was laid."""
    laid = ("ROWS", "COLUMNS", "ROTATION" if has_grid else "CELL_SIZE")
    pairs = zip(PLOT_OPTIONS.options, PLOT_OPTIONS.describe(rules))
    return [*(pair for option, pair in pairs if option.name not in laid), *SEARCH_OPTIONS.describe(search)]
