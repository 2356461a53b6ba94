"""A cloud sorted into square blocks on disk, so that any area loads quickly whatever its files were."""

from __future__ import annotations

import math
import shutil
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Protocol

import numpy as np

from ...base.errors import InputError
from ...base.files import atomic
from ...base.i18n import tr
from ...base.numbers import percent
from ...base.progress import SILENT, Progress
from ...base.ragged import indices_by
from ...geo.grid import Bounds, grown, hull, overlaps
from .cloud import Cloud, no_points
from .header import Header
from .points import RESERVED_IN_OLD_FORMATS, Points, of_classes
from .reading import ALL, Selection, read_points

PIECES = "pieces"
BLOCK_M = 128.0
STEPS_PER_M = 10_000
RECORD = np.dtype([("x", "<i4"), ("y", "<i4"), ("z", "<f4"), ("class", "u1")])
# Density is counted over the squares of this size that hold points, so water and gaps do not thin it.
DENSITY_CELL_M = 4.0
MAX_BLOCKS = 1_000_000
MAX_COORDINATE_M = 1e9
# Roofs and crowns are more than this share of the points around them.
SOLID_SHARE = 0.4
# Noise and wires are hardly ever this share of a survey.
MAX_NOISE_SHARE = 0.08

Block = tuple[int, int]


@dataclass(frozen=True)
class SurveyIndex:
    """`density` is in points per m², and `height` a typical one in metres."""

    blocks: tuple[Block, ...]
    bounds: Bounds
    class_counts: tuple[tuple[int, int], ...]
    density: float
    height: float

    @property
    def count(self) -> int:
        """The points that are stored."""
        return sum(count for _, count in self.class_counts)


@dataclass(frozen=True)
class Survey:
    folder: Path
    index: SurveyIndex

    @property
    def spacing(self) -> float:
        """Metres between neighbouring points, on average."""
        return self.index.density**-0.5

    def is_whole(self) -> bool:
        """Whether the folder still holds every point of the index."""
        paths = [_path(self.folder, block) for block in self.index.blocks]
        stored = sum(path.stat().st_size for path in paths if path.exists())
        return stored == RECORD.itemsize * self.index.count

    def chunks(
        self, areas: Sequence[Bounds], progress: Progress = SILENT, classes: tuple[int, ...] | None = None
    ) -> Iterator[Points]:
        """A block at a time, its points within the box around those of the `areas` that reach it."""
        for block, bounds in progress.each(self._reached(areas)):
            records: np.ndarray = np.fromfile(_path(self.folder, block), RECORD)
            if classes is not None:
                records = records.compress(of_classes(records["class"], classes))
            points = _unpacked(records, block)
            yield points if hull([bounds, block_bounds(block)]) == bounds else points.within(bounds)

    def points(
        self, areas: Sequence[Bounds], progress: Progress = SILENT, classes: tuple[int, ...] | None = None
    ) -> Points:
        """All that `chunks` yields, joined."""
        return Points.join(list(self.chunks(areas, progress, classes)))

    def _reached(self, areas: Sequence[Bounds]) -> list[tuple[Block, Bounds]]:
        whole, reached = grown(hull(areas), 1e-3), []
        for block in self.index.blocks:
            if overlaps(block_bounds(block), whole):
                edges = grown(block_bounds(block), 1e-3)
                if near := [area for area in areas if overlaps(edges, area)]:
                    reached.append((block, hull(near)))
        return reached


class Helpers(Protocol):
    """Other processes, `count` of them, that run jobs and give their results in order."""

    count: int

    def map(self, jobs: Sequence[Callable[..., Any]], progress: Progress) -> list[Any]: ...


class _Contents(NamedTuple):
    classes: dict[int, int]
    bounds: Bounds
    height: float
    covered_m2: float


def block_bounds(block: Block) -> Bounds:
    """In ground metres."""
    return block[0] * BLOCK_M, block[1] * BLOCK_M, (block[0] + 1) * BLOCK_M, (block[1] + 1) * BLOCK_M


