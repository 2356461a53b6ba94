"""Translation of what users read, without Qt: the plugin plugs its translator in.

The catalogue is gathered from the string literals given to `tr` and `noop`, so fill in values
afterwards: `tr("{count} roofs").format(count=3)`.
"""

from __future__ import annotations

from collections.abc import Callable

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
