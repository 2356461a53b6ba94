"""Heliotect: solar design in cities. Scripts start from `heliotect.api`."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is late so that the package also works without QGIS."""
    from .plugin import HeliotectPlugin

    return HeliotectPlugin(iface)
