"""The first code that a worker process runs. It is run by its path, as the package cannot be imported yet."""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import sys
from importlib import import_module
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from threading import Thread


def _import_package(name: str) -> None:
    """Under the name that it has in the parent, which need not be its folder's."""
    spec = spec_from_file_location(name, Path(__file__).parents[2] / "__init__.py")
    if spec is None or spec.loader is None:
        raise ImportError(name)
    sys.modules[name] = package = module_from_spec(spec)
    spec.loader.exec_module(package)


def _end_with_parent() -> None:
    if (parent := multiprocessing.parent_process()) is not None:
        parent.join()
        os._exit(1)


if __name__ == "__worker__":
    # Ctrl-C is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_parent, daemon=True).start()
    _import_package(globals()["package"])
    vars(import_module(globals()["module"]))["_parent"] = globals()["pipe"]
    # Records hold no cycles, and looking for them among the modules' objects again and again is slow.
    gc.set_threshold(20_000)
