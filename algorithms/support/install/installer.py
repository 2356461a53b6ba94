"""Download, try in another process, and only then put in place."""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
import time
from collections.abc import Sequence
from importlib import metadata
from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy

from ....core.base.errors import HeliotectError
from ....core.base.i18n import tr
from ....core.base.progress import SILENT, Progress
from .child import Outcome
from .interpreter import Python, find_pip, find_python
from .packages import PROTECTED, Package, activate, check_protected, importable, installations, own_folder
from .placeholders import present_versions, remove_placeholders, write_placeholders

# Ready-made wheels only: users have no compiler, and no package gets to run a setup script.
PIP_OPTIONS = (
    *("--only-binary", ":all:", "--no-user", "--no-compile", "--no-warn-conflicts"),
    *("--disable-pip-version-check", "--progress-bar", "off", "--retries", "2"),
)
PARTIAL = ".partial-"
ABANDONED_SECONDS = 24 * 3600
IMPORT_ALL = "import importlib, sys; [importlib.import_module(name) for name in sys.argv[1:]]"


def install(packages: Sequence[Package], progress: Progress = SILENT) -> list[str]:
    """Install all or nothing, ready for import. Returns each new package's name and version."""
    check_protected(packages)
    python = find_python()
    pip = find_pip(python)
    folder = own_folder()
    folder.mkdir(parents=True, exist_ok=True)
    _remove_abandoned(folder)
    with tempfile.TemporaryDirectory(prefix=PARTIAL, dir=folder) as work:
        target = Path(work) / "new"
        _download(python, pip, packages, target, progress.part(0, 0.9))
        remove_placeholders(target)
        _try(python, packages, target, progress.part(0.9, 1))
        added = [f"{d.metadata['Name']} {d.version}" for d in metadata.distributions(path=[str(target)])]
        last = max((int(earlier.name) for earlier in installations()), default=0)
        target.rename(folder / str(last + 1))
    activate()
    return sorted(added, key=str.lower)


def proxy_variables(proxy: QNetworkProxy) -> dict[str, str]:
    """The web proxy of QGIS's options, as pip takes it."""
    kinds = QNetworkProxy.ProxyType
    if proxy.type() not in (kinds.HttpProxy, kinds.HttpCachingProxy) or not proxy.hostName():
        return {}
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    return {"PIP_PROXY": f"http://{login}{proxy.hostName()}:{proxy.port()}"}


def _download(
    python: Python, pip: list[str], packages: Sequence[Package], target: Path, progress: Progress
) -> None:
    """Keep all that QGIS has if the new packages can live with it; else only what must be kept."""
    progress.info(tr("Versions marked +present below are QGIS's own, and stay as they are."))
    wanted = {name for package in packages for name in (package.name, package.extra)}
    everything = {name: version for name, version in present_versions().items() if name not in wanted}
    protected = {name: version for name, version in everything.items() if name in PROTECTED}
    proxy = proxy_variables(QgsNetworkAccessManager.instance().fallbackProxy())
    for kept in (everything, protected):
        # pip's own temporary files go here too, so that a cancel leaves none.
        with tempfile.TemporaryDirectory(prefix="heliotect-") as scratch:
            pins = write_placeholders(kept, Path(scratch) / "present")
            command = [*pip, "install", "--target", str(target), *PIP_OPTIONS, *pins]
            command += [package.requirement for package in packages]
            outcome = python.run(command, progress, TMPDIR=scratch, PIP_REQUIRE_VIRTUALENV="0", **proxy)
        if outcome.ok:
            return
        if not any("ResolutionImpossible" in line for line in outcome.lines):
            message = tr(
                "The packages could not be installed ({reason}). Nothing was changed. Check the internet "
                "connection, the proxy in QGIS's options and the free disk space."
            )
            raise HeliotectError(message.format(reason=_reason(outcome)))
    raise _misfit(outcome)


def _try(python: Python, packages: Sequence[Package], target: Path, progress: Progress) -> None:
    for name in PROTECTED:
        if importable(name) and (target / name).exists():
            raise _misfit(Outcome(False, [name]))
    modules = [name for package in packages for name in package.modules]
    path = os.pathsep.join([str(target), *filter(None, sys.path)])
    outcome = python.run(["-c", IMPORT_ALL, *modules], progress, PYTHONPATH=path)
    if not outcome.ok:
        raise _misfit(outcome)


def _misfit(outcome: Outcome) -> HeliotectError:
    message = tr("The packages do not fit this QGIS ({reason}). Nothing was changed. Install a newer QGIS.")
    return HeliotectError(message.format(reason=_reason(outcome)))


def _reason(outcome: Outcome) -> str:
    """pip's first error, or a traceback's last line."""
    errors = [line.removeprefix("ERROR: ") for line in outcome.lines if line.startswith("ERROR: ")]
    return next(iter(errors or filter(None, reversed(outcome.lines))), "?")


def _remove_abandoned(folder: Path) -> None:
    """What a crash left. A recent one may belong to another QGIS that is still installing."""
    for partial in folder.glob(f"{PARTIAL}*"):
        if time.time() - partial.stat().st_mtime > ABANDONED_SECONDS:
            shutil.rmtree(partial, ignore_errors=True)
