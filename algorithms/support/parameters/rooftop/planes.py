"""The parameters of the roof planes."""

from __future__ import annotations

from .....core.base.i18n import noop
from .....core.rooftop.planes.settings import PlaneSettings
from ..group import Option, OptionGroup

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
