"""The parameters of the panel layout."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .....core.base.i18n import noop
from .....core.options.layout import LAYOUT_OPTIONS
from .....core.rooftop.energy.modules import BUILT_IN, CURRENT, Module
from .....core.rooftop.layout.settings import LayoutSettings
from .....core.rooftop.rules import Rules
from ...framework.run import Run
from ..builders import file_input
from ..group import group_parameters, read_group
from .limits import read_roof_load, roof_load_parameter
from .rules import read_rules


def layout_parameters() -> Iterator[Any]:
    yield file_input(
        "MODULES",
        noop("Table of PV modules"),
        noop(
            "One row for each module, with its name, watts, length, width and depth, and optionally its "
            "temperature coefficient. Without a table, the published method tries five modules from 150 to "
            "670 W, and current practice takes 450, 500 or 590 W by the size of the roof."
        ),
        noop("Tables (*.csv *.xlsx *.txt *.CSV *.XLSX *.TXT)"),
        optional=True,
    )
    yield from group_parameters(LAYOUT_OPTIONS)
    yield roof_load_parameter()


def read_layout(run: Run) -> LayoutSettings:
    return read_group(run, LAYOUT_OPTIONS, max_roof_load=read_roof_load(run))


def read_module_choice(run: Run) -> tuple[Module, ...]:
    from .....core.rooftop.energy.module_table import read_modules

    path = run.path("MODULES")
    if path is not None:
        return read_modules(path)
    return CURRENT if read_rules(run) is Rules.CURRENT_PRACTICE else BUILT_IN
