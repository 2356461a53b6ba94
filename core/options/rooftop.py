"""The options of the whole rooftop chain."""

from __future__ import annotations

from typing import Any

from ..base.i18n import noop, tr
from ..rooftop.rules import Rules
from ..rooftop.settings import RooftopSettings
from .colour import MASK_OPTIONS
from .layout import LAYOUT_OPTIONS
from .option import Option, OptionGroup
from .sky import SHADING
from .suitable import RECTANGLE_OPTIONS, SUITABLE_OPTIONS
from .survey import PLANE_OPTIONS, SURFACE_OPTIONS

RULES = Option(
    "RULES",
    noop("Rules"),
    noop(
        "Current practice lays out what an installer would build today. The published method follows "
        "Pic Munuera (2024), and is what a script gets unless it chooses. Any parameter that you set "
        "overrides its rule."
    ),
    choices=(noop("Published method"), noop("Current practice")),
    advanced=False,
    optional=True,
    in_dialog=Rules.CURRENT_PRACTICE,
)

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


def describe_settings(settings: RooftopSettings, with_photo: bool) -> list[tuple[str, str]]:
    """The label and the value of each, for the report."""
    used = (name for name in STAGES if with_photo or name != "mask")
    rows = (row for name in used for row in STAGES[name].describe(getattr(settings, name)))
    return [(tr(RULES.label), RULES.show(settings.rules)), *rows]
