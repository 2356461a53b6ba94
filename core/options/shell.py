"""The options of a shell roof."""

from __future__ import annotations

from ..base.i18n import noop
from ..shell.settings import PlanSize, ShellSettings, StructureSettings, SwarmSettings
from ..solar.sky.settings import SkySettings
from .option import Option, OptionGroup
from .sky import SKY

_WITHOUT_LAYER = noop("Used only with a location instead of a layer.")
_POINTS_HELP = noop("More of them allow a more varied shape, and take longer. From 2 to 12.")
_DEGREE_HELP = noop("1 gives folds, 2 and 3 smooth curves. It must be below the number of control points.")
_WEIGHTS_HELP = noop("One for each control point, from 0.1 to 10. A heavy point pulls the surface closer.")
_MATERIAL_HELP = noop("For another material. Left empty, it is that of the chosen one.")
_HEIGHT_HELP = noop("Above the floor. It bounds the control points, so the roof may stay well short of it.")

RECTANGLE = OptionGroup(
    PlanSize,
    Option("LENGTH", noop("Length of the rectangle (m)"), _WITHOUT_LAYER, advanced=False),
    Option("WIDTH", noop("Width of the rectangle (m)"), _WITHOUT_LAYER, advanced=False),
    Option("ROTATION", noop("Direction of its length (° from true north)"), _WITHOUT_LAYER),
)

SHELL = OptionGroup(
    ShellSettings,
    Option(
        "TARGET",
        noop("The sun that counts"),
        noop(
            "The roof's suits a closed building or panels, and the floor's an open canopy. "
            "The third keeps the summer's sun off the floor, and lets the winter's in."
        ),
        choices=(noop("Sun on the roof"), noop("Sun on the floor"), noop("Summer shade with winter sun")),
        advanced=False,
        optional=True,
    ),
    Option(
        "GOAL",
        noop("Goal"),
        noop("The least sun keeps a building cool; the most sun suits solar panels."),
        choices=(noop("The least sun"), noop("The most sun")),
        advanced=False,
    ),
    Option(
        "MEASURE",
        noop("Measure the sun"),
        noop("The total suits comfort. For panels, which are paid by area, choose per m²."),
        choices=(noop("In total"), noop("Per m² of shell, or of floor")),
        advanced=False,
    ),
    Option(
        "PERIOD",
        noop("Period"),
        noop("The six instants are 9:00, 12:00 and 15:00 solar time on 1 January and 1 July."),
        choices=(noop("Whole year"), noop("Chosen months"), noop("Six instants")),
        advanced=False,
    ),
    Option(
        "MONTHS",
        noop("Chosen months (1 to 12)"),
        noop("For the period 'Chosen months', such as 6; 7; 8."),
        advanced=False,
    ),
    Option(
        "WINTER_MONTHS",
        noop("Winter months (1 to 12)"),
        noop(
            "For summer shade with winter sun, whose summer is the chosen months. Left empty, the two are "
            "December to February and June to August, or the reverse south of the equator."
        ),
    ),
    Option(
        "SUPPORTS",
        noop("Supports"),
        noop("The roof stays at the supports' height there, and is free elsewhere."),
        choices=(noop("At the corners"), noop("Along the edges")),
        advanced=False,
    ),
    Option("SUPPORT_HEIGHT", noop("Height of the supports (m)"), noop("Above the floor."), advanced=False),
    Option("MIN_HEIGHT", noop("Lowest height (m)"), _HEIGHT_HELP, advanced=False),
    Option("MAX_HEIGHT", noop("Greatest height (m)"), _HEIGHT_HELP, advanced=False),
    Option(
        "MIN_VOLUME",
        noop("Minimum volume (m³)"),
        noop("Between the floor and the roof. Without it, the roof with the least sun may be nearly flat."),
        advanced=False,
    ),
    Option(
        "MIN_HEADROOM",
        noop("Minimum headroom (m)"),
        noop("The roof stays at least this far above the floor, except within the margin."),
    ),
    Option(
        "HEADROOM_MARGIN",
        noop("Margin without headroom (m)"),
        noop("A strip along the outline where the roof may come down to low supports."),
    ),
    Option("MAX_SLOPE", noop("Maximum slope (°)"), noop("No part of the roof is steeper.")),
    Option(
        "DRAINS",
        noop("The roof must drain"),
        noop("Water runs from every point to an edge. Without this, the report marks any ponds."),
        advanced=False,
        in_dialog=True,
        optional=True,
    ),
    Option(
        "MIN_SLOPE",
        noop("Minimum slope for drainage (°)"),
        noop("1.2° is a fall of about 2 %. Only crowns and ridges may be gentler."),
        optional=True,
    ),
    Option(
        "TRADE_OFF",
        noop("Trade sun against stiffness"),
        noop(
            "Finds the front: up to 25 roofs, from the best for the sun to the stiffest. "
            "It takes several times as long."
        ),
        advanced=False,
        optional=True,
    ),
    Option(
        "TRADE_WEIGHT",
        noop("Trade against weight too"),
        noop("Makes the shell's weight a third objective of the front."),
        optional=True,
    ),
    Option(
        "MEMBER",
        noop("Member of the front (0 for its knee)"),
        noop("The roof that the outputs hold. The same inputs and seed give the same front."),
        optional=True,
    ),
    Option(
        "AREA_WEIGHT",
        noop("Weight on surface area"),
        noop("Favours a smaller, calmer shell. At 1, each 1 % more surface must improve the sun by 1 %."),
    ),
    Option(
        "FLOOR_LEVEL",
        noop("Elevation of the floor (m)"),
        noop("Without it, the lowest part of the surface model under the plan, or else zero."),
    ),
    Option(
        "DIFFUSE_MODEL",
        noop("Diffuse light"),
        noop("How the light of the sky is spread over it. Heliotect's other tools use Perez's model."),
        choices=(noop("Perez"), noop("Reindl"), noop("Hay"), noop("Isotropic")),
    ),
    Option("POINTS_U", noop("Control points along the plan"), _POINTS_HELP),
    Option("POINTS_V", noop("Control points across the plan"), _POINTS_HELP),
    Option("DEGREE_U", noop("Degree along the plan"), _DEGREE_HELP),
    Option("DEGREE_V", noop("Degree across the plan"), _DEGREE_HELP),
    Option("WEIGHTS_U", noop("Weights along the plan"), _WEIGHTS_HELP),
    Option("WEIGHTS_V", noop("Weights across the plan"), _WEIGHTS_HELP),
    Option(
        "FACETS", noop("Facets"), noop("About this many triangles, up to 2000. The time grows with them.")
    ),
    Option(
        "COARSE_TO_FINE",
        noop("Search from coarse to fine"),
        noop("Finds the broad shape with few control points first."),
    ),
    Option(
        "POLISH", noop("Polish the result"), noop("Follows the slope of the score to the nearest optimum.")
    ),
    Option("SEED", noop("Random seed"), noop("The same inputs and seed give the same roof.")),
)

