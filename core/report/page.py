"""One offline HTML page that prints well. Its template extends `page.html`, and uses `blocks.html`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..base.files import atomic
from .charts import bar_chart, column_chart, line_chart, ramp_legend
from .markup import ENVIRONMENT

CHARTS = {chart.__name__: chart for chart in (bar_chart, column_chart, line_chart, ramp_legend)}


def render(template: str, **values: Any) -> str:
    """The HTML of a page, in the language in use."""
    return ENVIRONMENT.get_template(template).render(**CHARTS, **values)


def write_page(path: Path, html: str) -> None:
    """Save a page whole or not at all."""
    with atomic(path) as partial:
        # A file name that is not valid Unicode must not cost the report.
        partial.write_bytes(html.encode("utf-8", errors="replace"))
