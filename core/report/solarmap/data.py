"""The site's data, in small files that load by the area in view.

Each is a script that hands its content to `solarMap.receive`, since a page on the disk may not fetch files.
Coordinates are whole centimetres of the map, each as a step from the one before.
"""

from __future__ import annotations

import hashlib
import json
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from shapely import Geometry

from ...base.progress import Progress
from ...geo.polygons import polygons_of
from .projection import WebProjection
from .roofs import Roof

# An area is split until it has no more than these, or one building.
AREA_BUILDINGS, AREA_PANELS = 160, 3000
IDS_A_FILE = 2000
OUTLINE_TOLERANCE_M = 0.03


class DataFiles:
    """`stamp` changes with what was written, so that browsers drop what they have cached."""

    def __init__(self, folder: Path) -> None:
        self.folder, self._digest = folder, hashlib.sha256()

    @property
    def stamp(self) -> str:
        """Eight hexadecimal digits."""
        return self._digest.hexdigest()[:8]

    def write(self, name: str, content: Any) -> None:
        """Save JSON-ready content as the script `name`.js."""
        text = json.dumps([name, content], separators=(",", ":"), allow_nan=False).replace("<", "\\u003c")
        self.write_bytes(f"{name}.js", f"solarMap.receive({text[1:-1]});\n".encode())

    def write_bytes(self, name: str, content: bytes) -> None:
        """Save any file, making its folders."""
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_bytes(content)
        self._digest.update(content)


def write_roofs(
    files: DataFiles,
    roofs: Sequence[Roof],
    outlines: np.ndarray,
    classes: np.ndarray,
    projection: WebProjection,
    progress: Progress,
) -> dict[str, Any]:
    """Write every area's outlines and details, and the indexes. Returns what the page needs to find them.

    `outlines` are the roofs', on the map, and `classes` their places in the legend.
    """
    boxes = shapely.bounds(outlines)
    counts = np.array([len(roof.panels) for roof in roofs])
    areas = list(_split(np.arange(len(roofs)), boxes[:, :2] + boxes[:, 2:], counts))
    simple = shapely.simplify(outlines, OUTLINE_TOLERANCE_M)
    shards: list[list[Any]] = [[] for _ in range(1 + len(roofs) // IDS_A_FILE)]
    listed, searched = [], []
    for number, members in enumerate(progress.each(areas)):
        own = [roofs[i] for i in members]
        files.write(
            f"outlines/{number}", [[roofs[i].id, int(classes[i]), _rings(simple[i])] for i in members]
        )
        files.write(f"details/{number}", [_details(roof, projection) for roof in own])
        box = [*np.floor(boxes[members, :2].min(axis=0)), *np.ceil(boxes[members, 2:].max(axis=0))]
        listed.append([*map(int, box), len(members), int(counts[members].sum())])
        for roof in own:
            shards[zlib.adler32(roof.id.encode(errors="replace")) % len(shards)].append([roof.id, number])
            texts = [value for value in roof.facts.get("fields", ()) if isinstance(value, str)]
            searched.append([roof.id, roof.facts.get("address", ""), *texts])
    for number, shard in enumerate(shards):
        files.write(f"ids/{number}", shard)
    files.write("search", searched)
    return {"areas": listed, "idFiles": len(shards)}


def _split(members: np.ndarray, middles: np.ndarray, panels: np.ndarray) -> Iterator[np.ndarray]:
    if len(members) == 1 or (len(members) <= AREA_BUILDINGS and panels[members].sum() <= AREA_PANELS):
        yield members
        return
    along = middles[members, np.ptp(middles[members], axis=0).argmax()]
    for half in np.array_split(members[np.argsort(along, kind="stable")], 2):
        yield from _split(half, middles, panels)


def _details(roof: Roof, projection: WebProjection) -> dict[str, Any]:
    if not len(roof.panels):
        return roof.facts
    # A panel is a rectangle on a slope, so three corners give its plan.
    corners, owner = shapely.get_coordinates(roof.panels, return_index=True)
    if len(corners) != 5 * len(roof.panels):
        corners, owner = shapely.get_coordinates(shapely.oriented_envelope(roof.panels), return_index=True)
    starts = np.searchsorted(owner, np.arange(len(roof.panels)))
    three = corners[np.minimum(starts[:, None] + np.arange(3), len(corners) - 1)].reshape(-1, 2)
    # Differences of rounded running sums, so that the sum of any number of them is the layer's.
    kwh = np.diff(np.round(np.cumsum(roof.kwh) * 100), prepend=0).astype(int)
    watts = roof.watts[:1] if np.ptp(roof.watts) == 0 else roof.watts
    return {
        **roof.facts,
        "panels": _steps(projection.to_map(three)),
        "kwh": kwh.tolist(),
        "watts": watts.tolist(),
    }


def _rings(outline: Geometry) -> list[list[int]]:
    """Outer rings and holes alike: the page fills by the even-odd rule."""
    rings = (ring for part in polygons_of(outline) for ring in (part.exterior, *part.interiors))
    return [_steps(shapely.get_coordinates(ring)[:-1]) for ring in rings]


def _steps(points: np.ndarray) -> list[int]:
    return np.diff(np.round(points * 100).astype(np.int64), axis=0, prepend=0).ravel().tolist()
