"""The manual as the HTML pages that ship in the zip, for the dialogs' Help button."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from markdown_it import MarkdownIt
from markupsafe import Markup

from heliotect.core.report.markup import ENVIRONMENT

ROOT = Path(__file__).resolve().parents[1]
PAGE = """{% extends "page.html" %}
{% block main %}
<style>
body { max-width: 980px; }
img { max-width: 100%; border: 1px solid var(--rule); }
pre { padding: 10px; overflow-x: auto; background: var(--ground); }
table { display: block; overflow-x: auto; }
</style>
{% if home %}<p class="small"><a href="{{ home }}">Heliotect's manual</a></p>{% endif %}
{{ body }}
{% endblock %}"""


def help_files() -> Iterator[tuple[str, bytes]]:
    """Each file's path within the plugin, and its content. The pages keep their places under help/."""
    for path in (ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.*"))):
        name = PurePosixPath(path.relative_to(ROOT).as_posix())
        if name.suffix == ".md":
            yield f"help/{name.with_suffix('.html')}", _page(path.read_text("utf-8"), name).encode()
        else:
            yield f"help/{name}", path.read_bytes()


def anchor(heading: str) -> str:
    """As code hosts make it, so that one link serves there and here."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _page(text: str, name: PurePosixPath) -> str:
    title, _, rest = text.partition("\n")
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens, up = markdown.parse(rest), "../" * (len(name.parts) - 1)
    for token, following in zip(tokens, tokens[1:]):
        if token.type == "heading_open":
            token.attrSet("id", anchor(following.content))
        for link in (child for child in following.children or () if child.type == "link_open"):
            link.attrSet("href", _target(str(link.attrGet("href"))))
    return ENVIRONMENT.from_string(PAGE).render(
        title=title.removeprefix("# "),
        subtitle="",
        home="" if name.as_posix() == "README.md" else f"{up}README.html",
        body=Markup(markdown.renderer.render(tokens, markdown.options, {})),
    )


def _target(link: str) -> str:
    path, mark, place = link.partition("#")
    if not path or "://" in path:
        return link
    # What is no page lies in the plugin's own folder, above help/.
    return path.removesuffix("md") + f"html{mark}{place}" if path.endswith(".md") else f"../{link}"
