"""Reading the points of one file, a chunk at a time."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import Any

import laspy
import numpy as np

from ...base.progress import SILENT, Progress
from ...base.threads import thread_count
from ...geo.grid import Bounds, grown, hull, overlaps
from .header import Header, cut_off, opened
from .points import BUILDING, GROUND, VEGETATION, Points, of_classes, unwanted_classes

CHUNK_POINTS = 500_000
# An index is asked for about this many points at a time. Each answer decompresses its top levels again.
QUERY_POINTS = 4_000_000
EARLY_RETURN = VEGETATION[-1]


@dataclass(frozen=True)
class Selection:
    """Which points to read. Classes that the user has `named` are never taken for noise.

    `within` is in ground metres. With `mark_early`, an echo that is not the last of its pulse gets the class
    `EARLY_RETURN`, unless it is ground or building.
    """

    named: tuple[int, ...] = ()
    within: Bounds | None = None
    mark_early: bool = False

    def reaches(self, header: Header, across: float) -> bool:
        """Whether a file may hold such points. `across` is metres per map unit."""
        if self.within is None or not header.sure_bounds:
            return True
        return overlaps(header.bounds, _in_map_units(self.within, across))


ALL = Selection()


def read_points(
    header: Header,
    across: float,
    up: float,
    chosen: Selection,
    dropped: Counter[int],
    progress: Progress = SILENT,
) -> Iterator[Points]:
    """A file's usable points, with x and y times `across` and z times `up`. Counts the `dropped` by class."""
    unwanted = unwanted_classes(header.point_format, chosen.named)
    box = None if chosen.within is None else _in_map_units(chosen.within, across)
    if box is not None and header.indexed and header.sure_bounds and hull([box, header.bounds]) != box:
        chunks = _indexed_chunks(header, box, progress)
    else:
        chunks = _all_chunks(header, progress)
    for chunk in chunks:
        classes = np.array(chunk.classification, np.uint8)
        x, y, z = np.asarray(chunk.x) * across, np.asarray(chunk.y) * across, np.asarray(chunk.z) * up
        if not np.isfinite(x + y + z).all():
            raise cut_off(header.path)
        kept = ~np.asarray(chunk.withheld, bool)
        if chosen.within is not None:
            west, south, east, north = chosen.within
            kept &= (x >= west) & (x <= east) & (y >= south) & (y <= north)
        noise = kept & of_classes(classes, unwanted)
        dropped.update({code: int(n) for code, n in enumerate(np.bincount(classes[noise])) if n})
        if chosen.mark_early:
            number = np.asarray(chunk.return_number)
            early = (number > 0) & (number < np.asarray(chunk.number_of_returns))
            classes[early & ~of_classes(classes, (GROUND, BUILDING))] = EARLY_RETURN
        yield Points(x, y, z, classes)[kept & ~noise]


def _in_map_units(bounds: Bounds, across: float) -> Bounds:
    west, south, east, north = (edge / across for edge in bounds)
    return west, south, east, north


def _all_chunks(header: Header, progress: Progress) -> Iterator[Any]:
    done = 0
    backend = laspy.LazBackend.Lazrs if thread_count() == 1 else None
    with opened(header.path, partial(laspy.open, laz_backend=backend)) as reader:
        for chunk in reader.chunk_iterator(CHUNK_POINTS):
            done += len(chunk)
            progress(done / header.count)
            yield chunk
    if done < header.count:
        raise cut_off(header.path)


def _indexed_chunks(header: Header, box: Bounds, progress: Progress) -> Iterator[Any]:
    """Only the chunks of a COPC file that reach into the box. A point on a seam comes twice."""
    whole = np.reshape(grown(header.bounds, 1), (2, 2))
    low, high = np.clip(np.reshape(box, (2, 2)), *whole)
    share = np.prod((high - low) / (whole[1] - whole[0]))
    steps = max(math.ceil(math.sqrt(header.count * share / QUERY_POINTS)), 1)
    size = (high - low) / steps
    with opened(header.path, laspy.CopcReader) as reader:
        for place in progress.each(list(product(range(steps), repeat=2))):
            yield reader.query(laspy.copc.Bounds(low + size * place, low + size * place + size))
