"""A district's sources made ready for work by tiles, and the bookkeeping that all stages share."""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Collection, Iterable, Mapping
from copy import copy
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from ..base.i18n import tr
from ..base.progress import Progress
from ..base.threads import limit_threads
from ..geo.grid import Bounds, Grid, Raster
from ..geo.site import check_overlap
from ..io.lidar.reading import ALL, Selection
from ..io.lidar.survey import Survey, SurveyIndex, sort_into_blocks
from ..tiling.folder import Finished, RunFolder, StageFolder
from ..tiling.runner import run_tiles
from ..tiling.tiles import FEWEST_TILES, Mosaic, Tile, Tiling, is_small
from ..tiling.workers import Workers
from .sources import Source, Sources
from .surveys import NO_POINTS, contents_of, sort_cells, with_city

# Raise a stage's number when a change alters its results, so that tiles of the old method are made again.
METHODS = {
    "points": 2,
    "surface": 1,
    "classes": 1,
    "outlines": 3,
    "planes": 4,
    "irradiation": 1,
    "colour": 1,
    "suitable": 3,
    "rectangles": 1,
    "panels": 3,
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
        self,
        source: Source,
        cell: float,
        tile_options: TileOptions,
        progress: Progress,
        chosen: Selection = ALL,
    ) -> None:
        self.sources, self.selection, self.tile_options = Sources.of(source), chosen, tile_options
        self.name, site, city = self.sources.name, self.sources.site, self.sources.city
        self.seconds: dict[str, float] = {}
        self.caveats: list[str] = []
        self._last = ""
        start = time.perf_counter()
        self.city = None if city is None else city.roofs(site, chosen.within, progress.part(0, 0.5))
        self.survey = self._read(progress if city is None else progress.part(0.5, 1))
        self.seconds["points"] = time.perf_counter() - start
        extent = self.survey if self.city is None else with_city(self.survey, self.city, cell)
        index = extent.index
        self.site, self._bounds = site.at_height(index.height), index.bounds
        size = tile_options.tile_cells or tile_options.folder.tile_size(
            self._last, Grid.covering(index.bounds, cell)
        )
        self.tiling = Tiling.of(extent, cell, size)
        self._small = is_small(index.count, index.count / index.density / cell**2)
        if self.sources.cloud is not None:
            message = tr("Read {count:,} points, {density:.1f} per m².")
            progress.info(message.format(count=self.survey.index.count, density=self.survey.index.density))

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
        """Refuse an input whose bounds, in ground metres, miss the district."""
        check_overlap(self.name, self._bounds, name, bounds, self.site)

    def branch(self) -> District:
        """For a stage that no later one uses: their tiles stay valid with or without it."""
        return copy(self)

    def add_caveat(self, message: str, progress: Progress) -> None:
        """Warn of something that a reader of the report must know too."""
        self.caveats.append(message)
        progress.warn(message)

    def stored_points(
        self,
        name: str,
        inputs: dict[str, Any],
        make: Callable[[Path, Progress], SurveyIndex],
        progress: Progress,
    ) -> Survey:
        """The points that `make` writes into a folder, or wrote there in an earlier run."""
        stage = self._stage(name, inputs, [SurveyIndex])
        stored = stage.load("index")
        if stored is None or not Survey(stage.path, stored.value).is_whole():
            warnings: list[str] = []
            index = make(stage.path, replace(progress, on_warning=warnings.append))
            stored = stage.save("index", Finished(index, tuple(warnings)))
        for warning in stored.warnings:
            progress.warn(warning)
        return Survey(stage.path, stored.value)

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
        self.seconds[name] = self.seconds.get(name, 0) + time.perf_counter() - start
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

    def _read(self, progress: Progress) -> Survey:
        """With a city model alone, the survey has no points."""
        placed, surface, chosen = self.sources.cloud, self.sources.surface, self.selection
        inputs: dict[str, Any] = {"method": METHODS["points"], "within": chosen.within}
        if self.tile_options.folder.kept:
            inputs |= contents_of(self.sources, chosen, self.city, progress.part(0, 0.1))

        def make(folder: Path, progress: Progress) -> SurveyIndex:
            if placed is None:
                return NO_POINTS if surface is None else sort_cells(surface, chosen.within, folder, progress)
            cloud, across = placed.cloud, placed.site.metres_per_unit
            workers, helpers = self.tile_options.workers, None
            count = sum(header.count for header in cloud.headers if chosen.reaches(header, across))
            if self.tile_options.client is None and not is_small(count, 0):
                workers.start(FEWEST_TILES, progress)
                helpers = workers
            with limit_threads(workers.threads):
                return sort_into_blocks(cloud, across, placed.height_units, folder, progress, chosen, helpers)

        for doubt in surface.doubts if surface else ():
            self.add_caveat(doubt, progress)
        return self.stored_points("points", inputs, make, progress.part(0.1, 1))
