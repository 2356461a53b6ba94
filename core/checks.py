"""Checks on settings and inputs, so that a script gets the same message as a dialog."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from .errors import InputError
from .grid import Bounds, overlaps
from .i18n import tr

if TYPE_CHECKING:
    from .site import Site


def check_range(name: str, value: float, low: float, high: float = math.inf) -> None:
    """Refuse a value outside low to high, or one that is not a number. `name` comes translated."""
    if math.isfinite(value) and low <= value <= high:
        return
    if math.isinf(high):
        message = tr("{name} is {value:g}, but must be at least {low:g}.")
    else:
        message = tr("{name} is {value:g}, but must be between {low:g} and {high:g}.")
    raise InputError(message.format(name=name, value=value, low=low, high=high))


def check_overlap(first_name: str, first: Bounds, second_name: str, second: Bounds, site: Site) -> None:
    """Refuse two inputs that lie apart. Bounds are ground metres; the message has map coordinates."""
    if overlaps(first, second):
        return
    message = tr(
        "{first} and {second} do not overlap: the first covers {first_extent}, the second {second_extent}. "
        "Check that they show the same place and that each has the right CRS."
    )
    first_extent, second_extent = (
        "x {:.0f} … {:.0f}, y {:.0f} … {:.0f}".format(
            *(bounds[i] / site.metres_per_unit for i in (0, 2, 1, 3))
        )
        for bounds in (first, second)
    )
    raise InputError(
        message.format(
            first=first_name, second=second_name, first_extent=first_extent, second_extent=second_extent
        )
    )
