"""The whole cells of a polygon, and their merging into rectangles. Lengths are in cells."""

from __future__ import annotations

import numpy as np

from ...base.progress import Progress
from ...base.ragged import ranges

Block = tuple[int, int, int, int]  # first row, first column, rows, columns

# An edge this close to a cell's side only touches the cell.
TOUCH = 1e-6
# On grids larger than this, each search also takes the free blocks that are nearly as large as the largest.
MANY_CELLS = 20_000
NEARLY_AS_LARGE = 0.7
MAX_BLOCKS_TRIED = 2000


def whole_cells(edges: np.ndarray, rows: int, columns: int) -> np.ndarray:
    """Which unit cells lie wholly within the rings of these edges, (n, 2 ends, x and y), all on the grid.

    A mask (rows, columns). Unlike `centres_in`, it refuses a cell that any edge crosses.
    """
    upward = np.where((edges[:, 0, 1] <= edges[:, 1, 1])[:, None, None], edges, edges[:, ::-1])
    first = np.floor(upward[:, 0, 1] + TOUCH).astype(np.intp)
    counts = np.maximum(np.ceil(upward[:, 1, 1] - TOUCH).astype(np.intp) - first, 0)
    # One entry for each row that an edge passes through.
    row = ranges(first, counts)
    x0, y0, x1, y1 = np.repeat(upward.reshape(-1, 4), counts, axis=0).T
    heights = row + np.array([[0.0], [0.5], [1.0]])
    low, middle, high = x0 + (x1 - x0) * np.clip((heights - y0) / np.maximum(y1 - y0, 1e-12), 0, 1)
    start = row * (columns + 1)

    def running_count(column: np.ndarray, weights: np.ndarray | None = None) -> np.ndarray:
        places = start + np.clip(column, 0, columns).astype(np.intp)
        return np.bincount(places, weights, rows * (columns + 1)).reshape(rows, -1).cumsum(axis=1)[:, :-1]

    entered = running_count(np.floor(np.minimum(low, high) + TOUCH))
    left = running_count(np.ceil(np.maximum(low, high) - TOUCH))
    crossings = running_count(np.round(middle), (y0 <= heights[1]) & (heights[1] < y1))
    return (entered == left) & (crossings % 2 == 1)


def shifted_grids(fine: np.ndarray, steps: int) -> np.ndarray:
    """The whole cells, (steps², rows, columns), of each grid whose cells are steps × steps fine ones.

    Grid k starts at fine row k // steps and column k % steps. `fine` has steps - 1 spare rows and columns.
    """
    rows, columns = fine.shape[0] - steps + 1, fine.shape[1] - steps + 1
    tall = np.logical_and.reduce([fine[shift : shift + rows] for shift in range(steps)])
    whole = np.logical_and.reduce([tall[:, shift : shift + columns] for shift in range(steps)])
    split = whole.reshape(rows // steps, steps, columns // steps, steps)
    return split.transpose(1, 3, 0, 2).reshape(steps * steps, rows // steps, columns // steps)


def merge_cells(
    grids: np.ndarray, least_area: float, least_side: float, progress: Progress
) -> list[list[Block]]:
    """For each grid, blocks of its cells that do not overlap, the largest first."""
    free = grids.copy()
    found: list[list[Block]] = [[] for _ in free]
    active = np.flatnonzero(free.sum(axis=(1, 2)) >= least_area)
    while active.size:
        progress(0)
        heights, lefts, widths = (part.reshape(len(active), -1) for part in _widest_blocks(free[active]))
        areas = heights * widths * (np.minimum(heights, widths) >= least_side)
        best = areas.max(axis=1)
        for index in np.flatnonzero(best >= least_area).tolist():
            cells = free[active[index]]
            for place in _worth_trying(areas[index], least_area):
                rows, columns = int(heights[index, place]), int(widths[index, place])
                row, column = place // cells.shape[1] - rows + 1, int(lefts[index, place])
                block = cells[row : row + rows, column : column + columns]
                if block.all():
                    block[:] = False
                    found[active[index]].append((row, column, rows, columns))
        active = active[(best >= least_area) & (free[active].sum(axis=(1, 2)) >= least_area)]
    return found


def _worth_trying(areas: np.ndarray, least_area: float) -> list[int]:
    if areas.size < MANY_CELLS:
        return [int(areas.argmax())]
    large = np.flatnonzero(areas >= max(least_area, NEARLY_AS_LARGE * areas.max()))
    # Neighbours along a row mostly describe the same block.
    large = large[areas[large] != np.where(large > 0, areas[large - 1], 0)]
    return large[np.argsort(-areas[large], kind="stable")[:MAX_BLOCKS_TRIED]].tolist()


def _widest_blocks(free: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each cell, the widest block that spans its run of free cells up the column.

    Every block that cannot grow is among them. Gives heights, first columns and widths.
    """
    _, rows, columns = free.shape
    row, column = np.arange(1, rows + 1, dtype=np.int32)[:, None], np.arange(1, columns + 1, dtype=np.int32)
    taken = ~free
    last_taken = np.maximum.accumulate(taken * row, axis=1)
    before = np.maximum.accumulate(taken * column, axis=2)
    after = np.maximum.accumulate(taken[..., ::-1] * column, axis=2)[..., ::-1]
    # Each run is lifted above the one before, so that a running maximum starts afresh in it.
    lift = last_taken * np.int32(columns + 1)
    left = np.maximum.accumulate(before * free + lift, axis=1) - lift
    right = np.maximum.accumulate(after * free + lift, axis=1) - lift
    return row - last_taken, left, columns - left - right
