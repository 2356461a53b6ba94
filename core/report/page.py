"""One offline HTML page that prints well, built from blocks.

    html = page(
        tr("Rooftop PV"),
        notice(sky_note, warning=True) if clear_sky else None,
        key_figures((tr("Panels"), 1520, ""), (tr("Power"), 668.8, "kWp")),
        section(tr("Energy"), figure(tr("By month"), column_chart(month_names(), kwh, unit="kWh"))),
    )
    write_page(path, html)

Text comes translated, and is escaped here. A block that is None is left out, and plain text
among blocks becomes a paragraph.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Union

from ..base.files import atomic
from ..base.i18n import tr
from ..base.numbers import language, number
from .markup import Html, join, tag
from .palette import COLOURS, STYLES

Value = Union[str, float, None]


class Column(str):
    """A table's heading, with the decimals of its numbers. An id should be given as text."""

    decimals: int | None

    def __new__(cls, heading: str, decimals: int | None = None) -> Column:
        column = super().__new__(cls, heading)
        column.decimals = decimals
        return column


def page(title: str, *blocks: str | None, subtitle: str = "") -> Html:
    """The whole document, in the language in use."""
    variables = "".join(f"--{name}: {value}; " for name, value in COLOURS.items())
    css = (STYLES / "report.css").read_text(encoding="utf-8")
    head = tag(
        "head",
        Html('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'),
        tag("title", title),
        tag("style", Html(f":root {{ {variables}}}\n{css}")),
    )
    header = tag("header", tag("h1", title), tag("p", subtitle) if subtitle else None)
    body = tag("body", header, tag("main", _blocks(blocks)), tag("footer", tr("Made with Heliotect.")))
    return join(Html("<!DOCTYPE html>\n"), tag("html", head, body, lang=language()), "\n")


def write_page(path: Path, html: str) -> None:
    """Save a page whole or not at all."""
    with atomic(path) as partial:
        # A file name that is not valid Unicode must not cost the report.
        partial.write_bytes(html.encode("utf-8", errors="replace"))


def section(heading: str, *blocks: str | None) -> Html:
    return tag("section", tag("h2", heading), _blocks(blocks))


def paragraph(text: str, *, small: bool = False) -> Html:
    return tag("p", text, class_="small" if small else None)


def bullets(items: Iterable[str]) -> Html:
    return tag("ul", *(tag("li", item) for item in items))


def notice(text: str, *, warning: bool = False) -> Html:
    """A box for what the reader must know before quoting a figure."""
    return tag("p", text, class_="notice warning" if warning else "notice", role="note")


def key_figures(*figures: tuple[str, Value, str]) -> Html:
    """Large tiles, four to a row, each from a label, a value and a unit."""
    tiles = (
        tag("div", tag("dt", label), tag("dd", _written(value), " ", tag("small", unit)))
        for label, value, unit in figures
    )
    return tag("dl", *tiles, class_="key-figures")


def table(headings: Sequence[str], rows: Iterable[Sequence[Value]], *, caption: str = "") -> Html:
    """A column is aligned right if its heading is a `Column` or it holds a number. None is a dash."""
    body = list(rows)
    decimals = [heading.decimals if isinstance(heading, Column) else None for heading in headings]
    kinds = [
        "number"
        if isinstance(heading, Column) or any(not isinstance(row[i], (str, type(None))) for row in body)
        else None
        for i, heading in enumerate(headings)
    ]
    heads = (tag("th", heading, class_=kind, scope="col") for heading, kind in zip(headings, kinds))
    lines = (
        tag("tr", *(tag("td", _written(value, decimals[i]), class_=kinds[i]) for i, value in enumerate(row)))
        for row in body
    )
    return tag("table", _caption(caption), tag("thead", tag("tr", *heads)), tag("tbody", *lines))


def facts(pairs: Iterable[tuple[str, Value]], *, caption: str = "") -> Html:
    """Labels with their values, such as the settings of a run."""
    lines = (tag("tr", tag("th", label, scope="row"), tag("td", _written(value))) for label, value in pairs)
    return tag("table", _caption(caption), tag("tbody", *lines), class_="facts")


def figure(caption: str, *parts: str | None) -> Html:
    """A chart or a drawing, with any legend and remark, kept together on one sheet."""
    return tag("figure", tag("figcaption", caption), _blocks(parts))


def columns(*blocks: str | None) -> Html:
    """Blocks two to a row. Draw their charts with `width=HALF`."""
    return tag("div", *(tag("div", _blocks([b])) for b in blocks if b is not None), class_="columns")


def _blocks(blocks: Iterable[str | None]) -> Html:
    return join(*(block if isinstance(block, Html) else paragraph(block) for block in blocks if block))


def _caption(text: str) -> Html | None:
    return tag("caption", text) if text else None


def _written(value: Value, decimals: int | None = None) -> str:
    return value if isinstance(value, str) else number(value, decimals)