STRUCTURE = OptionGroup(
    StructureSettings,
    Option(
        "THICKNESS",
        noop("Thickness of the shell (m)"),
        noop("The same all over. The analysis serves form finding, and checks no buckling or building code."),
        advanced=False,
        optional=True,
    ),
    Option(
        "MATERIAL",
        noop("Material"),
        noop("Solid and elastic. Concrete is taken as uncracked, and without creep."),
        choices=(noop("Concrete"), noop("Steel"), noop("Aluminium")),
        optional=True,
    ),
    Option(
        "LOAD",
        noop("Uniform load (kN/m²)"),
        noop("On each m² of plan, beside the shell's own weight."),
        optional=True,
    ),
    Option(
        "FIXITY",
        noop("The supports are"),
        noop("Neither kind moves, so both must take the shell's thrust. Pinned ones let it turn."),
        choices=(noop("Pinned"), noop("Clamped")),
        optional=True,
    ),
    Option("MODULUS", noop("Young's modulus (GPa)"), _MATERIAL_HELP),
    Option("POISSON", noop("Poisson's ratio"), _MATERIAL_HELP),
    Option("DENSITY", noop("Density (kg/m³)"), _MATERIAL_HELP),
)

SWARM = OptionGroup(
    SwarmSettings,
    Option("PARTICLES", noop("Particles"), noop("The shapes in the swarm. The published method uses 5.")),
    Option("ITERATIONS", noop("Iterations"), noop("For each control net. The published method uses 10.")),
    Option(
        "CONSTRICTION", noop("Constriction factor"), noop("Damps the swarm. The published method uses 0.5.")
    ),
    Option("OWN_PULL", noop("Pull of a particle's best (c1)"), noop("The published method uses 1.4.")),
    Option("SWARM_PULL", noop("Pull of the swarm's best (c2)"), noop("The published method uses 1.4.")),
)


def describe_shell(sky: SkySettings, settings: ShellSettings) -> list[tuple[str, str]]:
    """The label and the value of each option, for the report."""
    listed = [*SKY.describe(sky), *SHELL.describe(settings)]
    return [*listed, *STRUCTURE.describe(settings.structure), *SWARM.describe(settings.swarm)]
