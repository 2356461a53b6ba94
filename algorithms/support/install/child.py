"""Running another program, with its output in the log, so that the user can cancel it."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

from ....core.base.progress import SILENT, Progress

POLL_MS = 100
# pip does not say how far it is. The bar is half full after this many lines.
HALF_WAY_LINES = 20


@dataclass(frozen=True)
class Outcome:
    ok: bool
    lines: list[str]


def run_child(command: Sequence[str], variables: Mapping[str, str], progress: Progress = SILENT) -> Outcome:
    """`variables` are added to our environment. QProcess uses no shell, and opens no console on Windows."""
    environment = QProcessEnvironment()
    for name, value in {**os.environ, "PYTHONIOENCODING": "utf-8", **variables}.items():
        environment.insert(name, value)
    process = QProcess()
    process.setProcessEnvironment(environment)
    process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
    process.start(command[0], list(command[1:]))
    if not process.waitForStarted():
        return Outcome(False, [process.errorString()])
    process.closeWriteChannel()
    lines: list[str] = []
    try:
        running = True
        while running:
            process.waitForFinished(POLL_MS)
            running = process.state() != QProcess.ProcessState.NotRunning
            while process.canReadLine() or (not running and process.bytesAvailable()):
                lines.append(bytes(process.readLine()).decode(errors="replace").rstrip())
                progress.info(lines[-1])
            progress(len(lines) / (len(lines) + HALF_WAY_LINES))
    finally:
        process.kill()
        process.waitForFinished()
    ok = process.exitStatus() == QProcess.ExitStatus.NormalExit and process.exitCode() == 0
    return Outcome(ok, lines)
