"""The differences between QGIS 3.22 and 4."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant

_TYPE_NAMES = {int: ("Int", "Int"), float: ("Double", "Double"), str: ("QString", "String")}


def make_field(name: str, kind: type, *, large: bool = False) -> QgsField:
    """`large` gives whole numbers 64 bits."""
    new, old = ("LongLong", "LongLong") if large and kind is int else _TYPE_NAMES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, new))
    return QgsField(name, getattr(QVariant, old))


def plain(value: Any) -> Any:
    """An attribute, with NULL as None on Qt 5 too."""
    return None if isinstance(value, QVariant) and value.isNull() else value
