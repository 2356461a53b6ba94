"""A setting as users meet it: its name, label and help, in dialogs, scripts and on the command line."""

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import Enum
from typing import Any, Generic, TypeVar

from ..base.i18n import tr
from ..rooftop.rules import Rules, ruled_values

S = TypeVar("S")


@dataclass(frozen=True)
class Option:
    """One setting. `name` is the parameter's, and in lower case the setting's unless `setting` is given.

    The default's type picks the widget: bool, int, float, str, an Enum (`choices` labels its members in
    order), a tuple of Enum members (several choices), a tuple of numbers (a typed list), or None (an
    optional number). The settings class checks ranges, so that scripts get the same messages.
    """

    name: str
    label: str
    help: str
    setting: str = ""
    choices: tuple[str, ...] = ()
    advanced: bool = True
    # For one that is added to a released algorithm: the Modeler rejects a saved step that lacks any other.
    optional: bool = False
    # What the dialog and the command line start with, where scripts must keep an older default.
    in_dialog: Any = None

    @property
    def attribute(self) -> str:
        """The name of its field in the settings."""
        return self.setting or self.name.lower()

    def show(self, value: Any) -> str:
        """The value as the dialog words it."""
        if isinstance(value, bool):
            return tr("yes") if value else tr("no")
        if isinstance(value, Enum):
            return tr(self.choices[list(type(value)).index(value)])
        if isinstance(value, tuple):
            return "; ".join(map(self.show, value)) or tr("not set")
        if value is None or value == "":
            return tr("not set")
        return value if isinstance(value, str) else f"{value:g}"


class OptionGroup(Generic[S]):
    """The options of one settings class, every field of which has a default."""

    def __init__(self, settings: type[S], *options: Option) -> None:
        self.settings, self.options = settings, options
        self.defaults = {field.name: field.default for field in fields(settings)}  # type: ignore[arg-type]
        self.ruled = {field.name: ruled_values(field) for field in fields(settings)}  # type: ignore[arg-type]

    def example(self, option: Option) -> Any:
        """A value of the option's kind: its default, or one that the rules give it."""
        ruled = self.ruled[option.attribute].values()
        return next((value for value in ruled if value is not None), self.defaults[option.attribute])

    def described(self, option: Option) -> str:
        """Its help, translated, with what each set of rules makes of it."""
        if not (ruled := self.ruled[option.attribute]):
            return tr(option.help)
        note = tr("Left empty, it follows the rules. Published method: {0}. Current practice: {1}.")
        return f"{tr(option.help)} {note.format(*(option.show(ruled[rules]) for rules in Rules))}"

    def describe(self, settings: S) -> list[tuple[str, str]]:
        """Label and value of each option, for a report."""
        return [
            (tr(option.label), option.show(getattr(settings, option.attribute))) for option in self.options
        ]
