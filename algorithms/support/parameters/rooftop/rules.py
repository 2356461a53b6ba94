"""The choice between the published method and current practice."""

from __future__ import annotations

from typing import Any

from .....core.base.i18n import noop
from .....core.rooftop.rules import Rules
from ...framework.run import Run
from ..group import Option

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
    in_dialog=1,
)


def rules_parameter() -> Any:
    """Scripts and models that do not know it keep their meaning; the dialog offers current practice."""
    return RULES.parameter(Rules.PUBLISHED)


def read_rules(run: Run) -> Rules:
    return RULES.read(run, Rules.PUBLISHED)
