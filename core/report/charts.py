"""Charts as SVG, for `page.figure`. Values that are not finite are left out."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from ..base.numbers import number, tick_labels, ticks
from .legends import swatch_legend
from .markup import FULL, Html, join, svg, svg_text, tag
from .palette import SERIES, colour

# Sizes in pixels.
HEIGHT = 240
LETTER = 6.8
BAR_ROW = 34
BAR_THICKNESS = 10


def line_chart(
    x: Iterable[float],
    series: Mapping[str, Iterable[float]],
    *,
    x_label: str = "",
    y_label: str = "",
    from_zero: bool = False,
    width: int = FULL,
) -> Html:
    """One line for each named series over the same `x`. Several get a legend."""
    xs = [float(value) for value in x]
    lines = [
        [(a, float(b)) for a, b in zip(xs, values) if math.isfinite(a) and math.isfinite(b)]
        for values in series.values()
    ]
    axes = _Axes([b for line in lines for _, b in line] + [0.0] * from_zero, width, HEIGHT - 40)
    reach = [a for line in lines for a, _ in line] or [0.0]
    steps = width // 70
    if all(a.is_integer() for a in reach):
        steps = max(1, min(steps, int(max(reach) - min(reach))))
    marks = ticks(min(reach), max(reach), steps)

    def across(value: float) -> float:
        return axes.left + (axes.right - axes.left) * (value - marks[0]) / (marks[-1] - marks[0])

    colours = [SERIES[index % len(SERIES)] for index in range(len(lines))]
    drawn = svg(
        width,
        HEIGHT,
        axes.grid(y_label),
        *(svg_text(t, across(m), axes.bottom + 16, kind="tick") for m, t in zip(marks, tick_labels(marks))),
        svg_text(x_label, (axes.left + axes.right) / 2, HEIGHT - 5, kind="tick"),
        *(_line([(across(a), axes.up(b)) for a, b in line], c) for line, c in zip(lines, colours)),
    )
    return join(drawn, swatch_legend(zip(series, colours)) if len(lines) > 1 else None)


def column_chart(
    labels: Sequence[str], values: Iterable[float], *, unit: str = "", fill: str = "sun", width: int = FULL
) -> Html:
    """Upright columns from zero, with their values on top where there is room."""
    heights = [float(value) for value in values]
    axes = _Axes([0.0, *filter(math.isfinite, heights)], width, HEIGHT - 24)
    slot = (axes.right - axes.left) / max(len(labels), 1)
    figures = [number(height) for height in heights]
    written = figures
    if LETTER * max(map(len, figures), default=0) > slot:
        # Two significant digits, so that neighbours do not touch. The hint keeps the third.
        written = [
            number(height, 0) if abs(height) >= 10 else number(float(f"{height:.2g}")) for height in heights
        ]
    has_room = LETTER * max(map(len, written), default=0) <= slot + 4
    every = math.ceil(LETTER * max([1, *map(len, labels)]) / slot)
    parts = [axes.grid(unit)]
    for index, (label, height) in enumerate(zip(labels, heights)):
        middle = axes.left + (index + 0.5) * slot
        if index % every == 0:
            parts.append(svg_text(label, middle, axes.bottom + 16, kind="tick"))
        if math.isfinite(height):
            top, foot = sorted((axes.up(height), axes.up(0)))
            hint = tag("title", f"{label}: {figures[index]} {unit}")
            parts.append(_box(middle - 0.36 * slot, top, 0.72 * slot, foot - top, fill, hint))
            if has_room:
                parts.append(svg_text(written[index], middle, top - 4, kind="tick halo"))
    return svg(width, HEIGHT, *parts)


def bar_chart(
    labels: Sequence[str],
    values: Iterable[float],
    *,
    unit: str = "",
    write: Callable[[float], str] = number,
    full: float | None = None,
    fill: str = "accent",
    width: int = FULL,
) -> Html:
    """Horizontal bars of values from zero up, each under its label and its value.

    A whole bar is `full`, or else the largest value. For shares: `write=percent, full=1`.
    """
    lengths = [float(value) for value in values]
    whole = full or max(filter(math.isfinite, lengths), default=0.0)
    parts = []
    for index, (label, length) in enumerate(zip(labels, lengths)):
        top = index * BAR_ROW
        share = min(max(length / whole, 0.0), 1.0) if whole > 0 and math.isfinite(length) else 0.0
        written = f"{write(length)} {unit}".strip()
        room = int(width / LETTER) - len(written)
        parts += [
            svg_text(label if len(label) <= room else f"{label[: room - 1]}…", 0, top + 13, "start"),
            svg_text(written, width, top + 13, "end"),
            _box(0, top + 18, width, BAR_THICKNESS, "ground", tag("title", label)),
            _box(0, top + 18, width * share, BAR_THICKNESS, fill, tag("title", label)),
        ]
    return svg(width, max(len(labels), 1) * BAR_ROW, *parts)


class _Axes:
    """The frame of a chart, with a round vertical scale that encloses the values."""

    def __init__(self, values: Sequence[float], width: int, bottom: float) -> None:
        self.marks = ticks(min(values, default=0.0), max(values, default=1.0))
        self.labels = tick_labels(self.marks)
        self.left, self.right = LETTER * max(map(len, self.labels)) + 10, width - 16.0
        self.top, self.bottom = 32.0, bottom

    def up(self, value: float) -> float:
        share = (value - self.marks[0]) / (self.marks[-1] - self.marks[0])
        return self.bottom - (self.bottom - self.top) * share

    def grid(self, title: str) -> Html:
        parts = [svg_text(title, 0, 12, "start", "tick")]
        for mark, label in zip(self.marks, self.labels):
            y, stroke = self.up(mark), colour("rule" if mark else "muted")
            parts.append(tag("line", x1=self.left, x2=self.right, y1=y, y2=y, stroke=stroke))
            parts.append(svg_text(label, self.left - 6, y + 4, "end", "tick"))
        return join(*parts)


def _box(x: float, y: float, width: float, height: float, fill: str, hint: Html) -> Html:
    return tag("rect", hint, x=x, y=y, width=width, height=height, fill=colour(fill))


def _line(points: list[tuple[Any, Any]], stroke: str) -> Html:
    if len(points) == 1:
        return tag("circle", cx=points[0][0], cy=points[0][1], r=3, fill=stroke)
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return tag("polyline", points=path, fill="none", stroke=stroke, stroke_width=2, stroke_linejoin="round")
