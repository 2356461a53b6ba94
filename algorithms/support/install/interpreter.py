"""Finding the Python program that matches the Python inside QGIS, and a pip for it."""

from __future__ import annotations

import sys
import sysconfig
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from qgis.core import QgsApplication

from ....core.base.errors import HeliotectError
from ....core.base.i18n import tr
from ....core.base.progress import SILENT, Progress
from .child import Outcome, run_child

# The suffix of compiled modules names the version, the system and the processor.
PROBE = "from importlib.machinery import EXTENSION_SUFFIXES as suffixes; print(suffixes[0])"
# Where Python's ensurepip and Linux distributions keep a pip that is not installed.
WHEEL_FOLDERS = (
    Path(sysconfig.get_path("stdlib")) / "ensurepip" / "_bundled",
    Path("/usr/share/python-wheels"),
)


@dataclass(frozen=True)
class Python:
    program: Path
    variables: Mapping[str, str] = field(default_factory=dict)

    def run(self, arguments: Sequence[str], progress: Progress = SILENT, **variables: str) -> Outcome:
        return run_child([str(self.program), *arguments], {**self.variables, **variables}, progress)


def candidates(executable: Path, prefixes: Sequence[Path]) -> Iterator[Path]:
    """On Windows and macOS `executable` is QGIS itself, which would open a second window."""
    if executable.name.lower().startswith("python"):
        yield executable
    names = ("python{}.{}".format(*sys.version_info), "python3", "python", "python.exe", "python3.exe")
    for folder in (*prefixes, executable.parent):
        for path in (place / name for place in (folder, folder / "bin") for name in names):
            if path.is_file():
                yield path


def find_python() -> Python:
    """Never one from PATH, whose compiled packages might not load in QGIS."""
    prefixes = [Path(sys.prefix), Path(sys.base_prefix), Path(QgsApplication.applicationDirPath())]
    for program in dict.fromkeys(candidates(Path(sys.executable), prefixes)):
        # A Python that was moved into an application bundle has to be told where its library is.
        for python in (Python(program), Python(program, {"PYTHONHOME": sys.base_prefix})):
            if EXTENSION_SUFFIXES[0] in python.run(["-c", PROBE]).lines:
                return python
    message = tr("The Python program of this QGIS was not found in {folder}. Install QGIS again.")
    raise HeliotectError(message.format(folder=sys.prefix))


def worker_python() -> tuple[Path, Mapping[str, str]]:
    """The program for worker processes, and the variables that it needs."""
    python = find_python()
    return windowless(python.program), python.variables


def windowless(program: Path) -> Path:
    """On Windows, python.exe would open a console window for each worker."""
    if program.suffix.lower() != ".exe":
        return program
    for name in (program.name.lower().replace("python", "pythonw"), "pythonw.exe"):
        if program.with_name(name).is_file():
            return program.with_name(name)
    raise HeliotectError(tr("pythonw.exe is missing in {folder}").format(folder=program.parent))


def find_pip(python: Python) -> list[str]:
    """The arguments that start pip. It can run from inside its wheel, without being installed."""
    wheels = (wheel for folder in WHEEL_FOLDERS for wheel in sorted(folder.glob("pip-*.whl"), reverse=True))
    for arguments in (["-m", "pip"], *([str(wheel / "pip")] for wheel in wheels)):
        if python.run([*arguments, "--version"]).ok:
            return arguments
    message = tr(
        "The Python of this QGIS has no pip, the program that installs packages. Add python3-pip with "
        "your system's package manager (on Windows, the OSGeo4W setup), and try again."
    )
    raise HeliotectError(message)
