"""Options as QGIS's parameters, so that each default is written once, in core."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from enum import Enum
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ....core.base.errors import InputError
from ....core.base.i18n import tr
from ....core.io.text import parse_numbers
from ....core.options.option import Option, OptionGroup, S
from ..framework.run import Run
from .builders import described


def option_parameter(option: Option, default: Any) -> Any:
    widget = _widget(option, default)
    if option.in_dialog is not None:
        chosen = option.in_dialog
        widget.setGuiDefaultValueOverride(_index(chosen) if isinstance(chosen, Enum) else chosen)
    if option.optional:
        widget.setFlags(widget.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    return described(widget, option.help, advanced=option.advanced)


def field_parameter(option: Option, layer: str) -> Any:
    """An optional field of the parameter `layer`."""
    field = QgsProcessingParameterField(option.name, tr(option.label), None, layer, optional=True)
    return described(field, option.help, advanced=option.advanced)


def group_parameters(group: OptionGroup[Any], *, basic: bool | None = None) -> Iterator[Any]:
    """`basic` puts them all in the dialog's main part, or all under Advanced."""
    for option in group.options:
        ruled = bool(group.ruled[option.attribute])
        advanced = option.advanced if basic is None else not basic
        placed = replace(option, advanced=advanced, optional=option.optional or ruled)
        parameter = option_parameter(placed, group.example(option))
        if ruled:
            # Empty, so that it can follow the rules. A check box cannot be empty: use an Enum.
            parameter.setDefaultValue(None)
            parameter.setHelp(group.described(option))
        yield parameter


def read_option(run: Run, option: Option, default: Any) -> Any:
    if not run.given(option.name):
        return default
    if isinstance(default, bool):
        return run.flag(option.name)
    if isinstance(default, Enum):
        return list(type(default))[run.read("Enum", option.name)]
    if option.choices:
        members = list(default[0].__class__)
        return tuple(members[index] for index in run.read("Enums", option.name))
    if isinstance(default, tuple):
        try:
            return parse_numbers(run.text(option.name)) or default
        except InputError as error:
            raise InputError(f"{tr(option.label)}: {error}") from error
    if isinstance(default, str):
        return run.text(option.name)
    return run.integer(option.name) if isinstance(default, int) else run.number(option.name)


def read_group(run: Run, group: OptionGroup[S], **others: Any) -> S:
    """The settings that the user chose; `others` are those that come from other parameters."""
    chosen = {
        option.attribute: read_option(run, option, group.example(option))
        for option in group.options
        if not group.ruled[option.attribute] or (run.given(option.name) and run.text(option.name))
    }
    return group.settings(**{**chosen, **others})


def _widget(option: Option, default: Any) -> Any:
    name, label, choices = option.name, tr(option.label), [tr(choice) for choice in option.choices]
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


def _index(member: Enum) -> int:
    return list(type(member)).index(member)
