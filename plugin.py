"""What QGIS loads: the Processing provider and, on the desktop, a menu."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt.QtWidgets import QAction

from .algorithms.support.install.offer import InstallOffer
from .core.base.i18n import noop, tr
from .provider import HeliotectProvider

MENU = "&Heliotect"
MENU_ALGORITHMS = (
    "rooftoppotential",
    "solarmap",
    "shelloptimiser",
    "buildingplacement",
    "sampledata",
    "installpackages",
)
MODELS = {
    "rooftop_stages": noop("Open the rooftop stages in the Modeler"),
    "rooftop_stages_photo": noop("Open the rooftop stages with an orthophoto in the Modeler"),
}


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
            is_install = algorithm.name() == "installpackages"
            slot = self.offer.ask if is_install else partial(_open_dialog, algorithm.id())
            self._add(algorithm.icon(), algorithm.displayName(), slot)
        for name, label in MODELS.items():
            self._add(
                QgsApplication.getThemeIcon("/processingModel.svg"),
                tr(label),
                partial(self._open_model, name),
            )
        self.offer.show_if_needed()

    def _add(self, icon: Any, label: str, slot: Callable[..., object]) -> None:
        action = QAction(icon, f"{label}…", self.iface.mainWindow())
        action.triggered.connect(slot)
        self.iface.addPluginToMenu(MENU, action)
        self.actions.append(action)

    def _open_model(self, name: str, checked: bool = False) -> None:
        path = Path(__file__).parent / "models" / f"{name}.model3"
        model = QgsProcessingModelAlgorithm()
        # With no source path, Save asks for a name: an update of the plugin would replace its own files.
        model.fromFile(str(path))
        try:
            # No part of QGIS's stable API, and on its way out.
            from processing.modeler.ModelerDialog import ModelerDialog

            ModelerDialog.create(model).show()
        except (ImportError, AttributeError):
            message = tr("Open {file} in Processing > Model Designer, and save it under another name.")
            self.iface.messageBar().pushInfo("Heliotect", message.format(file=path))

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
