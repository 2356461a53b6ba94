"""The layer of rectangles, and writing pieces of roof in 3D."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ...core.i18n import noop
from .frame import Frame
from .layers import POLYGON_Z, Field, Layer
from .roof_layers import AREA, ASPECT, BUILDING_ID, PLANE_ID, PLANES, SLOPE
from .run import Run
from .styling import Style

if TYPE_CHECKING:
    from ...core.roofs.records import Plane
    from ...core.roofs.rectangles import Rectangle

RECTANGLES = Layer(
    "RECTANGLES",
    noop("Rectangles"),
    noop("Rectangles within the suitable areas, numbered from north to south."),
    POLYGON_Z,
    (
        Field("rect_id", int, noop("Rectangle")),
        PLANE_ID,
        BUILDING_ID,
        Field("length_m", float, noop("Length on the slope (m)")),
        Field("width_m", float, noop("Width on the slope (m)")),
        AREA,
        SLOPE,
        ASPECT,
        Field("medianera", float, noop("Medianera angle (°, east negative)")),
        next(field for field in PLANES.fields if field.name == "z_max"),
    ),
    Style("rectangles"),
)


def write_rectangles(run: Run, rectangles: Iterable[Rectangle], frame: Frame) -> None:
    from .sinks import write_layer

    rows = ({**vars(item), "geometry": outline_in_3d(item.as_plane(), frame)} for item in rectangles)
    write_layer(run, RECTANGLES, rows, frame)


def outline_in_3d(plane: Plane, frame: Frame) -> Any:
    """A plane of unknown height gets Z = 0 throughout, which reads back as no height."""
    import shapely

    return shapely.force_3d(plane.geometry) if math.isnan(plane.z_max) else plane.in_3d(frame.site)
