"""The buildings of a CityGML file (1.0 to 3.0), read as a stream."""

from __future__ import annotations

import re
from collections import defaultdict
from pathlib import Path
from typing import Any
from xml.parsers import expat

import numpy as np
import shapely
from shapely import Geometry, Polygon

from ...base.progress import SILENT, Progress
from .model import CityFile, damaged

READ_BYTES = 1 << 20
OWNERS = ("Building", "BuildingPart", "BuildingInstallation")
FACES = ("Polygon", "PolygonPatch", "Triangle", "Rectangle")
# Level 0 is a footprint, which has no roof. Implicit geometries are not in map coordinates.
LEVEL = re.compile(r"lod([1-4])(Solid|MultiSurface|Geometry)")


def is_citygml(path: Path) -> bool:
    """Whether a file is CityGML, and not some other GML."""
    if path.suffix.lower() not in (".gml", ".xml", ".citygml") or not path.is_file():
        return False
    with path.open("rb") as file:
        return bool(re.search(rb"<(\w+:)?CityModel\b", file.read(READ_BYTES).replace(b"\0", b"")))


def read_citygml(path: Path, progress: Progress = SILENT) -> CityFile:
    """Each building with its parts, at the highest level of detail that each has.

    Links need no following: a solid links to faces that the same building holds.
    """
    reader, parser = _Reader(), expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler, parser.EntityDeclHandler = reader.text.append, _refuse
    try:
        with path.open("rb") as file:
            for _ in progress.each(range(0, path.stat().st_size, READ_BYTES)):
                parser.Parse(file.read(READ_BYTES), False)
        parser.Parse(b"", True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        raise damaged(path) from error
    return CityFile.of(path, reader.system, reader.geometries, reader.rows)


def _refuse(*_: Any) -> None:
    raise ValueError("CityGML declares no entities, and they can be made to fill the memory")


class _Reader:
    def __init__(self) -> None:
        self.system = ""
        self.geometries: list[Geometry] = []
        self.rows: list[dict[str, Any]] = []
        self.text: list[str] = []
        # For the building and each part that is open, its faces by level of detail.
        self._owners: list[defaultdict[int, list[Polygon]]] = []
        self._parts: list[tuple[int, list[Polygon]]] = []
        self._key: str | None = None
        self._level = 0
        self._rings: list[np.ndarray] = []
        self._numbers: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        self.text.clear()
        self.system = self.system or attributes.get("srsName", "")
        if name in OWNERS:
            if not self._owners:
                ids = (value for key, value in attributes.items() if key.rpartition(":")[2] == "id")
                self._key, self._parts = next(ids, None), []
            self._owners.append(defaultdict(list))
        elif self._owners and (level := LEVEL.fullmatch(name)):
            self._level = int(level[1])

    def end(self, tag: str) -> None:
        name = tag.rpartition(":")[2]
        if name in OWNERS:
            self._close_owner(name)
        elif not self._level:
            return
        elif name in ("posList", "pos", "coordinates"):
            self._numbers += "".join(self.text).replace(",", " ").split()
        elif name == "LinearRing":
            self._rings.append(np.array(self._numbers, float).reshape(-1, 3))
            self._numbers = []
        elif name in FACES:
            if self._rings and len(self._rings[0]) > 2:
                holes = [ring for ring in self._rings[1:] if len(ring) > 2]
                self._owners[-1][self._level].append(Polygon(self._rings[0], holes))
            self._rings = []
        elif LEVEL.fullmatch(name):
            self._level, self._numbers = 0, []

    def _close_owner(self, name: str) -> None:
        levels = self._owners.pop()
        level = max(levels, default=0)
        if self._owners:
            self._parts.append((level if name == "BuildingPart" else 0, levels[level]))
            return
        # A building may keep a coarse block of its own beside its detailed parts.
        own = levels[level] if all(level >= other for other, _ in self._parts) else []
        if faces := own + [face for _, part in self._parts for face in part]:
            self.geometries.append(shapely.multipolygons(faces))
            self.rows.append({"city_id": self._key})
