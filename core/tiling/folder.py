"""The folder of a run. Each stage keeps its tiles in a subfolder named after all that they depend on."""

from __future__ import annotations

import gzip
import json
import os
import shutil
import tempfile
import weakref
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..base.errors import InputError
from ..base.files import atomic
from ..base.i18n import tr
from ..base.progress import SILENT, Progress
from .codec import decode, encode, fingerprint

# The layout of the files. Raising it needs a migration from every earlier one.
FORMAT = 1
MARKER = "heliotect-run.json"


@dataclass(frozen=True)
class Finished:
    """A tile's result, with what was said about it so that a resumed run says it again."""

    value: Any
    warnings: tuple[str, ...] = ()


class RunFolder:
    """With no `path` it is temporary, and goes when it is closed or no longer referred to."""

    def __init__(self, path: Path | None = None, temporary_in: Path | None = None) -> None:
        self.kept = path is not None
        self.path = Path(path or tempfile.mkdtemp(prefix="heliotect-", dir=temporary_in)).absolute()
        self._remove = None if self.kept else weakref.finalize(self, shutil.rmtree, self.path, True)
        self._claim()

    def close(self) -> None:
        """Remove the folder, if it is temporary."""
        if self._remove is not None:
            self._remove()

    def stage(self, name: str, inputs: dict[str, Any], kinds: Iterable[type] = ()) -> StageFolder:
        """`kinds` are the record and enum classes that the stage's results hold."""
        path = self.path / f"{name}-{fingerprint(inputs)}"
        path.mkdir(exist_ok=True)
        # In the clear as well, so that a later release can tell what a fingerprint stood for.
        with atomic(path / "inputs.json") as partial:
            partial.write_text(json.dumps(encode(inputs), indent=1), encoding="utf-8")
        return StageFolder(path, {kind.__name__: kind for kind in (Finished, *kinds)}, self.kept)

    def tile_size(self, after: str, grid: Any) -> int | None:
        """The size in cells of the tiles that an earlier run cut from this grid, following that stage."""
        for path in sorted(self.path.glob("*/inputs.json")):
            try:
                inputs = json.loads(path.read_text(encoding="utf-8"))
                if inputs["after"] == after and inputs["tiling"][0] == encode(grid):
                    return max(int(inputs["tiling"][1]), 1)
            except (OSError, ValueError, LookupError, TypeError):
                continue
        return None

    def _claim(self) -> None:
        self.path.mkdir(parents=True, exist_ok=True)
        marker = self.path / MARKER
        if not marker.exists():
            with atomic(marker) as partial:
                partial.write_text(json.dumps({"format": FORMAT}), encoding="utf-8")
        try:
            known = json.loads(marker.read_text(encoding="utf-8"))["format"] == FORMAT
        except (ValueError, KeyError, TypeError):
            known = False
        if not known:
            message = tr(
                "The tiles in {folder} are damaged or come from a newer Heliotect. "
                "Update Heliotect, or choose an empty folder."
            )
            raise InputError(message.format(folder=self.path))


@dataclass(frozen=True)
class StageFolder:
    """A tile is finished once its .json.gz exists; a raster's .npy is written before it."""

    path: Path
    kinds: dict[str, type]
    kept: bool

    def load(self, name: str, progress: Progress = SILENT) -> Finished | None:
        """None for a tile that is missing or damaged, and has to be made again."""
        try:
            stored = json.loads(gzip.decompress((self.path / f"{name}.json.gz").read_bytes()))
            finished = decode(stored, self.kinds, progress)
            if finished.value is None:
                np.load(self.path / f"{name}.npy", mmap_mode="r")
        except (OSError, EOFError, ValueError, zlib.error):
            return None
        return finished

    def save(self, name: str, finished: Finished, progress: Progress = SILENT) -> Finished:
        """A raster stays on disk, and its value becomes None."""
        if isinstance(finished.value, np.ndarray):
            with atomic(self.path / f"{name}.npy") as partial, partial.open("wb") as file:
                np.save(file, finished.value)
                if self.kept:
                    file.flush()
                    os.fsync(file.fileno())
            finished = Finished(None, finished.warnings)
        if self.kept:
            with atomic(self.path / f"{name}.json.gz") as partial:
                partial.write_bytes(gzip.compress(json.dumps(encode(finished, progress)).encode(), 1))
        return finished
