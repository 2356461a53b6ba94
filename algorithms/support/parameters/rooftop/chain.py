"""The options of every stage, as the whole chain shows them: all under Advanced."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .....core.base.i18n import tr
from .....core.rooftop.settings import RooftopSettings
from ...framework.run import Run
from ..group import OptionGroup
from .cloud import SURFACE_OPTIONS
from .colour import MASK_OPTIONS
from .irradiation import SHADING
from .layout import LAYOUT_OPTIONS, layout_parameters, read_layout, read_module_choice
from .limits import keep_out_parameter
from .money import read_money_if_priced
from .planes import PLANE_OPTIONS
from .rules import RULES, read_rules, rules_parameter
from .suitable import RECTANGLE_OPTIONS, SUITABLE_OPTIONS

# By the field of RooftopSettings that each fills.
STAGES: dict[str, OptionGroup[Any]] = {
    "surface": SURFACE_OPTIONS,
    "planes": PLANE_OPTIONS,
    "irradiation": SHADING,
    "mask": MASK_OPTIONS,
    "suitable": SUITABLE_OPTIONS,
    "rectangles": RECTANGLE_OPTIONS,
    "layout": LAYOUT_OPTIONS,
}


def chain_parameters() -> Iterator[Any]:
    yield rules_parameter()
    yield keep_out_parameter()
    for group in STAGES.values():
        yield from layout_parameters() if group is LAYOUT_OPTIONS else group.parameters(basic=False)


def read_settings(run: Run) -> RooftopSettings:
    stages = {name: group.read(run) for name, group in STAGES.items()}
    stages["layout"] = read_layout(run)
    return RooftopSettings(
        **stages, modules=read_module_choice(run), rules=read_rules(run), money=read_money_if_priced(run)
    ).resolved()


def describe_settings(settings: RooftopSettings, with_photo: bool) -> list[tuple[str, str]]:
    used = (name for name in STAGES if with_photo or name != "mask")
    rows = (row for name in used for row in STAGES[name].describe(getattr(settings, name)))
    return [(tr(RULES.label), RULES.show(settings.rules)), *rows]
