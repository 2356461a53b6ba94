"""Tables of modules."""

from __future__ import annotations

from typing import Any

from ...core.base.i18n import tr
from ...core.rooftop.energy import module_table
from ...core.rooftop.energy.modules import Module
from ..arguments import PathLike, about, existing, is_blank


def read_modules(path: PathLike) -> tuple[Module, ...]:
    """The modules of a CSV or XLSX table."""
    return module_table.read_modules(existing("path", path, tr("a CSV or XLSX table")))


def chosen_modules(value: Any) -> tuple[Module, ...]:
    """From the argument `modules`: a table, a list of them, or nothing."""
    if is_blank(value):
        return ()
    if isinstance(value, (list, tuple)) and all(isinstance(item, Module) for item in value):
        return tuple(value)
    with about("modules"):
        return read_modules(existing("modules", value, tr("a CSV or XLSX table, or a list of Module")))
