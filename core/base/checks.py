"""Checks on settings and inputs, so that a script gets the same message as a dialog."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import fields, is_dataclass
from enum import Enum
from numbers import Real
from typing import Any, TypeVar

from .errors import InputError
from .i18n import tr

E = TypeVar("E", bound=Enum)

SHOWN_LETTERS = 80


def check_range(name: str, value: float, low: float, high: float = math.inf) -> None:
    """Refuse a value outside low to high, or one that is not a number. `name` comes translated."""
    if math.isfinite(value) and low <= value <= high:
        return
    if math.isinf(high):
        message = tr("{name} is {value:g}, but must be at least {low:g}.")
    else:
        message = tr("{name} is {value:g}, but must be between {low:g} and {high:g}.")
    raise InputError(message.format(name=name, value=value, low=low, high=high))


def wrong_value(name: str, value: Any, accepted: str) -> InputError:
    """The error for a script's argument. `accepted` comes translated."""
    shown = repr(value) if isinstance(value, (str, Real, tuple, list)) else type(value).__name__
    if len(shown) > SHOWN_LETTERS:
        shown = f"{shown[: SHOWN_LETTERS // 2]}…{shown[-SHOWN_LETTERS // 2 :]}"
    message = tr("{name} must be {accepted}, not {value}.")
    return InputError(message.format(name=name, accepted=accepted, value=shown))


def code_of(member: Enum) -> str:
    """What scripts call a choice."""
    return member.value if isinstance(member.value, str) else member.name.lower()


def choice(name: str, value: Any, kind: type[E]) -> E:
    """The member that a script gives: itself, its code or, where members are numbers, its number."""
    for member in kind:
        if value is member or (
            isinstance(value, (str, int)) and str(value).lower() in (code_of(member), str(member.value))
        ):
            return member
    raise wrong_value(name, value, tr("one of {codes}").format(codes=", ".join(map(code_of, kind))))


def is_number(value: Any) -> bool:
    """Whether it is one, and not a truth value."""
    return isinstance(value, Real) and not isinstance(value, bool)


def check_types(settings: Any) -> None:
    """Refuse a field of a settings dataclass that is not of its annotation's kind, and settle any choices."""
    for field in fields(settings):
        name, value, kind = field.name, getattr(settings, field.name), str(field.type)
        if value is None and (field.default is None or kind.endswith("None")):
            continue
        example = next(iter(field.metadata.get("by_rules", {}).values()), field.default)
        if isinstance(example, Enum):
            object.__setattr__(settings, name, choice(name, value, type(example)))
        elif kind.startswith(("float", "int")) and not is_number(value):
            raise wrong_value(name, value, tr("a number"))
        elif kind == "bool" and (isinstance(value, Collection) or value not in (True, False)):
            raise wrong_value(name, value, tr("True or False"))
        elif kind.startswith("tuple[") and (isinstance(value, str) or not isinstance(value, Collection)):
            raise wrong_value(name, value, tr("a list"))
        elif isinstance(example, tuple) and example and isinstance(example[0], Enum):
            # A subclass marks a list that was left to the rules.
            same = type(value) if isinstance(value, tuple) else tuple
            object.__setattr__(settings, name, same(choice(name, item, type(example[0])) for item in value))
        elif kind.startswith(("tuple[float", "tuple[int")) and not all(map(is_number, value)):
            raise wrong_value(name, value, tr("a list of numbers"))
        elif "Settings" in kind and not (is_dataclass(value) and kind.startswith(type(value).__name__)):
            raise wrong_value(name, value, kind.removesuffix(" | None"))
