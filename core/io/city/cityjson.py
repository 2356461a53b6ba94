"""The buildings of a CityJSON file (1.0 to 2.0), or of a sequence of its features."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...base.progress import SILENT, Progress
from ..text import read_text
from .model import CityFile, damaged

SNIFF_BYTES = 65_536
OUTSIDE = ("Building", "BuildingPart", "BuildingInstallation")
# How many lists stand around the surfaces of each type of geometry.
DEPTHS = {"MultiSurface": 0, "CompositeSurface": 0, "Solid": 1, "MultiSolid": 2, "CompositeSolid": 2}


def is_cityjson(path: Path) -> bool:
    """Whether a file is CityJSON, and not GeoJSON of the same ending."""
    if "json" not in path.suffix.lower() or not path.is_file():
        return False
    with path.open("rb") as file:
        head = file.read(SNIFF_BYTES)
        file.seek(max(path.stat().st_size - SNIFF_BYTES, 0))
        ends = (head + file.read()).replace(b"\0", b"")
    return bool(re.search(rb'"(CityObjects|CityJSON)"|"vertices"\s*:\s*\[\s*\[', ends))


def read_cityjson(path: Path, progress: Progress = SILENT) -> CityFile:
    """Each building with its parts, at the highest level of detail that each has."""
    text = read_text(path)
    geometries, attributes = [], []
    try:
        documents = list(_documents(text))
        transform = documents[0].get("transform") or {"scale": 1, "translate": 0}
        for document, part in progress.parts(documents):
            vertices = np.array(document["vertices"], float).reshape(-1, 3)
            vertices = vertices * transform["scale"] + transform["translate"]
            for key, faces in _buildings(document["CityObjects"], vertices, part):
                geometries.append(shapely.multipolygons(faces))
                attributes.append({"city_id": key, **(document["CityObjects"][key].get("attributes") or {})})
        system = str((documents[0].get("metadata") or {}).get("referenceSystem") or "")
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise damaged(path) from error
    return CityFile.of(path, system, geometries, attributes)


def _documents(text: str) -> Iterator[Any]:
    decoder, content = json.JSONDecoder(), re.compile(r"[^\s\x1e\ufeff]")
    found = content.search(text)
    while found:
        document, end = decoder.raw_decode(text, found.start())
        yield document
        found = content.search(text, end)


def _buildings(
    objects: dict[str, Any], vertices: np.ndarray, progress: Progress
) -> Iterator[tuple[str, Any]]:
    members: dict[str, list[Any]] = {}
    for key, item in objects.items():
        if item["type"] in OUTSIDE:
            members.setdefault(_root(key, objects), []).append(item)
    for key, items in progress.each(members.items()):
        best = [max(_shapes(item), key=_detail) for item in items if _shapes(item)]
        # A building may keep a coarse block of its own beside its detailed parts.
        parts = [
            _detail(shape) for item in items if item["type"] == "BuildingPart" for shape in _shapes(item)
        ]
        own = _shapes(objects[key])
        coarse = own if own and parts and max(map(_detail, own)) < int(max(parts)) else []
        faces = [
            shapely.Polygon(vertices[rings[0]], [vertices[ring] for ring in rings[1:] if len(ring) > 2])
            for shape in best
            if not any(shape is other for other in coarse)
            for rings in _surfaces(shape["boundaries"], DEPTHS[shape["type"]])
            if rings and len(rings[0]) > 2
        ]
        if faces:
            yield key, faces


def _root(key: str, objects: dict[str, Any]) -> str:
    """The building that a part belongs to."""
    if objects[key]["type"] == "Building":
        return key
    parents = [name for name in objects[key].get("parents") or () if name in objects]
    return _root(parents[0], objects) if parents and objects[parents[0]]["type"] in OUTSIDE else key


def _shapes(item: dict[str, Any]) -> list[Any]:
    """Level 0 is a footprint, which has no roof."""
    return [shape for shape in item.get("geometry") or () if shape["type"] in DEPTHS and _detail(shape) >= 1]


def _detail(shape: dict[str, Any]) -> float:
    return float(shape.get("lod", 1))


def _surfaces(boundaries: list[Any], depth: int) -> list[Any]:
    return [face for inner in boundaries for face in _surfaces(inner, depth - 1)] if depth else boundaries
