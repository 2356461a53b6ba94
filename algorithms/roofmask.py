"""Find bare roof in an orthophoto by its colour."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.base.errors import InputError
from ..core.base.i18n import noop, tr
from ..core.base.progress import Progress
from ..core.geo.grid import Raster, Window
from ..core.layers.declaration import POLYGON, Field, Layer, Style
from ..core.layers.roofs import BUILDING_ID
from ..core.options.colour import MASK_OPTIONS
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.frame import Frame, layer_frame
from .support.io.photo import features_on_photo, photo_frame, read_colours, require_photo
from .support.io.raster_sinks import raster_sink
from .support.parameters.builders import layer_output, raster_output, vector_input
from .support.parameters.group import group_parameters, read_group
from .support.parameters.rooftop.colour import colour_parameters, photo_parameter

if TYPE_CHECKING:
    from ..core.geo.planes import Plane
    from ..core.rooftop.colour.areas import RoofArea
    from ..core.rooftop.colour.edits import Drawn
    from ..core.rooftop.records import Footprint

ROOFS = Layer(
    "ROOFS",
    noop("Bare roofs"),
    noop("Roof with nothing on it, with obstacles as holes. Roof beyond the photo is kept, as not judged."),
    POLYGON,
    (
        BUILDING_ID,
        Field("plan_m2", float, noop("Area in plan (m²)")),
        Field("judged", float, noop("Share that the photo covers (0 to 1)")),
    ),
    Style("roofs"),
)
# The mask is written in windows of whole tiles of its file.
TILE_ROWS, WINDOW_COLUMNS = 256, 16_384


class RoofMask(Algorithm):
    title = noop("Roof mask from an orthophoto")
    section = Group.STAGES
    about = noop(
        "Finds bare roof by its colour, and leaves chimneys, skylights and clutter as holes. "
        "With footprints or planes alone, each roof's colours are learned from the roof itself. "
        "With samples or a library, only their colours count as roof. "
        "With no buildings given the whole photo is searched, and streets of a roof's colour match too."
    )
    keywords = noop("orthophoto, colour, color, mask, obstacles, skylights, chimneys")

    def declare(self) -> Iterator[Any]:
        yield photo_parameter()
        yield vector_input(
            "FOOTPRINTS", noop("Building footprints"), noop("The mask is clipped to them."), optional=True
        )
        yield from colour_parameters()
        yield vector_input(
            "PLANES",
            noop("Roof planes"),
            noop("They help to tell roof from obstacle, and stand in for missing footprints."),
            optional=True,
        )
        yield vector_input(
            "ADD_AREAS",
            noop("Areas to add"),
            noop("Polygons that are roof, whatever their colour."),
            optional=True,
            advanced=True,
        )
        yield vector_input(
            "REMOVE_AREAS",
            noop("Areas to remove"),
            noop("Polygons that are not roof, whatever their colour."),
            optional=True,
            advanced=True,
        )
        yield from group_parameters(MASK_OPTIONS)
        yield raster_output(
            "MASK", noop("Roof mask"), noop("1 on bare roof, 0 elsewhere on the photo."), optional=True
        )
        yield layer_output(ROOFS)

    def compute(self, run: Run) -> None:
        from ..core.rooftop.colour.areas import roof_areas
        from ..core.rooftop.colour.whole import burner, check_photo_size, mask_photo
        from .support.io.sinks import write_layer
        from .support.io.surfaces import read_planes

        settings = read_group(run, MASK_OPTIONS)
        frame = _frame(run)
        photo = require_photo(run, "ORTHOPHOTO", frame)
        if run.read("OutputLayer", "MASK"):
            check_photo_size(photo.grid)
        library = read_colours(run, photo, frame)
        planes = read_planes(run, "PLANES", frame) or []
        footprints = _footprints(run, planes, photo, frame)
        add, remove = (_drawn(run, name, frame) for name in ("ADD_AREAS", "REMOVE_AREAS"))
        work = run.progress.part(0, 0.7)
        roofs: Iterable[RoofArea]
        if footprints is not None:
            roofs = roof_areas(photo, footprints, library, settings, planes, work, add=add, remove=remove)
            is_roof = burner(roofs, photo.grid)
        elif library is not None:
            mask = mask_photo(photo, library, settings, work, add=add, remove=remove)
            roofs, is_roof = mask.areas(run.progress.part(1, 1)), mask.window
        else:
            raise InputError(tr("Give footprints, roof planes, roof samples or a library of roof colours."))
        _write_mask(run, is_roof, photo, frame, run.progress.part(0.7, 1))
        write_layer(run, ROOFS, roofs, frame)


def _frame(run: Run) -> Frame:
    """Planes are in the point cloud's CRS, in which the whole chain works too."""
    if run.given("PLANES"):
        return layer_frame(run, "PLANES")
    return photo_frame(run, "ORTHOPHOTO", "FOOTPRINTS", "ROOF_SAMPLES")


def _footprints(run: Run, planes: list[Plane], photo: Raster, frame: Frame) -> list[Footprint] | None:
    from ..core.rooftop.colour.areas import footprints_of
    from ..core.rooftop.planes.outlines.footprints import clean_footprints

    features = features_on_photo(run, "FOOTPRINTS", photo, frame)
    if features is not None:
        return clean_footprints(features.geometries)
    return None if features_on_photo(run, "PLANES", photo, frame) is None else footprints_of(planes)


def _drawn(run: Run, name: str, frame: Frame) -> Drawn:
    from ..core.rooftop.colour.edits import Drawn
    from .support.io.vectors import read_features

    features = read_features(run, name, frame)
    return Drawn(features.geometries if features else ())


def _write_mask(
    run: Run, is_roof: Callable[[Window], np.ndarray], photo: Raster, frame: Frame, progress: Progress
) -> None:
    rows, columns = photo.grid.shape
    windows = [
        (slice(top, min(top + TILE_ROWS, rows)), slice(left, min(left + WINDOW_COLUMNS, columns)))
        for top in range(0, rows, TILE_ROWS)
        for left in range(0, columns, WINDOW_COLUMNS)
    ]
    bands = [(tr("Bare roof"), "")]
    with raster_sink(run, "MASK", photo.grid, frame, bands, Style("mask"), as_bytes=True) as write:
        if write is not None:
            for window in progress.each(windows):
                covered = photo.values[window][..., 3] > 0
                write(window, np.where(covered, is_roof(window), np.float32(np.nan)))
