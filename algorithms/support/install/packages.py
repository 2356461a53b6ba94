"""The Python packages that core needs and QGIS may lack, and the plugin's own folder for them."""

from __future__ import annotations

import importlib
import platform
import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from qgis.core import QgsApplication

from ....core.base.errors import HeliotectError
from ....core.base.i18n import tr
from .isolation import isolate_wheels, shapely_is_mixed


@dataclass(frozen=True)
class Package:
    """`name` is pip's, and the module's unless `module` is given. An `extra` must come with it."""

    name: str
    minimum: str
    extra: str = ""
    module: str = ""
    below: str = ""

    @property
    def modules(self) -> list[str]:
        return list(filter(None, (self.module or self.name, self.extra)))

    @property
    def requirement(self) -> str:
        versions = f">={self.minimum}" + (f",<{self.below}" if self.below else "")
        return self.name + (f"[{self.extra}]" if self.extra else "") + versions


REQUIRED = (
    Package("contourpy", "1.0"),
    Package("jinja2", "3.0"),
    Package("laspy", "2.5", extra="lazrs"),
    Package("numpy", "1.20"),
    Package("pandas", "1.3"),
    Package("pvlib", "0.13"),
    Package("scipy", "1.8"),
    Package("shapely", "2.0"),
)
# Installed with the others, but each serves only one task.
OPTIONAL = (
    Package("demandlib", "0.2.1", below="0.2.2"),  # standard profiles of consumption
    Package("openpyxl", "3.0"),  # XLSX files
    Package("pillow", "8.0", module="PIL"),  # the solar map's pictures
    Package("tzfpy", "0.16"),  # the site's time zone
    Package("xstatic-leaflet", "1.9", module="xstatic.pkg.leaflet"),  # the solar map
)
# Only on request, since some systems have no wheel of it.
RHINO = Package("rhino3dm", "8")
# QGIS's own code is compiled against these. Where it has one, no other version may be loaded.
PROTECTED = ("numpy", "scipy", "osgeo")


def release(version: str) -> tuple[int, ...]:
    """The leading numbers of a version: "1.5.3+dfsg" is (1, 5, 3)."""
    found = re.match(r"\d+(\.\d+)*", version)
    return tuple(map(int, found[0].split("."))) if found else ()


def importable(name: str) -> bool:
    try:
        return sys.modules.get(name) is not None or find_spec(name) is not None
    except ImportError:
        return False


def installed_version(name: str, path: Iterable[str] | None = None) -> str:
    """Without importing it. Empty where the package does not say."""
    found = metadata.distributions(name=name, path=list(sys.path if path is None else path))
    return next((distribution.version or "" for distribution in found), "")


def lacking(packages: Iterable[Package]) -> list[Package]:
    """Those that are missing or too old."""
    return [
        package
        for package in packages
        if not all(map(importable, package.modules)) or _older(installed_version(package.name), package)
    ]


def names(packages: Iterable[Package]) -> str:
    return ", ".join(f"{package.name} ≥ {package.minimum}" for package in packages)


def own_folder() -> Path:
    """In the QGIS profile, so that it outlives an update of the plugin.

    Its name holds what the packages were chosen to fit, since several QGIS versions share a profile.
    """
    root = Path(QgsApplication.qgisSettingsDirPath()) / "heliotect-packages"
    outside = [entry for entry in sys.path if root not in Path(entry).parents]
    parts = ["py{}.{}".format(*sys.version_info), platform.machine().lower()]
    for name in ("numpy", "scipy"):
        parts.append(name + ".".join(map(str, release(installed_version(name, outside))[:2])))
    return root / "-".join(parts)


def installations() -> list[Path]:
    """Each install adds a numbered folder, since Windows cannot replace a library that is in use."""
    folders = (folder for folder in own_folder().glob("*") if folder.name.isdecimal())
    return sorted(folders, key=lambda folder: int(folder.name))


def activate() -> None:
    """Let Python find what was installed, ahead of any older version."""
    for folder in map(str, installations()):
        if folder not in sys.path:
            sys.path.insert(0, folder)
            importlib.invalidate_caches()
    isolate_wheels()


def check_protected(packages: Iterable[Package]) -> None:
    """Refuse where one of QGIS's own packages is among those that are too old."""
    old = [package for package in packages if package.name in PROTECTED and importable(package.name)]
    if old:
        message = tr(
            "Heliotect needs {names}. The version in this QGIS is older, and replacing it could break QGIS. "
            "Install a newer QGIS."
        )
        raise HeliotectError(message.format(names=names(old)))


def restart_notice() -> str:
    """What to tell a user in whose session an unusable version is already loaded; else nothing."""
    if shapely_is_mixed():
        return tr(
            "Another plugin or a script has loaded shapely in a way that would crash QGIS. "
            "Restart QGIS. If this message returns, turn that plugin off, or uninstall the shapely "
            "that pip installed."
        )
    old = [p for p in REQUIRED if _older(getattr(sys.modules.get(p.name), "__version__", ""), p)]
    message = tr(
        "Heliotect needs {names}, but an older version is already loaded. Restart QGIS. "
        "If this message returns, turn off the plugin that loads the older version."
    )
    return message.format(names=names(old)) if old else ""


def how_to_install(missing: str) -> str:
    message = tr(
        "Heliotect needs these Python packages: {names}. To get them, run 'Install Python packages' "
        "(heliotect:installpackages) from the Processing Toolbox, or from the menu Plugins > Heliotect."
    )
    return message.format(names=missing)


def require_packages() -> None:
    activate()
    missing = lacking(REQUIRED)
    check_protected(missing)
    problem = how_to_install(names(missing)) if missing else restart_notice()
    if problem:
        raise HeliotectError(problem)


def _older(version: str, package: Package) -> bool:
    known = release(version)
    return bool(known) and (*known, 0) < release(package.minimum)