def sort_into_blocks(
    cloud: Cloud,
    across: float,
    heights: Sequence[float],
    folder: Path,
    progress: Progress = SILENT,
    chosen: Selection = ALL,
    helpers: Helpers | None = None,
) -> SurveyIndex:
    """Read the cloud once. `across` and `heights` turn its map units and each file's heights into metres."""
    files = [(header, up) for header, up in zip(cloud.headers, heights) if chosen.reaches(header, across)]
    pieces = folder / PIECES
    shutil.rmtree(pieces, ignore_errors=True)
    _clear(folder)
    reads = [
        partial(_sort_file, header, across, up, chosen, pieces / str(number), cloud.name)
        for number, (header, up) in enumerate(files)
    ]
    # Here a single file is decompressed on all cores, and in a helper on one.
    counts = [header.count for header, _ in files]
    share_out = helpers is not None and 2 * sum(counts) >= (helpers.count + 1) * max(counts, default=0)
    dropped: Counter[int] = Counter()
    sources: defaultdict[Block, list[Path]] = defaultdict(list)
    for number, (held, left_out) in enumerate(
        _all(reads, helpers if share_out else None, progress.part(0, 0.85))
    ):
        dropped += left_out
        for block in held:
            sources[block].append(_path(pieces / str(number), block))
    blocks = sorted(sources)
    if len(blocks) > MAX_BLOCKS:
        raise _scattered(cloud.name)
    if not blocks:
        raise no_points(cloud.name) if chosen.within is None else nothing_near_area(cloud.name)
    joins = [partial(_joined, sources[block], folder, block) for block in blocks]
    index = _index(blocks, _all(joins, helpers, progress.part(0.85, 1)))
    shutil.rmtree(pieces, ignore_errors=True)
    doubtful = [c for c, _ in index.class_counts if c in RESERVED_IN_OLD_FORMATS and c not in chosen.named]
    if doubtful and (thin := _thinly_spread(folder, blocks, doubtful, progress.part(1, 1))):
        index = index_of(folder, _without(folder, blocks, thin, progress.part(1, 1)), progress.part(1, 1))
    for code, count in sorted(dropped.items()):
        if (share := count / (index.count + sum(dropped.values()))) > MAX_NOISE_SHARE:
            message = tr(
                "{share} of the points of {file} have class {code}, which stands for noise or wires, and are "
                "left out. If it holds the buildings here, name it among the point classes of roofs."
            )
            progress.warn(message.format(share=percent(share), file=Path(cloud.name).name, code=code))
    return index


def write_blocks(chunks: Iterable[Points], folder: Path, name: str) -> list[Block]:
    """Store the points of the source `name`, in place of any that the folder holds. Returns their blocks."""
    _clear(folder)
    blocks: set[Block] = set()
    for points in chunks:
        for block, records in _packed(points, name):
            with _path(folder, block).open("ab") as file:
                file.write(records.data)
            blocks.add(block)
        if len(blocks) > MAX_BLOCKS:
            raise _scattered(name)
    return sorted(blocks)


def nothing_near_area(name: str) -> InputError:
    """The error for a source with a gap where the area is."""
    message = tr("{file} has no data in or near the area. Choose another area, or add the tiles for it.")
    return InputError(message.format(file=name))


def _all(jobs: Sequence[Callable[..., Any]], helpers: Helpers | None, progress: Progress) -> list[Any]:
    if helpers is None:
        return [job(progress=part) for job, part in progress.parts(jobs)]
    return helpers.map(jobs, progress)


def _clear(folder: Path) -> None:
    for leftover in folder.glob("*.points"):
        leftover.unlink()


def _sort_file(
    header: Header,
    across: float,
    up: float,
    chosen: Selection,
    folder: Path,
    name: str,
    progress: Progress = SILENT,
) -> tuple[list[Block], Counter[int]]:
    """The file's blocks, in a folder of their own, and how many points of each class were dropped."""
    folder.mkdir(parents=True, exist_ok=True)
    dropped: Counter[int] = Counter()
    return write_blocks(read_points(header, across, up, chosen, dropped, progress), folder, name), dropped


def _joined(pieces: list[Path], folder: Path, block: Block, progress: Progress = SILENT) -> _Contents:
    """Store a block from the pieces of all files. It can be run again, wherever it was interrupted."""
    path = _path(folder, block)
    if path.exists():
        records: np.ndarray = np.fromfile(path, RECORD)
    else:
        records = _without_repeats(np.frombuffer(b"".join(map(Path.read_bytes, pieces)), RECORD))
        with atomic(path) as partial_file:
            partial_file.write_bytes(records.data)
    for piece in pieces:
        piece.unlink(missing_ok=True)
    return _contents(records, block)


def _path(folder: Path, block: Block) -> Path:
    return folder / f"{block[0]}_{block[1]}.points"


