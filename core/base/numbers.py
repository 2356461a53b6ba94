"""Numbers, months and directions as the reader's language writes them."""

from __future__ import annotations

import math
from numbers import Integral

from .i18n import noop, tr

MISSING = "–"
NARROW_SPACE = "\u202f"
# The decimal mark and the thousands separator. Spanish groups with a space, as its Academy asks.
MARKS = {"en": (".", ","), "es": (",", NARROW_SPACE)}
SIGNIFICANT_DIGITS = 3
MAX_DECIMALS = 6
COMPASS = (
    noop("North"),
    noop("North-east"),
    noop("East"),
    noop("South-east"),
    noop("South"),
    noop("South-west"),
    noop("West"),
    noop("North-west"),
)


def language() -> str:
    """The code of the language in use: each catalogue translates "en" as its own code."""
    return tr("en")


def number(value: float | None, decimals: int | None = None) -> str:
    """1,234.5 or 1 234,5. Without `decimals`: every whole digit, and up to three significant ones.

    None, NaN and infinity are written as a dash.
    """
    if value is None or not math.isfinite(value):
        return MISSING
    places = _places(value) if decimals is None else decimals
    text = f"{abs(value):,.{places}f}"
    if decimals is None and places:
        text = text.rstrip("0").rstrip(".")
    sign = "−" if value < 0 and text.strip("0.,") else ""
    point, group = MARKS.get(language(), MARKS["en"])
    return sign + text.translate({ord("."): point, ord(","): group})


def percent(share: float | None, decimals: int = 0) -> str:
    """A share, where 1 is the whole: 0.25 is "25 %"."""
    text = number(None if share is None else 100 * share, decimals)
    return text if text == MISSING else f"{text}{NARROW_SPACE}%"


def month_names() -> list[str]:
    """Twelve short names, from January."""
    return tr("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split()


def round_step(at_least: float) -> float:
    """The smallest of 1, 2, 5, 10, 20… (or 0.1, 0.2…) that reaches a positive value."""
    power = 10.0 ** math.floor(math.log10(at_least))
    return next(power * factor for factor in (1, 2, 5, 10) if power * factor >= at_least * (1 - 1e-9))


def ticks(low: float, high: float, steps: int = 5) -> list[float]:
    """Round, evenly spaced values that enclose a range, in about that many steps."""
    if high - low <= 1e-9 * max(abs(low), abs(high), 1e-9):
        high = low + (abs(low) / 10 if abs(low) > 1e-9 else 1)
    step = round_step((high - low) / steps)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [index * step for index in range(first, last + 1)]


def tick_labels(values: list[float]) -> list[str]:
    """The result of `ticks`, with as many decimals as its step needs."""
    decimals = max(0, -math.floor(math.log10(values[1] - values[0]) + 1e-6))
    return [number(value, decimals) for value in values]


def _places(value: float) -> int:
    if isinstance(value, Integral) or value == 0:
        return 0
    return min(max(SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(abs(value))), 0), MAX_DECIMALS)
