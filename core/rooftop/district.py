"""A cloud made ready for work by tiles, and the bookkeeping that all stages share."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from ..base.i18n import tr
from ..base.progress import Progress
from ..base.threads import limit_threads
from ..geo.grid import Bounds, Grid, Raster
from ..geo.site import check_overlap
from ..io.lidar.cloud import PlacedCloud
from ..io.lidar.survey import Survey, SurveyIndex, sort_into_blocks
from ..tiling.codec import file_digest
from ..tiling.folder import Finished, RunFolder, StageFolder
from ..tiling.runner import run_tiles
from ..tiling.tiles import FEWEST_TILES, Mosaic, Tile, Tiling, is_small
from ..tiling.workers import Workers

# Raise a stage's number when a change alters its results, so that tiles of the old method are made again.
METHODS = {
    "points": 1,
    "surface": 1,
    "outlines": 1,
    "planes": 1,
    "irradiation": 1,
    "colour": 1,
    "suitable": 2,
    "rectangles": 1,
    "panels": 1,
}


@dataclass(frozen=True)
class TileOptions:
    """Where the tiles are kept and who computes them. None of it changes the result.

    `client` is a Dask client, which takes the place of the `workers`. `tile_cells` overrides the tile size,
    which follows the cloud's size and density.
    """

    folder: RunFolder
    client: Any = None
    tile_cells: int | None = None
    workers: Workers = field(default_factory=Workers)

    def close(self) -> None:
        """End the workers, and remove the folder if it is temporary."""
        self.workers.close()
        self.folder.close()


class District:
    """A stage's fingerprint includes that of the one before, so a change renews all that follows it."""

    def __init__(
        self, placed: PlacedCloud, cell: float, tile_options: TileOptions, progress: Progress
    ) -> None:
        self.name, self.tile_options = placed.cloud.name, tile_options
        self.seconds: dict[str, float] = {}
        self._last = ""
        start = time.perf_counter()
        self.survey = self._read(placed, progress)
        self.seconds["points"] = time.perf_counter() - start
        self.site = placed.site.at_height(self.survey.index.height)
        index = self.survey.index
        size = tile_options.tile_cells or tile_options.folder.tile_size(
            self._last, Grid.covering(index.bounds, cell)
        )
        self.tiling = Tiling.of(self.survey, cell, size)
        self._small = is_small(index.count, index.count / index.density / cell**2)
        message = tr("Read {count:,} points, {density:.1f} per m².")
        progress.info(message.format(count=placed.cloud.count, density=self.survey.index.density))

    @property
    def elsewhere(self) -> bool:
        """Whether tiles may go to another process, so that all they are given must pickle."""
        return self.tile_options.client is not None or self._workers is not None

    @property
    def _workers(self) -> Workers | None:
        workers = self.tile_options.workers
        wanted = len(self.tiling.tiles) > 1 and (workers.chosen or not self._small)
        return workers if wanted and workers.usable else None

    def check_overlap(self, name: str, bounds: Bounds) -> None:
        """Refuse an input whose bounds, in ground metres, miss the cloud."""
        check_overlap(self.name, self.survey.index.bounds, name, bounds, self.site)

    def records(
        self,
        name: str,
        work: Callable[..., Iterable[Any]],
        tiles: Collection[Tile],
        own: Callable[[Tile], dict[str, Any]],
        shared: dict[str, Any],
        progress: Progress,
        *,
        kinds: Iterable[type] = (),
        also: Any = None,
    ) -> list[Any]:
        """What `work(**own(tile), **shared, progress=…)` returns for all the tiles, joined.

        `shared` goes into the fingerprint. What `own` gives must come from earlier stages, or else be
        stood for by `also`.
        """
        inputs = {"tiling": (self.tiling.grid, self.tiling.size), "also": also, **shared}
        if METHODS.get(name, 1) > 1:
            inputs["method"] = METHODS[name]
        stage, start = self._stage(name, inputs, kinds), time.perf_counter()
        with limit_threads(self.tile_options.workers.threads):
            results = run_tiles(
                stage,
                self._largest_first(tiles),
                lambda tile: partial(work, **own(tile), **shared),
                self.tile_options.client,
                self._workers,
                progress,
            )
        self.seconds[name] = time.perf_counter() - start
        return [record for result in results for record in result or ()]

    def raster(
        self,
        name: str,
        work: Callable[..., Any],
        own: Callable[[Tile], dict[str, Any]],
        shared: dict[str, Any],
        progress: Progress,
    ) -> Raster:
        """The same for work that returns a tile's array. The raster stays in the run's folder."""
        self.records(name, work, self.tiling.tiles, own, shared, progress)
        return Raster(Mosaic(self.tile_options.folder.path / self._last, self.tiling), self.tiling.grid)

    def _largest_first(self, tiles: Collection[Tile]) -> list[Tile]:
        """So that the workers end together."""
        if isinstance(tiles, Mapping):
            return sorted(tiles, key=lambda tile: (-len(tiles[tile]), tile))
        return sorted(tiles, key=lambda tile: (-math.prod(self.tiling.part(tile).shape), tile))

    def _stage(self, name: str, inputs: dict[str, Any], kinds: Iterable[type]) -> StageFolder:
        stage = self.tile_options.folder.stage(name, {"after": self._last, **inputs}, kinds)
        self._last = stage.path.name
        return stage

    def _read(self, placed: PlacedCloud, progress: Progress) -> Survey:
        cloud, across = placed.cloud, placed.site.metres_per_unit
        files = progress.part(0, 0.1).parts(cloud.headers if self.tile_options.folder.kept else ())
        inputs = {
            "method": METHODS["points"],
            "files": [file_digest(header.path, part) for header, part in files],
            "units": (across, placed.height_units),
        }
        stage = self._stage("points", inputs, [SurveyIndex])
        stored = stage.load("index")
        if stored is None or not Survey(stage.path, stored.value).is_whole():
            if self.tile_options.client is None and not is_small(cloud.count, 0):
                self.tile_options.workers.start(FEWEST_TILES, progress)
            index = sort_into_blocks(cloud, across, placed.height_units, stage.path, progress.part(0.1, 1))
            stored = stage.save("index", Finished(index))
        return Survey(stage.path, stored.value)
