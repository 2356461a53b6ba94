"""The choice between the published method and current practice."""

from __future__ import annotations

from typing import Any

from .....core.options.rooftop import RULES
from .....core.rooftop.rules import Rules
from ...framework.run import Run
from ..group import option_parameter, read_option


def rules_parameter() -> Any:
    """Scripts and models that do not know it keep their meaning; the dialog offers current practice."""
    return option_parameter(RULES, Rules.PUBLISHED)


def read_rules(run: Run) -> Rules:
    return read_option(run, RULES, Rules.PUBLISHED)
