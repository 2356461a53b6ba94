"""The Processing provider. It loads with none of the extra packages installed."""

from __future__ import annotations

import importlib
import logging
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .algorithms.support.base import Algorithm, icon_path


class HeliotectProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "heliotect"

    def name(self) -> str:
        return "Heliotect"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("heliotect")

    def loadAlgorithms(self) -> None:
        for found in pkgutil.iter_modules(algorithms.__path__, f"{algorithms.__name__}."):
            try:
                self._add_from(found.name)
            except Exception:
                # PyQt aborts a script on an exception in a method that C++ calls.
                logging.getLogger(__name__).exception("%s could not be loaded", found.name)

    def _add_from(self, module: str) -> None:
        for item in vars(importlib.import_module(module)).values():
            if isinstance(item, type) and issubclass(item, Algorithm) and item.__module__ == module:
                self.addAlgorithm(item())
