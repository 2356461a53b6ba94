"""QGIS's command line, with this checkout as an enabled plugin of a new profile."""

import json
import os
import shutil
import subprocess
import sysconfig

from heliotect.algorithms.support.install.packages import own_folder
from helpers.data import ROOT


def qgis_process(folder, algorithm, **parameters):
    """The algorithm's results."""
    (folder / "plugins").mkdir()
    (folder / "plugins" / "heliotect").symlink_to(ROOT)
    # Where the install action puts them: QGIS 3.40 imports any shapely that is on its path at start-up.
    packages = folder / "profile/profiles/default/heliotect-packages" / own_folder().name
    packages.mkdir(parents=True)
    (packages / "1").symlink_to(sysconfig.get_path("purelib"))
    environment = {
        **os.environ,
        "QT_QPA_PLATFORM": "offscreen",
        "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
        "QGIS_PLUGINPATH": str(folder / "plugins"),
        # QGIS finds its Python's library through the first python3 on the path.
        "PATH": "/usr/bin:/bin",
    }
    # Debian 12's wrapper passes an option that the program refuses.
    program = shutil.which("qgis_process.bin") or "qgis_process"

    def call(*arguments):
        done = subprocess.run(
            [program, *arguments], env=environment, capture_output=True, text=True, check=False
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    call("plugins", "enable", "heliotect")
    printed = call(
        "--json", "run", f"heliotect:{algorithm}", "--", *(f"{k}={v}" for k, v in parameters.items())
    )
    return json.loads(printed[printed.index("{") :])["results"]
