"""The plans that the best one is set against: the conventional ones, and those that the user lists."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ...base.errors import InputError
from ...base.i18n import tr
from ...geo.directions import lengths
from .plot import PlotGrid
from .rules import Rules

MAX_LISTED = 30


def conventional_plans(rules: Rules) -> dict[str, np.ndarray]:
    """Each fills the cells in an order of its own, and is left out if not all buildings fit so."""
    plans = ((name, rules.fill(order)) for name, order in _orders(rules))
    return {name: rules.tidy(plan) for name, plan in plans if plan.min() >= 0}


def listed_plans(plans: Mapping[str, Sequence[int]], count: int, grid: PlotGrid) -> dict[str, np.ndarray]:
    """The cells' indices, in the order of the user's list of buildings. They may break the rules."""
    if len(plans) > MAX_LISTED:
        raise InputError(tr("At most {limit} plans can be compared. List fewer.").format(limit=MAX_LISTED))
    for name, cells in plans.items():
        outside = [cell for cell in cells if not 1 <= cell <= len(grid)]
        if len(cells) != count:
            message = tr(
                "The plan '{name}' lists {given} cells. It needs one for each of the {count} buildings."
            )
        elif outside:
            message = tr("The plan '{name}' lists a cell that the grid does not have. Use 1 to {cells}.")
        elif len(set(cells)) < len(cells):
            message = tr("The plan '{name}' lists a cell twice. Give each building a cell of its own.")
        else:
            continue
        raise InputError(message.format(name=name, given=len(cells), count=count, cells=len(grid)))
    return {name: np.array(cells, dtype=int) - 1 for name, cells in plans.items()}


def parse_plans(text: str) -> dict[str, tuple[int, ...]]:
    """Typed plans, one to a line or between semicolons, as in `Mine: 1 12 23; 4, 5, 6`."""
    plans: dict[str, tuple[int, ...]] = {}
    for number, line in enumerate(filter(str.strip, re.split(r"[;\r\n]", text)), 1):
        name, _, cells = line.rpartition(":")
        name = name.strip() or tr("Listed plan {number}").format(number=number)
        words = re.findall(r"[^\s,()\[\]]+", cells)
        for word in words:
            if not re.fullmatch(r"[0-9]{1,9}", word):
                message = tr("'{text}' is not a cell number. Write each plan like 'My plan: 1 12 23'.")
                raise InputError(message.format(text=word[:40]))
        plans[f"{name} ({number})" if name in plans else name] = tuple(map(int, words))
    return plans


def _orders(rules: Rules) -> Iterator[tuple[str, np.ndarray]]:
    row, column = np.divmod(np.arange(len(rules.grid)), rules.grid.columns)
    usable = rules.usable.any(axis=0)
    yield tr("Rows"), np.lexsort((column, row))
    yield tr("Columns"), np.lexsort((row, column))
    diagonal = row - column + rules.grid.columns - 1
    longest = np.argmax(np.bincount(diagonal, usable))
    yield tr("Diagonal"), np.lexsort((row, diagonal, np.abs(diagonal - longest)))
    yield (
        tr("Spread out"),
        _far_apart(np.column_stack([row, column]), np.flatnonzero(usable), len(rules.kinds)),
    )


def _far_apart(places: np.ndarray, cells: np.ndarray, count: int) -> np.ndarray:
    """The cells, beginning with `count` of them that are each as far as can be from those before."""
    room, chosen = np.full(len(cells), np.inf), []
    for _ in range(count):
        chosen.append(cells[np.argmax(room)])
        room = np.minimum(room, lengths(places[cells] - places[chosen[-1]]))
    return np.concatenate([chosen, cells[np.argsort(-room, kind="stable")]])
