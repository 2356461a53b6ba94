"""Translation of what users read, without Qt: the plugin plugs its translator in.

The catalogue is gathered from the string literals given to `tr` and `noop`, so fill in values
afterwards: `tr("{count} roofs").format(count=3)`.
"""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path

CATALOGUES = Path(__file__).parents[2] / "i18n"
MESSAGE = r"<source>([^<]+)</source>\s*(?:<extracomment>[^<]*</extracomment>\s*)?<translation>([^<]+)<"

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Route `tr` through a function, or back to English with None."""
    global _translate
    _translate = translate or str


def tr(text: str) -> str:
    """The text in the user's language."""
    return _translate(text)


def noop(text: str) -> str:
    """Mark a constant for the catalogue; `tr` translates it when it is shown."""
    return text


@cache
def catalogue(language: str) -> dict[str, str]:
    """Each English text's translation into a language such as "es"; empty where we have none."""
    path = CATALOGUES / f"heliotect_{language}.ts"
    # No XML parser: the plugin repository's security scan refuses the standard library's.
    pairs = re.findall(MESSAGE, path.read_text(encoding="utf-8")) if path.is_file() else ()
    return {html.unescape(source): html.unescape(text) for source, text in pairs}


def use_language(language: str) -> None:
    """Translate by our own catalogue, where there is no Qt: `tr("en")` gives the code of the one in use."""
    texts = catalogue(language)
    set_translator(lambda text: texts.get(text, text))
