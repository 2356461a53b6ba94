"""The options of every stage of the whole chain."""

from __future__ import annotations

from typing import Any

from .....core.base.i18n import tr
from .....core.rooftop.settings import RooftopSettings
from ...framework.run import Run
from ..group import OptionGroup
from .cloud import SURFACE_OPTIONS
from .colour import MASK_OPTIONS
from .irradiation import SHADING
from .layout import LAYOUT_OPTIONS, read_layout, read_module_choice
from .money import read_money_if_priced
from .planes import PLANE_OPTIONS
from .rules import RULES, read_rules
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
