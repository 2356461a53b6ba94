"""The layer of rectangles."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ....core.layers.roofs import RECTANGLES
from ..framework.run import Run
from ..io.frame import Frame

if TYPE_CHECKING:
    from ....core.rooftop.suitable.rectangles import Rectangle


def write_rectangles(run: Run, rectangles: Iterable[Rectangle], frame: Frame) -> None:
    from ..io.sinks import write_layer

    rows = ({**vars(item), "geometry": item.as_plane().in_3d(frame.site)} for item in rectangles)
    write_layer(run, RECTANGLES, rows, frame)
