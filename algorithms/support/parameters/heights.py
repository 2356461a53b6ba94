"""The override for heights whose file does not state their unit."""

from __future__ import annotations

from typing import Any

from ....core.base.i18n import noop
from ....core.geo.units import HeightUnit
from ..framework.run import Run
from .group import Option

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


def height_unit_parameter() -> Any:
    return HEIGHT_UNIT.parameter(HeightUnit.FROM_FILE)


def read_height_unit(run: Run) -> HeightUnit:
    return HEIGHT_UNIT.read(run, HeightUnit.FROM_FILE)
