"""Tables held as one array per column, so that numpy works on all their rows at once."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

import numpy as np

T = TypeVar("T", bound="Columns")


class Columns:
    """The base of a dataclass whose fields are arrays of one length."""

    def __len__(self) -> int:
        return len(next(iter(vars(self).values())))

    def take(self: T, rows: Any) -> T:
        return type(self)(*[column[rows] for column in vars(self).values()])

    @classmethod
    def joined(cls: type[T], tables: Sequence[T]) -> T:
        if len(tables) == 1:
            return tables[0]
        return cls(*map(np.concatenate, zip(*(vars(table).values() for table in tables))))


def expand(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Repeat each item `counts` times: the item of each copy, and the copy's number from 0."""
    item = np.arange(len(counts)).repeat(counts)
    return item, np.arange(len(item)) - (counts.cumsum() - counts)[item]


def starts_of(*keys: np.ndarray) -> np.ndarray:
    """True where any of the keys differs from the row before."""
    new = np.zeros(len(keys[0]), bool)
    new[:1] = True
    for key in keys:
        new[1:] |= key[1:] != key[:-1]
    return new
