"""Keeping a wheel's own copy of a C library apart from the copy inside QGIS, on Linux.

shapely's wheel brings GEOS, h5py's (which pvlib uses) HDF5, and pyproj's (which laspy imports if it is
there) PROJ. In the QGIS program, the linker would take each function from QGIS's copy where that has it,
and the rest from the wheel's. One copy then gets the other's objects, and QGIS crashes. Loaded first with
RTLD_DEEPBIND, a wheel uses only its own copy; Python's later import finds the modules already linked.
"""

from __future__ import annotations

import ctypes
import os
import sys
from importlib.util import find_spec
from pathlib import Path

# Each package, and a function by which its library shows in a program.
LIBRARIES = {"shapely": "GEOSversion", "h5py": "H5open", "pyproj": "proj_info"}
# Kept on `sys`, because the libraries stay loaded when QGIS reloads the plugin.
_isolated: set[Path] = vars(sys).setdefault("_heliotect_isolated", set())


def isolate_wheels() -> None:
    """Call before those packages are imported. It imports none of them."""
    for name in LIBRARIES:
        folder = _clashing_folder(name)
        if folder is None or folder in _isolated or name in sys.modules:
            continue
        try:
            for module in sorted(folder.glob("*.so")):
                ctypes.CDLL(str(module), os.RTLD_DEEPBIND)
        except OSError:
            # The import will fail too, and say why.
            continue
        _isolated.add(folder)


def shapely_is_mixed() -> bool:
    """Whether shapely was imported before it could be isolated, and needs a newer GEOS than QGIS's."""
    folder = _clashing_folder("shapely")
    if folder is None or folder in _isolated or "shapely" not in sys.modules:
        return False
    version = ctypes.CDLL(None).GEOSversion
    version.restype = ctypes.c_char_p
    in_qgis = tuple(map(int, version().split(b".")[:2]))
    return in_qgis < getattr(sys.modules["shapely"], "geos_version", ())[:2]


def _clashing_folder(name: str) -> Path | None:
    """The package's folder, if it brings a library that this program has too."""
    if not (hasattr(os, "RTLD_DEEPBIND") and hasattr(ctypes.CDLL(None), LIBRARIES[name])):
        return None
    try:
        spec = find_spec(name)
    except (ImportError, ValueError):
        return None
    if spec is None or spec.origin is None:
        return None
    folder = Path(spec.origin).parent
    brings_its_own = any(folder.with_name(f"{stem}.libs").is_dir() for stem in (name, name.title()))
    return folder if brings_its_own else None
