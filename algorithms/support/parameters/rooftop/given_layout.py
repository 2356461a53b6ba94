"""The inputs of the algorithms that take panels as they are."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .....core.base.i18n import noop
from .....core.options.power import YIELD_OPTIONS
from ..builders import file_input, raster_input, vector_input
from ..group import group_parameters
from ..heights import height_unit_parameter
from ..sky import sky_parameters


def given_layout_parameters() -> Iterator[Any]:
    yield vector_input(
        "LAYOUT",
        noop("Panels"),
        noop(
            "One polygon for each panel, with the fields 'watts', 'tilt' and 'azimuth' (degrees from north), "
            "and optionally 'building_id', 'module' and 'mounting' (rack, east_west or coplanar). "
            "Without Z, panels rest on the surface model, or on level ground."
        ),
    )
    yield from sky_parameters()
    yield raster_input(
        "DSM",
        noop("Surface model"),
        noop("For the shade of buildings and trees, and for the height of panels that have none."),
        optional=True,
    )
    yield file_input(
        "MODULES",
        noop("Table of PV modules"),
        noop("Gives the temperature coefficient of each name in the field 'module', unless it is built in."),
        noop("Tables (*.csv *.xlsx *.txt *.CSV *.XLSX *.TXT)"),
        optional=True,
        advanced=True,
    )
    yield from group_parameters(YIELD_OPTIONS)
    yield height_unit_parameter()
