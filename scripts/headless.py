"""Real QGIS without a window, with Heliotect's provider: for the demo, the tests and the benchmarks."""

from __future__ import annotations

import atexit
import functools
import os
import shutil
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsApplication


@functools.cache
def start_qgis() -> tuple[QgsApplication, object]:
    """Start once, in a throwaway profile. The cache keeps the application and the provider alive."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    profile = tempfile.mkdtemp(prefix="heliotect-profile-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
    application = QgsApplication([], True, profile)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))

    from processing.core.Processing import Processing

    from heliotect.provider import HeliotectProvider

    Processing.initialize()
    provider = HeliotectProvider()
    QgsApplication.processingRegistry().addProvider(provider)
    return application, provider
