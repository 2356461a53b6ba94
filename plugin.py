"""What QGIS loads: the Processing provider and, on the desktop, a menu."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QAction

from .algorithms.support.install.offer import InstallOffer
from .provider import HeliotectProvider

MENU = "&Heliotect"
MENU_ALGORITHMS = ("rooftoppotential", "shelloptimiser", "buildingplacement", "sampledata", "installpackages")


class HeliotectPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: HeliotectProvider | None = None
        self.offer: InstallOffer | None = None
        self.actions: list[QAction] = []

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = HeliotectProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()
        self.offer = InstallOffer(self.iface)
        registry = QgsApplication.processingRegistry()
        for algorithm in filter(None, (registry.algorithmById(f"heliotect:{n}") for n in MENU_ALGORITHMS)):
            action = QAction(algorithm.icon(), f"{algorithm.displayName()}…", self.iface.mainWindow())
            is_install = algorithm.name() == "installpackages"
            action.triggered.connect(self.offer.ask if is_install else partial(_open_dialog, algorithm.id()))
            self.iface.addPluginToMenu(MENU, action)
            self.actions.append(action)
        self.offer.show_if_needed()

    def unload(self) -> None:
        if self.offer is not None:
            self.offer.withdraw()
        while self.actions:
            action = self.actions.pop()
            self.iface.removePluginMenu(MENU, action)
            action.deleteLater()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None


def _open_dialog(algorithm_id: str, checked: bool = False) -> None:
    import processing

    processing.execAlgorithmDialog(algorithm_id)
