"""The layers of roof planes, which three stages read or write."""

from __future__ import annotations

from ....core.base.i18n import noop
from ..styling.styles import Style
from .declaration import POLYGON_Z, Field, Layer

PLANE_ID = Field("plane_id", int, noop("Plane"))
BUILDING_ID = Field("building_id", int, noop("Building"))
SLOPE = Field("slope", float, noop("Slope (°)"))
ASPECT = Field("aspect", float, noop("Aspect (° from true north)"))
AREA = Field("area_m2", float, noop("Area on the slope (m²)"))

PLANE_FIELDS = (
    PLANE_ID,
    BUILDING_ID,
    SLOPE,
    ASPECT,
    AREA,
    Field("z_max", float, noop("Highest point (m)")),
    Field("n_points", int, noop("LiDAR points")),
    Field("rmse_m", float, noop("Error of the fit (m)")),
)
CLEAR = Field("clear_wkt", str, noop("Part that is clear of obstacles (WKT)"))

PLANES = Layer(
    "PLANES",
    noop("Roof planes"),
    noop(
        "One polygon in 3D for each plane. Where it has obstacles, 'clear_wkt' holds the part without them."
    ),
    POLYGON_Z,
    (*PLANE_FIELDS, CLEAR),
    Style("aspect", "aspect", in_3d=True),
)

SUITABLE = Layer(
    "SUITABLE",
    noop("Suitable areas"),
    noop("The parts of the roof planes where panels may stand."),
    POLYGON_Z,
    PLANE_FIELDS,
    Style("suitable"),
)
