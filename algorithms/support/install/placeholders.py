"""Making pip fit new packages to those that QGIS has.

With --target, pip ignores what is installed and would fetch its own numpy. Without it, pip would
uninstall old versions from QGIS. So each package to keep is offered as an empty wheel of its version,
and pinned to that wheel. This works with any pip, and for versions that no index has a wheel of.
"""

from __future__ import annotations

import importlib
import re
import shutil
import zipfile
from collections.abc import Mapping
from importlib import metadata
from pathlib import Path

from .packages import PROTECTED, importable, release

# A local version label, which no index may use.
LABEL = "+present"


def normal_name(name: str) -> str:
    return re.sub(r"[^a-z0-9]+", "_", name.lower()).strip("_")


def present_versions() -> dict[str, str]:
    """Of every package that Python can find now; the first on the path counts."""
    versions: dict[str, str] = {}
    for distribution in metadata.distributions():
        fields = distribution.metadata
        if fields and "Name" in fields and "Version" in fields:
            versions.setdefault(normal_name(fields["Name"]), fields["Version"])
    for name in PROTECTED:
        versions.pop(name, None)
        if importable(name):
            # Some builds of QGIS ship these without their metadata.
            versions[name] = getattr(importlib.import_module(name), "__version__", "")
    numbers = {name: release(version) for name, version in versions.items()}
    return {name: ".".join(map(str, number)) for name, number in numbers.items() if name and number}


def write_placeholders(versions: Mapping[str, str], folder: Path) -> list[str]:
    """Fill a new folder, and return the arguments that make pip use it."""
    folder.mkdir()
    for name, version in versions.items():
        stem = f"{name}-{version}{LABEL}"
        files = {
            "METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}{LABEL}\n",
            "WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
            "RECORD": "",
        }
        with zipfile.ZipFile(folder / f"{stem}-py3-none-any.whl", "w") as wheel:
            for file, text in files.items():
                wheel.writestr(f"{stem}.dist-info/{file}", text)
    pins = folder / "pins.txt"
    pins.write_text("".join(f"{name}=={version}{LABEL}\n" for name, version in versions.items()), "ascii")
    return ["--find-links", str(folder), "--constraint", str(pins)]


def remove_placeholders(target: Path) -> None:
    for folder in target.glob(f"*{LABEL}.dist-info"):
        shutil.rmtree(folder)
