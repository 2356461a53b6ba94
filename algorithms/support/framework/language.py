"""Plugging the catalogue of QGIS's language into `core.i18n`."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QTranslator

from ....core.base.i18n import CATALOGUES, set_translator

CONTEXT = "Heliotect"


def use_qgis_language() -> None:
    """English where there is no catalogue."""
    set_translator(read_catalogue(CATALOGUES / f"heliotect_{qgis_language()}.qm"))


def qgis_language() -> str:
    locale = QgsApplication.locale()
    if utils.iface is not None:
        # The desktop notes here the language that it shows, also when --lang chose it.
        locale = QgsSettings().value("locale/userLocale") or locale
    return re.split(r"[^a-z]", str(locale).lower())[0]


def read_catalogue(path: Path) -> Callable[[str], str] | None:
    translator = QTranslator()
    if not (path.is_file() and translator.load(str(path))):
        return None
    # PyQt takes only ASCII as text here, and our strings have signs such as ° and ².
    return lambda text: translator.translate(CONTEXT, text.encode()) or text
