"""The layer of rectangles."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ....core.base.i18n import noop
from ..framework.run import Run
from ..io.frame import Frame
from ..styling.styles import Style
from .declaration import POLYGON_Z, Field, Layer
from .roofs import AREA, ASPECT, BUILDING_ID, PLANE_ID, PLANES, SLOPE

if TYPE_CHECKING:
    from ....core.rooftop.suitable.rectangles import Rectangle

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
    from ..io.sinks import write_layer

    rows = ({**vars(item), "geometry": item.as_plane().in_3d(frame.site)} for item in rectangles)
    write_layer(run, RECTANGLES, rows, frame)
