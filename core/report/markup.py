"""HTML and SVG elements. Text is escaped unless it is `Html`, which only `tag` and `join` should make."""

from __future__ import annotations

from html import escape
from typing import Any

# The page's text is FULL pixels wide, and each of two `columns` is HALF.
FULL = 720
HALF = 350


class Html(str):
    """Finished markup. Adding to it or formatting it gives plain text again, so use `join`."""


def join(*children: str | None) -> Html:
    """Several pieces as one. None is left out, for a piece that is only sometimes there."""
    return Html("".join(c if isinstance(c, Html) else escape(c) for c in children if c is not None))


def tag(name: str, *children: str | None, **attributes: Any) -> Html:
    """One element. `class_` is written `class`, `stroke_width` is `stroke-width`, and None is left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Html(f"<{name}{written}>{join(*children)}</{name}>")


def svg(width: float, height: float, *children: str | None) -> Html:
    """A drawing in pixels, with y downwards, which shrinks to fit its place."""
    box = f"0 0 {width:.0f} {height:.0f}"
    return tag("svg", *children, viewBox=box, width=round(width), height=round(height), role="img")


def svg_text(text: str, x: float, y: float, anchor: str = "middle", kind: str | None = None) -> Html:
    """`anchor` is "start", "middle" or "end"; `kind` is "tick" (small, grey) or "halo" (over a map)."""
    return tag("text", text, x=x, y=y, text_anchor=anchor, class_=kind)


def _attribute(value: Any) -> str:
    return f"{round(value, 2):g}" if isinstance(value, float) else escape(str(value))
