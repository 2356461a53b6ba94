"""Install the Python packages that this QGIS lacks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputString

from ..core.base.errors import InputError
from ..core.base.i18n import noop, tr
from ..core.options.option import Option
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.install import packages
from .support.install.installer import install
from .support.parameters.group import option_parameter, read_option

CONSENT = Option(
    "CONSENT",
    noop("I agree to download and install the missing packages"),
    noop("Nothing is downloaded without this."),
    advanced=False,
)
WITH_RHINO = Option(
    "WITH_RHINO",
    noop("Also install rhino3dm"),
    noop("Only the Rhino file of a shell roof needs it."),
    advanced=False,
)


class InstallPackages(Algorithm):
    title = noop("Install Python packages")
    section = Group.DATA
    about = noop(
        "Downloads the Python packages that Heliotect needs and this QGIS lacks, into the folder "
        "heliotect-packages of your QGIS profile. It needs no administrator, and leaves QGIS's own numpy, "
        "scipy and GDAL as they are. While Heliotect is on, other plugins see the new packages too. "
        "To undo it, delete that folder."
    )
    keywords = noop("install, packages, dependencies, pip, laspy, pvlib, shapely")
    needs_packages = False

    def declare(self) -> Iterator[Any]:
        yield option_parameter(CONSENT, False)
        yield option_parameter(WITH_RHINO, False)
        yield QgsProcessingOutputString("INSTALLED", tr("Packages installed"))

    def compute(self, run: Run) -> None:
        # Another QGIS may have installed them since this one started.
        packages.activate()
        extras = (packages.RHINO,) if read_option(run, WITH_RHINO, False) else ()
        missing = packages.lacking(packages.REQUIRED + packages.OPTIONAL + extras)
        packages.check_protected(missing)
        if missing and not read_option(run, CONSENT, False):
            message = tr("These packages are missing: {names}. To install them, tick '{label}' (CONSENT).")
            raise InputError(message.format(names=packages.names(missing), label=run.label("CONSENT")))
        run.results["INSTALLED"] = ", ".join(install(missing, run.progress)) if missing else ""
        if packages.restart_notice():
            run.progress.warn(packages.restart_notice())
        else:
            run.progress.info(tr("All the packages are installed."))
