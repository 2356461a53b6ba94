"""The desktop's way to the installer: a message bar, a question and a background task."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
)
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

from ....core.base.i18n import tr
from . import packages

ALGORITHM = "heliotect:installpackages"
LEVELS = Qgis.MessageLevel


class _Log(QgsProcessingFeedback):
    error = ""

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.error = error
        super().reportError(error, fatalError)


class InstallOffer:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self._message: Any = None
        self._task: Any = None
        # The task does not keep these alive.
        self._context, self._log = QgsProcessingContext(), _Log()

    def show_if_needed(self) -> None:
        if packages.lacking(packages.REQUIRED):
            self._say(tr("Some Python packages are missing or too old."), LEVELS.Warning, tr("Install…"))

    def ask(self) -> None:
        """Install what is missing, if the user agrees."""
        if self._task is not None:
            return
        missing = packages.lacking(packages.REQUIRED + packages.OPTIONAL)
        if not missing:
            self._say_ready()
            return
        algorithm = QgsApplication.processingRegistry().algorithmById(ALGORITHM)
        question = tr("Install {names}, and the packages that they need?").format(
            names=packages.names(missing)
        )
        text = f"{question}\n\n{algorithm.shortHelpString()}"
        if QMessageBox.question(self.iface.mainWindow(), "Heliotect", text) == QMessageBox.StandardButton.Yes:
            self._log = _Log()
            self._task = QgsProcessingAlgRunnerTask(algorithm, {"CONSENT": True}, self._context, self._log)
            self._task.executed.connect(self._finished)
            self._say(tr("Installing the packages. This may take a few minutes."), LEVELS.Info)
            QgsApplication.taskManager().addTask(self._task)

    def withdraw(self) -> None:
        if self._task is not None:
            task, self._task = self._task, None
            task.executed.disconnect(self._finished)
            task.cancel()
            task.waitForFinished()
        self._clear()

    def _finished(self, ok: bool, results: Any) -> None:
        self._task = None
        if self._log.isCanceled():
            self._clear()
            self.show_if_needed()
        elif ok:
            self._say_ready()
        else:
            self._say(self._log.error, LEVELS.Critical, tr("Install…"))

    def _say_ready(self) -> None:
        notice = packages.restart_notice()
        ready = tr("All the packages are installed.")
        self._say(notice or ready, LEVELS.Warning if notice else LEVELS.Success)

    def _say(self, text: str, level: Any, button_label: str = "") -> None:
        self._clear()
        bar = self.iface.messageBar()
        self._message = bar.createMessage("Heliotect", escape(text))
        if button_label:
            button = QPushButton(button_label)
            button.clicked.connect(self.ask)
            self._message.layout().addWidget(button)
        bar.pushWidget(self._message, level)

    def _clear(self) -> None:
        if self._message is not None and not sip.isdeleted(self._message):
            self.iface.messageBar().popWidget(self._message)
        self._message = None
