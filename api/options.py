"""A job's keyword options. Each is a parameter of the job's dialog, in lower case."""

from __future__ import annotations

import difflib
import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any

import numpy as np

from ..core.base.checks import choice, is_number, wrong_value
from ..core.base.errors import InputError
from ..core.base.i18n import tr
from ..core.geo.units import HeightUnit
from ..core.io.text import parse_numbers
from ..core.options.option import Option, OptionGroup, S
from ..core.options.survey import HEIGHT_UNIT
from .arguments import about


@dataclass(frozen=True)
class Keyword:
    """`example` is a value of the option's kind, and its default unless it is in a `group`."""

    option: Option
    example: Any
    group: OptionGroup[Any] | None = None

    @property
    def name(self) -> str:
        return self.option.name.lower()

    def checked(self, value: Any) -> Any:
        """The value as the settings want it."""
        name, example = self.name, self.example
        if isinstance(example, bool):
            if not isinstance(value, (bool, np.bool_)):
                raise wrong_value(name, value, tr("True or False"))
            return bool(value)
        if isinstance(example, Enum):
            return choice(name, value, type(example))
        if isinstance(example, tuple):
            return self._several(value)
        if isinstance(example, str):
            if not (isinstance(value, str) or is_number(value)):
                raise wrong_value(name, value, tr("a text"))
            return str(value)
        if not (is_number(value) and math.isfinite(value)):
            raise wrong_value(name, value, tr("a number"))
        if isinstance(example, int) and value % 1:
            raise wrong_value(name, value, tr("a whole number"))
        return int(value) if isinstance(example, int) else float(value)

    def _several(self, value: Any) -> tuple[Any, ...]:
        if self.option.choices:
            items = value.replace(";", ",").split(",") if isinstance(value, str) else _listed(value)
            return tuple(choice(self.name, item, type(self.example[0])) for item in items)
        with about(self.name), suppress(TypeError, ValueError):
            return parse_numbers(value) if isinstance(value, str) else tuple(map(float, _listed(value)))
        raise wrong_value(self.name, value, tr("a list of numbers"))


HEIGHTS = Keyword(HEIGHT_UNIT, HeightUnit.FROM_FILE)


def keywords(*groups: OptionGroup[Any]) -> tuple[Keyword, ...]:
    return tuple(
        Keyword(option, group.example(option), group) for group in groups for option in group.options
    )


class Options:
    """Those that a script gave, checked against those that its job knows. None counts as not given."""

    def __init__(self, given: Mapping[str, Any], known: Iterable[Keyword]) -> None:
        self._known = {keyword.name: keyword for keyword in known}
        for name in given.keys() - self._known.keys():
            close = difflib.get_close_matches(name.lower(), self._known) or sorted(self._known)
            message = tr("{name} is no option of this job. Did you mean one of these: {options}?")
            raise InputError(message.format(name=name, options=", ".join(close)))
        self._given = {n: self._known[n].checked(value) for n, value in given.items() if value is not None}

    def __getitem__(self, option: Option) -> Any:
        name = option.name.lower()
        return self._given.get(name, self._known[name].example)

    def chosen(self, group: OptionGroup[Any]) -> dict[str, Any]:
        """Those of the group that were given, by their names in the settings."""
        return {option.attribute: self._given[name] for name, option in self._given_of(group)}

    def settings(self, group: OptionGroup[S], base: Any = None, **others: Any) -> S:
        """The group's defaults, or `base`, changed by the options and by `others`."""

        def built(without: str = "") -> S:
            values = {key: value for key, value in self.chosen(group).items() if key != without} | others
            return group.settings(**values) if base is None else replace(base, **values)

        try:
            return built()
        except InputError as error:
            message = str(error)
        # The settings speak of a dialog's labels. An option is at fault if they say otherwise without it.
        blamed = []
        for name, option in self._given_of(group):
            try:
                built(without=option.attribute)
            except InputError as other:
                value = self._given[name]
                if str(other) == message or not (is_number(value) and f"{value:g}" in message):
                    continue
            blamed.append(name)
        names = blamed or [name for name, _ in self._given_of(group)]
        raise InputError(f"{', '.join(names)}: {message}" if names else message)

    def _given_of(self, group: OptionGroup[Any]) -> Iterator[tuple[str, Option]]:
        pairs = ((option.name.lower(), option) for option in group.options)
        return ((name, option) for name, option in pairs if name in self._given)


def _listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, Iterable) and not isinstance(value, Enum) else [value]