def _packed(points: Points, source: str) -> Iterator[tuple[Block, np.ndarray]]:
    if not len(points):
        return
    if max(map(abs, points.bounds)) > MAX_COORDINATE_M:
        raise _scattered(source)
    records = np.empty(len(points), RECORD)
    steps = int(BLOCK_M * STEPS_PER_M)
    column, records["x"] = np.divmod(np.rint(points.x * STEPS_PER_M).astype(np.int64), steps)
    row, records["y"] = np.divmod(np.rint(points.y * STEPS_PER_M).astype(np.int64), steps)
    records["z"], records["class"] = points.z, points.classification
    for members in indices_by((column << 32) + row):
        yield (int(column[members[0]]), int(row[members[0]])), records.take(members)


def _unpacked(records: np.ndarray, block: Block) -> Points:
    west, south, _, _ = block_bounds(block)
    x, y = west + records["x"] / STEPS_PER_M, south + records["y"] / STEPS_PER_M
    return Points(x, y, records["z"].astype(float), records["class"])


def _without_repeats(records: np.ndarray) -> np.ndarray:
    """Overlapping tiles, and files merged from them, hold points twice, which would double the density."""
    # 21 bits each for x and y, and the rest for z in millimetres.
    millimetres = np.rint((records["z"] - records["z"].min()) * 1000).astype(np.int64)
    key = (millimetres << 42) | (records["x"].astype(np.int64) << 21) | records["y"]
    ordered = np.sort(key)
    if not (repeated := ordered[1:][ordered[1:] == ordered[:-1]]).size:
        return records
    # Most blocks have only a few, so only those are sorted again.
    among = np.flatnonzero(repeated[repeated.searchsorted(key).clip(max=len(repeated) - 1)] == key)
    kept = np.ones(len(key), bool)
    kept[among] = False
    kept[among[np.unique(key[among], return_index=True)[1]]] = True
    return records.compress(kept)


def _density_cells(records: np.ndarray) -> np.ndarray:
    cell, side = int(DENSITY_CELL_M * STEPS_PER_M), math.ceil(BLOCK_M / DENSITY_CELL_M)
    return records["x"] // cell * side + records["y"] // cell


def _thinly_spread(
    folder: Path, blocks: list[Block], codes: list[int], progress: Progress
) -> tuple[int, ...]:
    """Those of the classes that are few among the points around them, as wires and noise are."""
    balance: Counter[int] = Counter()
    for block in progress.each(blocks):
        records: np.ndarray = np.fromfile(_path(folder, block), RECORD)
        cells = _density_cells(records)
        every = np.bincount(cells)
        for code in codes:
            own = np.bincount(cells[records["class"] == code], minlength=len(every))
            balance[code] += int(np.where(own > SOLID_SHARE * every, own, -own).sum())
    return tuple(code for code in codes if balance[code] < 0)


def _without(folder: Path, blocks: list[Block], codes: tuple[int, ...], progress: Progress) -> list[Block]:
    for block in progress.each(blocks):
        records: np.ndarray = np.fromfile(_path(folder, block), RECORD)
        _path(folder, block).write_bytes(records[~of_classes(records["class"], codes)].tobytes())
    return [block for block in blocks if _path(folder, block).stat().st_size]


def index_of(folder: Path, blocks: list[Block], progress: Progress = SILENT) -> SurveyIndex:
    """What the blocks that `write_blocks` stored hold. There must be one."""
    every = progress.each(blocks)
    return _index(blocks, [_contents(np.fromfile(_path(folder, block), RECORD), block) for block in every])


def _contents(records: np.ndarray, block: Block) -> _Contents:
    corners = np.zeros(2, RECORD)
    for axis in "xy":
        corners[axis] = records[axis].min(), records[axis].max()
    return _Contents(
        {code: int(count) for code, count in enumerate(np.bincount(records["class"])) if count},
        _unpacked(corners, block).bounds,
        np.median(records["z"][::10]),
        np.count_nonzero(np.bincount(_density_cells(records))) * DENSITY_CELL_M**2,
    )


def _index(blocks: list[Block], contents: list[_Contents]) -> SurveyIndex:
    classes: Counter[int] = Counter()
    for block in contents:
        classes.update(block.classes)
    return SurveyIndex(
        blocks=tuple(blocks),
        bounds=hull(block.bounds for block in contents),
        class_counts=tuple(sorted(classes.items())),
        density=float(sum(classes.values()) / sum(block.covered_m2 for block in contents)),
        height=float(np.median([block.height for block in contents])),
    )


def _scattered(name: str) -> InputError:
    message = tr(
        "The points of {file} lie scattered over more than {limit:,.0f} km². It is probably damaged."
    )
    return InputError(message.format(file=name, limit=MAX_BLOCKS * BLOCK_M**2 / 1e6))
