"""Users' own ids, which may be text or very large, as the small whole numbers that core works with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Union

Id = Union[int, str]

MAX_SMALL, MAX_LARGE = 2**31 - 1, 2**63 - 1


@dataclass(frozen=True)
class Ids:
    """`numbers` has one for each row. `given` leads back to the user's ids, and is empty where they fit."""

    numbers: list[int]
    given: dict[int, Id] = field(default_factory=dict)

    @classmethod
    def of(cls, values: Sequence[Any]) -> Ids:
        """A row whose value is None gets its own number from 1, or the next that is free."""
        ids = [None if value is None else as_id(value) for value in values]
        taken = set(ids)
        free = (number for number in range(len(ids) + 1, 3 * len(ids) + 1) if number not in taken)
        whole = [(next(free) if n in taken else n) if key is None else key for n, key in enumerate(ids, 1)]
        if all(isinstance(key, int) and abs(key) <= MAX_SMALL for key in whole):
            return cls([int(key) for key in whole])
        numbers = {key: number for number, key in enumerate(dict.fromkeys(whole), 1)}
        as_text = any(isinstance(key, str) or abs(key) > MAX_LARGE for key in numbers)
        given = {number: str(key) if as_text else key for key, number in numbers.items()}
        return cls([numbers[key] for key in whole], given)


def as_id(value: Any) -> Id:
    """A whole number where that loses nothing, else text: "007" stays as it is."""
    text = str(value).strip()
    digits = text.removesuffix(".0")
    is_whole = digits.removeprefix("-").isdecimal() and len(digits) < 40 and str(int(digits)) == digits
    return int(digits) if is_whole else text
