"""From pixels to valid polygons without staircases.

Unlike `geo.contour`, this follows runs of pixels, so a city's mask is traced without being unpacked.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from ....base.progress import SILENT, Progress
from ....base.ragged import first_rows
from ....geo.grid import Grid
from ....geo.polygons import polygons_of
from .bits import Bits
from .runs import Runs, runs_of

# An outline strays this far from the pixels' edges, but less around a blob of a few pixels.
TOLERANCE_PIXELS = 1.01
TOLERANCE_OF_WIDTH = 0.12
BAND_ROWS = 256
# A blob with more runs than this is a street network, not a roof. It is cut, to bound the memory.
MAX_RUNS = 20_000


def trace(runs: Runs, grid: Grid) -> list[Polygon]:
    """One polygon for each blob, through the middles of its pixels' outer edges, then straightened."""
    if not len(runs):
        return []
    order, ring = _walk(_successors(runs))
    points, owner = _vertices(runs, order, ring)
    rings = shapely.linearrings(points, indices=owner)
    # A blob's first run lies on its shell, so the shell comes before its holes.
    blob = runs.blobs()[1][order[first_rows(ring)] // 2]
    by_blob = np.argsort(blob, kind="stable")
    rings, blob = rings[by_blob], blob[by_blob]
    polygons = _placed(shapely.polygons(_straightened(rings), indices=blob), grid)
    # Rings are straightened one by one, which is fast. Where they then cross, they are done together.
    for index in np.flatnonzero(~shapely.is_valid(polygons)):
        shell, *holes = rings[slice(*np.searchsorted(blob, [index, index + 1]))]
        polygons[index] = shapely.make_valid(
            _placed(Polygon(shell, holes).simplify(TOLERANCE_PIXELS / 2), grid)
        )
    return [polygon for shape in polygons for polygon in polygons_of(shape)]


def trace_bands(mask: Bits, grid: Grid, progress: Progress = SILENT) -> Iterator[Polygon]:
    """The polygons of a mask of any size, each as soon as its last row has been read."""
    unfinished = runs_of(mask.rows(0, 0))
    for top in progress.each(range(0, mask.height, BAND_ROWS)):
        runs = unfinished.followed_by(runs_of(mask.rows(top, top + BAND_ROWS)).moved_down(top))
        count, blob = runs.blobs()
        goes_on = np.zeros(count, bool)
        goes_on[blob[runs.in_row(top + BAND_ROWS - 1)]] = top + BAND_ROWS < mask.height
        goes_on &= np.bincount(blob, minlength=count) <= MAX_RUNS
        unfinished = runs.only(goes_on[blob])
        yield from trace(runs.only(~goes_on[blob]), grid)


def _successors(runs: Runs) -> np.ndarray:
    """Side 2i is the left of run i and leads down; side 2i + 1 is its right and leads up.

    Along a line between two rows, the sides that meet it pair up from left to right.
    """
    position = np.stack([runs.starts, runs.ends], axis=1).ravel()
    side = np.arange(len(position))
    is_left = side % 2 == 0
    # At one position a right side comes first, which keeps diagonal neighbours apart.
    key = 2 * position + is_left
    meeting = np.argsort(np.concatenate([key, key + 2 * runs.width]), kind="stable").reshape(-1, 2)
    leaves = np.concatenate([~is_left, is_left])[meeting]
    successors = np.empty(len(side), np.int64)
    successors[meeting[leaves] % len(side)] = meeting[~leaves] % len(side)
    return successors


def _walk(successors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The sides in the order of their rings, and the ring of each."""
    following = successors.tolist()
    order: list[int] = []
    ends = [0]
    for side in range(len(following)):
        if following[side] >= 0:
            while following[side] >= 0:
                order.append(side)
                following[side], side = -1, following[side]
            ends.append(len(order))
    return np.array(order), np.repeat(np.arange(len(ends) - 1), np.diff(ends))


def _vertices(runs: Runs, order: np.ndarray, ring: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The middle of each side, and of the first and last pixel edge on the way to the next side."""
    row, x = np.divmod(np.stack([runs.starts, runs.ends], axis=1).ravel()[order], runs.width)
    firsts = first_rows(ring)
    next_x = np.roll(x, -1)
    next_x[np.roll(firsts, -1) - 1] = x[firsts]
    line, half_step = row + (order % 2 == 0), np.sign(next_x - x) / 2
    points = np.stack([x, row + 0.5, x + half_step, line, next_x - half_step, line], axis=1).reshape(-1, 2)
    long = abs(next_x - x) > 1
    # A step of one pixel needs no vertex of its own, except where the outline turns back.
    turns = order % 2 != np.roll(order, -1) % 2
    turns[np.roll(firsts, -1) - 1] = True
    wanted = np.stack([np.ones(len(x), bool), long | turns & (next_x != x), long], axis=1).ravel()
    return points[wanted], np.repeat(ring, 3)[wanted]


def _straightened(rings: np.ndarray) -> np.ndarray:
    """Without `from_outermost`, which takes one ring at a time: a photo has thousands."""
    width = 4 * shapely.area(shapely.polygons(rings)) / shapely.length(rings)
    tolerance = np.minimum(TOLERANCE_PIXELS, TOLERANCE_OF_WIDTH * width)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    lines = shapely.simplify(shapely.linestrings(points, indices=ring), tolerance, preserve_topology=False)
    points, ring = shapely.get_coordinates(lines, return_index=True)
    return shapely.linearrings(points, indices=ring)


def _placed(shapes: Any, grid: Grid) -> Any:
    return shapely.transform(shapes, lambda at: at * [grid.dx, -grid.dy] + [grid.west, grid.north])
