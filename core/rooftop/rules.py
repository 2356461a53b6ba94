"""The two sets of rules, and the settings whose default depends on them."""

from __future__ import annotations

from dataclasses import Field, field, fields, is_dataclass, replace
from enum import Enum
from typing import Any, TypeVar

T = TypeVar("T")

# Under current practice a panel is worth having from this share of the site's best plane. Under a low or a
# clear sun that plane gets so much that even flat roofs would fail, hence the share of a level one.
SHARE_OF_BEST, SHARE_OF_LEVEL = 0.7, 0.8


class Rules(str, Enum):
    """The method of Pic Munuera (2024), or what installers build today."""

    PUBLISHED = "published"
    CURRENT_PRACTICE = "current_practice"


def least_worthwhile(best: float, level: float) -> float:
    """What current practice asks of a face, from what the best and a level plane get, in their unit."""
    return min(SHARE_OF_BEST * best, SHARE_OF_LEVEL * level)


# Scripts read the defaults of released settings, so an unset one still equals its published value.
class _UnsetInt(int): ...


class _UnsetFloat(float): ...


class _UnsetTuple(tuple): ...


_UNSET: dict[type, Any] = {int: _UnsetInt, float: _UnsetFloat, tuple: _UnsetTuple}


def by_rules(published: T, current_practice: T) -> T:
    """A field of a settings dataclass that, unless it is set, takes one of these values from `following`.

    Until then a number or a tuple reads as the published value, and anything else as None.
    """
    default: Any = _UNSET[type(published)](published) if type(published) in _UNSET else None
    values = {Rules.PUBLISHED: published, Rules.CURRENT_PRACTICE: current_practice}
    return field(default=default, metadata={"by_rules": values})


def ruled_values(setting: Field[Any]) -> dict[Rules, Any]:
    """What the field is under each set of rules; empty if it does not depend on them."""
    return setting.metadata.get("by_rules", {})


def following(settings: T, rules: Rules) -> T:
    """The settings, and any settings within them, with all that was left unset taken from the rules."""
    changes = {}
    for setting in fields(settings):  # type: ignore[arg-type]
        value = getattr(settings, setting.name)
        if is_dataclass(value):
            changes[setting.name] = following(value, rules)
        elif ruled_values(setting) and (value is None or type(value) in _UNSET.values()):
            changes[setting.name] = ruled_values(setting)[rules]
    return replace(settings, **changes)  # type: ignore[type-var]
