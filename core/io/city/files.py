"""Opening a city model by what its file holds."""

from __future__ import annotations

from pathlib import Path

from ...base.progress import SILENT, Progress
from .citygml import is_citygml, read_citygml
from .cityjson import is_cityjson, read_cityjson
from .model import CityFile


def read_city_file(path: Path, progress: Progress = SILENT) -> CityFile | None:
    """The buildings of a CityJSON or CityGML file; None for any other, which may be an ordinary layer."""
    if is_cityjson(path):
        return read_cityjson(path, progress)
    return read_citygml(path, progress) if is_citygml(path) else None
