"""The Jinja2 environment. It escapes every value but the markup that its own macros return."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import jinja2

from ..base.i18n import tr
from ..base.numbers import language, month_names, number, percent
from .palette import COLOURS, colour

# The page's text is FULL pixels wide, and each of two columns is HALF.
FULL, HALF = 720, 350

ENVIRONMENT = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
ENVIRONMENT.globals.update(tr=tr, language=language, month_names=month_names, HALF=HALF, COLOURS=COLOURS)
ENVIRONMENT.filters.update(number=number, percent=percent, colour=colour, px=lambda x: f"{round(x, 2):g}")


def macros(template: str) -> Any:
    """A template's macros, as functions that return markup."""
    return ENVIRONMENT.get_template(template).module
