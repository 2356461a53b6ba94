"""The Python packages that core needs and QGIS may lack."""

from __future__ import annotations

from importlib.util import find_spec

from ...core.errors import HeliotectError
from ...core.i18n import tr


def require_packages() -> None:
    missing = [name for name in ("scipy", "shapely", "laspy", "lazrs", "pvlib") if find_spec(name) is None]
    if missing:
        message = tr("Heliotect needs these Python packages: {names}. Install them into QGIS's Python.")
        raise HeliotectError(message.format(names=", ".join(missing)))
