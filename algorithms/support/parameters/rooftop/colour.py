"""The colour mask's parameters."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .....core.base.i18n import noop
from ..builders import POINTS, POLYGONS, file_input, raster_input, vector_input

LIBRARY_FILTER = noop("Roof colours (*.json *.JSON)")


def photo_parameter() -> Any:
    return raster_input(
        "ORTHOPHOTO",
        noop("Orthophoto"),
        noop("An aerial photo in colour, best with pixels of 25 cm or less."),
    )


def samples_parameter(*, optional: bool) -> Any:
    return vector_input(
        "ROOF_SAMPLES",
        noop("Roof samples"),
        noop(
            "Points or small polygons on bare roof, several for each colour. "
            "The optional fields roof_type and region name and group them."
        ),
        kinds=(POINTS, POLYGONS),
        optional=optional,
    )


def colour_parameters() -> Iterator[Any]:
    yield samples_parameter(optional=True)
    yield file_input(
        "COLOURS",
        noop("Library of roof colours"),
        noop(
            "Colours saved from earlier samples. With neither samples nor a library, "
            "each roof's colours are learned from the roof itself."
        ),
        LIBRARY_FILTER,
        optional=True,
    )
