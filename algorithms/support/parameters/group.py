"""Parameters made from a settings dataclass, so that each default is written once, in core."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from enum import Enum
from typing import Any, Generic, TypeVar

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.io.text import parse_numbers
from ....core.rooftop.rules import Rules, ruled_values
from ..framework.run import Run
from .builders import described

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
    # What the dialog starts with, where scripts must keep an older default.
    in_dialog: Any = None

    @property
    def attribute(self) -> str:
        return self.setting or self.name.lower()

    def parameter(self, default: Any) -> Any:
        widget = self._widget(default)
        if self.in_dialog is not None:
            widget.setGuiDefaultValueOverride(self.in_dialog)
        if self.optional:
            widget.setFlags(widget.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
        return described(widget, self.help, advanced=self.advanced)

    def ruled_parameter(self, values: dict[Rules, Any]) -> Any:
        """Optional and empty, so that it can follow the rules. A check box cannot be empty: use an Enum."""
        parameter = replace(self, optional=True).parameter(_example(values))
        parameter.setDefaultValue(None)
        note = tr("Left empty, it follows the rules. Published method: {0}. Current practice: {1}.")
        parameter.setHelp(f"{parameter.help()} {note.format(*(self.show(values[rules]) for rules in Rules))}")
        return parameter

    def read(self, run: Run, default: Any) -> Any:
        if not run.given(self.name):
            return default
        if isinstance(default, bool):
            return run.flag(self.name)
        if isinstance(default, Enum):
            return list(type(default))[run.read("Enum", self.name)]
        if self.choices:
            members = list(default[0].__class__)
            return tuple(members[index] for index in run.read("Enums", self.name))
        if isinstance(default, tuple):
            try:
                return parse_numbers(run.text(self.name)) or default
            except InputError as error:
                raise InputError(f"{tr(self.label)}: {error}") from error
        if isinstance(default, str):
            return run.text(self.name)
        return run.integer(self.name) if isinstance(default, int) else run.number(self.name)

    def show(self, value: Any) -> str:
        """The value as the dialog words it."""
        if isinstance(value, bool):
            return tr("yes") if value else tr("no")
        if isinstance(value, Enum):
            return tr(self.choices[_index(value)])
        if isinstance(value, tuple):
            return "; ".join(map(self.show, value)) or tr("not set")
        if value is None or value == "":
            return tr("not set")
        return value if isinstance(value, str) else f"{value:g}"

    def _widget(self, default: Any) -> Any:
        name, label, choices = self.name, tr(self.label), [tr(choice) for choice in self.choices]
        if isinstance(default, bool):
            return QgsProcessingParameterBoolean(name, label, default)
        if isinstance(default, Enum):
            return QgsProcessingParameterEnum(name, label, choices, False, _index(default))
        if choices:
            return QgsProcessingParameterEnum(name, label, choices, True, [_index(item) for item in default])
        if isinstance(default, (tuple, str)):
            text = default if isinstance(default, str) else "; ".join(f"{item:g}" for item in default)
            return QgsProcessingParameterString(name, label, text or None, optional=not text)
        kinds = QgsProcessingParameterNumber.Type
        kind = kinds.Integer if isinstance(default, int) else kinds.Double
        return QgsProcessingParameterNumber(name, label, kind, default, optional=default is None)


class OptionGroup(Generic[S]):
    """The parameters of one settings class, every field of which has a default."""

    def __init__(self, settings: type[S], *options: Option) -> None:
        self.settings, self.options = settings, options
        self._defaults = {field.name: field.default for field in fields(settings)}  # type: ignore[arg-type]
        self._ruled = {field.name: ruled_values(field) for field in fields(settings)}  # type: ignore[arg-type]

    def parameters(self, *, basic: bool | None = None) -> Iterator[Any]:
        """`basic` puts them all in the dialog's main part, or all under Advanced."""
        for option in self.options:
            placed = option if basic is None else replace(option, advanced=not basic)
            ruled = self._ruled[option.attribute]
            yield (
                placed.ruled_parameter(ruled) if ruled else placed.parameter(self._defaults[option.attribute])
            )

    def read(self, run: Run, **others: Any) -> S:
        """The settings that the user chose; `others` are those that come from other parameters."""
        chosen = {}
        for option in self.options:
            name, ruled = option.attribute, self._ruled[option.attribute]
            if not ruled:
                chosen[name] = option.read(run, self._defaults[name])
            elif run.given(option.name) and run.text(option.name):
                chosen[name] = option.read(run, _example(ruled))
        return self.settings(**{**chosen, **others})

    def describe(self, settings: S) -> list[tuple[str, str]]:
        """Label and value of each option, for a report."""
        return [
            (tr(option.label), option.show(getattr(settings, option.attribute))) for option in self.options
        ]


def _example(values: dict[Rules, Any]) -> Any:
    """A value whose type picks the widget."""
    return next((value for value in values.values() if value is not None), None)


def _index(member: Enum) -> int:
    return list(type(member)).index(member)
