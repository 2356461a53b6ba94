"""What the colours of a chart or a drawing mean."""

from __future__ import annotations

from collections.abc import Iterable

from ..base.numbers import number, tick_labels, ticks
from .markup import HALF, Html, svg, svg_text, tag
from .palette import Ramp, colour

RAMP_SLICES = 48
MARGIN = 22


def ramp_legend(ramp: Ramp, title: str, *, width: int = HALF) -> Html:
    """A colour bar with round values under it. `title` names the quantity and its unit."""
    length, span = width - 2 * MARGIN, ramp.high - ramp.low
    parts = [svg_text(title, MARGIN, 18, "start")]
    for index in range(RAMP_SLICES):
        start, fill = length * index / RAMP_SLICES, ramp(ramp.low + span * (index + 0.5) / RAMP_SLICES)
        # Each slice reaches the bar's end, so that no seam shows between them.
        parts.append(tag("rect", x=MARGIN + start, y=24, width=length - start, height=10, fill=fill))
    for share, label in _marks(ramp):
        x = MARGIN + length * share
        parts.append(tag("line", x1=x, x2=x, y1=34, y2=38, stroke=colour("muted")))
        parts.append(svg_text(label, x, 50, kind="tick"))
    return svg(width, 54, *parts)


def swatch_legend(entries: Iterable[tuple[str, str]]) -> Html:
    """A row of labels, each with its colour."""
    items = (tag("li", tag("i", style=f"background: {colour(fill)}"), label) for label, fill in entries)
    return tag("ul", *items, class_="legend")


def _marks(ramp: Ramp) -> list[tuple[float, str]]:
    span = ramp.high - ramp.low
    if not span > 0:
        return [(0.5, number(ramp.low))]
    values = ticks(ramp.low, ramp.high, 6)
    shares = [(value - ramp.low) / span for value in values]
    return [(share, label) for share, label in zip(shares, tick_labels(values)) if -1e-6 < share < 1 + 1e-6]
