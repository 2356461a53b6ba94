"""Where the parts of a chart go; `charts.html` draws them as SVG. Values that are not finite are left out."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import accumulate, cycle

from ..base.numbers import number, tick_labels, ticks
from .markup import FULL, HALF, macros
from .palette import SERIES, Ramp

# Sizes in pixels.
HEIGHT = 240
LETTER = 6.8
RAMP_SLICES = 48


def line_chart(
    x: Iterable[float],
    series: Mapping[str, Iterable[float]],
    *,
    x_label: str = "",
    y_label: str = "",
    from_zero: bool = False,
    width: int = FULL,
) -> str:
    """SVG of one line for each named series over the same `x`. Several get a legend."""
    xs = [float(value) for value in x]
    lines = [
        [(a, float(b)) for a, b in zip(xs, values) if math.isfinite(a) and math.isfinite(b)]
        for values in series.values()
    ]
    axes = _Axes([b for line in lines for _, b in line] + [0.0] * from_zero, width, HEIGHT - 40, y_label)
    reach = [a for line in lines for a, _ in line] or [0.0]
    steps = width // 70
    if all(a.is_integer() for a in reach):
        steps = max(1, min(steps, int(max(reach) - min(reach))))
    marks = ticks(min(reach), max(reach), steps)

    def across(value: float) -> float:
        return axes.left + (axes.right - axes.left) * (value - marks[0]) / (marks[-1] - marks[0])

    drawn = zip(series, cycle(SERIES), ([(across(a), axes.up(b)) for a, b in line] for line in lines))
    return macros("charts.html").lines(
        axes, zip(map(across, marks), tick_labels(marks)), x_label, list(drawn)
    )


def dot_chart(
    x: Sequence[float],
    y: Sequence[float],
    hints: Sequence[str],
    names: Mapping[int, str],
    *,
    x_label: str = "",
    y_label: str = "",
    width: int = FULL,
) -> str:
    """SVG of a dot for each pair. Those whose index has one of the `names` stand out, with hint and name."""
    dots = [(at, a, b) for at, (a, b) in enumerate(zip(x, y)) if math.isfinite(a) and math.isfinite(b)]
    axes = _Axes([b for *_, b in dots], width, HEIGHT - 40, y_label)
    axes.right -= 14
    reach = [a for _, a, _ in dots] or [0.0]
    marks = ticks(min(reach), max(reach), width // 90)

    def across(value: float) -> float:
        return axes.left + (axes.right - axes.left) * (value - marks[0]) / (marks[-1] - marks[0])

    drawn = [(across(a), axes.up(b), hints[at], names.get(at, "")) for at, a, b in dots]
    return macros("charts.html").dots(axes, zip(map(across, marks), tick_labels(marks)), x_label, drawn)


def column_chart(
    labels: Sequence[str],
    values: Iterable[float],
    *,
    unit: str = "",
    fill: str = "sun",
    width: int = FULL,
    on_top: bool = True,
) -> str:
    """SVG of upright columns from zero, with their values on top where there is room."""
    heights = [float(value) for value in values]
    axes = _Axes([0.0, *filter(math.isfinite, heights)], width, HEIGHT - 24, unit)
    slot = (axes.right - axes.left) / max(len(labels), 1)
    written = [number(height) for height in heights]
    if LETTER * max(map(len, written), default=0) > slot:
        # Two significant digits, so that neighbours do not touch. The hint keeps the third.
        written = [number(h, 0) if abs(h) >= 10 else number(float(f"{h:.2g}")) for h in heights]
    has_room = on_top and LETTER * max(map(len, written), default=0) <= slot + 4
    every = math.ceil(LETTER * max([1, *map(len, labels)]) / slot)
    columns = zip(labels, [h if math.isfinite(h) else None for h in heights], [w * has_room for w in written])
    return macros("charts.html").columns(axes, columns, slot, every, fill)


def stacked_chart(
    labels: Sequence[str],
    parts: Sequence[tuple[str, str, Sequence[float]]],
    *,
    unit: str = "",
    width: int = FULL,
) -> str:
    """SVG of upright columns made of parts, each a name, a fill and its values of 0 or more."""
    tops = [list(accumulate(column)) for column in zip(*(values for _, _, values in parts))]
    axes = _Axes([0.0, *(top[-1] for top in tops)], width, HEIGHT - 24, unit)
    slot = (axes.right - axes.left) / max(len(labels), 1)
    every = math.ceil(LETTER * max([1, *map(len, labels)]) / slot)
    return macros("charts.html").stacks(axes, zip(labels, tops), [part[:2] for part in parts], slot, every)


def bar_chart(
    labels: Sequence[str],
    values: Iterable[float],
    *,
    unit: str = "",
    write: Callable[[float], str] = number,
    full: float | None = None,
    fill: str = "accent",
    width: int = FULL,
) -> str:
    """SVG of horizontal bars from zero, each under its label and its value.

    A whole bar is `full`, or else the largest value. For shares: `write=percent, full=1`.
    """
    lengths = [float(value) for value in values]
    whole = full or max(filter(math.isfinite, lengths), default=0.0)
    shares = [min(max(n / whole, 0.0), 1.0) if whole > 0 and math.isfinite(n) else 0.0 for n in lengths]
    bars = list(zip(labels, (f"{write(length)} {unit}".strip() for length in lengths), shares))
    return macros("charts.html").bars(bars, width, int(width / LETTER), fill)


def ramp_legend(ramp: Ramp, title: str, *, width: int = HALF) -> str:
    """SVG of a colour bar with round values under it. `title` names the quantity and its unit."""
    span, marks = ramp.high - ramp.low, [(0.5, number(ramp.low))]
    if span > 0:
        values = ticks(ramp.low, ramp.high, 6)
        marks = [((value - ramp.low) / span, label) for value, label in zip(values, tick_labels(values))]
    fills = [ramp(ramp.low + span * (index + 0.5) / RAMP_SLICES) for index in range(RAMP_SLICES)]
    return macros("charts.html").ramp(title, fills, [m for m in marks if -1e-6 < m[0] < 1 + 1e-6], width)


class _Axes:
    """The frame of a chart, with a round vertical scale that encloses the values."""

    def __init__(self, values: Sequence[float], width: int, bottom: float, title: str) -> None:
        self.marks = ticks(min(values, default=0.0), max(values, default=1.0))
        self.labels, self.title = tick_labels(self.marks), title
        self.left, self.right = LETTER * max(map(len, self.labels)) + 10, width - 16.0
        self.top, self.bottom, self.width, self.height = 32.0, bottom, width, HEIGHT

    def up(self, value: float) -> float:
        share = (value - self.marks[0]) / (self.marks[-1] - self.marks[0])
        return self.bottom - (self.bottom - self.top) * share
