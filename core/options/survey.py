"""The options of the survey, and of the roof planes that are found in it."""

from __future__ import annotations

from ..base.i18n import noop
from ..rooftop.planes.settings import PlaneSettings
from ..rooftop.surface.settings import SurfaceSettings
from .option import Option, OptionGroup

HEIGHT_UNIT = Option(
    "HEIGHT_UNIT",
    noop("Unit of the heights"),
    noop("For a file that does not state it. Without a statement, heights are taken in the unit of the CRS."),
    choices=(
        noop("As the file says"),
        noop("Metres"),
        noop("Feet"),
        noop("US survey feet"),
        noop("Centimetres"),
    ),
)

SURFACE_OPTIONS = OptionGroup(
    SurfaceSettings,
    Option(
        "CELL_SIZE",
        noop("Cell size (m)"),
        noop("Of the surface model, in metres on the ground. Half the size takes four times as long."),
    ),
)

PLANE_OPTIONS = OptionGroup(
    PlaneSettings,
    Option(
        "ROOF_CLASSES",
        noop("Point classes of roofs"),
        noop("Buildings are class 6 in most surveys. Separate several classes with semicolons."),
    ),
    Option(
        "MIN_ROOF_HEIGHT",
        noop("Minimum roof height (m)"),
        noop("Planes lower than this above the ground around the building are left out."),
    ),
    Option(
        "MIN_PLANE_AREA",
        noop("Minimum plane area (m²)"),
        noop("Smaller planes are left out. The area is measured on the slope."),
    ),
    Option(
        "OBSTACLE_HEIGHT",
        noop("Minimum obstacle height (m)"),
        noop("What stands this far out of a plane is cut out of it. A noisy point cloud raises the limit."),
    ),
    Option(
        "ATTACHED_HOUSES",
        noop("Attached houses, without footprints"),
        noop("Houses that share a wall can be told apart where their roofs step or their ridges change."),
        choices=(noop("One building"), noop("Told apart")),
    ),
)
