"""The Processing provider. It loads with none of the extra packages installed."""

from __future__ import annotations

import logging
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .algorithms.support.framework.base import Algorithm, icon_path
from .algorithms.support.framework.language import use_qgis_language
from .algorithms.support.install.packages import activate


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
        # Here and not in the plugin, which a script that adds the provider never starts.
        activate()
        use_qgis_language()
        for found in pkgutil.iter_modules(algorithms.__path__, f"{algorithms.__name__}."):
            try:
                self._add_from(found.name)
            except Exception:
                # PyQt aborts a script on an exception in a method that C++ calls.
                logging.getLogger(__name__).exception("%s could not be loaded", found.name)

    def _add_from(self, module: str) -> None:
        # QGIS watches __import__, but not importlib, to know what to drop when it reloads a plugin.
        for item in vars(__import__(module, fromlist=["__name__"])).values():
            if isinstance(item, type) and issubclass(item, Algorithm) and item.__module__ == module:
                self.addAlgorithm(item())
