"""The override for heights whose file does not state their unit."""

from __future__ import annotations

from typing import Any

from ....core.geo.units import HeightUnit
from ....core.options.survey import HEIGHT_UNIT
from ..framework.run import Run
from .group import option_parameter, read_option


def height_unit_parameter() -> Any:
    return option_parameter(HEIGHT_UNIT, HeightUnit.FROM_FILE)


def read_height_unit(run: Run) -> HeightUnit:
    return read_option(run, HEIGHT_UNIT, HeightUnit.FROM_FILE)
