"""Outputs are written in a hidden folder beside their destination, and moved there when all are whole."""

from __future__ import annotations

import os
import re
import shutil
import sqlite3
import uuid
from contextlib import closing
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ....core.base.errors import HeliotectError, InputError
from ....core.base.i18n import tr
from ....core.base.progress import Progress

# What an older file of the same name may have left, which readers would apply to the new one.
STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")
INPUT_TYPES = ("file", "source", "vector", "raster", "pointcloud")
COPY_BYTES = 2**23


def not_written(destination: str, reason: str) -> HeliotectError:
    message = tr("{file} could not be written ({reason}). Check the free disk space and the permissions.")
    return HeliotectError(message.format(file=destination, reason=reason))


def check_written(destination: str) -> None:
    """Raise if GDAL has failed in this thread since `gdal.ErrorReset()`."""
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise not_written(destination, gdal.GetLastErrorMsg())


def _check_not_held(path: Path) -> None:
    """Windows refuses to rename a file that is open, as it would refuse to replace it."""
    try:
        if path.is_file():
            os.replace(path, path)
    except PermissionError as error:
        message = tr(
            "{file} is open in QGIS or another program, or is protected, and cannot be replaced. "
            "Remove its layer from the project, or choose another output file."
        )
        raise InputError(message.format(file=path)) from error


def _check_no_other_layers(path: Path) -> None:
    """A raster is written as a whole file, which would wipe out a GeoPackage's other layers."""
    if path.suffix.lower() != ".gpkg" or not path.is_file():
        return
    query = "SELECT table_name FROM gpkg_contents WHERE table_name != ? OR data_type = 'features'"
    try:
        with closing(sqlite3.connect(path, timeout=1)) as database:
            others = [name for (name,) in database.execute(query, [path.stem])]
    except sqlite3.DatabaseError as error:
        # A file that is merely locked may hold anything.
        others = ["…"] if "locked" in str(error) else []
    if others:
        message = tr(
            "{file} holds other layers ({layers}), which a raster would replace. "
            "Write the raster to a file of its own, such as a GeoTIFF."
        )
        raise InputError(message.format(file=path, layers=", ".join(others[:5])))


def _copy_out(source: str, folder: Path, progress: Progress) -> None:
    for name in gdal.ReadDirRecursive(source) or ():
        if name.endswith("/"):
            continue
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        stored = gdal.VSIFOpenL(f"{source}/{name}", "rb")
        try:
            with (folder / name).open("wb") as file:
                while piece := gdal.VSIFReadL(1, COPY_BYTES, stored):
                    progress(0)
                    file.write(piece)
        finally:
            gdal.VSIFCloseL(stored)


class Staging:
    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any, progress: Progress) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._progress = progress
        self._folders: dict[Path, Path] = {}
        self._in_memory: dict[str, Path] = {}
        self._rasters: list[Path] = []

    def stand_in(self, destination: Path) -> Path:
        """The path to write instead. Files put beside it, such as a shapefile's parts, move with it."""
        parent = destination.absolute().parent
        if parent not in self._folders:
            # On Windows `mkdtemp` retries for ever where it may not write, and makes its files private.
            folder = parent / f".heliotect-partial-{uuid.uuid4().hex[:12]}"
            try:
                folder.mkdir(parents=True)
            except OSError as error:
                raise not_written(str(destination), error.strerror or str(error)) from error
            self._folders[parent] = folder
        return self._folders[parent] / destination.name

    def stand_in_memory(self, destination: Path) -> str:
        """A path in GDAL's memory, for the formats whose drivers do not notice a full disk."""
        folder = f"/vsimem/heliotect-{uuid.uuid4().hex}"
        gdal.Mkdir(folder, 0o700)
        self._in_memory[folder] = destination
        return f"{folder}/{destination.name}"

    def check(self) -> None:
        """Refuse, before any work, an output that would replace what must stay, or cannot be written."""
        definitions = self._algorithm.parameterDefinitions()
        taken = {self.plain_file(d.name()): d for d in definitions if d.type() in INPUT_TYPES}
        for output in self._algorithm.destinationParameterDefinitions():
            path = self.plain_file(output.name())
            if path is None:
                continue
            if path in taken:
                message = tr(
                    "{file} is given both for '{first}' and for '{second}'. Choose another output file."
                )
                raise InputError(
                    message.format(file=path, first=taken[path].description(), second=output.description())
                )
            taken[path] = output
            _check_not_held(path)
            if output.type() == "rasterDestination":
                _check_no_other_layers(path)
                self._rasters.append(path)
            if output.type() != "folderDestination":
                self.stand_in(path)

    def plain_file(self, name: str) -> Path | None:
        """The file that a parameter names; None for temporary layers and database tables."""
        value = self._unwrapped(self._parameters.get(name))
        if isinstance(value, str) and not self._algorithm.parameterDefinition(name).isDestination():
            value = QgsProcessingUtils.mapLayerFromString(value, self._context, False) or value
        if isinstance(value, QgsMapLayer):
            value = value.source()
        if not isinstance(value, (str, Path)) or value == QgsProcessing.TEMPORARY_OUTPUT:
            return None
        text = str(value).split("|")[0]
        # A provider's prefix, as in "memory:" or "ogr:", is longer than a drive's letter.
        return Path(text).resolve() if Path(text).suffix and not re.match(r"\w{2,}:", text) else None

    def commit(self) -> None:
        # A layer of this very run may have gone into the file since.
        for path in self._rasters:
            _check_no_other_layers(path)
        for source, destination in self._in_memory.items():
            try:
                _copy_out(source, self.stand_in(destination).parent, self._progress.part(1, 1))
            except OSError as error:
                raise not_written(str(destination), error.strerror or str(error)) from error
        for parent, folder in self._folders.items():
            for path in sorted(folder.iterdir()):
                for ending in STALE_ENDINGS:
                    (parent / (path.name + ending)).unlink(missing_ok=True)
                os.replace(path, parent / path.name)

    def discard(self) -> None:
        for source in self._in_memory:
            gdal.RmdirRecursive(source)
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)

    def _unwrapped(self, value: Any) -> Any:
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            return value.valueAsString(self._context.expressionContext())[0]
        return value
