"""Checks on settings and inputs, so that a script gets the same message as a dialog."""

from __future__ import annotations

import math

from .errors import InputError
from .i18n import tr


def check_range(name: str, value: float, low: float, high: float = math.inf) -> None:
    """Refuse a value outside low to high, or one that is not a number. `name` comes translated."""
    if math.isfinite(value) and low <= value <= high:
        return
    if math.isinf(high):
        message = tr("{name} is {value:g}, but must be at least {low:g}.")
    else:
        message = tr("{name} is {value:g}, but must be between {low:g} and {high:g}.")
    raise InputError(message.format(name=name, value=value, low=low, high=high))
