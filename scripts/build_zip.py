"""Build the plugin's zip in dist/, as the QGIS plugin repository wants it."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

import tomllib

from build_help import help_files

ROOT = Path(__file__).resolve().parents[1]
MAX_BYTES = 25_000_000
PUBLISHER_FIELDS = ("email", "repository", "tracker", "homepage")
# A fixed date, so that the same source gives the same zip.
DATE = (2000, 1, 1, 0, 0, 0)


def shipped_files() -> list[Path]:
    """What the wheel holds, with the licence and the README."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    patterns = ["*.py", "LICENSE", "README.md", *project["tool"]["setuptools"]["package-data"]["heliotect"]]
    found = {path.relative_to(ROOT) for pattern in patterns for path in ROOT.glob(pattern) if path.is_file()}
    return sorted(path for path in found if not any(p.startswith((".", "__pycache__")) for p in path.parts))


def plugin_metadata() -> configparser.SectionProxy:
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    return parser["general"]


def build_zip(folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"heliotect-{plugin_metadata()['version']}.zip"
    with zipfile.ZipFile(path, "w") as archive:
        source = ((file.as_posix(), (ROOT / file).read_bytes()) for file in shipped_files())
        for name, content in (*source, *help_files()):
            entry = zipfile.ZipInfo(f"heliotect/{name}", DATE)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path


def main() -> None:
    path = build_zip(ROOT / "dist")
    size = path.stat().st_size
    if size > MAX_BYTES:
        path.unlink()
        sys.exit(f"The zip has {size:,} bytes, and the plugin repository takes {MAX_BYTES:,}.")
    print(f"{path.relative_to(ROOT)}: {size / 1000:.0f} kB")
    empty = [field for field in PUBLISHER_FIELDS if not plugin_metadata().get(field)]
    if empty:
        print(f"It installs as it is. To publish it, fill in metadata.txt: {', '.join(empty)}.")


if __name__ == "__main__":
    main()
